"""All the looks in one table, and the few roles that users may give their own marks."""

from collections.abc import Mapping
from dataclasses import replace
from types import MappingProxyType

from . import (
    _atlas,
    _common,
    _covers,
    _doors,
    _duals,
    _fingers,
    _maps,
    _pieces,
    _runs,
    _splices,
    _surfaces,
    _tally,
)
from ._look import Look

_TOPICS = (
    _common,
    _runs,
    _fingers,
    _covers,
    _surfaces,
    _atlas,
    _tally,
    _pieces,
    _duals,
    _doors,
    _maps,
    _splices,
)
LOOKS = {role: look for topic in _TOPICS for role, look in topic.LOOKS.items()}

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
