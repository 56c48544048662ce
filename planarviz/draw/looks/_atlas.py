"""The arguments of Lemma 3."""

from ._look import Look

LOOKS = {
    "trap": Look("amber", 2, opacity=0.25),
    "rival": Look("purple", 14, 2.4, finest=0.75),
    "closed-exit": Look("strong", 8, 10.0, opacity=0.3, finest=1),
    "open-exit": Look("amber", 8, 10.0, opacity=0.55, finest=1),
    "crossed-out": Look("ink", 21, 2.2, finest=1),
    "rival-label": Look("purple", 23, 12.0),
}
