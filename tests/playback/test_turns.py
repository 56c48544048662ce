"""The turns into which a search opens are true to it. networkx works out every distance again."""

import math
import random
import re
from dataclasses import replace
from fractions import Fraction

import networkx as nx
import pytest
from drawn import RIGHT, Reader, ink_of_marks, sub
from playback.moments import Moment
from playback.runs import Run, runs

import planarviz as pv
from planarviz import gallery
from planarviz.playback import storyboard

_ENTRY = r"(\S+)( again)? at (\d+)"


def written(frame, role):
    """The number after each name."""
    labels = (mark.text.rstrip("?").split(": ") for mark in frame.marks[1] if mark.role == role)
    return {name: Fraction(number) for name, number in labels}


def queue_of(frame):
    (text,) = (mark.text for mark in frame.marks[1] if mark.role == "queue")
    return [(name, bool(again), int(at)) for name, again, at in re.findall(_ENTRY, text)]


def digraph(now, edges, name_of):
    """`name_of` gives the name of a dart's tail."""
    G = nx.MultiDiGraph()
    for dart in (2 * edge + back for edge in edges for back in (0, 1)):
        G.add_nodes_from([name_of(dart), name_of(dart ^ 1)])
        if now.length(dart) < math.inf:
            G.add_edge(name_of(dart), name_of(dart ^ 1), key=dart, weight=now.length(dart))
    return G


def subproblem(now):
    return digraph(now, now.part()[0], lambda dart: now.run.names[now.plan.tails[dart]])


def opened_steps(kind, some_runs=None):
    found = [
        Moment(run, event.step, "beneath")
        for run in some_runs or runs()
        for event in run.trace
        if event.kind == kind and run.board.frames[event.step].details
    ]
    assert found
    return found


def assert_is_dijkstra(details, G, source, shown):
    """One more vertex is settled at each turn, and the queue has the best offers to the rest."""
    distance, settled = nx.single_source_dijkstra_path_length(G, source), {}
    merged = set(G) - shown
    for frame in details:
        (new,) = (now_settled := written(frame, "settled-label")).keys() - settled.keys()
        assert now_settled == settled | {new: distance[new]}
        assert distance[new] == min(distance[v] for v in distance.keys() & shown - settled.keys())
        assert re.search(rf" {new}\b,? .*?{distance[new]}\.", frame.caption)
        if "found its way round" in frame.caption:
            return
        settled = now_settled
        scanned = G.edge_subgraph(e for e in G.edges if e[0] in settled or e[0] in merged).copy()
        scanned.add_node(source)
        offers = nx.single_source_dijkstra_path_length(scanned, source)
        offers = {v: offers[v] for v in offers.keys() & shown - settled.keys()}
        assert written(frame, "queued-label") == offers
        queue = queue_of(frame)
        assert [offers[name] for name, *_ in queue] == [at for *_, at in queue]
        assert [at for *_, at in queue] == sorted(offers.values())[: len(queue) or None]
    assert settled.keys() == distance.keys() & shown


def test_a_tree_grows_as_the_event_says():
    for now in opened_steps("tree_grown"):
        shown = {now.run.names[vertex] for vertex in now.part()[1]}
        details = now.frame.details
        assert_is_dijkstra(details, subproblem(now), now.run.names[now.event.root], shown)
        assert written(now.frame, "settled-label") == written(details[-1], "settled-label")
        last = Reader(ink_of_marks(details[-1].marks[1], now.run.pt), now.plan)
        darts = sum(last.walks("tree"), ())
        assert darts == now.event.darts[: len(darts)]


def test_the_search_round_the_gap_ends_at_the_other_copy():
    for now in opened_steps("cycle_found"):
        incised, edges = now.latest("incised"), now.latest("reif_entered").edges

        def name_of(dart, now=now, incised=incised):
            vertex = now.plan.tails[max(dart, ~dart)]
            bank = int(dart < 0 or dart in incised.right)
            if vertex in incised.vertices:
                return sub("p", incised.vertices.index(vertex)) + "⁰¹"[bank]
            return now.run.names[vertex] + "'" * (bank == RIGHT)

        G = digraph(now, edges, name_of)
        shown = {name for name in G if name[0] == "p"} | {now.run.names[v] for v in now.part()[1]}
        walk, details = now.event.walk, now.frame.details
        assert_is_dijkstra(details, G, name_of(walk[0]), shown)
        assert written(details[-1], "settled-label")[name_of(walk[-1] ^ 1)] == now.event.length


def tied_runs():
    """Small weights make ties, and missing arcs make zeros in the dual."""
    for seed in range(6):
        rng, G = random.Random(seed), gallery.grid(3, 4, heaviest=3, seed=seed)
        for arc in rng.sample(list(G.edges), 12):
            if nx.is_strongly_connected(nx.restricted_view(G, (), [arc])):
                G.remove_edge(*arc)
        yield Run(f"cut {seed}", pv.minimum_cut, G, method="dijkstra")
        yield Run(f"cycle {seed}", pv.shortest_cycle, G, method="dijkstra", u_turns=False)


