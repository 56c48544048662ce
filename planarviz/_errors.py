"""The exceptions that planarviz raises."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, TypeVar

from ._axes import AxesLike
from ._words import printed

if TYPE_CHECKING:
    from collections.abc import Callable

    import networkx as nx
    from matplotlib.figure import Figure

_Item = TypeVar("_Item")


class InputError(ValueError):
    """Something is wrong with a graph, a file or an argument.

    It is a ``ValueError``, and its message names the cause. A command prints it as one line, and
    exits with the status 2.

    Examples
    --------
    >>> import networkx as nx
    >>> import planarviz as pv
    >>> try:
    ...     pv.minimum_cut(nx.DiGraph([("a", "b", {"weight": -1})]))
    ... except pv.InputError as error:
    ...     print(error)
    arc ('a', 'b') has the negative weight -1
    """

    __module__ = "planarviz"

    @printed
    def __str__(self) -> str:
        return super().__str__()

    @printed
    def __repr__(self) -> str:
        return super().__repr__()


class NotPlanarError(InputError):
    """The graph cannot be drawn in the plane without crossings.

    The solvers and `planarviz.parts.embed` raise this kind of `InputError`. It holds a proof: by
    Kuratowski's theorem, a graph is not planar exactly if it contains K5 or K3,3, perhaps with
    paths in place of their edges.

    Parameters
    ----------
    message : str
        What the error says.
    kuratowski : networkx.Graph
        The proof.

    Attributes
    ----------
    kuratowski : networkx.Graph
        An undirected subgraph of the input that is a subdivision of K5 or of K3,3.

    See Also
    --------
    planarize : Make the crossings of a drawing into vertices.

    Examples
    --------
    >>> import networkx as nx
    >>> import planarviz as pv
    >>> try:
    ...     pv.minimum_cut(nx.complete_graph(5))
    ... except pv.NotPlanarError as error:
    ...     print(error.kuratowski)
    Graph with 5 nodes and 10 edges
    """

    __module__ = "planarviz"

    def __init__(self, message: str, kuratowski: nx.Graph) -> None:
        super().__init__(message, kuratowski)
        self.kuratowski = kuratowski
        self._draw: Callable[..., Figure] | None = None

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the Kuratowski subgraph within the whole graph, on the graph's own coordinates.

        If edges cross in those coordinates, it also marks the *bridges*: some of the crossing
        edges, without which the graph would be planar.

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
            If the error no longer has its graph, as after pickling. Also if the theme is unknown,
            or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> import networkx as nx
        >>> import planarviz as pv
        >>> try:
        ...     pv.minimum_cut(nx.complete_graph(5))
        ... except pv.NotPlanarError as error:
        ...     print(error.figure().get_label())
        Not planar: the separate bold paths join five vertices, each to each
        """
        if self._draw is None:
            raise InputError("this error no longer has its graph to draw")
        return self._draw(ax=ax, theme=theme)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), self.args

    @printed
    def __str__(self) -> str:
        return str(self.args[0])


class InvariantError(AssertionError):
    """A check that ``validate=True`` made has failed.

    The solvers raise this kind of ``AssertionError``. With ``cover="paper"``, it is how the flaw of
    that version shows. Otherwise it means a bug in planarviz, and no fault in the input.

    Examples
    --------
    >>> import planarviz as pv
    >>> G = pv.gallery.looping_finger()
    >>> try:
    ...     pv.shortest_cycle(G, method="mnnw", division="piece", cover="paper", validate=True)
    ... except pv.InvariantError as error:
    ...     print(error)  # doctest: +NORMALIZE_WHITESPACE
    invariant broken: Lemma 3: the split along C_i loses the shortest cycle C, whose side
    lacks ['n']
    """

    __module__ = "planarviz"
    _draw: Callable[..., Figure] | None = None

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the step at which Lemma 3 failed.

        The picture has the path P, the cycle Cᵢ along which the graph was split, the shortest
        cycle, and the vertices of it that its side of the split has lost.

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
            If the error is not about a lost cycle, or has been pickled, so that it has no step to
            draw. Also if the theme is unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> import planarviz as pv
        >>> G = pv.gallery.looping_finger()
        >>> try:
        ...     pv.shortest_cycle(G, method="mnnw", division="piece", cover="paper", validate=True)
        ... except pv.InvariantError as error:
        ...     picture = error.figure()
        >>> picture.get_label()  # doctest: +NORMALIZE_WHITESPACE
        "invariant broken: Lemma 3: the split along C_i loses the shortest cycle C, whose side
        lacks ['n']"
        """
        if self._draw is None:
            raise InputError("this error has no witness to draw")
        return self._draw(ax=ax, theme=theme)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), self.args

    @printed
    def __str__(self) -> str:
        return super().__str__()

    @printed
    def __repr__(self) -> str:
        return super().__repr__()


def give_picture(error: NotPlanarError | InvariantError, draw: Callable[..., Figure]) -> None:
    """An error is raised deep down, and only the caller has the user's graph to draw it on."""
    error._draw = draw  # noqa: SLF001


def as_list(things: Iterable[_Item], what: str) -> list[_Item]:
    """Explains a likely slip: one thing, where a list of them is needed."""
    if not isinstance(things, Iterable):
        raise InputError(f"expected a list of {what}, such as [{things!r}], not {things!r}")
    return list(things)
