"""Geometry, scenes and their rendering. Private: results and parts have a method ``figure``."""

from ._diagram import Diagram as Diagram, Target as Target, shortened as shortened
from ._labels import Labeller as Labeller
from ._legend import legend as legend, with_room_below as with_room_below
from ._marks import Mark as Mark, Panel as Panel, Sheet as Sheet, dots as dots, rings as rings
from ._render import (
    Picture as Picture,
    add as add,
    axes_for as axes_for,
    figure as figure,
    image as image,
    own_style as own_style,
    repeatable_image as repeatable_image,
    still as still,
)
from ._svg import palette_css as palette_css, stage as stage
from ._theme import (
    COLOURS as COLOURS,
    LOOKS as LOOKS,
    LOOP_ROLES as LOOP_ROLES,
    SCREEN as SCREEN,
    THEMES as THEMES,
    Theme as Theme,
)

__all__: list[str] = []
