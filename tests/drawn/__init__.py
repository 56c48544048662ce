"""Reads pictures back into vertices, darts and faces, as a person would: by where things lie.

Nothing here calls the code that makes scenes. All lengths are in printer's points, with y up.
"""

from drawn.naming import unlabelled, unlabelled_in
from drawn.plan import LEFT, RIGHT, Plan
from drawn.reader import Reader
from drawn.screen import Screen
from drawn.sources import ink_of_axes, ink_of_marks, ink_of_stage
from drawn.words import renamed, says, sub

__all__ = [
    "LEFT",
    "RIGHT",
    "Plan",
    "Reader",
    "Screen",
    "ink_of_axes",
    "ink_of_marks",
    "ink_of_stage",
    "renamed",
    "says",
    "sub",
    "unlabelled",
    "unlabelled_in",
]
