"""The O(n log log n) algorithm of Mozes, Nikolaev, Nussbaum and Weimann (sections 3 to 5).

With section 3 of the paper open, read the modules in this order.

==============  ==========================================================================
`_recursion`    The whole algorithm, the dividing step and the conquering step
`_setup`        What is computed once: the DDG of the r-division, and a shortest-path tree
`_separators`   The separators in that tree, and the active suffix of P
`_path`         P as a sequence of boundary vertices, and the pieces that it meets
`_incision`     "Performing an incision along P", and the flaw of section 3.1
`_inner`        "Applying Reif's algorithm to P"
`_attaching`    Making p_i a boundary vertex for one search
`_zone`         DDG_s and DDG_t, and contracting their vertices of degree 2
==============  ==========================================================================

The rest only looks on. Each step reports to the `Observer`, which counts it, tells it to the hooks,
and has `_checks` and `_watch` validate it. For these, `_fingers` spells out the subpieces and the
fingers, and `_telling` makes events of them.
"""

from ._incision import DenseIncision as DenseIncision
from ._inner import (
    inner_reif as inner_reif,
    shortest_path_around as shortest_path_around,
    split_along as split_along,
)
from ._observer import Observer as Observer
from ._path import DensePath as DensePath
from ._recursion import divide as divide, mnnw as mnnw
from ._setup import Setup as Setup
from ._watch import Loss as Loss
from ._zone import Zone as Zone

__all__: list[str] = []
