"""Figures 4 and 6 to 9: cycles C_i with fingers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from .._facade import core_of
from ..draw import Panel
from ..draw.geometry import joined
from ..graph import Floats
from ..proof import Configuration
from ..proof.sketches import Point, Sketch
from ._plate import Arrangement, Plate, columns_for_three, drawing_on, rounded_box

_ROLES = {
    "P": "path-label",
    "C_i": "candidate-label",
    r"\mathcal{C}": "best-label",
    "S": "candidate-label",
    "C_i[b,p_k]": "marked-label",
    r"\mathcal{C}\circ\mathcal{C}[b,p_k]": "stand-in-label",
    "finger": "label",
    "separation finger": "marked-label",
    "replaced": "marked-label",
    "replacement": "stand-in-label",
    "interior": "interior-label",
    "hole": "label",
}


@dataclass(frozen=True, eq=False)
class PanelPlan:
    sketch: Sketch
    on_P: Mapping[str, str]
    """Places that the configuration gives, by their letters, and the side on which to name each."""
    labels: Mapping[str, tuple[Point, str]]
    """The walks, the piece and the fingers. The sketch's own `names` are in `vertices`."""
    vertices: Mapping[str, str] = field(default_factory=dict)
    fingers: Mapping[str, int] = field(default_factory=dict)
    """For the letters of a finger's two ends, such as ``"xy"``, its number. These are shaded."""
    words: Mapping[str, tuple[Point, str]] = field(default_factory=dict)
    """Names in English, each with its place and its side."""
    marked: int | None = None
    """The number of a finger to highlight."""
    C_until: float = 0
    """To draw only its start: the x at which to break off."""

    def places(self, whole: Configuration) -> dict[str, int]:
        places = {"i": whole.i, "j": whole.j, "ℓ": whole.ell, "k": whole.k or 0}
        for letters, number in self.fingers.items():
            places.update(zip(letters, whole.fingers[number].ends, strict=True))
        return places


_HOOK = 10, "2 V1 H11 V-2 H8 V6 H4 V-2 H2 V0", "0 V3 H12 V-3 H0 V0"
_HOOK_PIECE, _HOOK_HOLE = (4, -0.5, 8, 6), (5.5, 3, 6.5, 4)
_HOOK_NAMES = {"a": (8, -1), "b": (4, -1), "u": (3.5, 3)}
_HOOK_LABELS = {
    "P": ((1, 0), "s"),
    "C_i": ((10, 1), "n"),
    r"\mathcal{C}": ((1, 3), "n"),
    "R": ((8.5, 6), "e"),
}
_HOOK_SIDES = {"a": "sw", "b": "se", "u": "nw"}
_HOOK_WORDS = {
    "interior": ((9.7, -1), ""),
    "exterior": ((1.75, 2), ""),
    "finger": ((6, 6), "s"),
}

