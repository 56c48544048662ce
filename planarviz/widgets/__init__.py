"""The player and the boards. Private: see `planarviz.play` and `planarviz.course`."""

from ._board import Board as Board, Display as Display, Slider as Slider
from ._editor import Editor as Editor, scratch_file as scratch_file
from ._motion import MotionPlayer as MotionPlayer, motion_json as motion_json
from ._outputs import STAND_IN as STAND_IN
from ._player import Player as Player
from ._player_data import (
    address_of as address_of,
    show_json as show_json,
    telling_json as telling_json,
)
from ._question import Question as Question
from ._recording import (
    Message as Message,
    RecordableBoard as RecordableBoard,
    RecordableEditor as RecordableEditor,
    Recording as Recording,
    Send as Send,
)
from ._scripts import embedded as embedded, runtime as runtime

__all__: list[str] = []
