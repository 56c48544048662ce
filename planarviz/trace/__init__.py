"""Events, and the recording of them.

A solver tells each of its `hooks` of every step that it takes. A `Recorder` is the hook that keeps
these events, as a `Trace`.

Events name vertices, edges and darts of the *searched graph*, by number. That is the input for a
cycle, and its dual for a cut. Edge ``e`` has the darts ``2e`` and ``2e + 1``, one for each
direction, and dart ``d`` of the dual crosses dart ``d`` of the input. Inside an incision, the copy
of a dart or edge ``x`` on the right bank is written ``~x``. A merged edge is reported as all the
edges that it stands for. A corner is named by the dart on whose left it lies.
"""

from typing import TYPE_CHECKING as _TYPE_CHECKING

from . import _events
from ._codec import decode as decode, encode as encode
from ._documents import document_of as document_of, load_document as load_document
from ._events import *  # noqa: F403
from ._integrity import check_graph as check_graph, check_names as check_names
from ._recorder import Recorder as Recorder, upper_levels as upper_levels
from ._snapshot import Point as Point, Snapshot as Snapshot
from ._trace import Trace as Trace

if not _TYPE_CHECKING:  # a type checker would take the list for all that there is
    __all__ = sorted([*_events.__all__, "Recorder", "Snapshot", "Trace"])
