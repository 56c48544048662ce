"""Exact minimum cuts and shortest cycles of directed planar graphs, with every step on show."""

from . import gallery, parts, proof, trace
from ._errors import InputError, InvariantError, NotPlanarError
from ._results import Cut, Cycle
from .api import explore, minimum_cut, minimum_st_cut, play, shortest_cycle
from .io._read import read
from .trace import Recorder, Trace

__version__ = "0.1.0"

__all__ = [
    "Cut",
    "Cycle",
    "InputError",
    "InvariantError",
    "NotPlanarError",
    "Recorder",
    "Trace",
    "explore",
    "gallery",
    "minimum_cut",
    "minimum_st_cut",
    "parts",
    "play",
    "proof",
    "read",
    "shortest_cycle",
    "trace",
]
