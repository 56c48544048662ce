"""The real algorithm, run on a path and a division of our choice."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from contextlib import nullcontext
from dataclasses import replace

import numpy as np

from .. import structures
from .._errors import InputError
from ..algorithms import CoverArgument, Run, Settings, Version, search_from_every_vertex
from ..algorithms.mnnw import (
    DenseIncision,
    DensePath,
    Observer,
    Setup,
    Zone,
    inner_reif,
    shortest_path_around,
    split_along,
)
from ..graph import LEFT, Embedding, Graph, Ints, Route
from ..parts import DivisionCore, PlaneCore, WalkCore
from ..structures import PlainSearches, darts_beneath, original_vertex
from ..trace import Hook
from ._cores import Sides

_VERSIONS = {"implicit": Version.NO_COVER, "cover": Version.PAPER, "repaired": Version.REPAIRED}
MODES = ("explicit", *_VERSIONS)
"""The kinds of incision, by the names that saved scenes have for them."""


def mode_of(cover: CoverArgument) -> str:
    return next(mode for mode, version in _VERSIONS.items() if version is Version.of(cover))


def shortest_cycle_in(plane: PlaneCore, known: Ints | None = None) -> WalkCore | None:
    """Not counting an arc and its reverse. The darts of a `known` cycle only shorten the search."""
    run = Run(plane.graph, plane.scale, Settings())
    if known is not None and len(known):
        run.best_weight = min(run.best_weight, plane.graph.weight_of(known) + 1)
    search_from_every_vertex(plane.graph, run)
    darts = run.best_cycle
    return plane.walk(darts) if len(darts) else None


class Conquest:
    """The algorithm's conquer step, along a shortest path of our choice. `mode` is in `MODES`."""

    def __init__(
        self,
        route: Route,
        division: DivisionCore,
        mode: str,
        hooks: Sequence[Hook] = (),
        searches: PlainSearches | None = None,
        left_out: Collection[int] = (),
    ) -> None:
        """With `searches`, the distances within pieces come from those, and not from MSSP.

        A single step does without the boundary vertices `left_out`, as if earlier splits had taken
        them.
        """
        self._left_out = {copy for vertex in left_out for copy in (vertex, ~vertex)}
        self._searching = nullcontext if searches is None else searches.in_use
        plane, self._on_path = division.plane, route.vertices.tolist()
        self._path = route.path
        self._boundary = frozenset(division.boundary)
        version = _VERSIONS.get(mode, Version.REPAIRED)
        run = Run(plane.graph, plane.scale, Settings("mnnw", hooks, version=version))
        rooted = _with_boundary_at(route.start, division.structure, plane.scale.too_long)
        self._setup = setup = Setup(rooted, run, small=0, root=self._on_path[0])
        if not np.array_equal(setup.tree.path(self._on_path[0], self._on_path[-1]), route.path):
            raise InputError("P is no shortest path, and the algorithm cuts along no other")
        stops = [vertex for vertex in self._on_path if vertex in setup.tree.is_boundary]
        P = DensePath(setup.pieces, setup.tree, stops, (route.start, route.end))
        with self._searching():
            self._cut = DenseIncision(P, setup.tree.is_boundary, version, mode == "explicit")
        self._observer = Observer(setup)

    @property
    def why_explicit(self) -> str:
        """The reason, if a piece was cut explicitly where one might not expect it."""
        through, opened = self._cut.path.subpaths.keys(), self._cut.opened.keys()
        last = self._setup.pieces.division.piece_of_edge[self._cut.path.corners[1] >> 1]
        if through & opened - {last}:
            return "P touches two holes of one piece, which is therefore cut explicitly."
        if any(number in through for number in self._cut.rebuilt):
            return "The part of a piece that has a hole beyond P is cut out, and has no fingers."
        pieces = self._setup.pieces.division.piece_of_edge[self._path >> 1]
        is_most = np.count_nonzero(pieces == last) * 2 > len(pieces) and last in opened
        return "Most of P is in the piece of t, which is always cut explicitly." if is_most else ""

    def run(self) -> None:
        with self._searching():
            inner_reif(self._setup, self._cut, self._on_path, self._observer)

    def cycle(self, i: int, bank: int) -> list[int]:
        with self._searching():
            return darts_beneath(shortest_path_around(self._whole(bank), i, self._observer))

    def step(self, i: int, k: int, bank: int = LEFT) -> tuple[list[int], Sides, list[int]]:
        """C_i, the split along it, and the best cycle through p_k that is left on its side."""
        whole, observer = self._whole(bank), self._observer
        with self._searching():
            path = shortest_path_around(whole, i, observer)
            if not path:
                return [], (frozenset(), frozenset()), []
            ddg_s, ddg_t = split_along(whole, i, path, observer)
            left = shortest_path_around(ddg_t if k > i else ddg_s, k, observer)
        sides = self._real(ddg_s.vertices), self._real(ddg_t.vertices)
        return darts_beneath(path), sides, darts_beneath(left)

    def _whole(self, bank: int) -> Zone:
        whole = Zone.whole(self._cut, self._on_path, bank)
        return replace(whole, vertices=whole.vertices - self._left_out) if self._left_out else whole

    def _real(self, copies: Iterable[int]) -> frozenset[int]:
        return self._boundary & {original_vertex(copy) for copy in copies}


def _with_boundary_at(
    corner: int, division: structures.Division, too_long: int
) -> structures.Division:
    """P must start at a boundary vertex, so add a dead end in s* as a piece of its own."""
    graph, old = division.graph, division.graph.embedding
    embedding = Embedding.sorted_by(
        np.append(old.tail, [old.tail[corner], old.vertex_count]),
        old.vertex_count + 1,
        np.append(2 * old.position, [2 * old.position[corner] - 1, 0]),
    )
    added = np.array([[too_long] * 2, [1, 1], [0, 0]], dtype=graph.lengths.dtype)
    return structures.Division(
        Graph(embedding, np.hstack([graph.lengths, added])),
        np.append(division.piece_of_edge, len(division.pieces)),
    )
