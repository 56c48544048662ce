"""The boards on divisions, MSSP and dense distance graphs, and the plot of the work."""

from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest
from drawn import Plan, Reader, Screen, ink_of_stage, renamed

import planarviz as pv
from planarviz import course, gallery, parts


def links_of(piece):
    return {frozenset(dart[:2]) for dart in piece.graph.darts}


def sides_of(tour):
    return set(map(frozenset, pairwise([*tour, tour[0]])))


def assert_division(panel, plane, division):
    """Each piece has one colour, and so have the inner faces that are all its own."""
    pieces = [links_of(piece) for piece in division.pieces]
    colours = {role: panel.links(role) for role in panel.roles("piece-", "lines")}
    assert sum(map(len, colours.values())) == sum(map(len, pieces))
    for role, links in colours.items():
        mine = [piece for piece in pieces if piece <= links]
        assert set().union(*mine) == links
        assert all(set().union(*a).isdisjoint(set().union(*b)) for a, b in combinations(mine, 2))
        inner = {face: tour for face, tour in plane.faces.items() if len(tour) == 4}
        own = {face for face in inner if any(sides_of(inner[face]) <= piece for piece in mine)}
        assert panel.faces(f"{role}-area", plane.faces) == own
    assert panel.vertices("boundary") == set(division.boundary)


def test_slide_r():
    plane = parts.embed(G := gallery.grid(6))

    def assert_piece(r, number):
        division = parts.r_division(plane, r)
        piece = division.pieces[number]
        plan = Plan.fitted(G, [line for _, line in screen.targets()])
        assert_division(screen.panel(0, plan), plane, division)
        panel = screen.panel(1, plan)
        assert panel.links("graph") == set(map(frozenset, G.edges))
        assert panel.links("active") == links_of(piece)
        assert panel.vertices("boundary") == set(piece.boundary)
        holes = {
            face for face, tour in plane.faces.items() if not sides_of(tour) <= links_of(piece)
        }
        assert panel.faces("hole", plane.faces) == holes
        screen.says(
            *(r, len(division.pieces), len(division.boundary), f"{36 / r:.1f}", round(36 / r**0.5)),
            *(number, len(piece.graph.vertices), len(piece.boundary), len(piece.holes)),
        )

    with Screen(course.slide_r(plane, r=12)) as screen:
        assert_piece(12, 0)
        screen.click("piece 2")
        assert_piece(12, 2)
        screen.send(slide=screen.state["slider"]["value"] + 3)
        r = int(screen.state["slider"]["label"].removeprefix("r = "))
        assert r > 12
        assert_piece(r, 0)


def signed(number):
    return f"{number:+}".replace("-", "−") if number else "0"


def test_slide_source():
    plane = parts.embed(G := renamed(gallery.grid(3, heaviest=30)))
    trees = parts.mssp(plane)
    first = trees.sources[0]
    tree = {tuple(trees.path(first, vertex).vertices[-2:]) for vertex in G if vertex != first}

    def assert_tree(entering=None, leaving=None):
        panel = screen.panel(0, screen.plan(G))
        panel.assert_graph(G)
        assert panel.arcs("branch") == sorted(tree)
        assert panel.arcs("cut") == ([entering] if entering else [])
        assert panel.arcs("leaving") == ([leaving] if leaving else [])
        (face,) = panel.faces("shaded-face", plane.faces)
        assert set(plane.faces[face]) == set(trees.sources)
        (source,) = set(G) - {head for _, head in tree}
        assert panel.vertices("source-ring") == {source}

        far = nx.single_source_dijkstra_path_length(G.edge_subgraph(tree), source)
        panel.assert_labels("distance", [(str(far[v]), panel.plan.place(v)) for v in G])
        slack = {(u, v): far[u] + weight - far[v] for u, v, weight in G.edges(data="weight")}
        old, behind = trees.sources[trees.sources.index(source) - 1], set()
        if entering and (source, old) in tree:
            behind = {old} | nx.descendants(G.edge_subgraph(tree), old)
        assert panel.vertices("behind-disc") == behind
        border = sorted({(u, v) for u, v in G.edges if u not in behind and v in behind} - tree)
        assert panel.arcs("slack-dart") == border
        written = sorted(text for text, _ in panel.texts("slack"))
        assert written == sorted(signed(slack[dart]) for dart in border)
        if "tree of shortest paths" in screen.state["caption"]:
            assert min(slack.values()) == 0
        else:
            assert f"is now {signed(min(slack.values()))}." in screen.state["caption"]
        return source

    with Screen(course.slide_source(trees)) as screen:
        assert assert_tree() == first
        for entering, leaving in trees.pivots:
            screen.send(action="Next")
            tree = tree - {leaving} | {entering}
            assert_tree(entering, leaving)
            assert "green dart {} → {}".format(*entering) in screen.state["caption"]


