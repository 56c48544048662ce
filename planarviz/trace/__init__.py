"""Events, and the recording of them. See docs/hooks.md."""

from ._events import (
    BaseCaseSolved,
    ClosedSideFound,
    CycleFound,
    DualBuilt,
    Event,
    Finished,
    Improved,
    Incised,
    IncisionSkipped,
    Merged,
    ReifEntered,
    ReifSplit,
    SearchStarted,
    SeparatorFound,
    ShortCyclesCompared,
    SourceSearched,
    Split,
    Started,
    SubproblemEntered,
    TreeGrown,
)
from ._recorder import Recorder
from ._snapshot import Snapshot
from ._trace import Trace

__all__ = [
    "BaseCaseSolved",
    "ClosedSideFound",
    "CycleFound",
    "DualBuilt",
    "Event",
    "Finished",
    "Improved",
    "Incised",
    "IncisionSkipped",
    "Merged",
    "Recorder",
    "ReifEntered",
    "ReifSplit",
    "SearchStarted",
    "SeparatorFound",
    "ShortCyclesCompared",
    "Snapshot",
    "SourceSearched",
    "Split",
    "Started",
    "SubproblemEntered",
    "Trace",
    "TreeGrown",
]
