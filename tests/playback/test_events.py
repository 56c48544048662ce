"""At every event, both panels show what its fields name and nothing else. So does the caption."""

import math
import re
from itertools import combinations, pairwise

import numpy as np
import shapely
from drawn import LEFT, sub
from playback import moments as show
from playback.ground import ground
from playback.moments import Moment
from playback.runs import runs

import planarviz as pv

CHECKED = set()


def at(kind):
    """Makes a test that runs at each event of a kind, in every run and in both views.

    After it, the best answer must be on the left, and neither panel may have a role left unread.
    """
    CHECKED.add(kind)

    def decorate(check):
        def test():
            found = [(run, e.step) for run in runs() for e in run.trace if e.kind == kind]
            assert found, f"no run has the event {kind}"
            for run, step in found:
                has_views = any(mark.view for mark in run.board.frames[step].marks[1])
                for view in (
                    ("beneath", "dense") if has_views or run.method == "mnnw" else ("beneath",)
                ):
                    try:
                        check(run.trace[step], now := Moment(run, step, view))
                        ground(now)
                        if kind not in ("path_lifted", "cycle_lost"):
                            show.best_so_far(now)
                        assert not now.graph.unread()
                        assert not now.search.unread()
                    except Exception as error:
                        error.add_note(
                            f"At step {step} of the run {run.name!r}, in the view {view}"
                        )
                        raise

        return test

    return decorate


def test_every_kind_of_event_has_a_check():
    kinds, classes = set(), [pv.trace.Event]
    for event in classes:
        classes += [c for c in event.__subclasses__() if c.__module__.startswith("planarviz.")]
        kinds |= {event.kind} if event is not pv.trace.Event else set()
    assert kinds == CHECKED


def plain(caption):
    return caption.replace("\u2068", "").replace("\u2069", "")


def way(event):
    return "right to left" if event.from_bank == LEFT else "left to right"


def tour(now, cycle):
    return [now.run.names[vertex] for vertex in now.plan.tour(cycle) if len(cycle) <= 8]


def cut_arcs(now, cycle):
    run = now.run
    if (arcs := sum(dart in run.weights for dart in cycle)) > 4:
        return [arcs]
    return [
        fact
        for dart in cycle
        if dart in run.weights
        for fact in (*(run.input.labels[v] for v in run.graph.ends(dart)), run.weights[dart])
    ]


# The two problems


@at("started")
def test_started(event, now):
    show.primal(now) if now.run.in_dual else show.subproblem(now)
    arcs = [] if event.problem == "st-cut" else [now.run.G.number_of_edges()]
    now.says(len(now.run.G), *arcs)


@at("dual_built")
def test_dual_built(event, now):
    show.primal(now)
    assert now.search.edges("dual") == set(range(len(now.run.graph.lines)))
    assert now.search.vertices("dual-vertex") == set(range(event.vertices))
    show.names(now, range(event.vertices))
    now.search.skip("dart-arrow", "dart-length")
    (dart,) = now.search.darts("example")
    assert now.graph.darts("example") == [dart]
    show.lengths_along(now, "walk-length", [dart, dart ^ 1])
    faces = (now.run.names[face] for face in now.plan.ends(dart))
    ends = (now.run.input.labels[vertex] for vertex in now.run.graph.ends(dart))
    now.says(event.vertices, *faces, now.length(dart), *ends, now.length(dart ^ 1))


@at("closed_side_found")
def test_closed_side_found(event, now):
    show.subproblem(now)
    now.says(len(event.side), 0, event.components)


@at("short_cycles_compared")
def test_short_cycles_compared(event, now):
    show.subproblem(now)
    now.says(*filter(None, (event.loops, event.pairs)))


