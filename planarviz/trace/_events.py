"""What the algorithms tell their hooks.

Events name vertices, edges and darts of the *searched graph*: the input for a cycle, and its dual
for a cut. Dart ``d`` of the dual crosses dart ``d`` of the input. Inside an incision, the copy of
a dart or edge ``x`` on the right bank is written ``~x``. A merged edge is reported as all the edges
that it stands for. A corner is named by the dart on whose left it lies.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar

from .._numbers import Number
from ._snapshot import Snapshot

Ids = tuple[int, ...]

EVENT_TYPES: dict[str, type[Event]] = {}


@dataclass(frozen=True, kw_only=True)
class Event:
    """One step of a run."""

    kind: ClassVar[str]
    """The name of this type of event."""
    line: ClassVar[str]
    """The name of the line of pseudocode that it carries out."""

    step: int
    """Its number in the run, from 0."""
    parent: int | None
    """The step that opened the call in which it happened. None for the first event."""

    def __init_subclass__(cls) -> None:
        EVENT_TYPES.setdefault(cls.kind, cls)


Hook = Callable[[Event], object]


def flattened(ids: tuple[Any, ...]) -> Ids:
    if ids and isinstance(ids[0], tuple):
        return tuple(i for group in ids for i in group)
    return ids


@dataclass(frozen=True, kw_only=True)
class Started(Event):
    """The first event, and the call in which all others happen."""

    kind = "started"
    line = "start"
    problem: str
    """``"cut"``, ``"st-cut"`` or ``"cycle"``."""
    method: str
    graph: Snapshot


@dataclass(frozen=True, kw_only=True)
class DualBuilt(Event):
    """The cut problem became a cycle problem on the dual."""

    kind = "dual_built"
    line = "dual"
    vertices: int
    missing: Ids
    """The darts without an arc, which get length 0."""


@dataclass(frozen=True, kw_only=True)
class ClosedSideFound(Event):
    """The graph is not strongly connected: no arc leaves the input vertices in `side`."""

    kind = "closed_side_found"
    line = "connectivity"
    side: Ids
    components: int


@dataclass(frozen=True, kw_only=True)
class ShortCyclesCompared(Event):
    """Loops and pairs of opposite arcs were compared, since the search does not count them."""

    kind = "short_cycles_compared"
    line = "short-cycles"
    loops: int
    pairs: int


@dataclass(frozen=True, kw_only=True)
class SearchStarted(Event):
    """Opens a call: a pruned search from every vertex."""

    kind = "search_started"
    line = "search"
    vertices: int


@dataclass(frozen=True, kw_only=True)
class SourceSearched(Event):
    """The search from one vertex ended."""

    kind = "source_searched"
    line = "search-source"
    source: int
    darts: Ids
    """The darts by which it reached vertices, in that order."""


@dataclass(frozen=True, kw_only=True)
class Pruned(Event):
    """``"auto"`` dropped what cannot be on a better cycle, after a round of searches."""

    kind = "pruned"
    line = "prune"
    edges: Ids
    """The edges that remain."""


@dataclass(frozen=True, kw_only=True)
class SubproblemEntered(Event):
    """Opens a call of the separator recursion."""

    kind = "subproblem_entered"
    line = "divide"
    side: str
    """``"A"`` or ``"B"`` of the caller's separator, or ``""`` at the top."""
    edges: Ids
    vertices: int
    faces: int


@dataclass(frozen=True, kw_only=True)
class Merged(Event):
    """Dead ends were dropped, and vertices of degree 2 merged away."""

    kind = "merged"
    line = "merge"
    removed: Ids
    """The vertices that are gone."""
    kept: Ids
    edges: Ids
    """The edges that remain."""


@dataclass(frozen=True, kw_only=True)
class BaseCaseSolved(Event):
    """A subproblem went to the pruned search."""

    kind = "base_case_solved"
    line = "base-case"
    vertices: int
    small: int
    """If `vertices` is not below this, the reason is that no separator makes progress."""


@dataclass(frozen=True, kw_only=True)
class TreeGrown(Event):
    """A shortest-path tree was grown."""

    kind = "tree_grown"
    line = "tree"
    root: int
    darts: Ids
    """In the order of their distance from the root."""


@dataclass(frozen=True, kw_only=True)
class SeparatorFound(Event):
    """Two tree paths from `start`, and an edge between their ends, divide the faces evenly."""

    kind = "separator_found"
    line = "separator"
    start: int
    path: Ids
    other_path: Ids
    closing: Ids
    """The darts from the end of `path` to the end of `other_path`. Empty for a chord."""
    chord: Ids
    """The two corners that an added closing edge joins. Empty if the edge is real."""
    faces: Ids
    """How many whole faces lie on side A, and on side B."""


@dataclass(frozen=True, kw_only=True)
class IncisionSkipped(Event):
    """s* and t* are one face, so no cycle can cross the separator."""

    kind = "incision_skipped"
    line = "incise"


