"""A graph, a division and an incision to edit by hand."""

from __future__ import annotations

import numbers
import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

from ..._axes import AxesLike
from ..._errors import InputError, as_list
from ..._facade import Facade, core_of, facade_of
from ..._files import PathLike, read_bytes, write_atomically
from ..._words import described, isolated, printed
from ...draw import arranged
from ...graph import Floats, as_point
from ...trace import decode, document_of, encode, load_document
from .._configuration import Configuration
from .._weights import require_arcs
from . import _edits as edits
from ._bench import SceneCore
from ._content import Content
from ._of_graph import core_of_graph
from ._picture import scene_panel
from .pulling import pulled

VERSION = 2


class Scene(Facade[SceneCore]):
    """One step of the inner recursion, on a graph and a path that you can edit.

    Start from `preset`, `Scene.load` or `Scene.from_graph`, since the constructor is private. P is
    the shortest path from s to t, and the real algorithm finds Cᵢ from its vertex pᵢ. The *green
    cycle* is the shortest that crosses P at pₖ. A scene prints what became of it.

    A scene never changes: each edit returns a new one. An edit that leaves no such step raises
    `planarviz.InputError`.

    Attributes
    ----------
    graph : networkx.DiGraph
        A new digraph, with ``pos`` on its vertices, and ``weight`` and ``piece`` on its arcs. A
        curved arc has a ``geometry``, and parallel arcs make it a multigraph.
    configuration : Configuration
        What the algorithm finds, with the green cycle as C.
    survives : bool
        Whether the green cycle is still there after the split along Cᵢ.

    See Also
    --------
    planarviz.course.explore_fingers : Edit a scene with the mouse.
    planarviz.figures.from_scene : Draw one for print.

    Examples
    --------
    >>> from planarviz import proof
    >>> scene = proof.preset("looping finger")
    >>> scene
    Cᵢ has length 23, and 1 simple finger.
    ✗ A finger goes twice round a hole. As the paper counts, Property 1 still holds.
    ✗ The green cycle (4, the shortest of all) is lost: DDGₛ lacks n, and offers 23 instead.
    >>> scene.survives, scene.incised("repaired").survives
    (False, True)
    """

    def __init__(self, content: Content, before: Scene | None = None) -> None:
        """Private. `before` is the scene of which this is an edit."""
        if not isinstance(content, Content):
            raise InputError("make a scene with proof.preset, Scene.from_graph or Scene.load")
        super().__init__(SceneCore(content, None if before is None else core_of(before)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Scene) and self._core.content == core_of(other).content

    def __hash__(self) -> int:
        return hash(self._core.content)

    @classmethod
    def from_graph(
        cls,
        G: Any,
        s: Hashable | None = None,
        t: Hashable | None = None,
        weight: Hashable | None = "weight",
        *,
        r: int | None = None,
    ) -> Scene:
        """Make a scene from a planar graph of your own.

        Whatever you leave out is chosen so that there is something to see: several pieces, a long
        P, and if one is found, a Cᵢ with a simple finger. The incision is ``"repaired"``, and
        vertex names become text. Of a graph that is not connected, one component is taken, and the
        scene prints what was left out.

        Parameters
        ----------
        G : networkx graph or SciPy sparse matrix
            Any planar graph that the solvers take, with up to 5,000 edges. It is laid out afresh if
            it has no coordinates, or if they make edges cross.
        s : hashable, default None
            The vertex at which P starts. None chooses one on the rim.
        t : hashable, default None
            The vertex at which P ends. None chooses one that has cycles round it.
        weight : hashable or None, default "weight"
            The arc attribute that holds the weights. None gives every arc the weight 1, and so does
            the default name if no arc has any numeric attribute.
        r : int, default None
            The pieces are an r-division, with at most this many vertices in each. With None, arcs
            with the same attribute ``piece`` make a piece, or one for each connected part. If no
            arc has that attribute, r is about a third of the vertices.

        Returns
        -------
        Scene
            A step along the shortest path from `s` to `t`.

        Raises
        ------
        InputError
            If the graph has a bad weight, too many edges or no directed cycle, if `r` is not a
            whole number from 2 up, if `s` or `t` is no vertex, or if no cycle crosses a shortest
            path from `s` to `t`.
        NotPlanarError
            If `G` is not planar.

        Notes
        -----
        If you give both `s` and `t` and no `r`, a simple, connected graph with a straight drawing
        is taken just as it is. Arcs with no ``piece`` are then all in one, pᵢ is the middle of P,
        and pₖ is a third of the way along it, provided that cycles cross there from right to left.

        Examples
        --------
        >>> from planarviz import gallery, proof
        >>> scene = proof.Scene.from_graph(gallery.whirlpool(), "a0", "e0")
        >>> scene.configuration.P.vertices, scene.configuration.C_i.length
        (['a0', 'b0', 'c0', 'd0', 'e0'], 23)

        Or let it choose the ends, and divide the graph.

        >>> scene = proof.Scene.from_graph(gallery.whirlpool(), r=12)
        >>> scene.configuration.division
        <Division: pieces 4, boundary vertices 13>
        """
        if s is not None and t is not None and r is None:
            with suppress(InputError):
                return cls(Content.of_graph(G, s, t, weight))
        return scene_of_graph(G, r, s, t, weight)

    @property
    def graph(self) -> nx.DiGraph:
        """A new digraph, with ``pos`` on its vertices, and ``weight`` and ``piece`` on its arcs."""
        return self._core.content.graph(self._core.bench.labels.tolist())

    @property
    def configuration(self) -> Configuration:
        """What the algorithm finds, with the green cycle as C."""
        return facade_of(self._core.outcome.whole, Configuration)

    @property
    def survives(self) -> bool:
        """Whether the green cycle is still there after the split along Cᵢ."""
        return not self._core.outcome.lost

    def moved(
        self,
        *,
        s: str | None = None,
        t: str | None = None,
        p_i: str | None = None,
        p_k: str | None = None,
    ) -> Scene:
        """Give the roles s, t, pᵢ or pₖ to other vertices.

        If P changes, pᵢ and pₖ move to its nearest vertices, unless they are given too.

        Parameters
        ----------
        s, t : str, default None
            The new start and the new end of P. None leaves one where it is.
        p_i : str, default None
            The vertex of P from which Cᵢ is to start.
        p_k : str, default None
            The vertex of P at which the green cycle is to cross.

        Returns
        -------
        Scene
            A new scene, in which the step has been run again.

        Raises
        ------
        InputError
            If a vertex is unknown, if `p_i` or `p_k` is not on P, or if there would be no path P,
            or no cycle across it at pᵢ or at pₖ.

        Examples
        --------
        >>> from planarviz import proof
        >>> scene = proof.preset("looping finger")
        >>> scene.moved(p_i="k").configuration.C_i
        <Walk of length 4 through ['k', 'n', 'a', 'b', 'k']>
        """
        given = {"s": s, "t": t, "p_i": p_i, "p_k": p_k}
        changes = {role: str(name) for role, name in given.items() if name is not None}
        for name in changes.values():
            self._core.plane.vertex(name)
        scene = self._with(**changes)
        content = core_of(scene).content
        for role, nearest in (("p_i", content.p_i), ("p_k", content.p_k)):
            if role in changes and nearest != changes[role]:
                raise InputError(
                    f"{role} must be a vertex of P, and {isolated(changes[role])} is not"
                )
        return scene

    def incised(self, how: str) -> Scene:
        """Cut the graph open along P in another way.

        Parameters
        ----------
        how : {"explicit", "implicit", "cover", "repaired"}
            ``"explicit"`` really cuts every piece, so Cᵢ cannot stray across P. The other three are
            what the solvers do with ``cover=False``, ``cover="paper"`` and ``cover=True``.

        Returns
        -------
        Scene
            A new scene, in which the step has been run again.

        Raises
        ------
        InputError
            If `how` is none of these, or if no Cᵢ is left.

        Examples
        --------
        The cover mends this scene, though it does not mend every one.

        >>> from planarviz import proof
        >>> scene = proof.preset("wrong answer")
        >>> {how: scene.incised(how).survives for how in ("implicit", "cover", "repaired")}
        {'implicit': False, 'cover': True, 'repaired': True}
        """
        return self._with(incision=how)

    def reweighed(self, weights: Mapping[tuple[str, str], Any]) -> Scene:
        """Give some arcs new weights.

        Parameters
        ----------
        weights : mapping
            Maps arcs (u, v) to their new weights, from 0 up. Infinity takes an arc away and keeps
            its edge. A finite weight for a missing direction of an edge adds that arc. Parallel
            edges all get the weight.

        Returns
        -------
        Scene
            A new scene, in which the step has been run again.

        Raises
        ------
        InputError
            If `weights` is no such mapping, if no edge joins a pair, if a weight is negative or no
            number, or if there would be no path P, or no cycle across it at pᵢ or at pₖ.

        Examples
        --------
        Take away the short cut through the hole, and the green cycle has to go another way.

        >>> import math
        >>> from planarviz import proof
        >>> scene = proof.preset("looping finger")
        >>> scene.configuration.C.vertices
        ['k', 'n', 'a', 'b', 'k']
        >>> scene.reweighed({("a", "b"): math.inf}).configuration.C.vertices
        ['k', 'n', 'a', 'z', 'b', 'k']
        """
        require_arcs(weights)
        plane, new = self._core.plane, {}
        for (u, v), weight in weights.items():
            new.update(dict.fromkeys(plane.darts_between(str(u), str(v)).tolist(), weight))
        return facade_of(edits.reweighed(self._core, new), Scene)

    def punched(self, face: Iterable[str], *, instead_of: Iterable[str] | None = None) -> Scene:
        """Make a face into a hole of its piece, or fill such a hole again.

        The graph stays as it is. The face's edges leave their piece and make a piece of their own,
        or go back.

        Parameters
        ----------
        face : iterable of str
            The vertices of the face, in any order.
        instead_of : iterable of str, default None
            Those of a punched hole, which is filled in the same edit. So that hole moves to `face`.

        Returns
        -------
        Scene
            A new scene, in which the step has been run again.

        Raises
        ------
        InputError
            If no inner face has just these vertices, or if the face lies between two pieces, and so
            is part of a hole already. Also if no hole was punched in the face `instead_of`.

        Examples
        --------
        A hole within the finger loses the green cycle.

        >>> from planarviz import proof
        >>> scene = proof.preset("figure 4c")
        >>> scene.survives, scene.punched(["h8", "i8", "i9", "h9"]).survives
        (True, False)

        Move the hole out of the finger, and the green cycle is safe again.

        >>> holed = proof.preset("figure 4b")
        >>> holed.punched(["d3", "e3", "e4", "d4"], instead_of=["h8", "i8", "i9", "h9"]).survives
        True
        """
        scene = self._core
        if instead_of is None:
            return facade_of(edits.hole_toggled(scene, self._face(face)), Scene)
        return facade_of(edits.hole_moved(scene, self._face(instead_of), self._face(face)), Scene)

    def painted(
        self,
        faces: Iterable[Iterable[str]] = (),
        *,
        edges: Iterable[tuple[str, str]] = (),
        piece: int | None = None,
    ) -> Scene:
        """Move some faces or edges into another piece, or into a new one.

        A piece must be connected, so one that falls apart becomes several. A punched hole stays if
        the faces round it are painted, and is filled if it is painted itself, or an edge of it is.
        The new scene prints a line about any of this.

        Parameters
        ----------
        faces : iterable of iterable of str, default ()
            Faces, each by its vertices in any order. All the edges round them are painted.
        edges : iterable of (u, v), default ()
            More edges, each by its two ends.
        piece : int, default None
            The index of their piece in ``configuration.division.pieces``. None makes a new one.

        Returns
        -------
        Scene
            A new scene, in which the step has been run again.

        Raises
        ------
        InputError
            If there is no such inner face, edge or piece, or if there is nothing to paint.

        Examples
        --------
        A new piece within the finger is a hole of the piece round it, and loses the green cycle.

        >>> from planarviz import proof
        >>> scene = proof.preset("figure 4c")
        >>> island = scene.painted([["h8", "i8", "i9", "h9"]])
        >>> len(island.configuration.division.pieces), island.survives
        (3, False)
        """
        scene, chosen = self._core, []
        pieces = range(len(scene.bench.division.pieces))
        if piece is not None and not (isinstance(piece, numbers.Integral) and piece in pieces):
            raise InputError(f"piece must be None, or from 0 to {pieces[-1]}, and not {piece!r}")
        for edge in as_list(edges, "edges"):
            if not isinstance(edge, tuple | list) or len(edge) != 2:
                raise InputError(f"give each edge as a pair (u, v), not as {edge!r}")
            chosen += (scene.plane.darts_between(*map(str, edge)) >> 1).tolist()
        inside = list(map(self._face, as_list(faces, "faces")))
        return facade_of(edits.painted(scene, inside, chosen, piece), Scene)

    def placed(self, vertex: str, point: Sequence[float]) -> Scene:
        """Draw a vertex somewhere else.

        The faces and the weights stay as they are, so the algorithm does just what it did.

        Parameters
        ----------
        vertex : str
            The vertex.
        point : (float, float)
            Its new place, in the units of ``pos`` in `graph`.

        Returns
        -------
        Scene
            A new scene.

        Raises
        ------
        InputError
            If the vertex is unknown, if `point` is not two finite numbers, or if edges would cross
            or change their order round a vertex.

        Examples
        --------
        >>> from planarviz import proof
        >>> scene = proof.preset("a finger").placed("b2", (1.25, -3.75))
        >>> scene.graph.nodes["b2"]
        {'pos': (1.25, -3.75)}
        """
        if (place := as_point(point)) is None:
            raise InputError(f"the point must be two finite numbers, not {point!r}")
        scene = self._core
        return facade_of(edits.vertex_placed(scene, scene.plane.vertex(str(vertex)), place), Scene)

    def pulled(self, stroke: Iterable[Sequence[float]], cycle: str = "C_i") -> Scene:
        """Pull a cycle along a stroke, and find weights under which the algorithm takes it there.

        The cycle is pushed across each face that the stroke passes over or goes round, and twice
        across those that it goes round twice. A linear program then changes the weights, by as
        little as it readily can. P stays, and so does the other cycle if any weights allow that.

        Parameters
        ----------
        stroke : iterable of (x, y)
            The points of a line that starts at the cycle, in the units of the graph's ``pos``.
        cycle : {"C_i", "C"}, default "C_i"
            Which to pull: Cᵢ, or the green cycle.

        Returns
        -------
        Scene
            A new scene, in which the step has been run again.

        Raises
        ------
        InputError
            If `stroke` is not two or more points, if `cycle` is neither of these, or if no weights
            make the algorithm take the walk. The message then says why.

        Examples
        --------
        Punch a hole just beneath the green cycle, and pull a finger over it from below P.

        >>> from planarviz import proof
        >>> scene = proof.preset("blank").punched(["h8", "i8", "i9", "h9"])
        >>> scene.survives, scene.pulled([(7.5, -1), (7.5, 4.5)]).survives
        (True, False)
        """
        if cycle not in ("C_i", "C"):
            raise InputError(f"cycle must be 'C_i' or 'C', not {cycle!r}")
        points = [self._drawn(point) for point in as_list(stroke, "stroke")]
        if len(points) < 2:
            raise InputError("a stroke needs at least two points")
        pull = pulled(self._core, cycle, np.array(points))
        if pull.scene is None:
            raise InputError(f"the algorithm will not take that walk. {pull.reason.text[:-1]}")
        return facade_of(pull.scene, Scene)

    def _drawn(self, point: object) -> Floats:
        if (own := as_point(point)) is None:
            raise InputError(f"each point of a stroke is two finite numbers, not {point!r}")
        return self._core.bench.shape.drawn_point(own)

    def _face(self, vertices: Iterable[str]) -> int:
        """Of several with these vertices, a punched one comes first, and the outside last."""
        if not isinstance(vertices, Iterable):
            raise InputError(f"give the face as a list of its vertices, not as {vertices!r}")
        bench, outside = self._core.bench, self._core.plane.outer_face
        if not (faces := bench.shape.faces_with(list(map(str, vertices)))):
            raise InputError("no face has just these vertices")
        return min(faces, key=lambda face: (face not in bench.punched, face == outside))

    def _with(self, **changes: Any) -> Scene:
        return Scene(replace(self._core.content, **changes), self)

    def save(self, path: PathLike) -> None:
        """Write the scene as JSON, which every later release can load.

        The file has the format ``planarviz-scene``, version 2. It lists ``vertices`` (``name``,
        ``point``), ``edges`` (``ends``, ``weights`` there and back, ``piece``, ``bends``) and
        ``holes``, and names ``s``, ``t``, ``p_i``, ``p_k``, the ``incision`` and the ``direction``
        of crossing. Weights are written as in a saved trace. The other fields settle faces and
        ties in a scene that was taken from a run, and may be left out.

        Parameters
        ----------
        path : str or path-like
            The file. If it exists, it is replaced only if it holds a scene.

        Raises
        ------
        InputError
            If the file exists and is no scene, or cannot be written.

        Examples
        --------
        >>> import tempfile
        >>> from pathlib import Path
        >>> from planarviz import proof
        >>> scene = proof.preset("looping finger")
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     scene.save(Path(folder, "scene.json"))
        ...     print(Path(folder, "scene.json").read_text()[:27])
        {"format":"planarviz-scene"
        """
        if os.path.isfile(path) and b"planarviz-scene" not in read_bytes(path)[:80]:  # noqa: PTH113
            raise InputError(f"{os.fspath(path)} exists, and is no scene; choose another name")
        write_atomically(path, document_of("scene", VERSION, **encode(self._core.content)))

    @classmethod
    def load(cls, path: PathLike) -> Scene:
        """Read a scene that `save` wrote. Loading runs no code from the file.

        Parameters
        ----------
        path : str or path-like
            The file.

        Returns
        -------
        Scene
            A scene that is equal to the one that was saved.

        Raises
        ------
        InputError
            If the file cannot be read, is no scene, is damaged, has a newer version, or exceeds the
            limits of `planarviz.read`.

        Examples
        --------
        >>> import tempfile
        >>> from pathlib import Path
        >>> from planarviz import proof
        >>> scene = proof.preset("looping finger")
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     scene.save(Path(folder, "scene.json"))
        ...     loaded = proof.Scene.load(Path(folder, "scene.json"))
        >>> loaded == scene
        True
        """
        return load_document(path, "scene", VERSION, lambda found: cls(_content_in(found)))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the scene, with P in red, Cᵢ in blue and the green cycle, above its verdicts.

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
        >>> from planarviz import proof
        >>> picture = proof.preset("looping finger").figure()
        >>> picture.get_label().splitlines()[0]
        'Cᵢ has length 23, and 1 simple finger.'
        """
        words = described(self)
        return arranged(
            [scene_panel(self._core)], description=words, notes=words, ax=ax, theme=theme
        )

    @printed
    def __repr__(self) -> str:
        outcome = self._core.outcome
        verdicts = [f"{'✓' if ok else '✗'} {text}" for ok, text in outcome.verdicts]
        return "\n".join(filter(None, [outcome.summary, *verdicts, self._core.remark]))


def _content_in(document: dict[str, Any]) -> Content:
    """The fields that version 1 lacks have defaults that say what it meant."""
    content: Content = decode(document, Content, "the scene")
    return content.in_first_order() if document["version"] == 1 else content


def scene_of_graph(
    G: Any,
    r: int | None = None,
    s: Hashable | None = None,
    t: Hashable | None = None,
    weight: Hashable | None = "weight",
) -> Scene:
    """As `Scene.from_graph`, but with real pieces and a chosen p_i even if s and t are given."""
    return facade_of(core_of_graph(G, r, s, t, weight), Scene)
