"""Putting things into words: English, notation, and names in any script."""

from ._english import (
    count as count,
    in_unicode as in_unicode,
    listed as listed,
    sub as sub,
    times as times,
    vertices as vertices,
)
from ._scripts import (
    has_isolates as has_isolates,
    isolated as isolated,
    isolated_by_line as isolated_by_line,
    isolated_quotes as isolated_quotes,
    shortened as shortened,
    width_in_letters as width_in_letters,
    without_isolates as without_isolates,
)
from ._streams import described as described, printed as printed
