"""What the algorithms tell their hooks. The package's docstring says how events name things."""

from ._event import (
    EVENT_TYPES as EVENT_TYPES,
    Event,
    Hook,
    flattened as flattened,
    things_named as things_named,
)
from ._fingers import CycleLost, FingerFound, PathLifted
from ._flows import FlowAugmented, FlowStarted, SeparatingCycleFound
from ._mnnw import (
    BootstrapEntered,
    Bootstrapped,
    DenseIncised,
    DenseSeparatorFound,
    DenseSplit,
    DenseSubproblemEntered,
    InnerCycleFound,
    InnerEntered,
    InnerSplit,
    Prepared,
)
from ._pieces import (
    CoarseEntered,
    CoarseSplit,
    DenseCycleFound,
    DenseGraphBuilt,
    PiecesMade,
    Refining,
)
from ._problem import ClosedSideFound, DualBuilt, Finished, Improved, ShortCyclesCompared, Started
from ._reif import CrossingsBounded, CycleFound, Incised, ReifEntered, ReifSplit
from ._search import Pruned, SearchStarted, SourceSearched
from ._separators import (
    BaseCaseSolved,
    IncisionSkipped,
    Merged,
    SeparatorFound,
    Split,
    SubproblemEntered,
    TreeGrown,
)
from ._surfaces import LoopsFound, PlanarizingSetFound, RemainderSolved, SurfaceCycleFound

__all__ = [
    "BaseCaseSolved",
    "BootstrapEntered",
    "Bootstrapped",
    "ClosedSideFound",
    "CoarseEntered",
    "CoarseSplit",
    "CrossingsBounded",
    "CycleFound",
    "CycleLost",
    "DenseCycleFound",
    "DenseGraphBuilt",
    "DenseIncised",
    "DenseSeparatorFound",
    "DenseSplit",
    "DenseSubproblemEntered",
    "DualBuilt",
    "Event",
    "FingerFound",
    "Finished",
    "FlowAugmented",
    "FlowStarted",
    "Hook",
    "Improved",
    "Incised",
    "IncisionSkipped",
    "InnerCycleFound",
    "InnerEntered",
    "InnerSplit",
    "LoopsFound",
    "Merged",
    "PathLifted",
    "PiecesMade",
    "PlanarizingSetFound",
    "Prepared",
    "Pruned",
    "Refining",
    "ReifEntered",
    "ReifSplit",
    "RemainderSolved",
    "SearchStarted",
    "SeparatingCycleFound",
    "SeparatorFound",
    "ShortCyclesCompared",
    "SourceSearched",
    "Split",
    "Started",
    "SubproblemEntered",
    "SurfaceCycleFound",
    "TreeGrown",
]