@at("improved")
def test_improved(event, now):
    latest = next(e for e in now.past[::-1] if e.kind not in ("finger_found", "path_lifted"))
    if now.latest("incised", "inner_cycle_found"):  # the cycle is on show already, as C_i
        assert now.frame.marks[1] == now.run.board.frames[latest.step].marks[1]
        now.search.skip(*(role for role, _ in now.search.unread()))
        subject = [sub("C", latest.index)]
        if len(latest.walk) > len(event.cycle):
            show.candidate_in_the_graph(now, latest.walk, now.role_of(latest.walk))
            show.cycle_named_in_the_graph(now, latest)
        else:
            show.cycle_named_in_the_graph(now, latest, "best-label")
    else:
        subject = tour(now, event.cycle)
        if bootstrapped := now.latest("bootstrapped"):
            show.backdrop(now)
            assert now.search.edges("active") == set(bootstrapped.edges)
            show.names(now, now.plan.tour(event.cycle) if subject else ())
        else:
            show.subproblem(now)
        if now.latest("flow_started"):
            show.flow_ends(now)
        show.best_cycle(now)
    now.says(
        *subject,
        *now.sum_along(event.cycle),
        *now.best_length(),
        *(cut_arcs(now, event.cycle) if now.run.is_cut else []),
    )


@at("finished")
def test_finished(event, now):
    show.subproblem(now)
    show.best_cycle(now)
    cycle = best.cycle if (best := now.best()) else ()
    if now.run.is_cut:
        amber = now.graph.vertices("source") | now.graph.vertices("source-disc")
        assert amber == set(event.side)
        assert {now.run.input.labels[vertex] for vertex in amber} == now.run.result.source_side
        now.says(event.value, *cut_arcs(now, cycle), len(event.side))
    elif loss := next((e for e in now.past if e.kind == "cycle_lost"), None):
        now.says(event.value, loss.step, loss.length)
        assert "wrong" in now.frame.caption
    else:
        now.says(*([*tour(now, cycle), *now.sum_along(cycle)] if cycle else []))


# The pruned search


@at("search_started")
def test_search_started(event, now):
    show.subproblem(now)
    now.says(event.vertices)


@at("source_searched")
def test_source_searched(event, now):
    arrivals = {}
    for dart in event.darts:
        arrivals.setdefault(now.plan.tails[dart ^ 1], dart)
    show.subproblem(now)
    show.tree(now, event.source, arrivals.values())
    source = now.run.names[event.source]
    if not (labels := now.search.texts("settled-label")):
        return now.says(source, *filter(None, [len(arrivals)]), *now.best_length())
    distance = dict(text.split(": ") for text, _ in labels)
    reached = [name for v in arrivals if (name := now.run.names[v]) in distance]
    facts = [fact for name in reached for fact in (name, distance[name])]
    facts = facts if len(reached) <= 4 else [len(reached), *facts[-2:]]
    spent = [text for text, _ in now.search.texts("spent-name")]
    facts += spent if len(spent) < 2 else [len(spent)]
    if (following := now.run.trace[event.step + 1]).kind == "improved":
        (walk,) = now.search.walks("candidate")
        assert set(following.cycle) <= set(walk)
        show.lengths_along(now, "walk-length", walk)
        return now.says(source, *facts, source, *now.sum_along(walk))
    return now.says(source, *facts, source, *now.best_length())


@at("pruned")
def test_pruned(event, now):
    show.subgraph(now, "active", *now.part())
    now.says(*filter(None, [len(event.edges)]))


@at("base_case_solved")
def test_base_case_solved(event, now):
    show.subproblem(now)
    small = [event.small] if event.vertices < event.small else []
    now.says(event.vertices, *small, *now.best_length())


# The separator recursion


@at("subproblem_entered")
def test_subproblem_entered(event, now):
    show.subgraph(now, "active", *now.part())
    if now.run.trace[0].method != "auto":  # which also merges after pruning, with no event
        assert len(now.search.vertices("vertex")) == event.vertices
    now.says(*now.depth(), event.vertices, event.faces)
    assert not event.side or f"side {event.side}" in now.frame.caption


@at("merged")
def test_merged(event, now):
    show.subproblem(now, as_it_was=True)
    assert now.search.vertices("removed") == set(event.removed)
    now.says(len(event.removed), len(event.kept))


@at("tree_grown")
def test_tree_grown(event, now):
    show.subproblem(now)
    show.tree(now, event.root, event.darts)
    against = sum(now.role_of([dart]) == "impossible" for dart in event.darts)
    root, facts = now.run.names[event.root], [len(event.darts)]
    if labels := [text.split(": ") for text, _ in now.search.texts("settled-label")]:
        furthest = max(int(distance) for _, distance in labels)
        named = re.search(r"the largest is \d+, at (\w+)|$", now.frame.caption)[1]
        assert len(labels) == 1 or [named, str(furthest)] in labels
        facts = [root, furthest, named] if named else []
    now.says(root, *facts, *filter(None, [against]))


