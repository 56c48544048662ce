"""What the solvers return."""

from __future__ import annotations

import reprlib
from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import compress
from typing import TYPE_CHECKING, Any

import networkx as nx

from ._axes import AxesLike
from ._errors import InvariantError, NotPlanarError, give_picture
from ._files import PathLike, write_atomically
from ._numbers import Number, in_full
from ._pictured import Pictured
from ._words import isolated_quotes, printed
from .algorithms import Answer, Version
from .algorithms.mnnw import Loss
from .graph import Arc, Network, face_name
from .io import arc_writer

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, repr=False, kw_only=True)
class _Result(Pictured):
    arcs: list[Arc]
    method: str
    found_by: str
    stats: Mapping[str, int]
    guaranteed: bool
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
        """Write the arcs of the answer, with their weights, for a spreadsheet or a map.

        Parameters
        ----------
        path : str or path-like
            The file, which is replaced if it exists. A ``.csv`` has the columns source, target and
            weight. In it, a name that a spreadsheet would run or change begins with an apostrophe,
            which `planarviz.read` takes off again. A ``.geojson`` has a line for each arc, in the
            graph's own coordinates.

        Raises
        ------
        InputError
            If the suffix is neither of those, if GeoJSON is asked of a graph without coordinates,
            or if the file cannot be written.

        Examples
        --------
        >>> import tempfile
        >>> from pathlib import Path
        >>> import planarviz as pv
        >>> cut = pv.minimum_cut(pv.gallery.two_towns())
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     cut.save(Path(folder, "cut.csv"))
        ...     print(Path(folder, "cut.csv").read_text("utf-8-sig"), end="")
        source,target,weight
        b,d,3
        c,e,2
        """
        write_atomically(path, arc_writer(path)(self._network, self._answer.arcs.tolist()))

    def _edge_count(self) -> int:
        return len(self._network.tail) // 2


