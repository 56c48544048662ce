"""The linear program, and the input that needs the cover."""

import json
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import networkx as nx
import pytest
from oracles import best_cycle, check_cycle

import planarviz as pv
from planarviz import parts, proof
from planarviz.proof.atlas._scripts import SCRIPTS
from planarviz.proof.sketches import Sketch


def with_hole(name, point):
    sketch = SCRIPTS[name][0].sketch
    return replace(sketch, boxes=[*sketch.boxes, point + point]).configuration()


def require_only_shortest(whole):
    G = whole.plane.to_networkx()
    assert list(nx.all_shortest_paths(G, "s", "t", "weight")) == [whole.P.vertices]
    lengths = sorted(nx.path_weight(G, [*c, c[0]], "weight") for c in nx.simple_cycles(G))
    assert whole.C.length == lengths[0] < lengths[1]


def test_it_finds_weights_where_C_keeps_clear():
    drawn = Sketch(9, "3 V2 H10 V-2 H7 V1 H5 V-1 H3 V0", "1 V3 H11 V-3 H1 V0", [(5, 0, 7, 1)])
    found = proof.realise(drawn.configuration())
    assert found and not found.clash and not proof.broken_assumptions(found.configuration)
    require_only_shortest(found.configuration)


def test_the_green_cycle_of_figure_4b_cannot_be_the_shortest_of_all():
    shape = with_hole("3a", (6, 3))
    assert not proof.check_property_1(shape) and not proof.check_lemma_3(shape)
    assert proof.realise(shape, cover=False).clash
    assert proof.realise(shape, cover=False, minimum=False)


@pytest.mark.parametrize(("name", "point"), [("5a", (4, -2)), ("6c", (4, 1)), ("1c", (5, 1))])
def test_a_short_cut_through_a_hole_loses_the_shortest_cycle(name, point):
    shape = with_hole(name, point)
    whole = proof.realise(shape, cover=False).configuration
    require_only_shortest(whole)
    assert not proof.check_lemma_3(whole)
    assert all(map(proof.check_lemma_3, proof.inner_steps(whole.division, whole.incision)))
    assert not proof.realise(shape) and not proof.realise(shape, cover="paper")


@pytest.mark.parametrize("small", [None, 0])
def test_without_the_cover_the_minimum_is_wrong(small):
    for G in (pv.gallery.trapdoor(), proof.preset("wrong answer").graph):
        options = {"method": "mnnw", "r": 4, "small": small}
        right = pv.shortest_cycle(G, validate=True, **options)
        check_cycle(G, right, best_cycle(G))
        flawed = pv.shortest_cycle(G, cover=False, **options)
        assert pv.shortest_cycle(G, cover="paper", validate=True, **options).length == 19
        assert (right.length, flawed.length, flawed.guaranteed) == (19, 21, False)


def test_a_C_i_that_repeats_arcs_may_be_longer_than_all_arcs_together():
    """Then it must not lose to a missing arc. The dead end "ballast" would hide that."""
    listed = json.loads((Path(__file__).parent.parent / "hunt" / "configurations.json").read_text())
    verdicts = []
    for data in (each for each in listed if each["lost_under"][0] == "paper"):
        G = nx.DiGraph()
        G.add_weighted_edges_from(arc for arc in data["arcs"] if "ballast" not in arc)
        plane = parts.embed(G, rotation={v: [u for u in data["rotation"][v] if u in G] for v in G})
        labels = {arc: "R" if list(arc) in data["piece_R"] else arc for arc in G.edges}
        P, C, C_i = (parts.walk(plane, data[name]) for name in ("P", "C", "C_i"))
        if C_i.length > G.size("weight"):
            drawn = proof.Configuration(plane, P, C, C_i, parts.division(plane, labels))
            verdicts.append(proof.realise(drawn, cover="paper"))
    assert len(verdicts) >= 4 and all(verdicts)


def test_a_tie_breaks_an_assumption():
    whole = proof.leaf("1b").configuration
    G = whole.plane.to_networkx()
    on_C, on_C_i = (
        w.vertices[w.vertices.index("a") : w.vertices.index("b") + 1] for w in (whole.C, whole.C_i)
    )
    weights = dict.fromkeys(G.edges, 9) | dict.fromkeys(pairwise(whole.P.vertices), 1)
    weights |= dict.fromkeys([*pairwise(on_C), *pairwise(on_C_i)], 0.0)
    weights |= {tuple(on_C[:2]): 0.5, tuple(on_C_i[:2]): "0.5"}
    assert {"C", "C_i"} == {e.name for e in proof.broken_assumptions(proof.reweigh(whole, weights))}


def test_bad_weights():
    whole = proof.leaf("1b").configuration
    for weights, cause in [
        ({("s", "p1"): -1}, "negative"),
        ({("p1", "s"): 1}, "no arc"),
        ({("s", "t"): 1}, "no edge"),
        ({"s": 1}, "must map arcs"),
    ]:
        with pytest.raises(pv.InputError, match=cause):
            proof.reweigh(whole, weights)
