"""The pseudocode that the player shows. Each line has the name that events refer to, or none."""

from __future__ import annotations

from ..trace import _events as ev

Listing = tuple[tuple[str, str], ...]

_KEEP = "keep the cycle if it is the best so far"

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
        ("short-cycles", "  compare the loops and the pairs of opposite arcs"),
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
    "divide": (
        ("divide", "Divide(H)"),
        ("merge", "  drop dead ends; merge vertices of degree 2"),
        ("base-case", "  if H is small: Search(H), and return"),
        ("keep", f"    {_KEEP}"),
        ("tree", "  grow a shortest-path tree"),
        ("separator", "  S ← tree paths P and P′, and an edge that closes them"),
        ("incise", "  cut H open along P; Reif(H, P) in both directions"),
        ("split", "  split H along S into the sides A and B"),
        ("", "  Divide(A); Divide(B)"),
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

_OF_CALL: dict[type[ev.Event], str] = {
    ev.SearchStarted: "search",
    ev.SubproblemEntered: "divide",
    ev.Incised: "divide",
    ev.ReifEntered: "reif",
}


def listing_opened_by(event: ev.Event) -> str | None:
    """The listing that runs within the call that `event` opens. None if it opens no call."""
    return event.problem if isinstance(event, ev.Started) else _OF_CALL.get(type(event))


def line_number(listing: str, event: ev.Event) -> int:
    return [name for name, _ in LISTINGS[listing]].index(event.line)