@at("separator_found")
def test_separator_found(event, now):
    show.subproblem(now)
    show.separator(now)
    ends = [event.start, *show.separator_ends(now, event)]
    now.says(*(now.run.names[vertex] for vertex in ends), *event.faces)


@at("incision_skipped")
def test_incision_skipped(event, now):
    show.dense_subproblem(now) if now.latest("prepared") else show.subproblem(now)
    show.separator(now)
    now.says()


@at("split")
def test_split(event, now):
    found = now.latest("separator_found")
    walk = [*(dart ^ 1 for dart in found.other_path[::-1]), *found.path, *found.closing]
    shared = {dart >> 1 for dart in walk}
    show.erased(now)
    assert now.search.vertices("vertex") == now.part()[1] - now.ends_of(shared)
    parted = now.search.on(now.plan.opened(walk))
    assert parted.edges("side-a") == set(event.a_edges)
    assert parted.edges("side-b") == {~edge if edge in shared else edge for edge in event.b_edges}
    for letter, edges in (("A", event.a_edges), ("B", event.b_edges)):
        ((text, point),) = parted.texts(f"side-{letter.lower()}-label")
        assert text == letter
        assert now.plan.distance(point, [2 * edge for edge in set(edges) - shared or edges]) < 40
    now.says(*now.best_length(), len(event.a_edges), len(event.b_edges))


# Reif


@at("incised")
def test_incised(event, now):
    last = len(event.vertices) - 1
    show.opened(now, range(1, last) if last < 8 else ())
    ends = sorted({0, last})
    now.says(*(sub("p", i) for i in ends))


@at("crossings_bounded")
def test_crossings_bounded(event, now):
    show.opened(now)
    gone = [now.latest("incised").vertices[i] for i in set(event.tried) - set(event.promising)]
    assert now.search.vertices("removed") == {*gone, *(~vertex for vertex in gone)}
    now.says(len(event.tried), len(gone))


@at("reif_entered")
def test_reif_entered(event, now):
    show.opened(now, {event.first, event.last} - {event.middle})
    show.terminals(now)
    assert now.search.edges("active") == set(event.edges)
    first, middle, last = (sub("p", i) for i in (event.first, event.middle, event.last))
    edges = len(event.edges)
    now.says(way(event), *([middle, edges] if first == last else [first, last, edges, middle]))


def cycle_facts(event, now):
    ends = [sub("p", event.index) + bank for bank in "⁰¹"]
    ends = ends if now.latest("reif_entered", "coarse_entered").from_bank == LEFT else ends[::-1]
    if event.length == math.inf:
        return [sub("P", event.index), *ends, sub("C", event.index)]
    rival = [length for length in now.best_length() if length != event.length]
    if rival:
        assert ("not beat" in now.frame.caption) == (event.length > rival[0])
    return [sub("P", event.index), *ends, *now.sum_along(event.walk), sub("C", event.index), *rival]


@at("cycle_found")
def test_cycle_found(event, now):
    show.opened(now)
    show.terminals(now)
    assert now.search.edges("active") == set(now.latest("reif_entered").edges)
    show.way_round(now)
    now.says(*cycle_facts(event, now))


@at("reif_split")
def test_reif_split(event, now):
    show.opened(now)
    show.terminals(now)
    show.way_round(now)
    assert now.search.edges("side-a") == set(event.s_edges) - set(event.t_edges)
    assert now.search.edges("side-b") == set(event.t_edges) - set(event.s_edges)
    i = now.latest("cycle_found").index
    now.says(sub("P", i), sub("p", i), len(event.s_edges), len(event.t_edges))


# Maximum flow


@at("flow_started")
def test_flow_started(event, now):
    show.subproblem(now)
    source, sink = show.flow_ends(now)
    if found := now.latest("separator_found"):
        show.closing(now, found)
        show.tree_path(now, "path", found.path)
        ((text, point),) = now.search.texts("path-label")
        assert text == "P" and (not found.path or now.plan.distance(point, found.path) < 35)
    else:
        assert [now.run.graph.nearest(point) for point in (source, sink)] == [0, 19]
    is_second = found and now.past[-1].kind in ("separating_cycle_found", "improved")
    now.says(*([0] if is_second or not found else []))


