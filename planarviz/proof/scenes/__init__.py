"""Graphs, divisions and incisions to edit by hand, and what the algorithm does on them. Private."""

from . import _edits, _film  # noqa: F401 (it registers scenes for export)
from ._bench import Bench as Bench, SceneCore as SceneCore
from ._content import Content as Content
from ._of_step import scene_of_step as scene_of_step
from ._picture import (
    SceneCanvas as SceneCanvas,
    printed_panel as printed_panel,
    scene_panel as scene_panel,
)
from ._presets import PRESETS as PRESETS, preset as preset
from ._scene import Scene as Scene, scene_of_graph as scene_of_graph

edits = _edits

__all__: list[str] = []
