"""The paper's statements on real steps, and on configurations made to break them."""

import math
from collections import Counter
from functools import reduce
from itertools import pairwise
from operator import xor

import finger_graphs
import pytest

import planarviz as pv
from planarviz import parts, proof
from planarviz._facade import core_of
from planarviz.proof.sketches import Sketch


def require_decomposition(step):
    along_P, rest = set(map(frozenset, pairwise(step.P.vertices))), step.C_i.vertices
    for finger in step.fingers:
        own = finger.walk.vertices
        assert rest[: len(own)] == own
        rest = rest[len(own) - 1 :]
        assert [own[0], own[-1]] == [step.P.vertices[n] for n in finger.ends]
        assert {finger.base.vertices[0], finger.base.vertices[-1]} == {own[0], own[-1]}
    assert along_P.issuperset(map(frozenset, pairwise(rest)))
    kinds = Counter(finger.kind for finger in step.fingers)
    assert kinds["separation"] == kinds["reverse"] + 1


def steps_with_fingers(make, seeds, cover):
    return (step for seed in range(seeds) for step in make(seed, cover) if len(step.fingers) > 1)


@pytest.mark.parametrize("make", [finger_graphs.whole_run, finger_graphs.one_incision])
def test_the_repair_gives_every_statement_of_the_paper(make):
    seen = Counter()
    for step in steps_with_fingers(make, 40, cover=True):
        assert not any(f.holes or f.lapped_holes for f in core_of(step).simple_fingers)
        assert proof.check_observation_1(step) and proof.check_observation_2(step)
        lemma = proof.check_lemma_3(step)
        assert lemma and proof.check_claim_1(step)
        assert not lemma.applies or not proof.crossings(step.C, step.C_i)
        seen.update(["steps"], lemma=lemma.applies)
    assert seen["steps"] >= 200 and (seen["lemma"] >= 10 or make is finger_graphs.whole_run)


@pytest.mark.parametrize("make", [finger_graphs.whole_run, finger_graphs.one_incision])
def test_a_thousand_real_steps_with_fingers(make, request):
    """With the paper's cover. Random steps do not break Lemma 3: that takes a planted input.

    The long sweep has a thousand for each kind of graph, and the quick one fewer.
    """
    seen, share = Counter(), min(1, request.config.getoption("sweep") / 300)
    for step in steps_with_fingers(make, math.ceil(135 * share), cover="paper"):
        require_decomposition(step)
        assert step.ell <= step.i
        lemma = proof.check_lemma_3(step)
        assert lemma and (step.C is None or proof.check_lemma_1(step.P, step.C))
        seen.update(["steps", *proof.crossing_types(step)], lemma=lemma.applies)

        simple = [finger for finger in step.fingers if finger.simple]
        holes = [{tuple(hole.faces) for hole in finger.holes} for finger in simple]
        assert not reduce(xor, holes, set()), "the cover lets fingers round a hole only in pairs"
        if not proof.check_property_1(step):
            seen["cancelling"] += 1
            continue
        for check in (proof.check_observation_1, proof.check_observation_2):
            found = check(step)
            assert found
            seen[check.__name__] += found.applies
        if not (claim := proof.check_claim_1(step)):
            (finger,) = claim.fingers  # the one way that it fails: a loop that the cover asked for
            vertices = finger.walk.vertices
            assert any(len(piece.holes) > 1 for piece in step.division.pieces)
            assert finger.simple and len(set(vertices)) < len(vertices)
            seen["loops"] += 1

    print(dict(seen))
    assert seen["steps"] >= 1000 * share
    assert seen["cancelling"] + seen["loops"] < 0.1 * seen["steps"]
    assert min(seen["check_observation_1"], seen["check_observation_2"]) >= 100 * share
    assert (
        seen["lemma"] >= 50 * share
        if make is finger_graphs.one_incision
        else seen["I"] and seen["II"]
    )


def test_without_the_cover_fingers_do_enclose_holes_and_claim_1_is_exact():
    steps = [step for seed in range(25) for step in finger_graphs.one_incision(seed, cover=False)]
    assert all(map(proof.check_claim_1, steps))
    failed = [check for check in map(proof.check_property_1, steps) if not check]
    assert failed and all(finger.holes for check in failed for finger in check.fingers)


def test_the_cover_can_make_a_finger_cross_itself():
    """Claim 1's proof removes such a loop, but without it the finger would enclose the hole."""
    scene = proof.preset("figure 4b").incised("cover").reweighed({("f3", "e3"): 30})
    claim = proof.check_claim_1(scene.configuration)
    assert proof.check_property_1(scene.configuration) and scene.survives
    assert not claim and "crosses itself" in repr(claim) and claim.figure().axes


def test_lemmas_1_and_2():
    plane = parts.embed(pv.gallery.whirlpool())
    incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    cycles = [incision.cycle(i) for i in range(5)]
    assert all(proof.check_lemma_2(a, b) for a in cycles for b in cycles)
    assert proof.check_lemma_1(incision.path, min(cycles, key=lambda cycle: cycle.length))

    whole = proof.leaf("1b").configuration
    crossed = proof.check_lemma_2(whole.C_i, whole.C)
    assert not crossed and sorted(crossed.vertices) == ["a", "b"] and crossed.figure().axes
    whole = proof.leaf("2").configuration
    thrice = proof.check_lemma_1(whole.P, whole.C_i)
    assert not thrice and len(thrice.vertices) == 3 and thrice.figure().axes


@pytest.mark.parametrize(
    ("route", "boxes", "check", "cause"),
    [
        ("7 V1 H5 V-2 H2 V2 H10 V-1 H7 V0", [(2, -2, 3, 0)], proof.check_observation_1, "2 pieces"),
        ("1 V3 H10 V-1 H7 V2 H4 V-1 H1 V0", [(4, 0, 5, 2)], proof.check_observation_2, "2 pieces"),
        ("2 V2 H6 V1 H5 V3 H10 V-1 H2 V0", [], proof.check_claim_1, "crosses itself"),
        ("8 V2 H6 V-1 H4 V1 H7 V3 H10 V-2 H8 V0", [], proof.check_claim_1, "crosses the finger"),
    ],
)
def test_a_failed_check_has_a_witness_to_draw(route, boxes, check, cause):
    found = check(Sketch(9, route, boxes=boxes).configuration())
    assert not found and cause in found.explanation and found.fingers
    assert found.figure().axes


def test_the_witness_of_lemma_3_is_on_the_hole():
    whole = proof.preset("lost minimum").configuration
    (hole,) = proof.check_property_1(whole).fingers[0].holes
    lost = proof.check_lemma_3(whole).vertices
    assert len(lost) == 2 and set(lost) < set(hole.boundary) and len(hole.faces) == 5
    assert set(lost) <= set(whole.sides[1]) - set(whole.sides[0])


def test_the_rule_for_sides_is_the_algorithms():
    for name in proof.PRESETS:
        real = proof.preset(name).configuration
        again = proof.Configuration(real.plane, real.incision, real.C, real.C_i, real.division)
        assert again.sides == real.sides, name


def test_only_shortest_paths_are_incised():
    plane = parts.embed(pv.gallery.grid(5))
    detour = parts.walk(plane, [0, 5, 10, 11, 6, 1, 2, 7, 12])
    with pytest.raises(pv.InputError, match="no shortest path"):
        proof.inner_steps(parts.r_division(plane, 9), parts.incise(plane, detour))
