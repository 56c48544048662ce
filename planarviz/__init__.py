"""Exact minimum cuts and shortest cycles of directed planar graphs, with every step on show.

planarviz implements the algorithm of Mozes, Nikolaev, Nussbaum and Weimann (arXiv 1512.02068),
which these pages call "the paper", and the earlier algorithms on which it builds.

- To solve, call `minimum_cut`, `minimum_st_cut` or `shortest_cycle` on a networkx graph.
- To get a graph, `read` a file or take one from `planarviz.gallery`. `largest_component` and
  `planarize` prepare a real network.
- To watch a run, call `explore`. Or keep it with a `Recorder`, and then `play` or `export` it. Its
  events are in `planarviz.trace`.
- To study one idea at a time, use the building blocks in `planarviz.parts`, the lemmas in
  `planarviz.proof`, and the clickable boards in `planarviz.course`.
- To draw, use `planarviz.figures` for the paper's figures, and `planarviz.draw` for your own.

Examples
--------
>>> import planarviz as pv
>>> G = pv.gallery.two_towns()
>>> cut = pv.minimum_cut(G)
>>> cut.value, cut.arcs
(5, [('b', 'd'), ('c', 'e')])
>>> pv.shortest_cycle(G, u_turns=False)
<Cycle of length 17 through ['b', 'c', 'e']>
"""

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
    from . import course, draw as draw, figures, proof

__version__ = "0.1.0"

# `draw` is public too. It is left out so that `import *` does not hide networkx's function.
__all__ = [
    "Cut",
    "Cycle",
    "InputError",
    "InvariantError",
    "NotPlanarError",
    "Recorder",
    "Trace",
    "course",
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


def _explorer_of_step(run: Trace, index: int) -> object:
    """For the player's button. The player lies beneath the course, and cannot import it."""
    from .course import explore_fingers
    from .proof.scenes import scene_of_step

    return explore_fingers(scene_of_step(run, index))


trace.EDITORS_OF_A_STEP["explorer"] = _explorer_of_step


def __getattr__(name: str) -> object:
    """Solving should not wait for what only the course needs."""
    if name in ("course", "draw", "figures", "proof"):
        return _importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    """Completion offers the lazy modules too, and none of the private ones."""
    return [*__all__, "draw", *(name for name in globals() if name.startswith("__"))]
