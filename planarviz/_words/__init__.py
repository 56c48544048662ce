"""Putting things into words: English, notation, and names in any script."""

from ._english import (
    count as count,
    in_unicode as in_unicode,
    listed as listed,
    sub as sub,
    vertices as vertices,
)
