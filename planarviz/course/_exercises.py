"""Checkers for the exercises. Each tries the answer on the real graph, and says what it found."""

from __future__ import annotations

import itertools
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import networkx as nx

from .. import gallery, parts, proof
from .._errors import InputError
from .._facade import core_of
from .._repairs import largest_component
from .._words import count, isolated, printed
from ..api import minimum_cut, shortest_cycle
from ..figures import PLANS, V, W, covered
from ..proof import stretches


@dataclass(frozen=True, repr=False)
class Verdict:
    right: bool
    explanation: str

    def __bool__(self) -> bool:
        return self.right

    @printed
    def __repr__(self) -> str:
        return f"{'✓ Right.' if self.right else '✗ Not yet.'} {self.explanation}"


def check(exercise: str, answer: Any) -> Verdict:
    """Try an answer to one of the course's exercises.

    The answer is tried on the real graph, so any right one is accepted. An answer of the wrong form
    raises no error: the verdict says so.

    Parameters
    ----------
    exercise : str
        The number that the notebook gives the exercise, as text, such as ``"1.2"``.
    answer : object
        Your answer, in the form that the exercise asks for.

    Returns
    -------
    verdict : object
        It is true if the answer is right, and it prints as a sentence on what was found. Its
        attributes ``right`` and ``explanation`` hold those two things.

    Raises
    ------
    InputError
        If there is no such exercise.

    Examples
    --------
    Exercise 1.1 asks for a side whose leaving arcs weigh 7.

    >>> from planarviz import course
    >>> course.check("1.1", {"a", "b", "c"})
    ✗ Not yet. The arcs that leave this side weigh 5.
    """
    if not isinstance(exercise, str):
        raise InputError(f"name the exercise in quotes, such as '1.2', not {exercise!r}")
    if exercise not in _CHECKERS:
        raise InputError(f"there is no exercise {exercise!r}; choose from {', '.join(_CHECKERS)}")
    if answer is ...:
        return Verdict(False, "Put your answer in place of the three dots.")
    try:
        return _CHECKERS[exercise](answer)
    except InputError as error:
        return Verdict(False, f"That cannot be: {error}.")
    except (TypeError, ValueError):
        return Verdict(False, "The answer does not have the form that the exercise asks for.")


def _leaving(graph: nx.DiGraph, side: set[str]) -> int:
    return sum(weight for *_, weight in nx.edge_boundary(graph, side, data="weight"))


def _side_of_weight_seven(answer: Any) -> Verdict:
    graph, side = gallery.two_towns(), set(answer)
    if not side < set(graph) or len(side) not in (2, 3, 4):
        return Verdict(False, "Give two to four of the vertices a to f.")
    weight = _leaving(graph, side)
    return Verdict(weight == 7, f"The arcs that leave this side weigh {weight}.")


def _dual_vertices(answer: Any) -> Verdict:
    faces = len(parts.embed(gallery.old_town()).faces)
    if operator.index(answer) == faces:
        return Verdict(True, "The dual has a vertex for each face, the outside included.")
    return Verdict(
        False, "Did you count the outside?" if answer == faces - 1 else "Count the faces."
    )


def _tying_weight(answer: Any) -> Verdict:
    graph = gallery.two_towns()
    graph["b"]["d"]["weight"] = answer
    west = set("abc")
    sides = (set(side) for size in range(1, 6) for side in itertools.combinations(graph, size))
    own, rival = _leaving(graph, west), min(_leaving(graph, s) for s in sides if s != west)
    return Verdict(own == rival, f"Then a, b, c weighs {own}, and the best other cut {rival}.")


def _five_faces(answer: Any) -> Verdict:
    u, v = answer
    faces = parts.separator(parts.embed(gallery.old_town()), "a", (u, v)).faces
    return Verdict(5 in faces, "The sides have {} and {} faces.".format(*faces))


def _two_stretches(answer: Any) -> Verdict:
    source, target = answer
    plane = parts.embed(gallery.old_town())
    path = parts.shortest_path(plane, source, target)
    found = len(stretches(core_of(path), core_of(parts.walk(plane, "gafkrlg"))))
    route = " → ".join(map(isolated, path.vertices))
    return Verdict(found > 1, f"{route} meets the cycle in {count(found, 'stretch', 'stretches')}.")


def _one_separator(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.old_town(), method="reif", small=answer)
    assert cycle is not None
    found = cycle.stats["separators"]
    return Verdict(found == 1, f"That run uses {count(found, 'separator')}.")


def _whirlpool() -> tuple[parts.PlaneGraph, parts.Incision]:
    plane = parts.embed(gallery.whirlpool())
    return plane, parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))


