"""The homology cover of a piece as a shape. Private. The formulas are in docs/cover.md.

`_slit` cuts the paper, `_halving` bends it, `_evening` evens it out, `_joining` lays the copies
side by side and `_rolling` closes them up. The other modules make pictures and motions of that.
"""

from ._drawn import DrawnCover as DrawnCover
from ._joining import MOST_DRAWN_HOLES as MOST_DRAWN_HOLES
from ._journey import Journey as Journey
from ._lifting import liftings as liftings
from ._names import copy_label as copy_label, copy_role as copy_role, seam_role as seam_role
from ._slit import SlitPiece as SlitPiece
from ._stills import (
    cover_marks as cover_marks,
    cover_sheet as cover_sheet,
    in_lanes as in_lanes,
    piece_marks as piece_marks,
    sheet_round as sheet_round,
)
from ._unfolding import unfolding as unfolding

__all__: list[str] = []
