"""What `validate=True` checks: each invariant, against a slow and explicit computation."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

import numpy as np

from .._errors import InvariantError
from ..graph import (
    LEFT,
    RIGHT,
    ROOM,
    Embedding,
    Graph,
    Ints,
    Route,
    Slit,
    Tree,
    ints,
    shortest_path_tree,
    sides,
)
from ..structures import (
    MOST_HOLES,
    Chain,
    DdgEdge,
    DenseDistanceGraph,
    DensePiece,
    Division,
    Keys,
    darts_beneath,
    most_boundary_vertices,
)
from ._max_flow import MaximumFlow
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
    bound = sum(before.weight.tolist()) + 1
    bound = bound if before.weight.dtype == object else min(bound, ROOM)
    same = shortest_weight(before, bound) == shortest_weight(after, bound)
    require(same, "merging keeps the length of the shortest cycle")


def unique_shortest_paths(graph: Graph, tree: Tree) -> None:
    """Every dart outside the tree is strictly slack, which says both shortest and unique."""
    embedding = graph.embedding
    require(len(tree.darts) == embedding.vertex_count - 1, "the tree reaches every vertex")
    distance = np.zeros((3, embedding.vertex_count), dtype=object)
    lengths = graph.lengths.astype(object)
    for dart in tree.darts:
        distance[:, embedding.head[dart]] = distance[:, embedding.tail[dart]] + lengths[:, dart]
    slack = distance[:, embedding.tail] + lengths - distance[:, embedding.head]
    slack = np.delete(slack, tree.darts, axis=1)
    require(all(s > [0, 0, 0] for s in slack.T.tolist()), "tree paths are the only shortest paths")


def balanced(separator: Separator) -> None:
    plane_and_connected(separator.triangulation.embedding, "the triangulation")
    simple_cycle(separator.triangulation.embedding, separator.cycle)
    require(separator.is_balanced, "neither side of a separator has more than 2/3 of the faces")
    tiny = separator.embedding.face_count < 5
    require(tiny or separator.makes_progress, "a separator of five or more faces makes progress")


def nothing_lost(
    graph: Graph, separator: Separator, halves: list[Graph], crossing: int, too_long: int
) -> None:
    for side, faces in zip(halves, separator.faces, strict=True):
        plane_and_connected(side.embedding, "each side of a separator")
        require(side.embedding.face_count == faces + 1, "each side has the faces that were counted")
    found = min(crossing, *(shortest_weight(side, too_long) for side in halves))
    require(
        found <= shortest_weight(graph, too_long),
        "Lemma 1: a shortest cycle lies on one side of the separator, or crosses P once",
    )


def incised(graph: Graph, route: Route, slit: Slit) -> None:
    plane_and_connected(slit.graph.embedding, "the incised graph")
    opened = slit.graph.embedding.face_count - len(slit.rungs)
    require(opened == graph.embedding.face_count - 1, "an incision joins s* and t* into one face")
    require(len(slit.rungs) == len(route.vertices), "an incision doubles every vertex of P")


def best_of_all_rungs(slit: Slit, weights: list[int], bound: int | None = None) -> None:
    """With a `bound`, a path that does not beat it may have been skipped."""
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
        skipped = bound is not None and min(weights[bank], unsplit) >= bound
        require(
            skipped or weights[bank] == unsplit, "Lemma 2: splitting along P_i loses no other P_j"
        )


def shortest_walks(graph: Graph, walks: Iterable[list[int]]) -> None:
    embedding = graph.embedding
    for walk in map(ints, walks):
        tree = shortest_path_tree(graph, int(embedding.tail[walk[0]]))
        same = graph.weight_of(walk) == graph.weight_of(tree.path_to(embedding.head[walk[-1]]))
        require(same, "MSSP agrees with Dijkstra's algorithm")


def optimal(graph: Graph, weight: int) -> None:
    require(shortest_weight(graph, weight) == weight, "no cycle is shorter than the answer")


def flow_fills_cut(graph: Graph, s: int, t: int, flow: MaximumFlow) -> None:
    """A flow that respects the capacities and is as large as a cut proves both optimal."""
    embedding, tree = graph.embedding, flow.tree
    simple_cycle(embedding, flow.cycle)
    region = embedding.dual.components(without=embedding.edge_mask(flow.cycle))
    beside = region[embedding.left[[flow.cycle[0], flow.cycle[0] ^ 1]]]
    require(list(beside) == list(region[[s, t]]), "the cut has s on its left and t on its right")

    full = {dart >> 1: dart for dart in (*tree.parent, flow.last) if dart >= 0}
    surplus = [0] * embedding.face_count
    for edge in range(embedding.edge_count):
        dart = full.get(edge, 2 * edge)
        carried = tree.length[dart] - (0 if edge in full else tree.cotree.inspect(dart)[0])
        require(-tree.length[dart ^ 1] <= carried <= tree.length[dart], "no capacity is exceeded")
        surplus[tree.left[dart]] -= carried
        surplus[tree.left[dart ^ 1]] += carried
    expected = [0] * embedding.face_count
    expected[s], expected[t] = -flow.value, flow.value
    require(surplus == expected, "flow is conserved, except at s and t")
    require(
        flow.value == sum(tree.length[d] for d in flow.cycle), "the flow is as large as the cut"
    )


def r_division(division: Division, r: int) -> None:
    for piece in division.pieces:
        plane_and_connected(piece.graph.embedding, "each piece")
        require(len(piece.vertices) <= r, "a piece has at most r vertices")
        require(len(piece.boundary) <= most_boundary_vertices(r), "a piece has a short boundary")
        require(len(piece.holes) <= MOST_HOLES, "a piece has few holes")


def dense_distances(dense: DenseDistanceGraph) -> None:
    for piece in dense.pieces:
        dense_piece(piece, dense.keys)


def dense_piece(piece: DensePiece, keys: Keys) -> None:
    graph, packed = piece.piece.graph, keys.packing.packed
    tail, in_whole = graph.embedding.tail.tolist(), piece.piece.darts.tolist()
    for row, source in enumerate(piece.local):
        parent = shortest_path_tree(graph, source).parent.tolist()
        for column, vertex in enumerate(piece.local):
            darts = []
            while (dart := parent[vertex]) >= 0:
                darts.append(in_whole[dart])
                vertex = tail[dart]
            expected = darts[::-1], sum(map(packed.__getitem__, darts))
            found = piece.path(row, column), piece.matrix[row][column]
            require(found == expected, "MSSP agrees with Dijkstra's algorithm")
    require(all(block.matrix.is_monge() for block in piece.blocks), "every block is Monge")
    covered = sum(len(block.rows) * len(block.columns) for block in piece.blocks)
    require(covered == piece.entries, "the blocks hold every entry")


def dense_path(slit: Slit, rung: int, path: Sequence[DdgEdge | Chain], weight: int) -> None:
    embedding = slit.graph.embedding
    tree = shortest_path_tree(
        slit.graph, int(embedding.tail[rung]), without=embedding.edge_mask(slit.rungs)
    )
    darts = tree.path_to(embedding.head[rung])
    found = darts_beneath(path), weight
    require(
        found == (darts.tolist(), slit.graph.weight_of(darts)), "FR-Dijkstra finds the path P_i"
    )


def implicit_split(
    slit: Slit,
    rung: int,
    path: Sequence[DdgEdge | Chain],
    vertices: Collection[int],
    halves: list[set[int]],
) -> None:
    embedding, darts = slit.graph.embedding, darts_beneath(path)
    from_left = embedding.tail[darts[0]] == embedding.tail[rung]
    masks = sides(embedding, ints([*darts, rung ^ 1 if from_left else rung]))
    for half, mask in zip(halves, masks if from_left else masks[::-1], strict=True):
        explicit = set(embedding.tail[np.repeat(mask, 2)].tolist()).intersection(vertices)
        require(half == explicit, "the implicit split agrees with the explicit one")