@at("flow_augmented")
def test_flow_augmented(event, now):
    show.subproblem(now)
    source, sink = show.flow_ends(now)
    assert sorted(now.search.darts("branch", heads=False)) == sorted(event.darts)
    assert now.search.walks("path") == [event.bottleneck]
    show.lengths_along(now, "walk-length", event.bottleneck)
    now.graph.skip("weight", "flow-value")  # test_flow_values.py reads these
    if now.run.in_dual:
        assert now.graph.darts("bottleneck", heads=False) == list(event.bottleneck)
        for panel in (now.graph, now.search.on(now.run.graph)):
            assert panel.darts("flow") == list(event.path[::-1])
    else:
        strokes = now.search.arrowed("flow")
        for dart, stroke in zip(event.path, strokes, strict=True):
            assert dart in now.plan.darts_across(stroke)
        ends = [source, *np.vstack(strokes), sink]
        gaps = [np.array(gap).tolist() for gap in list(pairwise(ends))[::2]]
        walls = shapely.multilinestrings(now.plan.shapes[sorted(now.part()[0])])
        clear = [gap for gap in gaps if not walls.intersects(shapely.LineString(gap))]
        assert [link.tolist() for link in now.search.parts("flow-link", "lines")] == clear
    before = earlier.value if (earlier := now.past[-1]).kind == event.kind else 0
    is_finite = math.inf not in (event.value, *map(now.length, event.bottleneck))
    pushed = [event.value - before] if is_finite else []
    now.says(*([before] if before == event.value else [*pushed, before, event.value]))


@at("separating_cycle_found")
def test_separating_cycle_found(event, now):
    show.subproblem(now)
    show.flow_ends(now)
    assert now.search.walks("candidate") == [event.cycle]
    show.candidate_in_the_graph(now, event.cycle)
    show.lengths_along(now, "walk-length", event.cycle)
    now.graph.skip("weight", "flow-value")
    pushes = sum(e.kind == "flow_augmented" and e.parent == event.parent for e in now.past)
    now.says(pushes, *now.sum_along(event.cycle))


# Coarse and refined Reif


@at("pieces_made")
def test_pieces_made(event, now):
    show.subproblem(now)
    show.pieces(now, event)
    now.says(*([len(event.pieces), event.r, len(event.boundary)] if event.boundary else [event.r]))


@at("dense_graph_built")
def test_dense_graph_built(event, now):
    named = event.coarse if len(event.coarse) <= 6 else ()
    show.opened(now, named)
    assert now.search.vertices("boundary") == set(event.boundary)
    now.says(event.entries, event.pivots, len(event.coarse), *(sub("p", i) for i in named))


@at("coarse_entered")
def test_coarse_entered(event, now):
    show.opened(now)
    show.terminals(now)
    assert now.search.vertices("boundary") == set(event.boundary)
    now.says(way(event), sub("p", event.middle), len(event.boundary))


@at("dense_cycle_found")
def test_dense_cycle_found(event, now):
    show.opened(now)
    show.terminals(now, also=event.stops)
    assert now.search.vertices("boundary") == set(now.latest("coarse_entered").boundary)
    show.way_round(now)
    show.unfolded(now, event)
    now.says(event.entries_read, len(event.stops) - 1, *cycle_facts(event, now))


@at("coarse_split")
def test_coarse_split(event, now):
    show.opened(now)
    show.way_round(now)
    show.sides(now, event.s_boundary, event.t_boundary)
    now.says(len(event.s_boundary), len(event.t_boundary))


@at("refining")
def test_refining(event, now):
    show.opened(now)
    since = max(e.step for e in now.past if e.kind in ("refining", "incised"))
    walks = [e.walk for e in now.past[since:] if e.kind == "dense_cycle_found"]
    names = [sub("P", e.index) for e in now.past[since:] if e.kind == "dense_cycle_found"]
    assert [text for text, _ in now.search.texts("candidate-label")] == names
    for role in ("candidate", "impossible"):
        assert now.search.walks(role) == [walk for walk in walks if now.role_of(walk) == role]
    now.says(*filter(None, [event.zones]))


