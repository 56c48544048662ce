"""Lesson 8: the whole algorithm."""

from __future__ import annotations

import itertools
import operator
from typing import Any

from ... import gallery
from ..._words import count
from ...api import shortest_cycle
from .._material import exercise
from .._verdict import Verdict


@exercise("8.1")
def _few_pieces(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.vortex(8), method="mnnw", r=answer)
    assert cycle is not None
    return Verdict(
        cycle.found_by == "piece",
        f"That run makes {count(cycle.stats['pieces'], 'piece')}, and found_by is "
        f"{cycle.found_by!r}.",
    )


@exercise("8.2")
def _papers_r(answer: Any) -> Verdict:
    least = next(k for k in itertools.count(2) if k**8 < 2**k)
    k = operator.index(answer)
    return Verdict(
        k == least, f"Then r = {k}⁸, which is {'less' if k >= least else 'not less'} than n."
    )
