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
    """Rooted trees that can be linked and cut, with an integer on each dart.

    These are the dynamic trees beneath `mssp` and the maximum flow. Each edge has two *darts*, one
    for each direction. Every operation takes O(log n) amortised time for n vertices, however long
    the path that it reads or changes.

    Parameters
    ----------
    vertices : iterable of hashable
        The vertices. At first, each is a tree by itself.

    Raises
    ------
    TypeError
        If `vertices` is not iterable, or one of them is not hashable.

    Examples
    --------
    Push as much flow from a to c as fits, and find the dart that is then full.

    >>> from planarviz import parts
    >>> forest = parts.DynamicForest("abc")
    >>> forest.link("a", "b", 5)
    >>> forest.link("b", "c", 3)
    >>> forest.lightest("c")
    (3, ('b', 'c'))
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
        """Join two trees, by making `child` the root of its tree and hanging it from `parent`.

        Parameters
        ----------
        parent : hashable
            A vertex of one tree, whose root stays the root.
        child : hashable
            A vertex of another tree.
        value : int
            The value of the dart from `parent` to `child`.
        reverse_value : int, default 0
            The value of the dart from `child` to `parent`.

        Raises
        ------
        InputError
            If a vertex is unknown, if the two are in one tree already, or if a value is no integer.

        Examples
        --------
        >>> from planarviz import parts
        >>> forest = parts.DynamicForest("ab")
        >>> forest.link("a", "b", 5)
        >>> forest.root("b")
        'a'
        """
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
        """Remove an edge. The end that was further from the root becomes the root of a new tree.

        Parameters
        ----------
        u : hashable
            One end of the edge.
        v : hashable
            Its other end.

        Returns
        -------
        int
            The value that the dart from `u` to `v` had.

        Raises
        ------
        InputError
            If a vertex is unknown, or no edge joins the two.

        Examples
        --------
        >>> from planarviz import parts
        >>> forest = parts.DynamicForest("abc")
        >>> forest.link("a", "b", 5)
        >>> forest.link("b", "c", 3)
        >>> forest.cut("a", "b")
        5
        >>> forest.root("c")
        'b'
        """
        ends = self._vertex(u), self._vertex(v)
        if ends not in self._dart:
            raise InputError(f"no edge joins {u!r} and {v!r}")
        dart = self._dart.pop(ends)
        del self._dart[ends[1], ends[0]]
        self._unused.append(dart & ~1)
        return self._trees.cut(dart)

    def root(self, vertex: Hashable) -> Hashable:
        """Find the root of a vertex's tree.

        Parameters
        ----------
        vertex : hashable
            Any vertex.

        Returns
        -------
        hashable
            The root. Two vertices are in one tree exactly if they have the same root.

        Raises
        ------
        InputError
            If the forest has no such vertex.

        Examples
        --------
        >>> from planarviz import parts
        >>> forest = parts.DynamicForest("abc")
        >>> forest.link("a", "b", 5)
        >>> forest.link("b", "c", 3)
        >>> forest.root("c")
        'a'
        """
        return self._names[self._trees.root(self._vertex(vertex))]

    def make_root(self, vertex: Hashable) -> None:
        """Make a vertex the root of its tree. Every dart keeps its value.

        Parameters
        ----------
        vertex : hashable
            The new root.

        Raises
        ------
        InputError
            If the forest has no such vertex.

        Examples
        --------
        >>> from planarviz import parts
        >>> forest = parts.DynamicForest("abc")
        >>> forest.link("a", "b", 5)
        >>> forest.link("b", "c", 3)
        >>> forest.make_root("c")
        >>> forest.root("a")
        'c'
        """
        self._trees.make_root(self._vertex(vertex))

    def lightest(self, vertex: Hashable) -> tuple[int, tuple[Hashable, Hashable]]:
        """Find the dart of least value on the path from the root to a vertex.

        Parameters
        ----------
        vertex : hashable
            The end of the path.

        Returns
        -------
        value : int
            The least value.
        dart : tuple
            The tail and the head of the last dart that has it.

        Raises
        ------
        InputError
            If the vertex is unknown, or is a root, so that its path has no darts.

        Examples
        --------
        >>> from planarviz import parts
        >>> forest = parts.DynamicForest("abc")
        >>> forest.link("a", "b", 5)
        >>> forest.link("b", "c", 3)
        >>> forest.lightest("c")
        (3, ('b', 'c'))
        """
        if self._trees.root(index := self._vertex(vertex)) == index:
            raise InputError(f"{vertex!r} is a root, so its path has no darts")
        value, dart = self._trees.lightest(index)
        return value, (self._names[self._tail[dart]], self._names[self._tail[dart ^ 1]])

    def shift(self, vertex: Hashable, amount: int) -> None:
        """Add an amount to each dart from the root to a vertex, and take it from each reverse.

        Parameters
        ----------
        vertex : hashable
            The end of the path.
        amount : int
            What to add, which may be negative.

        Raises
        ------
        InputError
            If the vertex is unknown, or `amount` is no integer.

        Examples
        --------
        >>> from planarviz import parts
        >>> forest = parts.DynamicForest("abc")
        >>> forest.link("a", "b", 5)
        >>> forest.link("b", "c", 3)
        >>> forest.shift("c", -2)
        >>> forest.cut("a", "b"), forest.cut("c", "b")
        (3, 2)
        """
        self._trees.shift(self._vertex(vertex), _integer(amount))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the trees, with their roots on top.

        The structure stores each tree as a set of paths, which it rearranges as it is used. The
        green paths are those that are stored together just now.

        Parameters
        ----------
        ax : matplotlib.axes.Axes or list of Axes, default None
            The Axes to draw into, or a list with one for each panel. None makes a new figure.
        theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
            The colours and the type to draw with.

        Returns
        -------
        matplotlib.figure.Figure
            The picture. A notebook shows it, and ``savefig`` writes it to a file. The label of a
            new figure describes it in words.

        Raises
        ------
        InputError
            If the theme is unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import parts
        >>> forest = parts.DynamicForest("abc")
        >>> forest.link("a", "b", 5)
        >>> forest.link("b", "c", 3)
        >>> forest.figure().get_label()
        '<DynamicForest of 3 vertices and 2 edges>'
        """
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
