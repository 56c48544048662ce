"""The building blocks of the algorithms, to call and draw one at a time.

These are the solvers' own parts, in terms of your vertices and weights. Start with `embed`, which
finds the faces of a graph, and pass its result to the other functions. Each object that they make
has a ``figure()``, and shows itself in a notebook. Make the objects with the functions, since only
`DynamicForest` has a public constructor.

- Plane graphs: `embed`, `dual`, `triangulate`, `merge_degree_two` and `split`.
- Walks: `walk`, `shortest_path`, `cycle_around` and `separating_cycle`.
- Divide and conquer: `separator` and `incise`.
- Pieces: `r_division`, `division`, `mssp`, `dense_distance_graph`, `fr_dijkstra`, `homology_cover`
  and `DynamicForest`.
- Graphs that are not plane: `surface`.

An *arc* is a directed, weighted edge of the input, and an *edge* is a line of the drawing. Each
edge has two *darts*, one for each direction, whether or not an arc runs that way. Left and right
are those of someone who travels along a dart, and a face lies on the left of the darts round it.

Examples
--------
>>> from planarviz import gallery, parts
>>> plane = parts.embed(gallery.old_town())
>>> separator = parts.separator(plane, root="a")
>>> separator.path.vertices, separator.faces
(['a', 'b', 'c', 'd', 'e', 'j', 'q'], (7, 10))
>>> parts.incise(plane, separator.path).cycle(5)
<Walk of length 12 through ['j', 'q', 'z', 'y', 'n', 'i', ...]>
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


def __dir__() -> list[str]:
    """Completion offers only what is public."""
    return __all__