@dataclass(frozen=True, kw_only=True)
class Incised(Event):
    """Opens a call: the graph was cut open along `path`, to find the cycles that cross it."""

    kind = "incised"
    line = "incise"
    vertices: Ids
    """p_0, p_1, ...: the vertices of the path that were not merged away."""
    path: Ids
    corners: Ids
    """Where the incision leaves s*, and where it enters t*."""
    left: Ids
    """The darts that leave the path on its left."""
    right: Ids


@dataclass(frozen=True, kw_only=True)
class CrossingsBounded(Event):
    """``"auto"`` bounded C_i for each i in `tried`. Only the `promising` can beat the best."""

    kind = "crossings_bounded"
    line = "bound"
    tried: Ids
    promising: Ids


@dataclass(frozen=True, kw_only=True)
class ReifEntered(Event):
    """Opens a call of Reif's recursion, for p_first to p_last."""

    kind = "reif_entered"
    line = "reif"
    from_bank: int
    """Paths run from this bank to the other. 0 is the left bank, and 1 the right."""
    first: int
    middle: int
    last: int
    edges: Ids


@dataclass(frozen=True, kw_only=True)
class CycleFound(Event):
    """C_index, the shortest closed walk that crosses the path once, at p_index."""

    kind = "cycle_found"
    line = "reif-path"
    index: int
    walk: Ids
    length: Number


@dataclass(frozen=True, kw_only=True)
class ReifSplit(Event):
    """The incised graph was split along the last C_i."""

    kind = "reif_split"
    line = "reif-split"
    s_edges: Ids
    t_edges: Ids


@dataclass(frozen=True, kw_only=True)
class FlowStarted(Event):
    """Opens a call: a maximum flow between two faces of the searched graph."""

    kind = "flow_started"
    line = "flow"
    corners: Ids
    """One of the face that the flow leaves, and one of the face that it reaches."""


@dataclass(frozen=True, kw_only=True)
class FlowAugmented(Event):
    """The leftmost path with spare capacity was filled."""

    kind = "flow_augmented"
    line = "augment"
    darts: Ids
    """Those of the shortest-path tree. They are full, and the path goes between them."""
    path: Ids
    """The darts that the path crosses, each from left to right."""
    bottleneck: Ids
    """The darts that have just filled up: one, or a chain of merged ones."""
    value: Number
    """Of the flow so far."""


@dataclass(frozen=True, kw_only=True)
class SeparatingCycleFound(Event):
    """Full darts closed a cycle, which is a minimum cut between the two faces."""

    kind = "separating_cycle_found"
    line = "flow-cut"
    cycle: Ids
    length: Number
    pivots: int


@dataclass(frozen=True, kw_only=True)
class PiecesMade(Event):
    """A subproblem got an r-division."""

    kind = "pieces_made"
    line = "pieces"
    r: int
    pieces: tuple[Ids, ...]
    """The edges of each."""
    boundary: Ids


@dataclass(frozen=True, kw_only=True)
class DenseGraphBuilt(Event):
    """The pieces of the incised graph got their dense distance graphs."""

    kind = "dense_graph_built"
    line = "dense"
    boundary: Ids
    """~v is the copy of v on the right bank."""
    coarse: Ids
    """Each i for which p_i is a boundary vertex."""
    entries: int
    pivots: int


@dataclass(frozen=True, kw_only=True)
class CoarseEntered(Event):
    """Opens a call of coarse Reif, for the boundary vertices from p_first to p_last."""

    kind = "coarse_entered"
    line = "coarse"
    from_bank: int
    first: int
    middle: int
    last: int
    boundary: Ids
    """The vertices that FR-Dijkstra may use."""


@dataclass(frozen=True, kw_only=True)
class DenseCycleFound(CycleFound):
    """FR-Dijkstra found C_index."""

    kind = "dense_cycle_found"
    line = "coarse-path"
    stops: Ids
    """The boundary vertices on it, in order."""
    entries_read: int


@dataclass(frozen=True, kw_only=True)
class CoarseSplit(Event):
    """The boundary vertices were divided between the two sides of the last C_i."""

    kind = "coarse_split"
    line = "coarse-split"
    s_boundary: Ids
    t_boundary: Ids


@dataclass(frozen=True, kw_only=True)
class Refining(Event):
    """Coarse Reif is over. Plain Reif follows, in each zone that has a vertex of P left."""

    kind = "refining"
    line = "refine"
    zones: int


@dataclass(frozen=True, kw_only=True)
class Split(Event):
    """A subproblem was split along its separator. Side A is on the left of P."""

    kind = "split"
    line = "split"
    a_edges: Ids
    b_edges: Ids


