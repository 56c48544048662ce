"""Seams, and walks that are lifted to a cover."""

from ._look import Look

LOOKS = {
    "lift": Look("purple", 14, 2.2, (3, 1.5)),
    "other-lift": Look("ink", 14, 2.2, (0.1, 1.9)),
    "lift-link": Look("purple", 14, 0.7),
    "other-lift-link": Look("ink", 14, 0.7),
}

for _number, _colour in enumerate(("green", "blue")):
    LOOKS[f"hole-{_number}-area"] = Look(_colour, 1, opacity=0.3)
    LOOKS[f"hole-{_number}"] = Look(_colour, 8, 1.5, (5, 1.5, 0.5, 1.5) if _number else ())
    LOOKS[f"hole-{_number}-label"] = Look(_colour, 23, 12.0)

for _number, (_colour, _dashes) in enumerate(
    [("amber", ()), ("purple", (4, 1.5)), ("olive", (0.2, 1.8))]
):
    LOOKS[f"seam-{_number}"] = Look(_colour, 8, 2.2, _dashes, finest=1)
    LOOKS[f"seam-{_number}-end"] = Look(_colour, 16, 7.0, finest=1)
    LOOKS[f"seam-{_number}-stub"] = Look(_colour, 8, 2.2, finest=1)
    LOOKS[f"seam-{_number}-bridge"] = Look(_colour, 7, 0.9, opacity=0.7, finest=1)
    LOOKS[f"seam-{_number}-label"] = Look(_colour, 23, 12.0)
