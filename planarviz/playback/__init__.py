"""Events as steps: for each method, its pseudocode, its scenes and its captions. Private."""

from ._story import Place as Place, Step as Step, Telling as Telling, is_story as is_story
from ._storyboard import opening_and_whole as opening_and_whole, storyboard as storyboard

__all__: list[str] = []
