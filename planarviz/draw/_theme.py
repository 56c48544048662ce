"""What each role looks like. Colours follow Okabe and Ito's palette for colour-blind readers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType

from .._errors import InputError

COLOURS = {
    # name: (light, dark). Light values are distinct, so that an SVG can be given both.
    "paper": ("#ffffff", "#16181c"),
    "ink": ("#1f2329", "#e6e8eb"),
    "strong": ("#555c66", "#aeb5bf"),
    "soft": ("#a3aab3", "#6b727c"),
    "faint": ("#dde0e5", "#33373e"),
    "sand": ("#d8c8a8", "#5e5340"),
    "red": ("#d5400b", "#ff7043"),
    "blue": ("#0066b8", "#56b4f9"),
    "green": ("#009e73", "#2fd1a2"),
    "amber": ("#d98e00", "#f0b030"),
    "purple": ("#9150b5", "#c590e8"),
    "sky": ("#4fb0e8", "#a5dcff"),
    "pink": ("#d9739f", "#ee9cc0"),
    "olive": ("#8c9a2b", "#b9c75a"),
    "brown": ("#96704f", "#c49c78"),
}


@dataclass(frozen=True)
class Theme:
    colours: Mapping[str, str]
    zoom: float = 1.0
    """The printed size of a point of the layout. It scales all text and all lines."""
    font: str = "DejaVu Sans"
    maths: str = "dejavusans"
    """Both fonts come with matplotlib."""
    for_print: bool = True
    """Text then has no white rim, which would turn it into shapes in a PDF."""

    @property
    def fonts(self) -> list[str]:
        """DejaVu Sans has the subscripts and ticks that STIX lacks."""
        return list(dict.fromkeys([self.font, "DejaVu Sans"]))


SCREEN = Theme({name: light for name, (light, _) in COLOURS.items()}, for_print=False)
_GREYS = {"red": 0, "blue": 20, "green": 110, "amber": 175, "purple": 50, "sky": 175, "pink": 70}


def _grey(name: str, colour: str) -> str:
    level = _GREYS.get(name, sum(bytes.fromhex(colour[1:])) // 3)
    return "#" + f"{level:02x}" * 3


THEMES = {
    "screen": SCREEN,
    "dark": replace(SCREEN, colours={name: dark for name, (_, dark) in COLOURS.items()}),
    "paper": Theme(SCREEN.colours, 0.8, "STIXGeneral", "stix"),
    "slides": Theme(SCREEN.colours, 1.5),
    "greyscale": Theme(
        {n: _grey(n, c) for n, c in SCREEN.colours.items()}, 0.8, "STIXGeneral", "stix"
    ),
}


def theme_named(name: object) -> Theme:
    if not isinstance(name, str) or name not in THEMES:
        raise InputError(f"unknown theme {name!r}; choose from {', '.join(map(repr, THEMES))}")
    return THEMES[name]


@dataclass(frozen=True)
class Look:
    colour: str
    layer: int
    width: float = 1.0
    """Of a line or a dot, or the size of text, in points."""
    dashes: tuple[float, ...] = ()
    opacity: float = 1.0
    bold: bool = False
    finest: float = 0.0
    """The least share of its width that it keeps in a crowded picture."""


LOOKS = {
    # Areas
    "side-a-area": Look("amber", 1, opacity=0.2),
    "side-b-area": Look("purple", 1, opacity=0.14),
    "candidate-area": Look("blue", 1, opacity=0.12),
    "hole": Look("sand", 1, opacity=0.3),
    "cell": Look("faint", 1, opacity=0.6),
    "read-cell": Look("blue", 2),
    "first-cell": Look("red", 3, opacity=0.35),
    "second-cell": Look("blue", 3, opacity=0.3),
    "swapped-cell": Look("green", 3, opacity=0.35),
    "region": Look("strong", 0, opacity=0.1),
    "shaded": Look("strong", 0, opacity=0.17),
    "above-area": Look("sky", 1, opacity=0.4),
    "below-area": Look("olive", 1, opacity=0.3),
    "separation-area": Look("blue", 1, opacity=0.05),
    "reverse-area": Look("brown", 1, opacity=0.2),
    "enclosed-hole": Look("pink", 2, opacity=0.75),
    "foreign-hole": Look("pink", 2, opacity=0.3),
    "island-area": Look("ink", 3, opacity=0.4),
    "island": Look("strong", 7, 2.0, finest=1),
    "trap": Look("amber", 2, opacity=0.25),
    "gap": Look("red", 4, opacity=0.16),
    # The graph, from the least present to the most
    "elsewhere": Look("faint", 2, 1.0),
    "erased": Look("paper", 3, 2.4),
    "primal": Look("sand", 4, 1.3, (1, 2)),
    "graph": Look("soft", 5, 1.1),
    "active": Look("strong", 6, 1.8),
    "dual": Look("purple", 6, 1.1),
    "chord": Look("amber", 6, 1.3, (3, 2)),
    "side-a": Look("amber", 7, 1.9),
    "side-b": Look("purple", 7, 1.3, (4, 1.5)),
    "missing": Look("strong", 7, 1.0, (1, 2)),
    "branch": Look("strong", 8, 2.4),
    "rim-of-piece": Look("soft", 3, 0.9, (3, 2), finest=1),
    "tree": Look("ink", 8, 2.2),
    "plain": Look("strong", 7, 1.9),
    # Walks
    "best": Look("green", 9, 6.0, opacity=0.55, finest=0.75),
    "cut": Look("green", 10, 3.0, finest=0.75),
    "cycle": Look("green", 10, 4.2, opacity=0.7, finest=0.75),
    "curve": Look("green", 9, 1.8, (0.2, 2.2), finest=0.75),
    "other-path": Look("red", 11, 2.2, (0.2, 1.9), finest=0.75),
    "path": Look("red", 12, 2.8, finest=0.75),
    "bank": Look("red", 12, 1.9),
    "closing": Look("ink", 12, 2.2, (2.5, 2), finest=0.75),
    "candidate": Look("blue", 13, 2.3, (4, 1.6), finest=0.75),
    "second-candidate": Look("sky", 13, 2.3),
    "third-candidate": Look("ink", 13, 2.0, (0.2, 1.9)),
    "impossible": Look("blue", 13, 1.3, (0.2, 2.6), finest=0.75),
    "flow": Look("blue", 13, 2.6, finest=0.75),
    "flow-link": Look("blue", 13, 1.2, finest=0.75),
    "leaving": Look("red", 12, 2.4, (0.2, 1.9)),
    "fine-path": Look("red", 12, 2.0),
    "fine-candidate": Look("blue", 13, 1.9, (4, 1.8)),
    "lift": Look("purple", 14, 2.2, (3, 1.5)),
    "other-lift": Look("ink", 14, 2.2, (0.1, 1.9)),
    "lift-link": Look("purple", 14, 0.7),
    "other-lift-link": Look("ink", 14, 0.7),
    "contour": Look("strong", 6, 1.2, finest=1),
    "outline": Look("ink", 3, 0.8),
    "rival": Look("purple", 14, 2.4, finest=0.75),
    "closed-exit": Look("strong", 8, 10.0, opacity=0.3, finest=1),
    "open-exit": Look("amber", 8, 10.0, opacity=0.55, finest=1),
    "crossed-out": Look("ink", 21, 2.2, finest=1),
    "witness": Look("red", 21, 1.8, finest=1),
    "dense-edge": Look("strong", 6, 0.5, opacity=0.5),
    "block": Look("ink", 12, 1.2),
    "spotlight": Look("green", 13, 1.4, finest=1),
    # Dots
    "vertex": Look("strong", 15, 4.5),
    "dual-vertex": Look("purple", 15, 6.0),
    "curve-vertex": Look("green", 15, 5.5),
    "removed": Look("amber", 16, 8.0),
    "path-vertex": Look("red", 16, 6.0),
    "boundary": Look("ink", 16, 7.0, finest=0.6),
    "s-boundary": Look("amber", 17, 10.5, finest=0.6),
    "t-boundary": Look("purple", 18, 6.0, finest=0.6),
    "terminal": Look("blue", 17, 8.5, finest=0.75),
    "root": Look("ink", 17, 8.5, finest=0.75),
    "rim": Look("strong", 18, 19.0, finest=1),
    "disc": Look("paper", 19, 16.8, finest=1),
    "source": Look("amber", 20, 7.0),
    "source-disc": Look("amber", 20, 16.8, opacity=0.6, finest=1),
    "s-disc": Look("amber", 20, 16.8, opacity=0.65, finest=1),
    "t-disc-ground": Look("paper", 20, 12.5, finest=1),
    "t-disc": Look("purple", 20, 12.5, opacity=0.5, finest=1),
    # Text
    "name": Look("ink", 22, 10.5),
    "minor-name": Look("ink", 22, 9.5, bold=True),
    "dual-name": Look("purple", 22, 10.0),
    "weight": Look("strong", 22, 9.0),
    "label": Look("ink", 23, 12.0),
    "path-label": Look("red", 23, 12.0),
    "candidate-label": Look("blue", 23, 12.0),
    "second-candidate-label": Look("sky", 23, 12.0),
    "third-candidate-label": Look("ink", 23, 12.0),
    "entry": Look("ink", 22, 8.0),
    "best-label": Look("green", 23, 12.0),
    "side-a-label": Look("amber", 23, 14.0),
    "side-b-label": Look("purple", 23, 14.0),
    "rival-label": Look("purple", 23, 12.0),
    "piece-label": Look("strong", 23, 13.0),
    "legend": Look("strong", 23, 8.5),
    "credit": Look("strong", 23, 7.0),
}

for _number, _colour in enumerate(("green", "blue")):
    LOOKS[f"hole-{_number}-area"] = Look(_colour, 1, opacity=0.3)
    LOOKS[f"hole-{_number}"] = Look(_colour, 8, 1.5, (5, 1.5, 0.5, 1.5) if _number else ())
    LOOKS[f"hole-{_number}-label"] = Look(_colour, 23, 12.0)

PIECE_COLOURS = ("amber", "sky", "purple", "olive", "pink", "brown")
for _number, _colour in enumerate(PIECE_COLOURS):
    LOOKS[f"piece-{_number}"] = Look(_colour, 6, 2.6)
    LOOKS[f"piece-{_number}-area"] = Look(_colour, 1, opacity=0.25)
for _number, (_colour, _dashes) in enumerate(
    [("amber", ()), ("purple", (4, 1.5)), ("olive", (0.2, 1.8))]
):
    LOOKS[f"seam-{_number}"] = Look(_colour, 8, 2.2, _dashes, finest=1)
    LOOKS[f"seam-{_number}-end"] = Look(_colour, 16, 7.0, finest=1)
    LOOKS[f"seam-{_number}-stub"] = Look(_colour, 8, 2.2, finest=1)
    LOOKS[f"seam-{_number}-bridge"] = Look(_colour, 7, 0.9, opacity=0.7, finest=1)
    LOOKS[f"seam-{_number}-label"] = Look(_colour, 23, 12.0)

LOOP_ROLES = tuple(f"loop-{number}" for number in range(len(PIECE_COLOURS)))
for _number, (_role, _colour) in enumerate(
    zip(LOOP_ROLES, ("amber", "purple", "sky", "pink", "olive", "brown"), strict=True)
):
    LOOKS[_role] = Look(_colour, 9, 2.6, ((), (3, 1), (0.2, 1.6))[_number % 3], finest=0.9)
    LOOKS[f"{_role}-label"] = Look(_colour, 23, 13.0, bold=True)
for _role in (*LOOP_ROLES, "best", "side-a", "cut"):  # on the far side of a surface
    LOOKS[f"{_role}-behind"] = replace(LOOKS[_role], layer=4, width=1.6, opacity=0.35)

ROLES: Mapping[str, str] = MappingProxyType(
    {
        "plain": "Something to notice, with no meaning of its own. Dark grey.",
        "tree": "A tree, or what a search has built. Black.",
        "path": "The path P, along which a graph is cut. Red.",
        "candidate": "What is being tried now, such as the cycle C_i. Blue, and dashed as a line.",
        "best": "The best answer so far. Green, and wide as a line.",
        "side-a": "One side of a cut or a split, such as the source side. Amber.",
        "side-b": "The other side. Purple, and dashed as a line.",
    }
)
"""The roles that a mark may have, each with what it means in the course and how it looks.

