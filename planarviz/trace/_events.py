"""What the algorithms tell their hooks. The package's docstring says how events name things."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, ClassVar, Union, get_args, get_origin, get_type_hints

from .._numbers import Number
from ._snapshot import Snapshot

__all__ = [
    "BaseCaseSolved",
    "Bootstrapped",
    "ClosedSideFound",
    "CoarseEntered",
    "CoarseSplit",
    "CrossingsBounded",
    "CycleFound",
    "DenseCycleFound",
    "DenseGraphBuilt",
    "DenseIncised",
    "DenseSeparatorFound",
    "DenseSplit",
    "DenseSubproblemEntered",
    "DualBuilt",
    "Event",
    "Finished",
    "FlowAugmented",
    "FlowStarted",
    "Hook",
    "Improved",
    "Incised",
    "IncisionSkipped",
    "InnerCycleFound",
    "InnerEntered",
    "InnerSplit",
    "LoopsFound",
    "Merged",
    "PiecesMade",
    "PlanarizingSetFound",
    "Prepared",
    "Pruned",
    "Refining",
    "ReifEntered",
    "ReifSplit",
    "RemainderSolved",
    "SearchStarted",
    "SeparatingCycleFound",
    "SeparatorFound",
    "ShortCyclesCompared",
    "SourceSearched",
    "Split",
    "Started",
    "SubproblemEntered",
    "SurfaceCycleFound",
    "TreeGrown",
]

# A field's annotation says what its numbers name, so that a trace can be checked against its graph.
Ids = tuple[int, ...]
Darts = Annotated[Ids, "dart"]
Edges = Annotated[Ids, "edge"]
Vertex = Annotated[int, "vertex"]
Vertices = Annotated[Ids, "vertex"]
InputVertices = Annotated[Ids, "input vertex"]

EVENT_TYPES: dict[str, type[Event]] = {}


@dataclass(frozen=True, kw_only=True)
class Event:
    """One step of a run. Every event is a frozen dataclass that derives from this one.

    Attributes
    ----------
    kind : str
        The name of this type of event, such as ``"separator_found"``.
    line : str
        The name of the line of pseudocode that it carries out.
    step : int
        Its number in the run, from 0.
    parent : int or None
        The step that opened the call in which it happened. None for the first event.
    """

    kind: ClassVar[str] = "event"
    line: ClassVar[str] = ""

    step: int
    parent: int | None

    def __init_subclass__(cls) -> None:
        """A user's class that has no kind gets one from its name, apart from all of ours."""
        if "kind" not in vars(cls) and (cls.kind == Event.kind or cls.kind.startswith("user_")):
            cls.kind = "user_" + re.sub("(?<=[a-z0-9])(?=[A-Z])", "_", cls.__name__).lower()
            EVENT_TYPES[cls.kind] = cls  # in a notebook, it may replace an earlier attempt
        EVENT_TYPES.setdefault(cls.kind, cls)


Hook = Callable[[Event], object]
"""Any callable that takes an `Event`. A solver calls it with each event, and ignores its result."""


def flattened(ids: tuple[Any, ...]) -> Ids:
    if ids and isinstance(ids[0], tuple):
        return tuple(i for group in ids for i in group)
    return ids


def things_named(event: Event) -> Iterator[tuple[str, str, Ids]]:
    """Each field that names parts of the graph, with the kind of part and their numbers."""
    ours: type = next(base for base in type(event).__mro__ if base.__module__ == __name__)
    for name, thing in _naming_fields(ours):
        if (value := getattr(event, name)) is not None:
            yield name, thing, flattened(value) if isinstance(value, tuple) else (value,)


@cache
def _naming_fields(kind: type) -> list[tuple[str, str]]:
    found = []
    for name, hint in get_type_hints(kind, include_extras=True).items():
        hint = get_args(hint)[0] if get_origin(hint) in (tuple, Union) else hint
        if get_origin(hint) is Annotated:
            found.append((name, get_args(hint)[1]))
    return found


