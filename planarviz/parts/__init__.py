"""The building blocks of the algorithms, to call and draw one at a time. See docs/parts.md.

>>> from planarviz import gallery, parts
>>> plane = parts.embed(gallery.old_town())
>>> parts.separator(plane, root="a").faces
(7, 10)
"""

from ._cover import CoverCore as CoverCore, HomologyCover, homology_cover
from ._dense import (
    DenseCore as DenseCore,
    DenseDistanceGraph,
    DenseSearch,
    dense_distance_graph,
    fr_dijkstra,
)
from ._derived import redrawn as redrawn
from ._division import (
    Division,
    DivisionCore as DivisionCore,
    Piece,
    PieceCore as PieceCore,
    division,
    r_division,
)
from ._forest import DynamicForest
from ._incision import (
    DIRECTIONS as DIRECTIONS,
    Incision,
    IncisionCore as IncisionCore,
    direction_from as direction_from,
    incise,
    incision_along as incision_along,
)
from ._mssp import MultipleSources, SourcesCore as SourcesCore, mssp
from ._operations import dual, embed, merge_degree_two, split, triangulate
from ._plane import PlaneCore as PlaneCore, PlaneGraph, Walk, WalkCore as WalkCore
from ._separator import Separator, SeparatorCore as SeparatorCore, separator
from ._surface import Surface, SurfaceCore as SurfaceCore, surface
from ._takes import takes as takes, takes_plane as takes_plane
from ._walks import cycle_around, separating_cycle, shortest_path, walk

__all__ = [
    "DenseDistanceGraph",
    "DenseSearch",
    "Division",
    "DynamicForest",
    "HomologyCover",
    "Incision",
    "MultipleSources",
    "Piece",
    "PlaneGraph",
    "Separator",
    "Surface",
    "Walk",
    "cycle_around",
    "dense_distance_graph",
    "division",
    "dual",
    "embed",
    "fr_dijkstra",
    "homology_cover",
    "incise",
    "merge_degree_two",
    "mssp",
    "r_division",
    "separating_cycle",
    "separator",
    "shortest_path",
    "split",
    "surface",
    "triangulate",
    "walk",
]
