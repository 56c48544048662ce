"""Events as steps: for each method, its pseudocode, its scenes and its captions. Private."""

from ._storyboard import storyboard as storyboard

__all__: list[str] = []
