"""The exceptions that planarviz raises."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import networkx as nx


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

    def __str__(self) -> str:
        return str(self.args[0])


class InvariantError(AssertionError):
    """A check made by ``validate=True`` failed. This is a bug in planarviz, not in the input."""

    __module__ = "planarviz"
