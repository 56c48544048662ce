"""The marks of a piece with its seams, and of its cover."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...graph import Floats, Ints
from .._holes import holes
from .._labels import Labeller
from .._marks import Mark, Sheet, dots
from ..geometry import distances_along, shifted, signed_area, unit
from ._drawn import DrawnCover, middle_of
from ._names import copy_label, copy_role, hole_name, names_fit, seam_name, seam_role
from ._slit import SlitPiece

_LANE = 4.6  # points between two passes of a walk along one edge


def sheet_round(points: Floats, size: Sequence[float], padding: float, edge: float) -> Sheet:
    """A sheet of just this size in points, for a picture whose typical edge is `edge` long."""
    low, high = points.min(axis=0), points.max(axis=0)
    pt = float(((high - low) / (np.array(size) - 2 * padding)).max())
    return Sheet(np.array([low, high]), pt, edge / pt).filling(*size)


def piece_marks(
    slit: SlitPiece, sheet: Sheet, labels: Labeller, names: Sequence[str] = ()
) -> list[Mark]:
    drawing = slit.drawing
    marks = [
        Mark("uncopied", "areas", [slit.outer_shore]),
        *holes(sheet, slit.shores),
        Mark("copy-edge", "lines", drawing.lines),
        *_vertex_marks(sheet, labels, drawing.points, names),
    ]
    for hole, centre in enumerate(slit.hole_centres):
        marks.append(Mark("pit-label", "maths", [centre], hole_name(hole)))
    labels.reserve(slit.hole_centres, 8)
    for bit, hole in enumerate(slit.covered):
        line, role = slit.short_seam(bit), seam_role(hole)
        labels.avoid([line])
        outwards = unit(line[0] - line[1])
        name = labels.beside(
            f"{role}-label", seam_name(hole), line[0], maths=True, towards=outwards
        )
        marks += [Mark(role, "lines", [line], grows=True), dots(f"{role}-end", [line[-1]]), name]
    return marks


def cover_sheet(cover: DrawnCover, size: Sequence[float]) -> Sheet:
    points = np.vstack([*cover.points, *(rim for _, rim in cover.pits)])
    edge = np.median([distances_along(line)[-1] for line in cover.lines(cover.cutout.edges, [0])])
    return sheet_round(points, size, 6 if cover.copies == 8 else 19, 1.5 * float(edge))


def cover_marks(
    cover: DrawnCover, sheet: Sheet, labels: Labeller, names: Sequence[str] = ()
) -> list[Mark]:
    slit, cutout, bits = cover.slit, cover.cutout, len(cover.slit.covered)
    marks = [
        *holes(sheet, [rim for _, rim in cover.pits]),
        Mark("copy-edge", "lines", cover.lines(cutout.edges)),
    ]
    if bits < 3:
        vertices = cover.points[:, cutout.vertices].reshape(-1, 2)
        marks += _vertex_marks(sheet, labels, vertices, list(names) * cover.copies)
    for copy, place in enumerate(cover.label_places):
        marks.append(Mark(copy_role(copy), "areas", cover.lines(cutout.outlines, [copy])))
        marks.append(Mark("copy-label", "text", [place], copy_label(copy, bits)))
    labels.reserve(cover.label_places, 10)
    for covered, rim in cover.pits:
        labels.reserve([place := middle_of(rim)], 8)
        if covered is None:
            marks.append(Mark("outer-label", "text", [place], "outer"))
        else:
            marks.append(Mark("pit-label", "maths", [place], hole_name(covered)))
    for hole, banks in zip(slit.covered, cutout.banks, strict=True):
        marks.append(Mark(seam_role(hole), "lines", cover.lines(banks)))
    for hole, bank, copy in cover.seam_ends if bits < 3 else []:
        line = cover.points[copy, bank]
        role, outwards = f"{seam_role(hole)}-label", unit(line[0] - line[-1])
        marks.append(labels.beside(role, seam_name(hole), line[0], maths=True, towards=outwards))
    return marks


def _vertex_marks(
    sheet: Sheet, labels: Labeller, points: Floats, names: Sequence[str]
) -> list[Mark]:
    if not names_fit(names, points, sheet.pt):
        return [dots("copy-vertex", points)]
    labels.reserve(points, 9)
    written = [Mark("name", "text", [p], name) for p, name in zip(points, names, strict=True)]
    return [dots("rim", points), dots("disc", points), *written]


def in_lanes(line: Floats, edges: Ints, steps: Ints, pt: float) -> Floats:
    """A walk moves further out each time that it comes back along an edge.

    `edges` names the edge by which it comes to each point, and `steps` counts the earlier darts.
    """
    passes: Counter[int] = Counter()
    lanes = np.zeros(len(line))
    for number in range(1, len(line)):
        if number == 1 or steps[number] != steps[number - 1]:
            passes[edges[number]] += 1
        lanes[number] = passes[edges[number]] - 1
    if not lanes.any():
        return line
    # It changes lane before it comes to the edge, and not on it.
    padded = np.pad(lanes, 1, mode="edge")
    lanes = np.max([padded[:-2], lanes, padded[2:]], axis=0)
    lanes[[0, -1]] = 0
    leftwards = 1 if signed_area(line) < 0 else -1
    return line + (shifted(line, leftwards * _LANE * pt) - line) * lanes[:, None]
