"""Surfaces in space, and the loops on them."""

from dataclasses import replace

from ._common import LOOKS as COMMON, PIECE_COLOURS
from ._look import Look

LOOKS = {
    "contour": Look("strong", 6, 1.2, finest=1),
    "outline": Look("ink", 3, 0.8),
}

LOOP_ROLES = tuple(f"loop-{number}" for number in range(len(PIECE_COLOURS)))
for _number, (_role, _colour) in enumerate(
    zip(LOOP_ROLES, ("amber", "purple", "sky", "pink", "olive", "brown"), strict=True)
):
    LOOKS[_role] = Look(_colour, 9, 2.6, ((), (3, 1), (0.2, 1.6))[_number % 3], finest=0.9)
    LOOKS[f"{_role}-label"] = Look(_colour, 23, 13.0, bold=True)
for _role in (*LOOP_ROLES, "best", "side-a", "cut"):  # on the far side of a surface
    LOOKS[f"{_role}-behind"] = replace((COMMON | LOOKS)[_role], layer=4, width=1.6, opacity=0.35)

# The two sides of a surface. A face is opaque: its look's opacity says how strongly it is tinted.
LOOKS["skin"] = Look("sand", 1, opacity=0.3)
LOOKS["lining"] = Look("sky", 1, opacity=0.22)