# The paper's algorithm


@at("prepared")
def test_prepared(event, now):
    show.subproblem(now)
    show.ddg_edges(now, boundary := now.boundary())
    assert now.search.vertices("boundary") == boundary
    if now.view == "beneath":
        assert now.search.darts("tree", heads=False) == list(event.darts)
    else:
        parent = {head: tail for tail, head in map(now.plan.ends, event.darts)}

        def stop_above(vertex):
            return up if (up := parent[vertex]) in {*boundary, event.root} else stop_above(up)

        wanted = [[stop_above(vertex), vertex] for vertex in parent if vertex in boundary]
        assert now.search.stops("tree", heads=False) == wanted
    now.says(event.entries, now.run.names[event.root])


@at("dense_subproblem_entered")
def test_dense_subproblem_entered(event, now):
    show.dense_subproblem(now)
    now.says(*now.depth(), len(event.boundary), *{event.size} - {len(event.boundary)})
    assert not event.side or f"side {event.side}" in now.frame.caption


@at("dense_separator_found")
def test_dense_separator_found(event, now):
    show.dense_subproblem(now)
    show.separator(now)
    now.says(*event.sizes)


@at("dense_incised")
def test_dense_incised(event, now):
    show.dense_incision(now)
    assert now.search.vertices("boundary") == set(event.stops) - set(event.vertices)
    assert now.search.vertices("boundary-rim") == set(event.stops) & set(event.vertices)
    show.primal(now)
    show.ddg_edges(now, now.latest("dense_subproblem_entered").boundary)

    pieces, along = now.latest("pieces_made").pieces, {dart >> 1 for dart in event.path}
    really_cut = {edge for piece in event.cut_open for edge in pieces[piece]}
    assert show.parted(now, "active") == really_cut | {~edge for edge in really_cut & along}
    colours = [show.parted(now, role) for role in now.search.roles("piece-", "lines")]
    assert sorted(edge for edges in colours for edge in edges) == sorted(sum(event.subpieces, ()))
    resting = set(range(len(now.plan.lines))) - really_cut - set(sum(event.subpieces, ()))
    assert now.search.edges("elsewhere") == resting
    assert now.search.edges("graph") == (
        resting & now.present() if now.view == "beneath" else set()
    )

    show.named_holes(now, set(event.foreign_holes))
    names = dict(now.search.texts("label"))
    if len(event.subpieces) <= 5:
        assert len(names) == len(event.subpieces)
        for a, b in combinations(event.subpieces, 2):
            if now.ends_of(a) & now.ends_of(b):
                assert not any(edges.issuperset(a + b) for edges in colours)
    holed = [name for name in sorted(names) if name in now.frame.caption]
    for name, number in zip(holed, sorted(set(event.foreign_to)), strict=True):
        assert (
            now.plan.distance(names[name], [2 * max(e, ~e) for e in event.subpieces[number]]) < 45
        )
    counts = [len(set(event.piece_of)), len(event.subpieces)] if event.subpieces else []
    holes = [sub("h", n + 1) for n in range(len(set(event.foreign_holes)))]
    now.says(*counts, *filter(None, [event.explicit]), *holes, len(event.vertices))
    if event.foreign_holes:
        prepared, caption = now.latest("prepared"), now.frame.caption
        assert ("measured again" in caption) == prepared.repaired
        assert ("from a cover" in caption) == (prepared.cover and not prepared.repaired)


@at("inner_entered")
def test_inner_entered(event, now):
    show.dense_incision(now)
    show.inner_search(now)
    now.says(way(event), sub("p", event.middle), len(event.boundary))


@at("inner_cycle_found")
def test_inner_cycle_found(event, now):
    show.dense_incision(now)
    show.inner_search(now)
    show.inner_cycle(now)
    if now.view == "beneath":
        show.unfolded(now, event)
    show.candidate_in_the_graph(now, event.walk, now.role_of(event.walk))
    show.cycle_named_in_the_graph(now, event)
    length = [] if event.length == math.inf else now.sum_along(event.walk)
    show.lengths_along(now, "walk-length", event.walk if length and now.view == "beneath" else ())
    names = sub("C", event.index), sub("p", event.index)
    now.says(event.entries_read, *names, len(event.stops) - 1, len(event.walk), *length)


