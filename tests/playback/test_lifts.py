"""The cover that takes the place of the input at a lift, read from its ink."""

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import Reader, ink_of_marks

import planarviz as pv
from planarviz import gallery
from planarviz.playback import storyboard


class SeenEnough(Exception):
    pass


def lifts_in(G, **options):
    """The longest lift of each label in the first incision that has any, with its left panel."""
    events = []

    def note(event):
        events.append(event)
        if event.kind == "dense_split" and any(e.kind == "path_lifted" for e in events):
            raise SeenEnough

    with pytest.raises(SeenEnough):
        pv.shortest_cycle(G, method="mnnw", cover="paper", hooks=[note], **options)
    board = storyboard(pv.Trace(tuple(events)))
    lifts = sorted((e for e in events if e.kind == "path_lifted"), key=lambda e: len(e.path))
    for lift in {lift.label: lift for lift in lifts}.values():
        yield lift, Reader(ink_of_marks(board.frames[lift.step].marks[0], board.sheets[0].pt))


def copies_passed(lift):
    bits, passed = [0] * len(lift.seams), ["0" * len(lift.seams)]
    for dart in lift.path:
        for bit, seam in enumerate(lift.seams):
            bits[bit] ^= dart in seam or dart ^ 1 in seam
        passed.append("".join(map(str, bits)))
    return [name for name, before in zip(passed, ["", *passed], strict=False) if name != before]


def with_lakes(count):
    """P goes north through one piece, and `count` lakes lie east of it."""
    G = nx.grid_2d_graph(3 * count + 3, 6).to_directed()
    ordered = nx.DiGraph()
    ordered.add_nodes_from((v, {"pos": v}) for v in sorted(G, key=lambda v: v[::-1]))
    for u, v in G.edges:
        x, y = np.add(u, v) / 2
        rest = "west" if x < 1 else "east"
        ordered.add_edge(u, v, weight=9, piece="land" if 1 <= y <= 4 else f"{rest} {y < 1}")
    for lake in range(count):
        nx.add_cycle(ordered, [(3 * lake + 3, 2), (3 * lake + 3, 3)], piece=f"lake {lake}")
    nx.add_path(ordered, [(1, y) for y in range(6)], weight=1)
    return ordered


@pytest.mark.parametrize(
    ("G", "options", "holes"),
    [
        (gallery.looping_finger(), {"division": "piece"}, 1),
        (gallery.cancelling_fingers(), {"division": "piece"}, 1),
        (with_lakes(2), {"division": "piece", "small": 12}, 2),
    ],
)
def test_a_lift_runs_unbroken_through_the_copies_that_its_seams_lead_to(G, options, holes):
    for lift, panel in lifts_in(G, **options):
        assert len(lift.label) == holes
        names = panel.texts("copy-label")
        roles = panel.roles("copy-", "areas")
        assert len(names) == len(roles) == 1 << holes
        name_of = {role: name for role in roles for name, at in names if panel.covers(role, at)}
        (line,) = panel.arrowed("finger")
        points = shapely.get_coordinates(shapely.LineString(line).segmentize(2))
        passed = [name_of[role] for point in points for role in roles if panel.covers(role, point)]
        changes = [name for name, last in zip(passed, ["", *passed], strict=False) if name != last]
        assert changes == copies_passed(lift)
        assert changes[-1] == "".join(map(str, lift.label))
        edges = shapely.multilinestrings(
            list(map(shapely.LineString, panel.parts("copy-edge", "lines")))
        )
        assert shapely.distance(shapely.points(points), edges).max() < 1


def test_with_three_holes_the_eight_copies_lie_apart():
    for lift, panel in lifts_in(with_lakes(3), division="piece", small=12):
        names = {text: at for text, at in panel.texts("minor-name") if text.startswith("copy")}
        assert len(names) == 8
        passed = []
        for line in panel.arrowed("finger"):  # each copy lies beneath its name
            above = [name for name, at in names.items() if at[1] > line[:, 1].max()]
            passed.append(min(above, key=lambda name: np.abs(names[name] - line[0]) @ (1, 9)))
        assert passed == [f"copy {name}" for name in copies_passed(lift)]
        assert len(panel.parts("flow-link", "lines")) == len(passed) - 1
