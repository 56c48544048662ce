"""The quiz's configurations: where they come from, how they are drawn, and their answers."""

from collections import Counter
from itertools import pairwise

import pytest
import shapely
from drawn import Screen

from planarviz import course, proof
from planarviz.algorithms import Version
from planarviz.proof._enumeration import grown
from planarviz.proof._enumeration._growth import Prefix
from planarviz.proof._enumeration._sketching import MOST_LANDINGS, moved
from planarviz.proof.atlas import question
from planarviz.proof.atlas._questions import recipes
from planarviz.proof.sketches import Sketch


@pytest.fixture(scope="module")
def cases():
    return [question(seed) for seed in range(len(recipes()))]


def moves_of(recipe):
    return [list(map(int, move.split(","))) for move in recipe.removeprefix("reversed").split()]


def meetings(whole):
    """For each of P, C and C_i, the vertices at which it meets another walk or itself, in order.

    They are numbered as they come, so two drawings of one configuration give the same, and so do
    mirror images.
    """
    G, numbers = whole.plane.to_networkx(), {}
    return tuple(
        tuple(numbers.setdefault(v, len(numbers)) for v in walk.vertices if G.degree(v) > 2)
        for walk in (whole.P, whole.C, whole.C_i)
    )


def test_no_question_is_in_the_atlas(cases):
    drawings = [each for name in proof.LEAVES for each in proof.leaf(name).drawings]
    in_atlas = {meetings(drawing.configuration) for drawing in drawings}
    assert len(in_atlas) == len(drawings)
    assert not in_atlas & {meetings(case.configuration) for case in cases}


def test_a_copy_would_be_noticed():
    plain = Sketch(6, "4 V2 H8 V-2 H4 V0", "2 V1 H7 V-1 H2 V0").configuration()
    assert meetings(plain) == meetings(proof.leaf("1b").configuration)


def test_any_seventeen_in_a_row_have_different_answers(cases):
    leaves, wanted = [case.leaf for case in cases], sorted(set(proof.LEAVES) - {"1a", "5c-i", "6a"})
    for start in range(len(cases)):
        assert sorted((2 * leaves)[start : start + len(wanted)]) == wanted
    assert len({meetings(case.configuration) for case in cases}) >= 50


def test_the_moves_are_steps_of_the_enumeration():
    for recipe in recipes()[:6]:
        prefix = Prefix.first(MOST_LANDINGS)
        for move in moves_of(recipe):
            steps = prefix.along_old_arcs if len(move) == 1 else prefix.along_new_arcs
            prefix = moved(prefix, move)
            assert prefix in steps(Version.NO_COVER)
        assert prefix.is_finished


def test_each_is_drawn_as_the_enumeration_has_it_and_can_be_read(cases):
    for recipe, case in zip(recipes(), cases, strict=True):
        whole, plane = case.configuration, grown(moves_of(recipe)).plane
        G = whole.plane.to_networkx()
        # Lines that met by accident would make more faces.
        assert len(whole.plane.faces) == len(plane.faces)
        assert (whole.k > whole.i) == recipe.startswith("reversed")
        lines = {arc: shapely.LineString(G.edges[arc]["geometry"]) for arc in G.edges}
        left, bottom, right, top = shapely.total_bounds(list(lines.values()))
        stride = min(lines[arc].length for arc in pairwise(whole.P.vertices))
        assert right - left < 24.1 * stride and top - bottom < 10.1 * stride
        assert all(line.length > 0.2 * stride for line in lines.values())
        assert len({y for arc in pairwise(whole.P.vertices) for y in lines[arc].xy[1]}) == 1
        assert case.leaf == "5a" or not set(pairwise(whole.C.vertices)) & set(
            pairwise(whole.C_i.vertices)
        )
        assert max(Counter(pairwise(whole.C_i.vertices)).values()) == 1
        assert [case.a] in [each.vertices for each in proof.crossings(whole.C, whole.C_i)]


def test_each_answer_is_what_classify_gives(cases):
    for case in cases:
        whole = case.configuration
        again = proof.classify(whole.plane, whole.P, whole.C, whole.C_i, whole.division)
        assert again.leaf == case.leaf
    screen = Screen(course.lemma_3_quiz(seed=-2))
    for case in (cases[-2], cases[-1], cases[0]):
        assert screen.state["page"]["name"] == proof.classify(case.configuration).leaf
        screen.send(action="next")
