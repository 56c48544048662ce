"""The content of a scene, from a drawing that the library has made."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count

import numpy as np

from ..._errors import InputError
from ..._numbers import Number
from ...draw.geometry import Drawing
from ...graph import Ints
from ._content import Content, Edge, Vertex
from ._shape import Shape


def content_of(
    drawing: Drawing, names: Sequence[str], lengths: Sequence[Number], pieces: Ints, credit: str
) -> Content:
    """With a length for each dart and a piece for each edge. Its s and t are yet to be chosen."""
    tail, numbers = drawing.embedding.tail.tolist(), np.unique(pieces, return_inverse=True)[1]
    points = zip(names, drawing.points.tolist(), strict=True)
    edges = (
        Edge(
            (names[tail[2 * edge]], names[tail[2 * edge + 1]]),
            (lengths[2 * edge], lengths[2 * edge + 1]),
            piece,
            tuple((x, y) for x, y in line[1:-1].tolist()),
        )
        for edge, (line, piece) in enumerate(zip(drawing.lines, numbers.tolist(), strict=True))
    )
    vertices = tuple(Vertex(name, (x, y)) for name, (x, y) in points)
    content = Content(
        vertices, tuple(edges), (), names[0], names[0], "", "", "repaired", credit=credit
    )
    with suppress(InputError):
        if np.array_equal(Shape(content).embedding.clockwise, drawing.embedding.clockwise):
            return content
    # Curves that crowd into one vertex may graze each other. The faces are still the graph's own.
    return replace(content, rotation=tuple(drawing.embedding.order.tolist()))


def distinct(labels: Sequence[str]) -> list[str]:
    """Vertices such as 1 and "1" read the same, so all but the first get a number: "1 (2)"."""
    taken, seen, names = set(labels), Counter[str](), []
    for label in labels:
        seen[label] += 1
        if seen[label] > 1:
            numbered = (f"{label} ({number})" for number in count(seen[label]))
            names.append(next(name for name in numbered if name not in taken))
            taken.add(names[-1])
        else:
            names.append(label)
    return names