PLANS = {
    "4a": PanelPlan(
        Sketch(10, "4 V1 H11 V-2 H4 V0", "1 V2 H12 V-3 H1 V0"),
        {"i": "nw", "k": "nw"},
        {"P": ((0, 0), "s"), "C_i": ((11, -1), "w"), r"\mathcal{C}": ((1, -2), "w")},
        words={"interior": ((7, -1), ""), "exterior": ((2.55, -1), "")},
    ),
    "4b": PanelPlan(
        Sketch(*_HOOK, [_HOOK_PIECE, _HOOK_HOLE], _HOOK_NAMES | {"v": (5, 3)}),
        {"i": "nw", "k": "ne", "x": "nw", "y": "ne"},
        _HOOK_LABELS,
        _HOOK_SIDES | {"v": "sw"},
        {"xy": 1},
        _HOOK_WORDS | {"hole": ((6.1, 3.7), "")},
        marked=1,
    ),
    "4c": PanelPlan(
        Sketch(*_HOOK, [_HOOK_PIECE], _HOOK_NAMES),
        {"i": "nw", "k": "ne", "x": "nw", "y": "ne"},
        _HOOK_LABELS,
        _HOOK_SIDES,
        {"xy": 1},
        _HOOK_WORDS,
        marked=1,
    ),
    "6": PanelPlan(
        Sketch(
            15,
            "7 L6,-1 V-2 H5 V2 H4 V-2 H3 V3 H16 V-2 H14 V6 H11 V-2 H10 V2 H9 V-2 H8 V-1 L7,0",
            "0 V5 H17 V-3 H0 V0",
            [(11, -1, 14, 6), (2, -2, 7, 1), (9, 0, 10, 2)],
        ),
        {"k": "ne", "ℓ": "nw", "i": "nw", "y": "ne", "x": "nw", "j": "sw"},
        {
            "P": ((0.8, 0), "s"),
            "C_i": ((3, 2.3), "w"),
            r"\mathcal{C}": ((7, 5), "n"),
            "R": ((14.5, 6), "e"),
        },
        fingers={"xy": 4},
        words={"separation finger": ((6.6, 3), "n")},
        marked=3,
    ),
    "7": PanelPlan(
        Sketch(
            11,
            "7 V1 H5 V-1 H9 V-3 H2 V2 H12 V-4 H7 V0",
            "",
            [(1, -3, 9, 1)],
            {"u": (7, -3), "v": (7, -1)},
        ),
        {"ℓ": "nw", "y": "se", "x": "sw", "ij": "ne"},
        {"P": ((-0.2, 0), "s"), "C_i": ((11, 2), "s"), "S": ((4, -3), "n"), "R": ((9.5, -2), "e")},
        {"u": "nw", "v": "se"},
        {"xy": 1},
        {"separation finger": ((6, 2), "n")},
        marked=2,
    ),
    "8": PanelPlan(
        Sketch(
            13,
            "7 V5 H2 V-1 H1 V8 H15 V-3 H12 V3 H3 V1 H9 V-1 H7 V0",
            "5 V7 H14 V-2 H5 V0",
            [(0, -1, 12, 5)],
            {"a": (5, 1), "a'": (5, 5)},
        ),
        {"ℓ": "nw", "z": "ne", "k": "s", "w": "sw", "i": "ne", "y": "se", "jx": "nw"},
        {
            "P": ((-1, 0), "s"),
            "C_i": ((11.5, 8), "s"),
            r"\mathcal{C}": ((5, 6.3), "w"),
            "S": ((10, 3), "s"),
            "S'": ((3.4, 4), ""),
            "R": ((12.5, 5), "e"),
        },
        {"a": "ne", "a'": "se"},
        {"wz": 0, "xy": 3},
        marked=0,
        C_until=9,
    ),
    "9": PanelPlan(
        Sketch(
            12,
            "11 V1 H9 V-4 H2 V5 H14 V-5 H4 V0 H11",
            "6 V2 H13 V-2 H6 V0",
            [(1, -4, 9, 1)],
            {"b": (9, -2), "u": (4, -4)},
        ),
        {"ℓ": "nw", "y": "sw", "j": "n", "k": "ne", "x": "nw", "i": "s"},
        {
            "P": ((-0.2, 0), "s"),
            "C_i": ((2, 3), "w"),
            r"\mathcal{C}": ((12.2, 1.1), ""),
            "S": ((3, -2), ""),
            "R": ((9.5, -3.7), "e"),
            "C_i[b,p_k]": ((2.1, 3.2), "e"),
            r"\mathcal{C}\circ\mathcal{C}[b,p_k]": ((10, 3.2), ""),
        },
        {"b": "nw", "u": "nw"},
        {"xy": 1},
        {"replaced": ((2.1, 4.2), "e"), "replacement": ((10, 4.2), "")},
    ),
}


def _plate(
    plan: PanelPlan, whole: Configuration, width: float, up_to: float = 0
) -> tuple[Plate, list[Floats]]:
    """What all these figures have, and the line of C_i along each of its darts."""
    core = core_of(whole)
    drawing = drawing_on(core.plane, plan.sketch.lines.graph)
    corners = np.vstack([drawing.extent, _boxes(plan).reshape(-1, 2), (0, up_to)])
    top = 20 if any(side == "n" for _, side in plan.words.values()) and not whole.C else 14
    plate = Plate(drawing, width, np.array([corners.min(axis=0), corners.max(axis=0)]), top)

    plate.walk("fine-path", whole.P)
    along_C_i = plate.walk("fine-candidate", whole.C_i, side=-1)
    if plan.marked is not None:
        plate.lines("marked", [joined(along_C_i[core.fingers[plan.marked].part])])
    if whole.C:
        line = plate.line_of(whole.C)
        plate.directed("cycle", _until(line, plan.C_until) if plan.C_until else line)

    on_P, places = drawing.points[core.on_P], plan.places(whole)
    plate.vertex("s", on_P[0], "n", "path-label")
    plate.vertex("t", on_P[-1], "n", "path-label")
    for letters, side in plan.on_P.items():
        (place,) = {places[letter] for letter in letters}
        text = r"\!=\!".join(f"p_{letter}" for letter in letters).replace("ℓ", r"\ell")
        plate.dots("vertex", [on_P[place]])
        plate.label(text, on_P[place], side, gap=6.5)
    for text, side in plan.vertices.items():
        plate.dots("vertex", [plan.sketch.names[text]])
        plate.label(text, plan.sketch.names[text], side, gap=6.5)
    for text, (point, side) in plan.labels.items():
        plate.label(text, point, side, _ROLES.get(text, "label"), gap=6)
    for text, (point, side) in plan.words.items():
        plate.words(text, point, side, _ROLES.get(text, "region-label"))
    return plate, along_C_i


