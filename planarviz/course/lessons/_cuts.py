"""Lessons 0 and 1: cuts, faces and the dual."""

from __future__ import annotations

import itertools
import operator
from typing import Any

import networkx as nx
from ipywidgets import DOMWidget

from ... import gallery, parts
from ...api import minimum_cut, play, shortest_cycle
from ...draw import Layout
from .._dual_trials import dual_trials
from .._growing_dual import grow_dual
from .._material import Prediction, exercise, prediction, story
from .._plain_stories import first_glimpse, one_search, plain_method
from .._sides import pick_side
from .._ties import tie_steps
from .._trials import try_function
from .._verdict import Verdict


def _towns() -> parts.PlaneGraph:
    return parts.embed(gallery.two_towns())


def _dual_of_towns() -> nx.DiGraph:
    return parts.dual(_towns()).to_networkx()


def _leaving(graph: nx.DiGraph, side: set[str]) -> int:
    return sum(weight for *_, weight in nx.edge_boundary(graph, side, data="weight"))


@exercise("0.1")
def _way_back(answer: Any) -> Verdict:
    graph = gallery.two_towns()
    weight = _leaving(graph, set(graph) - minimum_cut(graph).source_side)
    right = operator.index(answer) == weight
    return Verdict(
        right, "So direction matters." if right else "Add up the arcs into the amber side."
    )


@exercise("0.2")
def _methods_agree(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.old_town(), method="mnnw")
    assert cycle is not None
    right = operator.index(answer) == cycle.length
    return Verdict(right, "Every method gives that." if right else "Read the result's length.")


@exercise("1.1")
def _side_of_weight_seven(answer: Any) -> Verdict:
    graph, side = gallery.two_towns(), set(answer)
    if not side < set(graph) or len(side) not in (2, 3, 4):
        return Verdict(False, "Give two to four of the vertices a to f.")
    weight = _leaving(graph, side)
    return Verdict(weight == 7, f"The arcs that leave this side weigh {weight}.")


@exercise("1.2")
def _dual_vertices(answer: Any) -> Verdict:
    faces = len(parts.embed(gallery.old_town()).faces)
    if operator.index(answer) == faces:
        return Verdict(True, "The dual has a vertex for each face, the outside included.")
    return Verdict(
        False, "Did you count the outside?" if answer == faces - 1 else "Count the faces."
    )


@exercise("1.3")
def _tying_weight(answer: Any) -> Verdict:
    graph = gallery.two_towns()
    graph["b"]["d"]["weight"] = answer
    west = set("abc")
    sides = (set(side) for size in range(1, 6) for side in itertools.combinations(graph, size))
    own, rival = _leaving(graph, west), min(_leaving(graph, s) for s in sides if s != west)
    return Verdict(own == rival, f"Then a, b, c weighs {own}, and the best other cut {rival}.")


@exercise("1.4")
def _written_dual(answer: Any) -> Verdict:
    return try_function(answer, dual_trials(), "a list of darts (from_face, to_face, length)")


@prediction("turned road")
def _turned_road() -> Prediction:
    graph, west = gallery.two_towns(), set("abc")
    before, turned = _leaving(graph, west), graph.edges["e", "b"]["weight"]
    graph.remove_edge("e", "b")
    graph.add_edge("b", "e", weight=turned)
    after = _leaving(graph, west)
    return Prediction(
        f"With a, b and c in amber, the cut weighs {before}. Now turn the arc from e to b round, "
        f"so that it runs from b to e and still weighs {turned}. What does that cut weigh then?",
        after,
        f"The arc used to enter the amber side, so it did not count. Now it leaves, and has to be "
        f"blocked as well: {before} + {turned} = {after}.",
        replies={
            before: "That would be so if the direction of an arc made no difference.",
            after + graph.edges["e", "c"]["weight"]: "The arc from e to c still enters.",
        },
        figure=pick_side(parts.embed(graph), west, dual=False).figure,
    )


@prediction("arc pointing down")
def _arc_pointing_down() -> Prediction:
    graph = gallery.two_towns()
    layout, weight = Layout(graph), graph.edges["b", "c"]["weight"]
    # On the page, the face on the left is the one that holds a.
    page_left = next(f for f, tour in _towns().faces.items() if set(tour) == set("abc"))
    (page_right,) = set(layout.faces_beside("b", "c")) - {page_left}
    length = parts.walk(parts.dual(_towns()), [page_left, page_right]).length
    return Prediction(
        f"The arc b → c weighs {weight}, and points down the page. How long is the dart that "
        f"crosses it from {page_left} to {page_right}?",
        str(length),
        f"Someone who travels down the page has {page_right} on their left hand. So it is the dart "
        f"from {page_right} to {page_left} that has length {weight}. The dart from {page_left} to "
        f"{page_right} crosses from right to left, and no arc runs from c to b.",
        choices=(str(weight), "0", "There is no such dart"),
        replies={
            str(weight): "Left and right are those of the traveller, not those of the page.",
            "There is no such dart": "Every edge is crossed by two darts, one each way.",
        },
        figure=grow_dual(_towns(), ("b", "c")).figure,
    )


@prediction("heavy road")
def _heavy_road() -> Prediction:
    graph, heavy = gallery.two_towns(), 100
    old = set(map(str, minimum_cut(graph).source_side))
    graph.edges["b", "d"]["weight"] = heavy
    value = int(minimum_cut(graph).value)
    return Prediction(
        f"Make the arc b → d very dear to block, with a weight of {heavy}. What does the minimum "
        "cut weigh then?",
        value,
        f"The shortest fence now keeps away from that arc. The fence round a alone costs {value}, "
        "and nothing is cheaper.",
        replies={
            _leaving(
                graph, old
            ): "That is what the old cut weighs now, but it is not the lightest.",
            _leaving(graph, old) - heavy: "With b → d open, people can still leave the old side.",
        },
    )


@prediction("without zeros")
def _without_zeros() -> Prediction:
    dual, value = _dual_of_towns(), minimum_cut(gallery.two_towns()).value
    dual.remove_edges_from([dart for dart in dual.edges if dual.edges[dart]["weight"] == 0])
    cycle = shortest_cycle(dual, u_turns=False)
    same, longer, none = f"It is still {value}", f"It is more than {value}", "There is no fence"
    return Prediction(
        "Suppose that we leave out every dart of length 0. How long is the shortest fence in the "
        "two towns then?",
        none if cycle is None else same if cycle.length == value else longer,
        "A dart of length 0 costs nothing, but a fence needs it to get across. In the two towns, "
        "every fence has to cross some edge whose only arc enters its side.",
        choices=(same, longer, none),
        replies={
            same: "The shortest fence used one of those darts, to cross e → b.",
            longer: "That happens in some graphs, but here it is even worse.",
        },
    )


@prediction("any way back")
def _any_way_back() -> Prediction:
    cycle, value = shortest_cycle(_dual_of_towns()), int(minimum_cut(gallery.two_towns()).value)
    assert cycle is not None
    return Prediction(
        "Put the zeros back. Now ask only for the shortest way to leave a face and return to it, "
        "along one dart or more. How long is that?",
        int(cycle.length),
        f"Cross b → d for {cycle.length}, and come straight back over the same edge for 0. That is "
        f"less than the minimum cut, {value}, so it cannot be the weight of any cut.",
        replies={
            value: "That is the shortest fence, but there is a shorter way to get back.",
            0: "The darts of length 0 alone never lead back to where they began.",
        },
    )


story("first glimpse")(first_glimpse)
story("one search")(one_search)
story("plain method")(plain_method)


@story("ties")
def _ties() -> DOMWidget:
    return play(tie_steps())
