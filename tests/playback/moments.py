"""One frame of a run, and the layers that several kinds of event have in common.

Each function here asserts that a layer shows what an earlier event named.
"""

import math
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import shapely
from drawn import LEFT, RIGHT, Reader, ink_of_marks, says, sub
from drawn.plan import ASIDE

PARTS = "subproblem_entered", "pruned", "merged", "bootstrap_entered"


class Moment:
    """`search` reads the right panel, and `graph` what the left one adds to the input."""

    def __init__(self, run, step, view):
        self.run, self.view, self.plan = run, view, run.searched
        self.event, self.frame = run.trace[step], run.board.frames[step]
        self.past = run.trace.events[:step]
        left, right = self.frame.marks
        plain = set(run.board.frames[0].marks[0])
        self.has_flows = self.frame.titles[0].startswith("Flow/capacity")
        kept = {mark for mark in plain if not (self.has_flows and mark.role == "weight")}
        assert kept <= set(left) or self.event.kind == "path_lifted"
        added = [mark for mark in left if mark not in plain]
        self.graph = Reader(ink_of_marks(added, run.pt, view), run.graph)
        self.search = Reader(ink_of_marks(right, run.pt, view), run.searched)

        calls, call = set(), self.event
        while call.parent is not None:
            calls.add(call.parent)
            call = run.trace[call.parent]
        # The calls that are still open, and their own steps. One that has returned leaves no mark.
        opened = {event.parent for event in run.trace} - calls
        self._scope = [e for e in self.past if e.parent in calls | {None} and e.step not in opened]
        # A level of the bootstrap is a run of its own.
        self._all_levels = self._scope
        if level := self.latest("bootstrap_entered"):
            self._scope = [e for e in self._scope if e.step >= level.step]

    def divisions(self):
        """Those on show. The bootstrap's lie on top of the first. "italiano" has one at a time."""
        made = [e for e in (*self._all_levels, self.event) if e.kind == "pieces_made"]
        if self.run.method == "mnnw":
            return made
        first = [e for e in self.past if e.kind == "pieces_made"][:1]
        return first if self.event.kind == "finished" else made[-1:]

    def present(self):
        """The edges of the subproblem, even if the algorithm knows only its boundary vertices."""
        event = self.latest(*PARTS, "dense_subproblem_entered", "bootstrapped")
        return set(event.edges if event else range(len(self.plan.lines)))

    def latest(self, *kinds, now=True):
        """The last such event of this call or its callers. With `now`, it may be this one."""
        events = [*self._scope, self.event] if now else self._scope
        return next((event for event in reversed(events) if event.kind in kinds), None)

    def best(self, now=False):
        """The last improvement, in any call."""
        events = [*self.past, self.event] if now else self.past
        return next((event for event in reversed(events) if event.kind == "improved"), None)

    def best_length(self):
        return [best.length] if (best := self.best()) else []

    def says(self, *facts):
        assert says(self.frame.caption, *facts), f"{self.frame.caption!r} should say {facts}"

    def length(self, dart):
        return self.run.weights.get(max(dart, ~dart), 0 if self.run.in_dual else math.inf)

    def sum_along(self, walk):
        """The facts of a walk's length. The terms are left out only if they are very many."""
        terms = list(map(self.length, walk))
        return [*terms, sum(terms)] if len(terms) > 1 and _fit(terms) else [sum(terms)]

    def depth(self):
        """As a caption gives it: only from the second split on."""
        depth = sum(bool(getattr(event, "side", "")) for event in [*self._scope, self.event])
        return [depth] if depth > 1 else []

    def ends_of(self, edges):
        return {self.plan.tails[2 * max(edge, ~edge) + end] for edge in edges for end in (0, 1)}

    def part(self, now=True):
        """The edges of the subproblem, and their ends, less those that have been merged away."""
        if (event := self.latest(*PARTS, now=now)) is None:
            return set(range(len(self.plan.lines))), set(self.plan.names)
        merged = self.latest("merged", "bootstrap_entered", now=now)
        ends = self.ends_of(event.edges)
        if merged:
            ends &= set(merged.kept if merged.kind == "merged" else merged.vertices)
        return set(event.edges), ends

    def one_way(self, edges):
        arcs = {} if self.run.in_dual else self.run.weights
        return {dart for dart in arcs if dart ^ 1 not in arcs and dart >> 1 in edges}

    def role_of(self, walk):
        """A walk that goes against a one-way arc is no candidate."""
        possible = self.run.in_dual or all(max(d, ~d) in self.run.weights for d in walk)
        return "candidate" if possible else "impossible"

    def boundary(self):
        """Of the whole division."""
        return {vertex for piece in self.latest("prepared").boundaries for vertex in piece}


