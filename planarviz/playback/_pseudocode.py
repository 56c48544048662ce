"""The pseudocode that the player shows. Each line has the name that events refer to, or none."""

from __future__ import annotations

from .. import trace as ev

Listing = tuple[tuple[str, str], ...]

_KEEP = "keep the cycle if it is the best so far"


def _divide(*conquer: tuple[str, str]) -> Listing:
    return (
        ("divide", "Divide(H), for a part H of the searched graph"),
        ("merge", "  drop dead ends; merge vertices of degree 2"),
        ("base-case", "  if H is small: Search(H), and return"),
        ("keep", f"    {_KEEP}"),
        ("tree", "  grow a shortest-path tree"),
        ("separator", "  S ← tree paths P and P′, and an edge that closes them"),
        *conquer,
        ("split", "  split H along S into A and B; Divide(A); Divide(B)"),
    )


LISTINGS: dict[str, Listing] = {
    "cut": (
        ("start", "MinimumCut(G)"),
        ("connectivity", "  if no arc leaves some side: return that side"),
        ("dual", "  H ← the dual of G; a missing arc has length 0"),
        ("", "  Search(H) or Divide(H), as the method says"),
        ("keep", f"  {_KEEP}"),
        ("return", "  return the arcs that the best cycle crosses"),
    ),
    "cycle": (
        ("start", "ShortestCycle(G)"),
        ("short-cycles", "  compare the self-loops and the pairs of opposite arcs"),
        ("", "  Search(H) or Divide(H) for each strong component H"),
        ("keep", f"  {_KEEP}"),
        ("return", "  return the best cycle"),
    ),
    "search": (
        ("search", "Search(H): for each vertex v in turn"),
        ("search-source", "  grow paths from v, no further than the best so far"),
        ("keep", f"  if one returns to v: {_KEEP}"),
        ("", "  leave v out of the later searches"),
    ),
    "st-cut": (
        ("start", "MinimumCut(G, s, t)"),
        ("connectivity", "  if no edges lead from s to t: return the component of s"),
        ("dual", "  H ← the dual of G; a missing arc has length 0"),
        ("", "  Flow(H, s, t)"),
        ("keep", "  keep its cycle"),
        ("return", "  return the arcs that the cycle crosses"),
    ),
    "divide reif": _divide(("incise", "  cut H open along P; Reif(H, P) in both directions")),
    "divide cfn": _divide(
        ("incise", "  Flow(H, s*, t*) and Flow(H, t*, s*), for the faces at P's ends")
    ),
    "divide italiano": _divide(
        ("pieces", "  divide H into pieces of at most r vertices"),
        ("incise", "  cut H open along P; Cross(H, P)"),
    ),
    "dense divide": (
        ("divide", "Divide(B), for some boundary vertices B"),
        ("bootstrap", "  if B is small: Bootstrap(the graph beneath it), and return"),
        ("keep", f"    {_KEEP}"),
        ("separator", "  S ← paths P and P′ of the tree, and an edge that closes them"),
        ("incise", "  cut the dense graph along P; Inner(B, P) in both directions"),
        ("split", "  share out B between the sides of S; Divide both"),
    ),
    "inner": (
        ("inner", "Inner(B, P): let pᵢ be the middle active vertex of P"),
        ("inner-path", "  Cᵢ ← FR-Dijkstra between the two copies of pᵢ"),
        ("incise", "  if there is none: return"),
        ("keep", f"  {_KEEP}"),
        ("inner-split", "  share out B between the sides of Cᵢ; merge degree 2"),
        ("", "  Inner(the side of s*, P before pᵢ); Inner(that of t*, P after pᵢ)"),
    ),
    "cross": (
        ("incise", "Cross(H, P), with H cut open along P"),
        ("dense", "  for each piece: its dense distance graph, by MSSP"),
        ("", "  for each direction: Coarse(the boundary vertices of P)"),
        ("refine", "    Reif(the zone, its part of P) between each two of its cycles"),
        ("keep", f"  {_KEEP}"),
    ),
    "coarse": (
        ("coarse", "Coarse(B): let pᵢ be the middle vertex of B"),
        ("coarse-path", "  Cᵢ ← FR-Dijkstra between the two copies of pᵢ"),
        ("keep", f"  {_KEEP}"),
        ("coarse-split", "  share out the boundary vertices between the sides of Cᵢ"),
        ("", "  Coarse(B before pᵢ); Coarse(B after pᵢ)"),
    ),
    "flow": (
        ("flow", "Flow(H, source, sink): grow a shortest-path tree of H"),
        ("augment", "  fill the one path from source to sink that avoids the tree"),
        ("", "  swap its bottleneck into the tree, and repeat"),
        ("flow-cut", "  until the bottleneck closes a cycle: a minimum cut"),
        ("keep", f"  {_KEEP}"),
    ),
    "reif": (
        ("reif", "Reif(H, P): let pᵢ be the middle vertex of P"),
        ("reif-path", "  Cᵢ ← the shortest path between the two copies of pᵢ"),
        ("keep", f"  {_KEEP}"),
        ("reif-split", "  split H along Cᵢ"),
        ("", "  Reif(the side of s*, P before pᵢ)"),
        ("", "  Reif(the side of t*, P after pᵢ)"),
    ),
}


