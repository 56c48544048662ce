"""What the stories and the questions of lesson 9 say, against networkx."""

from itertools import pairwise

import networkx as nx

import planarviz as pv
from planarviz import course
from planarviz.course._surface_stories import leftover_steps
from planarviz.draw import storyboard_of


def test_each_case_improves_on_the_one_before_and_the_last_is_the_shortest():
    trace = course.story("cycle on a torus").trace
    cases = [
        getattr(before, "what", before.kind)
        for before, event in pairwise(trace)
        if event.kind == "improved"
    ]
    assert cases == ["path", "path", "fork", "remainder_solved"]
    torus = pv.gallery.torus(4, 4, seed=494)
    torus.add_edge(14, 10, weight=1)
    cycles = (cycle for cycle in nx.simple_cycles(torus) if len(cycle) > 2)
    assert trace[-1].value == min(nx.path_weight(torus, [*c, c[0]], "weight") for c in cycles)


def test_the_two_trees_and_the_red_edges_share_out_the_torus():
    frame = next(f for f in storyboard_of(leftover_steps()).frames if "left over" in f.caption)
    drawn = {mark.role: mark.parts for mark in frame.marks[0] if mark.shape == "lines"}

    def length(role):
        """Every edge of the grid is one unit long."""
        return round(sum(abs(line[-1] - line[0]).sum() for line in drawn[role]))

    assert (length("graph"), length("tree"), length("left-over")) == (48, 23, 2)
    assert "48 − 23 − 23 = 2" in frame.caption
