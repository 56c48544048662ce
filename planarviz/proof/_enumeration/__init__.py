"""Every way to draw P, C, C_i and a piece, up to some bounds. See docs/enumeration.md.

`_growth` draws C_i on the `_map` of P and C. For each beginning of it, a `_plan` says which arcs
the `_piece` needs, the `_search` says which walks are rivals, and the linear `_program` says
whether to go on. A finished drawing is a `_candidate`, and its `_drawing` is a graph on which
`_confirm` runs the real algorithm. `_sketching` lays one out for people to read.

>>> from planarviz.algorithms._version import Version
>>> found = Enumeration(Version.NO_COVER, Bounds(new_arcs=3, landings=1))
>>> trapdoor = next(c for c in found if c.loses_C and c.is_feasible(Version.NO_COVER))
>>> len(trapdoor.holes), configuration_of(trapdoor).direction
(1, 'right-to-left')
"""

from ._candidate import Candidate
from ._drawing import configuration_of, drawing_of
from ._examples import example_of, varied
from ._growth import Bounds, Enumeration
from ._sketching import Shape, grown
from ._survey import COLUMNS, Survey

__all__ = [
    "COLUMNS",
    "Bounds",
    "Candidate",
    "Enumeration",
    "Shape",
    "Survey",
    "configuration_of",
    "drawing_of",
    "example_of",
    "grown",
    "varied",
]
