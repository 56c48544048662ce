"""Exact minimum cuts and shortest cycles of directed planar graphs, with every step on show."""

import importlib as _importlib
from typing import TYPE_CHECKING as _TYPE_CHECKING

from . import gallery, parts, trace
from ._errors import InputError, InvariantError, NotPlanarError
from ._repairs import largest_component, planarize
from ._results import Cut, Cycle
from .api import explore, export, minimum_cut, minimum_st_cut, play, shortest_cycle
from .io import read
from .trace import Recorder, Trace

if _TYPE_CHECKING:
    from . import course, draw, figures, proof

__version__ = "0.1.0"

__all__ = [
    "Cut",
    "Cycle",
    "InputError",
    "InvariantError",
    "NotPlanarError",
    "Recorder",
    "Trace",
    "course",
    "draw",
    "explore",
    "export",
    "figures",
    "gallery",
    "largest_component",
    "minimum_cut",
    "minimum_st_cut",
    "parts",
    "planarize",
    "play",
    "proof",
    "read",
    "shortest_cycle",
    "trace",
]


def __getattr__(name: str) -> object:
    """Solving should not wait for what only the course needs."""
    if name in ("course", "draw", "figures", "proof"):
        return _importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    """Completion offers the lazy modules too, and none of the private ones."""
    return [*__all__, *(name for name in globals() if name.startswith("__"))]
