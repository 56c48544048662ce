"""Marks as one SVG in which a script can show, hide and move each of them."""

from __future__ import annotations

import copy
import re
from collections.abc import Hashable, Mapping, Sequence
from typing import Any
from xml.etree import ElementTree

import numpy as np
from matplotlib.figure import Figure

from ..graph import Floats
from ._marks import Mark, Sheet, Target
from ._picture import image, own_style
from ._render import Groups
from ._theme import COLOURS
from .looks import look_of

_NAMESPACE = "{http://www.w3.org/2000/svg}"
_WIDTH = re.compile(r"stroke-width: ([\d.]+)")
_VARIABLES = {light: f"var(--pv-{name})" for name, (light, _) in COLOURS.items()}

Memory = dict[Hashable, ElementTree.Element]


def stage(
    sheet: Sheet,
    marks: Sequence[Mark],
    targets: Sequence[Target],
    title: str,
    cropped: bool = False,
    memory: Memory | None = None,
    view: Floats | None = None,
) -> dict[str, Any]:
    """What js/picture.js needs to show one panel. If `cropped`, empty margins are left out.

    In the SVG, each mark is a group with ``data-mark`` set to its index. There are no ids, so any
    number of stages can share a page, and colours are CSS variables. An edge belongs to many marks,
    so each polyline is stored once, and paths list theirs by number.

    `view` gives two corners to crop to, for a picture whose marks change.

    A picture that is drawn again after each small change should pass the same `memory`, which
    starts empty. Only the marks that have changed then go through matplotlib.
    """
    width, height = sheet.size
    inked = {index: mark for index, mark in enumerate(marks) if len(mark.parts)}
    groups = _drawn(sheet, inked) if memory is None else _remembered(sheet, inked, memory)

    polylines = _Polylines(sheet)
    svg = ElementTree.Element("svg", viewBox=f"0 0 {width:.1f} {height:.1f}")
    samples = _legend_samples(sheet, marks)
    for index in sorted(groups, key=lambda n: (look_of(marks[n].role, marks[n].shape).layer, n)):
        svg.append(group := _restyled(groups[index], str(index), marks[index], polylines))
        if (entry := samples.get(index)) is not None:
            group.set("data-sample-of", str(entry))
            group.set("data-centre", polylines.place_of(_middle(marks[index])))
    drawing = [mark for index, mark in enumerate(marks) if index not in samples]
    hovered = [[target.text, polylines.of_points(target.points)] for target in targets]
    return {
        "title": title,
        "svg": ElementTree.tostring(svg, encoding="unicode"),
        "box": _box(sheet, drawing, polylines, cropped, view),
        "polylines": polylines.table,
        "targets": hovered,
        "areas": {
            index: list(map(polylines.of_points, target.area))
            for index, target in enumerate(targets)
            if target.area
        },
    }


def _drawn(sheet: Sheet, marks: Mapping[int, Mark]) -> dict[int, ElementTree.Element]:
    """What matplotlib makes of each mark."""
    with own_style():
        picture = Figure(figsize=tuple(sheet.size / 72), frameon=False)
        picture.add_artist(Groups(picture, sheet, marks))
    groups = ElementTree.fromstring(image(picture, "svg")).iter(f"{_NAMESPACE}g")
    named = ((group.get("id", "").partition("-"), group) for group in groups)
    return {int(number): group for (kind, _, number), group in named if kind == "mark"}


def _remembered(
    sheet: Sheet, marks: Mapping[int, Mark], memory: Memory
) -> dict[int, ElementTree.Element]:
    """The `memory` is left with just these marks."""
    keys = {index: _fingerprint(sheet, mark) for index, mark in marks.items()}
    groups = {index: memory[key] for index, key in keys.items() if key in memory}
    if new := {index: mark for index, mark in marks.items() if index not in groups}:
        groups |= _drawn(sheet, new)
    memory.clear()
    memory.update({keys[index]: group for index, group in groups.items()})
    return {index: copy.deepcopy(group) for index, group in groups.items()}


def _fingerprint(sheet: Sheet, mark: Mark) -> Hashable:
    view = sheet.extent.tobytes(), sheet.pt, sheet.room
    parts = tuple(np.asarray(part).tobytes() for part in mark.parts)
    return view, mark.role, mark.shape, mark.text, mark.side, parts


def _middle(mark: Mark) -> Floats:
    points = np.vstack(mark.parts)
    return (points.min(axis=0) + points.max(axis=0)) / 2


def _legend_samples(sheet: Sheet, marks: Sequence[Mark]) -> dict[int, int]:
    """For each mark that is a sample in a legend, the words that follow it. Both are indices.

    The browser sets a legend as text beneath the picture, so that it can wrap.
    """
    samples = {}
    for entry in (index for index, mark in enumerate(marks) if mark.role == "legend"):
        for index in reversed(range(entry)):
            is_one_shape = len(marks[index].parts) == 1 and not marks[index].text
            gap = _middle(marks[index]) - marks[entry].parts[0] if is_one_shape else np.inf
            if np.abs(gap).max() > 10 * sheet.pt:
                break
            samples[index] = entry
    return samples


