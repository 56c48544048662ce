"""The exceptions that planarviz raises."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ._axes import AxesLike

if TYPE_CHECKING:
    from collections.abc import Callable

    import networkx as nx
    from matplotlib.figure import Figure


class InputError(ValueError):
    """Something is wrong with a graph, a file or an argument. The message names the cause."""

    __module__ = "planarviz"


class NotPlanarError(InputError):
    """The graph cannot be drawn in the plane without crossings.

    The proof is in ``kuratowski``: an undirected subgraph of the input that is a subdivision
    of K5 or of K3,3.
    """

    __module__ = "planarviz"

    def __init__(self, message: str, kuratowski: nx.Graph) -> None:
        super().__init__(message, kuratowski)
        self.kuratowski = kuratowski
        self._draw: Callable[..., Figure] | None = None

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The subgraph within the whole graph, on its own coordinates."""
        if self._draw is None:
            raise InputError("this error no longer has its graph to draw")
        return self._draw(ax=ax, theme=theme)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), self.args

    def __str__(self) -> str:
        return str(self.args[0])


class InvariantError(AssertionError):
    """A check made by ``validate=True`` failed.

    With ``cover="paper"``, this is how the flaw of that version shows. Otherwise it is a bug in
    planarviz, not in the input.
    """

    __module__ = "planarviz"
    _draw: Callable[..., Figure] | None = None

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The step at which Lemma 3 failed: P, C_i, the shortest cycle, and what that has lost."""
        if self._draw is None:
            raise InputError("this error has no witness to draw")
        return self._draw(ax=ax, theme=theme)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), self.args


def give_picture(error: NotPlanarError | InvariantError, draw: Callable[..., Figure]) -> None:
    """An error is raised deep down, and only the caller has the user's graph to draw it on."""
    error._draw = draw
