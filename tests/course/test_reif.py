"""Reif's recursion as the course tells it, and the check of a student's own."""

import math
import re

import networkx as nx
import pytest
import shapely

import planarviz as pv
from planarviz import course, gallery, parts
from planarviz._facade import core_of
from planarviz.course.reif import reif_steps
from planarviz.draw import storyboard_of


def lengths_round(G):
    """By networkx, in a graph whose spoke in column 0 is cut open by hand."""
    columns = 1 + max(column for _, column in G)
    opened = nx.DiGraph()
    for (u, v), weight in nx.get_edge_attributes(G, "weight").items():
        opened.add_edge(u, (v[0], columns) if v[1] < u[1] else v, weight=weight)
        if u[1] == v[1] == 0:
            opened.add_edge((u[0], columns), (v[0], columns), weight=weight)
    rings = range(len(G) // columns)
    return [nx.dijkstra_path_length(opened, (ring, 0), (ring, columns)) for ring in rings]


def test_the_story_finds_each_length_within_a_region_of_the_size_that_it_says():
    plane = parts.embed(G := gallery.maelstrom())
    incision = parts.incise(plane, parts.shortest_path(plane, (0, 0), (6, 0)))
    lengths, found, paths = lengths_round(G), {}, set()
    for frame in storyboard_of(reif_steps(core_of(incision))).frames:
        if said := re.search(r"P(.) \(blue\) has length (\d+)", frame.caption):
            found["₀₁₂₃₄₅₆".index(said[1])] = int(said[2])
            marks = {(mark.role, mark.shape): mark.parts for mark in frame.marks[0]}
            faces, (line,) = marks["candidate-area", "areas"], marks["candidate", "lines"]
            region = shapely.union_all(list(map(shapely.Polygon, faces)))
            assert region.buffer(0.6).contains(shapely.LineString(line))
            assert len(found) == 1 or f"has {len(faces)} faces" in frame.caption
            paths.add(line.tobytes())
    assert list(found) == [3, 1, 5, 0, 2, 4, 6] and len(paths) == 7
    assert [found[i] for i in range(7)] == lengths
    assert f"P₄ (green), of length {min(lengths)}" in frame.caption


def test_the_whole_cut_goes_as_its_captions_say():
    recorder, G = pv.Recorder(), gallery.hill_town()
    cut = pv.minimum_cut(G, method="reif", hooks=[recorder])
    kinds = [event.kind for event in recorder.trace]
    at_first_separator = list(recorder.trace)[: kinds.index("split")]
    (incised,) = (event for event in at_first_separator if event.kind == "incised")
    found = [event for event in at_first_separator if event.kind == "cycle_found"]
    first, second, best = (event for event in at_first_separator if event.kind == "improved")
    assert len(incised.vertices) == 3 and [event.index for event in found] == [1, 0, 2] * 2
    assert [event.length for event in (first, second, best)] == [found[k].length for k in (0, 2, 3)]
    assert sorted(dart ^ 1 for dart in first.cycle) == sorted(best.cycle)
    assert second.length in dict(G.out_degree(weight="weight")).values()
    assert len(cut.arcs) == 2 and len(cut.source_side) == len(G) / 2
    least = min(nx.maximum_flow_value(G, *ends, capacity="weight") for ends in G.edges)
    assert (
        f"weighs {least}." in course.story("a whole minimum cut").telling.board().frames[-1].caption
    )


@pytest.mark.parametrize(("rings", "cheapest"), [(2, 0), (5, 3), (7, 6), (10, 6)])
def test_one_way_round_an_eddy_is_the_shortest(rings, cheapest):
    lengths = lengths_round(gallery.eddy(rings, cheapest))
    assert lengths.pop(cheapest) < min(lengths)


def recursion(pivot=lambda a, b: (a + b) // 2, sides=lambda region, path: region.split(path)):
    def reif(region, first, last):
        if first > last:
            return math.inf
        path = region.search(i := pivot(first, last))
        before, after = sides(region, path)
        return min(path.length, reif(before, first, i - 1), reif(after, i + 1, last))

    return reif


def with_a_queue(region, first, last):
    waiting, lengths = [(region, range(first, last + 1))], []
    for region, places in waiting:
        half = len(places) // 2
        lengths.append((path := region.search(places[half])).length)
        pairs = zip(region.split(path), (places[:half], places[half + 1 :]), strict=True)
        waiting += [pair for pair in pairs if pair[1]]
    return float(min(lengths))


@pytest.mark.parametrize("answer", [recursion(), with_a_queue])
def test_any_recursion_that_halves_the_path_passes(answer):
    assert course.check("3.4", answer)


def stops_early(region, first, last):
    if first >= last:
        return math.inf
    path = region.search(i := (first + last) // 2)
    before, after = region.split(path)
    return min(path.length, stops_early(before, first, i - 1), stops_early(after, i + 1, last))


def forgets(region, first, last):
    if first > last:
        return math.inf
    path = region.search(i := (first + last) // 2)
    before, after = region.split(path)
    forgets(before, first, i - 1)
    forgets(after, i + 1, last)
    return path.length


def never_stops(region, first, last):
    while True:
        region.search(first)


def searches_twice(region, path):
    return region.split(region.search(path.i))


@pytest.mark.parametrize(
    ("answer", "vertices", "explanation"),
    [
        (lambda r, a, b: min(r.search(i).length for i in range(a, b + 1)), 3, "whole graph"),
        (recursion(sides=lambda region, path: (region, region)), 3, "whole graph"),
        (recursion(pivot=lambda first, last: first), 3, "middle vertex"),
        (recursion(sides=searches_twice), 2, "twice"),
        (recursion(sides=lambda region, path: region.split(path)[::-1]), 2, "not in this region"),
        (recursion(sides=lambda region, path: region.split(path.length)), 2, "needs a path"),
        (recursion(pivot=lambda first, last: (first + last) / 2), 2, "whole number"),
        (stops_early, 2, "never searched from p₁"),
        (forgets, 2, "lost its length"),
        (never_stops, 2, "never stops"),
        (lambda region, first, last: region.search(first), 2, "should return a number"),
    ],
)
def test_a_usual_mistake_is_explained_on_a_tiny_graph(answer, vertices, explanation):
    verdict = course.check("3.4", answer)
    assert not verdict and explanation in verdict.explanation
    assert verdict.arguments[1:] == (0, vertices - 1) and verdict.figure().axes
