"""Continuous motions, flat or in space. Private.

The library works out where every point is at a number of times. A still picture, a film and the
browser then do the same three things: interpolate, project, and leave out what is hidden.
"""

from ._keys import Keys as Keys, during as during, eased as eased, ramp as ramp
from ._motion import Motion as Motion, Phase as Phase
from ._packing import packed_motion as packed_motion, packed_viewport as packed_viewport
from ._painting import figure_of as figure_of, paint as paint
from ._shot import Shot as Shot, shot_of as shot_of
from ._tracks import (
    Track as Track,
    areas as areas,
    dots as dots,
    faces as faces,
    holes as holes,
    label as label,
    lines as lines,
    note as note,
    stacked as stacked,
    traveller as traveller,
)
from ._viewport import Turn as Turn, Viewport as Viewport

__all__: list[str] = []
