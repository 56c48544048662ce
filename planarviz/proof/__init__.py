"""Fingers, holes and the proof of Lemma 3, as things to compute with. See docs/proof.md.

>>> from planarviz import proof
>>> proof.classify(proof.preset("figure 4c").configuration).leaf
'3a'
"""

from ._cases import Case, classify
from ._checks import (
    Check,
    check_claim_1,
    check_lemma_1,
    check_lemma_2,
    check_lemma_3,
    check_observation_1,
    check_observation_2,
    check_property_1,
    crossing_types,
)
from ._configuration import Configuration, Finger, Hole
from ._decision_tree import LEAVES, TREE as TREE
from ._rivals import broken_by as broken_by
from ._steps import inner_steps
from ._topology import Crossing, crossings, enclosed_faces, stretches as stretches
from ._weights import Inequality, Realisation, broken_assumptions, realise, reweigh
from .atlas import Leaf, leaf
from .scenes import PRESETS, Scene, preset

__all__ = [
    "LEAVES",
    "PRESETS",
    "Case",
    "Check",
    "Configuration",
    "Crossing",
    "Finger",
    "Hole",
    "Inequality",
    "Leaf",
    "Realisation",
    "Scene",
    "broken_assumptions",
    "check_claim_1",
    "check_lemma_1",
    "check_lemma_2",
    "check_lemma_3",
    "check_observation_1",
    "check_observation_2",
    "check_property_1",
    "classify",
    "crossing_types",
    "crossings",
    "enclosed_faces",
    "inner_steps",
    "leaf",
    "preset",
    "realise",
    "reweigh",
]
