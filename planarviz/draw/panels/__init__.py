"""Pictures of answers, separators, pieces, matrices, covers and surfaces. Private."""

from ._answers import (
    cut_marks as cut_marks,
    cut_panel as cut_panel,
    cycle_marks as cycle_marks,
    cycle_panel as cycle_panel,
)
from ._covers import CoverView as CoverView
from ._forest import forest_panel as forest_panel
from ._kuratowski import bridge_marks as bridge_marks, kuratowski_panel as kuratowski_panel
from ._loss import loss_panel as loss_panel
from ._matrices import (
    Cell as Cell,
    cells as cells,
    centre as centre,
    matrix_panel as matrix_panel,
    outline as outline,
    reading_panel as reading_panel,
)
from ._pieces import (
    dense_edges as dense_edges,
    dense_piece_marks as dense_piece_marks,
    division_panel as division_panel,
    piece_colours as piece_colours,
    piece_lines as piece_lines,
    piece_panel as piece_panel,
    tree_panel as tree_panel,
)
from ._plane import (
    IncisionView as IncisionView,
    crossing_labels as crossing_labels,
    plane_panel as plane_panel,
    separator_panel as separator_panel,
)
from ._separators import (
    SeparatorShape as SeparatorShape,
    copy_labels as copy_labels,
    incision_marks as incision_marks,
    moving as moving,
    parting_marks as parting_marks,
    separator_marks as separator_marks,
    walk_role as walk_role,
)

__all__: list[str] = []
