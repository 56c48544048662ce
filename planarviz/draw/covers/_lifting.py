"""One dot on a DDG edge, on the walk that the edge stands for, and on the lifts of that walk."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...graph import Floats
from .. import motion as mo
from .._labels import Labeller
from .._marks import Mark, Sheet
from ..geometry import bezier, distances_along, left_of, unit
from ._complex import as_points
from ._drawn import DrawnCover
from ._journey import Journey, Timetable
from ._names import copy_label, legend_of, seam_role, signed
from ._ramp import Ramp
from ._rolling import Torus
from ._skin import in_turn, skin_tracks
from ._stills import cover_marks, cover_sheet, in_lanes, piece_marks, sheet_round

_HEIGHT, _READOUT = 350, 30  # points; the bits stand in a row beneath each picture
_READOUT_AT = (0.5, 0.045)


def liftings(
    cover: DrawnCover, journeys: Sequence[Journey], names: Sequence[str]
) -> list[mo.Motion]:
    """A motion for each journey. `names` are those of the piece's vertices."""
    tables = [Timetable(cover.cutout, journey) for journey in journeys]
    scenery = _Scenery(cover, tables, names)
    legend = legend_of(cover.slit) if cover.copies == 8 else {}  # flat pictures name their seams
    return [
        mo.Motion(table.journey.title, scenery.viewports(table), table.phases(scenery.ramp), legend)
        for table in tables
    ]


