"""The tree of faces with its doors, and the room that a flow leaves."""

from ._look import Look

LOOKS = {
    "door": Look("strong", 5, 1.0, (1, 2.4), finest=1),
    "passage": Look("purple", 9, 1.8, opacity=0.75, finest=0.8),
    "trail": Look("blue", 8.5, 7.0, opacity=0.35, finest=0.8),
    "visitor": Look("blue", 17, 12.0, finest=1),
    "door-plate": Look("paper", 14, 14.0, finest=1),
    "fullest-plate": Look("amber", 14.5, 21.0, opacity=0.7, finest=1),
    "door-count": Look("purple", 23, 11.0, bold=True),
    "visitor-name": Look("blue", 23, 11.0, bold=True),
    "carried": Look("blue", 9, 2.6, finest=0.75),
    "carried-label": Look("blue", 23, 11.0, bold=True),
    "spare": Look("strong", 7, 1.5),
    "spare-label": Look("strong", 23, 11.0),
    "undoing": Look("purple", 7, 1.5, (3, 1.6)),
    "undoing-label": Look("purple", 23, 11.0),
    "augmenting": Look("amber", 4, 9.0, opacity=0.5, finest=0.75),
}
