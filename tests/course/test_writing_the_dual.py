"""Exercise 1.4 accepts any right dual, and names each usual mistake on a small graph."""

import pytest

from planarviz import course


def right(arcs):
    ends = {(tail, head) for tail, head, *_ in arcs}
    paid = [(left, right, weight) for _, _, weight, left, right in arcs]
    free = [(right, left, 0) for tail, head, _, left, right in arcs if (head, tail) not in ends]
    return paid + free


def without_zeros(arcs):
    return [(left, right, weight) for _, _, weight, left, right in arcs]


def swapped(arcs):
    return [(end, start, length) for start, end, length in right(arcs)]


def always_a_zero(arcs):
    return without_zeros(arcs) + [(right, left, 0) for *_, left, right in arcs]


def one_for_each_pair_of_faces(arcs):
    return list({(start, end): (start, end, length) for start, end, length in right(arcs)}.values())


def zeros_by_faces(arcs):
    """It asks whether a dart leads back, where it should ask whether an arc does."""
    paid = without_zeros(arcs)
    pairs = {(start, end) for start, end, _ in paid}
    return paid + [(end, start, 0) for start, end, _ in paid if (end, start) not in pairs]


def without_loops(arcs):
    return [dart for dart in right(arcs) if dart[0] != dart[1]]


def same_both_ways(arcs):
    return without_zeros(arcs) + [(right, left, weight) for _, _, weight, left, right in arcs]


def test_any_order_and_any_kind_of_sequence_will_do():
    assert course.check("1.4", right)
    assert course.check("1.4", lambda arcs: (list(dart) for dart in reversed(right(arcs))))


@pytest.mark.parametrize(
    ("function", "words", "most_arcs"),
    [
        (without_zeros, "for free", 3),
        (swapped, "Yours runs the other way", 3),
        (always_a_zero, "an arc each way has just two darts", 4),
        (one_for_each_pair_of_faces, "Several edges lie between", 3),
        (lambda arcs: set(right(arcs)), "Several edges lie between", 3),
        (zeros_by_faces, "for free", 3),
        (without_loops, "on both sides", 5),
        (same_both_ways, "length 0", 3),
        (lambda arcs: [], "no darts", 3),
        (lambda arcs: arcs, "it should return a list of darts", 3),
    ],
)
def test_a_mistake_is_named_and_drawn(function, words, most_arcs):
    verdict = course.check("1.4", function)
    assert not verdict and words in verdict.explanation
    assert len(*verdict.arguments) <= most_arcs and len(verdict.figure().axes) == 2


def test_the_faces_that_it_gives_lie_on_the_left_and_the_right():
    given = []
    course.check("1.4", lambda arcs: given.append(arcs) or right(arcs))
    assert ("b", "d", 3, "f0", "f3") in given[-1]  # eastwards, along the top of the two towns
