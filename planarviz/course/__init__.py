"""The boards and the exercises of the course's notebooks. Boards work on any small graph."""

from ._crossings import pick_faces, pick_vertex
from ._exercises import check
from ._separators import pick_path, pick_separator
from ._sides import pick_side

__all__ = ["check", "pick_faces", "pick_path", "pick_separator", "pick_side", "pick_vertex"]
