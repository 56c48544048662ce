"""The player and the boards. Private: see `planarviz.play` and `planarviz.course`."""

from ._base import script as script, style as style
from ._board import Board as Board, Display as Display, Slider as Slider
from ._editor import Editor as Editor
from ._player import Player as Player, show_json as show_json

__all__: list[str] = []
