"""Darts, faces, duals, exact lengths and the operations on them. Private: see `planarviz.parts`."""

from ._connectivity import (
    components_with_cycles as components_with_cycles,
    edges_on_cycles as edges_on_cycles,
    strong_components as strong_components,
)
from ._coordinates import (
    Course as Course,
    as_course as as_course,
    as_point as as_point,
    bends as bends,
    embedding_from_angles as embedding_from_angles,
    length_of as length_of,
    point_in as point_in,
)
from ._embedding import (
    Embedding as Embedding,
    darts_of as darts_of,
    face_name as face_name,
    reversed_darts as reversed_darts,
)
from ._graph import Graph as Graph, unsigned as unsigned
from ._incise import LEFT as LEFT, RIGHT as RIGHT, Route as Route, Slit as Slit, incise as incise
from ._kernel import (
    COMPILE_FROM as COMPILE_FROM,
    Bools as Bools,
    Exact as Exact,
    Floats as Floats,
    Ints as Ints,
    compiles as compiles,
    groups_of as groups_of,
    ints as ints,
    kernel as kernel,
    run_of_size as run_of_size,
)
from ._lengths import (
    ROOM as ROOM,
    Integers as Integers,
    Packing as Packing,
    Scale as Scale,
    largest_face as largest_face,
    safe_to_add as safe_to_add,
    to_integers as to_integers,
    windings as windings,
)
from ._loops import Loops as Loops, cut_along as cut_along, greedy_loops as greedy_loops
from ._merge import merge_degree_two as merge_degree_two
from ._network import (
    NO_DUALITY as NO_DUALITY,
    Arc as Arc,
    Network as Network,
    network_of as network_of,
)
from ._paths import (
    Tree as Tree,
    reverse as reverse,
    shortest_path_tree as shortest_path_tree,
    simple_cycle_within as simple_cycle_within,
    vertices_within as vertices_within,
)
from ._planarity import computed_embedding as computed_embedding, is_planar as is_planar
from ._planarizing import planarizing_edges as planarizing_edges
from ._rounding import Rounding as Rounding
from ._split import boundary_of as boundary_of, enclosed_edges as enclosed_edges, sides as sides
from ._triangulate import Triangulation as Triangulation, triangulate as triangulate
from ._weights import checked as checked, read_weights as read_weights

__all__: list[str] = []
