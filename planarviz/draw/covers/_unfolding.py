"""The motion that builds a cover: copy the piece, slit the copies, bend them, and join them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...graph import Embedding
from .. import motion as mo
from ..geometry import unit
from ._captions import unfolding_phases
from ._choreography import CLOSED, COPIED, JOINED, ROLLED, SLIT, Choreography
from ._complex import as_complex, as_points
from ._drawn import DrawnCover, middle_of
from ._names import copy_label, copy_role, hole_name, legend_of, seam_name, seam_role
from ._skin import in_turn, pit_names, skin_tracks

_SIZE = (640, 390)
_TITLES = {
    1: "The cover for one hole",
    2: "The cover for two holes",
    3: "The cover for three holes",
}


def unfolding(cover: DrawnCover, surface: Embedding) -> mo.Motion:
    """`surface` is the cover as the algorithm has it, whose counts the last caption gives."""
    dance = Choreography(cover, _SIZE[0] / _SIZE[1])
    scene = _Scene(cover, dance)
    tracks = [track for copy in range(cover.copies) for track in scene.copy(copy)]
    viewport = mo.Viewport(
        "",
        [*tracks, *scene.joined()],
        size=_SIZE,
        padding=26,
        follows=True,
        tilt=mo.ramp(JOINED, ROLLED, 90, 48),
        room=45 if cover.copies == 2 else 30 if cover.copies == 4 else 18,
        slack=2.5,
    )
    phases, legend = unfolding_phases(cover.slit, surface), legend_of(cover.slit)
    if dance.end == CLOSED:
        legend["pit-floor", "areas"] = "a hole"
    return mo.Motion(_TITLES[len(cover.slit.covered)], [viewport], phases, legend)


class _Scene:
    def __init__(self, cover: DrawnCover, dance: Choreography) -> None:
        self._cover, self._dance, self._points = cover, dance, dance.keys()
        self._is_torus = dance.end == CLOSED

    def copy(self, copy: int) -> list[mo.Track]:
        """The copies are dealt like cards, from a pile that has the first on top."""
        cover, cutout, points = self._cover, self._cover.cutout, self._points
        bits = len(cover.slit.covered)

        def own(parts: Sequence[np.ndarray]) -> list[np.ndarray]:
            return cutout.in_copies(parts, [copy])

        # On a torus, lit faces take over from all that is flat.
        flat = mo.ramp(JOINED + 0.06, JOINED + 0.12, 1, 0) if self._is_torus else mo.Keys.of(1)
        tint = mo.Keys.sampled(
            lambda t: mo.eased(t, 0, 0.4) * flat.at(t), [0, 0.2, 0.4, *flat.times[1:]]
        )
        outlines = own(cutout.outlines)
        tracks = [
            mo.areas("copy-ground", points, outlines, opacity=mo.ramp(COPIED, SLIT, 1, 0)),
            mo.areas("uncopied", points, outlines, opacity=mo.ramp(0, 0.4, 1, 0)),
            mo.areas(copy_role(copy), points, outlines, opacity=tint),
            mo.lines("copy-edge", points, own(cutout.edges), behind=0),
            *(
                mo.lines(seam_role(hole), points, own(banks), behind=0)
                for hole, banks in zip(cover.slit.covered, cutout.banks, strict=True)
            ),
            mo.label(
                "copy-label",
                points,
                copy_label(copy, bits),
                at=int(own([np.array(cutout.label)])[0]),
                opacity=mo.ramp(0.65, 0.95),
            ),
        ]
        if not self._is_torus:
            tracks.append(mo.dots("copy-vertex", points, own([cutout.vertices])[0]))
        for hole, rim in enumerate(cutout.rims):
            # A slit opens a hole to the outside, and so it stops being one.
            is_whole = hole in cutout.whole_holes
            opacity = flat if is_whole else mo.ramp(COPIED + 0.1, SLIT - 0.3, 1, 0)
            tracks.append(mo.holes(points, own([rim]), opacity=opacity))
            tracks += self._hole_name(copy, hole, own([rim])[0], is_whole)
        for hole in cover.slit.covered:
            if copy == 0 or not self._is_torus:
                shown = self._while_apart(copy, until=SLIT + 0.1)
                tracks.append(self._seam_name(hole, own([cutout.mouth(hole)])[0], 0, shown))
        return mo.stacked(cover.copies - copy, tracks)

    def _while_apart(self, copy: int, until: float) -> mo.Keys:
        """An opacity for names, which must not show through the cards that lie on theirs."""
        if self._is_torus:
            return mo.Keys([0.1, 0.3], [1, 0])  # eight copies are too small for names
        return mo.Keys([0.65, 0.95, until, until + 0.25], [copy == 0, 1, 1, 0])

    def _hole_name(self, copy: int, hole: int, rim: np.ndarray, is_whole: bool) -> list[mo.Track]:
        if self._is_torus and copy:
            return []
        start = self._points.values[0, rim, :2]
        # The name keeps its place between the two points of the rim that are most nearly opposite.
        offsets = start - middle_of(start)
        near = int(np.argmin(np.hypot(*offsets.T)))
        far = int(np.argmin(np.hypot(*(offsets + offsets[near]).T)))
        place = mo.Keys(
            self._points.times, self._points.values[:, rim[[near, far]]].mean(1, keepdims=True)
        )
        shown = self._while_apart(copy, until=CLOSED if is_whole else SLIT + 0.1)
        if is_whole and not self._is_torus:
            shown = mo.Keys(shown.times[:2], shown.values[:2])
        return [mo.label("pit-label", place, hole_name(hole), maths=True, opacity=shown)]

    def _seam_name(self, hole: int, bank: np.ndarray, time: float, opacity: mo.Keys) -> mo.Track:
        """Beyond the outer end of a bank, as that lies at some time."""
        line = self._points.at(time)[bank, :2]
        role, offset = f"{seam_role(hole)}-label", 13 * unit(line[0] - line[1])
        return mo.label(
            role,
            self._points,
            seam_name(hole),
            at=int(bank[0]),
            offset=tuple(offset),
            maths=True,
            opacity=opacity,
        )

    def joined(self) -> list[mo.Track]:
        """What is there only when the copies have met: the cover's own holes, and its surface."""
        cover, dance = self._cover, self._dance
        met, done = (mo.ramp(end - 0.18, end) for end in (JOINED, dance.end))
        whole = list(cover.cutout.whole_holes)
        if self._is_torus:
            return self._torus(whole)
        tracks = []
        for pit in cover.joining.pits:
            if pit.hole is not None and pit.hole not in whole:
                shown = met if cover.is_closed_flat(pit.rim) else done
                tracks.append(mo.holes(dance.closing_keys(pit.rim), opacity=shown))
                place = dance.closing_keys(as_complex([middle_of(as_points(pit.rim))]))
                tracks.append(
                    mo.label("pit-label", place, hole_name(pit.hole), maths=True, opacity=shown)
                )
        for hole, rim in cover.pits:
            if hole is None:
                tracks.append(mo.holes(rim, opacity=done))
                tracks.append(mo.label("outer-label", middle_of(rim), "outer", opacity=done))
        for hole, bank, copy in cover.seam_ends:
            (own,) = cover.cutout.in_copies([bank], [copy])
            tracks.append(self._seam_name(hole, own, dance.end, done))
        return tracks

    def _torus(self, whole: list[int]) -> list[mo.Track]:
        cover, carried = self._cover, self._dance.closing_keys
        rims, parts = in_turn([pit.rim for pit in cover.joining.pits])
        points, solid = carried(rims), mo.ramp(JOINED, JOINED + 0.06)
        opened = [
            part
            for part, pit in zip(parts, cover.joining.pits, strict=True)
            if pit.hole not in whole
        ]
        flat = mo.Keys([JOINED - 0.18, JOINED, JOINED + 0.06], [0, 1, 0])
        return [
            *skin_tracks(cover, carried, solid),
            mo.holes(points, opened, opacity=flat),
            mo.lines("hole-rim", points, parts, opacity=solid, behind=0),
            *pit_names(cover, carried, mo.Keys([JOINED - 0.18, JOINED, JOINED + 0.3], [0, 1, 0])),
        ]
