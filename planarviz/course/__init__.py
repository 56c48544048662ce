"""The clickable boards, the editors and the exercises of the course's notebooks.

A *board* is a picture that answers each click with a new picture and a caption. It takes what
`planarviz.parts` makes, works on any small graph, and needs a running kernel. Put the call last in
a notebook's cell to show it.

- Cuts and the dual: `pick_side`, `grow_dual`, `build_fence` and `slide_weight`.
- Separators: `pick_separator`, `walk_doors` and `pick_path`.
- Incisions and flows: `pick_faces`, `pick_vertex` and `push_flow`.
- Counterexamples to try: `challenge_lemma_1`, `challenge_lemma_2` and `challenge_monge`.
- Pieces and their distances: `slide_r`, `slide_source`, `seek_slack`, `pick_entry`, `pick_pair`,
  `pick_row` and `pick_source`.
- The homology cover: `unfold_cover`, `follow_lift`, `glue_copies`, `lift_walk` and
  `compare_labels`.
- Fingers and Lemma 3: `explore_fingers`, `pick_weights`, `lemma_3_atlas` and `lemma_3_quiz`.
- Surfaces: `turn_surface`, `open_surface`, `pick_root` and `pick_dual_cycle`.
- Real questions: `pick_coin`, `round_the_summit` and `pick_districts`.
- The cost of the methods: `tally` and `plot_work`.

`story` plays one of the lessons' stories, `predict` asks one of their questions, and `check` checks
the answer to an exercise. `workbench` draws or uploads a graph of your own.

Examples
--------
>>> from planarviz import course, gallery, parts
>>> course.pick_side(parts.embed(gallery.two_towns()), side="abc")  # doctest: +NORMALIZE_WHITESPACE
<Board: The arcs that leave the amber side weigh 5: b → d (3) and c → e (2). The green fence
crosses them with the amber side on its right. It crosses 1 more edge for free, as no arc leaves
along it. So its length is 3 + 0 + 2 = 5.>
"""

from . import lessons as lessons
from ._atlas import lemma_3_atlas, lemma_3_quiz
from ._cover import compare_labels, glue_copies, lift_walk
from ._cover_motions import follow_lift, unfold_cover
from ._crossings import pick_faces, pick_vertex
from ._dense import pick_entry, pick_pair, pick_source
from ._districts import pick_districts
from ._doors import walk_doors
from ._exercises import check
from ._explorer import explore_fingers
from ._fences import build_fence
from ._growing_dual import grow_dual
from ._outlines import pick_coin
from ._owners import pick_row
from ._path_trees import seek_slack
from ._pieces import slide_r, slide_source
from ._predictions import predict
from ._pushing import push_flow
from ._recordings import MOST_STATES as MOST_STATES, recorded_html as recorded_html
from ._separators import pick_path, pick_separator
from ._sides import pick_side
from ._slides import decks as decks
from ._stories import story
from ._summit import round_the_summit
from ._surfaces import open_surface, pick_dual_cycle, pick_root, turn_surface
from ._tally import tally
from ._weights import slide_weight
from ._wishes import pick_weights
from ._work import plot_work
from ._workbench import workbench
from .splices import challenge_lemma_1, challenge_lemma_2, challenge_monge

__all__ = [
    "build_fence",
    "challenge_lemma_1",
    "challenge_lemma_2",
    "challenge_monge",
    "check",
    "compare_labels",
    "explore_fingers",
    "follow_lift",
    "glue_copies",
    "grow_dual",
    "lemma_3_atlas",
    "lemma_3_quiz",
    "lift_walk",
    "open_surface",
    "pick_coin",
    "pick_districts",
    "pick_dual_cycle",
    "pick_entry",
    "pick_faces",
    "pick_pair",
    "pick_path",
    "pick_root",
    "pick_row",
    "pick_separator",
    "pick_side",
    "pick_source",
    "pick_vertex",
    "pick_weights",
    "plot_work",
    "predict",
    "push_flow",
    "round_the_summit",
    "seek_slack",
    "slide_r",
    "slide_source",
    "slide_weight",
    "story",
    "tally",
    "turn_surface",
    "unfold_cover",
    "walk_doors",
    "workbench",
]
