"""The roles and the words for the parts of a cover, which are the same in every picture."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from ..._words import sub
from ...graph import Floats
from ._slit import SlitPiece

_SEAM_LOOKS, _COPY_LOOKS = 3, 8
_DISC = 19.5  # points


def seam_role(hole: int) -> str:
    """`hole` is a place among the inner holes, which the pictures number from 1."""
    return f"seam-{hole % _SEAM_LOOKS}"


def seam_name(hole: int) -> str:
    return f"A_{{{hole + 1}}}"


def hole_name(hole: int) -> str:
    return f"h_{{{hole + 1}}}"


def copy_role(copy: int) -> str:
    return f"copy-{copy % _COPY_LOOKS}"


def skin_role(copy: int) -> str:
    """For a surface in space, whose shading would dull the paler tint."""
    return f"copy-{copy % _COPY_LOOKS}-skin"


def both(items: Sequence[str]) -> str:
    return f"{', '.join(items[:-1])} and {items[-1]}" if len(items) > 1 else items[0]


def signed(number: int) -> str:
    return str(number).replace("-", "−")


def copy_label(copy: int, bits: int) -> str:
    return "".join(str(copy >> bit & 1) for bit in range(bits))


def legend_of(slit: SlitPiece) -> dict[tuple[str, str], str]:
    return {(seam_role(hole), "lines"): f"the seam {sub('A', hole + 1)}" for hole in slit.covered}


def names_fit(names: Sequence[str], points: Floats, pt: float) -> bool:
    """Whether there is room to write each name inside its vertex."""
    if not names or max(map(len, names)) > 2 or len(points) > 40:
        return False
    return bool(np.min(KDTree(points).query(points, k=[2])[0]) > _DISC * pt)
