"""The twenty leaves, and the classifier."""

import itertools
import random
import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import networkx as nx
import pytest

import planarviz as pv
from planarviz import parts, proof
from planarviz._facade import core_of, facade_of
from planarviz.proof.atlas._questions import question, recipes, sketch_of
from planarviz.proof.atlas._scripts import SCRIPTS
from planarviz.proof.sketches import points_of

DRAWINGS = {
    name + "'" * number: drawing
    for name in proof.LEAVES
    for number, drawing in enumerate(proof.leaf(name).drawings)
}
each_leaf = pytest.mark.parametrize("name", DRAWINGS)
HARMLESS = {"3a", "5b-i", "5c-iv", "6a", "6c"}


def arcs(walk):
    return Counter(pairwise(walk.vertices))


def length(G, walk):
    return sum(G.edges[arc]["weight"] for arc in pairwise(walk.vertices))


def test_the_leaves_are_the_papers():
    assert " ".join(proof.LEAVES) == (
        "1a 1b 1c 2 3a 3b 4 5a 5b-i 5b-ii 5b-iii 5c-i 5c-ii 5c-iii 5c-iv 6a 6b 6c 6d 6e"
    )
    with pytest.raises(pv.InputError, match="no leaf"):
        proof.leaf("7")


@each_leaf
def test_the_drawing_is_of_its_leaf_and_is_well_formed(name):
    whole = DRAWINGS[name].configuration
    case = proof.classify(whole.plane, whole.P, whole.C, whole.C_i, whole.division)
    assert (case.leaf, case.a) == (DRAWINGS[name].name, "a")
    assert DRAWINGS[name].harmless == (name in HARMLESS)
    for check in (
        proof.check_property_1,
        proof.check_observation_1,
        proof.check_observation_2,
        proof.check_claim_1,
    ):
        assert check(whole)
    assert name not in HARMLESS or proof.check_lemma_3(whole)


@each_leaf
def test_a_mirror_image_is_of_the_same_leaf(name):
    whole = DRAWINGS[name].configuration
    G = whole.plane.to_networkx()
    plane = parts.embed(G, rotation={v: around[::-1] for v, around in whole.plane.rotation.items()})
    labels = {d[:2]: n for n, p in enumerate(whole.division.pieces) for d in p.graph.darts}
    walks = (parts.walk(plane, walk.vertices) for walk in (whole.P, whole.C, whole.C_i))
    case = proof.classify(plane, *walks, parts.division(plane, labels))
    assert (case.leaf, case.configuration.direction) == (DRAWINGS[name].name, "left-to-right")


def require_true_rival(whole, each):
    """Of the kind of its walk. For C_i: some weights make the dense graph's search as short."""
    G, vertices = whole.plane.to_networkx(), each.rival.vertices
    assert all(G.has_edge(*arc) for arc in pairwise(vertices))
    if each.name == "P":
        assert (vertices[0], vertices[-1]) == ("s", "t")
    assert each.name == "P" or vertices[0] == vertices[-1]
    if each.name == "C_i":
        assert vertices[0] == whole.C_i.vertices[0]
        rival = proof.Configuration(whole.plane, whole.P, None, each.rival, whole.division)
        assert rival.direction == whole.direction and proof.check_property_1(rival)
        runs = itertools.groupby(rival.fingers, key=lambda finger: finger.simple)
        piece_of = {d[:2]: n for n, p in enumerate(whole.division.pieces) for d in p.graph.darts}
        for simple, fingers in runs:
            off_P = {arc for f in fingers for arc in arcs(f.walk)} - set(arcs(whole.P))
            assert not simple or len({piece_of[arc] for arc in off_P}) == 1


@pytest.mark.parametrize("name", sorted(set(DRAWINGS) - HARMLESS))
def test_the_exchange_is_real(name):
    leaf = DRAWINGS[name]
    whole, exchange = leaf.configuration, leaf.exchange
    G, nothing = whole.plane.to_networkx(), Counter()
    for each in exchange:
        require_true_rival(whole, each)
        assert arcs(each.rival) != arcs(each.walk)
        assert each.rival.length == length(G, each.rival)
    assert sum((arcs(e.rival) for e in exchange), nothing) == sum(
        (arcs(e.walk) for e in exchange), nothing
    )
    assert length(G, exchange[0].rival) < length(G, exchange[0].walk)
    assert [each.name for each in proof.broken_assumptions(whole)] == [exchange[0].name]


@each_leaf
def test_the_verdict_has_a_certificate(name):
    """Some whole multiples of the inequalities add up to: no more arcs are less than these arcs."""
    leaf = DRAWINGS[name]
    clash = leaf.verdict.clash
    assert not leaf.verdict and 2 <= len(clash) <= 5
    for each in clash:
        require_true_rival(facade_of(core_of(leaf).drawn, proof.Configuration), each)

    def total(side, times):
        walks = (
            getattr(each, side) for each, n in zip(clash, times, strict=True) for _ in range(n)
        )
        return sum(map(arcs, walks), Counter())

    certificates = [
        times
        for times in itertools.product(range(3), repeat=len(clash))
        if any(times) and total("rival", times) <= total("walk", times)
    ]
    assert certificates and all(map(all, certificates))


