"""Watch a cover being built, and follow a walk through it."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping

from ipywidgets import DOMWidget

from .._errors import InputError, as_list
from .._facade import core_of
from .._numbers import in_brief
from ..draw.covers import MOST_DRAWN_HOLES, Journey, liftings, unfolding
from ..parts import CoverCore, HomologyCover, Walk, takes
from ..widgets import MotionPlayer
from ._laps import usual_ends, walks_by_laps

_takes_cover = takes(HomologyCover, "homology_cover")
_MOST_EDGES = 1000  # of a piece, since every copy of every edge is sent at every keyframe


@_takes_cover
def unfold_cover(cover: HomologyCover) -> DOMWidget:
    """Show a homology cover being built, in one motion that can be played or scrubbed.

    The piece is copied, and each copy is slit along its seams, bent and joined to the others. For
    one or two holes that ends in a flat drawing with no crossings. For three it ends in a torus,
    which can be turned by dragging.

    Parameters
    ----------
    cover : planarviz.parts.HomologyCover
        The cover of a piece for one, two or three holes, as `planarviz.parts.homology_cover`
        returns it.

    Returns
    -------
    ipywidgets.DOMWidget
        The motion. A notebook shows it, and it works without a kernel. Its ``step`` is the time,
        which is a whole number at the end of each phase, and its ``figure()`` draws what is on
        show. `planarviz.export` writes it as a film, as slides or as a page.

    Raises
    ------
    InputError
        If `cover` is anything else, or is for no hole or more than three, if its piece has more
        than 1,000 edges, or if a seam has no room between two edges that all but coincide.

    See Also
    --------
    follow_lift : Follow a walk through the finished cover.
    glue_copies : Choose the holes and the seams by clicking, for any number of holes.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import course, gallery, parts
    >>> G = gallery.lakeland(1)
    >>> pieces = parts.division(parts.embed(G), nx.get_edge_attributes(G, "piece")).pieces
    >>> course.unfold_cover(parts.homology_cover(max(pieces, key=lambda piece: len(piece.holes))))
    <Motion at step 0 of 0 to 5: The cover for one hole>
    """
    core = _drawable(cover)
    return MotionPlayer(unfolding(core.view.drawn(), core.embedding))


@_takes_cover
def follow_lift(
    cover: HomologyCover,
    source: Hashable | None = None,
    target: Hashable | None = None,
    *,
    walks: Iterable[Walk] | Mapping[str, Walk] | None = None,
) -> DOMWidget:
    """Show one dot that travels along a DDG edge, along its walk in the piece, and along its lift.

    A bit of the label flips each time that the dot crosses a seam. For one hole there is also the
    *endless ramp*, on which each lap round the hole leads one floor up. The cover is that ramp with
    every second floor made the same, which is why it cannot see two laps.

    Parameters
    ----------
    cover : planarviz.parts.HomologyCover
        The cover of a piece for one, two or three holes, as `planarviz.parts.homology_cover`
        returns it.
    source, target : hashable, default None
        Two vertices of the piece, which the pictures call u and v. The choice is then of the
        shortest walks from u to v with no lap, with one lap round each hole, and with two laps
        round the first. None takes two boundary vertices at the top of the piece.
    walks : list of planarviz.parts.Walk or dict, default None
        Walks of your own within the piece, to offer in place of those. A dict gives them by title.

    Returns
    -------
    ipywidgets.DOMWidget
        The motion, as from `unfold_cover`, with a choice of the walks. The DDG edge is drawn for
        those that begin and end at boundary vertices.

    Raises
    ------
    InputError
        If `unfold_cover` would refuse `cover`, if a vertex or a walk is not in the piece, if no
        walk leads from `source` to `target`, or if both vertices and `walks` are given.

    See Also
    --------
    lift_walk : Make up a walk by clicking.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import course, gallery, parts
    >>> G = gallery.lakeland(1)
    >>> pieces = parts.division(parts.embed(G), nx.get_edge_attributes(G, "piece")).pieces
    >>> cover = parts.homology_cover(max(pieces, key=lambda piece: len(piece.holes)))
    >>> course.follow_lift(cover, (3, 6), (1, 6))
    <Motion at step 0 of 0 to 2: One lap round h₁>
    """
    core = _drawable(cover)
    if walks is None:
        journeys = _laps(core, source, target)
    elif source is None and target is None:
        journeys = _own_walks(core, walks)
    else:
        raise InputError("give either a source and a target, or walks, but not both")
    motions = liftings(core.view.drawn(journeys[0].start), journeys, core.view.names)
    # A walk with no lap shows the least, so it is not the one to begin with.
    return MotionPlayer(*motions, chosen=int(len(motions) > 1 and motions[0].title == "No lap"))


def _drawable(cover: HomologyCover) -> CoverCore:
    core = core_of(cover)
    if not cover.holes:
        raise InputError(
            "this cover is for no holes, so it is just the piece; take a piece with an inner hole"
        )
    if len(cover.holes) > MOST_DRAWN_HOLES:
        raise InputError(
            f"the cover for {len(cover.holes)} holes has {cover.genus} handles, which is too many "
            f"to draw; choose up to three, as in homology_cover(piece, holes={cover.holes[:3]}), "
            "or see the copies apart with course.glue_copies"
        )
    if (edges := core.piece.embedding.edge_count) > _MOST_EDGES:
        raise InputError(
            f"the piece has {edges:,} edges, and a motion can show at most {_MOST_EDGES:,}; "
            "cover.figure() draws a still picture"
        )
    if not core.view.slit.can_be_slit:
        raise InputError(
            "a seam passes between edges that lie too close together to draw it; route the seams "
            "another way, as in homology_cover(piece, seed=1), or see the copies apart with "
            "cover.figure()"
        )
    return core


def _laps(cover: CoverCore, source: Hashable | None, target: Hashable | None) -> list[Journey]:
    if isinstance(source, Walk):
        raise InputError("to follow a walk of your own, give it as walks=[walk]")
    if (source is None) != (target is None):
        raise InputError("give both a source and a target, or neither")
    start, end = (
        usual_ends(cover) if source is None else map(cover.piece.local_vertex, (source, target))
    )
    names = cover.piece.subgraph.names
    if not (walks := walks_by_laps(cover, start, end)):
        raise InputError(
            f"no walk within the piece leads from {names[start]!r} to {names[end]!r} with at most "
            "two laps; choose another source and target"
        )
    return [_journey(cover, title, darts) for title, darts in walks.items()]


def _own_walks(cover: CoverCore, walks: Iterable[Walk] | Mapping[str, Walk]) -> list[Journey]:
    if not isinstance(walks, Mapping):
        given = [walks] if isinstance(walks, Walk) else as_list(walks, "walks")
        walks = {f"Walk {number}": walk for number, walk in enumerate(given, 1)}
    darts = {
        str(title): cover.local_darts(cover.piece.plane.own_walk(w)) for title, w in walks.items()
    }
    if not darts or not all(darts.values()):
        raise InputError("there must be at least one walk, and each must have at least one edge")
    return [_journey(cover, title, each) for title, each in darts.items()]


def _journey(cover: CoverCore, title: str, darts: list[int]) -> Journey:
    piece, embedding = cover.piece, cover.piece.embedding
    start, end = int(embedding.tail[darts[0]]), int(embedding.head[darts[-1]])
    names = cover.view.names
    # Short names are written in the pictures. Others would crowd them, and give way to u and v.
    is_short = max(map(len, names)) <= 2
    ends = (names[start], names[end]) if is_short else ("u", "u" if start == end else "v")
    if (length := piece.plane.length_of(piece.structure.darts[darts])) == math.inf:
        return Journey(title, start, darts, ends, length=None, is_dense_edge=False)
    is_dense_edge = start != end and {start, end} <= set(piece.structure.boundary.tolist())
    return Journey(title, start, darts, ends, in_brief(length), is_dense_edge)
