"""A short notation for the drawings of the atlas, the preset scenes and the figures. Private."""

from ._orthogonal import on_squared_paper as on_squared_paper
from ._routes import Point as Point, box_of as box_of, points_of as points_of
from ._sketch import Lines as Lines, Sketch as Sketch

__all__: list[str] = []
