"""Lemma 1, Lemma 2 and the Monge inequality, each proved by splicing a student's own attempt.

A `Challenge` turns clicks into walks, and a finished attempt into the `Scene`s that refute it. A
`Canvas` draws a scene. One board serves all three, and `told` plays the same scenes as a story.
Private, apart from the three functions that `course` offers.
"""

from ._board import ChallengeBoard as ChallengeBoard
from ._boards import (
    challenge_lemma_1 as challenge_lemma_1,
    challenge_lemma_2 as challenge_lemma_2,
    challenge_monge as challenge_monge,
    monge_in as monge_in,
)
from ._challenge import told as told
from ._lemma_1 import Lemma1 as Lemma1
from ._lemma_2 import Lemma2 as Lemma2

__all__: list[str] = []
