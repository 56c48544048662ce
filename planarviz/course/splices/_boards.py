"""The three public boards, and the checks on what they are given."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from ipywidgets import DOMWidget

from ..._errors import InputError, as_list
from ..._facade import core_of
from ...parts import DIRECTIONS, Incision, Piece, PlaneCore, PlaneGraph, takes, takes_plane
from ._board import ChallengeBoard
from ._lemma_1 import Lemma1
from ._lemma_2 import Lemma2
from ._monge import Monge, comes_in_order, telling_corners


@takes_plane
def challenge_lemma_1(
    plane: PlaneGraph,
    source: Hashable | None = None,
    target: Hashable | None = None,
    attempt: Iterable[Hashable] | None = None,
) -> DOMWidget:
    """Make a board for trying to draw a counterexample to Lemma 1, which it then shortens.

    Click vertices to draw a cycle that meets the shortest path P in two stretches. **Next** marks
    where the two part and meet again, compares their lengths in between, and lets the cycle take
    the short cut along P. **Undo** goes back, and **Example** draws an attempt for you.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it, with up to 150 vertices.
    source : hashable, default None
        The vertex at which P starts. None chooses one for which a cycle meets P twice.
    target : hashable, default None
        The vertex at which P ends. None chooses in the same way.
    attempt : iterable, default None
        The vertices that are clicked at first. Repeat the first at the end to close the cycle.
        None looks for a cycle that meets P twice.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph of 3 to 150 vertices, if it lacks one of the vertices, or
        if no arcs lead from `source` to `target` or from one vertex of `attempt` to the next.

    See Also
    --------
    pick_path : Keep the cycle, and choose the path.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.old_town())
    >>> course.challenge_lemma_1(plane, "l", "j")  # doctest: +NORMALIZE_WHITESPACE
    <Board: The blue cycle has length 39. It meets P in 2 separate stretches (grey). Can it be the
    shortest? Press Next.>
    """
    core = core_of(plane)
    start, end = (None if name is None else core.vertex(name) for name in (source, target))
    return ChallengeBoard(Lemma1(core, start, end), _numbered(core, attempt, "attempt"))


@takes(Incision, "incise")
def challenge_lemma_2(
    incision: Incision, i: int | None = None, direction: str = "right-to-left"
) -> DOMWidget:
    """Make a board for trying to draw a counterexample to Lemma 2, which it then shortens.

    Click another vertex pⱼ of the path, and lead a walk from its one copy across Pᵢ to its other
    copy. **Next** marks where the walk first and last meets Pᵢ, and lets it follow Pᵢ in between.
    If Pᵢ runs the wrong way for that, the walk has a loop, which is left out. **Undo** goes back,
    and **Example** draws an attempt for you, of each kind that it can find.

    Parameters
    ----------
    incision : planarviz.parts.Incision
        The graph and its path P, as `planarviz.parts.incise` returns them. The opened graph may
        have up to 150 vertices.
    i : int, default None
        The place on P of the vertex whose path Pᵢ is given, counted from 0. None takes the middle.
    direction : {"right-to-left", "left-to-right"}, default "right-to-left"
        The way in which the cycles cross P, as seen along P.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `incision` is not an incision or is too large, if P has one vertex or no place `i`, if
        `direction` is unknown, or if Pᵢ is infinitely long.

    See Also
    --------
    pick_vertex : See each of the paths Pᵢ.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.whirlpool())
    >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    >>> course.challenge_lemma_2(incision)  # doctest: +NORMALIZE_WHITESPACE
    <Board: The purple walk from p₃⁰ to p₃¹ has length 46. It strays into the far side of P₂
    (shaded). Does that gain anything? Press Next.>
    """
    core = core_of(incision)
    place = len(core.vertices) // 2 if i is None else i
    incision.cycle(place, direction)  # which checks both
    bank = next(bank for bank, name in DIRECTIONS.items() if name == direction)
    return ChallengeBoard(Lemma2(core, int(place), bank), None)


def challenge_monge(
    piece: Piece | PlaneGraph, corners: Iterable[Hashable] | None = None
) -> DOMWidget:
    """Make a board for trying to beat the Monge inequality, which it then proves on your paths.

    Four vertices a, b, c and d lie in this order round a hole. Click vertices to draw paths from a
    to c and from b to d, and try to make their sum less than dist(a, d) + dist(b, c). **Next** cuts
    them where they meet, swaps their ends, and pulls the new paths tight. **Undo** goes back, and
    **Example** draws an attempt for you.

    Parameters
    ----------
    piece : planarviz.parts.Piece or planarviz.parts.PlaneGraph
        The graph to draw in, with up to 150 vertices. For a whole graph, the outside is the hole.
    corners : iterable, default None
        The vertices a, b, c and d, in order round a hole, either way. None chooses four whose
        paths make a clear picture. In a piece, those are boundary vertices.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `piece` is anything else or is too large, if `corners` are not four different vertices
        in order round a hole, or if no arcs lead from a to c or from b to d.

    See Also
    --------
    pick_pair : The same inequality, in a piece's matrix of distances.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.grid(4, heaviest=9))
    >>> course.challenge_monge(plane, [4, 13, 11, 2])  # doctest: +NORMALIZE_WHITESPACE
    <Board: The red path a → c and the blue path b → d add up to 10 + 14 = 24. Red leaves no way
    from b to d that avoids it, so the two must meet (grey). Press Next.>
    """
    return ChallengeBoard(monge_in(piece, corners), None)


def monge_in(piece: Piece | PlaneGraph, corners: Iterable[Hashable] | None) -> Monge:
    if isinstance(piece, Piece):
        core = core_of(piece)
        plane = core.subgraph
        offered = {hole: list(map(plane.vertex, core.names_on(hole))) for hole in core.holes}
    elif isinstance(piece, PlaneGraph):
        plane = core_of(piece)
        offered = {plane.outer_face: plane.vertices_round(plane.outer_face)}
    else:
        raise InputError(
            "challenge_monge needs a piece of a division, or what parts.embed returns, not "
            f"{type(piece).__name__}"
        )
    four = _numbered(plane, corners, "corners")
    if four is None:
        most = max(offered.values(), key=lambda rim: len(set(rim)), default=[])
        if len(set(most)) < 4:
            raise InputError("no hole has four vertices on it to choose from")
        four = list(telling_corners(plane, most))
    if len(four) != 4 or len(set(four)) != 4:
        raise InputError("corners must be four different vertices")
    for face in offered:
        rim = plane.vertices_round(face)
        if comes_in_order(rim, four) or comes_in_order(rim[::-1], four):
            return Monge(plane, face, four, is_hole=isinstance(piece, Piece))
    raise InputError("the corners must lie in this order round one hole, or round the outside")


def _numbered(plane: PlaneCore, names: Iterable[Hashable] | None, what: str) -> list[int] | None:
    return None if names is None else [plane.vertex(name) for name in as_list(names, what)]
