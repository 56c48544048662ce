"""The blocks of the tally of work. The width is that of a dot in its key."""

from ._look import Look

LOOKS = {
    "tally-search": Look("blue", 2, 10, opacity=0.8, finest=1),
    "tally-reif": Look("blue", 2, 10, opacity=0.8, finest=1),
    "tally-coarse": Look("purple", 2, 10, opacity=0.8, finest=1),
    "tally-prepare": Look("amber", 2, 10, finest=1),
    "tally-tree": Look("ink", 2, 10, finest=1),
    "tally-small": Look("soft", 2, 10, finest=1),
    "tally-words": Look("ink", 22, 10.5),
    "tally-heading": Look("ink", 22, 10.5, bold=True),
}
