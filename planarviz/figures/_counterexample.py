"""Our own figure: the looping finger, with which the paper's cover loses the shortest cycle.

The graph is the gallery's, redrawn with curves. Its walks, its hole and the verdicts are those of
the real algorithm, which is run once with the cover and once with the repair.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import proof
from .._facade import core_of
from .._numbers import in_brief
from ..draw import Panel, rings
from ..draw.geometry import Drawing, filleted, heading, point_along
from ..graph import Bools, Floats
from ..parts import PieceCore, PlaneCore
from ..proof.sketches import Point
from ._plate import Arrangement, Plate, columns_for_three

_CENTRE, _RADII = np.array([5.4, -4.0]), np.array([2.2, 2.0])
_ROUND_THE_HOLE = {"a": 0, "z": -105, "b": -180, "y": -270}  # clockwise, in degrees


def _on_the_rim(degrees: float | Floats) -> Floats:
    return _CENTRE + _RADII * heading(np.radians(degrees))


_PLACES: dict[str, Point] = {
    "s": (0, 0),
    "k": (1.7, 0),
    "i": (8.6, 0),
    "t": (10.3, 0),
    "n": (10.3, 1.8),
    "g": (10.3, 3.3),
}
_CORNERS: dict[str, list[Point]] = {
    "ia": [(8.6, -2.2)],
    "ta": [(10.3, -2.8)],
    "kn": [(1.7, 1.8)],
    "na": [(12, 1.8), (12, -4)],
    "sg": [(0, 3.3)],
    "ga": [(13.2, 3.3), (13.2, -5.8), (10.2, -5.8)],
    "bk": [(1.7, -4)],
    "zs": [(0, -5.932)],
}
_SIDES = {"s": "w", "k": "nw", "i": "n", "t": "nw", "n": "n", "g": "n", "y": "s", "z": "n"}
_SIDES |= {"a": "sw", "b": "se"}
_SIDES_OF_WEIGHTS = {"n": "sk ki kn sg ab", "e": "ia tn", "s": "it", "w": "bk na zs ga"}
_SIDES_OF_WEIGHTS |= {"nw": "by", "ne": "ya", "se": "ta az", "sw": "zb"}
_WEIGHTS_AT = {"zs": 0.8, "sk": 0.3, "ki": 0.3, "by": 0.3, "ya": 0.3, "zb": 0.85}  # along the arc
_LANE = 9  # points from C_i to a walk that shares its arcs
_SEAM_AT = -62  # degrees


def scene(incision: str) -> proof.Scene:
    return proof.preset("looping finger").incised(incision)


def curved_drawing(plane: PlaneCore) -> Drawing:
    """The rim of the hole is an ellipse, so that a lap of it looks like one."""
    at = {name: np.array(place, dtype=float) for name, place in _PLACES.items()}
    at |= {name: _on_the_rim(degrees) for name, degrees in _ROUND_THE_HOLE.items()}

    def course(tail: str, head: str) -> Floats:
        if tail + head in ("az", "zb", "by", "ya"):
            end = _ROUND_THE_HOLE[head] or -360
            between = _on_the_rim(np.linspace(_ROUND_THE_HOLE[tail], end, 21)[1:-1])
            return np.vstack([at[tail], between, at[head]])
        return filleted(np.array([at[tail], *_CORNERS.get(tail + head, []), at[head]]), 0.9)

    lines = {arc >> 1: course(*_ends(plane, arc))[:: -1 if arc & 1 else 1] for arc in plane.arcs}
    points = np.array([at[str(name)] for name in plane.names])
    return Drawing(plane.embedding, points, [lines[edge] for edge in sorted(lines)])


def _ends(plane: PlaneCore, dart: int) -> list[str]:
    return list(map(str, plane.named(plane.tails([dart, dart ^ 1]))))


def _faces_of(piece: PieceCore, numbers: list[int]) -> Bools:
    """Which faces of the whole graph lie in these faces of the piece."""
    within = np.concatenate([piece.faces_in(face) for face in numbers])
    return np.isin(np.arange(piece.plane.embedding.face_count), within)


def counterexample(width: float) -> Arrangement:
    with_cover, repaired = scene("cover"), scene("repaired")
    (finger,) = core_of(with_cover.configuration).simple_fingers
    ((piece, hole),) = finger.lapped_holes
    columns = columns_for_three(width)
    first, second, third = (_plate(piece, hole, width / columns) for _ in range(3))
    panels = [
        _the_graph(first, with_cover),
        _with_the_cover(second, with_cover),
        _with_the_repair(third, repaired),
    ]
    return Arrangement(panels, columns)


def _plate(piece: PieceCore, hole: int, width: float) -> Plate:
    """The piece R with its hole, and the vertices."""
    drawing = curved_drawing(piece.plane)
    plate = Plate(drawing, width, drawing.extent + np.array([(-0.3, -1.5), (0.2, 0)]), top=40)
    own_faces = [face for face in range(piece.embedding.face_count) if face not in piece.holes]
    plate.faces("region", _faces_of(piece, own_faces))
    plate.holes(plate.rings_round(_faces_of(piece, [hole])))
    plate.words("hole", _CENTRE + (0.2, -0.66), role="label")
    plate.label("R", (0.9, -4.9))
    for name, point in zip(map(str, piece.plane.names), drawing.points, strict=True):
        plate.dots("vertex", [point])
        plate.label(name, point, _SIDES[name], gap=9 if name in "nab" else 6.5)
    return plate


def _draw_P_and_C(plate: Plate, shown: proof.Scene) -> None:
    whole = core_of(shown.configuration)
    plate.directed("fine-path", plate.drawing.walk(whole.P_darts))
    plate.directed("cycle", plate.drawing.walk(whole.C_darts))
    plate.label("P", (6.8, 0), "n", "path-label", gap=6)
    plate.label(r"\mathcal{C}", (3.2, 1.8), "n", "best-label", gap=6)


def _arcs_off(plate: Plate, shown: proof.Scene, darts: Sequence[int] = ()) -> list[Floats]:
    """The lines of the arcs that are neither on P or C, nor among the `darts`."""
    whole = core_of(shown.configuration)
    walked = {*whole.P_darts, *whole.C_darts, *darts}
    return [plate.drawing.line(arc) for arc in whole.plane.arcs if arc not in walked]


def _the_graph(plate: Plate, shown: proof.Scene) -> Panel:
    plane = core_of(shown.configuration).plane
    _draw_P_and_C(plate, shown)
    plate.marks += plate.sheet.arrows("graph", _arcs_off(plate, shown), at=0.58)
    side_of = {arc: side for side, arcs in _SIDES_OF_WEIGHTS.items() for arc in arcs.split()}
    for arc in plane.arcs:
        name = "".join(_ends(plane, arc))
        middle, _ = point_along(plate.drawing.line(arc), _WEIGHTS_AT.get(name, 0.4))
        plate.words(in_brief(plane.walk([arc]).length), middle, side_of[name], gap=7)
    return plate.panel("a", "Our graph, and its shortest cycle")


def _with_the_cover(plate: Plate, shown: proof.Scene) -> Panel:
    whole = core_of(shown.configuration)
    (finger,) = whole.simple_fingers
    _draw_P_and_C(plate, shown)
    rest = whole.C_i_darts[finger.part.stop :]
    plate.lines("graph", _arcs_off(plate, shown, rest))

    # The finger is drawn beside its arcs, and further out on its second lap, to show both laps.
    at_a, _, _, at_y, again_at_a, again_at_z, end = (
        plate.length_of(finger.darts[: n + 1]) for n in range(len(finger.darts))
    )
    lanes = {0: 0, at_a - 30: 0, at_a: 8, at_y: 8, again_at_a: 20, again_at_z: 20, end - 90: 0}
    spiral = plate.aside(plate.drawing.walk(finger.darts), lanes, smoothing=6)
    plate.lines("marked", [spiral])
    plate.directed("fine-candidate", spiral)
    # The rest of C_i keeps to its right from where it joins C.
    joins, end = plate.length_of(rest[:2]), plate.length_of(rest)
    lanes = {0: 0, joins: 0, joins + 14: -_LANE, end - 16: -_LANE, end: 0}
    plate.directed("fine-candidate", plate.aside(plate.drawing.walk(rest), lanes))
    plate.words("finger", (1.1, -7.1), role="marked-label")
    plate.label("C_i", (3.2, 3.3), "n", "candidate-label", gap=6)

    # The dual path A leads from the outer hole into the inner one, across the arc from a to z.
    outwards = heading(np.radians(_SEAM_AT)) * plate.sheet.pt
    seam = _on_the_rim(_SEAM_AT) + np.outer((33, -6), outwards)
    plate.lines("stand-in", [seam])
    plate.label("A", seam[0], "e", "stand-in-label")
    _, own_side = whole.side_for(whole.place_of[whole.on_C[0]])
    missing = sorted(whole.zone.intersection(whole.on_C) - own_side)
    plate.marks.append(rings(plate.sheet, plate.drawing.points[missing], radius=6.5))
    return plate.panel("b", f"The paper’s cover {_verdict(shown)}")


def _with_the_repair(plate: Plate, shown: proof.Scene) -> Panel:
    _draw_P_and_C(plate, shown)
    plate.lines("graph", _arcs_off(plate, shown))
    line = plate.drawing.walk(core_of(shown.configuration).C_i_darts)
    plate.directed("fine-candidate", plate.aside(filleted(line, 0.9), {0: -_LANE}))
    plate.label("C_i", (4, -0.45), "s", "candidate-label", gap=6)
    return plate.panel("c", f"Our repair {_verdict(shown)}")


def _verdict(shown: proof.Scene) -> str:
    return "keeps the cycle" if shown.survives else "loses the cycle"
