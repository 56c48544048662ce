"""Holes, fingers, and the scenes of the explorer."""

from ._look import Look

LOOKS = {
    "hole-ground": Look("paper", 1.2),
    "hole": Look("strong", 1.4, opacity=0.24),
    "hole-shadow": Look("strong", 1.6, opacity=0.5),
    "hole-rim": Look("strong", 5.5, 1.3, finest=1),
    "shaded-face": Look("sand", 1, opacity=0.3),
    "region": Look("strong", 0, opacity=0.1),
    "above-area": Look("sky", 1, opacity=0.4),
    "below-area": Look("olive", 1, opacity=0.3),
    "separation-area": Look("blue", 1, opacity=0.07),
    "reverse-area": Look("brown", 1, opacity=0.2),
    "enclosed-hole": Look("pink", 1.5, opacity=0.36),
    "foreign-hole": Look("pink", 2, opacity=0.3),
    "island": Look("strong", 7, 2.0, finest=1),
    "hole-label": Look("ink", 23, 10.5),
    "finger-label": Look("blue", 23, 10.0),
    "named-vertex": Look("ink", 23, 10.5, bold=True),
    "refused": Look("ink", 13.5, 2.8, (0.2, 1.7), finest=0.75),
    "culprit": Look("ink", 21, 1.8, finest=1),
    "former": Look("strong", 8, 6.0, opacity=0.25, finest=0.75),
    "rim-of-piece": Look("soft", 3, 0.9, (3, 2), finest=1),
    "witness": Look("red", 21, 1.8, finest=1),
    "piece-label": Look("strong", 23, 13.0),
    "coordinate": Look("strong", 22, 9.0),
    "t-only-boundary": Look("purple", 18, 10.5, finest=0.6),
    "followed": Look("sky", 7.5, 13.0, opacity=0.45, finest=1),
    "wished-area": Look("green", 1, opacity=0.22),
}

# Pieces beneath fingers keep clear of the fingers' colours, and of the grey of a hole.
for _number, (_colour, _opacity) in enumerate(
    [
        ("sand", 0.4),
        ("purple", 0.11),
        ("amber", 0.16),
        ("pink", 0.13),
        ("brown", 0.2),
        ("red", 0.08),
    ]
):
    LOOKS[f"region-{_number}"] = Look(_colour, 0, opacity=_opacity)