@dataclass(frozen=True, kw_only=True)
class Started(Event):
    """The first event, and the call in which all others happen.

    Attributes
    ----------
    problem : str
        ``"cut"``, ``"st-cut"`` or ``"cycle"``.
    method : str
        The method that was asked for.
    graph : Snapshot
        The input, with the numbering that all later events use.
    """

    kind = "started"
    line = "start"
    problem: str
    method: str
    graph: Snapshot


@dataclass(frozen=True, kw_only=True)
class DualBuilt(Event):
    """The cut problem became a cycle problem on the dual.

    Attributes
    ----------
    vertices : int
        How many vertices the dual has: one for each face.
    missing : tuple of int
        The darts without an arc, which get length 0.
    """

    kind = "dual_built"
    line = "dual"
    vertices: int
    missing: Darts


@dataclass(frozen=True, kw_only=True)
class ClosedSideFound(Event):
    """The graph is not strongly connected: no arc leaves the input vertices in ``side``.

    Attributes
    ----------
    side : tuple of int
        The input vertices that no arc leaves.
    components : int
        How many strong components the graph has.
    """

    kind = "closed_side_found"
    line = "connectivity"
    side: InputVertices
    components: int


@dataclass(frozen=True, kw_only=True)
class ShortCyclesCompared(Event):
    """Loops and pairs of opposite arcs were compared, since the search does not count them.

    Attributes
    ----------
    loops : int
        How many self-loops there are.
    pairs : int
        How many pairs of opposite arcs.
    """

    kind = "short_cycles_compared"
    line = "short-cycles"
    loops: int
    pairs: int


@dataclass(frozen=True, kw_only=True)
class SearchStarted(Event):
    """Opens a call: a pruned search from every vertex.

    Attributes
    ----------
    vertices : int
        How many vertices will have a turn.
    """

    kind = "search_started"
    line = "search"
    vertices: int


@dataclass(frozen=True, kw_only=True)
class SourceSearched(Event):
    """The search from one vertex ended.

    Attributes
    ----------
    source : int
        The vertex at which it started.
    darts : tuple of int
        The darts by which it reached vertices, in that order.
    """

    kind = "source_searched"
    line = "search-source"
    source: Vertex
    darts: Darts


@dataclass(frozen=True, kw_only=True)
class Pruned(Event):
    """``"auto"`` dropped what cannot be on a better cycle, after a round of searches.

    Attributes
    ----------
    edges : tuple of int
        The edges that remain.
    """

    kind = "pruned"
    line = "prune"
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class SubproblemEntered(Event):
    """Opens a call of the separator recursion.

    Attributes
    ----------
    side : str
        ``"A"`` or ``"B"`` of the caller's separator, or ``""`` at the top.
    edges : tuple of int
        The edges of the subproblem.
    vertices : int
        How many vertices it has.
    faces : int
        How many faces it has.
    """

    kind = "subproblem_entered"
    line = "divide"
    side: str
    edges: Edges
    vertices: int
    faces: int


@dataclass(frozen=True, kw_only=True)
class Merged(Event):
    """Dead ends were dropped, and vertices of degree 2 merged away.

    Attributes
    ----------
    removed : tuple of int
        The vertices that are gone.
    kept : tuple of int
        The vertices that remain.
    edges : tuple of int
        The edges that remain.
    """

    kind = "merged"
    line = "merge"
    removed: Vertices
    kept: Vertices
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class BaseCaseSolved(Event):
    """A subproblem went to the pruned search.

    Attributes
    ----------
    vertices : int
        How many vertices it has.
    small : int
        The solver's argument. If ``vertices`` is not below it, no separator made progress.
    """

    kind = "base_case_solved"
    line = "base-case"
    vertices: int
    small: int


@dataclass(frozen=True, kw_only=True)
class TreeGrown(Event):
    """A shortest-path tree was grown.

    Attributes
    ----------
    root : int
        The vertex from which it grew.
    darts : tuple of int
        Its darts, in the order of their distance from the root.
    """

    kind = "tree_grown"
    line = "tree"
    root: Vertex
    darts: Darts


