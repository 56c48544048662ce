"""What only the steps of a run show."""

from ._look import Look

LOOKS = {
    "other-path": Look("red", 11, 2.2, (0.2, 1.9), finest=0.75),
    "closing": Look("ink", 12, 2.2, (2.5, 2), finest=0.75),
    "impossible": Look("blue", 13, 1.3, (0.2, 2.6), finest=0.75),
    "flow": Look("blue", 13, 2.6, finest=0.75),
    "flow-link": Look("blue", 13, 1.2, finest=0.75),
    "dense-edge": Look("strong", 6, 0.5, opacity=0.5),
}
