"""Pull fingers, punch holes and paint pieces, and watch the inner step run again."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from ipywidgets import DOMWidget
from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from .._facade import core_of, facade_of
from .._files import write_atomically
from .._numbers import in_brief
from .._words import isolated
from ..draw import Memory, Show, Target, show_of, stage
from ..proof import PRESETS, Scene, preset
from ..proof.scenes import Content, SceneCore, scene_of_graph, scene_panel
from ..proof.scenes.explaining import Reason, after_an_edit, as_it_is, where_it_crosses_itself
from ..widgets import Editor, scratch_file
from ._gestures import Gesture


def explore_fingers(
    scene: Any = "a finger",
    *,
    r: int | None = None,
    s: Hashable | None = None,
    t: Hashable | None = None,
    weight: Hashable | None = "weight",
) -> DOMWidget:
    """Make an editor in which each change to a scene runs its inner step again.

    With the mouse, pull a finger out of Cᵢ, or pull the green cycle. A linear program then finds
    weights under which the real algorithm takes your walk, or shows the rival that forbids it. You
    can also punch and drag holes, paint pieces, move vertices, change weights, and choose the kind
    of incision. The editor says why each cycle went where it did, whether the green cycle survives
    the split, and which case of Lemma 3 applies. Its **Save** and **Load** work in the kernel's
    folder, and its **Download** and **Upload** on your own computer.

    Parameters
    ----------
    scene : planarviz.proof.Scene, str or graph, default "a finger"
        The scene to start from, the name of one of `planarviz.proof.PRESETS` such as ``"blank"``,
        or any planar graph that the solvers take.
    r : int, optional
        For a graph, the most vertices in a piece. By default, arcs that have the attribute
        ``piece`` keep their pieces, and otherwise a size is chosen that gives several.
    s, t : hashable, optional
        For a graph, the ends of P. By default they are chosen so that there is much to see.
    weight : hashable or None, default "weight"
        For a graph, the arc attribute that holds the weights.

    Returns
    -------
    ipywidgets.DOMWidget
        The editor, which a notebook shows, and which needs a running kernel. Its ``scene`` is the
        one on show, and can be set. Its ``figure()`` draws that scene, and
        `planarviz.export` writes it as a film or as slides.

    Raises
    ------
    InputError
        If `scene` is none of the above, if a graph is not planar or has no cycle to find, or if
        the options for a graph come with a scene.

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
    if not isinstance(scene, Scene | str):
        scene = scene_of_graph(scene, r, s, t, weight)
    elif (r, s, t, weight) != (None, None, None, "weight"):
        raise InputError("r, s, t and weight are for a graph, and a scene has its own already")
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
        self._reason, self._memory = _first_words(core_of(self._scene)), Memory()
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

    def _go_to(self, scene: Scene, reason: Reason | None = None) -> None:
        self._reason = reason or _first_words(core_of(scene))
        if scene != self.scene:
            self._past.append(core_of(self._scene).content)
            self._scene, self._future = scene, []

    def _travel(self, source: list[Content], sink: list[Content]) -> None:
        if source:
            sink.append(core_of(self._scene).content)
            self._scene = Scene(source.pop(), self._scene)
        self._reason = as_it_is(core_of(self._scene).outcome)

    def _start_from(self, scene: Scene) -> None:
        self._start = scene
        self._go_to(scene)

    def _incise(self, scene: Scene) -> None:
        self._go_to(scene, after_an_edit(core_of(self.scene).outcome, core_of(scene).outcome))

    def _obey(self, message: dict[str, Any]) -> str:
        action, value = message["action"], message.get("value")
        if action == "save":
            return self._saving(str(value), self.scene.save, bool(message.get("download")))
        if action == "undo":
            self._travel(self._past, self._future)
        elif action == "redo":
            self._travel(self._future, self._past)
        elif action == "reset":
            self._go_to(self._start)
        elif action == "preset":
            self._start_from(preset(str(value)))
            if str(value).startswith("type"):
                self._reason = where_it_crosses_itself(core_of(self.scene).outcome)
        elif action == "load":
            self._start_from(_loaded(str(value), message["buffers"]))
        elif action == "incision":
            self._incise(self.scene.incised(str(value)))
        elif action == "dismiss":
            self._reason = as_it_is(core_of(self.scene).outcome)
        else:
            result, reason = Gesture(core_of(self.scene), self._sheet, message).outcome()
            self._go_to(facade_of(result, Scene), reason)
        return f"Loaded {value}." if action == "load" else ""

    def _describe(self) -> dict[str, Any]:
        scene, reason = core_of(self.scene), self._reason
        panel, outcome, drawing = scene_panel(scene, reason), scene.outcome, scene.plane.drawing
        self._sheet = panel.sheet
        vertices = zip(
            drawing.points[:, None], map(isolated, scene.plane.diagram.names), strict=True
        )
        targets = [*(Target(*pair) for pair in vertices), *(Target(c, "") for c in drawing.lines)]
        view = drawing.extent + np.array([[-30], [30]]) * panel.sheet.pt
        return {
            "stage": stage(
                panel.sheet, panel.marks, targets, panel.title, memory=self._memory, view=view
            ),
            "graph": _graph_of(scene),
            "summary": outcome.summary,
            "reason": reason.text,
            "forbidden": reason.instead,
            "verdicts": outcome.verdicts,
            "case": outcome.on_case,
            "incision": outcome.mode,
            "presets": sorted(PRESETS, key=lambda name: name != "blank"),
            "canUndo": bool(self._past),
            "canRedo": bool(self._future),
        }


@show_of.register
def _(explorer: Explorer) -> Show | None:
    return show_of(explorer.scene)


def _first_words(scene: SceneCore) -> Reason:
    return Reason(f"{as_it_is(scene.outcome).text} {scene.remark}".strip())


def _loaded(name: str, uploads: Sequence[bytes]) -> Scene:
    if not uploads:
        return Scene.load(name)
    with scratch_file(Path(name).name) as path:
        write_atomically(path, bytes(uploads[0]))
        return Scene.load(path)


def _graph_of(scene: SceneCore) -> dict[str, Any]:
    """From this, and the targets of the vertices and edges, the browser makes all it can grab."""
    plane, whole, embedding = scene.plane, scene.outcome.whole, scene.plane.embedding
    places = {"p_i": whole.i, "p_k": scene.outcome.k, "s": 0, "t": -1}
    return {
        "tails": embedding.tail.tolist(),
        "weights": list(map(in_brief, plane.lengths)),
        "faces": [embedding.boundary(face).tolist() for face in range(embedding.face_count)],
        "outside": plane.outer_face,
        "roles": {role: whole.on_P[place] for role, place in places.items()},
        "path": whole.on_P,
        "holes": {face: _faces_at(scene, face) for face in scene.bench.punched},
    }


def _faces_at(scene: SceneCore, punched: int) -> list[int]:
    """A punched face and its neighbours, which are the hole that it makes."""
    embedding = scene.plane.embedding
    beside = np.unique(embedding.left[embedding.boundary(punched) ^ 1]).tolist()
    return [punched, *(face for face in beside if face != scene.plane.outer_face)]
