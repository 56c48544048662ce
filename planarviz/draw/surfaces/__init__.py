"""Graphs on surfaces: in a glued square, turning in space, and opening until flat. Private."""

from ._disc import flat_panel as flat_panel
from ._opening import clearest_root as clearest_root, opening as opening
from ._shape import Shape as Shape, shape_of as shape_of
from ._square import Square as Square
from ._turning import Turning as Turning

__all__: list[str] = []