@dataclass(frozen=True, kw_only=True)
class SeparatorFound(Event):
    """Two tree paths from ``start``, and an edge between their ends, divide the faces evenly.

    Attributes
    ----------
    start : int
        The vertex o, at which the two paths part.
    path : tuple of int
        The darts of P.
    other_path : tuple of int
        The darts of P′.
    closing : tuple of int
        The darts from the end of P to the end of P′. Empty for a chord.
    chord : tuple of int
        The two corners that an added closing edge joins. Empty if the edge is real.
    faces : tuple of int
        How many whole faces lie on side A, and on side B.
    """

    kind = "separator_found"
    line = "separator"
    start: Vertex
    path: Darts
    other_path: Darts
    closing: Darts
    chord: Darts
    faces: Ids


@dataclass(frozen=True, kw_only=True)
class IncisionSkipped(Event):
    """``s*`` and ``t*`` are one face, so no cycle can cross the separator."""

    kind = "incision_skipped"
    line = "incise"


@dataclass(frozen=True, kw_only=True)
class Incised(Event):
    """Opens a call: the graph was cut open along ``path``, to find the cycles that cross it.

    Attributes
    ----------
    vertices : tuple of int
        p_0, p_1, ...: the vertices of the path that were not merged away.
    path : tuple of int
        The darts of P.
    corners : tuple of int
        Where the incision leaves ``s*``, and where it enters ``t*``.
    left : tuple of int
        The darts that leave the path on its left.
    right : tuple of int
        The darts that leave it on its right.
    """

    kind = "incised"
    line = "incise"
    vertices: Vertices
    path: Darts
    corners: Darts
    left: Darts
    right: Darts


@dataclass(frozen=True, kw_only=True)
class CrossingsBounded(Event):
    """``"auto"`` bounded C_i for each i in ``tried``. Only the ``promising`` can beat the best.

    Attributes
    ----------
    tried : tuple of int
        Each i for which the length of C_i was bounded from below.
    promising : tuple of int
        Those of them that can still beat the best cycle.
    """

    kind = "crossings_bounded"
    line = "bound"
    tried: Ids
    promising: Ids


@dataclass(frozen=True, kw_only=True)
class ReifEntered(Event):
    """Opens a call of Reif's recursion, for p_first to p_last.

    Attributes
    ----------
    from_bank : int
        The bank on which the paths start: 0 is the left one, and 1 the right. They end on the
        other.
    first : int
        The index of the first vertex of P that the call covers.
    middle : int
        The index of the vertex that it tries.
    last : int
        The index of the last vertex that it covers.
    edges : tuple of int
        The edges that its search may use.
    """

    kind = "reif_entered"
    line = "reif"
    from_bank: int
    first: int
    middle: int
    last: int
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class CycleFound(Event):
    """C_index, the shortest closed walk that crosses the path once, at p_index.

    Attributes
    ----------
    index : int
        The i of C_i and p_i.
    walk : tuple of int
        Its darts, from one copy of p_i to the other.
    length : number
        Its length, which is infinite if it needs a missing arc.
    """

    kind = "cycle_found"
    line = "reif-path"
    index: int
    walk: Darts
    length: Number


@dataclass(frozen=True, kw_only=True)
class ReifSplit(Event):
    """The incised graph was split along the last C_i.

    Attributes
    ----------
    s_edges : tuple of int
        The edges on the side of ``s*``.
    t_edges : tuple of int
        Those on the side of ``t*``. Both sides keep the edges of C_i.
    """

    kind = "reif_split"
    line = "reif-split"
    s_edges: Edges
    t_edges: Edges


@dataclass(frozen=True, kw_only=True)
class FlowStarted(Event):
    """Opens a call: a maximum flow between two faces of the searched graph.

    Attributes
    ----------
    corners : tuple of int
        A corner of the face that the flow leaves, and one of the face that it reaches.
    """

    kind = "flow_started"
    line = "flow"
    corners: Darts


