"""Whatever is drawn, the three splice arguments answer with real walks and true sentences."""

import math
import random
import re
from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest
import shapely
from random_graphs import awkward_graph

from planarviz import InputError, gallery, parts
from planarviz._facade import core_of
from planarviz.course.splices import Lemma1, Lemma2, monge_in


def arcs_of(G):
    """The lightest arc for each pair of ends."""
    D = nx.DiGraph()
    for u, v, weight in G.to_directed().edges(data="weight"):
        if u != v and weight < D.get_edge_data(u, v, {"weight": math.inf})["weight"]:
            D.add_edge(u, v, weight=weight)
    return D


def names(trail):
    return trail.plane.named(trail.vertices)


def length(D, trail):
    """It raises unless the trail follows arcs."""
    return nx.path_weight(D, names(trail), "weight")


def attempts(challenge, chance, count):
    """Its own examples, and then scribbles. Half of their clicks are on a neighbour."""
    yield from (challenge.replayed(clicks)[-1] for clicks in challenge.examples())
    embedding = challenge.plane.embedding
    for _ in range(count):
        attempt = challenge.blank
        for _ in range(40):
            near = embedding.head[embedding.darts_at(attempt[-1].end)].tolist() if attempt else []
            choices = near if near and chance.random() < 0.6 else range(embedding.vertex_count)
            is_leaving = attempt and len(attempt[-1].darts) > chance.randrange(2, 14)
            vertex = challenge.goal(attempt) if is_leaving else chance.choice(choices)
            before, (attempt, remark) = attempt, challenge.clicked(attempt, vertex)
            assert attempt != before or remark
            if challenge.is_finished(attempt):
                yield attempt
                break


def assert_numbers(scene, D):
    """Each sum is right, each number can be seen on a bar, and the parts are as long as said."""
    for terms, result in re.findall(r"((?:\d+ \+ )+\d+) = (\d+)", scene.caption):
        assert sum(map(int, terms.split(" + "))) == int(result)
    blocks = [[block.length for block in bar.blocks] for bar in scene.bars]
    on_bars = {sum(row[i:j]) for row in blocks for i in range(4) for j in range(i + 1, 5)}
    said = re.findall(r"(?:length|length is|travels|than|=|\+) (\d+)", scene.caption)
    assert set(map(int, said)) <= on_bars, scene.caption
    for part in scene.parts:
        assert not part.trail.darts or any(length(D, part.trail) in row for row in blocks)


def assert_shrinking(scenes, D):
    """Returns the last walk."""
    walks = [scene.strokes[-1].trail for scene in scenes]
    for scene, old, new in zip(scenes, walks[:1] + walks, walks, strict=False):
        assert_numbers(scene, D)
        assert length(D, new) <= length(D, old)
        assert length(D, new) in [bar.length for bar in scene.bars]
        if "tie" in scene.caption or "less than" in scene.caption:
            assert ("tie" in scene.caption) == (length(D, new) == length(D, old))
    return walks[-1]


def count_stretches(path, cycle):
    shared = nx.empty_graph(set(path.vertices) & set(cycle.vertices))
    steps = zip(path.darts, pairwise(path.vertices), strict=True)
    shared.add_edges_from(ends for d, ends in steps if d in cycle.darts or d ^ 1 in cycle.darts)
    return nx.number_connected_components(shared)


def tally(seen, scenes, *phrases):
    seen.update(each for each in phrases if any(each in scene.caption for scene in scenes))


def test_every_cycle_ends_up_meeting_the_path_once_at_most():
    seen, cases = Counter(), ("tie", "less", "backwards", "detour", "encloses nothing", "go on")
    for seed in range(70):
        G = awkward_graph(seed, sizes=(5, 8, 12, 20))
        D, lemma = arcs_of(G), Lemma1(core_of(parts.embed(G)), None, None)
        start, *_, end = names(lemma.path)
        assert length(D, lemma.path) == nx.dijkstra_path_length(D, start, end)
        for attempt in attempts(lemma, random.Random(seed), 12):
            scenes = lemma.argument(attempt)
            tally(seen, scenes, *cases)
            cycle = assert_shrinking(scenes, D)
            if "encloses nothing" in scenes[0].caption:
                assert Counter(cycle.darts) == Counter(dart ^ 1 for dart in cycle.darts)
                continue
            assert cycle.start == cycle.end
            assert len(set(cycle.vertices)) == len(cycle.edges) == len(cycle.darts)
            assert count_stretches(lemma.path, cycle) <= 1
            for scene in scenes:
                if said := re.search(
                    r"in (?:just )?(one|\d+) (?:separate )?stretch", scene.caption
                ):
                    found = count_stretches(lemma.path, scene.strokes[-1].trail)
                    assert found == int(said[1].replace("one", "1"))
    assert min(seen[case] for case in cases) >= 3, seen