@dataclass(frozen=True, repr=False, kw_only=True)
class Cut(_Result):
    """A minimum cut, as `minimum_cut` and `minimum_st_cut` return it.

    A notebook shows it as a picture, if the graph has at most 5,000 edges.

    Attributes
    ----------
    value : int, float, Fraction or Decimal
        The total weight of `arcs`, in the type of the weights. Floats are rounded once, and a sum
        beyond their range is a ``Fraction``.
    source_side : frozenset
        One of the two sides. The arcs of the cut are all those that leave it.
    sink_side : frozenset
        All the other vertices.
    arcs : list of tuple
        Every arc that leaves `source_side`, those of weight 0 included. Each is (u, v), or
        (u, v, key) in a multigraph.
    method : str
        The method that ran. In place of ``"auto"`` it says ``"reif"`` if a separator was needed,
        and otherwise ``"dijkstra"``. For `minimum_st_cut` it is ``"borradaile-klein"``.
    found_by : str
        The kind of step that supplied the answer.

        - ``"crossing"``: a conquer step, which looks for cycles that cross a separator; or on a
          surface, a search across the loops or through the planarizing set.
        - ``"base_case"``: the pruned search, or a bootstrapped subproblem.
        - ``"piece"``: a bootstrapped piece, or the plane remainder of a surface.
        - ``"trivial"``: a loop, two opposite arcs, a graph that is not strongly connected, or one
          whose cuts are all infinite.
    stats : mapping of str to int
        Counters of the work done, which the Notes list. One that does not apply is 0.
    guaranteed : bool
        True, unless ``"mnnw"`` ran with ``cover=False`` or ``cover="paper"``. The answer may then
        not be the best.

    Notes
    -----
    These are the counters in `stats`. DDG stands for dense distance graph, and P is the path of a
    separator along which the graph is cut open.

    ``separators``, ``chords``
        Separators used, and those of them that an added edge closed.
    ``incisions``
        Paths cut open.
    ``base_cases``
        Subproblems given to the pruned search.
    ``merged_vertices``
        Vertices merged away on entering a subproblem.
    ``dijkstra_runs``, ``darts_scanned``
        Searches, and the darts (directions of edges) that they looked at.
    ``st_cuts``, ``flow_pivots``
        Maximum flows, and their pivots.
    ``pieces``, ``boundary_vertices``
        Those of all r-divisions together.
    ``implicit_incisions``, ``explicit_incisions``
        Pieces whose boundary vertices a path only shared out, and pieces that were really cut open.
    ``rebuilt_subpieces``
        Subpieces that were measured again, because their piece has a hole beyond P.
    ``mssp_pivots``, ``ddg_entries``
        The work of building DDGs, and their edges.
    ``fr_dijkstra_runs``, ``ddg_entries_read``
        Searches in DDGs, and the different entries that each read.
    ``active_vertices``, ``attached_edges``, ``tiny_subproblems``
        Vertices of P that were tried, the edges that joined them to the boundary, and searches
        among two boundary vertices or fewer.
    ``skeleton_steps``
        Boundary vertices and faces handled in implicit incisions and splits.
    ``cover_queries``, ``labelled_queries``
        Paths taken from a homology cover, and those with a label other than 0. Only
        ``cover="paper"`` has any.
    ``cover_blocks``, ``dense_blocks``
        Blocks of distances from covers, and those that were not Monge.
    ``fingers``, ``fingers_round_holes``
        Simple fingers, and those that enclose a hole. Only ``validate=True`` counts them.
    ``loops``, ``removed_edges``
        The loops of a surface, and the edges of its planarizing set.
    ``second_level_pieces``, ``bootstrap_work``
        The pieces and the elementary steps of the bootstrap, or of a surface's remainder, which the
        other counters leave out.

    Examples
    --------
    >>> import planarviz as pv
    >>> cut = pv.minimum_cut(pv.gallery.two_towns())
    >>> cut.value, cut.arcs
    (5, [('b', 'd'), ('c', 'e')])
    >>> sorted(cut.source_side), sorted(cut.sink_side)
    (['a', 'b', 'c'], ['d', 'e', 'f'])
    >>> cut.method, cut.found_by, cut.guaranteed
    ('dijkstra', 'base_case', True)
    """

    value: Number
    source_side: frozenset[Hashable]
    sink_side: frozenset[Hashable]

    @printed
    def __repr__(self) -> str:
        why = "; it is not strongly connected: see largest_component" * (not self.arcs)
        return (
            f"<Cut of value {in_full(self.value)}, from {len(self.source_side):,} of "
            f"{len(self._network.vertices):,} vertices to the rest, by "
            f"{reprlib.repr(self.arcs)}{why}{self._caveat}>"
        )

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the graph, with the two sides of the cut and the arcs between them.

        The picture uses the graph's coordinates, or else a layout without crossings. Longitude is
        scaled by the cosine of the latitude if the attributes are ``lon`` and ``lat``, or if
        ``G.graph["crs"]`` names WGS 84. ``G.graph["credit"]`` is printed on it. If every
        vertex has an ``elevation``, the ground is shaded. An answer that would be too small to read
        is magnified in an inset.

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
        >>> import planarviz as pv
        >>> picture = pv.minimum_cut(pv.gallery.two_towns()).figure()
        >>> picture.get_label()
        'Minimum cut: arcs of total weight 5 leave the amber side'
        """
        from .draw import figure
        from .draw.panels import cut_panel

        panel = cut_panel(self._network.snapshot(), self._answer.side, self.value)
        if theme == "greyscale":
            panel = replace(panel, title=panel.title.replace("amber", "shaded"))
        return figure(panel, description=panel.title, ax=ax, theme=theme)


@dataclass(frozen=True, repr=False, kw_only=True)
class Cycle(_Result):
    """A shortest cycle, as `shortest_cycle` returns it.

    A notebook shows it as a picture, if the graph has at most 5,000 edges.

    Attributes
    ----------
    length : int, float, Fraction or Decimal
        The total weight of `arcs`, in the type of the weights. Floats are rounded once, and a sum
        beyond their range is a ``Fraction``.
    vertices : list
        The vertices in order round the cycle. No vertex is repeated, not even the first.
    arcs : list of tuple
        The arcs in the same order. Each is (u, v), or (u, v, key) in a multigraph.
    method : str
        The method that ran. In place of ``"auto"`` it says ``"reif"`` if a separator was needed,
        and otherwise ``"dijkstra"``.
    found_by : str
        The kind of step that supplied the answer.

        - ``"crossing"``: a conquer step, which looks for cycles that cross a separator; or on a
          surface, a search across the loops or through the planarizing set.
        - ``"base_case"``: the pruned search, or a bootstrapped subproblem.
        - ``"piece"``: a bootstrapped piece, or the plane remainder of a surface.
        - ``"trivial"``: a loop, two opposite arcs, a graph that is not strongly connected, or one
          whose cuts are all infinite.
    stats : mapping of str to int
        Counters of the work done, which the Notes list. One that does not apply is 0.
    guaranteed : bool
        True, unless ``"mnnw"`` ran with ``cover=False`` or ``cover="paper"``. The answer may then
        not be the best.

    Notes
    -----
    These are the counters in `stats`. DDG stands for dense distance graph, and P is the path of a
    separator along which the graph is cut open.

    ``separators``, ``chords``
        Separators used, and those of them that an added edge closed.
    ``incisions``
        Paths cut open.
    ``base_cases``
        Subproblems given to the pruned search.
    ``merged_vertices``
        Vertices merged away on entering a subproblem.
    ``dijkstra_runs``, ``darts_scanned``
        Searches, and the darts (directions of edges) that they looked at.
    ``st_cuts``, ``flow_pivots``
        Maximum flows, and their pivots.
    ``pieces``, ``boundary_vertices``
        Those of all r-divisions together.
    ``implicit_incisions``, ``explicit_incisions``
        Pieces whose boundary vertices a path only shared out, and pieces that were really cut open.
    ``rebuilt_subpieces``
        Subpieces that were measured again, because their piece has a hole beyond P.
    ``mssp_pivots``, ``ddg_entries``
        The work of building DDGs, and their edges.
    ``fr_dijkstra_runs``, ``ddg_entries_read``
        Searches in DDGs, and the different entries that each read.
    ``active_vertices``, ``attached_edges``, ``tiny_subproblems``
        Vertices of P that were tried, the edges that joined them to the boundary, and searches
        among two boundary vertices or fewer.
    ``skeleton_steps``
        Boundary vertices and faces handled in implicit incisions and splits.
    ``cover_queries``, ``labelled_queries``
        Paths taken from a homology cover, and those with a label other than 0. Only
        ``cover="paper"`` has any.
    ``cover_blocks``, ``dense_blocks``
        Blocks of distances from covers, and those that were not Monge.
    ``fingers``, ``fingers_round_holes``
        Simple fingers, and those that enclose a hole. Only ``validate=True`` counts them.
    ``loops``, ``removed_edges``
        The loops of a surface, and the edges of its planarizing set.
    ``second_level_pieces``, ``bootstrap_work``
        The pieces and the elementary steps of the bootstrap, or of a surface's remainder, which the
        other counters leave out.

    Examples
    --------
    >>> import planarviz as pv
    >>> cycle = pv.shortest_cycle(pv.gallery.old_town(), method="reif")
    >>> cycle.length, cycle.vertices
    (12, ['j', 'q', 'z', 'y', 'n', 'i'])
    >>> cycle.arcs[:2]
    [('j', 'q'), ('q', 'z')]
    >>> cycle.found_by, cycle.stats["separators"]
    ('crossing', 5)
    """

    length: Number
    vertices: list[Hashable]

    @printed
    def __repr__(self) -> str:
        return (
            f"<Cycle of length {in_full(self.length)} through "
            f"{reprlib.repr(self.vertices)}{self._caveat}>"
        )

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the graph, with the cycle in green.

        The picture uses the graph's coordinates, or else a layout of its own. Longitude is scaled
        by the cosine of the latitude if the attributes are ``lon`` and ``lat``, or if
        ``G.graph["crs"]`` names WGS 84. ``G.graph["credit"]`` is printed on it. If every
        vertex has an ``elevation``, the ground is shaded. An answer that would be too small to read
        is magnified in an inset.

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
        >>> import planarviz as pv
        >>> picture = pv.shortest_cycle(pv.gallery.two_towns()).figure()
        >>> picture.get_label()
        'Shortest cycle: length 3'
        """
        from .draw import figure
        from .draw.panels import cycle_panel

        darts = self._network.arc_dart[self._answer.arcs]
        panel = cycle_panel(self._network.snapshot(), darts.tolist(), self.length)
        return figure(panel, description=panel.title, ax=ax, theme=theme)


def solved_network(result: Cut | Cycle) -> Network:
    """The input that `result` answers."""
    return result._network  # noqa: SLF001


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
                error.args = (f"{error.args[0]}, whose side lacks {reprlib.repr(lost)}",)
            message = isolated_quotes(error.args[0])
            give_picture(error, partial(_loss_figure, network, in_dual, loss, message))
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
