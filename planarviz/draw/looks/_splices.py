"""A walk that gives up one of its parts for another, and the bars that compare their lengths."""

from ._look import Look

LOOKS = {
    "dropped-glow": Look("amber", 8, 12.0, opacity=0.5, finest=0.8),
    "dropped-bar": Look("amber", 2, opacity=0.5),
    "dropped-label": Look("brown", 23, 12.0),
    "path-glow": Look("red", 8, 12.0, opacity=0.25, finest=0.8),
    "candidate-glow": Look("blue", 8, 12.0, opacity=0.25, finest=0.8),
    "rival-bar": Look("purple", 2, opacity=0.35),
    "best-bar": Look("green", 2, opacity=0.5),
    "shared-stretch": Look("strong", 7, 30.0, opacity=0.2, finest=0.9),
    "meeting": Look("strong", 7, 30.0, opacity=0.3, finest=0.9),
    "meeting-label": Look("ink", 23, 15.0),
    "pen": Look("amber", 7, 38.0, opacity=0.6, finest=0.9),
    "goal": Look("green", 7, 38.0, opacity=0.4, finest=0.9),
    "far-side": Look("sand", 1, opacity=0.35),
    "rival-end": Look("purple", 17, 9.0, finest=0.75),
    "bar-name": Look("ink", 23, 11.5),
    "bar-number": Look("ink", 23, 10.5),
}
