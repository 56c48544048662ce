"""A real graph and an argument for each leaf of the proof of Lemma 3. Private."""

from ._leaves import Leaf as Leaf, leaf as leaf
from ._story import Episode as Episode, Story as Story
from ._variations import question as question

__all__: list[str] = []
