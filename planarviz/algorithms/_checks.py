"""What `validate=True` checks: each invariant, against a slow and explicit computation."""

from __future__ import annotations

import numpy as np

from .._errors import InvariantError
from ..graph._embedding import Embedding
from ..graph._graph import Graph
from ..graph._incise import LEFT, RIGHT, Route, Slit
from ..graph._kernel import Ints
from ..graph._paths import Tree, shortest_path_tree
from ._pruned_search import shortest_weight
from ._separator import Separator


def require(holds: object, claim: str) -> None:
    if not holds:
        raise InvariantError(f"invariant broken: {claim}")


def plane_and_connected(embedding: Embedding, name: str) -> None:
    require(embedding.genus == 0, f"{name} is plane")
    require(not embedding.components().any(), f"{name} is connected")


def simple_cycle(embedding: Embedding, darts: Ints) -> None:
    tails = embedding.tail[darts]
    require(np.array_equal(embedding.head[darts], np.roll(tails, -1)), "a cycle is a closed walk")
    require(len(set(tails.tolist())) == len(darts), "a cycle repeats no vertex")
    require(len(set((darts >> 1).tolist())) == len(darts), "a cycle repeats no edge")


def merged(before: Graph, after: Graph) -> None:
    plane_and_connected(after.embedding, "the merged graph")
    bare = after.embedding.edge_count <= 1
    require(bare or after.embedding.degree.min() >= 3, "merging leaves no vertex of degree 2")
    bound = int(before.weight.sum()) + 1
    same = shortest_weight(before, bound) == shortest_weight(after, bound)
    require(same, "merging keeps the length of the shortest cycle")


def unique_shortest_paths(graph: Graph, tree: Tree) -> None:
    """Every dart outside the tree is strictly slack, which says both shortest and unique."""
    embedding = graph.embedding
    require(len(tree.darts) == embedding.vertex_count - 1, "the tree reaches every vertex")
    distance = np.zeros((3, embedding.vertex_count), dtype=graph.lengths.dtype)
    for dart in tree.darts:
        distance[:, embedding.head[dart]] = (
            distance[:, embedding.tail[dart]] + graph.lengths[:, dart]
        )
    slack = distance[:, embedding.tail] + graph.lengths - distance[:, embedding.head]
    slack = np.delete(slack, tree.darts, axis=1)
    require(all(s > [0, 0, 0] for s in slack.T.tolist()), "tree paths are the only shortest paths")


def balanced(separator: Separator) -> None:
    plane_and_connected(separator.triangulation.embedding, "the triangulation")
    simple_cycle(separator.triangulation.embedding, separator.cycle)
    require(separator.is_balanced, "neither side of a separator has more than 2/3 of the faces")
    tiny = separator.embedding.face_count < 5
    require(tiny or separator.makes_progress, "a separator of five or more faces makes progress")


def nothing_lost(
    graph: Graph, separator: Separator, sides: list[Graph], crossing: int, too_long: int
) -> None:
    for side, faces in zip(sides, separator.faces, strict=True):
        plane_and_connected(side.embedding, "each side of a separator")
        require(side.embedding.face_count == faces + 1, "each side has the faces that were counted")
    found = min(crossing, *(shortest_weight(side, too_long) for side in sides))
    require(
        found == shortest_weight(graph, too_long),
        "Lemma 1: a shortest cycle lies on one side of the separator, or crosses P once",
    )


def incised(graph: Graph, route: Route, slit: Slit) -> None:
    plane_and_connected(slit.graph.embedding, "the incised graph")
    opened = slit.graph.embedding.face_count - len(slit.rungs)
    require(opened == graph.embedding.face_count - 1, "an incision joins s* and t* into one face")
    require(len(slit.rungs) == len(route.vertices), "an incision doubles every vertex of P")


def best_of_all_rungs(slit: Slit, weights: list[int]) -> None:
    embedding = slit.graph.embedding
    closed = embedding.edge_mask(slit.rungs)
    for bank in (LEFT, RIGHT):
        unsplit = min(
            slit.graph.weight_of(
                shortest_path_tree(slit.graph, int(embedding.tail[d]), without=closed).path_to(
                    embedding.head[d]
                )
            )
            for d in slit.rungs ^ bank
        )
        require(weights[bank] == unsplit, "Lemma 2: splitting along P_i loses no other P_j")


def optimal(graph: Graph, weight: int) -> None:
    require(shortest_weight(graph, weight) == weight, "no cycle is shorter than the answer")
