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
    # Lengths and flows
    "dart-arrow": Look("purple", 7, 0.9, finest=1),
    "dart-length": Look("purple", 22, 9.0),
    "example": Look("blue", 13, 2.6, finest=0.75),
    "walk-length": Look("blue", 23, 10.0, bold=True),
    "best-length": Look("green", 23, 10.0, bold=True),
    "bottleneck": Look("red", 9, 7.0, opacity=0.35, finest=0.75),
    "flow-value": Look("blue", 23, 9.5, bold=True),
    # The turns of Dijkstra's algorithm
    "current": Look("blue", 14.8, 19.0, opacity=0.25, finest=0.75),
    "settled": Look("ink", 16, 7.0, finest=0.75),
    "settled-label": Look("ink", 23, 10.0, bold=True),
    "queued": Look("amber", 16, 8.0, finest=0.75),
    "queued-label": Look("brown", 23, 10.0, bold=True),
    "spent": Look("faint", 16, 8.0, finest=0.75),
    "spent-name": Look("soft", 22, 9.5),
    "improving": Look("amber", 12, 2.6, finest=0.75),
    "second-route": Look("amber", 12, 1.5, (3, 2), finest=0.75),
    "scanned": Look("sky", 11, 1.3, finest=0.75),
    "queue-area": Look("amber", 3, opacity=0.16),
    "queue": Look("ink", 23, 10.5),
}

# A piece lies above the pit of any hole that it is in. Within the subproblem it has both tints.
for _number, _colour in enumerate(PIECE_COLOURS):
    LOOKS[f"piece-{_number}-far"] = Look(_colour, 1.7, opacity=0.08)
    LOOKS[f"piece-{_number}-near"] = Look(_colour, 1.8, opacity=0.13)
