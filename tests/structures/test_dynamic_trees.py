import itertools
import math
import random

import networkx as nx
import pytest

import planarviz as pv
from planarviz import parts
from planarviz.structures._dynamic_trees import DynamicTrees


@pytest.mark.parametrize("seed", range(30))
def test_against_a_plain_forest(seed):
    rng, n = random.Random(seed), 14
    forest, plain, roots = (
        parts.DynamicForest(range(n)),
        nx.empty_graph(n, nx.DiGraph),
        set(range(n)),
    )

    def root_of(vertex):
        (root,) = roots & (nx.descendants(plain, vertex) | {vertex})
        return root

    def path_to(vertex):
        return list(itertools.pairwise(nx.shortest_path(plain, root_of(vertex), vertex)))

    for _ in range(400):
        u, v, amount = (
            rng.randrange(n),
            rng.randrange(n),
            rng.randint(-3, 3) * 10 ** rng.choice([0, 30]),
        )
        match rng.choice(["link", "link", "cut", "make_root", "shift", "lightest"]):
            case "link" if root_of(u) != root_of(v):
                roots.remove(root_of(v))
                plain.add_weighted_edges_from([(u, v, amount), (v, u, 5)])
                forest.link(u, v, amount, 5)
            case "cut" if path_to(u):
                above, below = rng.choice(path_to(u))
                x, y = rng.sample([above, below], 2)
                assert forest.cut(x, y) == plain[x][y]["weight"]
                plain.remove_edges_from([(x, y), (y, x)])
                roots.add(below)
            case "make_root":
                roots ^= {root_of(u)} ^ {u}
                forest.make_root(u)
            case "shift":
                for x, y in path_to(u):
                    plain[x][y]["weight"] += amount
                    plain[y][x]["weight"] -= amount
                forest.shift(u, amount)
            case "lightest" if path_to(u):
                dart = min(path_to(u)[::-1], key=lambda arc: plain.edges[arc]["weight"])
                assert forest.lightest(u) == (plain.edges[dart]["weight"], dart)
        assert forest.root(v) == root_of(v)


def test_an_operation_on_a_long_path_takes_logarithmically_many_rotations(monkeypatch):
    rotate, rotations = DynamicTrees._rotate, itertools.count()  # noqa: SLF001
    monkeypatch.setattr(DynamicTrees, "_rotate", lambda *a: (next(rotations), rotate(*a)))
    n = 4096
    forest, rng = parts.DynamicForest(range(n)), random.Random(0)
    for v in range(1, n):
        forest.link(v - 1, v, v)
    for v in [*range(n), *(rng.randrange(n) for _ in range(n))]:
        forest.shift(v, 1)
        forest.make_root(n - 1 - v)
    assert next(rotations) < 3 * math.log2(n) * 5 * n


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda f: f.link("b", "a", 1), "one tree already"),
        (lambda f: f.link("b", "c", 0.5), "integers"),
        (lambda f: f.cut("a", "c"), "no edge"),
        (lambda f: f.lightest("a"), "is a root"),
        (lambda f: f.root("z"), "no vertex"),
    ],
)
def test_misuse_is_explained(call, message):
    forest = parts.DynamicForest("abc")
    forest.link("a", "b", 1)
    with pytest.raises(pv.InputError, match=message):
        call(forest)
