"""The algorithms. All solve one problem: the shortest cycle that is not a dart and its reverse.

Private: see `planarviz.minimum_cut` and `planarviz.shortest_cycle`.
"""

from ._answer import Answer as Answer
from ._cuts import solve_cut as solve_cut, solve_st_cut as solve_st_cut, source_side as source_side
from ._cycles import solve_cycle as solve_cycle
from ._dijkstra import search_from_every_vertex as search_from_every_vertex
from ._max_flow import maximum_flow as maximum_flow
from ._methods import METHODS as METHODS
from ._progress import progress_bar as progress_bar
from ._reif import path_round as path_round
from ._run import Run as Run, Settings as Settings
from ._separator import (
    Separator as Separator,
    find_separator as find_separator,
    separator_closed_by as separator_closed_by,
)
from ._version import CoverArgument as CoverArgument, Version as Version

__all__: list[str] = []
