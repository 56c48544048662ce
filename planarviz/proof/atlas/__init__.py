"""A real graph and an argument for each leaf of the proof of Lemma 3, and a quiz. Private."""

from .._case_picture import case_picture as case_picture
from ._episode import Episode as Episode, meanings_in as meanings_in
from ._leaves import Leaf as Leaf, leaf as leaf
from ._questions import question as question
from ._show import show_of_stories as show_of_stories
from ._story import Story as Story

__all__: list[str] = []
