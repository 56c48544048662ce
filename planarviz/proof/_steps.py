"""Configurations that the algorithm itself produces."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from .._errors import InputError
from ..algorithms import CoverArgument, Run, Settings, Version, search_from_every_vertex
from ..algorithms.mnnw import DenseIncision, InnerReif, Setup, Zone, divide, inner_reif
from ..graph import LEFT, Embedding, Graph, Route, ints
from ..parts import Division, Incision, PlaneGraph, Walk, takes
from ..structures import _division as core, darts_beneath, original_vertex
from ..trace import _events as ev
from ._configuration import Configuration, Sides

_VERSIONS = {"implicit": Version.NO_COVER, "cover": Version.PAPER, "repaired": Version.REPAIRED}
MODES = ("explicit", *_VERSIONS)
"""The kinds of incision, by the names that saved scenes have for them."""


def mode_of(cover: CoverArgument) -> str:
    return next(mode for mode, version in _VERSIONS.items() if version is Version.of(cover))


def shortest_cycle_in(plane: PlaneGraph) -> Walk | None:
    """By exact length, and not counting an arc and its reverse."""
    run = Run(plane._graph, plane._scale, Settings())
    search_from_every_vertex(plane._graph, run)
    darts = run.best_cycle
    return Walk(plane, int(plane._embedding.tail[darts[0]]), darts) if len(darts) else None


@takes(Division, "division")
def inner_steps(
    division: Division, incision: Incision | None = None, *, cover: CoverArgument = True
) -> list[Configuration]:
    """Run the paper's algorithm on a division, and return each step of its inner recursion.

    An `incision` along a shortest path takes the place of the algorithm's separators. In each step,
    C is the graph's shortest cycle, and the `sides` are those of the run. `cover` is as for
    `shortest_cycle`.
    """
    plane, events, version = division._plane, list[ev.Event](), Version.of(cover)
    if incision is not None:
        if not isinstance(incision, Incision) or incision._plane is not plane:
            raise InputError("expected an incision of this same graph, such as parts.incise makes")
        Conquest(incision._route, division, mode_of(cover), [events.append]).run()
    elif len(division._core.boundary):
        run = Run(plane._graph, plane._scale, Settings("mnnw", [events.append], version=version))
        setup = Setup(division._core, run, small=0)
        divide(setup, setup.tree.whole, bootstrap=lambda *_: None)
    return _configurations(events, division)


def _configurations(events: list[ev.Event], division: Division) -> list[Configuration]:
    plane, steps = division._plane, list[Configuration]()
    best = shortest_cycle_in(plane)
    for event in events:
        if isinstance(event, ev.DenseIncised):
            start, end = event.corners
            incision = Incision(plane, Route(plane._embedding, start, ints(event.path), end))
            candidates = event.vertices
        elif isinstance(event, ev.InnerEntered):
            call = event
        elif isinstance(event, ev.InnerCycleFound):
            walk = Walk(plane, candidates[event.index], ints(event.walk))
            steps.append(step := Configuration(plane, incision, best, walk, division))
            step._zone = step._boundary.intersection(call.boundary)
            step._untried = [step._index[v] for v in candidates[call.first : call.last + 1]]
        elif isinstance(event, ev.InnerSplit):
            step._real_sides = step._zone & {*event.s_boundary}, step._zone & {*event.t_boundary}
    return steps


class Conquest:
    """The algorithm's conquer step, along a shortest path of our choice. `mode` is in `MODES`."""

    def __init__(
        self, route: Route, division: Division, mode: str, hooks: Sequence[ev.Hook] = ()
    ) -> None:
        plane, self._on_path = division._plane, route.vertices.tolist()
        self._path = route.path
        self._boundary = frozenset(division._core.boundary.tolist())
        version = _VERSIONS.get(mode, Version.REPAIRED)
        run = Run(plane._graph, plane._scale, Settings("mnnw", hooks, version=version))
        rooted = _with_boundary_at(route.start, division._core, plane._scale.too_long)
        self._setup = setup = Setup(rooted, run, small=0, root=self._on_path[0])
        if not np.array_equal(setup.tree.path(self._on_path[0], self._on_path[-1]), route.path):
            raise InputError("P is no shortest path, and the algorithm cuts along no other")
        stops = [vertex for vertex in self._on_path if vertex in setup.tree.is_boundary]
        self._cut = DenseIncision(
            setup.pieces,
            setup.tree,
            stops,
            (route.start, route.end),
            setup.tree.is_boundary,
            version,
            explicit=mode == "explicit",
        )
        self._zone = Zone.whole(self._cut, self._on_path)

    @property
    def why_explicit(self) -> str:
        """The reason, if a piece was cut explicitly where one might not expect it."""
        through, opened = self._cut.chords.keys(), self._cut.opened.keys()
        last = self._setup.pieces.division.piece_of_edge[self._cut.corners[1] >> 1]
        if through & opened - {last}:
            return "P touches two holes of one piece, which is therefore cut explicitly."
        if any(number in through for number in self._cut.rebuilt):
            return "The part of a piece that has a hole beyond P is cut out, and has no fingers."
        pieces = self._setup.pieces.division.piece_of_edge[self._path >> 1]
        is_most = np.count_nonzero(pieces == last) * 2 > len(pieces) and last in opened
        return "Most of P is in the piece of t, which is always cut explicitly." * bool(is_most)

    def run(self) -> None:
        inner_reif(self._setup, self._cut, self._on_path)

    def cycle(self, i: int, bank: int) -> list[int]:
        path, _ = self._reif(bank).search(self._zone, self._on_path[i])
        return darts_beneath(path)

    def step(self, i: int, k: int) -> tuple[list[int], Sides, list[int]]:
        """C_i, the split along it, and the best cycle through p_k that is left on its side."""
        reif = self._reif(LEFT)
        path, _ = reif.search(self._zone, self._on_path[i])
        halves = reif.split(self._zone, i, path)
        left, _ = reif.search(halves[k > i], self._on_path[k])
        s_side, t_side = (self._real(half.vertices) for half in halves)
        return darts_beneath(path), (s_side, t_side), darts_beneath(left)

    def _reif(self, bank: int) -> InnerReif:
        return InnerReif(self._setup, self._cut, self._on_path, bank)

    def _real(self, copies: Iterable[int]) -> frozenset[int]:
        return self._boundary & {original_vertex(copy) for copy in copies}


def _with_boundary_at(corner: int, division: core.Division, too_long: int) -> core.Division:
    """P must start at a boundary vertex, so add a dead end in s* as a piece of its own."""
    graph, old = division.graph, division.graph.embedding
    embedding = Embedding.sorted_by(
        np.append(old.tail, [old.tail[corner], old.vertex_count]),
        old.vertex_count + 1,
        np.append(2 * old.position, [2 * old.position[corner] - 1, 0]),
    )
    added = np.array([[too_long] * 2, [1, 1], [0, 0]], dtype=graph.lengths.dtype)
    return core.Division(
        Graph(embedding, np.hstack([graph.lengths, added])),
        np.append(division.piece_of_edge, len(division.pieces)),
    )
