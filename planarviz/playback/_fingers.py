"""What lies beneath a cycle C_i of the paper's algorithm: fingers, lifts, and a lost cycle."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
import shapely

from .. import trace as ev
from .._numbers import in_brief
from .._words import count, listed, shortened, sub
from ..draw import Labeller, Mark, rings
from ..draw.geometry import Strands, joined
from ..graph import Floats
from ._fit import require, required
from ._mnnw import MnnwTeller
from ._subpieces import hole_shading
from ._teller import Setting, Shown, shows
from ._unfolding import paths_beneath

_TIMES = {1: "once", 2: "twice"}
_MOST_NAMES = 4
_MOST_LANDMARKS = 8  # vertices of fingers that are named at a loss


class FingerTeller(MnnwTeller):
    _loss: tuple[int, ev.CycleLost] | None = None
    """With the number of its step in the player."""
    _lift: ev.PathLifted | None = None
    """The latest."""

    def look_ahead(self, trace: ev.Trace) -> None:
        self._fingers: dict[int | None, list[ev.FingerFound]] = {}
        for event in trace:
            if isinstance(event, ev.FingerFound):
                self._fingers.setdefault(event.parent, []).append(event)

    def _fingers_of(self, event: ev.FingerFound | ev.PathLifted) -> list[ev.FingerFound]:
        """All those of its DDG edge, in order."""
        return [f for f in self._fingers.get(event.parent, []) if f.ddg_edge == event.ddg_edge]

    @shows(ev.FingerFound)
    def finger_found(self, event: ev.FingerFound, setting: Setting) -> Shown:
        require(event.finger and min(event.finger + event.base) >= 0, "has no finger")
        require(len(event.holes) == len(event.windings), "has holes with no windings")
        subpieces, labels = required(setting.subpieces, "an incision"), setting.labels.fork()
        drawing, sheet = self.drawing, self.sheet
        strands = Strands(drawing, sheet)
        strands.lay(subpieces.event.path)
        fingers = self._fingers_of(event)
        number = fingers.index(event) + 1
        *earlier, finger = (joined(strands.lay(f.finger, side=-1)) for f in fingers[:number])
        labels.avoid([*earlier, finger])
        edge, marks = self._one_ddg_edge(event, setting, labels)
        marks += [self._enclosed(event, subpieces.event), *sheet.walk("finger", finger, grows=True)]
        marks += [hole_shading("enclosed-hole", drawing.walk(rim), sheet) for rim in event.holes]
        marks += [subpieces.hole_label(rim, labels) for rim in event.holes]
        name = f"finger {number}" if len(fingers) > 1 else "finger"
        marks.append(labels.along("candidate-label", name, finger))
        for n, line in enumerate(earlier, start=1):
            marks += sheet.walk("other-finger", line)
            marks.append(labels.along("second-candidate-label", f"finger {n}", line))
        if event.base:
            marks.append(Mark("base", "lines", [base := drawing.walk(event.base)]))
            marks.append(labels.along("path-label", "base", base))
        marks.append(subpieces.label(event.subpiece, labels))

        base_words = (
            f"Its base, the part of P between its ends, has {count(len(event.base), 'dart')}."
            if event.base
            else "It ends where it starts, so its base is one vertex of P."
        )
        which = f"finger {number} of {len(fingers)}, with" if len(fingers) > 1 else "a finger of"
        return Shown(
            f"The path beneath {edge} leaves its subpiece {subpieces.name(event.subpiece)} across "
            f"P{' again' * (number > 1)}. That detour is {which} "
            f"{count(len(event.finger), 'dart')}. {base_words} {self._verdict_on(event, setting)}",
            marks,
            on_input=sheet.walk("finger", finger, grows=True),
            landmark="finger",
            is_aside=True,
        )

    def _verdict_on(self, event: ev.FingerFound, setting: Setting) -> str:
        if not event.holes:
            return "Together they enclose no hole, so this finger is harmless."
        subpieces = required(setting.subpieces, "an incision")
        laps = [
            f"{_TIMES.get(abs(winding), f'{abs(winding)} times')} round {subpieces.hole_name(rim)}"
            for rim, winding in zip(event.holes, event.windings, strict=True)
        ]
        if not self.has_cover:
            why = "The shortest cycle could slip through the hole."
        elif any(winding % 2 for winding in event.windings):
            why = self._flip_by(event)
        else:
            why = "The cover cannot tell that from not going round at all."
        return f"Together they go {listed(laps, ' and ')}. {why}"

    def _flip_by(self, event: ev.FingerFound) -> str:
        """Each lap round a hole flips that hole's bit, from the label of a path with no fingers."""
        lift, fingers = self._lift, self._fingers_of(event)
        if lift is None or (lift.parent, lift.ddg_edge) != (event.parent, event.ddg_edge):
            return "The cover allows it, as another finger of this edge evens the count."
        laps: Counter[Sequence[int]] = Counter()
        for finger in fingers[: fingers.index(event) + 1]:
            laps.update(dict(zip(finger.holes, finger.windings, strict=True)))
        wanted = "".join(map(str, lift.label))
        bits = zip(lift.label, lift.holes, strict=True)
        label = "".join(str((bit + laps[rim]) % 2) for bit, rim in bits)
        if label == wanted:
            return f"That flips the label back to the wanted {wanted}, so the fingers cancel."
        return f"That flips the label to {label}. If no finger followed, the cover would refuse it."

    def _enclosed(self, event: ev.FingerFound, incised: ev.DenseIncised) -> Mark:
        """What lies between the finger and its base: the side of them that s* is not on."""
        drawing, base = self.drawing, list(event.base)
        if base and drawing.embedding.tail[base[0]] != drawing.embedding.head[event.finger[-1]]:
            base = [dart ^ 1 for dart in base[::-1]]
        ring, corner = drawing.walk([*event.finger, *base]), incised.corners[0]
        s_star = drawing.points[drawing.embedding.tail[corner]]
        outside = _winding(ring, s_star + 0.01 * self.sheet.pt * drawing.corner(corner)[0])
        frame = shapely.get_coordinates(shapely.box(*self.sheet.extent.ravel(), ccw=outside < 0))
        return Mark("finger-area", "areas", [ring, *[frame] * abs(outside)])

    @shows(ev.PathLifted)
    def path_lifted(self, event: ev.PathLifted, setting: Setting) -> Shown:
        from ._lifts import Lift  # Few runs have a cover, and the others should not wait for SciPy.

        subpieces, labels = required(setting.subpieces, "an incision"), setting.labels.fork()
        lift = Lift(event, subpieces, self.drawing, self.sheet)
        in_piece = lift.in_the_piece(labels)
        edge, marks = self._one_ddg_edge(event, setting, labels)
        self._lift, fingers = event, self._fingers_of(event)
        flipping = sum(any(winding % 2 for winding in f.windings) for f in fingers)
        cancel = " Its fingers round a hole flip the label, but the flips cancel." * (flipping > 1)
        named = {
            f"finger {n}" if len(fingers) > 1 else "finger": finger.finger
            for n, finger in enumerate(fingers, start=1)
        }
        ends = self.drawing.embedding.tail[[event.path[0], event.path[-1] ^ 1]]
        names = [shortened(self.searched.names[vertex]) for vertex in ends]
        return Shown(
            f"{edge[0].upper()}{edge[1:]} comes from the cover. {lift.story()}{cancel}",
            [*marks, *in_piece, subpieces.label(event.subpiece, labels)],
            instead_of_input=(
                "The cover of the piece",
                lift.in_the_cover(names, named),
            ),
            landmark="lift",
            is_aside=True,
        )

    def _one_ddg_edge(
        self, event: ev.FingerFound | ev.PathLifted, setting: Setting, labels: Labeller
    ) -> tuple[str, list[Mark]]:
        """Words for the edge, and a picture of it in its subpiece, with the rest of C_i faint."""
        found = required(setting.found, "a cycle")
        subpieces = required(setting.subpieces, "an incision")
        paths = paths_beneath(found, self.drawing)
        require(0 <= event.ddg_edge < min(len(paths), len(found.stops) - 1), "names no DDG edge")
        ends = found.stops[event.ddg_edge : event.ddg_edge + 2]
        marks = [
            *setting.marks,
            Mark("active", "lines", subpieces.lines(event.subpiece)),
            Mark("rest-of-cycle", "lines", [self.sheet.beside(self.drawing.walk(found.walk))]),
            Mark("ddg-edge", "lines", [self.drawing.points[list(ends)]]),
            self.dots_at("terminal", ends),
            *self._named(ends, labels),
        ]
        return f"the DDG edge {self.bare_name(ends[0])} → {self.bare_name(ends[1])}", marks

    def _named(self, vertices: Sequence[int], labels: Labeller, clear: float = 2) -> list[Mark]:
        points, names = self.drawing.points, self.searched.names
        labels.reserve(points[list(vertices)], 4)
        return [
            labels.beside("minor-name", shortened(names[v]), points[v], clear=clear)
            for v in dict.fromkeys(vertices)
        ]

    @shows(ev.CycleLost)
    def cycle_lost(self, event: ev.CycleLost, setting: Setting) -> Shown:
        require(event.cycle and min(event.cycle) >= 0, "has an empty cycle")
        self._loss = self.steps_told, event
        drawing, sheet, labels = self.drawing, self.sheet, setting.labels.fork()
        line = drawing.walk(event.cycle)
        labels.avoid([line])
        lost = [Mark("lost-cycle", "lines", [line], grows=True), sheet.walk("cut", line)[1]]
        marks = [
            *lost,
            rings(sheet, drawing.points[list(event.missing)]),
            *self._named(event.missing[:_MOST_NAMES], labels, clear=7),
            labels.along("best-label", "C", line, maths=True),
        ]
        left = "The graph", [*self._input, *lost, *self._beside_the_best(line)]
        subject = f"Here the run goes wrong. The shortest cycle C (green, {in_brief(event.length)})"
        if self.best is not None:
            subject += f" beats the best so far (grey in the graph, {in_brief(self.best)}). It"
        lacking = listed([self.bare_name(vertex) for vertex in event.missing], limit=_MOST_NAMES)
        lacking = f"{'vertex' if len(event.missing) == 1 else 'vertices'} {lacking}"
        if not isinstance(self.latest, ev.InnerSplit | ev.InnerEntered | _BENEATH):
            how = f", as its part lacks the ringed {lacking}" if event.missing else ""
            caption = f"{subject} is lost in a call that is left out of this trace{how}."
            return Shown(caption, setting.marks + marks, (), left, "loss", is_aside=True)

        require(0 <= event.crossing < len(setting.on_path), "names a vertex that is not on P")
        p_k = setting.on_path[event.crossing]
        marks.append(self.dots_at("terminal", [p_k]))
        if setting.found:
            labels.avoid([drawing.walk(setting.found.walk)])
        marks.append(self.vertex_label(event.crossing, p_k, labels))
        marks += self._named(self._landmarks(event, p_k), labels, clear=4)
        subpieces = required(setting.subpieces, "an incision")
        rims = list(dict.fromkeys(subpieces.event.foreign_holes))
        marks += [subpieces.hole_label(rim, labels) for rim in rims]
        if setting.found and setting.found.index == event.index:
            walk = sheet.beside(drawing.walk(setting.found.walk))
            marks += [mark for mark in setting.cycle if not mark.text]
            marks.append(labels.along("candidate-label", f"C_{{{event.index}}}", walk, maths=True))
        crosses = f"{subject} crosses P at {sub('p', event.crossing)}"
        if event.missing:
            mine, other = ("s*", "t*") if event.crossing < event.index else ("t*", "s*")
            marks += [mark for mark in self.previous_search if mark.role.endswith("-boundary")]
            dots = {"s*": "amber dots", "t*": "purple dots"}
            caption = (
                f"{crosses}, so only the side of {mine} ({dots[mine]}) will seek it. But "
                f"{sub('C', event.index)} gave the ringed {lacking} to the side of {other} alone, "
                "so C is lost."
            )
        else:
            caption = f"{crosses}, but the search there missed it: a split has cut off its way."
        if rims:
            holes = listed([subpieces.hole_name(rim) for rim in rims], limit=_MOST_NAMES)
            noun = "hole" if len(rims) == 1 else "holes"
            caption += f" Each tint is a piece, except the pink {noun} {holes}."
        return Shown(caption, setting.marks + marks, (), left, "loss", is_aside=True)

    def _beside_the_best(self, lost: Floats) -> list[Mark]:
        """On the input. For this step the best so far is grey, so that green means only C."""
        labels = Labeller(self.sheet, self.graph.drawing.lines)
        labels.avoid([lost])
        for mark in self._input:
            if mark.shape == "text":
                labels.reserve(mark.parts, 6)
        marks = [labels.along("best-label", "C", lost, maths=True)]
        if self._best_cycle:
            marks.append(Mark("beaten-cycle", "lines", [self.drawing.walk(self._best_cycle)]))
        return marks

    def _landmarks(self, loss: ev.CycleLost, p_k: int) -> list[int]:
        """The vertices by which one can follow the loss: p_k, and those of fingers round holes."""
        tail, fingers = self.drawing.embedding.tail, self._fingers.get(loss.parent, [])
        on_fingers = {
            int(tail[dart ^ end]) for f in fingers if f.holes for dart in f.finger for end in (0, 1)
        }
        wanted = {p_k, *on_fingers} if len(on_fingers) <= _MOST_LANDMARKS else {p_k}
        return sorted(wanted - set(loss.missing))

    def best_so_far(self) -> str:
        if isinstance(end := self.previous, ev.Finished) and self._is_wrong(end):
            return f"Wrong answer: {'none' if end.value is None else in_brief(end.value)}"
        return super().best_so_far()

    def _is_wrong(self, end: ev.Finished) -> bool:
        """Whether the run was seen to lose a cycle that beats its answer."""
        return self._loss is not None and (end.value is None or end.value > self._loss[1].length)

    def conclusion(self, event: ev.Finished) -> str:
        if self._loss is None:
            return super().conclusion(event)
        step, loss = self._loss
        if not self._is_wrong(event):
            outcome = "It lost a shortest cycle on the way, and made up for that by luck."
            return f"{super().conclusion(event)} {outcome}"
        answer = "no cycle" if event.value is None else in_brief(event.value)
        return (
            f"This run {self.flaw} answers {answer}, and that is wrong. At step {step} of the full "
            f"run, it lost a cycle of length {in_brief(loss.length)}. The default, cover=True, "
            "finds it."
        )


_BENEATH = ev.InnerCycleFound | ev.FingerFound | ev.PathLifted


def _winding(ring: Floats, point: Floats) -> int:
    """How often a closed line goes anticlockwise round a point."""
    x, y = (ring - point).T
    return round(float(np.diff(np.unwrap(np.arctan2(y, x))).sum()) / (2 * np.pi))