def _box(
    sheet: Sheet, marks: Sequence[Mark], polylines: _Polylines, cropped: bool, view: Floats | None
) -> list[float]:
    """The left, top, width and height of what to show, which leaves out the rows of a legend."""
    low, high = sheet.extent.copy()
    if rows := [mark.parts[0][1] for mark in marks if mark.role == "legend"]:
        low[1] = max(rows) + 8 * sheet.pt
    if view is not None:
        low, high = np.maximum(low, view[0]), np.minimum(high, view[1])
    if cropped:
        inked = [mark for mark in marks if mark.role != "legend" and mark.shape != "areas"]
        points = np.vstack([part for mark in inked for part in mark.parts])
        low = np.maximum(low, points.min(axis=0) - 18 * sheet.pt)
        high = np.minimum(high, points.max(axis=0) + 18 * sheet.pt)
    corner = polylines.in_view(np.array([low[0], high[1]]))
    return [*corner.tolist(), *((high - low) / sheet.pt).round(1).tolist()]


class _Polylines:
    """Numbers the distinct polylines. Each is x and y by turns, in the SVG's coordinates."""

    def __init__(self, sheet: Sheet) -> None:
        self.table: list[list[float]] = []
        self._numbers: dict[object, int] = {}
        self._corner = np.array([sheet.extent[0, 0], sheet.extent[1, 1]])
        self._scale = np.array([1, -1]) / sheet.pt

    def of_outline(self, outline: str) -> list[int]:
        parts = [part.strip() for part in outline.split("M")[1:]]
        for part in parts:
            if part not in self._numbers:
                words = part.replace("L", " ").replace("z", " ").split()
                self._numbers[part] = self._number([round(float(word), 1) for word in words])
        return [self._numbers[part] for part in parts]

    def of_points(self, points: Floats) -> int:
        if (key := points.tobytes()) not in self._numbers:
            self._numbers[key] = self._number(self.in_view(points).ravel().tolist())
        return self._numbers[key]

    def in_view(self, points: Floats) -> Floats:
        return ((points - self._corner) * self._scale).round(1)

    def place_of(self, point: Floats) -> str:
        return " ".join(map(str, self.in_view(point).tolist()))

    def _number(self, coordinates: list[float]) -> int:
        number = self._numbers.setdefault(tuple(coordinates), len(self.table))
        if number == len(self.table):
            self.table.append(coordinates)
        return number


def _restyled(
    group: ElementTree.Element, number: str, mark: Mark, polylines: _Polylines
) -> ElementTree.Element:
    for element in group.iter():
        element.tag, element.tail = element.tag.removeprefix(_NAMESPACE), None
        if len(element):
            element.text = None
        if style := element.get("style"):
            style = re.sub("#[0-9a-f]{6}", lambda match: _VARIABLES[match[0]], style)
            is_disc = mark.shape == "discs" or mark.role.endswith(("disc", "rim"))
            factor = "--pv-discs" if is_disc else "--pv-thin"  # a disc grows with the name in it
            style = _WIDTH.sub(rf"stroke-width: calc(\1px * var({factor}))", style)
            element.set("style", style)
    if mark.shape == "maths":
        _lower_subscripts(group[0])
    group.attrib = {"data-mark": number, "data-role": mark.role, "data-shape": mark.shape}
    if outline := group[0].attrib.pop("d", ""):
        group.set("data-parts", " ".join(map(str, polylines.of_outline(outline))))
    if mark.raster is not None:
        (left, bottom), (right, top) = polylines.in_view(mark.raster.corners).tolist()
        box = {"x": left, "y": top, "width": right - left, "height": bottom - top}
        place = {name: f"{value:.1f}" for name, value in box.items()}
        pixels = {"href": mark.raster.address, "preserveAspectRatio": "none"}
        ElementTree.SubElement(group, "image", place | pixels)
    if mark.about is not None:
        group.set("data-about", polylines.place_of(mark.about))
    if mark.view:
        group.set("data-view", mark.view)
    if mark.grows:
        group.set("data-grows", "")
    if mark.before is not None:
        before = [np.array([part, part]) if mark.shape == "dots" else part for part in mark.before]
        group.set("data-before", " ".join(str(polylines.of_points(part)) for part in before))
    return group


def _lower_subscripts(text: ElementTree.Element) -> None:
    """Unicode has no subscripts for some letters."""
    text.text, *rest = re.split("_(.)", text.text or "")
    for letter, following in zip(rest[::2], rest[1::2], strict=True):
        lowered = ElementTree.SubElement(text, "tspan", dy="0.22em")
        ElementTree.SubElement(lowered, "tspan").text = letter  # the style sheet sizes this one
        if following:
            ElementTree.SubElement(text, "tspan", dy="-0.22em").text = following


def palette_css() -> str:
    """The colours, for light and dark surroundings."""
    light, dark = (
        "".join(f"--pv-{name}:{shades[i]};" for name, shades in COLOURS.items()) for i in (0, 1)
    )
    return f".pv{{{light}}}\n.pv.pv-dark{{{dark}}}\n"
