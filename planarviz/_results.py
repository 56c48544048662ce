"""What the solvers return."""

from __future__ import annotations

import reprlib
from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from itertools import compress
from typing import TYPE_CHECKING, Any

import networkx as nx

from ._axes import AxesLike
from ._errors import InvariantError, NotPlanarError, give_picture
from ._files import PathLike, write_atomically
from ._numbers import Number, in_full
from ._pictured import Pictured
from .algorithms import Answer, Version
from .algorithms.mnnw import Loss
from .graph import Arc, Network, face_name
from .io import arc_writer

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, repr=False, kw_only=True)
class _Result(Pictured):
    arcs: list[Arc]
    """Each is (u, v), or (u, v, key) in a multigraph."""
    method: str
    """The method that ran. Never ``"auto"``."""
    found_by: str
    """``"crossing"`` (a conquer step), ``"base_case"``, ``"piece"`` or ``"trivial"``."""
    stats: Mapping[str, int]
    """Counters of the work done."""
    guaranteed: bool
    """False if ``cover=False`` or ``cover="paper"`` had a say: the answer may not be the best."""
    _network: Network = field(compare=False)
    _answer: Answer = field(compare=False)

    @property
    def _caveat(self) -> str:
        if self.guaranteed:
            return ""
        how = (
            "with the paper's cover" if self._answer.flaw is Version.PAPER else "without the cover"
        )
        return f"; found {how}, so with no guarantee"

    def save(self, path: PathLike) -> None:
        """Write the arcs, with their weights, as ``.csv`` or ``.geojson``."""
        write_atomically(path, arc_writer(path)(self._network, self._answer.arcs.tolist()))

    def _edge_count(self) -> int:
        return len(self._network.tail) // 2


@dataclass(frozen=True, repr=False, kw_only=True)
class Cut(_Result):
    """A minimum cut. `arcs` are all those that leave `source_side`, and `value` is their sum."""

    value: Number
    source_side: frozenset[Hashable]
    sink_side: frozenset[Hashable]

    def __repr__(self) -> str:
        why = "; it is not strongly connected: see largest_component" * (not self.arcs)
        return (
            f"<Cut of value {in_full(self.value)}, from {len(self.source_side):,} of "
            f"{len(self._network.vertices):,} vertices to the rest, by "
            f"{reprlib.repr(self.arcs)}{why}{self._caveat}>"
        )

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The graph, with the two sides and the arcs between them."""
        from .draw import figure
        from .draw.panels import cut_panel

        panel = cut_panel(self._network.snapshot(), self._answer.side, self.value)
        return figure(panel, description=panel.title, ax=ax, theme=theme)


@dataclass(frozen=True, repr=False, kw_only=True)
class Cycle(_Result):
    """A shortest cycle. `vertices` and `arcs` are in order, and no vertex is repeated."""

    length: Number
    vertices: list[Hashable]

    def __repr__(self) -> str:
        return (
            f"<Cycle of length {in_full(self.length)} through "
            f"{reprlib.repr(self.vertices)}{self._caveat}>"
        )

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The graph, with the cycle in green."""
        from .draw import figure
        from .draw.panels import cycle_panel

        darts = self._network.arc_dart[self._answer.arcs]
        panel = cycle_panel(self._network.snapshot(), darts.tolist(), self.length)
        return figure(panel, description=panel.title, ax=ax, theme=theme)


def solved_network(result: Cut | Cycle) -> Network:
    """The input that `result` answers."""
    return result._network


@contextmanager
def picturing_refusal(network: Network) -> Iterator[None]:
    """Lets a `NotPlanarError` draw its proof."""
    try:
        yield
    except NotPlanarError as error:
        give_picture(error, partial(_kuratowski_figure, network, error.kuratowski))
        raise


@contextmanager
def picturing_loss(network: Network, in_dual: bool) -> Iterator[None]:
    """Lets the `InvariantError` for a lost cycle name its vertices, and draw the step."""
    try:
        yield
    except InvariantError as error:
        if error.args and isinstance(loss := error.args[-1], Loss):
            error.args = error.args[:-1]
            name = face_name if in_dual else network.vertices.__getitem__
            if lost := list(map(name, loss.lost.tolist())):
                error.args = (f"{error}, whose side lacks {reprlib.repr(lost)}",)
            give_picture(error, partial(_loss_figure, network, in_dual, loss, str(error)))
            error.add_note("Its figure() shows the step.")
        raise


def _loss_figure(
    network: Network, in_dual: bool, loss: Loss, description: str, **options: Any
) -> Figure:
    from .draw import figure
    from .draw.panels import loss_panel

    return figure(loss_panel(network.snapshot(), in_dual, loss), description=description, **options)


def _kuratowski_figure(network: Network, proof: nx.Graph, **options: Any) -> Figure:
    from .draw import figure
    from .draw.panels import kuratowski_panel

    index = {vertex: number for number, vertex in enumerate(network.vertices)}
    numbered = nx.Graph((index[u], index[v]) for u, v in proof.edges)
    branches = [vertex for vertex, degree in numbered.degree if degree > 2]
    near = nx.node_connected_component(
        numbered.subgraph(set(numbered) - set(branches[1:])), branches[0]
    )
    joined = [b for b in branches[1:] if not near.isdisjoint(numbered[b])]
    sides = [branches] if len(branches) == 5 else [joined, [b for b in branches if b not in joined]]
    panel = kuratowski_panel(network.snapshot(), set(map(frozenset, numbered.edges)), sides)
    return figure(panel, description=panel.title, **options)


def cut_from(network: Network, answer: Answer) -> Cut:
    return Cut(
        value=answer.value,
        source_side=frozenset(compress(network.vertices, answer.side.tolist())),
        sink_side=frozenset(compress(network.vertices, (~answer.side).tolist())),
        **_common(network, answer),
    )


def cycle_from(network: Network, answer: Answer) -> Cycle:
    common = _common(network, answer)
    return Cycle(length=answer.value, vertices=[arc[0] for arc in common["arcs"]], **common)


def _common(network: Network, answer: Answer) -> dict[str, Any]:
    return {
        "arcs": [network.arc(index) for index in answer.arcs.tolist()],
        "method": answer.method,
        "found_by": answer.found_by,
        "stats": answer.stats,
        "guaranteed": answer.flaw is None,
        "_network": network,
        "_answer": answer,
    }
