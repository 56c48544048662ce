"""A graph, a division and an incision to edit by hand."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from ..._axes import AxesLike
from ..._errors import InputError
from ..._facade import Facade, core_of, facade_of
from ..._files import PathLike, read_bytes, write_atomically
from ..._words import described, isolated, printed
from ...draw import arranged
from ...graph import checked
from ...trace import decode, document_of, encode, load_document
from .._configuration import Configuration
from .._weights import require_arcs
from ._bench import SceneCore
from ._content import Content, sides_of
from ._picture import scene_panel

VERSION = 1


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
        A new digraph, with ``pos`` on its vertices, and ``weight`` and ``piece`` on its arcs.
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
        cls, G: Any, s: Hashable, t: Hashable, weight: Hashable | None = "weight"
    ) -> Scene:
        """Make a scene from a graph of your own.

        Vertex names become text. The incision is ``"repaired"``, pᵢ is the middle of P, and pₖ is a
        third of the way along it.

        Parameters
        ----------
        G : networkx graph
            A connected simple graph of up to 5,000 edges. Its coordinates must give a drawing with
            straight edges that do not cross. Arcs with the same attribute ``piece`` make a piece,
            or one for each connected part.
        s : hashable
            The vertex at which P starts.
        t : hashable
            The vertex at which P ends.
        weight : hashable or None, default "weight"
            The arc attribute that holds the weights. None gives every arc the weight 1, and so does
            the default name if no arc has any numeric attribute.

        Returns
        -------
        Scene
            The step along the shortest path from `s` to `t`.

        Raises
        ------
        InputError
            If the graph is not as described or has a bad weight, if `s` and `t` are not two of its
            vertices with a path from the one to the other, or if no cycle crosses P from right to
            left at pᵢ or at pₖ.

        Examples
        --------
        >>> from planarviz import gallery, proof
        >>> scene = proof.Scene.from_graph(gallery.whirlpool(), "a0", "e0")
        >>> scene.configuration.P.vertices, scene.configuration.C_i.length
        (['a0', 'b0', 'c0', 'd0', 'e0'], 23)
        """
        return cls(Content.of_graph(G, s, t, weight))

    @property
    def graph(self) -> nx.DiGraph:
        """A new digraph, with ``pos`` on its vertices, and ``weight`` and ``piece`` on its arcs."""
        return self._core.content.graph()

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
            its edge. A finite weight for a missing direction of an edge adds that arc.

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
        new = {(str(u), str(v)): checked(weight, (u, v)) for (u, v), weight in weights.items()}
        for arc in new:
            self._core.plane.darts_between(*arc)
        edges = (
            replace(e, weights=(new.get(e.ends, e.weights[0]), new.get(e.ends[::-1], e.weights[1])))
            if e.ends in new or e.ends[::-1] in new
            else e
            for e in self._core.content.edges
        )
        return self._with(edges=tuple(edges))

    def punched(self, face: Iterable[str]) -> Scene:
        """Make a face into a hole of its piece, or fill such a hole again.

        The graph stays as it is. The face's edges leave their piece and make a piece of their own,
        or go back.

        Parameters
        ----------
        face : iterable of str
            The vertices of the face, in any order.

        Returns
        -------
        Scene
            A new scene, in which the step has been run again.

        Raises
        ------
        InputError
            If no inner face has just these vertices, or if the face lies between two pieces, and so
            is part of a hole already.

        Examples
        --------
        A hole within the finger loses the green cycle.

        >>> from planarviz import proof
        >>> scene = proof.preset("figure 4c")
        >>> scene.survives, scene.punched(["h8", "i8", "i9", "h9"]).survives
        (True, False)
        """
        if not isinstance(face, Iterable):
            raise InputError(f"give the face as a list of its vertices, not as {face!r}")
        plane, wanted, holes = self._core.plane, set(map(str, face)), self._core.content.holes
        if kept := [hole for hole in holes if set(hole) == wanted]:
            return self._with(holes=tuple(hole for hole in holes if hole not in kept))
        faces = plane.named_faces()
        found = [name for name, vertices in faces.items() if set(vertices) == wanted]
        inner = [name for name in found if plane.face(name) != plane.outer_face]
        if not inner:
            raise InputError(
                "the outside is no place for a hole" if found else "no face has just these vertices"
            )
        hole = tuple(map(str, faces[inner[0]]))
        sides = set(map(frozenset, sides_of(hole)))
        if (
            len({edge.piece for edge in self._core.content.edges if frozenset(edge.ends) in sides})
            > 1
        ):
            raise InputError("that face lies between two pieces, so it is part of a hole already")
        return self._with(holes=(*holes, hole))

    def _with(self, **changes: Any) -> Scene:
        return Scene(replace(self._core.content, **changes), self)

    def save(self, path: PathLike) -> None:
        """Write the scene as JSON, which every later release can load.

        The file has the format ``planarviz-scene``, version 1. It lists ``vertices`` (``name``,
        ``point``), ``edges`` (``ends``, ``weights`` there and back, ``piece``) and ``holes``, and
        names ``s``, ``t``, ``p_i``, ``p_k`` and ``incision``. Weights are written as in a saved
        trace.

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
        return load_document(
            path, "scene", VERSION, lambda found: cls(decode(found, Content, "the scene"))
        )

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
        return "\n".join(
            [outcome.summary, *(f"{'✓' if ok else '✗'} {text}" for ok, text in outcome.verdicts)]
        )
