"""TikZ as a file format of matplotlib. Private.

matplotlib's own PGF backend runs TeX to measure text, and writes commands that nobody would edit.
This one needs no TeX, and writes named colours, one style for each role, and labels as nodes.
"""

from ._canvas import FORMATS as FORMATS, register_formats as register_formats
from ._renderer import TikzRenderer as TikzRenderer

__all__: list[str] = []
