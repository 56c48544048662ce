"""The public face of a diagram: marks for a user's own vertices, arcs and faces."""

from __future__ import annotations

import numbers
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from .._errors import InputError, as_list
from .._numbers import in_brief
from ..graph import Floats, face_name, network_of
from ..trace import Snapshot, Trace, check_graph, check_names
from ._diagram import Diagram, check_size, sheet_for, shortened
from ._labels import Labeller
from ._marks import Mark, shading
from ._own_marks import checked_mark, checked_role
from ._panel import Panel, figure
from ._picture import still
from .geometry import is_faithful


@dataclass(frozen=True, eq=False)
class _Label(Mark):
    """Text that has yet to find room: beside the point, or along the line, that is its one part."""


@dataclass(frozen=True, eq=False)
class _Face(Mark):
    """Its one part is its boundary. The outer face reaches the edge of whichever panel has it."""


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
            network = network_of(G, weight, pos, rotation)
            graph, names = network.snapshot(), network.vertices
            if network.arc_keys is not None:
                keyed = {network.arc(i): dart for i, dart in enumerate(graph.arc_darts)}
        if not graph.labels:
            raise InputError("the graph has no vertex to draw")
        check_size(graph)
        diagram = Diagram.of(graph, faces_matter=is_recorded)
        self._set_up(diagram, {name: i for i, name in enumerate(names)}, keyed)
        self._is_planar = graph.rotation is not None

    def _set_up(
        self, diagram: Diagram, numbers: dict[Hashable, int], keyed: dict[Hashable, int]
    ) -> None:
        self._diagram, self._drawing, self._sheet = diagram, diagram.drawing, sheet_for(diagram)
        self._numbers, self._keyed = numbers, keyed
        self._labels = Labeller(self._sheet, diagram.drawing.lines)
        self._background = diagram.marks(self._sheet, self._labels)
        self._has_discs = diagram.primal is None and diagram.has_discs(self._sheet)
        self._targets = diagram.targets()
        # The same thing in the same role is always one mark. A player then stores it once, and
        # moves only what is new at a step.
        self._made: dict[Hashable, list[Mark]] = {}

    @cached_property
    def dual(self) -> Layout:
        """The layout of the dual, with a vertex in each face, drawn over this graph.

        Its vertices are named ``"f0"``, ``"f1"`` and so on, as in `planarviz.parts`, or by their
        numbers alone, as in events. Its dart ``d`` crosses dart ``d`` of this graph.
        """
        return _DualLayout(self._diagram.dual, self._face_numbers)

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
        x, y = self._drawing.points[self._vertex(vertex)].tolist()
        return x, y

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

        def make(vertex: int) -> list[Mark]:
            point = self._drawing.points[vertex]
            return [Mark(role, "discs" if self._has_discs else "dots", [point])]

        return self._each("vertex", map(self._vertex, _items(vertices, "vertices")), role, make)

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

        def make(dart: int) -> list[Mark]:
            line = self._diagram.arc_line(self._sheet, dart)
            return self._sheet.arrows(role, [line], at=0.64, grows=True)

        return self._each("dart", map(self._dart, _items(arcs, "arcs")), role, make)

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

        def make(edge: int) -> list[Mark]:
            return [Mark(role, "lines", [self._drawing.lines[edge]])]

        return self._each("edge", map(self._edge, _items(edges, "edges")), role, make)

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
        known = self._face_numbers

        def number(face: object) -> int:
            if not isinstance(face, Hashable) or face not in known:
                last = face_name(self._drawing.embedding.face_count - 1)
                raise InputError(f"the graph has no face {face!r}; its faces are f0 to {last}")
            return known[face]

        def make(face: int) -> list[Mark]:
            return [_Face(role, "areas", [self._drawing.face(face)])]

        return self._each("face", map(number, _items(faces, "faces")), role, make)

    def labels(self, texts: Mapping[Any, object], role: str = "plain") -> list[Mark]:
        """Write beside some vertices. `panel` keeps the words off each other and off the lines.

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
        return _labels(texts, role, lambda vertex: self._drawing.points[self._vertex(vertex)])

    def arc_labels(self, texts: Mapping[Any, object], role: str = "plain") -> list[Mark]:
        """Write along some arcs. `panel` keeps the words off each other and off the lines.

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
        return _labels(
            texts, role, lambda arc: self._diagram.arc_line(self._sheet, self._dart(arc))
        )

    def panel(self, *marks: Mark | Iterable[Mark], title: str = "") -> Panel:
        """Put marks on the graph, which is drawn in light grey beneath them.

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
            If something is not a mark, or a mark of your own has an unknown role or bad points.

        Examples
        --------
        >>> import planarviz as pv
        >>> layout = pv.draw.Layout(pv.gallery.two_towns())
        >>> layout.panel(layout.vertices(["a"], "candidate"), layout.labels({"a": "start"}))
        <Panel>
        """
        given = [m for group in marks for m in (group if isinstance(group, Iterable) else [group])]
        labels, shown = self._labels.fork(), list(self._background)
        for mark in given:
            if isinstance(mark, _Label):
                shown.append(self._placed(mark, labels))
            elif isinstance(mark, _Face):
                shown += self._made.setdefault(mark, [shading(mark.role, self._sheet, mark.parts)])
            else:
                shown.append(checked_mark(mark))
        return Panel(self._sheet, shown, shortened(str(title), 200), self._targets)

    def __repr__(self) -> str:
        embedding = self._drawing.embedding
        return f"<Layout of {embedding.vertex_count:,} vertices and {embedding.edge_count:,} edges>"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = still(figure(self.panel()))
        return {"text/plain": repr(self), **data}, metadata

    def _each(
        self, kind: str, things: Iterable[int], role: str, make: Callable[[int], list[Mark]]
    ) -> list[Mark]:
        checked_role(role)
        marks = []
        for thing in dict.fromkeys(things):
            if (kind, thing, role) not in self._made:
                self._made[kind, thing, role] = make(thing)
            marks += self._made[kind, thing, role]
        return marks

    def _placed(self, label: _Label, labels: Labeller) -> Mark:
        (anchor,) = label.parts
        if anchor.ndim == 1:
            mark = labels.beside("label", label.text, anchor, clear=11 if self._has_discs else 1)
        else:
            mark = labels.along("label", label.text, anchor, only_right=True)
        key = label.role, label.text, mark.parts[0].tobytes()
        return self._made.setdefault(key, [replace(mark, role=label.role)])[0]

    @cached_property
    def _face_numbers(self) -> dict[Hashable, int]:
        embedding = self._drawing.embedding
        if not self._is_planar:
            raise InputError("the graph is not planar, so it has no faces and no dual")
        if not embedding.edge_count:
            raise InputError("the graph has no edge, so it has no faces to draw")
        if len(np.unique(embedding.components()[embedding.tail])) > 1:
            raise InputError("faces need a connected graph; lay out one component of this one")
        if not is_faithful(self._drawing):
            raise InputError(
                "edges cross in this drawing, so it shows no faces; give coordinates without "
                "crossings, such as pos=networkx.planar_layout(G)"
            )
        faces = range(embedding.face_count)
        return {name: face for face in faces for name in (face, face_name(face))}

    def _vertex(self, name: object) -> int:
        try:
            return self._numbers[name]
        except (KeyError, TypeError):
            raise InputError(f"the graph has no vertex {name!r}") from None

    def _dart(self, arc: Any) -> int:
        embedding, weights = self._drawing.embedding, self._diagram.weights
        if isinstance(arc, numbers.Integral):
            return _original(int(arc), embedding.dart_count, "dart")
        if not isinstance(arc, tuple | list) or len(arc) not in (2, 3):
            raise InputError(f"expected an arc (u, v), or the number of a dart, not {arc!r}")
        tail, head = self._vertex(arc[0]), self._vertex(arc[1])
        if len(arc) == 3:
            if not isinstance(arc[2], Hashable) or tuple(arc) not in self._keyed:
                raise InputError(f"the graph has no arc {arc!r}, in the form (u, v, key)")
            return self._keyed[tuple(arc)]
        darts = [d for d in embedding.darts_at(tail).tolist() if embedding.head[d] == head]
        if not darts:
            raise InputError(f"no edge joins {arc[0]!r} and {arc[1]!r}")
        return min(darts, key=lambda dart: (not weights[dart], min(weights[dart], default=0), dart))

    def _edge(self, edge: Any) -> int:
        if isinstance(edge, numbers.Integral):
            return _original(int(edge), self._drawing.embedding.edge_count, "edge")
        return self._dart(edge) >> 1


