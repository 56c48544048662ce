"""The three places from which a picture can be read: marks, a widget's SVG, and matplotlib."""

from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np
from matplotlib.colors import to_hex
from matplotlib.path import Path

from planarviz.draw import COLOURS

COLOUR_NAMES = {light: name for name, (light, _) in COLOURS.items()}


class Ink(NamedTuple):
    """One line, dot, area, arrowhead or text."""

    role: str
    shape: str
    points: np.ndarray
    text: str = ""


def ink_of_marks(marks, pt, view="beneath"):
    """`pt` is the length of a printer's point, in the coordinates of the marks."""
    return [
        Ink(mark.role, mark.shape.replace("maths", "text"), part / pt, _plain(mark.text))
        for mark in marks
        if mark.view in ("", view)
        for part in mark.parts
    ]


def _plain(maths):
    """p_{3}^0 becomes p₃⁰, as a browser shows it."""
    head, brace, rest = maths.partition("_{")
    if brace:
        index, _, tail = rest.partition("}")
        maths = head + index.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")) + tail
    for typed, shown in {"^0": "⁰", "^1": "¹", "^*": "*", r"\text{′}": "′"}.items():
        maths = maths.replace(typed, shown)
    return maths


def polyline(stage, number):
    return np.reshape(stage["polylines"][int(number)], (-1, 2)) * (1, -1)


def ink_of_stage(stage, shown=None, view="beneath"):
    """From the JSON that a widget syncs for a panel. `shown` numbers marks: by default, all."""
    groups = {int(group.get("data-mark")): group for group in ElementTree.fromstring(stage["svg"])}
    ink = []
    for number in sorted(groups) if shown is None else shown:
        if (group := groups.get(number)) is None or group.get("data-view", view) != view:
            continue
        role, shape = group.get("data-role"), group.get("data-shape")
        if shape in ("text", "maths"):
            text = group.find("text")
            point = np.array([float(text.get("x")), -float(text.get("y"))])
            ink.append(Ink(role, "text", point, "".join(text.itertext())))
        else:
            parts = [polyline(stage, part) for part in group.get("data-parts").split()]
            ink += [Ink(role, shape, part[0] if shape == "dots" else part) for part in parts]
    return ink


def ink_of_axes(axes):
    """A matplotlib figure knows no roles, so the names of its colours stand in for them."""
    to_points = 72 / axes.figure.dpi

    def placed(points):
        return axes.transData.transform(points) * to_points

    ink = [
        Ink(
            COLOUR_NAMES[to_hex(text.get_color())],
            "text",
            placed(text.get_position()),
            _plain(text.get_text().strip("$")),
        )
        for text in axes.texts
    ]
    for patch in axes.patches:
        path = patch.get_path()
        colour = patch.get_facecolor() if patch.get_fill() else patch.get_edgecolor()
        role = COLOUR_NAMES[to_hex(colour)]
        for part in np.split(placed(path.vertices), np.flatnonzero(path.codes == Path.MOVETO)[1:]):
            if patch.get_fill():
                ink.append(Ink(role, "heads" if colour[3] == 1 else "areas", part))
            elif np.ptp(part, axis=0).max() < 0.05:
                ink.append(Ink(role, "dots", part[0]))
            else:
                ink.append(Ink(role, "lines", part))
    return ink
