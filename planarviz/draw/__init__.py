"""The drawing kit: animate an algorithm of your own, or our events in your own way.

A `Layout` says where a graph and its dual lie, and makes a `Mark` for any vertex, arc or face. Each
mark has one of the `ROLES`, which gives it its look. A `Panel` is the graph with marks on it, and
`figure` draws panels with matplotlib. `Steps` is a sequence of captioned panels, which
`planarviz.play` and `planarviz.export` take just as they take a recorded run.

Only the names in ``__all__`` are public.
"""

from .._words import shortened as shortened
from ._diagram import (
    MOST_EDGES as MOST_EDGES,
    Diagram as Diagram,
    check_size as check_size,
    sheet_for as sheet_for,
)
from ._fonts import fit_fonts as fit_fonts
from ._holes import holes as holes, outlines_of as outlines_of
from ._labels import Labeller as Labeller
from ._layout import Layout
from ._legend import legend as legend, with_room_below as with_room_below
from ._marks import (
    Mark,
    Sheet as Sheet,
    Target as Target,
    dots as dots,
    image_mark as image_mark,
    rings as rings,
    shading as shading,
)
from ._panel import Panel, arranged as arranged, figure, one_for_each as one_for_each
from ._picture import (
    Picture as Picture,
    image as image,
    own_style as own_style,
    repeatable_image as repeatable_image,
    still as still,
)
from ._rasters import Raster as Raster, photograph as photograph, relief as relief
from ._render import add as add, axes_for as axes_for
from ._show import Show as Show, show_of as show_of
from ._steps import Steps, legend_of as legend_of, storyboard_of as storyboard_of
from ._storyboard import Call as Call, Frame as Frame, Storyboard as Storyboard
from ._svg import Memory as Memory, palette_css as palette_css, stage as stage
from ._theme import (
    COLOURS as COLOURS,
    SCREEN as SCREEN,
    THEMES as THEMES,
    Theme as Theme,
    theme_named as theme_named,
)
from .looks import (
    LOOKS as LOOKS,
    LOOP_ROLES as LOOP_ROLES,
    PIECE_COLOURS as PIECE_COLOURS,
    ROLES,
    look_of as look_of,
)

__all__ = ["ROLES", "Layout", "Mark", "Panel", "Steps", "figure"]


def __dir__() -> list[str]:
    """Completion offers only what is public."""
    return __all__
