"""Surfaces in space, and the loops on them."""

from ._common import PIECE_COLOURS
from ._look import Look

LOOKS = {
    "contour": Look("strong", 6, 1.2, finest=1),
    "outline": Look("ink", 3, 0.8),
    "ring": Look("amber", 4, 13.0, opacity=0.25, finest=1),
    "taken-out": Look("amber", 9, 3.2, finest=1),
    "faces-joined": Look("purple", 7, 1.8, opacity=0.75),
    "joined-face": Look("purple", 8, 7.0),
    "left-over": Look("red", 12, 4.5, finest=1),
    "recorded-root": Look("green", 11, 5.5, finest=1),
}

LOOP_ROLES = tuple(f"loop-{number}" for number in range(len(PIECE_COLOURS)))
for _number, (_role, _colour) in enumerate(
    zip(LOOP_ROLES, ("amber", "purple", "blue", "pink", "olive", "brown"), strict=True)
):
    LOOKS[_role] = Look(_colour, 9, 2.9, ((), (3, 1), (0.2, 1.6))[_number % 3], finest=0.9)
    LOOKS[f"{_role}-label"] = Look(_colour, 23, 13.0, bold=True)

# The two sides of a surface. A face is opaque: its look's opacity says how strongly it is tinted.
LOOKS["skin"] = Look("sand", 1, opacity=0.45)
LOOKS["lining"] = Look("sky", 1, opacity=0.16)
LOOKS["mesh"] = Look("strong", 5, 1.0, opacity=0.55)
LOOKS["twin-name"] = Look("ink", 23, 11.0, bold=True)
for _role in LOOP_ROLES:
    LOOKS[f"{_role}-arrow"] = Look(LOOKS[_role].colour, 10, 7.0, opacity=0)  # only its head shows
    LOOKS[f"{_role}-dot"] = Look(LOOKS[_role].colour, 18, 11.0, finest=1)
