"""The distances and slacks of MSSP's tree, at any moment of the source's trip round its face."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from .._numbers import in_brief
from ..draw import Panel, Sheet
from ..draw.panels import tree_panel
from ..parts import PlaneCore, SourcesCore


@dataclass(frozen=True, eq=False)
class Moment:
    """Just after a number of pivots. All lengths are the integers that the algorithms add.

    A move of the source takes several pivots. In between, some vertices are still *behind*: their
    tree path leads by way of the old source.
    """

    sources: SourcesCore
    done: int

    @property
    def plane(self) -> PlaneCore:
        return self.sources.plane

    @property
    def swapped(self) -> tuple[int, int] | None:
        """The darts that have just entered and left."""
        return self.sources.structure.pivots[self.done - 1][1:] if self.done else None

    @property
    def begins_move(self) -> bool:
        return self._version(self.done) != self._version(self.done - 1)

    @property
    def ends_move(self) -> bool:
        return self._version(self.done) != self._version(self.done + 1)

    @property
    def way_back(self) -> int:
        """The dart from the source to the one before it. The source must have moved."""
        return self.sources.structure.corners[self._version(self.done) - 1] ^ 1

    @cached_property
    def parent(self) -> list[int]:
        """The dart of the tree that leads into each vertex, or -1 at the source."""
        head, parent = self.plane.embedding.head.tolist(), self.sources.parents(0)
        for _, entering, leaving in self.sources.structure.pivots[: self.done]:
            parent[head[leaving]] = -1
            parent[head[entering]] = entering
        return parent

    @property
    def source(self) -> int:
        return self.parent.index(-1)

    @cached_property
    def distance(self) -> list[int]:
        """Along the tree."""
        tail, distance = self.plane.embedding.tail, [0] * len(self.parent)
        for vertex in self.subtree(self.source)[1:]:
            dart = self.parent[vertex]
            distance[vertex] = distance[tail[dart]] + self.length(dart)
        return distance

    @cached_property
    def behind(self) -> list[int]:
        if not self.done:
            return []
        old_source = int(self.plane.embedding.head[self.way_back])
        return self.subtree(old_source) if self.parent[old_source] == self.way_back else []

    @cached_property
    def border(self) -> list[int]:
        """The other darts into the vertices behind, in order along their path of the cotree."""
        embedding, behind = self.plane.embedding, set(self.behind)
        ends = enumerate(zip(embedding.tail.tolist(), embedding.head.tolist(), strict=True))
        onwards = {embedding.left[d]: d for d, (u, v) in ends if u not in behind and v in behind}
        darts, face = [], self.sources.face
        while behind and (dart := onwards[face]) != self.way_back:
            darts.append(dart)
            face = embedding.left[dart ^ 1]
        return darts

    def subtree(self, root: int) -> list[int]:
        """The vertices whose tree path passes `root`, each after its parent."""
        found = [root]
        for vertex in found:
            found += self._children[vertex]
        return found

    def path_to(self, vertex: int) -> list[int]:
        """The darts of the tree, from the source."""
        darts = []
        while (dart := self.parent[vertex]) >= 0:
            darts.append(dart)
            vertex = int(self.plane.embedding.tail[dart])
        return darts[::-1]

    def length(self, dart: int) -> int:
        return int(self.plane.graph.weight[dart])

    def slack(self, dart: int) -> int:
        tail, head = self.plane.tails([dart, dart ^ 1])
        return self.distance[tail] + self.length(dart) - self.distance[head]

    def text(self, length: int) -> str:
        return in_brief(self.plane.scale.number(length))

    def signed(self, difference: int) -> str:
        return f"{'−' if difference < 0 else '+' if difference else ''}{self.text(abs(difference))}"

    def slack_text(self, dart: int) -> str:
        """An infinite length is a large integer, so a difference from one would look finite."""
        number, there = self.plane.scale.number, self.distance[self.plane.embedding.head[dart]]
        if number(there + self.slack(dart)) == math.inf:
            return "+∞"
        return "−∞" if number(there) == math.inf else self.signed(self.slack(dart))

    def dart_text(self, dart: int) -> str:
        return " → ".join(map(self.plane.diagram.name, self.plane.tails([dart, dart ^ 1])))

    def panel(self, sheet: Sheet, slacks: Iterable[int], *, with_pivot: bool = True) -> Panel:
        """The tree with its distances, and the slacks of some darts."""
        return tree_panel(
            self.plane.diagram,
            sheet,
            self.sources.face,
            self.parent,
            self.swapped if with_pivot else None,
            distances=list(map(self.text, self.distance)),
            slacks={dart: self.slack_text(dart) for dart in slacks},
            behind=self.behind,
        )

    @cached_property
    def _children(self) -> list[list[int]]:
        tail = self.plane.embedding.tail.tolist()
        children: list[list[int]] = [[] for _ in self.parent]
        for vertex, dart in enumerate(self.parent):
            if dart >= 0:
                children[tail[dart]].append(vertex)
        return children

    def _version(self, done: int) -> int:
        """The number of the source that a pivot belongs to, counting pivots from 1."""
        pivots = self.sources.structure.pivots
        return pivots[done - 1].version if 0 < done <= len(pivots) else 0
