"""The boards on what a dynamic tree saves and on the owners of columns, and lessons 4 to 4e."""

import json
import math
import re
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from drawn import Plan, Reader, Screen, ink_of_stage, renamed

import planarviz as pv
from planarviz import course, gallery, parts
from planarviz.course._recordings import recording_of


def read(screen, panel):
    return Reader(ink_of_stage(screen.stages[panel]))


def number(text):
    return int(text.replace("−", "-"))


def texts_in(panel, role):
    """The number that is written in each box of a role."""
    written = panel.texts("table-text")
    return [
        number(text)
        for box in panel.parts(role, "areas")
        for text, point in written
        if np.allclose(point, box.mean(axis=0), atol=5)
    ]


def test_seek_slack():
    G = renamed(gallery.grid(4, heaviest=500))
    screen = Screen(course.seek_slack(parts.embed(G)))
    for _ in range(3):
        old, new = re.findall(r"[a-g]\d", screen.stages[0]["title"])
        far, paths = nx.single_source_dijkstra(G, old)
        behind = {v for v in G if new not in paths[v]}
        fall = far[new] + G.edges[new, old]["weight"]
        before = sorted(
            far[u] + weight - far[v]
            for u, v, weight in G.edges(data="weight")
            if u not in behind and v in behind and (u, v) != (new, old)
        )
        slacks = [slack - fall for slack in before]

        screen.send(action="Find the least")
        graph, tree = read(screen, 0), read(screen, 1)
        graph = graph.on(Plan.fitted(G, graph.parts("graph", "lines")))
        assert graph.vertices("behind-disc") == behind
        assert sorted(number(text) for text, _ in graph.texts("slack")) == slacks
        assert sorted(texts_in(tree, "walked-node")) == slacks
        touched = texts_in(tree, "touched-node")
        assert set(touched) == {slacks[0]}
        assert abs(len(touched) - 1 - math.log2(len(slacks))) < 1
        assert f"all {len(slacks)} darts" in screen.state["caption"]
        assert f"through {len(touched)} nodes" in screen.state["caption"]

        screen.send(action="Change them all")
        assert texts_in(read(screen, 1), "touched-node") == before[:1]
        assert f"by {fall}." in screen.state["caption"]
        screen.send(action="Another move")


def test_the_counts_part_as_the_graph_grows():
    screen = Screen(course.seek_slack(*(parts.embed(gallery.grid(side)) for side in (6, 24))))

    def averages():
        found = re.search(r"(\d+) darts on average.* (\d+) nodes\.$", screen.state["caption"])
        return np.array(found.groups(), int)

    small = averages()
    screen.send(slide=1)
    darts, nodes = averages()
    assert darts > 4 * small[0] and small[1] < nodes < 2.5 * small[1] and darts > 1.5 * nodes


@pytest.mark.parametrize(
    "graphs",
    [[], [gallery.grid(3)], [parts.embed(gallery.grid(1, 4))], [parts.embed(gallery.two_towns())]],
)
def test_seek_slack_refuses(graphs):
    with pytest.raises(pv.InputError, match="seek_slack needs"):
        course.seek_slack(*graphs)


def dense_town(width):
    G = gallery.boroughs(width)
    division = parts.division(parts.embed(G), nx.get_edge_attributes(G, "piece"))
    middle = G.edge_subgraph(edge for edge in G.edges if G.edges[edge]["piece"] == "middle")
    return parts.dense_distance_graph(division), middle


def line_of(table, heading, role):
    """The texts to the right of a heading, from left to right."""
    (_, y), *_ = (
        p for r in ("table-text", "minor-name") for t, p in table.texts(r) if t == heading
    )
    return [t for _, t in sorted((p[0], t) for t, p in table.texts(role) if abs(p[1] - y) < 5)]


def test_pick_row():
    dense, middle = dense_town(8)
    far, columns = dict(nx.all_pairs_dijkstra_path_length(middle)), "stuvwxyz"
    screen, active = Screen(course.pick_row(dense)), {"a": 10, "h": 10}
    for row, distances in ("d", (0, 20, 12)), ("f", (3, 13)), ("b", (9,)):
        screen.click(f"row {row}")
        for distance in distances:
            screen.send(slide=distance)
            active[row], table = distance, read(screen, 0)
            owners = [min(active, key=lambda r, j=j: active[r] + far[r][j]) for j in columns]
            assert line_of(table, "owner now", "minor-name") == owners
            offers = [str(distance + far[row][j]) for j in columns]
            assert line_of(table, f"offer of {row}", "distance") == offers
            won = [j for j, owner in zip(columns, owners, strict=True) if owner == row]
            assert "".join(won) in columns and ", ".join(won) in screen.state["caption"]

            (height,) = (
                p[1]
                for t, p in table.texts("minor-name")
                if t == row and p[0] == min(q[0] for _, q in table.texts("minor-name"))
            )
            frames = [frame[:-1].mean(axis=0) for frame in table.parts("read-frame", "lines")]
            reads = sum(abs(y - height) < 5 for _, y in frames)
            assert f"read {reads} of the row's 8" in screen.state["caption"]

            piece = read(screen, 1)
            piece = piece.on(Plan.fitted(middle.to_directed(), piece.parts("graph", "lines")))
            paths = piece.tours(f"owner-{'abcdefgh'.index(row)}", heads=False)
            assert [(path[0], path[-1]) for path in paths] == [(row, j) for j in won]