class _DualLayout(Layout):
    def __init__(self, diagram: Diagram, numbers: dict[Hashable, int]) -> None:
        self._set_up(diagram, numbers, {})

    @cached_property
    def _face_numbers(self) -> dict[Hashable, int]:
        raise InputError("the faces of the dual are the vertices of the graph; use its own layout")

    def _vertex(self, name: object) -> int:
        try:
            return super()._vertex(name)
        except InputError:
            last = face_name(self._drawing.embedding.vertex_count - 1)
            raise InputError(f"the dual has no vertex {name!r}; it has f0 to {last}") from None


def _original(number: int, count: int, kind: str) -> int:
    """Events write ``~x`` for the copy of x on the right bank of an incision."""
    if not -count <= number < count:
        raise InputError(f"the graph has the {kind}s 0 to {count - 1}, not {number}")
    return ~number if number < 0 else number


def _items(things: Iterable[Any], what: str) -> list[Any]:
    if isinstance(things, str):
        raise InputError(f"expected a list of {what}, such as [{things!r}], not {things!r}")
    return as_list(things, what)


def _labels(texts: object, role: str, anchor: Callable[[Any], Floats]) -> list[Mark]:
    checked_role(role)
    if not isinstance(texts, Mapping):
        raise InputError(f"expected a dict of what to write where, not {type(texts).__name__}")
    return [_Label(role, "text", [anchor(place)], _text(value)) for place, value in texts.items()]


def _text(value: object) -> str:
    if isinstance(value, float | np.floating) and not np.isnan(value):
        return f"{'-' if value < 0 else ''}{in_brief(abs(float(value)))}"
    return shortened(str(value), 24)
