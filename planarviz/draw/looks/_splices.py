"""A walk that gives up one of its parts for another, and the bars that compare their lengths."""

from ._look import Look

LOOKS = {
    "dropped-part": Look("amber", 8, 11.0, opacity=0.5, finest=0.8),
    "dropped-bar": Look("amber", 2, opacity=0.5),
    "dropped-label": Look("brown", 23, 13.0, bold=True),
    "borrowed-part": Look("red", 8, 11.0, opacity=0.28, finest=0.8),
    "borrowed-label": Look("red", 23, 13.0, bold=True),
    "shared-stretch": Look("purple", 8, 12.0, opacity=0.3, finest=0.8),
    "meeting": Look("purple", 14, 30.0, opacity=0.35, finest=0.9),
    "meeting-label": Look("purple", 23, 15.0),
    "pen": Look("blue", 14, 30.0, opacity=0.35, finest=0.9),
    "bar-name": Look("ink", 23, 11.5),
}