def test_a_second_run_would_need_paths_that_meet():
    dense, middle = dense_town(8)
    screen = Screen(course.pick_row(dense))
    screen.click("column z")
    piece = read(screen, 1)
    piece = piece.on(Plan.fitted(middle.to_directed(), piece.parts("graph", "lines")))
    (ours,), (theirs,) = piece.tours("supposed"), piece.tours("owner-7")
    (ring,) = piece.parts("witness", "lines")
    meeting = piece.plan.names[piece.plan.nearest(ring.mean(axis=0))]
    assert (ours[0], ours[-1], theirs[0], theirs[-1]) == tuple("dzhw")
    assert meeting in ours and meeting in theirs
    distance = int(screen.state["slider"]["label"].removeprefix("d at "))
    arrivals = [nx.dijkstra_path_length(middle, row, meeting) for row in "hd"]
    screen.says(10 + arrivals[0], distance + arrivals[1])


def test_pick_row_refuses():
    with pytest.raises(pv.InputError, match="6 to 24"):
        course.pick_row(dense_town(2)[0])
    G = gallery.boroughs()
    one_way = nx.DiGraph(G)
    one_way.remove_edges_from(list(one_way.in_edges(["a", "z"])))
    division = parts.division(parts.embed(one_way), nx.get_edge_attributes(G, "piece"))
    with pytest.raises(pv.InputError, match="lacks a path"):
        course.pick_row(parts.dense_distance_graph(division))


@pytest.mark.parametrize(
    "make",
    [
        lambda: course.pick_row(dense_town(8)[0]),
        lambda: course.seek_slack(*(parts.embed(gallery.grid(side)) for side in (3, 5))),
    ],
)
def test_a_page_carries_these_boards(make):
    board = make()
    recording, screen, state = recording_of(board), Screen(board), 0
    assert not recording.is_cut_short
    for choice in (-1, 1, 0):
        message, state = list(recording.moves[state].items())[choice]
        screen.send(**json.loads(message))
        assert recording.widgets[state].state() | {"serial": 0} == screen.state | {"serial": 0}


def test_only_the_refined_step_finds_the_shortest_cycle_of_the_ring_roads():
    G = gallery.ring_roads()
    shortest = min(
        weight + nx.dijkstra_path_length(nx.restricted_view(G, [], [(v, u)]), v, u)
        for u, v, weight in G.edges(data="weight")
        if not G.has_edge(v, u)
    )
    coarse, refined = (" ".join(captions_of(f"{x} step")) for x in ("coarse", "refined"))
    assert min(map(int, re.findall(r"length (\d+)", coarse))) > shortest
    assert f"length {shortest}, which beats" in refined


def captions_of(story):
    return [frame.caption for frame in course.story(story).telling.board().frames]


def test_the_way_in_ends_a_shortest_path_from_every_source():
    far, sources = dict(nx.all_pairs_dijkstra_path_length(dense_town(4)[1])), ""
    for caption in captions_of("the way in"):
        names, last = re.search(r"From (.*?), the shortest.* (\w) → g", caption).groups()
        for source in re.findall(r"\b\w\b", names):
            assert far[source][last] + far[last]["g"] == far[source]["g"]
            sources += source
    assert sources == "abcdhzyxwe"


def test_halving_the_doubt_compares_real_offers():
    far = dict(nx.all_pairs_dijkstra_path_length(dense_town(8)[1]))
    _, *tries = captions_of("halving the doubt")
    assert len(tries) == 4
    for caption in tries:
        column = re.search(r", (\w)\. ", caption)[1]
        new, old = (10 + far[row][column] for row in "ha")
        assert f"{new} {'beats' if new < old else 'does not beat'} {old}." in caption


def first_ends_only(piece_of):
    return {
        u for (u, _), a in piece_of.items() for (w, _), b in piece_of.items() if u == w and a != b
    }


def on_two_edges(piece_of):
    ends = sorted((vertex for edge in piece_of for vertex in edge), key=str)
    return {u for u, v in pairwise(ends) if u == v}


def from_the_left(wins, columns):
    return next((j for j in range(columns) if wins(j)), columns)


def never_none(wins, columns):
    return min(from_the_left(wins, columns), columns - 1)


def stuck(wins, columns):
    low, high = 0, columns
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if wins(middle) else (middle, high)
    return low


@pytest.mark.parametrize(
    ("exercise", "function", "words"),
    [
        ("4.4", first_ends_only, "left out c"),
        ("4.4", on_two_edges, "all its edges are in piece 0"),
        ("4.8", from_the_left, "Halving needs only"),
        ("4.8", never_none, "wins no column"),
        ("4.8", stuck, "never to end"),
        ("4.8", lambda wins, columns: wins(columns), "there is no column 1"),
    ],
)
def test_a_usual_mistake_is_named_and_drawn(exercise, function, words):
    verdict = course.check(exercise, function)
    assert not verdict and words in verdict.explanation
    assert verdict.figure().axes
