"""Events as steps: for each method, its pseudocode, its scenes and its captions. Private."""

from ._pseudocode import LISTINGS as LISTINGS
from ._storyboard import (
    MOST_EDGES as MOST_EDGES,
    Storyboard as Storyboard,
    storyboard as storyboard,
)

__all__: list[str] = []