def _fit(terms):
    return len(" + ".join(map(str, terms))) <= 40


# The left panel


def source_side(run, cycle):
    """What stays joined to the tails of the arcs that a dual cycle crosses, once they are gone."""
    crossed, tails = {dart >> 1 for dart in cycle}, run.input.tails
    rest = nx.empty_graph(len(run.input.labels))
    rest.add_edges_from(
        tails[2 * e : 2 * e + 2] for e in range(len(tails) // 2) if e not in crossed
    )
    return nx.node_connected_component(rest, tails[cycle[0]])


def best_so_far(now):
    run, graph, best = now.run, now.graph, now.best(now=True)
    closed = now.latest("closed_side_found")
    if closed or (best and run.is_cut):
        side = set(closed.side) if closed else source_side(run, best.cycle)
        tails = run.input.tails
        leaving = [d for d in sorted(run.weights) if tails[d] in side and tails[d ^ 1] not in side]
        assert graph.vertices("source") | graph.vertices("source-disc") == side
        assert sorted(graph.darts("cut")) == leaving
        assert sum(run.weights[dart] for dart in leaving) == (best.length if best else 0)
    if best and run.is_cut:
        dual = graph.on(run.searched)
        assert dual.walks("curve", heads=False) == [best.cycle]
        assert dual.vertices("curve-vertex") == set(run.searched.tour(best.cycle))
    elif best:
        assert tuple(graph.darts("best", heads="cut")) == best.cycle
    assert now.frame.best.endswith(f": {best.length if best else 0 if closed else 'none'}")


def candidate_in_the_graph(now, walk, role="candidate"):
    closed = tuple(max(dart, ~dart) for dart in walk)
    assert now.graph.on(now.run.searched).walks(role, heads=False) == [closed]


def cycle_named_in_the_graph(now, found, role="candidate-label"):
    ((text, point),) = now.graph.texts(role)
    assert text == sub("C", found.index)
    assert now.plan.distance(point, [max(dart, ~dart) for dart in found.walk]) < 30


# The search panel


def primal(now):
    if now.run.in_dual:
        assert now.search.on(now.run.graph).edges("primal") == set(range(len(now.plan.lines)))


def backdrop(now):
    primal(now)
    assert now.search.on(now.plan).edges("elsewhere") == set(range(len(now.plan.lines)))


def names(now, vertices):
    now.search.assert_labels("minor-name", {now.run.names[v]: now.plan.points[v] for v in vertices})


def lengths_along(now, role, walk):
    """Each of its darts has its length beside it, unless it is too short or they are too many."""
    darts, labels = [max(d, ~d) for d in dict.fromkeys(walk)], now.search.texts(role)
    roomy = [d for d in darts if now.plan.shapes[d >> 1].length > 24]
    if not _fit(map(now.length, walk)):
        darts = roomy = []
    assert len(roomy) <= len(labels) <= len(darts)

    def is_of(label, dart):
        return label[0] == f"{now.length(dart)}".replace("inf", "∞") and (
            now.plan.distance(label[1], [dart]) < 30
        )

    assert all(any(is_of(label, dart) for label in labels) for dart in roomy)
    assert all(any(is_of(label, dart) for dart in darts) for label in labels)


def subgraph(now, role, edges, vertices):
    backdrop(now)
    assert now.search.edges(role) == set(edges)
    assert now.search.pointed_darts(role) == now.one_way(edges)
    assert now.search.vertices("vertex") == set(vertices)
    now.search.skip("dart-arrow", "dart-length")  # test_lengths.py reads these
    if now.search.texts("settled-label"):
        distances(now, vertices)
    else:
        on_best = now.plan.tour(best.cycle) if (best := now.best(now=True)) else []
        named = [v for v in on_best if now.run.names[v] in dict(now.search.texts("minor-name"))]
        is_toured = now.event.kind in ("improved", "finished")
        names(now, {*vertices, *(named if is_toured else ())})


def distances(now, vertices):
    """Each vertex has one label, which starts with its name. test_turns.py reads the numbers."""
    roles = "settled-label", "queued-label", "spent-name", "minor-name"
    labels = [(text.partition(":")[0], at) for role in roles for text, at in now.search.texts(role)]
    assert sorted(name for name, _ in labels) == sorted(now.run.names[v] for v in vertices)
    for name, point in labels:
        assert np.linalg.norm(point - now.plan.points[now.run.names.index(name)]) < 48
    now.search.skip("settled", "queued", "spent", "queue", "queue-area")


def subproblem(now, *, as_it_was=False):
    """It is bold until its tree is grown."""
    event = now.latest(*PARTS, "tree_grown", now=not as_it_was)
    role = "active" if event and event.kind in PARTS else "graph"
    subgraph(now, role, *now.part(now=not as_it_was))


def tree(now, root, darts):
    assert now.search.darts("tree") == list(darts)
    assert now.search.vertices("terminal") == {root}


def pieces(now, event):
    """Each piece has one colour. Pieces may share a colour only if they do not touch."""
    colours = [now.search.edges(role) for role in now.search.roles("piece-", "lines")]
    assert sorted(e for edges in colours for e in edges) == sorted(sum(event.pieces, ()))
    for edges in colours:
        mine = [piece for piece in event.pieces if edges.issuperset(piece)]
        assert set().union(*mine) == edges
        assert all(not now.ends_of(a) & now.ends_of(b) for a, b in combinations(mine, 2))
    assert now.search.vertices("boundary") == set(event.boundary)


def tree_path(now, role, darts):
    """In the dense view it stops only at boundary vertices, up to the last of them."""
    if now.view == "beneath" or not now.latest("prepared") or not darts:
        assert now.search.walks(role) == ([darts] if darts else [])
        return
    tour = now.plan.tour(darts)
    stops = [i for i, vertex in enumerate(tour) if i == 0 or vertex in now.boundary()]
    wanted = [now.plan.points[[tour[i] for i in stops]], *map(now.plan.line, darts[stops[-1] :])]
    (line,) = now.search.arrowed(role)
    assert np.allclose(line, np.vstack(wanted))


def separator_ends(now, event):
    ends = event.chord or (event.closing[0], event.closing[-1] ^ 1)
    return [now.plan.tails[dart] for dart in ends]


def closing(now, event):
    if not event.chord:
        assert now.search.walks("closing", heads=False) == [event.closing]
        return
    (line,) = now.search.parts("closing", "lines")
    assert [now.plan.copy_at(end)[0] for end in line[[0, -1]]] == separator_ends(now, event)
    for corner, point in zip(event.chord, line[[1, -2]], strict=True):
        assert now.plan.in_corner(point, corner, now.part()[0])


def separator(now):
    event, search = now.latest("separator_found", "dense_separator_found"), now.search
    tree_path(now, "path", event.path)
    tree_path(now, "other-path", event.other_path)
    closing(now, event)
    letters = {}
    for letter, vertex in zip("ouv", [event.start, *separator_ends(now, event)], strict=True):
        letters.setdefault(vertex, []).append(letter)
    assert search.vertices("root") == set(letters)
    search.assert_labels("label", {"=".join(letters[v]): now.plan.points[v] for v in letters})
    arms = {name: darts for name, darts in (("P", event.path), ("P′", event.other_path)) if darts}
    labels = dict(search.texts("path-label"))
    if not event.path:
        assert np.linalg.norm(labels.pop("P") - now.plan.points[event.start]) < 40
    assert labels.keys() == arms.keys()
    for name, darts in arms.items():
        assert now.plan.distance(labels[name], darts) < 25


def erased(now):
    """Edges that move leave no faint copy behind, but the rest of the graph stays."""
    edges, search = now.part()[0], now.search.on(now.plan)
    primal(now)
    assert (
        search.edges("elsewhere") - search.edges("erased")
        == set(range(len(now.plan.lines))) - edges
    )


def opened(now, named=()):
    """From here on, `now.search` tells the banks apart. Each p_i that is `named` has a label."""
    event, (edges, vertices) = now.latest("incised"), now.part()
    erased(now)
    search = now.search = now.search.on(plan := now.plan.opened(event.path))
    assert search.edges("graph") == edges
    assert search.pointed_darts("graph") == now.one_way(edges)
    assert search.edges("bank") == {e for dart in event.path for e in (dart >> 1, ~(dart >> 1))}
    bystanders = vertices - {*event.vertices, *now.ends_of(dart >> 1 for dart in event.path)}
    assert search.vertices("vertex") == bystanders
    assert search.vertices("path-vertex") == {c for v in event.vertices for c in (v, ~v)}

    lines = search.parts("graph", "lines")
    starts = {plan.darts_along(line)[0] ^ end: line[-end] for line in lines for end in (0, 1)}
    for bank, darts in ((LEFT, event.left), (RIGHT, event.right)):
        assert {plan.copy_at(starts[dart])[1] for dart in darts} <= {bank}
    assert all(search.covers("gap", plan.points[vertex]) for vertex in event.vertices)
    assert not any(search.covers("gap", plan.points[vertex]) for vertex in bystanders)
    labels = faces_at_the_ends(now, event) | {"P": dict(search.texts("path-label"))["P"]}
    assert not event.path or plan.distance(labels["P"], event.path) < 35
    labels |= {sub("p", i): plan.points[event.vertices[i]] for i in named}
    if now.event is event:
        labels |= copy_names(now, "path-label", {0, len(event.vertices) - 1})
    search.assert_labels("path-label", labels)


def faces_at_the_ends(now, event):
    first, last = now.plan.points[[now.plan.tails[corner] for corner in event.corners]]
    return {"s*": first, "t*": last}


def copy_names(now, role, indices):
    """Where p_i⁰ and p_i¹ belong. If they are on show, each is on the side of its own bank."""
    dots = now.search.parts("path-vertex", "dots")
    where = dict(zip(now.search.copies("path-vertex"), dots, strict=True))
    labels, wanted = dict(now.search.texts(role)), {}
    for i in indices:
        left, right = (where[now.latest("incised").vertices[i], bank] for bank in (LEFT, RIGHT))
        zero, one = sub("p", i) + "⁰", sub("p", i) + "¹"
        wanted |= {zero: left, one: right}
        assert (labels[zero] - labels[one]) @ (left - right) > 0, f"{zero} and {one} are swapped"
    return wanted


def terminals(now, also=()):
    """The two copies of the vertex that this call tries."""
    i = now.latest("reif_entered", "coarse_entered").middle
    vertex = now.latest("incised").vertices[i]
    assert now.search.vertices("terminal") == {vertex, ~vertex, *also}
    labels = copy_names(now, "candidate-label", [i])
    if not now.event.kind.endswith("_entered"):
        labels[sub("P", i)] = dict(now.search.texts("candidate-label"))[sub("P", i)]
    now.search.assert_labels("candidate-label", labels)


def way_round(now):
    """C_i in the opened graph leads from one copy of p_i to the other."""
    event = now.latest("cycle_found", "dense_cycle_found")
    assert now.search.walks(now.role_of(event.walk)) == [event.walk]
    name = dict(now.search.texts("candidate-label"))[sub("P", event.index)]
    assert now.plan.distance(name, [max(dart, ~dart) for dart in event.walk]) < 40
    if now.event is event:
        lengths_along(now, "walk-length", event.walk if event.length < math.inf else ())
        candidate_in_the_graph(now, event.walk, now.role_of(event.walk))
        cycle_named_in_the_graph(now, event)


def flow_ends(now):
    """In a cut they are vertices of the input, and the flow runs along its arcs."""
    corners, search = now.latest("flow_started").corners, now.search
    source, sink = search.parts("terminal", "dots")
    if now.run.in_dual:
        ends = [now.run.graph.copy_at(point)[0] for point in (sink, source)]
        assert ends == [now.run.input.tails[corner ^ 1] for corner in corners]
    else:
        for point, corner in zip((source, sink), corners, strict=True):
            assert now.plan.nearest(point) == now.plan.tails[corner]
            assert now.plan.in_corner(point, corner, now.part()[0])
    search.assert_labels("candidate-label", {"source": source, "sink": sink})
    return source, sink


def ddg_edges(now, boundary):
    """Only the dense view has them: one for each two boundary vertices of a piece."""
    wanted = [
        pair
        for piece in now.latest("prepared").boundaries
        for pair in combinations(sorted(set(piece) & set(boundary)), 2)
    ]
    found = [tuple(sorted(pair)) for pair in now.search.stops("dense-edge", heads=False)]
    assert sorted(found) == (sorted(wanted) if now.view == "dense" else [])


def dense_subproblem(now, *, with_boundary=True):
    event = now.latest("dense_subproblem_entered")
    backdrop(now)
    ddg_edges(now, event.boundary)
    assert now.search.edges("graph") == set(event.edges if now.view == "beneath" else ())
    if with_boundary:
        assert now.search.vertices("boundary") == set(event.boundary)


def dense_incision(now, also=None):
    """`also` are more labels in the colour of P."""
    event = now.latest("dense_incised")
    if now.event is not event:
        dense_subproblem(now, with_boundary=False)
    shaded_holes(now, "foreign-hole", dict.fromkeys(event.foreign_holes))
    tree_path(now, "path", event.path)
    assert now.search.vertices("path-vertex") == set(event.vertices)
    labels, along = dict(now.search.texts("path-label")), {"P": event.path, **(also or {})}
    for text, darts in along.items():
        assert now.plan.distance(labels[text], darts) < 30
    places = {text: labels[text] for text in along}
    now.search.assert_labels("path-label", faces_at_the_ends(now, event) | places)


def shaded_holes(now, role, rims):
    rings = now.search.parts(role, "areas")
    assert [now.plan.darts_along(ring) for ring in rings] == list(rims)


def named_holes(now, rims):
    """They are numbered through the whole incision."""
    numbered = list(dict.fromkeys(now.latest("dense_incised").foreign_holes))
    labels = dict(now.search.texts("hole-name"))
    assert labels.keys() == {sub("h", numbered.index(rim) + 1) for rim in rims}
    for rim in rims:
        hole = shapely.Polygon(np.vstack(list(map(now.plan.line, rim))))
        assert hole.distance(shapely.Point(labels[sub("h", numbered.index(rim) + 1)])) < 12


def unfolded(now, event):
    """The walk sets out from straight lines between its stops, and those that it leaves stay."""
    role, plan = now.role_of(event.walk), now.plan
    (walk,) = (
        m for m in now.frame.marks[1] if (m.role, m.shape) == (role, "lines") and m.view != "dense"
    )
    stops = plan.points[[max(stop, ~stop) for stop in event.stops]]
    start = (walk.before or walk.parts)[0] / now.run.pt
    assert start.shape == walk.parts[0].shape
    assert shapely.hausdorff_distance(*map(shapely.LineString, (start, stops))) < ASIDE
    left = now.search.parts("ddg-edge", "lines")
    assert bool(left) == (walk.before is not None)
    for ends in left:
        assert any(np.abs(ends - pair).max() < ASIDE for pair in map(np.array, pairwise(stops)))


def parted(now, role):
    """Edges that have drawn away from P, where ``~e`` is the copy of e on the right bank."""
    plan, found = now.plan, set()
    forward = {dart >> 1: dart for dart in now.latest("dense_incised").path}
    for line in map(shapely.LineString, now.search.parts(role, "lines")):
        gaps = shapely.hausdorff_distance(plan.shapes, line)
        edge = int(gaps.argmin())
        assert gaps[edge] < ASIDE
        middle = np.array(line.interpolate(0.5, normalized=True).coords[0])
        found.add(
            ~edge if edge in forward and plan.is_on_the_right(middle, forward[edge]) else edge
        )
    return found


def one_ddg_edge(now, event):
    """Its subpiece, on the right bank of P, and the rest of C_i. Returns the names of its ends."""
    found, incised = now.latest("inner_cycle_found"), now.latest("dense_incised")
    ends = found.stops[event.ddg_edge : event.ddg_edge + 2]
    assert parted(now, "active") == set(incised.subpieces[event.subpiece])
    assert now.search.walks("rest-of-cycle", heads=False) == [found.walk]
    assert now.search.stops("ddg-edge", heads=False) == [list(ends)]
    assert now.search.vertices("terminal") == set(ends)
    names(now, ends)
    ((name, point),) = now.search.texts("label")
    assert (
        now.plan.distance(point, [2 * max(e, ~e) for e in incised.subpieces[event.subpiece]]) < 45
    )
    assert name in now.frame.caption
    return [now.run.names[end] for end in ends]


def inner_search(now):
    event = now.latest("inner_entered")
    vertex = now.latest("dense_incised").vertices[event.middle]
    assert now.search.vertices("boundary") == set(event.boundary)
    assert now.search.vertices("terminal") == {vertex}
    labels = {sub("p", event.middle): now.plan.points[vertex]}
    if now.event is not event:
        name = sub("C", event.middle)
        labels[name] = dict(now.search.texts("candidate-label"))[name]
    now.search.assert_labels("candidate-label", labels)


def inner_cycle(now):
    event = now.latest("inner_cycle_found")
    role = now.role_of(event.walk)
    if now.view == "dense":
        assert now.search.stops(role) == [list(event.stops)]
    else:
        assert now.search.walks(role) == [event.walk]
    name = dict(now.search.texts("candidate-label"))[sub("C", event.index)]
    (line,) = now.search.parts(role, "lines")
    is_by_its_darts = now.view == "beneath" or now.event.kind == "cycle_lost"
    course = np.vstack(list(map(now.plan.line, event.walk))) if is_by_its_darts else line
    assert shapely.LineString(course).distance(shapely.Point(name)) < 30


def sides(now, amber, purple):
    assert now.search.vertices("s-boundary") == set(amber)
    assert now.search.vertices("t-boundary") == set(purple)


def loops(now):
    for number, walk in enumerate(now.latest("loops_found").loops):
        assert now.search.walks(f"loop-{number}", heads=False) == [walk]


def best_cycle(now):
    best = now.best(now=True)
    assert now.search.walks("best", heads="cut") == ([best.cycle] if best else [])
    lengths_along(now, "best-length", best.cycle if best else ())
