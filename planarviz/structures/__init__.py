"""The data structures of section 2 of the paper. Private: see `planarviz.parts`."""

from ._ancestry import Ancestry as Ancestry
from ._banks import (
    Banks as Banks,
    Opened as Opened,
    incise_explicitly as incise_explicitly,
    original_vertex as original_vertex,
)
from ._counted_trees import SlackSearch as SlackSearch, slack_searches as slack_searches
from ._cover import (
    MOST_COVERED_HOLES as MOST_COVERED_HOLES,
    Cover as Cover,
    flips_of as flips_of,
    seams as seams,
)
from ._dense import (
    Block as Block,
    Clique as Clique,
    DenseDistanceGraph as DenseDistanceGraph,
    DensePiece as DensePiece,
    DistanceTable as DistanceTable,
    Keys as Keys,
    PieceLike as PieceLike,
    Terminals as Terminals,
    terminals_of as terminals_of,
)
from ._distances import Distances as Distances, Trail as Trail
from ._division import (
    MOST_HOLES as MOST_HOLES,
    Division as Division,
    Piece as Piece,
    connected_parts as connected_parts,
    most_boundary_vertices as most_boundary_vertices,
    r_division as r_division,
)
from ._dynamic_trees import DynamicTrees as DynamicTrees
from ._fr_dijkstra import (
    Chain as Chain,
    DdgEdge as DdgEdge,
    DenseSearch as DenseSearch,
    Path as Path,
    darts_beneath as darts_beneath,
    ddg_edges_in as ddg_edges_in,
    fr_dijkstra as fr_dijkstra,
    stops_of as stops_of,
)
from ._monge import MongeHeap as MongeHeap, MongeMatrix as MongeMatrix
from ._mssp import MultipleSources as MultipleSources
from ._pivoting import PivotingTree as PivotingTree
from ._plain_searches import PlainSearches as PlainSearches
from ._skeleton import Skeleton as Skeleton
from ._subpieces import (
    CoveredTable as CoveredTable,
    Holes as Holes,
    Subpiece as Subpiece,
    incise_implicitly as incise_implicitly,
)

__all__: list[str] = []
