"""The O(n log log n) algorithm of Mozes, Nikolaev, Nussbaum and Weimann (sections 3 to 5)."""

from ._incision import DenseIncision as DenseIncision
from ._inner import InnerReif as InnerReif, Zone as Zone, inner_reif as inner_reif
from ._recursion import divide as divide, mnnw as mnnw
from ._setup import Setup as Setup
from ._watch import Loss as Loss

__all__: list[str] = []
