"""The numbers on dual darts are their lengths, and those on the arcs of a flow are a flow."""

from collections import Counter

import networkx as nx
import numpy as np
import pytest
from drawn import Reader, ink_of_marks
from drawn.plan import cross, gaps_between, segments
from playback.moments import Moment
from playback.runs import Run

import planarviz as pv
from planarviz import gallery
from planarviz.playback import storyboard


def test_each_dart_of_a_small_dual_has_an_arrow_on_its_right_and_its_length():
    run = Run("towns", pv.minimum_cut, gallery.two_towns(), method="dijkstra")
    starts, steps, edges = segments(run.searched.lines)
    for frame in run.board.frames[1:]:
        search = Reader(ink_of_marks(frame.marks[1], run.pt), run.searched)
        roles = "dart-length", "walk-length", "best-length"
        labels, found = [label for role in roles for label in search.texts(role)], {}
        for start, tip in search.parts("dart-arrow", "lines")[::2]:
            middle = (start + tip) / 2
            i = gaps_between([middle], starts, steps).argmin()
            is_back = steps[i] @ (tip - start) < 0
            assert (cross(steps[i], middle - starts[i]) > 0) == is_back
            text, _ = min(labels, key=lambda label: np.linalg.norm(label[1] - middle))
            found[2 * edges[i] + is_back] = int(text)
        assert found == {dart: run.weights.get(dart, 0) for dart in range(len(run.input.tails))}
        assert len(labels) == len(found)


def test_a_larger_dual_has_lengths_only_along_its_best_cycle(record):
    trace = record(pv.minimum_cut, gallery.grid(8), method="dijkstra")
    marks = storyboard(trace).frames[-1].marks[1]
    assert {mark.role for mark in marks if mark.text} == {"best-length"}
    assert sum(int(mark.text) for mark in marks if mark.text) == trace[-1].value


def test_a_tiny_cycle_is_not_hidden_by_its_lengths(record):
    G = gallery.grid(12)
    G.add_weighted_edges_from([(0, 1, 0.5), (1, 13, 0.5), (13, 12, 0.5), (12, 0, 0.5)])
    frame = storyboard(record(pv.shortest_cycle, G, u_turns=False)).frames[-1]
    assert "0.5 + 0.5 + 0.5 + 0.5 = 2" in frame.caption
    assert not any(mark.text for mark in frame.marks[1])


def flows_on(now):
    """For each dart whose label gives one: the flow, and the capacity."""
    found, graph = {}, now.run.graph
    for mark in now.frame.marks[0]:
        if mark.role == "flow-value":
            edges = range(0, len(graph.tails), 2)
            dart = min(edges, key=lambda d: graph.distance(mark.about / now.run.pt, [d]))
            dart += not graph.is_on_the_right(mark.parts[0] / now.run.pt, dart)
            found[dart] = tuple(map(float, mark.text.replace("∞", "inf").split("/")))
    return found


def with_dead_ends():
    """Its separators leave chains of merged edges."""
    G = gallery.grid(4, 4, heaviest=9, seed=2)
    G.remove_edges_from([(1, 5), (5, 1), (6, 10), (10, 6)])
    return G


@pytest.mark.parametrize(
    ("solver", "G", "ends", "options"),
    [
        (pv.minimum_st_cut, gallery.two_towns(), ("a0", "a5"), {}),
        (pv.minimum_st_cut, gallery.grid(3, 4, heaviest=9), ("a1", "b0"), {}),
        (pv.minimum_cut, gallery.two_towns(), (), {"method": "cfn", "small": 0}),
        (pv.shortest_cycle, with_dead_ends(), (), {"method": "cfn", "small": 0}),
    ],
)
def test_the_numbers_on_the_arcs_are_a_flow_of_the_value_told(solver, G, ends, options):
    run = Run("flow", solver, G, *ends, **options)
    steps = [event.step for event in run.trace if event.kind == "flow_augmented"]
    assert steps
    for now in (Moment(run, step, "beneath") for step in steps):
        flows, event = flows_on(now), now.event
        assert all(0 < flow <= room == now.length(d) for d, (flow, room) in flows.items())
        for dart in (*event.darts, *event.bottleneck):
            assert flows.get(dart, (0, 0))[0] == now.length(dart) and dart ^ 1 not in flows

        # The flow runs between the faces of the subproblem, from the left of each dart.
        left = [run.input.tails[d ^ 1] for d in range(len(run.input.tails))]
        left = left if run.in_dual else run.input.faces
        face = nx.utils.UnionFind()
        for edge in set(range(len(run.graph.lines))) - now.part()[0]:
            face.union(left[2 * edge], left[2 * edge + 1])
        leaving = Counter()
        for dart, (flow, _) in flows.items():
            leaving[face[left[dart]]] += flow
            leaving[face[left[dart ^ 1]]] -= flow
        source, sink = (face[left[corner]] for corner in now.latest("flow_started").corners)
        leaving.subtract({source: event.value, sink: -event.value})
        assert not any(leaving.values())
        assert now.frame.titles[0].endswith(f": {event.value}")
    if ends:
        assert event.value == nx.maximum_flow_value(run.G, *ends, capacity="weight")
