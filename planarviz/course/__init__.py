"""The boards and the exercises of the course's notebooks. Boards work on any small graph."""

from ._atlas import lemma_3_atlas, lemma_3_quiz
from ._cover import compare_labels, glue_copies, lift_walk
from ._crossings import pick_faces, pick_vertex
from ._dense import pick_entry, pick_pair, pick_source
from ._exercises import check
from ._explorer import explore_fingers
from ._pieces import slide_r, slide_source
from ._separators import pick_path, pick_separator
from ._sides import pick_side
from ._surfaces import pick_dual_cycle, pick_root
from ._work import plot_work
from ._workbench import workbench

__all__ = [
    "check",
    "compare_labels",
    "explore_fingers",
    "glue_copies",
    "lemma_3_atlas",
    "lemma_3_quiz",
    "lift_walk",
    "pick_dual_cycle",
    "pick_entry",
    "pick_faces",
    "pick_pair",
    "pick_path",
    "pick_root",
    "pick_separator",
    "pick_side",
    "pick_source",
    "pick_vertex",
    "plot_work",
    "slide_r",
    "slide_source",
    "workbench",
]