@each_leaf
def test_the_trap_is_closed_and_C_leaves_by_its_last_exit(name):
    leaf = core_of(DRAWINGS[name])
    whole, exits = leaf.drawn, [leaf.darts(part) for part in leaf.script.exits]
    tail = whole.plane.embedding.tail
    ends = Counter(int(tail[dart ^ end]) for darts in exits for dart in darts for end in (0, 1))
    assert all(number % 2 == 0 for number in ends.values())
    touched = [{int(tail[dart ^ end]) for dart in darts for end in (0, 1)} for darts in exits]
    onwards = whole.C_darts[whole.C.names.index(leaf.script.trapped_at) :]
    met = next(v for v in (int(tail[dart ^ 1]) for dart in onwards) if v in set().union(*touched))
    assert met in touched[-1] and 0 < leaf.trap.sum() < len(leaf.trap)


def leaf_by_geometry(sketch):
    """The paper's case distinctions on whole coordinates, where C and C_i share no line."""
    blue, green = points_of(sketch.C_i), points_of(sketch.C)
    a = next((point for point in green[1:-1] if point in blue), None)
    if a is None:
        return None
    cuts = [
        0,
        *(
            n
            for n in range(1, len(blue))
            if blue[n][1] == 0 != blue[n - 1][1] and blue[n][0] < sketch.t
        ),
    ]
    fingers = [blue[start : end + 1] for start, end in pairwise(cuts)]
    (separation,) = (f for f in fingers if f[1][1] > 0 > f[-2][1])
    (S,) = (f for f in fingers if a in f)
    i, k, ell, j, x, y = (
        p[0] for p in (blue[0], green[0], separation[0], separation[-1], S[0], S[-1])
    )
    # A ray just above P, from far to the west.
    crossed = sum(u[0] == v[0] < k and {u[1], v[1]} == {0, 1} for u, v in pairwise(blue))
    if green[0] not in blue and crossed % 2 == 0:
        if S is separation:
            return "1c" if k >= ell else "1a" if j <= k else "1b"
        return "2" if S[1][1] < 0 else "3a" if k < ell else "3b"
    if S is separation:
        return "4"
    if S[1][1] > 0:
        return "6b" if k < j else "6c" if i <= j else "6d" if i <= k else "6e"
    if j < i:
        return "5b-i" if not y < k < x else "5b-ii" if j <= k else "5b-iii"
    return "5c-i" if k < y else "5c-iii" if k <= x else "5c-ii" if k < j else "5c-iv"


def varied(sketch, rng):
    """C_i on even coordinates, and on odd ones a rectangle round t, or the old C shaken."""
    route, t = re.sub(r"\d+", lambda match: str(2 * int(match[0])), sketch.C_i), 2 * sketch.t
    heights = [int(y) for _, y in points_of(route)]

    def odd(start, stop):
        return rng.randrange(start | 1, stop + 1, 2)

    def shaken(match):
        return str(2 * int(match[0]) + rng.choice([-3, -1, -1, -1, 1, 1, 1, 3]))

    while True:
        if rng.random() < 0.3:
            k, top, bottom = odd(1, t), odd(1, max(heights) + 1), odd(min(heights) - 1, -1)
            C = f"{k} V{top} H{odd(t, t + 7)} V{bottom}"
        else:
            C = re.sub(r"-?\d+", shaken, sketch.C.rsplit(" ", 2)[0])
        points = points_of(C := f"{C} H{C.split()[0]} V0")
        on_axis = [x for x, y in points[1:-1] if y == 0]
        is_simple = len(set(points)) == len(points) - 1 and points[1][1] > 0 > points[-2][1]
        if is_simple and 0 < points[0][0] < t and len(on_axis) == 1 and on_axis[0] > t:
            return replace(sketch, t=t, C_i=route, C=C, boxes=(), names={})


def test_the_classifier_on_configurations_that_it_was_not_built_from():
    seen = Counter()
    for seed in range(1000):
        rng = random.Random(seed)
        sketch = varied(SCRIPTS[rng.choice(proof.LEAVES)][0].sketch, rng)
        found = proof.classify(sketch.configuration()).leaf
        assert found == leaf_by_geometry(sketch), sketch
        seen[found] += 1
    assert set(proof.LEAVES) - set(seen) == {"5a", "6a"}, "those two need k = ℓ"


def test_the_answers_of_the_quiz_can_be_read_off_the_squared_paper():
    for seed, recipe in enumerate(recipes()):
        answer = question(seed).leaf
        if answer != "5a":  # in which C and C_i share lines
            assert leaf_by_geometry(sketch_of(recipe)) == answer


def test_a_later_crossing_counts_if_it_is_the_one_that_loses_a_vertex():
    sketch = SCRIPTS["6b"][0].sketch
    sketch = type(sketch)(
        sketch.t, sketch.C_i, sketch.C, [(5, 0, 7, 2), (6, -1, 6, -1)], sketch.names
    )
    case = proof.classify(sketch.configuration())
    assert (case.leaf, case.a) == ("4", "c")


def test_what_the_classifier_refuses():
    whole = proof.leaf("1b").configuration
    there_and_back = parts.walk(whole.plane, ["s", "p1", "s"])
    for arguments, cause in [
        ((whole.P, None, whole.C_i, whole.division), "simple cycle C"),
        ((whole.P, whole.C, there_and_back, whole.division), "add up to one"),
        ((whole.P, whole.C, whole.P, whole.division), "closed walk"),
        ((whole.P, whole.C, whole.C_i, proof.leaf("2").configuration.division), "same graph"),
        ((whole.P,), "needs a configuration"),
    ]:
        with pytest.raises(pv.InputError, match=re.escape(cause)):
            proof.classify(whole.plane, *arguments)
    with pytest.raises(pv.InputError, match="needs a Configuration, not DiGraph"):
        proof.realise(nx.DiGraph())
