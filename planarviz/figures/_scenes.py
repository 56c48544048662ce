"""A scene of the explorer, as a figure for print."""

from __future__ import annotations

import re
from dataclasses import replace

from .._facade import core_of
from ..proof import Scene
from ._plate import Arrangement
from ._room import without_colliding_arrowheads

_CYCLES = {"green": "C", "blue": "Cᵢ"}


def scene_layout(scene: Scene, width: float) -> Arrangement:
    from ..proof.scenes import printed_panel

    panel = printed_panel(core_of(scene), width)
    marks = without_colliding_arrowheads(panel.sheet, panel.marks)
    return Arrangement([replace(panel, marks=marks)])


def without_colours(description: str) -> str:
    """The explorer calls its cycles by their colours. In greyscale they need their letters."""
    return re.sub(r"\b(green|blue) cycle", lambda found: f"cycle {_CYCLES[found[1]]}", description)
