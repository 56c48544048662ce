"""What the stories and the questions of lesson 9 say, against networkx."""

from itertools import pairwise

import networkx as nx

from planarviz.course._surface_stories import (
    leftover_steps,
    run_with_three_cases,
    three_cases_steps,
)
from planarviz.draw import storyboard_of


def test_each_case_improves_on_the_one_before_and_the_last_is_the_shortest():
    torus, trace = run_with_three_cases()
    cases = [
        getattr(before, "what", before.kind)
        for before, event in pairwise(trace)
        if event.kind == "improved"
    ]
    assert cases == ["path", "path", "fork", "remainder_solved"]
    cycles = (cycle for cycle in nx.simple_cycles(torus) if len(cycle) > 2)
    assert trace[-1].value == min(nx.path_weight(torus, [*c, c[0]], "weight") for c in cycles)


def test_the_weights_beside_a_cycle_are_those_that_the_run_added_up():
    _, trace = run_with_three_cases()
    drawn = [
        sum(int(mark.text) for mark in frame.marks[0] if mark.role == "distance")
        for frame in storyboard_of(three_cases_steps()).frames
    ]
    assert [length for length in drawn if length] == [
        event.length for event in trace if event.kind == "improved"
    ]


def test_the_two_trees_and_the_red_edges_share_out_the_torus():
    frame = next(f for f in storyboard_of(leftover_steps()).frames if "left over" in f.caption)
    drawn = {mark.role: mark.parts for mark in frame.marks[0] if mark.shape == "lines"}

    def length(role):
        """Every edge of the grid is one unit long."""
        return round(sum(abs(line[-1] - line[0]).sum() for line in drawn[role]))

    assert (length("graph"), length("tree"), length("left-over")) == (48, 23, 2)
    assert "48 − 23 − 23 = 2" in frame.caption