def _with_pieces(listing: Listing) -> Listing:
    """The paper's own algorithm prepares its pieces at the very top."""
    (call,) = (i for i, (name, _) in enumerate(listing) if not name)
    steps = (
        ("pieces", "  divide the searched graph into pieces"),
        ("prepare", "  build their dense distance graph, and a shortest-path tree"),
        ("", "  Divide(all the boundary vertices)"),
        ("bootstrap", "  Bootstrap(each piece)"),
    )
    return (*listing[:call], *steps, *listing[call + 1 :])


LISTINGS |= {f"dense {problem}": _with_pieces(LISTINGS[problem]) for problem in ("cut", "cycle")}


def _with_line(listing: str, after: str, *lines: tuple[str, str]) -> Listing:
    place = [name for name, _ in LISTINGS[listing]].index(after) + 1
    return (*LISTINGS[listing][:place], *lines, *LISTINGS[listing][place:])


_BOUND = "skip each pᵢ that a search from a whole bank rules out"
LISTINGS |= {
    "search auto": (
        *LISTINGS["search"],
        ("prune", "  if that is slow: drop what no better cycle can use"),
        ("", "    if little went: leave the rest to Divide"),
    ),
    "divide auto": (
        *_with_line("divide reif", "incise", ("bound", f"    {_BOUND}"))[:-1],
        ("split", "  split H along S; Search, and then Divide, each side"),
    ),
    "loops": (
        *LISTINGS["cycle"][:2],
        ("loops", "  find a greedy system of 2g loops"),
        ("surface-cycle", "  seek the best cycle across each path, and through each fork"),
        ("remainder", "  cut along the loops, and solve the plane graph"),
        *LISTINGS["cycle"][-2:],
    ),
    "planarizing": (
        *LISTINGS["cycle"][:2],
        ("planarize", "  R ← few edges without which G is plane"),
        ("surface-cycle", "  for each arc uv of R: FR-Dijkstra from v to u"),
        ("remainder", "  solve the plane graph G − R"),
        *LISTINGS["cycle"][-2:],
    ),
    "reif auto": _with_line("reif", "reif-split", ("bound", f"  on each side, {_BOUND}")),
}


def listing_opened_by(event: ev.Event, method: str) -> str | None:
    """The listing that runs within the call that `event` opens. None if it opens no call."""
    if isinstance(event, ev.Started):
        if method in ("loops", "planarizing"):
            return method
        return f"dense {event.problem}" if method == "mnnw" else event.problem
    divide, own = f"divide {method}", " auto" * (method == "auto")
    return {
        ev.SearchStarted: "search" + own,
        ev.SubproblemEntered: divide,
        ev.Incised: "cross" if method == "italiano" else divide,
        ev.ReifEntered: "reif" + own,
        ev.CoarseEntered: "coarse",
        ev.FlowStarted: "flow",
        ev.DenseSubproblemEntered: "dense divide",
        ev.DenseIncised: "dense divide",
        ev.InnerEntered: "inner",
    }.get(type(event))


def line_number(listing: str, event: ev.Event) -> int:
    return [name for name, _ in LISTINGS[listing]].index(event.line)
