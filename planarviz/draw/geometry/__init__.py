"""Where things lie: layouts, the curves of a dual, strands and opened incisions. Private."""

from ._bridges import bridges_of as bridges_of
from ._drawing import Drawing as Drawing
from ._dual import dual_drawing as dual_drawing
from ._evening import evened as evened
from ._layout import is_faithful as is_faithful, lay_out as lay_out
from ._opening import Opening as Opening
from ._polylines import (
    bezier as bezier,
    distances_along as distances_along,
    filleted as filleted,
    heading as heading,
    joined as joined,
    left_of as left_of,
    point_along as point_along,
    rounded as rounded,
    shifted as shifted,
    signed_area as signed_area,
    unit as unit,
)
from ._routes import (
    Walls as Walls,
    chord_line as chord_line,
    triangulated_drawing as triangulated_drawing,
)
from ._strands import Strands as Strands
from ._tutte import planar_drawing as planar_drawing

__all__: list[str] = []