def _three_crossings(answer: Any) -> Verdict:
    plane, incision = _whirlpool()
    found = len(incision.crossings(parts.cycle_around(plane, answer)))
    return Verdict(found == 3, f"That cycle crosses P {count(found, 'time')}.")


def _shortest_rung(answer: Any) -> Verdict:
    _, incision = _whirlpool()
    length = incision.cycle(answer).length
    right = all(length <= incision.cycle(i).length for i in range(len(incision.path.vertices)))
    return Verdict(
        right, f"That cycle has length {length}{'' if right else ', but one is shorter'}."
    )


def _reif_levels(answer: Any) -> Verdict:
    left, levels = 1000, 0
    while left:
        left, levels = left // 2, levels + 1
    hint = "A level takes the middle vertex, and leaves at most half of the rest on either side."
    return Verdict(answer == levels, hint)


def _hole_count(answer: Any) -> Verdict:
    plane = parts.embed(gallery.grid(9))
    chosen = set(answer)
    labels = {(u, v): u in chosen or v in chosen for u, v, _ in plane.darts}
    pieces = parts.division(plane, labels, connect=True).pieces
    holes = max(len(piece.holes) for piece in pieces)
    return Verdict(holes == 3, f"The piece with the most holes then has {holes}.")


def _monge_entry(answer: Any) -> Verdict:
    parallel, crossing = 3 + operator.index(answer), 7 + 5
    if parallel > crossing:
        return Verdict(
            False,
            f"Then the paths that do not cross add up to {parallel}, and those that do to "
            f"{crossing}.",
        )
    return Verdict(
        parallel == crossing,
        "That is possible" + ("." if parallel == crossing else ", but so is more."),
    )


def _few_reads(answer: Any) -> Verdict:
    dense = parts.dense_distance_graph(parts.r_division(parts.embed(gallery.grid(30)), answer))
    if not dense.vertices:
        return Verdict(False, "With a single piece there are no boundary vertices to search.")
    search = parts.fr_dijkstra(dense, dense.vertices[0])
    share = search.entries_read / dense.entries
    return Verdict(share < 0.6, f"FR-Dijkstra then reads {share:.1%} of the entries.")


def _land(lakes: int) -> tuple[parts.PlaneGraph, parts.Piece]:
    graph = gallery.lakeland(lakes)
    plane = parts.embed(graph)
    pieces = parts.division(plane, nx.get_edge_attributes(graph, "piece")).pieces
    return plane, max(pieces, key=lambda piece: len(piece.holes))


def _harmless_hole(answer: Any) -> Verdict:
    scene = proof.preset("figure 4c").punched(answer)
    found = proof.check_property_1(scene.configuration)
    fate = "survives" if scene.survives else "is lost"
    return Verdict(not found and scene.survives, f"{found.explanation} The green cycle {fate}.")


def _dearest_finger(answer: Any) -> Verdict:
    def strays(weight: int) -> bool:
        scene = proof.preset("a finger").reweighed({("i8", "h8"): weight})
        return ("i8", "h8") in itertools.pairwise(scene.configuration.C_i.vertices)

    if not strays(operator.index(answer)):
        return Verdict(False, "Then Cᵢ goes another way.")
    is_most = not strays(answer + 1)
    return Verdict(
        is_most, "Cᵢ still takes that arc" + ("." if is_most else ", and would pay more.")
    )


def _leaf_under_the_finger(answer: Any) -> Verdict:
    case = proof.classify(proof.preset("figure 4c").moved(p_k="h6").configuration)
    conditions = [each.replace("p_k", "pₖ").replace("C_i", "Cᵢ") for each in case.conditions]
    if answer != case.leaf:
        return Verdict(False, f"Start from this: {conditions[0]}.")
    return Verdict(True, "; ".join(conditions) + ".")


def _blame_on_C(answer: Any) -> Verdict:
    changed = proof.reweigh(proof.leaf("6c").configuration, answer)
    names = [each.name.replace("C_i", "Cᵢ") for each in proof.broken_assumptions(changed)]
    return Verdict(
        names == ["C"], f"Then the assumptions that break are those on {', '.join(names)}."
    )


def _four_hole_genus(answer: Any) -> Verdict:
    right = operator.index(answer) == parts.homology_cover(_land(4)[1]).genus
    return Verdict(
        right,
        "Use Euler's formula, or the one in the text."
        if not right
        else "Four holes need five handles.",
    )


def _round_one_lake(answer: Any) -> Verdict:
    plane, land = _land(2)
    walk = parts.walk(plane, answer)
    if walk.vertices[0] != walk.vertices[-1]:
        return Verdict(False, "The walk must end where it starts.")
    label = parts.homology_cover(land).label(walk)
    return Verdict(label == "10", f"Its label is {label}.")


