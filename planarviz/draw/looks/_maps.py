"""Maps and photographs, their bridges and districts, and the inset that magnifies an answer."""

from ._look import Look

LOOKS = {
    # Images. They have colours of their own, in every theme.
    "relief": Look("paper", -1),
    "photograph": Look("paper", -1),
    # On a map
    "bridge": Look("purple", 14, 4.5, finest=1),
    "bridge-crossing": Look("purple", 14, 1.3, finest=1),
    "bridge-label": Look("purple", 23, 11.0, bold=True),
    "amber-land": Look("amber", 1, opacity=0.15),
    "purple-land": Look("purple", 1, opacity=0.12),
    "near-district": Look("amber", 2, opacity=0.45),
    "far-district": Look("purple", 2, opacity=0.35),
    "street": Look("strong", 5, 1.1, finest=0.9),
    "closed-street": Look("green", 10, 3.4, finest=1),
    "street-name": Look("green", 23, 10.0, bold=True),
    # On an image
    "web": Look("sky", 5, 1.0, finest=1),
    "faint-web": Look("sky", 5, 0.9, opacity=0.45, finest=1),
    "cheap-arc": Look("amber", 9, 2.4, finest=1),
    "route-ground": Look("paper", 8, 5.0, opacity=0.85, finest=1),
    "route": Look("green", 10, 2.8, finest=1),
    "other-route": Look("purple", 7, 2.2, (3, 1.6), finest=1),
    "profile": Look("green", 10, 1.6, finest=1),
    "steep-climb": Look("red", 11, 2.8, finest=1),
    "closed-ground": Look("paper", 3, opacity=0.22),
    "closed-rim": Look("red", 4, 1.0, (4, 3), finest=1),
    "web-vertex": Look("sky", 6, 5.0, finest=1),
    "sample-ground": Look("paper", 16, 7.5, finest=1),
    "sample": Look("ink", 17, 4.5, finest=1),
    "label-ground": Look("paper", 21, 19.0, finest=1),
    "centre-ground": Look("paper", 16, 10.5, finest=1),
    "centre": Look("red", 17, 7.0, finest=1),
    # The inset, which lies over everything else
    "inset-leader": Look("strong", 24, 0.8, opacity=0.8, finest=1),
    "inset-ground": Look("paper", 25),
    "inset-graph": Look("soft", 26, 1.3, finest=1),
    "inset-answer": Look("green", 27, 3.0, finest=1),
    "inset-vertex": Look("strong", 28, 5.0, finest=1),
    "inset-source": Look("amber", 29, 9.0, finest=1),
    "inset-rim": Look("green", 30, 1.4, finest=1),
    "inset-name": Look("ink", 31, 9.0, bold=True),
    "inset-weight": Look("green", 31, 9.0),
    "inset-scale": Look("strong", 31, 8.5),
}