@dataclass(frozen=True, kw_only=True)
class FlowAugmented(Event):
    """The leftmost path with spare capacity was filled.

    Attributes
    ----------
    darts : tuple of int
        The darts of the shortest-path tree. They are full, and the path goes between them.
    path : tuple of int
        The darts that the path crosses, each from left to right.
    bottleneck : tuple of int
        The darts that have just filled up: one, or a chain of merged ones.
    value : number
        The value of the flow so far.
    """

    kind = "flow_augmented"
    line = "augment"
    darts: Darts
    path: Darts
    bottleneck: Darts
    value: Number


@dataclass(frozen=True, kw_only=True)
class SeparatingCycleFound(Event):
    """Full darts closed a cycle, which is a minimum cut between the two faces.

    Attributes
    ----------
    cycle : tuple of int
        Its darts, in order.
    length : number
        Its length, which equals the flow.
    pivots : int
        How many darts were swapped into the tree.
    """

    kind = "separating_cycle_found"
    line = "flow-cut"
    cycle: Darts
    length: Number
    pivots: int


@dataclass(frozen=True, kw_only=True)
class PiecesMade(Event):
    """A subproblem got an r-division.

    Attributes
    ----------
    r : int
        The most vertices that a piece may have.
    pieces : tuple of tuple of int
        The edges of each piece.
    boundary : tuple of int
        The vertices that lie in more than one piece.
    """

    kind = "pieces_made"
    line = "pieces"
    r: int
    pieces: tuple[Edges, ...]
    boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class DenseGraphBuilt(Event):
    """The pieces of the incised graph got their dense distance graphs.

    Attributes
    ----------
    boundary : tuple of int
        The boundary vertices. ``~v`` is the copy of v on the right bank.
    coarse : tuple of int
        Each i for which p_i is a boundary vertex.
    entries : int
        How many distances were stored: one for each DDG edge.
    pivots : int
        How many pivots MSSP made to find them.
    """

    kind = "dense_graph_built"
    line = "dense"
    boundary: Vertices
    coarse: Ids
    entries: int
    pivots: int


@dataclass(frozen=True, kw_only=True)
class CoarseEntered(Event):
    """Opens a call of coarse Reif, for the boundary vertices from p_first to p_last.

    Attributes
    ----------
    from_bank : int
        The bank on which the paths start: 0 is the left one, and 1 the right. They end on the
        other.
    first : int
        The index of the first vertex of P that the call covers.
    middle : int
        The index of the vertex that it tries.
    last : int
        The index of the last vertex that it covers.
    boundary : tuple of int
        The vertices that FR-Dijkstra may use.
    """

    kind = "coarse_entered"
    line = "coarse"
    from_bank: int
    first: int
    middle: int
    last: int
    boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class DenseCycleFound(CycleFound):
    """FR-Dijkstra found C_index.

    Attributes
    ----------
    stops : tuple of int
        The boundary vertices on it, in order.
    entries_read : int
        How many distances the search read.
    """

    kind = "dense_cycle_found"
    line = "coarse-path"
    stops: Vertices
    entries_read: int


@dataclass(frozen=True, kw_only=True)
class CoarseSplit(Event):
    """The boundary vertices were divided between the two sides of the last C_i.

    Attributes
    ----------
    s_boundary : tuple of int
        The boundary vertices that go to the side of ``s*``.
    t_boundary : tuple of int
        Those that go to the side of ``t*``.
    """

    kind = "coarse_split"
    line = "coarse-split"
    s_boundary: Vertices
    t_boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class Refining(Event):
    """Coarse Reif is over. Plain Reif follows, in each zone that has a vertex of P left.

    Attributes
    ----------
    zones : int
        How many zones still have a vertex of P to try.
    """

    kind = "refining"
    line = "refine"
    zones: int


@dataclass(frozen=True, kw_only=True)
class Split(Event):
    """A subproblem was split along its separator. Side A is on the left of P.

    Attributes
    ----------
    a_edges : tuple of int
        The edges of side A.
    b_edges : tuple of int
        The edges of side B. Both sides keep those of the separator.
    """

    kind = "split"
    line = "split"
    a_edges: Edges
    b_edges: Edges


