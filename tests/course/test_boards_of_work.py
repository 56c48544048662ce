"""The tally draws what the runs really did, to scale."""

import re

import numpy as np
import pytest
from drawn import Screen

import planarviz as pv
from planarviz import course, gallery
from planarviz.course._recordings import recording_of


def reader(board, panel):
    return Screen(board).panel(panel)


def boxes(board, role, panel=0):
    """The left, the top and the width of each."""
    parts = reader(board, panel).parts(role, "areas")
    return [(part[:, 0].min(), part[:, 1].max(), np.ptp(part[:, 0])) for part in parts]


def words(board, panel):
    return [text for text, _ in reader(board, panel).texts("tally-words")]


def send(board, **message):
    Screen(board).send(**message)


def depths(events, kind):
    """How deep each call of that kind lies among such calls."""
    depth = {None: 0}
    for event in events:
        depth[event.step] = depth[event.parent] + (event.kind == kind)
    return [depth[event.step] for event in events if event.kind == kind]


def test_tally():
    board, events = course.tally("reif"), []
    send(board, slide=1)
    cycle = pv.shortest_cycle(gallery.vortex(12), method="reif", small=16, hooks=[events.append])

    trees, blue = boxes(board, "tally-tree"), boxes(board, "tally-reif")
    assert len(trees) == max(depths(events, "subproblem_entered")) - 1
    in_rows = [[box for box in blue if box[1] == top] for _, top, _ in trees]
    assert max(map(len, in_rows)) == max(depths(events, "reif_entered"))
    # The first tree spans the graph, and Reif's first level sees it once for each direction.
    ruler = reader(board, 0).parts("block", "lines")[0]
    whole = np.ptp(ruler[:, 0])
    first, second = in_rows[0][:2]
    assert first[0] - trees[0][0] == pytest.approx(whole, rel=0.02)
    assert second[0] - first[0] == pytest.approx(2 * whole, rel=0.02)

    separators = 0
    for row in range(len(trees)):
        send(board, pick=row)
        separators += int(re.search(r"for (\d+) separator", repr(board))[1])
        assert f"on {len(in_rows[row])} level" in repr(board)
    assert separators == cycle.stats["separators"]

    send(board, action="Dijkstra")
    assert len(boxes(board, "tally-search")) == 144 and not boxes(board, "tally-reif")
    totals = [int(text.replace(",", "")) for text in words(board, 1) if text[0].isdigit()]
    bars = {}
    for role in ("search", "tree", "reif", "small"):
        for _, top, width in boxes(board, f"tally-{role}", panel=1):
            bars[top] = bars.get(top, 0) + width
    long, short = bars.values()
    assert long / short == pytest.approx(totals[0] / totals[1], rel=0.02)


def test_lesson_2_leaves_the_crossings_blank():
    board = course.tally("separators")
    assert not boxes(board, "tally-reif")
    assert words(board, 0).count("cycles that cross: ?") == len(boxes(board, "tally-tree")) > 3


def test_the_paper_makes_its_pieces_once():
    board = course.tally("mnnw")
    assert len(boxes(board, "tally-prepare")) == 1 and not boxes(board, "tally-reif")
    send(board, action="Coarse")
    assert len(boxes(board, "tally-prepare")) == len(boxes(board, "tally-tree")) > 3
    narrow, wide = (max(w for *_, w in boxes(board, f"tally-{t}")) for t in ("coarse", "reif"))
    assert 3 * narrow < wide


def test_a_page_has_every_row_of_every_size():
    board = course.tally("dijkstra")
    rows = 0
    for size in range(5):
        send(board, slide=size)
        rows += len(Screen(board).state["pickable"])
    assert len(recording_of(board).widgets) == rows + 5


def test_an_unknown_stage():
    with pytest.raises(pv.InputError, match="no stage 'cfn'"):
        course.tally("cfn")
