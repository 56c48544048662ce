"""The building blocks of the algorithms, to call and draw one at a time. See docs/parts.md.

>>> from planarviz import gallery, parts
>>> plane = parts.embed(gallery.old_town())
>>> parts.separator(plane, root="a").faces
(7, 10)
"""

from ._incision import Incision, incise
from ._operations import dual, embed, merge_degree_two, split, triangulate
from ._plane import PlaneGraph, Walk
from ._separator import Separator, separator
from ._walks import cycle_around, shortest_path, walk

__all__ = [
    "Incision",
    "PlaneGraph",
    "Separator",
    "Walk",
    "cycle_around",
    "dual",
    "embed",
    "incise",
    "merge_degree_two",
    "separator",
    "shortest_path",
    "split",
    "triangulate",
    "walk",
]
