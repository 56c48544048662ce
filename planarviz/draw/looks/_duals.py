"""The darts of a dual, and the faces on the left and the right of the arc that they cross."""

from ._look import Look

LOOKS = {
    "left-face": Look("sky", 1, opacity=0.22),
    "right-face": Look("pink", 1, opacity=0.22),
    "picked-arc": Look("sky", 4, 11.0, opacity=0.45),
    "faint-dual": Look("purple", 6, 1.0, opacity=0.3),
    "hand": Look("ink", 23, 10.5, bold=True),
    "way-on": Look("blue", 9, 1.7),
    "across": Look("purple", 7, 1.2),
    "across-for-free": Look("purple", 7, 1.0, (2.5, 2), opacity=0.7),
    "across-now": Look("purple", 11, 2.3),
    "across-now-for-free": Look("purple", 11, 2.0, (2.5, 1.5)),
    "across-label": Look("purple", 23, 11.0, bold=True),
}
