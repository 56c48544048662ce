"""How a tie between shortest paths is broken, as steps on a grid."""

from __future__ import annotations

from itertools import combinations, pairwise

import networkx as nx

from .. import gallery, parts
from .._words import count
from ..draw import Layout, Mark, Steps

Path = list[str]


class _Grid:
    """Two blocks by two. The paths lead from the lower left corner to the upper right."""

    def __init__(self) -> None:
        self.graph = nx.relabel_nodes(nx.Graph(gallery.grid(3)), dict(enumerate("abcdeghjk")))
        self.plane = parts.embed(self.graph, weight=None)
        self.layout = Layout(self.graph, weight=None)
        self.start, *_, self.end = self.graph
        self.winner = list(map(str, parts.shortest_path(self.plane, self.start, self.end).vertices))

    def z(self, path: Path) -> int:
        """The last part of its exact length, counted from that of the winner."""
        mine, least = (parts.walk(self.plane, each).exact_length[2] for each in (path, self.winner))
        return mine - least

    def blocks_on_the_right(self, path: Path) -> list[str]:
        """Those that lie beneath one of its steps to the east."""
        place = self.layout.position
        eastwards = [place(u) for u, v in pairwise(path) if place(v)[0] > place(u)[0]]
        blocks = {
            f: min(map(place, tour)) for f, tour in self.plane.faces.items() if len(tour) == 4
        }
        return [f for f, (x, y) in blocks.items() if any(x == u and y < v for u, v in eastwards)]

    def marks(self, path: Path, role: str = "path") -> list[Mark]:
        return self.layout.arcs(pairwise(path), role)

    def shaded(self, path: Path) -> list[Mark]:
        return self.marks(path) + self.layout.faces(self.blocks_on_the_right(path), "side-a")


def tie_steps() -> Steps:
    grid = _Grid()
    paths = sorted(nx.all_shortest_paths(grid.graph, grid.start, grid.end), key=grid.z)[::-1]
    legend = {"path": "a path", "candidate": "another path", "side-a": "faces on its right"}
    steps, panel = Steps(legend=legend), grid.layout.panel

    def show(caption: str, path: Path) -> None:
        title = f"{count(grid.z(path), 'face')} on its right"
        steps.add(caption, panel(grid.shaded(path), title=title))

    first, second = paths[:2]
    show(
        f"Every edge has length 1, so {len(paths)} paths from {grid.start} to {grid.end} tie at "
        f"length {len(first) - 1}. To choose, we count the faces on the right of each, apart from "
        f"the outside. This path has {grid.z(first)}, and fewer is better.",
        first,
    )
    show(
        "Move the path to its right, across one face. It is just as long as before, but it has "
        f"only {grid.z(second)} faces on its right, so we prefer it.",
        second,
    )
    one, other = next((p, q) for p, q in combinations(paths, 2) if grid.z(p) == grid.z(q))
    show(f"Move it across another face, and {grid.z(one)} are left.", one)

    (meeting,) = set(one[1:-1]) & set(other[1:-1])
    steps.add(
        f"The blue path also has {grid.z(other)} faces on its right. Have we a tie again? Notice "
        f"that the two paths cross, at {meeting}. Neither lies wholly to the right of the other.",
        panel(grid.marks(one), grid.marks(other, "candidate"), title="Two paths that still tie"),
    )
    at = one.index(meeting)
    spliced = min(one[:at] + other[at:], other[:at] + one[at:], key=grid.z)
    show(
        f"Up to {meeting}, follow whichever path is further right, and do the same from there "
        f"on. That leaves {count(grid.z(spliced), 'face')}, and beats them both. So two paths that "
        "still tie are never the best.",
        spliced,
    )
    show(
        "This path cannot move any further to its right. We call it the shortest path from "
        f"{grid.start} to {grid.end}, and no other path ties with it.",
        grid.winner,
    )
    return steps
