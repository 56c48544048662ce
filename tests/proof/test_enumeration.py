"""The enumeration, against brute force, SciPy and the real algorithm."""

import json
import random
import runpy
from functools import cache, reduce
from itertools import chain, combinations, pairwise, product
from operator import xor
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from planarviz import proof
from planarviz.algorithms._version import Version
from planarviz.proof._enumeration import Bounds, Candidate, Enumeration, Survey, example_of
from planarviz.proof._enumeration._confirm import disagreements, step_loses_C
from planarviz.proof._enumeration._drawing import DrawnCandidate
from planarviz.proof._enumeration._map import Map, S
from planarviz.proof._enumeration._piece import HoleSite, PieceFrame, choices
from planarviz.proof._enumeration._seams import flips_of, goes_round
from planarviz.proof._enumeration._search import GOAL, START
from planarviz.proof._enumeration._simplex import has_solution

ROOT = Path(__file__).parents[2]
EXAMPLES = json.loads((ROOT / "tests" / "hunt" / "configurations.json").read_text("utf-8"))
TWO_ARCS = Bounds(new_arcs=2, landings=20, holes=2)
every_version = pytest.mark.parametrize("version", Version, ids=lambda version: version.name)


@cache
def enumerated(version, bounds):
    return list(Enumeration(version, bounds))


@cache
def feasible(version, bounds):
    return [each for each in enumerated(version, bounds) if each.is_feasible(version)]


def with_one_more_arc(plane):
    """Tie its ends to any two darts at all, and keep what Euler's formula allows."""
    loose = plane.with_loose_arc()
    for first in range(2 * plane.arc_count):
        half_tied = loose.joined(loose.tail[-1], first)
        for second in range(2 * half_tied.arc_count):
            tied = half_tied.joined(loose.head[-1], second)
            if len(tied.rotation) - tied.arc_count + len(tied.faces) == 2:
                yield tied


def numbered(plane):
    """The darts in an order that depends on the shape of the map alone."""
    darts = list(plane.rotation[S])
    for dart in darts:
        darts += [other for other in (dart ^ 1, plane.boundary(dart)[-1]) if other not in darts]
        darts[:] = dict.fromkeys(darts)
    return {dart: number for number, dart in enumerate(darts)}


def spelled(plane, walk):
    number = numbered(plane)
    return tuple(number[2 * arc] for arc in walk)


def shape(plane):
    number = numbered(plane)
    links = tuple((number[dart ^ 1], number[plane.boundary(dart)[-1]], dart % 2) for dart in number)
    return links, spelled(plane, plane.P), frozenset(spelled(plane, plane.C))


def walks_of(search, state=START, behind=()):
    if state == GOAL:
        yield ()
    elif state not in behind:
        for arc in search.plane.leaving[state.vertex]:
            if after := search.step(state, arc):
                yield from ((arc, *rest) for rest in walks_of(search, after, (*behind, state)))


def feasible_by_brute_force(plane, version):
    """Every walk that uses all the new arcs, with every set of arcs as the piece. No pruning."""
    new = set(range(plane.arc_count)).difference(plane.P, plane.C)
    inner = set(range(plane.arc_count)) - {plane.P[0], plane.P[-1]}
    subsets = chain.from_iterable(combinations(inner, size) for size in range(len(inner) + 1))
    frames = {frame.arcs: frame for frame in (PieceFrame(plane, frozenset(s)) for s in subsets)}
    found = set()
    for frame in frames.values():
        for holes in () if frame.separates_s_from_t else choices(frame.rooms, 2):
            for walk in walks_of(Candidate(frame, (), holes, []).search(version)):
                is_new = new.issubset(walk) and walk not in found
                if is_new and Candidate(frame, walk, holes, []).is_feasible(version):
                    found.add(walk)
    return {spelled(plane, walk) for walk in found}


@every_version
def test_neither_pruning_nor_the_smallest_piece_loses_a_drawing(version):
    ours, planes = {}, {}
    for each in feasible(version, TWO_ARCS):
        ours.setdefault(shape(each.plane), set()).add(spelled(each.plane, each.C_i))
        planes[shape(each.plane)] = each.plane
    with_one = list({shape(plane): plane for plane in with_one_more_arc(Map.first())}.values())
    with_two = [plane for smaller in with_one for plane in with_one_more_arc(smaller)]
    rng = random.Random(0)
    some_of_ours = rng.sample([plane for plane in planes.values() if len(plane.faces) == 4], 3)
    for plane in [Map.first(), *with_one, *rng.sample(with_two, 3), *some_of_ours]:
        assert ours.get(shape(plane), set()) == feasible_by_brute_force(plane, version)


@every_version
def test_no_configuration_is_counted_twice(version):
    def described(each):
        plane = each.plane
        holes = frozenset(numbered(plane)[hole.dart] for hole in each.holes)
        return shape(plane), spelled(plane, each.C_i), frozenset(spelled(plane, each.piece)), holes

    found = enumerated(version, TWO_ARCS)
    assert len(set(map(described, found))) == len(found)


def test_without_holes_the_versions_agree():
    def drawings(version):
        found = feasible(version, TWO_ARCS)
        return sorted((shape(c.plane)[0], spelled(c.plane, c.C_i)) for c in found if not c.holes)

    assert drawings(Version.NO_COVER) == drawings(Version.PAPER) == drawings(Version.REPAIRED)


