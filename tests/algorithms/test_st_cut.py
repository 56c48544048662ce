import math

import networkx as nx
import pytest
from oracles import best_st_cut, check_cut

import planarviz as pv


@pytest.mark.parametrize(
    "G",
    [
        pv.gallery.grid(16),
        pv.gallery.grid(16, heaviest=1),
        pv.gallery.onion(16),
        pv.gallery.helsinki(),
    ],
)
def test_larger_graphs_need_few_pivots(G):
    cut = pv.minimum_st_cut(G, 3, 120, validate=True)
    assert cut.value == pytest.approx(best_st_cut(G, 3, 120))
    assert cut.stats["flow_pivots"] <= 2 * G.number_of_edges()
    assert (cut.method, cut.stats["st_cuts"]) == ("borradaile-klein", 1)


def test_other_components_and_infinite_arcs():
    G = nx.DiGraph()
    G.add_weighted_edges_from(
        [("x", "y", 1), ("s", "a", math.inf), ("a", "t", 2), ("a", "b", math.inf)]
    )
    for t, value in [("t", 2), ("b", math.inf), ("x", 0)]:
        cut = pv.minimum_st_cut(G, "s", t, validate=True, hooks=[recorder := pv.Recorder()])
        check_cut(G, cut, value)
        assert "s" in cut.source_side and t in cut.sink_side
        assert pv.play(recorder.trace).figure()
    assert pv.minimum_st_cut(G, "t", "s").value == 0


@pytest.mark.parametrize(
    ("s", "t", "message"), [("a", "a", "must differ"), ("a", "z", "t is 'z'"), ([], "a", "s is")]
)
def test_bad_terminals(s, t, message):
    with pytest.raises(pv.InputError, match=message):
        pv.minimum_st_cut(pv.gallery.two_towns(), s, t)


def test_each_push_is_told_with_the_true_value_of_the_flow():
    """The first push from e to c is 4, less a trifle of the part that breaks ties."""
    events = []
    pv.minimum_cut(pv.gallery.two_towns(), method="cfn", small=5, hooks=[events.append])
    assert [event.value for event in events if event.kind == "flow_augmented"][:3] == [4, 4, 7]