@dataclass(frozen=True, kw_only=True)
class Prepared(Event):
    """The one dense distance graph and the one shortest-path tree were built.

    Attributes
    ----------
    boundaries : tuple of tuple of int
        The boundary vertices of each piece.
    entries : int
        How many distances were stored: one for each DDG edge.
    pivots : int
        How many pivots MSSP made to find them.
    root : int
        The root of the tree.
    darts : tuple of int
        The darts of the tree. Each comes after the one that leads to it.
    cover : bool
        False for ``cover=False``.
    repaired : bool
        True for ``cover=True``, and false for the two versions that can be wrong.
    """

    kind = "prepared"
    line = "prepare"
    boundaries: tuple[Vertices, ...]
    entries: int
    pivots: int
    root: Vertex
    darts: Darts
    cover: bool
    repaired: bool = False


@dataclass(frozen=True, kw_only=True)
class DenseSubproblemEntered(Event):
    """Opens a call of the separator recursion in the dense distance graph.

    Attributes
    ----------
    side : str
        ``"A"`` or ``"B"`` of the caller's separator, or ``""`` at the top.
    edges : tuple of int
        The edges beneath it, which the algorithm itself does not list.
    boundary : tuple of int
        Its boundary vertices.
    size : int
        How many of the boundary vertices count as its own.
    """

    kind = "dense_subproblem_entered"
    line = "divide"
    side: str
    edges: Edges
    boundary: Vertices
    size: int


@dataclass(frozen=True, kw_only=True)
class DenseSeparatorFound(Event):
    """Like `SeparatorFound`, but it divides the boundary vertices evenly.

    Attributes
    ----------
    start : int
        The vertex o, at which the two paths part.
    path : tuple of int
        The darts of P.
    other_path : tuple of int
        The darts of P′.
    closing : tuple of int
        The darts from the end of P to the end of P′. Empty for a chord.
    chord : tuple of int
        The two corners that an added closing edge joins. Empty if the edge is real.
    sizes : tuple of int
        How many of the subproblem's own boundary vertices lie on side A, and on side B.
    """

    kind = "dense_separator_found"
    line = "separator"
    start: Vertex
    path: Darts
    other_path: Darts
    closing: Darts
    chord: Darts
    sizes: Ids


@dataclass(frozen=True, kw_only=True)
class DenseIncised(Event):
    """Opens a call: the dense distance graph was cut along ``path``.

    Attributes
    ----------
    vertices : tuple of int
        p_0, p_1, ...: the vertices at which a cycle can cross.
    path : tuple of int
        The darts beneath P.
    stops : tuple of int
        The boundary vertices on P.
    corners : tuple of int
        Where the incision leaves ``s*``, and where it enters ``t*``.
    implicit : int
        How many pieces were cut only by sharing out their boundary vertices.
    explicit : int
        How many were really cut, because P ends there or joins two holes.
    covered : int
        How many subpieces take their distances from a homology cover.
    rebuilt : int
        How many were cut out and measured again instead, because a hole lies beyond P.
    """

    kind = "dense_incised"
    line = "incise"
    vertices: Vertices
    path: Darts
    stops: Vertices
    corners: Darts
    implicit: int
    explicit: int
    covered: int
    rebuilt: int = 0


@dataclass(frozen=True, kw_only=True)
class InnerEntered(Event):
    """Opens a call of the inner recursion, for p_first to p_last.

    Attributes
    ----------
    from_bank : int
        The bank on which the paths start: 0 is the left one, and 1 the right. They end on the
        other.
    first : int
        The index of the first vertex of P that the call covers.
    middle : int
        The index of the vertex that it tries.
    last : int
        The index of the last vertex that it covers.
    boundary : tuple of int
        The vertices that FR-Dijkstra may use.
    """

    kind = "inner_entered"
    line = "inner"
    from_bank: int
    first: int
    middle: int
    last: int
    boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class InnerCycleFound(DenseCycleFound):
    """C_index, which crosses P once in the dense distance graph, and perhaps more beneath it."""

    kind = "inner_cycle_found"
    line = "inner-path"


