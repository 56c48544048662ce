"""Boards on graphs that no lesson has, and exercises on mistakes that are off the beaten track."""

import math

import networkx as nx
import pytest
from drawn import Screen

import planarviz as pv
from planarviz import course, gallery, parts


def test_a_path_of_one_dart_is_spoken_of_in_the_singular():
    bow_tie = nx.Graph(["ab", "bc", "ca", "cd", "de", "ec"])
    screen = Screen(course.seek_slack(parts.embed(bow_tie)))
    screen.send(action="Change them all")
    assert "rewrites the one dart" in screen.state["caption"]
    assert "has 1 dart on average" in screen.state["caption"]


def test_a_distance_beyond_all_the_weights_is_still_finite():
    G = gallery.boroughs(8)
    nx.set_edge_attributes(G, 0, "weight")
    division = parts.division(parts.embed(G), nx.get_edge_attributes(G, "piece"))
    screen = Screen(course.pick_row(parts.dense_distance_graph(division)))
    screen.send(slide=7)
    assert "settled at distance 7." in screen.state["caption"]


def test_a_map_of_one_vertex_is_not_called_disconnected():
    with pytest.raises(pv.InputError, match="need two vertices, but the map has 1"):
        course.pick_districts(nx.DiGraph([("a", "a")]), "a", "b")


@pytest.mark.parametrize(
    "dart",
    [
        lambda tail, head, weight, left, right: (tail, head, weight),
        lambda tail, head, weight, left, right: (left, right, str(weight)),
        lambda tail, head, weight, left, right: (weight, left, right),
    ],
)
def test_a_dart_of_the_wrong_form_is_not_merely_called_missing(dart):
    verdict = course.check("1.4", lambda arcs: [dart(*arc) for arc in arcs])
    assert not verdict and "two faces and then a number" in verdict.explanation


def test_a_recursion_that_keeps_the_whole_region_is_not_told_to_use_the_middle():
    def reif(region, first, last):
        if first > last:
            return math.inf
        path = region.search(middle := (first + last) // 2)
        before, _ = region.split(path)
        return min(path.length, reif(before, first, middle - 1), reif(region, middle + 1, last))

    verdict = course.check("3.4", reif)
    assert not verdict and "its own side of the split" in verdict.explanation
