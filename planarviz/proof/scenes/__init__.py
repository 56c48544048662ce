"""Graphs, divisions and incisions to edit by hand, and what the algorithm does on them. Private."""

from ._content import Content as Content
from ._picture import printed_panel as printed_panel, scene_panel as scene_panel
from ._presets import PRESETS as PRESETS, preset as preset
from ._scene import Scene as Scene

__all__: list[str] = []