@dataclass(frozen=True, kw_only=True)
class InnerSplit(Event):
    """The boundary vertices were divided into those of DDG_s and DDG_t.

    Attributes
    ----------
    s_boundary : tuple of int
        The boundary vertices that go to the side of ``s*``.
    t_boundary : tuple of int
        Those that go to the side of ``t*``.
    """

    kind = "inner_split"
    line = "inner-split"
    s_boundary: Vertices
    t_boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class DenseSplit(Event):
    """The boundary vertices were divided between the two sides of the separator.

    Attributes
    ----------
    a_boundary : tuple of int
        The boundary vertices of side A.
    b_boundary : tuple of int
        Those of side B. Both sides keep those on the separator.
    """

    kind = "dense_split"
    line = "split"
    a_boundary: Vertices
    b_boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class Bootstrapped(Event):
    """Parts of the graph went to the next level of the algorithm, whose steps are not told.

    Attributes
    ----------
    what : str
        ``"piece"`` for the pieces, or ``"small"`` for a subproblem too small to divide.
    parts : int
        How many parts there are.
    edges : tuple of int
        The edges of them all.
    """

    kind = "bootstrapped"
    line = "bootstrap"
    what: str
    parts: int
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class LoopsFound(Event):
    """A greedy system of 2g loops was found, each a closed walk from ``root``.

    Attributes
    ----------
    root : int
        The vertex that all the loops pass.
    loops : tuple of tuple of int
        The darts of each loop.
    """

    kind = "loops_found"
    line = "loops"
    root: Vertex
    loops: tuple[Darts, ...]


@dataclass(frozen=True, kw_only=True)
class PlanarizingSetFound(Event):
    """Without ``edges``, the graph is plane.

    Attributes
    ----------
    genus : int
        The genus of the surface.
    edges : tuple of int
        The edges that are set aside.
    """

    kind = "planarizing_set_found"
    line = "planarize"
    genus: int
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class SurfaceCycleFound(Event):
    """The best cycle across a ``"path"``, or through a ``"fork"`` or an ``"edge"``, was sought.

    Attributes
    ----------
    what : str
        ``"path"``, ``"fork"`` or ``"edge"``.
    vertices : tuple of int
        The vertices of that path, fork or edge.
    path : tuple of int
        Its darts.
    walk : tuple of int
        The darts of the cycle. Empty if there is none, or for a fork if it does not beat the best.
    length : number
        The length of the cycle.
    """

    kind = "surface_cycle_found"
    line = "surface-cycle"
    what: str
    vertices: Vertices
    path: Darts
    walk: Darts
    length: Number


@dataclass(frozen=True, kw_only=True)
class RemainderSolved(Event):
    """What is left of a surface is plane, and goes to ``"mnnw"``. Its steps are not told.

    Attributes
    ----------
    vertices : int
        How many vertices it has.
    edges : tuple of int
        Its edges. One that was cut along is listed twice.
    """

    kind = "remainder_solved"
    line = "remainder"
    vertices: int
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class Improved(Event):
    """A simple cycle beat the best answer so far.

    Attributes
    ----------
    cycle : tuple of int
        Its darts, in order.
    length : number
        Its length.
    found_by : str
        The kind of step that found it, as in the result.
    """

    kind = "improved"
    line = "keep"
    cycle: Darts
    length: Number
    found_by: str


@dataclass(frozen=True, kw_only=True)
class Finished(Event):
    """The last event.

    Attributes
    ----------
    value : number or None
        The weight of the cut or the length of the cycle. None if there is no cycle.
    method : str
        The method that ran.
    found_by : str
        The kind of step that found the answer, as in the result.
    side : tuple of int
        For a cut, the input vertices on the source side.
    """

    kind = "finished"
    line = "return"
    value: Number | None
    method: str
    found_by: str
    side: InputVertices
