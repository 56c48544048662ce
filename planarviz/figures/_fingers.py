"""Figures 4 and 6 to 9: cycles C_i with fingers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from .._facade import core_of
from ..draw import Panel
from ..graph import Floats
from ..proof import Configuration
from ..proof.sketches import Point, Sketch
from ._plate import Arrangement, Plate, columns_in, drawing_on, rounded_box

_ROLES = {"P": "path-label", "C_i": "candidate-label", r"\mathcal{C}": "best-label"}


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
    C_until: float = 0
    """To draw only its start: the x at which to break off."""

    def places(self, whole: Configuration) -> dict[str, int]:
        places = {"i": whole.i, "j": whole.j, "ℓ": whole.ell, "k": whole.k or 0}
        for letters, number in self.fingers.items():
            places.update(zip(letters, whole.fingers[number].ends, strict=True))
        return places


_HOOK = 9, "2 V1 H10 V-2 H7 V4 H4 V-1 H2 V0", "0 V3 H11 V-3 H0 V0"
_HOOK_NAMES = {"a": (7, -0.5), "b": (4, -0.5), "u": (3.5, 3)}
_HOOK_LABELS = {
    "P": ((1, 0), "s"),
    "C_i": ((8.6, 1), "n"),
    r"\mathcal{C}": ((1.8, 3), "s"),
    "R": ((7.5, 4), "e"),
}
_HOOK_SIDES = {"a": "se", "b": "se", "u": "nw"}

PLANS = {
    "4a": PanelPlan(
        Sketch(9, "4 V1 H10 V-1 H4 V0", "2 V2 H11 V-2 H2 V0"),
        {"i": "ne", "k": "nw"},
        {"P": ((0.3, 0), "s"), "C_i": ((7, 1), "s"), r"\mathcal{C}": ((2, -1), "w")},
    ),
    "4b": PanelPlan(
        Sketch(*_HOOK, [(4, 0, 7, 4), (5.5, 3, 5.5, 3)], _HOOK_NAMES | {"v": (5, 3)}),
        {"i": "nw", "k": "ne", "x": "nw", "y": "ne"},
        _HOOK_LABELS,
        _HOOK_SIDES | {"v": "sw"},
        {"xy": 1},
    ),
    "4c": PanelPlan(
        Sketch(*_HOOK, [(4, 0, 7, 4)], _HOOK_NAMES),
        {"i": "nw", "k": "ne", "x": "nw", "y": "ne"},
        _HOOK_LABELS,
        _HOOK_SIDES,
        {"xy": 1},
    ),
    "6": PanelPlan(
        Sketch(
            15,
            "7 L6,-1 V-2 H5 V2 H4 V-2 H3 V3 H16 V-2 H14 V5 H11 V-2 H10 V2 H9 V-2 H8 V-1 L7,0",
            "0 V4 H17 V-3 H0 V0",
            [(11, -1, 14, 5), (2, -2, 7, 1), (9, 0, 10, 2)],
        ),
        {"k": "ne", "ℓ": "nw", "i": "nw", "y": "ne", "x": "nw", "j": "sw"},
        {
            "P": ((0.8, 0), "s"),
            "C_i": ((7, 3), "s"),
            r"\mathcal{C}": ((7, 4), "n"),
            "R": ((14.5, 5), "e"),
        },
        fingers={"xy": 4},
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
    ),
    "8": PanelPlan(
        Sketch(
            12,
            "7 V4 H2 V-1 H1 V6 H14 V-3 H11 V3 H3 V1 H9 V-1 H7 V0",
            "5 V5 H13 V-2 H5 V0",
            [(0.5, -1, 11, 4)],
            {"a": (5, 1), "a'": (5, 4)},
        ),
        {"ℓ": "nw", "z": "ne", "k": "s", "w": "sw", "i": "ne", "y": "se", "jx": "nw"},
        {
            "P": ((-0.6, 0), "s"),
            "C_i": ((9, 6), "s"),
            r"\mathcal{C}": ((5, 5), "w"),
            "S": ((9, 3), "s"),
            "S'": ((2, 2), "e"),
        },
        {"a": "ne", "a'": "se"},
        {"wz": 0, "xy": 3},
        C_until=7,
    ),
    "9": PanelPlan(
        Sketch(
            11,
            "10 V1 H8 V-2 H2 V3 H13 V-3 H4 V0 H10",
            "6 V2 H12 V-1 H6 V0",
            [(1, -2, 8, 1)],
            {"b": (8, -1), "u": (4, -2)},
        ),
        {"ℓ": "nw", "y": "se", "j": "n", "k": "nw", "x": "nw", "i": "s"},
        {
            "P": ((-0.2, 0), "s"),
            "C_i": ((4, 3), "s"),
            r"\mathcal{C}": ((11, 2), "s"),
            "S": ((5.4, -2), "n"),
            "R": ((8.5, -2.1), "e"),
        },
        {"b": "sw", "u": "nw"},
        {"xy": 1},
    ),
}


def _panel(name: str, width: float) -> Panel:
    plan = PLANS[name]
    whole, lines = plan.sketch.configuration(), plan.sketch.lines
    core = core_of(whole)
    drawing = drawing_on(core.plane, lines.graph)
    boxes = np.reshape(plan.sketch.boxes, (-1, 4)) + np.array([-0.5, -0.5, 0.5, 0.5])
    corners = np.vstack([drawing.extent, boxes.reshape(-1, 2)])
    plate = Plate(drawing, width, np.array([corners.min(axis=0), corners.max(axis=0)]))

    rings = [rounded_box(box, radius=0.3) for box in boxes]
    holes = [rings[1][::-1]] if name == "4b" else []
    plate.areas("region", [*rings[:1], *holes])
    plate.lines("outline", rings)
    for number in plan.fingers.values():
        finger = whole.fingers[number]
        outline = plate.line_of(finger.walk)
        plate.areas(
            f"{finger.kind}-area",
            [outline, *(hole if outline[1, 1] > 0 else hole[::-1] for hole in holes)],
        )
    plate.walk("fine-path", whole.P)
    plate.walk("fine-candidate", whole.C_i, side=-1)
    if whole.C:
        line = plate.line_of(whole.C)
        plate.directed("cycle", _until(line, plan.C_until) if plan.C_until else line)
    if name in ("4b", "4c"):
        plate.dots("boundary", drawing.points[sorted(core.boundary.difference(core.on_P))])

    on_P, places = drawing.points[core.on_P], plan.places(whole)
    plate.vertex("s", on_P[0], "n", "path-label")
    plate.vertex("t", on_P[-1], "n" if name != "4a" else "e", "path-label")
    for letters, side in plan.on_P.items():
        (place,) = {places[letter] for letter in letters}
        text = r"\!=\!".join(f"p_{letter}" for letter in letters).replace("ℓ", r"\ell")
        plate.vertex(text, on_P[place], side)
    for text, side in plan.vertices.items():
        plate.vertex(text, plan.sketch.names[text], side)
    for text, (point, side) in plan.labels.items():
        plate.label(
            text,
            point,
            side,
            _ROLES.get(text, "candidate-label" if "S" in text else "label"),
            gap=5.5,
        )
    return plate.panel(name[1:])


def _until(line: Floats, x: float) -> Floats:
    last = int(np.argmax(line[:, 0] > x))
    return np.vstack([line[:last], (x, line[last, 1])])


def figure_4(width: float) -> Arrangement:
    columns = columns_in(width, 260, 3)
    columns = 2 if columns == 1 and width >= 520 else columns
    return Arrangement([_panel(f"4{letter}", width / columns) for letter in "abc"], columns)


def single(name: str, width: float) -> Arrangement:
    return Arrangement([_panel(name, width)])
