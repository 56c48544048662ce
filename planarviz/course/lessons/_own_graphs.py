"""Lesson 10: real graphs."""

from __future__ import annotations

import operator
from typing import Any

import networkx as nx
from ipywidgets import DOMWidget

from ... import gallery
from ..._repairs import largest_component
from ...api import minimum_cut, play, shortest_cycle
from .._material import Prediction, exercise, prediction, story
from .._summit import in_hours, quickest_round
from .._verdict import Verdict
from .._web_story import web_steps


@story("outline of a coin")
def _outline_of_a_coin() -> DOMWidget:
    return play(web_steps())


@prediction("either way round")
def _either_way_round() -> Prediction:
    one, other = quickest_round(2500, False), quickest_round(2500, True)
    same, slower, apart = choices = (
        "The same route, and it takes the same time",
        "The same route, but it takes a different time",
        "A different route",
    )
    is_one_route = set(map(tuple, one.line)) == set(map(tuple, other.line))
    return Prediction(
        "We find the quickest walk anticlockwise round the summit, and then the quickest one "
        "clockwise. How will the second compare with the first?",
        apart if not is_one_route else same if one.seconds == other.seconds else slower,
        "It pays to climb where the ground is gentle, and to come down where it is steep. Turning "
        "round swaps the climbs and the descents, so the best route changes. Anticlockwise takes "
        f"{in_hours(one.seconds)}, and clockwise {in_hours(other.seconds)}.",
        choices,
        {
            same: "A round walk does climb as much as it descends, but not as steeply.",
            slower: "The time does change, and then another route becomes the better one.",
        },
    )


@prediction("closing streets")
def _fewest_closed_streets() -> Prediction:
    streets = gallery.helsinki()
    cut = minimum_cut(streets, None)
    return Prediction(
        f"Our map of Helsinki has {len(streets)} junctions and {streets.number_of_edges()} arcs, "
        "and a car can get from any junction to any other. How many arcs must you close, at the "
        "least, so that this is no longer true?",
        int(cut.value),
        "Any street with a dead end will do. Close its way out, and a car at the far end is stuck.",
        replies={
            2: "A two-way street has two arcs, but you need only close the one that leads out."
        },
    )


@exercise("10.1")
def _after_closing(answer: Any) -> Verdict:
    streets = gallery.helsinki()
    streets.remove_edges_from(minimum_cut(streets, None).arcs)
    right = operator.index(answer) == len(largest_component(streets))
    advice = "Call remove_edges_from(cut.arcs) on a copy, and give that to pv.largest_component."
    return Verdict(right, "One closed street is enough." if right else advice)


@exercise("10.2")
def _separators_on_the_hills(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.terrain(), method="reif", u_turns=False)
    assert cycle is not None
    right = operator.index(answer) == cycle.stats["separators"]
    return Verdict(
        right, "The solver's own counter agrees." if right else "Use method='reif', as above."
    )


@exercise("10.3")
def _the_same_route_backwards(answer: Any) -> Verdict:
    seconds = operator.index(answer)
    cycle = shortest_cycle(gallery.summit())
    assert cycle is not None
    backwards = [cycle.vertices[0], *reversed(cycle.vertices)]
    if seconds == nx.path_weight(gallery.summit(clockwise=True), backwards, "weight"):
        return Verdict(True, "That is slower than the quickest clockwise walk.")
    if seconds == quickest_round(2500, True).seconds:
        return Verdict(False, "That is the quickest clockwise walk, which takes another route.")
    return Verdict(False, "Reverse each arc of the route, and weigh it in the clockwise graph.")
