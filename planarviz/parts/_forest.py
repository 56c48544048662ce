"""Dynamic trees, on their own."""

from __future__ import annotations

import copy
import numbers
from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING

from .._axes import AxesLike
from .._errors import InputError
from .._pictured import Pictured
from ..structures import DynamicTrees

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class DynamicForest(Pictured):
    """Rooted trees with an integer on each dart. Every operation takes O(log n) amortised time.

    >>> forest = DynamicForest("abc")
    >>> forest.link("a", "b", 5)
    >>> forest.link("b", "c", 3)
    >>> forest.shift("c", -3)
    >>> forest.lightest("c")
    (0, ('b', 'c'))
    """

    def __init__(self, vertices: Iterable[Hashable]) -> None:
        self._names = list(dict.fromkeys(vertices))
        self._index = {name: index for index, name in enumerate(self._names)}
        self._tail = [0] * (2 * len(self._names))
        self._unused = list(range(0, len(self._tail), 2))
        self._dart: dict[tuple[int, int], int] = {}
        self._trees = DynamicTrees(len(self._names), self._tail)

    def link(self, parent: Hashable, child: Hashable, value: int, reverse_value: int = 0) -> None:
        """Make `child` the root of its tree, and hang it from `parent`, which is in another."""
        u, v, values = (
            self._vertex(parent),
            self._vertex(child),
            (_integer(value), _integer(reverse_value)),
        )
        if self._trees.root(u) == self._trees.root(v):
            raise InputError(f"{parent!r} and {child!r} are in one tree already")
        dart = self._unused.pop()
        self._tail[dart : dart + 2] = u, v
        self._dart[u, v], self._dart[v, u] = dart, dart ^ 1
        self._trees.link(dart, *values)

    def cut(self, u: Hashable, v: Hashable) -> int:
        """Remove the edge, and return the value of its dart from `u` to `v`."""
        ends = self._vertex(u), self._vertex(v)
        if ends not in self._dart:
            raise InputError(f"no edge joins {u!r} and {v!r}")
        dart = self._dart.pop(ends)
        del self._dart[ends[1], ends[0]]
        self._unused.append(dart & ~1)
        return self._trees.cut(dart)

    def root(self, vertex: Hashable) -> Hashable:
        return self._names[self._trees.root(self._vertex(vertex))]

    def make_root(self, vertex: Hashable) -> None:
        self._trees.make_root(self._vertex(vertex))

    def lightest(self, vertex: Hashable) -> tuple[int, tuple[Hashable, Hashable]]:
        """The least value on the path from the root to `vertex`, and the last dart that has it."""
        if self._trees.root(index := self._vertex(vertex)) == index:
            raise InputError(f"{vertex!r} is a root, so its path has no darts")
        value, dart = self._trees.lightest(index)
        return value, (self._names[self._tail[dart]], self._names[self._tail[dart ^ 1]])

    def shift(self, vertex: Hashable, amount: int) -> None:
        """Add `amount` to each dart from the root to `vertex`, and take it from each reverse."""
        self._trees.shift(self._vertex(vertex), _integer(amount))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The trees, roots on top. The green paths are those that are stored together just now."""
        from ..draw import figure
        from ..draw.panels import forest_panel

        darts = {ends: self._trees.inspect(dart) for ends, dart in self._dart.items()}
        trees = copy.deepcopy(self._trees)  # looking for the roots would rearrange the paths
        roots = [v for v in range(len(self._names)) if trees.root(v) == v]
        return figure(
            forest_panel(list(map(str, self._names)), roots, darts),
            description=repr(self),
            ax=ax,
            theme=theme,
        )

    def __repr__(self) -> str:
        return f"<DynamicForest of {len(self._names):,} vertices and {self._edge_count():,} edges>"

    def _vertex(self, name: Hashable) -> int:
        if not isinstance(name, Hashable) or name not in self._index:
            raise InputError(f"the forest has no vertex {name!r}")
        return self._index[name]

    def _edge_count(self) -> int:
        return len(self._dart) // 2


def _integer(value: object) -> int:
    if not isinstance(value, numbers.Integral):
        raise InputError(f"values must be integers, not {value!r}")
    return int(value)
