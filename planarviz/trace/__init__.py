"""The events that a run emits, and the means to record, save and load them.

A *hook* is any callable that takes an event. A solver calls its ``hooks`` at every step, and builds
no event if it has none. Each `Event` is a frozen dataclass with a ``kind``. Later releases add
kinds, so a hook should ignore those that it does not know. A `Recorder` is the hook that keeps the
events, as a `Trace`.

Events name vertices, edges and darts of the *searched graph*, by number. That is the input for a
cycle, and its dual for a cut. The first event holds a `Snapshot` of the input with these numbers.
Edge ``e`` has the darts ``2e`` and ``2e + 1``, one for each direction, and dart ``d`` of the dual
crosses dart ``d`` of the input. Inside an incision, the copy of a dart or edge ``x`` on the right
bank is written ``~x``. A merged edge is reported as all the edges that it stands for. A corner is
named by the dart on whose left it lies.

Examples
--------
>>> import planarviz as pv
>>> def report(event):
...     if event.kind == "separator_found":
...         print("faces on the two sides:", event.faces)
>>> cycle = pv.shortest_cycle(pv.gallery.old_town(), method="reif", small=20, hooks=[report])
faces on the two sides: (7, 10)
"""

from typing import TYPE_CHECKING as _TYPE_CHECKING

from . import _events
from ._codec import decode as decode, encode as encode
from ._documents import document_of as document_of, load_document as load_document
from ._events import *  # noqa: F403
from ._events import things_named as things_named
from ._folding import Folding as Folding
from ._handover import EDITORS_OF_A_STEP as EDITORS_OF_A_STEP
from ._integrity import check_graph as check_graph, check_names as check_names
from ._recorder import Recorder as Recorder, upper_levels as upper_levels
from ._snapshot import Point as Point, Snapshot as Snapshot
from ._trace import Trace as Trace

if not _TYPE_CHECKING:  # a type checker would take the list for all that there is
    __all__ = sorted([*_events.__all__, "Recorder", "Snapshot", "Trace"])

    def __dir__() -> list[str]:
        """Completion offers only what is public."""
        return __all__
