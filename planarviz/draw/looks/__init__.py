"""What each role looks like, topic by topic. Private."""

from ._common import PIECE_COLOURS as PIECE_COLOURS
from ._look import Look as Look
from ._roles import LOOKS as LOOKS, ROLES as ROLES, look_of as look_of
from ._surfaces import LOOP_ROLES as LOOP_ROLES

__all__: list[str] = []
