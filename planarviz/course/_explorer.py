"""Punch holes, move p_i and repaint weights, and watch the inner step run again."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

import networkx as nx
from ipywidgets import DOMWidget
from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from .._facade import core_of
from .._files import write_atomically
from .._numbers import Number, as_number, in_brief
from .._words import isolated
from ..draw import Target, stage
from ..parts import PlaneCore
from ..proof import PRESETS, Scene, preset
from ..proof.scenes import Content, scene_panel
from ..widgets import Editor, scratch_file


def explore_fingers(scene: Scene | str = "a finger") -> DOMWidget:
    """Make an editor in which each change to a scene runs its inner step again.

    With the mouse, move s, t, pᵢ and pₖ, punch holes, change weights, and choose the kind of
    incision. The editor says whether the green cycle survives the split. Its **Save** and **Load**
    work in the kernel's folder, and its **Download** and **Upload** on your own computer.

    Parameters
    ----------
    scene : planarviz.proof.Scene or str, default "a finger"
        The scene to start from, or the name of one of `planarviz.proof.PRESETS`.

    Returns
    -------
    ipywidgets.DOMWidget
        The editor, which a notebook shows, and which needs a running kernel. Its ``scene`` is the
        one on show, and can be set. Its ``figure()`` draws that scene.

    Raises
    ------
    InputError
        If `scene` is neither a scene nor the name of a preset.

    Examples
    --------
    >>> from planarviz import course
    >>> explorer = course.explore_fingers("looping finger")
    >>> explorer.scene.survives
    False
    >>> explorer.scene = explorer.scene.incised("repaired")
    >>> explorer.scene.survives
    True
    """
    return Explorer(scene)


def _as_scene(scene: Scene | str) -> Scene:
    if not isinstance(scene, Scene | str):
        raise InputError(f"expected a proof.Scene or a preset's name, not {type(scene).__name__}")
    return preset(scene) if isinstance(scene, str) else scene


class Explorer(Editor):
    _kind = "explorer"

    def __init__(self, scene: Scene | str) -> None:
        self._start = self._scene = _as_scene(scene)
        self._past, self._future = list[Content](), list[Content]()  # far smaller than scenes
        super().__init__()

    @property
    def scene(self) -> Scene:
        return self._scene

    @scene.setter
    def scene(self, scene: Scene | str) -> None:
        self._go_to(_as_scene(scene))
        self._show()

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        return self.scene.figure(ax=ax, theme=theme)

    def __repr__(self) -> str:
        return repr(self.scene)

    def _go_to(self, scene: Scene) -> None:
        if scene != self.scene:
            self._past.append(core_of(self._scene).content)
            self._scene, self._future = scene, []

    def _travel(self, source: list[Content], sink: list[Content]) -> None:
        if source:
            sink.append(core_of(self._scene).content)
            self._scene = Scene(source.pop())

    def _obey(self, message: dict[str, Any]) -> str:
        action, value = message["action"], message.get("value")
        if action == "save":
            return self._saving(str(value), self.scene.save, bool(message.get("download")))
        if action == "undo":
            self._travel(self._past, self._future)
        elif action == "redo":
            self._travel(self._future, self._past)
        elif action == "preset":
            self._start = preset(str(value))
        elif action == "load":
            self._start = _loaded(str(value), message["buffers"])
        if action in ("reset", "preset", "load"):
            self._go_to(self._start)
        elif action == "incision":
            self._go_to(self.scene.incised(str(value)))
        elif "picked" in message:
            self._go_to(self._edited(action, message["picked"], value))
        return f"Loaded {value}." if action == "load" else ""

    def _edited(self, tool: str, picked: list[int], text: object) -> Scene:
        """`picked` counts among the targets: the vertices, then the darts, and then the faces."""
        scene, plane = self.scene, self.scene.configuration.plane
        names, darts = list(map(str, plane.vertices)), plane.darts
        things = [*names, *darts, *plane.faces.values()]
        if not picked or not all(index in range(len(things)) for index in picked):
            raise InputError("that is no longer in the picture")
        thing: Any = things[picked[0]]
        if tool == "hole":
            return scene.punched(thing)
        if tool in ("s", "t", "p_i", "p_k"):
            return scene.moved(**{tool: thing})
        if tool == "reverse":
            u, v, there = thing
            back = darts[(picked[0] - len(names)) ^ 1][2]
            if there == back:
                raise InputError(
                    f"{isolated(u)} → {isolated(v)} weighs the same both ways; "
                    "set one to inf to take it away"
                )
            return scene.reweighed({(u, v): back, (v, u): there})
        if tool == "weight":
            return scene.reweighed({thing[:2]: typed_weight(text)})
        if len(picked) < 2:
            raise InputError("drag from vertex to vertex to paint a corridor")
        lattice = nx.Graph(dart[:2] for dart in darts)  # a quick stroke may skip some vertices
        legs = (nx.shortest_path(lattice, names[u], names[v]) for u, v in pairwise(picked))
        return scene.reweighed({arc: typed_weight(text) for leg in legs for arc in pairwise(leg)})

    def _describe(self) -> dict[str, Any]:
        scene = core_of(self.scene)
        panel, diagram = scene_panel(scene), scene.plane.diagram
        vertices = zip(diagram.drawing.points[:, None], map(isolated, diagram.names), strict=True)
        return {
            "stage": stage(
                panel.sheet, panel.marks, [Target(*pair) for pair in vertices], panel.title
            ),
            "graph": _graph_of(scene.plane),
            "summary": scene.outcome.summary,
            "verdicts": scene.outcome.verdicts,
            "incision": scene.outcome.mode,
            "presets": PRESETS,
            "canUndo": bool(self._past),
            "canRedo": bool(self._future),
        }


def _loaded(name: str, uploads: Sequence[bytes]) -> Scene:
    if not uploads:
        return Scene.load(name)
    with scratch_file(Path(name).name) as path:
        write_atomically(path, bytes(uploads[0]))
        return Scene.load(path)


def typed_weight(text: object) -> Number:
    if (weight := as_number(text)) is None or weight < 0:
        raise InputError(f"the weight must be a number from 0 up, or inf, and not {text!r}")
    return weight


def _graph_of(plane: PlaneCore) -> dict[str, Any]:
    """From this and the vertices, the browser makes a target for each dart and each face."""
    return {
        "tails": plane.embedding.tail.tolist(),
        "weights": list(map(in_brief, plane.lengths)),
        "faces": list(map(plane.vertices_round, range(plane.embedding.face_count))),
        "outside": plane.outer_face,
    }
