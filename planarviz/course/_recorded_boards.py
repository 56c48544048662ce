"""Which states of each board a page carries. One that has too many gets a tour instead."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from itertools import islice
from typing import Any

import networkx as nx
import numpy as np
from scipy.spatial.distance import cdist

from .._words import sub
from ..graph import Graph, Loops, boundary_of, greedy_loops, simple_cycle_within
from ..widgets import Message, RecordableBoard, Send
from ._cover import CoverBoard, GlueBoard, LabelBoard, LiftBoard
from ._crossings import FacesBoard, VertexBoard
from ._dense import EntryBoard, PairBoard, ReadingBoard
from ._pieces import DivisionBoard, PivotBoard
from ._separators import PathBoard, SeparatorBoard
from ._sides import SideBoard
from ._surfaces import DualCycleBoard, LoopsBoard, SurfaceBoard


def _picks(targets: Iterable[int]) -> list[Message]:
    return [{"pick": int(target)} for target in targets]


def _actions(*names: str) -> list[Message]:
    return [{"action": name} for name in names]


def _slides(values: int) -> list[Message]:
    return [{"slide": value} for value in range(values)]


class Sides(RecordableBoard, SideBoard):
    def position(self) -> Hashable:
        return self._side.tobytes()

    def moves(self) -> list[Message]:
        return _picks(self._choices) + _actions(*self._actions)


class Separators(RecordableBoard, SeparatorBoard):
    def position(self) -> Hashable:
        found = self._separator
        return found.tree.root, found.closing, found.structure.is_chord, self._remark

    def jumps(self) -> list[Message]:
        return _picks(range(len(self._plane.names)))

    def moves(self) -> list[Message]:
        tree = self._plane.embedding.edge_mask(self._separator.tree.darts)
        return _actions(*self._actions) + _picks(len(self._plane.names) + np.flatnonzero(~tree))

    def note(self) -> str:
        return "Here you can pick any root and any thin edge."


class Paths(RecordableBoard, PathBoard):
    def position(self) -> Hashable:
        return tuple(self._ends)

    def moves(self) -> list[Message]:
        return _picks(self._choices)


class Faces(RecordableBoard, FacesBoard):
    _MOST_TRIES = 5000

    def prepare(self) -> None:
        self._first = self._inside.copy()

    def position(self) -> Hashable:
        return self._inside.tobytes()

    def moves(self) -> list[Message]:
        changed = np.flatnonzero(self._inside != self._first)
        return _picks(changed if len(changed) == 1 else () if len(changed) else self._choices)

    def note(self) -> str:
        return "Here you can follow the tour, or change one face of its first cycle."

    def tour(self, send: Send) -> Iterator[str]:
        def shade(faces: frozenset[int]) -> None:
            send(*_picks(sorted(faces.symmetric_difference(np.flatnonzero(self._inside).tolist()))))

        yield "Follow the blue cycle round, and count where it crosses P in each direction."
        s, t = self._incision.s_face, self._incision.t_face
        others = [face for face in self._choices if face not in (s, t)]
        if faces := self._crossing(2, others, others):
            shade(faces)
            yield "This cycle holds neither s* nor t*. P goes in and out, so the crossings cancel."
        if s not in self._choices:
            return
        shade(frozenset({s}))
        yield "Now only s* is inside. P starts within the cycle, and has to get out once."
        if faces := self._crossing(3, [s], others):
            shade(faces)
            yield "We added a hook, which P enters and leaves. Two of the three crossings cancel."
            shade(faces - {s})
            yield "We took s* out again. One crossing went with it, and the other two still cancel."

    def _crossing(self, times: int, seeds: list[int], others: list[int]) -> frozenset[int]:
        """The fewest faces whose rim is a simple cycle that crosses P so often, if we find any."""
        plane, route = self._incision.plane, self._incision.route
        left, allowed = plane.embedding.left, set(others)
        waiting = [frozenset({seed}) for seed in seeds]
        seen = set(waiting)
        for faces in islice(waiting, self._MOST_TRIES):
            inside = np.isin(np.arange(len(self._inside)), list(faces))
            rim, *more = boundary_of(plane.embedding, inside)
            if not more and plane.walk(rim).is_simple and len(route.crossings(rim)) == times:
                return faces
            for neighbour in sorted(allowed.intersection(left[rim ^ 1].tolist())):
                if (larger := faces | {neighbour}) not in seen:
                    seen.add(larger)
                    waiting.append(larger)
        return frozenset()


class Vertices(RecordableBoard, VertexBoard):
    def position(self) -> Hashable:
        return self._is_open, self._bank, self._index, self._moving

    def moves(self) -> list[Message]:
        return _actions(*self._actions) + _picks(self._choices)


class Divisions(RecordableBoard, DivisionBoard):
    _MOST_PIECES = 20

    def position(self) -> Hashable:
        return self._r, self._piece

    def jumps(self) -> list[Message]:
        return _slides(len(self._sizes))

    def moves(self) -> list[Message]:
        are_few = len(self._division.structure.pieces) <= self._MOST_PIECES
        return _picks(self._choices if are_few else ())

    def note(self) -> str:
        return f"Here every r works, and you can pick among up to {self._MOST_PIECES} pieces."


class Pivots(RecordableBoard, PivotBoard):
    def position(self) -> Hashable:
        return self._done

    def jumps(self) -> list[Message]:
        return _slides(len(self._pivots) + 1)

    def moves(self) -> list[Message]:
        return _actions(*self._actions)


class Entries(RecordableBoard, EntryBoard):
    def position(self) -> Hashable:
        return self._cell

    def jumps(self) -> list[Message]:
        return _picks(self._choices)


class Pairs(RecordableBoard, PairBoard):
    """A large block has too many pairs, so we keep every other row and column."""

    def prepare(self) -> None:
        self._is_thinned = len(self._framed) > 16
        kept = slice(1, None, 2) if self._is_thinned else slice(None)
        self._kept = self._rows[kept], self._columns[kept]

    def position(self) -> Hashable:
        return tuple(self._picked)

    def moves(self) -> list[Message]:
        rows, columns = self._kept
        return _picks(self._offered.index((i, j)) for i in rows for j in columns)

    def note(self) -> str:
        if not self._is_thinned:
            return ""
        rows, columns = (", ".join(map(str, numbers)) for numbers in self._kept)
        return f"Here you can pick in the rows {rows} and the columns {columns}."


class Readings(RecordableBoard, ReadingBoard):
    def position(self) -> Hashable:
        return self._source

    def jumps(self) -> list[Message]:
        return _picks(self._choices)


class TwoRoutes(RecordableBoard, CoverBoard):
    """A live board never runs out of routes for the paths A. A recorded one has to."""

    def _reroute(self) -> None:
        self._reroutes %= 2
        super()._reroute()

    def note(self) -> str:
        return "Here Reroute takes turns between two routes."


class Gluings(TwoRoutes, GlueBoard):
    def position(self) -> Hashable:
        return self._cover.bits, self._stage, self._reroutes

    def moves(self) -> list[Message]:
        return _slides(3) + _actions(*self._actions) + _picks(self._choices)


class Labels(TwoRoutes, LabelBoard):
    def position(self) -> Hashable:
        return self._target, self._label, self._reroutes

    def moves(self) -> list[Message]:
        return _actions(*self._actions) + _slides(len(self._cover.labels)) + _picks(self._choices)


class Lifts(RecordableBoard, LiftBoard):
    def prepare(self) -> None:
        self._first = self.position()
        self._first_legs = list(self._legs)

    def position(self) -> Hashable:
        return tuple(tuple(leg) for leg in self._legs if leg), self._reroutes

    def moves(self) -> list[Message]:
        if self.position() == self._first:
            return _picks(self._choices)
        is_one_click_on = self._legs[:-1] == self._first_legs and not self._reroutes
        return _actions("Undo") if is_one_click_on else []

    def note(self) -> str:
        return "Here you can follow the tour, or carry its first walk on by one click."

    def tour(self, send: Send) -> Iterator[str]:
        yield "Follow the blue walk. Wherever it crosses a path A, its lift changes copy."
        if not (holes := self._cover.hole_numbers):
            return
        first, last = sub("h", holes[0]), sub("h", holes[-1])
        send(*_actions("Clear"), *self._lap(holes[0]))
        yield f"We went once round {first} and back. The lift ends in copy {self._label()}."
        send(*self._lap(holes[0]))
        yield f"A second lap round {first} flips the same bit again. The label is {self._label()}."
        if len(holes) > 1:
            send(*_actions("Clear"), *self._lap(holes[0]), *self._lap(holes[-1]))
            yield f"Once round {first} and once round {last} flips a bit for each: {self._label()}."
        send(*_actions("Reroute"))
        yield f"We rerouted the seams. The walk is closed, so its label is still {self._label()}."

    def _label(self) -> str:
        return self._cover.label_of(dart for leg in self._legs for dart in leg)

    def _lap(self, hole: int) -> list[Message]:
        """The clicks that lead from the start to a hole, round it, and back by the same way."""
        embedding = self._cover.piece.embedding
        rim = embedding.tail[embedding.boundary(self._cover.holes.inner[hole - 1])].tolist()
        ways = nx.shortest_path(self._steps, self._start)
        there = min((ways[vertex] for vertex in rim), key=len)
        at = rim.index(there[-1])
        return _picks([*there[1:], *rim[at + 1 :], *rim[:at], *reversed(there)])


class Surfaces(RecordableBoard, SurfaceBoard):
    def position(self) -> Hashable:
        return None


class Roots(RecordableBoard, LoopsBoard):
    """Each root takes a disc of its own, so of many we keep a few that are far apart."""

    _MOST_ROOTS = 20

    def prepare(self) -> None:
        places = self._view.places
        self._is_thinned = len(places) > self._MOST_ROOTS
        if self._is_thinned:
            roots = [self._root]
            while len(roots) < self._MOST_ROOTS:
                roots.append(int(cdist(places, places[roots]).min(axis=1).argmax()))
            self._choices = sorted(set(roots))

    def _marks(self, loops: Loops) -> list[Any]:
        marks = super()._marks(loops)
        if self._is_thinned:
            marks.append(self._view.vertices("recorded-root", np.array(self._choices)))
        return marks

    def note(self) -> str:
        if not self._is_thinned:
            return ""
        return (
            f"Here you can pick the {len(self._choices)} green vertices, and in the notebook any."
        )

    def position(self) -> Hashable:
        return self._root

    def jumps(self) -> list[Message]:
        return _picks(self._choices)


class DualCycles(RecordableBoard, DualCycleBoard):
    _hint = "Step through the tour, beneath the pictures."

    def position(self) -> Hashable:
        return self._side.tobytes(), self._darts.tobytes()

    def note(self) -> str:
        return "To choose a side of your own, use the notebook."

    def tour(self, send: Send) -> Iterator[str]:
        embedding = self._faced.embedding
        if embedding.genus:
            yield "Start on one side of the green dual cycle, and find a way round to the other."
            send(*_actions(self._actions[0]))
            yield "This dual cycle goes round the surface in another way. It is no cut either."
        ring = self._ring()
        send(*_actions("Clear"), *_picks(ring[:1]))
        yield "We put one vertex on the amber side. Its cut is one dual cycle, as in the plane."
        if len(ring) > 1:
            send(*_picks(ring[1:-1]))
            yield f"We took {len(ring) - 1} in a line. The dual cycle still gets through the gap."
            send(*_picks(ring[-1:]))
            yield "One more closes the ring. The cut falls apart, into a dual cycle on each side."

    def _ring(self) -> list[int]:
        """The vertices of a short cycle round a handle, or any one if there is no handle."""
        embedding = self._faced.embedding
        graph = Graph.weighted(embedding, np.ones_like(embedding.tail))
        for walk in greedy_loops(graph, embedding.vertex_count // 3).walks:
            return list(embedding.tail[simple_cycle_within(embedding, walk)].tolist())
        return [0]


RECORDABLE: dict[type, type[RecordableBoard]] = {
    SideBoard: Sides,
    SeparatorBoard: Separators,
    PathBoard: Paths,
    FacesBoard: Faces,
    VertexBoard: Vertices,
    DivisionBoard: Divisions,
    PivotBoard: Pivots,
    EntryBoard: Entries,
    PairBoard: Pairs,
    ReadingBoard: Readings,
    GlueBoard: Gluings,
    LabelBoard: Labels,
    LiftBoard: Lifts,
    SurfaceBoard: Surfaces,
    LoopsBoard: Roots,
    DualCycleBoard: DualCycles,
}
