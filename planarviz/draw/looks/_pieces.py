"""Distances and slacks, the trees that hold them, and the rows that own columns."""

from ._common import PIECE_COLOURS
from ._look import Look

LOOKS = {
    "distance": Look("blue", 23, 11.0, bold=True),
    "slack": Look("purple", 23, 11.0, bold=True),
    "slack-dart": Look("purple", 9, 2.2, finest=0.75),
    "behind-disc": Look("amber", 20, 16.8, opacity=0.45, finest=1),
    "source-ring": Look("blue", 17, 26.0, finest=1),
    "behind": Look("amber", 16, 7.0),
    "face-path": Look("purple", 11, 2.4, finest=0.75),
    "tree-link": Look("soft", 5, 1.0, finest=1),
    "node": Look("faint", 6),
    "tree-count": Look("green", 23, 11.0, bold=True),
    "touched-node": Look("green", 7, opacity=0.5),
    "walked-node": Look("purple", 7, opacity=0.3),
    "descent": Look("green", 5.2, 3.0, finest=1),
    "table-text": Look("ink", 22, 10.0),
    "idle-text": Look("soft", 22, 10.0),
    "read-frame": Look("ink", 12, 2.0, finest=1),
    "supposed": Look("red", 14, 2.6, (2.5, 1.6), finest=1),
    "bowed-edge": Look("blue", 11, 2.4, finest=1),
    "street-path": Look("ink", 12, 3.2, finest=1),
}

OWNER_COLOURS = ("amber", "sky", "purple", "green", "pink", "olive", "blue", "brown")
for _number, _colour in enumerate(OWNER_COLOURS):
    LOOKS[f"owner-{_number}"] = Look(_colour, 9, 3.2, finest=1)
    LOOKS[f"owner-{_number}-cell"] = Look(_colour, 3, opacity=0.4)
    LOOKS[f"owner-{_number}-dot"] = Look(_colour, 17, 11.0, finest=1)
for _number, _colour in enumerate(PIECE_COLOURS):
    LOOKS[f"piece-{_number}-dense"] = Look(_colour, 8, 1.3, finest=1)