@pytest.fixture(scope="module")
def pruned_runs():
    towns = Run("two towns", pv.minimum_cut, gallery.two_towns(), method="dijkstra")
    return [towns, *tied_runs(), *(run for run in runs() if run.method == "dijkstra")]


def test_every_pruned_search_opens_into_a_turn_for_each_of_its_darts(pruned_runs):
    for run in pruned_runs:
        for event, frame in zip(run.trace, run.board.frames, strict=True):
            if event.kind == "source_searched":
                assert len(frame.details) == len(event.darts) + bool(event.darts), run


def test_a_pruned_search_skips_earlier_sources_and_stops_at_the_best_cycle(pruned_runs):
    for now in opened_steps("source_searched", pruned_runs):
        event, names, details = now.event, now.run.names, now.frame.details
        G = subproblem(now)
        G.remove_nodes_from(names[: event.source])
        distance = nx.single_source_dijkstra_path_length(G, names[event.source])
        following = now.run.trace[event.step + 1]
        is_closed = following.kind == "improved"
        bound = following.length if is_closed else min(now.best_length(), default=math.inf)
        settled = written(now.frame, "settled-label")
        assert settled.items() <= distance.items()
        assert settled.keys() >= {vertex for vertex in distance if distance[vertex] < bound}
        assert any("closes a cycle" in frame.caption for frame in details) == is_closed

        seen = {names[event.source]}
        for before, frame, dart in zip(details, details[1:], event.darts, strict=False):
            head = names[now.plan.tails[dart ^ 1]]
            name, is_again, at = queue_of(before)[0]
            assert (name, is_again) == (head, head in seen)
            assert f"{head} again, at {at}," in frame.caption if is_again else at == distance[head]
            assert written(frame, "settled-label").keys() == (seen := seen | {head})
        left = [at for *_, at in queue_of(details[-1])]
        assert min(left, default=math.inf) >= bound
        assert ("queue is empty" in details[-1].caption) == (not left)


def test_every_sum_in_a_caption_adds_up(pruned_runs):
    frames = (f for run in (*runs(), *pruned_runs) for f in run.board.frames)
    captions = " ".join(each.caption for frame in frames for each in (frame, *frame.details))
    sums = re.findall(r"(\d+(?: \+ \d+)+) = (\d+)", captions)
    assert len(sums) > 500
    assert all(sum(map(int, terms.split(" + "))) == int(total) for terms, total in sums)


def test_a_u_turn_is_refused_and_a_second_route_closes_the_cycle(pruned_runs):
    details = pruned_runs[0].board.frames[3].details
    assert "U-turn" in details[1].caption and "closes" not in details[1].caption
    assert "f2 again, at 3" in details[3].caption and "3 + 2 = 5" in details[3].caption


@pytest.mark.parametrize("unit", [Fraction(1, 3), 0.25, 10**400])
def test_distances_are_in_the_users_own_numbers(unit, record):
    G = gallery.two_towns()
    for *_, data in G.edges(data=True):
        data["weight"] *= unit
    frame = storyboard(record(pv.minimum_cut, G, method="dijkstra")).frames[3]
    assert written(frame, "settled-label") == {"f0": 0, "f2": unit, "f3": 3 * unit}


def test_an_event_that_the_replay_does_not_confirm_stays_closed(record):
    events = list(record(pv.minimum_cut, gallery.two_towns(), method="dijkstra"))
    events[3] = replace(events[3], darts=events[3].darts[::-1])
    frame = storyboard(pv.Trace(tuple(events))).frames[3]
    assert not frame.details and not written(frame, "settled-label")


def test_a_run_has_only_so_many_turns_and_a_large_graph_has_none(record):
    small = storyboard(record(pv.shortest_cycle, gallery.grid(6), method="reif", small=0))
    assert 100 < sum(len(f.details) for f in small.frames if len(f.details) > 1) <= 300
    large = storyboard(record(pv.shortest_cycle, gallery.grid(8), method="dijkstra"))
    assert not any(frame.details for frame in large.frames)


def test_a_split_opens_into_what_the_search_across_it_found():
    outcomes = set()
    for now in opened_steps("split"):
        (detail,), best = now.frame.details, now.best()
        is_new = bool(best) and best.step > now.latest("separator_found").step
        search = Reader(ink_of_marks(detail.marks[1], now.run.pt), now.plan)
        assert search.walks("best", heads="cut") == ([best.cycle] if is_new else [])
        assert not best or re.search(rf" {best.length}[.,]", detail.caption)
        outcomes.add(is_new)
    assert outcomes == {True, False}
