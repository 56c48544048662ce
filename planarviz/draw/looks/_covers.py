"""Seams, the copies of a cover, and walks that are lifted to one."""

from ._look import Look

LOOKS = {
    "other-lift": Look("ink", 14, 2.2, (0.1, 1.9)),
    "copy-ground": Look("paper", 0.5),
    "uncopied": Look("sand", 1, opacity=0.3),
    "copy-edge": Look("strong", 5, 0.95, opacity=0.75, finest=0.7),
    "copy-vertex": Look("strong", 7, 3.2, finest=0.7),
    "copy-label": Look("ink", 23, 13.0, bold=True),
    "pit-label": Look("ink", 23, 12.0),
    "outer-label": Look("strong", 23, 10.0),
    "pit-floor": Look("strong", 1.4, opacity=0.3),
    "pit-shadow": Look("strong", 1.6, opacity=0.65),
    "lifted-walk": Look("blue", 13, 2.8, finest=0.85),
    "leap": Look("blue", 13, 1.2, finest=0.75),
    "walk-ahead": Look("blue", 12, 2.8, opacity=0.4, finest=0.85),
    "walk-end": Look("blue", 17, 7.5, finest=0.85),
    "walk-end-label": Look("blue", 23, 12.0, bold=True),
    "shortcut": Look("ink", 13, 1.7, finest=1),
    "shortcut-ahead": Look("ink", 12, 1.7, opacity=0.4, finest=1),
    "shortcut-label": Look("ink", 23, 10.5),
    "walker-rim": Look("paper", 20.5, 15.0, finest=1),
    "walker": Look("red", 21, 11.0, finest=1),
    "walker-halo": Look("red", 17.4, 27.0, opacity=0.4, finest=1),
    "low-walker": Look("red", 17.5, 11.0, finest=1),
    "well": Look("strong", 4, 5.0, opacity=0.5, finest=1),
    "floor-label": Look("ink", 23, 11.0, bold=True),
    "floor-bit": Look("ink", 23, 22.0, bold=True),
    "readout": Look("strong", 23, 11.0),
}

# Copies that are joined differ in one bit, and get tints that are far apart.
for _number, _colour in enumerate(
    ("sky", "pink", "green", "amber", "olive", "purple", "red", "brown")
):
    _is_strong = _colour in ("green", "purple", "red")
    LOOKS[f"copy-{_number}"] = Look(_colour, 1, opacity=0.24 if _is_strong else 0.32)
    LOOKS[f"copy-{_number}-skin"] = Look(_colour, 1, opacity=0.36 if _is_strong else 0.46)

for _number, (_colour, _dashes) in enumerate(
    [("amber", ()), ("purple", (4, 1.5)), ("olive", (0.2, 1.8))]
):
    LOOKS[f"seam-{_number}"] = Look(_colour, 8, 2.2, _dashes, finest=1)
    LOOKS[f"seam-{_number}-end"] = Look(_colour, 16, 7.0, finest=1)
    LOOKS[f"seam-{_number}-stub"] = Look(_colour, 8, 2.2, finest=1)
    LOOKS[f"seam-{_number}-label"] = Look(_colour, 23, 12.0)
    LOOKS[f"seam-{_number}-bit"] = Look(_colour, 23, 22.0, bold=True)