def fingers_of(event, now):
    fingers = (e for e in now.run.trace if e.kind == "finger_found")
    return [e for e in fingers if (e.parent, e.ddg_edge) == (event.parent, event.ddg_edge)]


@at("finger_found")
def test_finger_found(event, now):
    show.dense_incision(now, also={"base": event.base} if event.base else None)
    ends = show.one_ddg_edge(now, event)
    assert now.search.walks("finger") == now.graph.on(now.plan).walks("finger") == [event.finger]
    assert now.search.walks("base", heads=False) == ([event.base] if event.base else [])
    ((text, point),) = now.search.texts("candidate-label")
    fingers = fingers_of(event, now)
    number = fingers.index(event) + 1
    assert text == (f"finger {number}" if len(fingers) > 1 else "finger")
    assert now.plan.distance(point, event.finger) < 40
    assert now.search.walks("other-finger") == [each.finger for each in fingers[: number - 1]]
    earlier = [text for text, _ in now.search.texts("second-candidate-label")]
    assert earlier == [f"finger {n}" for n in range(1, number)]
    show.shaded_holes(now, "enclosed-hole", event.holes)
    show.named_holes(now, event.holes)
    ring = now.search.parts("finger-area", "areas")[0]
    assert {d >> 1 for d in now.plan.darts_along(ring)} == {
        d >> 1 for d in event.finger + event.base
    }
    assert all(
        now.search.covers("finger-area", point) for _, point in now.search.texts("hole-name")
    )
    assert ("harmless" in now.frame.caption) == (not event.holes)
    assert ("twice round" in now.frame.caption) == (2 in map(abs, event.windings))
    assert now.frame.caption.startswith("The path beneath the DDG edge ")
    assert f"{ends[0]} → {ends[1]}" in plain(now.frame.caption)
    which = f"finger {number} of {len(fingers)}, with" if len(fingers) > 1 else "a finger of"
    assert f"{which} {len(event.finger)} dart" in now.frame.caption
    assert now.frame.landmark == "finger"


@at("path_lifted")
def test_path_lifted(event, now):
    """tests/playback/test_lifts.py reads the cover itself."""
    show.dense_incision(now)
    ends = show.one_ddg_edge(now, event)
    assert now.search.walks("finger") == [event.path]
    ways, tails = now.search.walks("own-way", heads=False), now.plan.tails
    assert len(ways) == bool(fingers_of(event, now)) == ("(dotted)" in now.frame.caption)
    for way in ways:
        own = {max(e, ~e) for e in now.latest("dense_incised").subpieces[event.subpiece]}
        assert own.issuperset(dart >> 1 for dart in way)
        assert (tails[way[0]], tails[way[-1] ^ 1]) == (
            tails[event.path[0]],
            tails[event.path[-1] ^ 1],
        )
    show.named_holes(now, event.holes)
    for bit, seam in enumerate(event.seams):
        (line,) = now.search.parts(f"seam-{bit}", "lines")
        piece = now.latest("pieces_made").pieces[
            now.latest("dense_incised").piece_of[event.subpiece]
        ]
        assert [dart for dart in now.plan.darts_across(line) if dart >> 1 in piece] == list(seam)
        assert now.search.covers("foreign-hole", *now.search.parts(f"seam-{bit}-end", "dots"))
        now.search.assert_labels(f"seam-{bit}-label", {sub("A", bit + 1): line[0]})
    assert f"{ends[0]} → {ends[1]}" in plain(now.frame.caption)
    assert f"in copy {''.join(map(str, event.label))}." in now.frame.caption
    assert "cover" in now.frame.titles[0]
    now.graph.skip(*(role for role, _ in now.graph.unread()))


