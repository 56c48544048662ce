"""All that goes on beside the algorithm: counters, checks, events and progress."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property

import numpy as np

from ... import trace as ev
from ...graph import Graph, Ints, ints, unsigned
from ...structures import Path, darts_beneath, ddg_edges_in, original_vertex
from .._audience import UNTOLD, Told, first_darts, told_spans, told_vertex
from .._checks import dense_distances, plane_and_connected
from .._version import Version
from . import _checks as check
from ._fingers import Beneath
from ._incision import DenseIncision
from ._separators import DenseSeparator, Subproblem
from ._setup import Setup
from ._telling import subpiece_fields, tell_fingers
from ._watch import Watch, separator_keeps_cycle, shortest_cycle
from ._zone import Zone

_SHARES = {"": 0.7, "A": 0.5, "B": 1}
"""How much of the remaining progress goes to the whole recursion, and to each side within it."""


class Observer:
    """Each step of the algorithm makes one call here. Nothing here changes what it does next.

    A method counts the step, checks it if the run validates, and tells it if a hook listens. Only
    the checks and the events ever spell out the graph beneath a subproblem.
    """

    def __init__(self, setup: Setup) -> None:
        self.setup, self._run, self._graph = setup, setup.run, setup.graph
        self._follows_cycle = setup.run.validates and setup.run.version is not Version.NO_COVER
        self._watch: Watch | None = None
        self._beneath: Beneath | None = None

    @cached_property
    def shortest(self) -> Ints:
        """The answer, from a slow search, so that the checks can see whether it gets lost."""
        return shortest_cycle(self._graph, self.setup.pieces.dense.keys.packing.packed)

    # The whole algorithm

    @contextmanager
    def recursion(self) -> Iterator[None]:
        run, dense, paths = self._run, self.setup.pieces.dense, self.setup.tree.paths
        run.count(mssp_pivots=dense.pivots, ddg_entries=dense.entries, darts_scanned=paths.scanned)
        run.check(dense_distances, dense)
        if run.listening:
            run.tell(
                ev.Prepared,
                boundaries=tuple(tuple(self._vertices(p.vertices).tolist()) for p in dense.pieces),
                entries=dense.entries,
                pivots=dense.pivots,
                root=told_vertex(self._graph, paths.root),
                darts=self._graph.original_darts(paths.darts),
                cover=run.version is not Version.NO_COVER,
                repaired=run.version is Version.REPAIRED,
            )
        yield
        run.count(mssp_pivots=self.setup.pieces.cover_work)

    def small_subproblem(self, graph: Graph) -> Told:
        run = self._run
        run.count(base_cases=1)
        run.check(plane_and_connected, graph.embedding, "a small subproblem")
        if not run.listening:
            return UNTOLD
        return run.tell(ev.Bootstrapped, what="small", parts=1, edges=graph.original_edges())

    def pieces_remain(self) -> Told:
        if not self._run.listening:
            return UNTOLD
        edges = [piece.graph.original_edges() for piece in self.setup.division.pieces]
        return self._run.tell(
            ev.Bootstrapped, what="piece", parts=len(edges), edges=np.concatenate(edges)
        )

    @contextmanager
    def piece(self, number: int) -> Iterator[None]:
        """Each of the pieces gets an equal share of the progress."""
        pieces = self.setup.division.pieces
        share = 1 / (len(pieces) - number)
        with self._run.progress.part(share), self.part(pieces[number].graph, number):
            yield

    def part(self, graph: Graph, number: int = 0) -> Told:
        """One that is bootstrapped. If it is a tree, there is nothing to see."""
        run = self._run
        if not run.listening:
            return UNTOLD
        if not run.tells_bootstrap or graph.embedding.edge_count < graph.embedding.vertex_count:
            return run.unheard()
        return run.tell(
            ev.BootstrapEntered,
            level=run.level,
            part=number,
            edges=graph.original_edges(),
            vertices=graph.original_vertices(np.arange(graph.embedding.vertex_count)),
        )

    # The dividing step

    @contextmanager
    def subproblem(self, subproblem: Subproblem, name: str) -> Iterator[None]:
        run, told = self._run, UNTOLD
        if run.listening:
            told = run.tell(
                ev.DenseSubproblemEntered,
                side=name,
                edges=self._graph.original_darts(2 * self.setup.tree.edges_of(subproblem)) >> 1,
                boundary=self._vertex_set(subproblem.boundary),
                size=len(subproblem.own),
            )
        with run.progress.part(_SHARES[name]), told:
            yield

    def separator(
        self, subproblem: Subproblem, separator: DenseSeparator, sides: list[Subproblem]
    ) -> None:
        run, graph, tree = self._run, self._graph, self.setup.tree
        is_chord = separator.closing >= tree.embedding.dart_count
        run.count(separators=1, chords=is_chord)
        run.check(check.separator_split, tree, subproblem, separator, sides)
        if run.listening:
            ends = tree.triangulation.corner[[separator.closing, separator.closing ^ 1]]
            run.tell(
                ev.DenseSeparatorFound,
                start=told_vertex(graph, separator.fork),
                path=graph.original_darts(tree.path(separator.fork, separator.u)),
                other_path=graph.original_darts(tree.path(separator.fork, separator.v)),
                closing=() if is_chord else graph.original_darts(ends[:1]),
                chord=first_darts(graph, ends) if is_chord else (),
                sizes=tuple(len(side.own) for side in sides),
            )

    def conquered(self, subproblem: Subproblem, sides: list[Subproblem]) -> None:
        if self._follows_cycle:
            separator_keeps_cycle(self.setup, self.shortest, subproblem, sides)
        if self._run.listening:
            a, b = (self._vertex_set(side.boundary) for side in sides)
            self._run.tell(ev.DenseSplit, a_boundary=a, b_boundary=b)

    # The conquering step

    def nothing_crosses(self) -> None:
        self._run.tell(ev.IncisionSkipped)

    @contextmanager
    def incision(self, incision: DenseIncision, candidates: list[int]) -> Iterator[None]:
        run, path, told = self._run, incision.path, UNTOLD
        rebuilt = sum(map(len, incision.rebuilt.values()))
        run.check(check.incision, incision)
        if run.listening:
            told = run.tell(
                ev.DenseIncised,
                vertices=self._vertices(candidates),
                path=self._graph.original_darts(path.darts()),
                stops=self._vertices(path.stops),
                corners=first_darts(self._graph, ints(path.corners)),
                implicit=len(incision.implicit),
                explicit=len(incision.opened),
                covered=sum(bool(subpiece.foreign) for subpiece in incision.subpieces.values()),
                rebuilt=rebuilt,
                **subpiece_fields(self._graph, self._beneath_of(incision)),
            )
        with told:
            yield

        # Tables are filled as the searches ask for them, so their cost is only known now.
        run.count(
            incisions=1,
            active_vertices=len(candidates),
            implicit_incisions=len(incision.implicit),
            explicit_incisions=len(incision.opened) + len(incision.rebuilt),
            rebuilt_subpieces=rebuilt,
        )
        for table in incision.measured_again:
            run.count(mssp_pivots=table.work, ddg_entries=table.entries)
        for clique, subpiece in incision.subpieces.items():
            queries = subpiece.labels_asked.total()
            run.count(cover_queries=queries, labelled_queries=queries - subpiece.labels_asked[0])
            run.count(skeleton_steps=len(subpiece.vertex))
            for block in clique.table.blocks if subpiece.foreign else ():
                run.count(cover_blocks=1, dense_blocks=not block.is_monge)

    # The inner recursion

    def direction(self, whole: Zone) -> None:
        run = self._run
        if self._follows_cycle or (run.listening and run.version is not Version.REPAIRED):
            self._watch = Watch(self.setup, self.shortest, whole, raises=self._follows_cycle)

    def zone(self, zone: Zone) -> Told:
        if not self._run.listening:
            return UNTOLD
        return self._run.tell(
            ev.InnerEntered,
            from_bank=zone.from_bank,
            first=zone.indices[0],
            middle=zone.middle,
            last=zone.indices[-1],
            boundary=self._vertex_set(zone.vertices),
        )

    def searched(self, zone: Zone, i: int, path: Path, attached: int, entries_read: int) -> None:
        run = self._run
        if zone.is_tiny:
            run.count(attached_edges=attached, tiny_subproblems=1)
        else:
            run.count(attached_edges=attached, fr_dijkstra_runs=1, ddg_entries_read=entries_read)
        if path and run.validates:
            check.property_one(self.setup, self._beneath_of(zone.incision), path)
        if path and run.listening:
            walk = self._graph.original_darts(ints(darts_beneath(path)))
            stops = [path[0].tail, *(ddg_edge.head for ddg_edge in ddg_edges_in(path))]
            run.tell(
                ev.InnerCycleFound,
                index=i,
                walk=walk,
                length=run.length_of(walk),
                stops=self._vertices(stops),
                entries_read=entries_read,
                spans=told_spans(self._graph, path),
            )
            tell_fingers(run, self._graph, self._beneath_of(zone.incision), i, path)
        if self._watch:
            self._watch.searched(i, path)

    def split(self, zone: Zone, i: int, path: Path, sides: tuple[Zone, Zone], faces: int) -> None:
        run = self._run
        run.count(skeleton_steps=faces + len(path))
        run.check(check.implicit_split, zone, path, sides)
        if run.listening:
            s, t = (self._vertex_set(side.vertices) for side in sides)
            run.tell(ev.InnerSplit, s_boundary=s, t_boundary=t)

    def contracted(
        self, zone: Zone, path: Path, sides: tuple[Zone, Zone], parts: list[Zone]
    ) -> None:
        """`parts` are the `sides` that still have a vertex to try, after their contraction."""
        before = sum(len(side.vertices) for side in sides if side.indices)
        self._run.count(merged_vertices=before - sum(len(part.vertices) for part in parts))
        if self._watch:
            self._watch.split(zone, parts, path)

    def _beneath_of(self, incision: DenseIncision) -> Beneath:
        if self._beneath is None or self._beneath.incision is not incision:
            self._beneath = Beneath(incision)
        return self._beneath

    def _vertices(self, copies: Iterable[int]) -> Ints:
        return self._graph.original_vertices(unsigned(ints(list(copies))))

    def _vertex_set(self, copies: Iterable[int]) -> Ints:
        return self._vertices(sorted(set(map(original_vertex, copies))))
