"""The public face of a diagram: marks for a user's own vertices, arcs and faces."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from .._errors import InputError
from ..graph import Floats, Network, face_name, network_of
from ..trace import Snapshot, Trace, check_graph, check_names
from ._diagram import Diagram, check_size
from ._easel import Easel
from ._marks import Mark
from ._names import Names, list_of
from ._panel import Panel
from ._picture import still
from .geometry import evened


class Layout:
    """Where the vertices, arcs and faces of a graph lie, and the maker of marks for them.

    Each method that makes marks takes a role, one of `ROLES`, which says how they look. `panel`
    puts marks on the graph. The view is fixed, so nothing jumps from one panel to the next.

    Parameters
    ----------
    G : networkx graph, SciPy sparse matrix, Trace or Snapshot
        A graph keeps its own coordinates. Without any it is laid out for you, with no crossings if
        it is planar. A trace, or the ``graph`` of its first event, is drawn so that its faces show,
        and its vertices are then named by the numbers that events use.
    weight : hashable or None, default "weight"
        The arc attribute whose values are written beside the arcs. None writes nothing, and so
        also suits a graph with weights that the solvers would refuse, such as negative ones.
    pos : mapping, optional
        The point (x, y) of each vertex. By default it comes from the vertices' attributes.
    rotation : mapping, optional
        The neighbours of each vertex in clockwise order, to fix the faces.

    Raises
    ------
    InputError
        If `G` breaks the rules for input, has no vertex, or has over 20,000 edges.

    Examples
    --------
    >>> import planarviz as pv
    >>> G = pv.gallery.two_towns()
    >>> cut, layout = pv.minimum_cut(G), pv.draw.Layout(G)
    >>> marks = layout.vertices(cut.source_side, "side-a") + layout.arcs(cut.arcs, "best")
    >>> layout.panel(marks, title="My own picture of the cut")
    <Panel: My own picture of the cut>
    """

    def __init__(
        self, G: Any, weight: Hashable | None = "weight", *, pos: Any = None, rotation: Any = None
    ) -> None:
        names: Iterable[Hashable]
        keyed: dict[Hashable, int] = {}
        if is_recorded := isinstance(G, Trace | Snapshot):
            if weight != "weight" or pos is not None or rotation is not None:
                raise InputError("a trace holds its own weights, coordinates and rotation")
            graph = check_names(G.events).graph if isinstance(G, Trace) else check_graph(G)
            names = range(len(graph.labels))
        else:
            network = _network(G, weight, pos, rotation)
            graph, names = network.snapshot(), network.vertices
            if network.arc_keys is not None:
                keyed = {network.arc(i): dart for i, dart in enumerate(graph.arc_darts)}
        if not graph.labels:
            raise InputError("the graph has no vertex to draw")
        check_size(graph)
        diagram, is_planar = Diagram.of(graph, faces_matter=is_recorded), graph.rotation is not None
        if graph.positions is None and is_planar:
            diagram = replace(diagram, drawing=evened(diagram.drawing))
        vertices = {name: number for number, name in enumerate(names)}
        self._names = Names(diagram, vertices, keyed, is_planar, is_recorded)
        self._easel = Easel(diagram, shows_weights=weight is not None)

    @cached_property
    def dual(self) -> Layout:
        """The layout of the dual, with a vertex in each face, drawn over this graph.

        Its vertices are named ``"f0"``, ``"f1"`` and so on, as in `planarviz.parts`, or by their
        numbers alone, as in events. Its dart ``d`` crosses dart ``d`` of this graph.
        """
        return _DualLayout(self._names.dual(), self._easel.shows_weights)

    def position(self, vertex: Hashable) -> tuple[float, float]:
        """Find where a vertex is drawn, to place a `Mark` of your own.

        Parameters
        ----------
        vertex : hashable
            Its name.

        Returns
        -------
        tuple of float
            Its (x, y) in the layout, which is the graph's own drawing moved and scaled.

        Raises
        ------
        InputError
            If there is no such vertex.

        Examples
        --------
        >>> import networkx as nx
        >>> import planarviz as pv
        >>> pv.draw.Layout(nx.path_graph(2), pos={0: (0, 5), 1: (10, 5)}).position(1)
        (1.0, 0.0)
        """
        x, y = self._point(vertex).tolist()
        return x, y

    def dart(self, *arc: Hashable) -> int:
        """Find the number of the dart along an arc, which also names the dual dart across it.

        A dart is one direction of an edge. Dart ``d`` belongs to the edge ``d // 2``. The dual's
        dart ``d`` crosses it from its left to its right.

        Parameters
        ----------
        *arc : hashable
            u and v, or u, v and the key in a multigraph. Without a key, the lightest is meant.

        Returns
        -------
        int
            For `arcs`, of this layout or of its dual. Events use the same numbers.

        Raises
        ------
        InputError
            If no edge joins u and v.

        Examples
        --------
        >>> import planarviz as pv
        >>> layout = pv.draw.Layout(pv.gallery.two_towns())
        >>> across = layout.dual.arcs([layout.dart("b", "d")], "best")
        >>> layout.dual.panel(across, title="The dual dart across b → d")
        <Panel: The dual dart across b → d>
        """
        return self._names.dart(arc)

    def faces_beside(self, *arc: Hashable) -> tuple[str, str]:
        """Find the faces on the left and on the right of an arc.

        Parameters
        ----------
        *arc : hashable
            u and v, or u, v and the key in a multigraph.

        Returns
        -------
        tuple of str
            Their names, for `faces` or as vertices of `dual`.

        Raises
        ------
        InputError
            If no edge joins u and v, or the drawing has no faces.

        Examples
        --------
        >>> import planarviz as pv
        >>> pv.draw.Layout(pv.gallery.two_towns()).faces_beside("a", "b")
        ('f0', 'f1')
        """
        dart, on_left = self._names.dart(arc), self._names.diagram.drawing.embedding.left
        left, right = map(self._names.face, on_left[[dart, dart ^ 1]].tolist())
        return face_name(left), face_name(right)

    def vertices(self, vertices: Iterable[Hashable], role: str = "plain") -> list[Mark]:
        """Mark some vertices.

        Parameters
        ----------
        vertices : iterable
            Their names.
        role : str, default "plain"
            One of `ROLES`.

        Returns
        -------
        list of Mark
            For `panel`.

        Raises
        ------
        InputError
            If a vertex or the role is unknown.

        Examples
        --------
        >>> import planarviz as pv
        >>> layout = pv.draw.Layout(pv.gallery.two_towns())
        >>> [mark.role for mark in layout.vertices(["a", "b"], "side-a")]
        ['side-a', 'side-a']
        """
        chosen = map(self._names.vertex, list_of(vertices, "vertices"))
        return self._easel.each(self._easel.vertex, chosen, role)

    def arcs(self, arcs: Iterable[Any], role: str = "plain") -> list[Mark]:
        """Mark some arcs, as arrows. In an animation, each grows when it first appears.

        Parameters
        ----------
        arcs : iterable
            Each is (u, v), or (u, v, key) in a multigraph, or the number of a dart, as in events.
            The arrow runs from u to v, even if the graph has only the opposite arc. For a walk,
            pass ``itertools.pairwise(its_vertices)``.
        role : str, default "plain"
            One of `ROLES`.

        Returns
        -------
        list of Mark
            For `panel`.

        Raises
        ------
        InputError
            If no edge joins u and v, or the role is unknown.

        Examples
        --------
        >>> import planarviz as pv
        >>> G = pv.gallery.two_towns()
        >>> layout = pv.draw.Layout(G)
        >>> layout.panel(layout.arcs(pv.shortest_cycle(G).arcs, "best"), title="The cycle")
        <Panel: The cycle>
        """
        chosen = map(self._names.dart, self._names.list_of_pairs(arcs, "arcs"))
        return self._easel.each(self._easel.dart, chosen, role)

    def edges(self, edges: Iterable[Any], role: str = "plain") -> list[Mark]:
        """Mark some edges, as lines with no direction.

        Parameters
        ----------
        edges : iterable
            Each is (u, v), or (u, v, key) in a multigraph, or the number of an edge, as in events.
        role : str, default "plain"
            One of `ROLES`.

        Returns
        -------
        list of Mark
            For `panel`.

        Raises
        ------
        InputError
            If an edge or the role is unknown.

        Examples
        --------
        >>> import planarviz as pv
        >>> layout = pv.draw.Layout(pv.gallery.two_towns())
        >>> [mark.shape for mark in layout.edges([("a", "b")], "tree")]
        ['lines']
        """
        chosen = map(self._names.edge, self._names.list_of_pairs(edges, "edges"))
        return self._easel.each(self._easel.edge, chosen, role)

    def faces(self, faces: Iterable[str | int], role: str = "plain") -> list[Mark]:
        """Shade some faces.

        Parameters
        ----------
        faces : iterable
            Each is a name such as ``"f3"``, which the panel of `dual` shows, or its number alone.
        role : str, default "plain"
            One of `ROLES`.

        Returns
        -------
        list of Mark
            For `panel`, of this layout or of its dual.

        Raises
        ------
        InputError
            If a face or the role is unknown, or the drawing has crossings and so has no faces.

        Examples
        --------
        >>> import planarviz as pv
        >>> layout = pv.draw.Layout(pv.gallery.two_towns())
        >>> [mark.shape for mark in layout.faces(["f1", 2], "side-b")]
        ['areas', 'areas']
        """
        chosen = map(self._names.face, list_of(faces, "faces"))
        return self._easel.each(self._easel.face, chosen, role)

    def labels(self, texts: Mapping[Any, object], role: str = "plain") -> list[Mark]:
        """Write beside some vertices. For faces, use the labels of `dual`.

        Parameters
        ----------
        texts : mapping
            From a vertex to what to write there, such as a distance. It is shown as plain text,
            and cut short beyond 24 letters.
        role : str, default "plain"
            One of `ROLES`.

        Returns
        -------
        list of Mark
            For `panel`.

        Raises
        ------
        InputError
            If a vertex or the role is unknown.

        Examples
        --------
        >>> import planarviz as pv
        >>> layout = pv.draw.Layout(pv.gallery.two_towns())
        >>> [mark.text for mark in layout.labels({"a": 0, "b": float("inf")})]
        ['0', '∞']
        """
        return self._easel.labels([(self._point(v), text) for v, text in _entries(texts)], role)

    def arc_labels(self, texts: Mapping[Any, object], role: str = "plain") -> list[Mark]:
        """Write along some arcs or edges.

        Parameters
        ----------
        texts : mapping
            From an arc, named as for `arcs`, to what to write on its right, such as a flow.
        role : str, default "plain"
            One of `ROLES`.

        Returns
        -------
        list of Mark
            For `panel`.

        Raises
        ------
        InputError
            If an arc or the role is unknown.

        Examples
        --------
        >>> import planarviz as pv
        >>> layout = pv.draw.Layout(pv.gallery.two_towns(), weight=None)
        >>> [mark.text for mark in layout.arc_labels({("a", "b"): "2 of 5"}, "candidate")]
        ['2 of 5']
        """
        darts = [(self._names.dart(arc), text) for arc, text in _entries(texts)]
        return self._easel.labels([(self._easel.line_of(d), text) for d, text in darts], role)

    def panel(self, *marks: Mark | Iterable[Mark], title: str = "") -> Panel:
        """Put marks on the graph, which is drawn in light grey beneath them.

        Labels go where they cover least of the lines and of each other.

        Parameters
        ----------
        *marks : Mark or list of Mark
            From this layout, from its dual, or your own. The roles decide which lies on top.
        title : str, optional
            The words above the picture.

        Returns
        -------
        Panel
            For `figure` or `Steps.add`. It also shows itself in a notebook.

        Raises
        ------
        InputError
            If something is not a mark, or a mark is of another graph or lies outside the picture,
            or one of your own has an unknown role or bad points.

        Examples
        --------
        >>> import planarviz as pv
        >>> layout = pv.draw.Layout(pv.gallery.two_towns())
        >>> layout.panel(layout.vertices(["a"], "candidate"), layout.labels({"a": "start"}))
        <Panel>
        """
        given = [m for group in marks for m in (group if isinstance(group, Iterable) else [group])]
        return self._easel.panel(given, str(title))

    def __repr__(self) -> str:
        embedding = self._names.diagram.drawing.embedding
        return f"<Layout of {embedding.vertex_count:,} vertices and {embedding.edge_count:,} edges>"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = still(self.panel().figure())
        return {"text/plain": repr(self), **data}, metadata

    def _point(self, vertex: Hashable) -> Floats:
        return self._names.diagram.drawing.points[self._names.vertex(vertex)]


class _DualLayout(Layout):
    def __init__(self, names: Names, shows_weights: bool) -> None:
        self._names, self._easel = names, Easel(names.diagram, shows_weights)


def _network(G: Any, weight: Hashable | None, pos: Any, rotation: Any) -> Network:
    if hasattr(G, "to_networkx"):
        raise InputError(f"Layout needs a graph; call to_networkx() on this {type(G).__name__}")
    try:
        return network_of(G, weight, pos, rotation)
    except InputError as error:
        network_of(G, None, pos, rotation)  # which fails again, unless the weights were the cause
        raise InputError(
            f"{error}; Layout(G, weight=None) leaves the weights out, and arc_labels can write any"
        ) from None


def _entries(texts: Mapping[Any, object]) -> Iterable[tuple[Any, object]]:
    if not isinstance(texts, Mapping):
        raise InputError(f"expected a dict of what to write where, not {type(texts).__name__}")
    return texts.items()