def rings_both_ways(chance):
    G = gallery.crosswind() if chance.random() < 0.5 else gallery.zigzag()
    heaviest = chance.choice([1, 3, 9])
    for *_, data in G.edges(data=True):
        data["weight"] = chance.randint(heaviest // 9, heaviest)
    return G


def test_every_path_ends_up_on_its_own_side():
    seen, cases = Counter(), ("tie", "less", "no short cut", "loop", "touches", "never meets")
    for seed in range(24):
        chance = random.Random(seed)
        plane = parts.embed(G := rings_both_ways(chance))
        spoke = [name for name in G if name.endswith("0")]
        incision = parts.incise(plane, parts.walk(plane, spoke))
        i, bank = chance.randrange(len(spoke)), seed % 2
        lemma, D = Lemma2(core_of(incision), i, bank), incision.graph.to_networkx()
        ends = (spoke[i], bank), (spoke[i], 1 - bank)
        assert length(D, lemma.path) == nx.dijkstra_path_length(D, *ends)

        line = lemma.plane.drawing.walk(lemma.path.darts)
        inner, rim = shapely.Polygon(line), shapely.LineString(line).buffer(1e-6)

        def strays(walk, lemma=lemma, inner=inner, rim=rim, spoke=spoke, i=i):
            """By geometry: is the middle of one of its edges on the wrong side of P_i?"""
            is_inner = spoke.index(names(walk)[0][0]) < i
            lines = (shapely.LineString(lemma.plane.drawing.line(dart)) for dart in walk.darts)
            middles = (each.interpolate(0.5, normalized=True) for each in lines)
            return any(not rim.contains(at) and inner.contains(at) != is_inner for at in middles)

        for attempt in attempts(lemma, chance, 20):
            scenes = lemma.argument(attempt)
            tally(seen, scenes, *cases)
            assert ("strays" in scenes[0].caption) == strays(attempt[0])
            path = assert_shrinking(scenes, D)
            assert (path.start, path.end) == (attempt[0].start, attempt[0].end)
            assert nx.is_simple_path(D, names(path)) and not strays(path)
    assert min(seen[case] for case in cases) >= 3, seen


def test_swapped_paths_are_as_long_together_and_the_shortest_no_longer():
    seen, cases = Counter(), ("tie", "less than", "several vertices", "They meet at")
    for seed in range(60):
        D = arcs_of(G := awkward_graph(seed, sizes=(8, 12, 20)))
        try:
            monge = monge_in(parts.embed(G), None)
        except InputError:  # the outside is a triangle, or the arcs do not lead across
            continue
        for attempt in attempts(monge, random.Random(seed), 8):
            scenes = monge.argument(attempt)
            tally(seen, scenes, *cases)
            (a, *_, c), (b, *_, d) = map(names, attempt)
            drawn, _, swapped, tight = ([s.trail for s in scene.strokes] for scene in scenes)
            for scene in scenes:
                assert_numbers(scene, D)
            for pair in swapped, tight:
                assert [(names(way)[0], names(way)[-1]) for way in pair] == [(a, d), (b, c)]
            assert sorted(swapped[0].darts + swapped[1].darts) == sorted(
                drawn[0].darts + drawn[1].darts
            )
            least = nx.dijkstra_path_length(D, a, d) + nx.dijkstra_path_length(D, b, c)
            attempted = sum(length(D, way) for way in drawn)
            assert least == sum(length(D, way) for way in tight) <= attempted
            assert [bar.length for bar in scenes[-1].bars] == [least, attempted, attempted]
            assert ("tie" in scenes[-1].caption) == (least == attempted)
    assert min(seen[case] for case in cases) >= 3, seen


@pytest.mark.parametrize(
    ("clicks", "walk", "remark"),
    [
        ("nz", "nz", ""),  # the arc itself, although n → i → j → q → z is shorter
        ("ny", "nijqzy", "goes round"),
        ("ijqzynq", "ijqzynq", ""),
        ("jqzynh", "jqzynih", ""),
        ("cdd", "cd", "there already"),
        ("jiq", "jqzyni", "through the goal"),
    ],
)
def test_a_click_carries_the_walk_on(clicks, walk, remark):
    town = core_of(parts.embed(gallery.old_town()))
    lemma, attempt = Lemma1(town, None, None), ()
    for name in clicks:
        attempt, said = lemma.clicked(attempt, town.vertex(name))
    assert "".join(names(attempt[0])) == walk
    assert remark in said and bool(said) == bool(remark)