def test_slide_source_where_arcs_are_missing():
    trees = parts.mssp(parts.embed(G := gallery.old_town()))
    screen, longest = Screen(course.slide_source(trees)), G.size(weight="weight")
    for done in range(0, len(trees.pivots), 7):
        screen.send(slide=done)
        texts = [text for text, _ in Reader(ink_of_stage(screen.stages[0])).texts("slack")]
        assert all("∞" in text or int(text.lstrip("+−")) < longest / 2 for text in texts)


BLOCKS = gallery.grid(5, 6, heaviest=9)
MIDDLE = {6 * row + column for row in range(1, 4) for column in range(1, 5)}


@pytest.fixture(scope="module")
def dense():
    labels = {(u, v): {u, v} <= MIDDLE for u, v in BLOCKS.edges}
    return parts.dense_distance_graph(parts.division(parts.embed(BLOCKS), labels))


class Matrix:
    """Finds a cell by the numbers above and beside it."""

    def __init__(self, screen, dense):
        self.panel, self.size = screen.panel(0), len(dense.rows(1))
        numbers = self.panel.texts("minor-name")
        (left, _), (_, top) = np.min([p for _, p in numbers], 0), np.max([p for _, p in numbers], 0)
        self.rows = {int(text): y for text, (x, y) in numbers if x < left + 1}
        self.columns = {int(text): x for text, (x, y) in numbers if y > top - 1}
        wanted = {
            (i, j): str(length)
            for i, row in enumerate(dense.matrix(1))
            for j, length in enumerate(row)
            if i != j
        }
        assert {self.cell(point): text for text, point in self.panel.texts("table-text")} == wanted
        assert self.cells("cell") == sorted(wanted)

    def cell(self, point):
        row = min(self.rows, key=lambda i: abs(self.rows[i] - point[1]))
        return row, min(self.columns, key=lambda j: abs(self.columns[j] - point[0]))

    def cells(self, role):
        return sorted(self.cell(square.mean(axis=0)) for square in self.panel.parts(role, "areas"))


def the_piece(screen, dense):
    panel, piece = screen.panel(1), BLOCKS.subgraph(MIDDLE)
    panel = panel.on(Plan.fitted(piece, panel.parts("graph", "lines")))
    assert panel.links("graph") == set(map(frozenset, piece.edges))
    rows = dense.rows(1)
    assert panel.vertices("boundary") == set(rows)
    panel.assert_labels("minor-name", {str(i): panel.plan.place(v) for i, v in enumerate(rows)})
    return panel


def beneath(dense, i, j):
    return dense.path(1, dense.rows(1)[i], dense.rows(1)[j]).vertices


def test_pick_entry(dense):
    lengths = dense.matrix(1)
    with Screen(course.pick_entry(dense, piece=1)) as screen:
        for i, j in ((1, 6), (8, 3)):
            screen.click(f"{i} → {j}")
            matrix, path = Matrix(screen, dense), beneath(dense, i, j)
            assert matrix.cells("first-cell") == [(i, j)]
            assert matrix.cell(dict(screen.targets())[f"{i} → {j}"][0]) == (i, j)
            assert the_piece(screen, dense).tours("path") == [path]
            screen.says(i, j, lengths[i][j], len(path) - 1, lengths[j][i])