class _Scenery:
    """What all the journeys share."""

    def __init__(
        self, cover: DrawnCover, tables: Sequence[Timetable], names: Sequence[str]
    ) -> None:
        self._cover, self._names, self._bits = cover, names, len(cover.slit.covered)
        self.ramp = Ramp(cover, [table.course for table in tables]) if self._bits == 1 else None
        self._courses = [table.course for table in tables]
        self._widths = (240, 290) if self.ramp else (350, 410)

    def viewports(self, table: Timetable) -> list[mo.Viewport]:
        viewports = [
            self._piece(table),
            self._torus(table) if self._bits == 3 else self._ring(table),
        ]
        return [*viewports, self._ramp(self.ramp, table)] if self.ramp else viewports

    def _piece(self, table: Timetable) -> mo.Viewport:
        slit, journey, course = self._cover.slit, table.journey, table.course
        line = as_points(self._cover.cutout.points[course.points])
        arch = _arch(line, table.distances, slit.outer_shore) if journey.is_dense_edge else line
        size = self._widths[0], _HEIGHT - _READOUT
        sheet = sheet_round(
            np.vstack([slit.outer_shore, arch, *slit.seam_lines]), size, 23, slit.drawing.spacing
        )
        labels = Labeller(sheet, slit.drawing.lines)
        marks, tracks = piece_marks(slit, sheet, labels, self._names), []
        if journey.is_dense_edge:
            labels.avoid([arch])
            top = arch[np.searchsorted(table.distances, table.distances[-1] / 2)]
            outwards = unit(top - (arch[0] + arch[-1]) / 2)
            marks.append(
                labels.beside("shortcut-label", "DDG edge", top, towards=outwards, clear=3)
            )
            tracks = [
                mo.lines("shortcut-ahead", arch),
                mo.lines("shortcut", arch, grown=table.progress, heads=[0.5]),
                *_walker(arch, table, _has_names(marks)),
            ]
        line = in_lanes(line, table.edges, course.darts, sheet.pt)
        marks += _end_names(labels, marks, line, journey)
        tracks += [*_walk(line, table, _has_names(marks)), *self._bit_readout("label", table)]
        title = "The piece, inside out" if slit.is_inside_out else "The piece"
        return _flat_viewport(title, sheet, marks, tracks)

    def _ring(self, table: Timetable) -> mo.Viewport:
        cover, course = self._cover, table.course
        sheet = cover_sheet(cover, (self._widths[1], _HEIGHT - _READOUT))
        labels = Labeller(sheet, cover.lines(cover.cutout.edges))
        lifted_edges = table.edges * cover.copies + table.filed_under
        line = in_lanes(
            cover.points[course.copies, course.points], lifted_edges, course.darts, sheet.pt
        )
        marks = cover_marks(cover, sheet, labels, self._names)
        marks += _end_names(labels, marks, line, table.journey)
        tracks = [*_walk(line, table, _has_names(marks)), *self._bit_readout("copy", table)]
        return _flat_viewport("Its cover", sheet, marks, tracks)

    @cached_property
    def _rolled(self) -> Torus:
        """With the walks at its front."""
        cover = self._cover
        points = np.concatenate([cover.joined[c.copies, c.points] for c in self._courses])
        return Torus(cover.joining, points[0] + cover.joining.reduced(points - points[0]).mean())

    @cached_property
    def _torus_tracks(self) -> list[mo.Track]:
        cover, cutout, torus = self._cover, self._cover.cutout, self._rolled
        points, copies = mo.Keys.of(torus(cover.joined.ravel())), range(cover.copies)
        rims, parts = in_turn([pit.rim for pit in cover.joining.pits])
        labels = cutout.in_copies([np.array(cutout.label)], copies)
        return [
            *skin_tracks(cover, lambda flat: mo.Keys.of(torus(flat))),
            mo.lines("copy-edge", points, cutout.in_copies(cutout.edges, copies), behind=0),
            mo.lines("hole-rim", torus(rims), parts, behind=0),
            *(
                mo.lines(seam_role(hole), points, cutout.in_copies(banks, copies), behind=0)
                for hole, banks in zip(cover.slit.covered, cutout.banks, strict=True)
            ),
            *(mo.label("copy-label", points, copy_label(c, 3), at=int(labels[c])) for c in copies),
        ]

    def _torus(self, table: Timetable) -> mo.Viewport:
        line = self._rolled(self._cover.joined[table.course.copies, table.course.points])
        tracks = [
            *self._torus_tracks,
            *_walk_in_space(line, table),
            *self._bit_readout("copy", table),
        ]
        size = self._widths[1], _HEIGHT
        return mo.Viewport("Its cover", tracks, size=size, padding=32, tilt=45, room=18, slack=2.5)

    def _ramp(self, ramp: Ramp, table: Timetable) -> mo.Viewport:
        floors, width = ramp.floors_along(table.course), 330
        words = table.timed([signed(floor) for floor in floors])
        tracks = [
            *ramp.tracks(),
            *ramp.signs(distance=width / 2 - 16),
            *_walk_in_space(ramp.line(table.course), table),
            *_readout("floor", [("floor-bit", words)]),
        ]
        return mo.Viewport(
            "The endless ramp",
            tracks,
            size=(width, _HEIGHT),
            padding=31,
            spin=ramp.spin,
            tilt=27,
            room=25,
            slack=2.5,
        )

    def _bit_readout(self, word: str, table: Timetable) -> list[mo.Track]:
        bits = [
            (
                f"{seam_role(hole)}-bit",
                table.timed([str(c >> bit & 1) for c in table.course.copies]),
            )
            for bit, hole in enumerate(self._cover.slit.covered)
        ]
        return _readout(word, bits)


def _has_names(marks: Sequence[Mark]) -> bool:
    return any(mark.role == "name" for mark in marks)


def _end_names(
    labels: Labeller, marks: Sequence[Mark], line: Floats, journey: Journey
) -> list[Mark]:
    """There are none if the `marks` name every vertex anyway."""
    if _has_names(marks):
        return []
    labels.avoid([line])
    ends = line[[0]] if np.array_equal(line[0], line[-1]) else line[[0, -1]]
    return [
        labels.beside("walk-end-label", name, point, clear=4)
        for name, point in zip(journey.ends, ends, strict=False)
    ]


