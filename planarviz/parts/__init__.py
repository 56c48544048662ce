"""The building blocks of the algorithms, to call and draw one at a time. See docs/parts.md.

>>> from planarviz import gallery, parts
>>> plane = parts.embed(gallery.old_town())
>>> parts.separator(plane, root="a").faces
(7, 10)
"""

from ._cover import HomologyCover, homology_cover
from ._dense import DenseDistanceGraph, DenseSearch, dense_distance_graph, fr_dijkstra
from ._division import Division, Piece, division, r_division
from ._forest import DynamicForest
from ._incision import _DIRECTIONS as _DIRECTIONS, Incision, incise
from ._mssp import MultipleSources, mssp
from ._operations import dual, embed, merge_degree_two, redrawn as redrawn, split, triangulate
from ._plane import PlaneGraph, Walk, takes as takes, takes_plane as takes_plane
from ._separator import Separator, separator
from ._surface import Surface, surface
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
