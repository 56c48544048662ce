"""Fingers, holes and the proof of Lemma 3, as things to compute with.

These are the objects of sections 3.1, 3.2 and 4 of the paper. The functions take what
`planarviz.parts` makes, and most results have a ``figure()`` and show themselves in a notebook.

The algorithm cuts the graph open along a shortest path P = p₀, p₁, …, from a vertex s on the face
s* to a vertex t on the face t*. One *inner step* finds Cᵢ, the shortest closed walk that the dense
distance graph (DDG) has from one bank of pᵢ round to the other. It then splits the DDG along Cᵢ
into DDGₛ and DDGₜ. Most pieces are cut only *implicitly*, by sharing out their boundary vertices,
so Cᵢ can stray across P and back. Its parts between crossings are its *fingers*. Lemma 3 says that
the split never loses C, the graph's shortest cycle, which crosses P at pₖ. That can fail if a
finger goes round a hole of its piece.

- Get a `Configuration` of P, C and Cᵢ from a `preset`, an edited `Scene`, a `leaf` of the atlas, or
  the `inner_steps` of a real run.
- Test the paper's statements with `check_lemma_1`, `check_lemma_2`, `check_lemma_3`,
  `check_property_1`, `check_observation_1`, `check_observation_2` and `check_claim_1`.
- Find its case in the proof with `classify`.
- Ask whether weights make it real with `broken_assumptions`, `reweigh` and `realise`.
- `crossings` and `enclosed_faces` are the topology beneath all this.

Examples
--------
>>> from planarviz import proof
>>> step = proof.preset("looping finger").configuration
>>> step.fingers
[<Finger, below, from p_2 to p_0>, <Finger, separation, from p_0 to p_1>]
>>> proof.check_lemma_3(step)
✗ Lemma 3 fails: pₖ goes to DDGₛ, which lacks n.
>>> proof.classify(step).leaf
'5b-ii'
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


def __dir__() -> list[str]:
    """Completion offers only what is public."""
    return __all__