def _without_the_lap(answer: Any) -> Verdict:
    scene = proof.preset("looping finger").reweighed({("b", "y"): 99})
    C_i = scene.configuration.C_i
    if operator.index(answer) != C_i.length:
        return Verdict(False, "The lap is gone. Is there another way to go round the hole twice?")
    fate = "survives" if scene.survives else "is still lost"
    return Verdict(True, f"Cᵢ is {' '.join(map(str, C_i.vertices))}, and the green cycle {fate}.")


def _few_pieces(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.vortex(8), method="mnnw", r=answer)
    assert cycle is not None
    return Verdict(
        cycle.found_by == "piece",
        f"That run makes {count(cycle.stats['pieces'], 'piece')}, and found_by is "
        f"{cycle.found_by!r}.",
    )


def _papers_r(answer: Any) -> Verdict:
    least = next(k for k in itertools.count(2) if k**8 < 2**k)
    k = operator.index(answer)
    return Verdict(
        k == least, f"Then r = {k}⁸, which is {'less' if k >= least else 'not less'} than n."
    )


def _pretzel_loops(answer: Any) -> Verdict:
    right = operator.index(answer) == len(parts.surface(gallery.pretzel(3)).loops())
    return Verdict(right, "Two for each handle." if right else "How many does each handle need?")


def _planarizing_edges(answer: Any) -> Verdict:
    graph = gallery.torus(3, 4)
    edges = [tuple(edge) for edge in answer]
    if len(edges) != 3 or not all(graph.has_edge(u, v) or graph.has_edge(v, u) for u, v in edges):
        return Verdict(False, "Give three edges of the torus, each as a pair of vertices.")
    graph.remove_edges_from([*edges, *(edge[::-1] for edge in edges)])
    genus = parts.surface(graph).genus
    return Verdict(genus == 0, f"Without them, the genus is {genus}.")


def _way_back(answer: Any) -> Verdict:
    graph = gallery.two_towns()
    weight = _leaving(graph, set(graph) - minimum_cut(graph).source_side)
    right = operator.index(answer) == weight
    return Verdict(
        right, "So direction matters." if right else "Add up the arcs into the amber side."
    )


def _methods_agree(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.old_town(), method="mnnw")
    assert cycle is not None
    right = operator.index(answer) == cycle.length
    return Verdict(right, "Every method gives that." if right else "Read the result's length.")


def _after_closing(answer: Any) -> Verdict:
    streets = gallery.helsinki()
    streets.remove_edges_from(minimum_cut(streets, None).arcs)
    right = operator.index(answer) == len(largest_component(streets))
    return Verdict(
        right, "One closed street is enough." if right else "Remove cut.arcs from a copy."
    )


def _separators_on_the_hills(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.terrain(), method="reif", u_turns=False)
    assert cycle is not None
    right = operator.index(answer) == cycle.stats["separators"]
    return Verdict(right, "The counters agree." if right else "Use method='reif', as above.")


def _crossings_in_figure_6(answer: Any) -> Verdict:
    found = proof.crossing_types(PLANS["6"].sketch.configuration())
    right = operator.index(answer) == len(found)
    return Verdict(right, "Both are of type I." if right else "Follow the separation finger.")


def _label_from_w_to_v(answer: Any) -> Verdict:
    found = covered()
    right = answer == found.cover.label_beside(found.P, W, V)
    return Verdict(right, "It crosses both." if right else "Which of A₁ and A₂ lie between them?")


_CHECKERS: dict[str, Callable[[Any], Verdict]] = {
    "0.1": _way_back,
    "0.2": _methods_agree,
    "1.1": _side_of_weight_seven,
    "1.2": _dual_vertices,
    "1.3": _tying_weight,
    "2.1": _five_faces,
    "2.2": _two_stretches,
    "2.3": _one_separator,
    "3.1": _three_crossings,
    "3.2": _shortest_rung,
    "3.3": _reif_levels,
    "4.1": _hole_count,
    "4.2": _monge_entry,
    "4.3": _few_reads,
    "5.1": _harmless_hole,
    "5.2": _dearest_finger,
    "6.1": _four_hole_genus,
    "6.2": _round_one_lake,
    "6.3": _without_the_lap,
    "7.1": _leaf_under_the_finger,
    "7.2": _blame_on_C,
    "8.1": _few_pieces,
    "8.2": _papers_r,
    "9.1": _pretzel_loops,
    "9.2": _planarizing_edges,
    "10.1": _after_closing,
    "10.2": _separators_on_the_hills,
    "11.1": _crossings_in_figure_6,
    "11.2": _label_from_w_to_v,
}
