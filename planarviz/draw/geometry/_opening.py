"""The drawing of a graph that has been cut open along a walk."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...graph import LEFT, RIGHT, Bools, Floats
from ._drawing import Drawing
from ._polylines import distances_along, joined, left_of, normals, unit


class Opening:
    """The two banks of a cut move apart, and the edges that end on a bank move with it.

    Darts and edges are named as in events: ``~x`` is the copy of ``x`` on the right bank.
    """

    def __init__(
        self,
        drawing: Drawing,
        present: Bools,
        path: Sequence[int],
        corners: Sequence[int],
        leaving: tuple[Iterable[int], Iterable[int]],
        width: float,
    ) -> None:
        """Cut the edges `present` along `path`, from one of two `corners` to the other.

        With no corners, `path` is a cycle. `leaving` has the darts that leave it on each bank.
        """
        self._drawing, self._path = drawing, list(path)
        self._forward = {dart >> 1: dart for dart in path}
        self._bank = {dart: bank for bank in (LEFT, RIGHT) for dart in leaving[bank]}
        self._lines: dict[int, Floats] = {}
        tail = drawing.embedding.tail
        ahead = [unit(np.diff(drawing.line(d)[:2], axis=0)[0]) for d in path]
        back = [unit(np.diff(drawing.line(d ^ 1)[:2], axis=0)[0]) for d in path]
        self.vertices = [int(tail[d]) for d in path]
        self.tips = np.empty((0, 2))
        """Where the gap ends, inside the faces at its two corners."""
        if corners:
            self.vertices.append(int(tail[corners[1]]))
            into = np.array([drawing.corner(corner, present)[0] for corner in corners])
            back, ahead = [into[0], *back], [*ahead, into[1]]
            reach = max(2.2 * width, 0.3 * drawing.spacing)
            self.tips = drawing.points[tail[list(corners)]] + reach * into
        else:
            back = back[-1:] + back[:-1]

        self._shift: dict[int, Floats] = {}
        self._width = width
        for vertex, before, after in zip(self.vertices, back, ahead, strict=True):
            edges = drawing.embedding.darts_at(vertex) >> 1
            room = np.clip(
                0.4 * drawing.edge_lengths[edges[present[edges]]].min(), 0.5 * width, width
            )
            across = left_of(after - before)
            self._shift[vertex] = room * unit(across if across.any() else after)

    def point(self, vertex: int, bank: int) -> Floats:
        shift = self._shift.get(vertex, np.zeros(2))
        return self._drawing.points[vertex] + (shift if bank == LEFT else -shift)

    def bank_of(self, dart: int) -> int:
        """The bank from which a dart sets out."""
        return RIGHT if dart < 0 else self._bank.get(dart, LEFT)

    def closed_line(self, dart: int) -> Floats:
        return self._drawing.line(~dart if dart < 0 else dart)

    def line(self, dart: int) -> Floats:
        """The same number of points as `closed_line`, so that one can turn into the other."""
        if dart not in self._lines:
            self._lines[dart] = self._moved(dart)
        return self._lines[dart]

    def walk(self, darts: Iterable[int]) -> Floats:
        return joined(map(self.line, darts))

    def _moved(self, name: int) -> Floats:
        dart, line = ~name if name < 0 else name, self.closed_line(name)
        tail = self._drawing.embedding.tail
        ends = [int(tail[dart]), int(tail[dart ^ 1])]
        if dart >> 1 in self._forward:
            bank = RIGHT if name < 0 else LEFT
            leftwards = (bank == LEFT) == (self._forward[dart >> 1] == dart)
            first, last = (self.point(v, bank) - self._drawing.points[v] for v in ends)
            along = distances_along(line)[:, None]
            # Close to a vertex, its own shift takes over from the line's.
            near_first, near_last = (
                np.clip(1 - x / (3 * self._width), 0, 1) for x in (along, along[-1] - along)
            )
            total = np.maximum(near_first + near_last, 1)
            sideways = normals(line) * self._width * (0.8 if leftwards else -0.8)
            shift = (
                near_first * first + near_last * last + (total - near_first - near_last) * sideways
            ) / total
            shift[0], shift[-1] = first, last
            return line + shift
        if dart not in self._bank and dart ^ 1 not in self._bank:
            return line
        first, last = (
            self.point(v, self._bank[d]) - self._drawing.points[v]
            if d in self._bank
            else np.zeros(2)
            for v, d in zip(ends, (dart, dart ^ 1), strict=True)
        )
        along = distances_along(line)[:, None]
        share = along / (along[-1] or 1)
        return line + (1 - share) * first + share * last

    def gap(self, opened: bool = True) -> Floats:
        """The outline of the new face, between the two tips."""
        line = self.line if opened else self.closed_line
        first = self.vertices[0]
        banks = [
            np.vstack(
                [
                    self.point(first, bank) if opened else self._drawing.points[first],
                    *map(line, darts),
                ]
            )
            for bank, darts in ((LEFT, self._path), (RIGHT, [~d for d in self._path]))
        ]
        return np.vstack([self.tips[:1], banks[LEFT], self.tips[1:], banks[RIGHT][::-1]])