@at("cycle_lost")
def test_cycle_lost(event, now):
    show.dense_incision(now)
    show.inner_cycle(now)
    split, p_k = now.latest("inner_split"), now.latest("dense_incised").vertices[event.crossing]
    show.sides(now, split.s_boundary, split.t_boundary)
    assert now.search.walks("lost-cycle", heads="cut") == [event.cycle]
    rings = now.search.parts("witness", "lines")
    assert [now.plan.copy_at(ring[:-1].mean(axis=0))[0] for ring in rings] == list(event.missing)
    fingers = [e for e in now.past if e.kind == "finger_found" and e.parent == event.parent]
    on_fingers = now.ends_of(dart >> 1 for e in fingers if e.holes for dart in e.finger)
    show.names(now, {*event.missing, p_k, *(on_fingers if len(on_fingers) <= 8 else ())})
    show.named_holes(now, set(now.latest("dense_incised").foreign_holes))
    left = now.graph.on(now.plan)
    assert left.walks("lost-cycle", heads="cut") == [event.cycle]
    assert [text for text, _ in left.texts("best-label")] == ["C"]
    assert left.walks("beaten-cycle", heads=False) == ([best.cycle] if (best := now.best()) else [])
    assert now.search.vertices("terminal") == {p_k}
    ((text, point),) = now.search.texts("best-label")
    assert text == "C" and now.plan.distance(point, event.cycle) < 25
    labels = dict(now.search.texts("candidate-label"))
    assert np.linalg.norm(labels[sub("p", event.crossing)] - now.plan.points[p_k]) < 40
    assert (
        now.plan.distance(labels[sub("C", event.index)], now.latest("inner_cycle_found").walk) < 30
    )
    missing = [now.run.names[vertex] for vertex in event.missing]
    holes = [text for text, _ in now.search.texts("hole-name")]
    where = sub("p", event.crossing), sub("C", event.index)
    now.says(event.length, *now.best_length(), *where, *missing, *holes)
    has_them = "s*" if set(event.missing) <= set(split.s_boundary) else "t*"
    assert f"to the side of {has_them} alone" in now.frame.caption
    assert now.frame.landmark == "loss"


@at("inner_split")
def test_inner_split(event, now):
    show.dense_incision(now)
    show.inner_cycle(now)
    show.sides(now, event.s_boundary, event.t_boundary)
    now.says(len(event.s_boundary), len(event.t_boundary))


@at("dense_split")
def test_dense_split(event, now):
    show.dense_subproblem(now)
    show.separator(now)
    show.sides(now, event.a_boundary, event.b_boundary)
    now.says(len(event.a_boundary), len(event.b_boundary))


@at("bootstrapped")
def test_bootstrapped(event, now):
    show.backdrop(now)
    assert now.search.edges("active") == set(event.edges)
    if event.what != "piece":
        subproblem = now.latest("dense_subproblem_entered")
        assert now.search.vertices("boundary") == set(subproblem.boundary)
    now.says(event.parts if event.what == "piece" else len(event.edges))


@at("bootstrap_entered")
def test_bootstrap_entered(event, now):
    show.subgraph(now, "active", *now.part())
    now.says(event.level - 1, len(event.edges))


# Surfaces


@at("loops_found")
def test_loops_found(event, now):
    show.subproblem(now)
    show.loops(now)
    assert now.search.vertices("root") == {event.root}
    now.says(len(event.loops) // 2, len(event.loops), now.run.names[event.root])


@at("planarizing_set_found")
def test_planarizing_set_found(event, now):
    show.subproblem(now)
    assert now.search.edges("side-a") == set(event.edges)
    now.says(event.genus, len(event.edges))


@at("surface_cycle_found")
def test_surface_cycle_found(event, now):
    show.subproblem(now)
    assert now.search.vertices("path-vertex") == set(event.vertices)
    assert now.search.walks("path") == ([event.path] if event.path else [])
    assert now.search.walks(now.role_of(event.walk)) == ([event.walk] if event.walk else [])
    if event.what == "fork":
        show.loops(now)
    elif event.what == "edge":
        assert now.search.edges("side-a") == set(now.latest("planarizing_set_found").edges)
    ends = event.vertices[:1] if event.what == "fork" else (event.vertices[0], event.vertices[-1])
    length = now.sum_along(event.walk) if event.walk and event.length < math.inf else []
    now.says(*(now.run.names[vertex] for vertex in ends), *length)


@at("remainder_solved")
def test_remainder_solved(event, now):
    show.subgraph(now, "active", event.edges, now.plan.names)
    if now.run.method == "loops":
        show.loops(now)
    now.says(event.vertices)