@pytest.mark.parametrize(("judge", "source"), list(product(Version, Version)))
def test_the_verdicts_are_those_of_realise(judge, source):
    for each in random.Random(0).sample(enumerated(source, TWO_ARCS), 3):
        assert not disagreements(each, judge)


def labels_of_fingers(candidate):
    flips = flips_of(candidate.plane, candidate.holes)
    return [reduce(xor, (flips[arc] for arc in finger.arcs)) for finger in candidate.fingers]


def test_it_finds_the_trapdoor():
    lost = [each for each in feasible(Version.NO_COVER, Bounds(3, 1, 1)) if each.loses_C]
    assert lost
    for each in lost:
        assert labels_of_fingers(each) == [1]
        assert each.holes[0].cut & set(each.plane.C)
        assert not disagreements(each, Version.NO_COVER)
        assert not each.is_feasible(Version.PAPER)


def test_it_finds_fingers_that_cancel():
    lost = [each for each in feasible(Version.PAPER, Bounds(3, 2, 1)) if each.loses_C]
    assert lost
    for each in lost:
        assert labels_of_fingers(each) == [1, 1]
        assert not disagreements(each, Version.PAPER)
        assert not each.is_feasible(Version.REPAIRED)
    assert example_of(lost[0], Version.PAPER)["lost_under"][0] == "paper"
    with pytest.raises(ValueError, match="no weights"):
        example_of(lost[0], Version.REPAIRED)


def test_it_finds_a_finger_that_loops():
    found = feasible(Version.PAPER, Bounds(3, 2, 1))
    looping = [c for c in found if labels_of_fingers(c) == [0] and c.goes_round_a_hole]
    assert looping
    assert not disagreements(looping[0], Version.PAPER)


def test_C_crosses_only_where_a_finger_goes_round_a_hole():
    flawed = feasible(Version.NO_COVER, Bounds(3, 1, 1)) + feasible(Version.PAPER, Bounds(3, 2, 1))
    assert {each.goes_round_a_hole for each in flawed if each.crosses_C} == {True}
    repaired = Survey(Version.REPAIRED, Bounds(3, 2, 1), sample=3)
    assert repaired.counts[1]["Finger meets P again"] > 0
    assert repaired.counts[1]["Finger round a hole"] == 0
    assert not repaired.crossing
    assert len(repaired.to_confirm) == 6
    assert not list(repaired.disagreements())


def test_a_simple_cycle_goes_round_just_the_holes_that_it_encloses():
    outcomes = set()
    for each in feasible(Version.NO_COVER, TWO_ARCS):
        plane, graph = each.plane, nx.DiGraph()
        for arc in range(plane.arc_count):
            nx.add_path(graph, [("vertex", plane.tail[arc]), arc, ("vertex", plane.head[arc])])
        places = [HoleSite(face) for face in plane.faces if face != plane.s_face]
        for nodes, holes in product(nx.simple_cycles(graph), combinations(places, 2)):
            cycle, flips = tuple(n for n in nodes if isinstance(n, int)), flips_of(plane, holes)
            encloses = reduce(xor, (flips[arc] for arc in cycle)) != 0
            assert goes_round(plane, cycle, holes) == encloses
            assert goes_round(plane, cycle + cycle, holes) == encloses
            outcomes.add(encloses)
    assert outcomes == {False, True}


def test_the_simplex_method_agrees_with_scipy():
    rng, outcomes = np.random.default_rng(0), set()
    for _ in range(80):
        rows = rng.integers(-2, 3, size=(rng.integers(2, 20), rng.integers(2, 14)))
        result = linprog(np.ones(rows.shape[1]), -rows, -np.ones(len(rows)), bounds=(1, None))
        assert has_solution(rows) == result.success
        outcomes.add(result.success)
    assert outcomes == {False, True}


def test_the_simplex_method_refuses_to_overflow():
    with pytest.raises(OverflowError):
        has_solution(np.array([[2**20, -(2**21)], [-(2**20) - 1, 2**21 + 2**19]]))


def real_configuration(example):
    weights = {(tail, head): weight for tail, head, weight in example["arcs"]}
    piece, walks = map(tuple, example["piece_R"]), (example[name] for name in ("P", "C", "C_i"))
    return DrawnCandidate(example["rotation"], list(weights), list(piece), *walks).configuration(
        weights
    )


def test_the_saved_examples_lose_C_by_all_three_mechanisms():
    mechanisms = set()
    for example in EXAMPLES[::6]:
        real, cover = real_configuration(example), example["lost_under"][0]
        assert set(pairwise(example["C_i"])) <= {(tail, head) for tail, head, _ in example["arcs"]}
        assert not proof.broken_assumptions(real, cover=cover)
        assert {v.value for v in Version if step_loses_C(real, v)} == set(example["lost_under"])
        mechanisms.add((cover, bool(proof.check_property_1(real))))
    assert mechanisms == {(False, False), ("paper", False), ("paper", True)}


def test_the_script_prints_a_row_for_each_number_of_holes(monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", ["enumeration", "--bounds", "1", "1", "1", "--cover", "False"])
    assert runpy.run_path(str(ROOT / "scripts" / "enumeration.py"))["main"]() == 0
    lines = capsys.readouterr().out.splitlines()
    rows = [line.split(" | ") for line in lines if line.startswith("| `False`")]
    found = feasible(Version.NO_COVER, Bounds(1, 1, 1))
    assert [int(row[5]) for row in rows] == [sum(len(c.holes) == n for c in found) for n in (0, 1)]
    assert "Disagreements: 0" in lines
