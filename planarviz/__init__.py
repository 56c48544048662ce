"""Exact minimum cuts and shortest cycles of directed planar graphs, with every step on show."""

from ._errors import InputError, InvariantError, NotPlanarError
from ._results import Cut, Cycle
from .api import explore, minimum_cut, play, shortest_cycle
from .trace import Recorder, Trace

__version__ = "0.1.0"