def _boxes(plan: PanelPlan) -> Floats:
    return np.reshape(plan.sketch.boxes, (-1, 4)) + np.array([-0.5, -0.5, 0.5, 0.5])


def _until(line: Floats, x: float) -> Floats:
    last = int(np.argmax(line[:, 0] > x))
    return np.vstack([line[:last], (x, line[last, 1])])


def _draw_pieces(plate: Plate, boxes: Floats) -> None:
    """The first is R, which is shaded."""
    rings = [rounded_box(box, radius=0.3) for box in boxes]
    plate.areas("region", rings[:1])
    plate.lines("outline", rings)


def _sides_of_C_i(letter: str, width: float, in_a_row: bool) -> Panel:
    """A panel of Figure 4. The second box, if there is one, lies in a hole of the first."""
    plan = PLANS[f"4{letter}"]
    whole = plan.sketch.configuration()
    core, boxes = core_of(whole), _boxes(plan)
    # In a row, all are equally tall, so that P runs level through them.
    plate, _ = _plate(plan, whole, width, up_to=_HOOK_PIECE[3] + 0.5 if in_a_row else 0)
    _draw_pieces(plate, boxes[:1])
    plate.holes(rounded_box(box, radius=0.5) for box in boxes[1:])
    plate.faces("interior-ground", core.inside)  # so that it has one tint, in R and out of it
    plate.faces("interior-area", core.inside)
    if len(boxes):
        plate.dots("boundary", plate.drawing.points[sorted(core.boundary.difference(core.on_P))])
    return plate.panel(letter)


def figure_4(width: float) -> Arrangement:
    columns = columns_for_three(width)
    panels = [_sides_of_C_i(letter, width / columns, in_a_row=columns > 1) for letter in "abc"]
    return Arrangement(panels, columns)


def single(name: str, width: float) -> Arrangement:
    """One of Figures 6 to 9."""
    plan = PLANS[name]
    whole = plan.sketch.configuration()
    plate, along_C_i = _plate(plan, whole, width)
    _draw_pieces(plate, _boxes(plan))
    for number in plan.fingers.values():
        finger = whole.fingers[number]
        if number == plan.marked:  # it overlaps the other one, and a second tint would blend
            plate.hatched(plate.line_of(finger.walk))
        else:
            plate.areas(f"{finger.kind}-area", [plate.line_of(finger.walk)])
    if name == "9":
        _draw_exchange(plate, whole, along_C_i)
    return Arrangement([plate.panel()])


def _draw_exchange(plate: Plate, whole: Configuration, along_C_i: list[Floats]) -> None:
    """C_i[b, p_k], and the walk that can replace it: once round C from b, and then on to p_k."""
    core, b = core_of(whole), core_of(whole).plane.vertex("b")
    p_k = core.on_C[0]
    plate.lines("marked", [joined(along_C_i[core.on_C_i.index(b) : core.on_C_i.index(p_k)])])

    last_stretch = core.C_darts[core.on_C.index(b) :]
    line = plate.drawing.walk([*last_stretch, *core.C_darts])
    # It runs outside C, and moves out by a lane before it passes b again. Its ends are on C.
    again, end = plate.length_of(core.C_darts), plate.length_of(last_stretch + core.C_darts)
    lanes = {0: 0, 16: 9, again - 60: 9, again - 5: 17, end - 24: 17, end: 0}
    plate.directed("stand-in", plate.aside(line, lanes))