@dataclass(frozen=True, kw_only=True)
class Prepared(Event):
    """The one dense distance graph and the one shortest-path tree were built."""

    kind = "prepared"
    line = "prepare"
    boundaries: tuple[Ids, ...]
    """The boundary vertices of each piece."""
    entries: int
    pivots: int
    root: int
    darts: Ids
    cover: bool
    """False for ``cover=False``."""
    repaired: bool = False
    """True for ``cover=True``, and false for the two versions that can be wrong."""


@dataclass(frozen=True, kw_only=True)
class DenseSubproblemEntered(Event):
    """Opens a call of the separator recursion in the dense distance graph."""

    kind = "dense_subproblem_entered"
    line = "divide"
    side: str
    edges: Ids
    """Those beneath it, which the algorithm itself does not list."""
    boundary: Ids
    size: int
    """How many of the boundary vertices count as its own."""


@dataclass(frozen=True, kw_only=True)
class DenseSeparatorFound(Event):
    """Like `SeparatorFound`, but it divides the boundary vertices evenly."""

    kind = "dense_separator_found"
    line = "separator"
    start: int
    path: Ids
    other_path: Ids
    closing: Ids
    chord: Ids
    sizes: Ids


@dataclass(frozen=True, kw_only=True)
class DenseIncised(Event):
    """Opens a call: the dense distance graph was cut along `path`."""

    kind = "dense_incised"
    line = "incise"
    vertices: Ids
    """p_0, p_1, ...: the vertices at which a cycle can cross."""
    path: Ids
    stops: Ids
    corners: Ids
    implicit: int
    """How many pieces were cut in this way."""
    explicit: int
    covered: int
    """How many subpieces take their distances from a homology cover."""
    rebuilt: int = 0
    """How many were cut out and measured again instead, because a hole lies beyond P."""


@dataclass(frozen=True, kw_only=True)
class InnerEntered(Event):
    """Opens a call of the inner recursion, for p_first to p_last."""

    kind = "inner_entered"
    line = "inner"
    from_bank: int
    first: int
    middle: int
    last: int
    boundary: Ids


@dataclass(frozen=True, kw_only=True)
class InnerCycleFound(DenseCycleFound):
    """C_index, which crosses P once in the dense distance graph, and perhaps more beneath it."""

    kind = "inner_cycle_found"
    line = "inner-path"


@dataclass(frozen=True, kw_only=True)
class InnerSplit(Event):
    """The boundary vertices were divided into those of DDG_s and DDG_t."""

    kind = "inner_split"
    line = "inner-split"
    s_boundary: Ids
    t_boundary: Ids


@dataclass(frozen=True, kw_only=True)
class DenseSplit(Event):
    """The boundary vertices were divided between the two sides of the separator."""

    kind = "dense_split"
    line = "split"
    a_boundary: Ids
    b_boundary: Ids


@dataclass(frozen=True, kw_only=True)
class Bootstrapped(Event):
    """Parts of the graph went to the next level of the algorithm, whose steps are not told."""

    kind = "bootstrapped"
    line = "bootstrap"
    what: str
    """``"piece"`` or ``"small"``."""
    parts: int
    edges: Ids


@dataclass(frozen=True, kw_only=True)
class LoopsFound(Event):
    """A greedy system of 2g loops was found, each a closed walk from `root`."""

    kind = "loops_found"
    line = "loops"
    root: int
    loops: tuple[Ids, ...]


@dataclass(frozen=True, kw_only=True)
class PlanarizingSetFound(Event):
    """Without `edges`, the graph is plane."""

    kind = "planarizing_set_found"
    line = "planarize"
    genus: int
    edges: Ids


@dataclass(frozen=True, kw_only=True)
class SurfaceCycleFound(Event):
    """The best cycle across a ``"path"``, or through a ``"fork"`` or an ``"edge"``, was sought."""

    kind = "surface_cycle_found"
    line = "surface-cycle"
    what: str
    vertices: Ids
    path: Ids
    """The vertices and the darts of that path, fork or edge."""
    walk: Ids
    """Empty if there is none, or for a fork if it does not beat the best."""
    length: Number


@dataclass(frozen=True, kw_only=True)
class RemainderSolved(Event):
    """What is left of a surface is plane, and goes to ``"mnnw"``. Its steps are not told."""

    kind = "remainder_solved"
    line = "remainder"
    vertices: int
    edges: Ids
    """One that was cut along is listed twice."""


@dataclass(frozen=True, kw_only=True)
class Improved(Event):
    """A simple cycle beat the best answer so far."""

    kind = "improved"
    line = "keep"
    cycle: Ids
    length: Number
    found_by: str


@dataclass(frozen=True, kw_only=True)
class Finished(Event):
    """The last event."""

    kind = "finished"
    line = "return"
    value: Number | None
    """The weight of the cut or the length of the cycle. None if there is no cycle."""
    method: str
    found_by: str
    side: Ids
    """For a cut, the input vertices on the source side."""