def _readout(word: str, digits: Sequence[tuple[str, list[tuple[float, str]]]]) -> list[mo.Track]:
    """A word, and then some digits in their own roles. A digit hops when it changes."""
    left = 8 - 8 * len(digits)
    tracks = [mo.note("readout", _READOUT_AT, word, offset=(left, 0), side="w")]
    for place, (role, words) in enumerate(digits):
        times = np.linspace(0, np.ceil(words[-1][0]) + 1, 40 * int(np.ceil(words[-1][0]) + 1) + 1)
        since = np.abs(times[:, None] - np.array([start for start, _ in words[1:]]))
        hop = 9 * np.maximum(1 - since.min(axis=1, initial=1) / 0.05, 0)
        offset = np.column_stack([np.full_like(hop, left + 14 + 17 * place), hop])
        tracks.append(mo.note(role, _READOUT_AT, words, offset=mo.Keys(times, offset)))
    return tracks


def _arch(line: Floats, distances: Floats, shore: Floats) -> Floats:
    """A curve between the ends of a line that bows away from the piece, with as many points."""
    start, end, size = line[0], line[-1], np.ptp(shore, axis=0).max()
    away = (start + end) / 2 - shore[:-1].mean(axis=0)
    gap = float(np.hypot(*(end - start)))
    along = unit(end - start) if gap else left_of(unit(away))
    outwards = left_of(along) * (1 if left_of(along) @ away >= 0 else -1)
    rise, flare = 0.22 * size * outwards, (0.15 * size - 0.5 * gap) * along
    flare = flare if gap < 0.3 * size else 0.4 * flare
    curve = bezier(np.array([start, start + rise - flare, end + rise + flare, end]), 60)
    lengths = distances_along(curve)
    stops = distances / distances[-1] * lengths[-1]
    return np.column_stack([np.interp(stops, lengths, axis) for axis in curve.T])


def _walker(line: Floats | mo.Keys, table: Timetable, among_names: bool) -> list[mo.Track]:
    """Among vertices with names inside, it passes beneath them, and its halo shows where it is."""
    roles = ("walker-halo", "low-walker") if among_names else ("walker-rim", "walker")
    return [mo.traveller(role, line, table.progress, behind=0.75) for role in roles]


def _walk(points: Floats, table: Timetable, among_names: bool = False) -> list[mo.Track]:
    line = mo.Keys.of(points)
    count = max(1, round(table.steps / 5))
    heads = np.interp(
        (np.arange(count) + 0.6) / count,
        table.distances / table.distances[-1],
        np.linspace(0, 1, len(points)),
    )
    return [
        mo.lines("walk-ahead", line, behind=0.5),
        mo.lines("lifted-walk", line, grown=table.progress, heads=heads.tolist(), behind=0.35),
        mo.dots("walk-end", line, [0, len(points) - 1], behind=0.4),
        *_walker(line, table, among_names),
    ]


def _walk_in_space(line: Floats, table: Timetable) -> list[mo.Track]:
    names = [
        mo.label("walk-end-label", point, name, offset=(0, 14), behind=0.6)
        for name, point in zip(table.journey.ends, line[[0, -1]], strict=True)
    ]
    return _walk(line, table) + names


def _flat_viewport(
    title: str, sheet: Sheet, marks: Sequence[Mark], tracks: Sequence[mo.Track]
) -> mo.Viewport:
    """Marks that stand still, and tracks over them, at just the scale of the sheet."""
    (left, bottom), (right, top) = sheet.extent - np.array([(0, _READOUT * sheet.pt), (0, 0)])
    still = [mo.areas("copy-ground", [(left, bottom), (right, bottom), (right, top), (left, top)])]
    for mark in marks:
        if mark.shape in ("text", "maths"):
            still.append(mo.label(mark.role, mark.parts[0], mark.text, maths=mark.shape == "maths"))
        elif mark.shape == "dots":
            still.append(mo.dots(mark.role, np.array(mark.parts)))
        elif len(mark.parts):
            make = mo.areas if mark.shape == "areas" else mo.lines
            still.append(make(mark.role, *in_turn(list(mark.parts))))
    size = float(sheet.size[0]), _HEIGHT
    return mo.Viewport(title, [*still, *tracks], size=size, padding=0, room=sheet.room)
