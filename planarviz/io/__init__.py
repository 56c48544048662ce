"""Readers. Private: see `planarviz.read`."""

from ._options import (
    Options as Options,
    add_options as add_options,
    notice as notice,
    notices as notices,
    options_in as options_in,
)
from ._read import File as File, read as read, read_files as read_files
from ._surface import rotation_of as rotation_of, sides_of as sides_of
from ._write import arc_writer as arc_writer, json_number as json_number

__all__: list[str] = []
