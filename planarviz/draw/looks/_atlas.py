"""The arguments of Lemma 3."""

from ._look import Look

LOOKS = {
    "crossing-glow": Look("amber", 8, 22.0, opacity=0.45, finest=1),
    "trap": Look("amber", 2, opacity=0.25),
    "rival": Look("purple", 14, 2.4, finest=0.75),
    "closed-exit": Look("strong", 8, 10.0, opacity=0.3, finest=1),
    "open-exit": Look("amber", 8, 10.0, opacity=0.55, finest=1),
    "crossed-out": Look("ink", 21, 2.2, finest=1),
    "rival-label": Look("purple", 23, 12.0),
    "blue-note": Look("blue", 23, 10.0),
    "red-note": Look("red", 23, 10.0),
    # Surgery
    "faded-path": Look("red", 6, 2.0, opacity=0.25, finest=0.75),
    "faded-candidate": Look("blue", 6, 2.0, (4, 1.6), opacity=0.22, finest=0.75),
    "faded-cycle": Look("green", 6, 3.4, opacity=0.18, finest=0.75),
    "new-walk": Look("purple", 7, 13.0, opacity=0.2, finest=1),
    "saving": Look("amber", 2, opacity=0.14),
    "saving-rim": Look("amber", 6, 1.4, (3, 2), finest=1),
    "bar-total": Look("ink", 23, 12.0, bold=True),
}
for _walk, _colour in (("path", "red"), ("candidate", "blue"), ("cycle", "green")):
    LOOKS[f"{_walk}-gap"] = Look(_colour, 6, 1.5, (0.2, 2.6), opacity=0.6, finest=1)
    LOOKS[f"{_walk}-bar"] = Look(_colour, 2, opacity=0.5)
    LOOKS[f"{_walk}-rest"] = Look(_colour, 2, opacity=0.17)