They are ``"plain"`` (dark grey), ``"tree"`` (black), ``"path"`` (red), ``"candidate"`` (blue),
``"best"`` (green), ``"side-a"`` (amber) and ``"side-b"`` (purple).
"""

# Each of these roles serves for every shape. Round a vertex that has its name inside, the two sides
# fill the disc and the others make a ring, so that a vertex can show one of each.
_BY_SHAPE = {
    ("graph", "heads"): replace(LOOKS["graph"], colour="strong"),  # an arc recedes, but not its way
    ("best", "heads"): LOOKS["cut"],
    ("side-a", "discs"): LOOKS["s-disc"],
    ("side-b", "discs"): replace(LOOKS["t-disc"], width=14.0, opacity=0.4),
    ("side-a", "dots"): Look("amber", 20, 9.5, finest=0.6),
    ("side-b", "dots"): Look("purple", 20, 7.0, finest=0.6),
}
for _role in ROLES:
    _colour = LOOKS[_role].colour
    _BY_SHAPE.setdefault((_role, "discs"), Look(_colour, 17, 25.0, finest=1))
    _BY_SHAPE.setdefault((_role, "dots"), Look(_colour, 21, 8.5, finest=0.75))
    _BY_SHAPE[_role, "areas"] = Look(_colour, 1, opacity=0.2)
    _BY_SHAPE[_role, "text"] = Look(_colour, 23, 12.0, bold=True)


def look_of(role: str, shape: str) -> Look:
    return _BY_SHAPE.get((role, shape)) or LOOKS[role]