def test_pick_pair(dense):
    a, b, c, d = 1, 3, 6, 8
    with Screen(course.pick_pair(dense, piece=1)) as screen:
        screen.click(f"{b} → {c}")
        screen.click(f"{a} → {d}")
        matrix, piece = Matrix(screen, dense), the_piece(screen, dense)
        assert matrix.cells("first-cell") == [(a, c)]
        assert matrix.cells("second-cell") == [(b, d)]
        assert matrix.cells("swapped-cell") == [(a, d), (b, c)]
        (frame,) = matrix.panel.parts("block", "lines")
        low, high = frame.min(axis=0), frame.max(axis=0)
        framed = [
            f"{i} → {j}"
            for i, y in sorted(matrix.rows.items())
            for j, x in sorted(matrix.columns.items())
            if (low < (x, y)).all() and (high > (x, y)).all()
        ]
        assert framed == [name for name, _ in screen.targets()][: len(framed)]
        assert piece.tours("path") == [beneath(dense, a, c)]
        assert piece.tours("candidate") == [beneath(dense, b, d)]
        assert piece.tours("best", heads=False) == [beneath(dense, a, d), beneath(dense, b, c)]
        ac, bd, ad, bc = (dense.matrix(1)[i][j] for i, j in ((a, c), (b, d), (a, d), (b, c)))
        screen.says(a, b, c, d, a, c, b, d, ac, bd, ac + bd, a, d, b, c, ad, bc, ad + bc)

        screen.click(f"{d} → {a}")
        assert f"from {d} to {a} is outside the frame" in screen.state["caption"]
        assert the_piece(screen, dense).tours("path") == [beneath(dense, d, a)]
        screen.click(f"{b} → {c}")
        assert f"we pass {a}, {b}, {c} and {d}" in screen.state["caption"]


def test_pick_source():
    plane = parts.embed(G := gallery.grid(6))
    dense = parts.dense_distance_graph(division := parts.r_division(plane, 14))
    source = dense.vertices[3]
    search, far = parts.fr_dijkstra(dense, source), nx.single_source_dijkstra_path_length(G, source)
    with Screen(course.pick_source(dense)) as screen:
        screen.click(f"vertex {source}")
        panel = screen.panel(0)
        lines = [
            line for role in panel.roles("piece-", "lines") for line in panel.parts(role, "lines")
        ]
        panel = panel.on(Plan.fitted(G, lines))
        assert_division(panel, plane, division)
        assert panel.vertices("s-boundary") == {source}
        tree = panel.stops("flow", heads=False)
        assert sorted(head for _, head in tree) == sorted(set(dense.vertices) - {source})

        reading, read = screen.panel(1), []
        for piece, square in enumerate(reading.parts("cell", "areas")):
            rows, low, high = dense.rows(piece), square.min(axis=0), square.max(axis=0)
            for cell in reading.parts("read-cell", "areas"):
                x, y = (cell.mean(axis=0) - low) / (high - low)
                if 0 < x < 1 and 0 < y < 1:
                    i, j = int((1 - y) * len(rows)), int(x * len(rows))
                    read.append((rows[i], rows[j], dense.matrix(piece)[i][j]))
        assert len(read) == search.entries_read
        assert {(u, v, far[v] - far[u]) for u, v in tree} <= set(read)
        screen.says(source, len(dense.vertices), round(100 * len(read) / dense.entries))


def test_plot_work():
    graphs = [gallery.vortex(4), gallery.vortex(6)]
    runs = {m: [pv.shortest_cycle(G, method=m, small=0) for G in graphs] for m in ("cfn", "reif")}
    figure = course.plot_work(result for results in runs.values() for result in results)
    for axes, (method, results) in zip(figure.axes, runs.items(), strict=True):
        assert method in axes.get_title()
        assert [label.get_text() for label in axes.get_xticklabels()] == ["16", "36"]
        bars = {stack.get_label(): stack for stack in axes.containers}
        for phase, counter in {
            "searching the graph": "darts_scanned",
            "flow pivots": "flow_pivots",
        }.items():
            wanted = [
                result.stats[counter] / n for result, n in zip(results, (16, 36), strict=True)
            ]
            assert [bar.get_height() for bar in bars[phase]] == pytest.approx(wanted)
        for below, above in pairwise(bars.values()):
            tops = [bar.get_y() + bar.get_height() for bar in below]
            assert [bar.get_y() for bar in above] == pytest.approx(tops)
