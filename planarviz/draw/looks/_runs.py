"""What only the steps of a run show."""

from ._common import PIECE_COLOURS
from ._look import Look

LOOKS = {
    "other-path": Look("red", 11, 2.2, (0.2, 1.9), finest=0.75),
    "closing": Look("ink", 12, 2.2, (2.5, 2), finest=0.75),
    "impossible": Look("blue", 13, 1.3, (0.2, 2.6), finest=0.75),
    "flow": Look("blue", 13, 2.6, finest=0.75),
    "flow-link": Look("blue", 13, 1.2, finest=0.75),
    "dense-edge": Look("strong", 6, 0.5, opacity=0.5),
    "ddg-edge": Look("blue", 11, 1.0, opacity=0.55, finest=1),
    "rest-of-cycle": Look("blue", 11, 1.4, (4, 2.4), opacity=0.55, finest=1),
    "finger": Look("blue", 14, 2.6, finest=0.9),
    "other-finger": Look("sky", 13.5, 2.2, finest=0.9),
    "own-way": Look("ink", 14.5, 2.6, (0.1, 1.8), finest=0.9),
    "finger-area": Look("sky", 2.5, opacity=0.35),
    "base": Look("red", 11, 9.0, opacity=0.35, finest=0.9),
    "lost-cycle": Look("green", 10, 7.0, opacity=0.55, finest=0.9),
    "beaten-cycle": Look("strong", 9, 6.0, opacity=0.4, finest=0.75),
    "boundary-rim": Look("ink", 15.5, 10.0),
    "hole-name": Look("ink", 23, 12.0),
}

# A piece lies above the pit of any hole that it is in. Within the subproblem it has both tints.
for _number, _colour in enumerate(PIECE_COLOURS):
    LOOKS[f"piece-{_number}-far"] = Look(_colour, 1.7, opacity=0.08)
    LOOKS[f"piece-{_number}-near"] = Look(_colour, 1.8, opacity=0.13)
