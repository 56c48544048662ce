"""The entry points. Drawing and widgets are loaded on first use."""

from __future__ import annotations

import numbers
import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ._errors import InputError
from ._files import PathLike
from ._given_pieces import piece_labels
from ._results import Cut, Cycle, cut_from, cycle_from, picturing_loss, picturing_refusal
from .algorithms import (
    METHODS,
    CoverArgument,
    Settings,
    Version,
    progress_bar,
    solve_cut,
    solve_cycle,
    solve_st_cut,
)
from .graph import network_of
from .trace import Hook, Recorder, Trace

if TYPE_CHECKING:
    from ipywidgets import DOMWidget

    from .draw import Show, Steps, Storyboard
    from .draw.motion import Motion
    from .playback import Telling

__all__ = ["explore", "export", "minimum_cut", "minimum_st_cut", "play", "shortest_cycle"]


def minimum_cut(
    G: Any,
    weight: Hashable | None = "weight",
    *,
    method: str = "auto",
    pos: Any = None,
    rotation: Any = None,
    hooks: Iterable[Hook] = (),
    validate: bool = False,
    r: int | None = None,
    small: int | None = None,
    cover: CoverArgument = True,
    division: Any = None,
    progress: bool = False,
) -> Cut:
    """Find the lightest set of arcs whose removal leaves some vertex unable to reach another.

    A *cut* divides the vertices into a source side and a sink side, neither of them empty. It
    weighs as much as the arcs that leave the source side, and arcs that enter that side are free.
    In a plane graph a minimum cut is a shortest cycle of the dual graph (section 2 of the paper),
    and that is what each method looks for.

    Parallel arcs add up. An infinite arc is cut only if every cut is infinite. If the graph is not
    strongly connected, the cut is 0, and its source side is the largest strong component that no
    arc leaves.

    Parameters
    ----------
    G : networkx graph or SciPy sparse matrix
        A planar graph of any of networkx's four classes, with any hashable vertices. An undirected
        edge counts both ways. It is not changed.
    weight : hashable or None, default "weight"
        The arc attribute that holds the weights. None gives every arc the weight 1, and so does the
        default name if no arc has any numeric attribute.
    method : str, default "auto"
        The algorithm. The bounds are those of this implementation, for n vertices.

        - ``"auto"`` takes the fastest way to the exact answer: ``"dijkstra"`` for as long as it
          pays, and then ``"reif"``, both pruned by the best cycle so far. O(n log³ n) on a planar
          graph.
        - ``"dijkstra"`` searches from every vertex, pruned by the best cycle so far. O(n² log n).
        - ``"cfn"`` divides the graph by shortest-path separators, and finds a minimum st-cut and a
          minimum ts-cut at each one. O(n log² n).
        - ``"reif"`` uses the same separators with Reif's algorithm. O(n log³ n).
        - ``"italiano"`` uses them with coarse Reif on dense distance graphs, and then refined Reif.
          O(n log³ n).
        - ``"mnnw"`` is the paper's algorithm (section 3), with one r-division, dense distance graph
          and tree for the whole recursion. This implementation does not reach the paper's
          O(n log log n).
    pos : mapping, default None
        Maps each vertex to its point (x, y). By default, coordinates come from the attributes
        ``pos``, ``x`` and ``y``, or ``lon`` and ``lat``, if every vertex has them. An arc's
        ``geometry`` (a shapely line, WKT or a list of points) gives its direction at each end.
    rotation : mapping, default None
        Maps each vertex to its neighbours in clockwise order, with parallel edges side by side. By
        default ``G.graph["rotation"]`` serves, which `planarviz.read` sets for meshes and
        planar_code.
    hooks : iterable of callables, default ()
        Each is called with every event of the run. A `Recorder` is one. An exception in a hook ends
        the run.
    validate : bool, default False
        Check each step against explicit computation, and raise `InvariantError` at the first
        failure. This takes quadratic time. With ``cover=False`` nothing is claimed of the answer,
        so it is not checked.
    r : int, default None
        The most vertices in a piece, from 2 up, for ``"italiano"`` and ``"mnnw"``. None stands for
        (log₂ n)² / 2, and at least 8.
    small : int, default None
        A subproblem with fewer vertices goes to the base case, which is the pruned search. With 0,
        the recursion stops only at four faces or fewer. None stands for a quarter of the searched
        graph's vertices, from 6 to 512; for ``"auto"`` it is 48, or 256 where the code is compiled.
        For ``"mnnw"`` it counts boundary vertices, None stands for `r`, and smaller subproblems are
        *bootstrapped*: solved by the same algorithm with new pieces.
    cover : {True, "paper", False}, default True
        How ``"mnnw"`` keeps a path that strays across an incision (a *finger*) from going round a
        hole of its piece (section 3.1). True cuts out each subpiece in which one could, and is
        always right. ``"paper"`` uses the homology cover as printed, and False does nothing. Those
        two are for teaching: they can be wrong, and their results are not ``guaranteed``. Methods
        that do not run ``"mnnw"`` ignore this.
    division : str, mapping, list or planarviz.parts.Division, default None
        Pieces of your own, in place of the r-division. Give the name of an arc attribute, a mapping
        from arcs to the names of their pieces, a list of pieces that are lists of arcs, or a
        division of the graph or of its dual. See the Notes.
    progress : bool, default False
        Show a progress bar. Ctrl-C stops a run with or without it.

    Returns
    -------
    Cut
        The cut, with its ``value``, its ``source_side`` and ``sink_side``, the ``arcs`` that lead
        from the one to the other, and ``stats`` on the work done.

    Raises
    ------
    InputError
        If `G` is no graph or has fewer than two vertices, if a weight is negative, NaN, no number,
        or missing on some arc, or if another argument is not valid. That includes a `rotation` that
        is not plane, and the methods for surfaces, where a dual cycle need not be a cut.
    NotPlanarError
        If `G` is not planar.
    InvariantError
        If a check of ``validate=True`` fails. If a step of ``"mnnw"`` has lost the shortest cycle,
        the error's ``figure()`` draws that step.

    See Also
    --------
    minimum_st_cut : The lightest cut between two given vertices.
    shortest_cycle : The same search, in the graph itself.
    explore : Watch the run, step by step.
    largest_component, planarize : Prepare a real network.

    Notes
    -----
    **Weights.** An ``int``, ``Fraction``, ``Decimal`` or NumPy integer is exact at any size. For
    floats, the answer is the optimum for their exact values, except that on a large graph
    ``"auto"`` may be up to 10⁻⁹ above it, relatively. Text such as ``"12.5"`` is an ``int`` if it
    has only digits, and otherwise a ``float``.

    **Matrices.** The vertices of a sparse matrix are 0 to n − 1, and its arcs are the entries of
    its ``tocoo()``. So a stored zero is an arc, also in a block of BSR, but not in DIA. An entry
    that is stored twice is the sum.

    **Faces.** The faces come from the first of these that is plane: the rotation, the coordinates,
    and the left-right planarity test. The value of the answer does not depend on them. Of equal
    answers the first found is kept, and the same call always gives the same one.

    **Pieces of your own.** Either direction of an arc names its edge. An edge that is left out is a
    piece by itself, and a piece that is not connected becomes one for each part. Pieces may have
    any size and any number of holes, but ``cover="paper"`` takes at most eight inner holes in one.
    ``"mnnw"`` uses the pieces at its top level, where it then merges no vertices, and makes its own
    when it bootstraps. Pass ``small=0`` to keep a small graph from going straight to the bootstrap.
    ``"italiano"`` uses what each subproblem has of them. A cut is sought in the dual, so the pieces
    are made of the dual edges.

    References
    ----------
    Mozes, Nikolaev, Nussbaum and Weimann, "Minimum Cut of Directed Planar Graphs in O(n log log n)
    Time", arXiv 1512.02068.

    Examples
    --------
    >>> import networkx as nx
    >>> import planarviz as pv
    >>> G = nx.DiGraph()
    >>> G.add_weighted_edges_from([("a", "b", 4), ("b", "c", 2), ("c", "a", 5), ("b", "a", 1)])
    >>> cut = pv.minimum_cut(G)
    >>> cut.value, sorted(cut.source_side), cut.arcs
    (2, ['a', 'b'], [('b', 'c')])

    Every method finds the same value.

    >>> G = pv.gallery.old_town()
    >>> [pv.minimum_cut(G, method=name).value for name in ("dijkstra", "reif", "mnnw")]
    [1, 1, 1]
    """
    settings = _settings(method, hooks, validate, r, small, cover)
    network = network_of(G, weight, pos, rotation)
    settings = replace(settings, piece_labels=piece_labels(G, network, division))
    with (
        picturing_refusal(network),
        picturing_loss(network, in_dual=True),
        progress_bar(progress, "minimum cut") as show,
    ):
        return cut_from(network, solve_cut(network, replace(settings, show_progress=show)))


def minimum_st_cut(
    G: Any,
    s: Hashable,
    t: Hashable,
    weight: Hashable | None = "weight",
    *,
    pos: Any = None,
    rotation: Any = None,
    hooks: Iterable[Hook] = (),
    validate: bool = False,
) -> Cut:
    """Find the lightest set of arcs whose removal leaves `s` unable to reach `t`.

    This runs Borradaile and Klein's maximum flow, in O(n log n) time for n vertices. The weights
    are the capacities, so the value of the cut is also that of a maximum flow from `s` to `t`.

    Parameters
    ----------
    G : networkx graph or SciPy sparse matrix
        A planar graph of any of networkx's four classes, with any hashable vertices. An undirected
        edge counts both ways. It is not changed.
    s : hashable
        The vertex that must be on the source side.
    t : hashable
        The vertex that must be on the sink side.
    weight : hashable or None, default "weight"
        The arc attribute that holds the weights. None gives every arc the weight 1, and so does the
        default name if no arc has any numeric attribute.
    pos : mapping, default None
        Maps each vertex to its point (x, y). By default, coordinates come from the attributes
        ``pos``, ``x`` and ``y``, or ``lon`` and ``lat``, if every vertex has them. An arc's
        ``geometry`` (a shapely line, WKT or a list of points) gives its direction at each end.
    rotation : mapping, default None
        Maps each vertex to its neighbours in clockwise order, with parallel edges side by side. By
        default ``G.graph["rotation"]`` serves, which `planarviz.read` sets for meshes and
        planar_code.
    hooks : iterable of callables, default ()
        Each is called with every event of the run. A `Recorder` is one. An exception in a hook ends
        the run.
    validate : bool, default False
        Check the run against explicit computation, and raise `InvariantError` at the first failure.

    Returns
    -------
    Cut
        The cut, with its ``value``, its ``source_side`` and ``sink_side``, and the ``arcs`` that
        lead from the one to the other. Its ``method`` is ``"borradaile-klein"``.

    Raises
    ------
    InputError
        If `s` or `t` is no vertex of `G`, if they are the same, if a weight is negative, NaN, no
        number, or missing on some arc, or if another argument is not valid.
    NotPlanarError
        If `G` is not planar.
    InvariantError
        If a check of ``validate=True`` fails.

    See Also
    --------
    minimum_cut : The lightest cut between any two vertices.

    Examples
    --------
    In a directed graph, the order of `s` and `t` matters.

    >>> import planarviz as pv
    >>> G = pv.gallery.two_towns()
    >>> cut = pv.minimum_st_cut(G, "a", "f")
    >>> cut.value, cut.arcs
    (5, [('b', 'd'), ('c', 'e')])
    >>> cut = pv.minimum_st_cut(G, "f", "a")
    >>> cut.value, cut.arcs
    (7, [('f', 'e')])
    """
    settings = Settings("borradaile-klein", _hooks(hooks), bool(validate))
    network = network_of(G, weight, pos, rotation)
    index = {vertex: i for i, vertex in enumerate(network.vertices)}
    for name, vertex in (("s", s), ("t", t)):
        if not isinstance(vertex, Hashable) or vertex not in index:
            raise InputError(f"{name} is {vertex!r}, which is no vertex of the graph")
    if index[s] == index[t]:
        raise InputError(f"s and t must differ, but both are {s!r}")
    with picturing_refusal(network):
        return cut_from(network, solve_st_cut(network, index[s], index[t], settings))


def shortest_cycle(
    G: Any,
    weight: Hashable | None = "weight",
    *,
    method: str = "auto",
    pos: Any = None,
    rotation: Any = None,
    hooks: Iterable[Hook] = (),
    validate: bool = False,
    r: int | None = None,
    small: int | None = None,
    cover: CoverArgument = True,
    division: Any = None,
    u_turns: bool = True,
    progress: bool = False,
) -> Cycle | None:
    """Find a directed cycle of least total weight.

    A loop is a cycle, and so are two opposite arcs, unless ``u_turns=False``. Going there and back
    along one undirected edge is no cycle, but two parallel edges make one. Of parallel arcs a cycle
    takes the lightest, and it never takes an infinite arc. Cycles are sought in every component.

    Parameters
    ----------
    G : networkx graph or SciPy sparse matrix
        A graph of any of networkx's four classes, with any hashable vertices. It must be planar for
        ``"cfn"``, ``"reif"``, ``"italiano"`` and ``"mnnw"``. It is not changed.
    weight : hashable or None, default "weight"
        The arc attribute that holds the weights. None gives every arc the weight 1, and so does the
        default name if no arc has any numeric attribute.
    method : str, default "auto"
        The algorithm. The bounds are those of this implementation, for n vertices. The last two are
        for a graph on a surface of any genus g (section 6), which comes from `rotation` or from a
        mesh.

        - ``"auto"`` takes the fastest way to the exact answer: ``"dijkstra"`` for as long as it
          pays, and then ``"reif"``, both pruned by the best cycle so far. O(n log³ n) on a planar
          graph.
        - ``"dijkstra"`` searches from every vertex, pruned by the best cycle so far. O(n² log n).
        - ``"cfn"`` divides the graph by shortest-path separators, and finds a minimum st-cut and a
          minimum ts-cut at each one. O(n log² n).
        - ``"reif"`` uses the same separators with Reif's algorithm. O(n log³ n).
        - ``"italiano"`` uses them with coarse Reif on dense distance graphs, and then refined Reif.
          O(n log³ n).
        - ``"mnnw"`` is the paper's algorithm (section 3), with one r-division, dense distance graph
          and tree for the whole recursion. This implementation does not reach the paper's
          O(n log log n).
        - ``"loops"`` finds a system of 2g loops, searches for the cycles that cross one, and runs
          ``"mnnw"`` on the surface cut flat.
        - ``"planarizing"`` finds edges without which the graph is plane, searches for the cycles
          through each, and runs ``"mnnw"`` on the rest.
    pos : mapping, default None
        Maps each vertex to its point (x, y). By default, coordinates come from the attributes
        ``pos``, ``x`` and ``y``, or ``lon`` and ``lat``, if every vertex has them. An arc's
        ``geometry`` (a shapely line, WKT or a list of points) gives its direction at each end.
    rotation : mapping, default None
        Maps each vertex to its neighbours in clockwise order, with parallel edges side by side. By
        default ``G.graph["rotation"]`` serves, which `planarviz.read` sets for meshes and
        planar_code.
    hooks : iterable of callables, default ()
        Each is called with every event of the run. A `Recorder` is one. An exception in a hook ends
        the run.
    validate : bool, default False
        Check each step against explicit computation, and raise `InvariantError` at the first
        failure. This takes quadratic time. With ``cover=False`` nothing is claimed of the answer,
        so it is not checked.
    r : int, default None
        The most vertices in a piece, from 2 up, for ``"italiano"`` and ``"mnnw"``. None stands for
        (log₂ n)² / 2, and at least 8.
    small : int, default None
        A subproblem with fewer vertices goes to the base case, which is the pruned search. With 0,
        the recursion stops only at four faces or fewer. None stands for a quarter of the searched
        graph's vertices, from 6 to 512; for ``"auto"`` it is 48, or 256 where the code is compiled.
        For ``"mnnw"`` it counts boundary vertices, None stands for `r`, and smaller subproblems are
        *bootstrapped*: solved by the same algorithm with new pieces.
    cover : {True, "paper", False}, default True
        How ``"mnnw"`` keeps a path that strays across an incision (a *finger*) from going round a
        hole of its piece (section 3.1). True cuts out each subpiece in which one could, and is
        always right. ``"paper"`` uses the homology cover as printed, and False does nothing. Those
        two are for teaching: they can be wrong, and their results are not ``guaranteed``. Methods
        that do not run ``"mnnw"`` ignore this.
    division : str, mapping, list or planarviz.parts.Division, default None
        Pieces of your own, in place of the r-division. Give the name of an arc attribute, a mapping
        from arcs to the names of their pieces, a list of pieces that are lists of arcs, or a
        division of the graph or of its dual. See the Notes.
    u_turns : bool, default True
        Whether two opposite arcs make a cycle. A street map needs False. They then count only if
        their ``geometry`` shows them to be different streets.
    progress : bool, default False
        Show a progress bar. Ctrl-C stops a run with or without it.

    Returns
    -------
    Cycle or None
        The cycle, with its ``length``, its ``vertices`` and ``arcs`` in order, and ``stats`` on the
        work done. None if the graph has no cycle.

    Raises
    ------
    InputError
        If `G` is no graph, if a weight is negative, NaN, no number, or missing on some arc, or if
        another argument is not valid. That includes a `rotation` that is not plane where the method
        needs the plane, and a mesh that is not orientable or not a manifold where it needs a
        surface.
    NotPlanarError
        If `G` is not planar and the method needs the plane, or needs a surface and has no rotation
        to find it by.
    InvariantError
        If a check of ``validate=True`` fails. If a step of ``"mnnw"`` has lost the shortest cycle,
        the error's ``figure()`` draws that step.

    See Also
    --------
    minimum_cut : The same search, in the dual graph.
    explore : Watch the run, step by step.

    Notes
    -----
    **Weights.** An ``int``, ``Fraction``, ``Decimal`` or NumPy integer is exact at any size. For
    floats, the answer is the optimum for their exact values, except that on a large graph
    ``"auto"`` may be up to 10⁻⁹ above it, relatively. Text such as ``"12.5"`` is an ``int`` if it
    has only digits, and otherwise a ``float``.

    **Matrices.** The vertices of a sparse matrix are 0 to n − 1, and its arcs are the entries of
    its ``tocoo()``. So a stored zero is an arc, also in a block of BSR, but not in DIA. An entry
    that is stored twice is the sum.

    **Faces.** The faces come from the first of these that is plane: the rotation, the coordinates,
    and the left-right planarity test. The value of the answer does not depend on them. Of equal
    answers the first found is kept, and the same call always gives the same one.

    **Pieces of your own.** Either direction of an arc names its edge. An edge that is left out is a
    piece by itself, and a piece that is not connected becomes one for each part. Pieces may have
    any size and any number of holes, but ``cover="paper"`` takes at most eight inner holes in one.
    ``"mnnw"`` uses the pieces at its top level, where it then merges no vertices, and makes its own
    when it bootstraps. Pass ``small=0`` to keep a small graph from going straight to the bootstrap.
    ``"italiano"`` uses what each subproblem has of them. ``"loops"`` and ``"planarizing"`` pass the
    pieces and `cover` on to ``"mnnw"``.

    References
    ----------
    Mozes, Nikolaev, Nussbaum and Weimann, "Minimum Cut of Directed Planar Graphs in O(n log log n)
    Time", arXiv 1512.02068.

    Examples
    --------
    >>> import networkx as nx
    >>> import planarviz as pv
    >>> G = nx.DiGraph()
    >>> G.add_weighted_edges_from([("a", "b", 4), ("b", "c", 2), ("c", "a", 5), ("b", "a", 1)])
    >>> pv.shortest_cycle(G)
    <Cycle of length 5 through ['a', 'b']>
    >>> pv.shortest_cycle(G, u_turns=False)
    <Cycle of length 11 through ['a', 'b', 'c']>
    >>> pv.shortest_cycle(nx.DiGraph([("a", "b")])) is None
    True

    Here the western triangle is one piece, and each of the six other edges is a piece by itself.

    >>> west = [("a", "b"), ("b", "c"), ("c", "a")]
    >>> cycle = pv.shortest_cycle(pv.gallery.two_towns(), method="mnnw", division=[west], small=0)
    >>> cycle.stats["pieces"]
    7
    """
    settings = _settings(method, hooks, validate, r, small, cover)
    network = network_of(G, weight, pos, rotation)
    settings = replace(settings, piece_labels=piece_labels(G, network, division))
    with (
        picturing_refusal(network),
        picturing_loss(network, in_dual=False),
        progress_bar(progress, "shortest cycle") as show,
    ):
        answer = solve_cycle(network, replace(settings, show_progress=show), bool(u_turns))
    return None if answer is None else cycle_from(network, answer)


def play(
    trace: Trace | Steps | PathLike | object,
    *,
    story: bool | Iterable[Any] | Mapping[Any, str | None] = False,
) -> DOMWidget:
    """Make a player, which steps through a run, a motion, a proof or steps of your own.

    The browser does the stepping, so the player never waits for the kernel. A run of over 1,000
    steps is cut to its upper levels. An event of a kind that the player does not know gets a plain
    step, which names it.

    Parameters
    ----------
    trace : Trace, path, draw.Steps, motion, atlas, leaf or scene
        What a `Recorder` kept, or the file that `Trace.save` wrote. An animation that you made
        with `planarviz.draw`. A continuous motion of the course, such as `course.open_surface`
        returns. The atlas of Lemma 3, or one of its leaves. A `proof.Scene` of the explorer.
    story : bool, list or dict, default False
        Open on a story: a few of the steps, with the full run one click away. True chooses at most
        25 from a recorded run. A list names the steps, and a dict gives each a caption, or None to
        keep its own. A step is an event, its number, or ``(step, k)`` for its detail k, such as one
        turn of Dijkstra's queue. Steps are told in the order of the run.

    Returns
    -------
    ipywidgets.DOMWidget
        It shows itself in a notebook. Its attribute ``step`` is the step on show, counted from 0,
        and can be set. Its ``figure(ax=None, theme="screen")`` draws that step with matplotlib.
        Its ``story`` is a dict from the story's steps to their captions, to edit and pass back.
        In a motion, step k is the end of phase k, and 1.5 is halfway through the second.

    Raises
    ------
    InputError
        If `trace` is none of these, there are no steps, the graph has over 20,000 edges, the
        file is damaged, or `story` names a step that is not there.

    See Also
    --------
    explore : Solve, record and play in one call.
    export : Write the same steps to a file.

    Examples
    --------
    >>> import planarviz as pv
    >>> recorder = pv.Recorder()
    >>> cut = pv.minimum_cut(pv.gallery.two_towns(), method="dijkstra", hooks=[recorder])
    >>> player = pv.play(recorder.trace)
    >>> player.step = -1
    >>> player.step == len(recorder.trace) - 1
    True

    Tell it in two steps, with a caption of your own for the first.

    >>> dual = next(event for event in recorder.trace if event.kind == "dual_built")
    >>> player = pv.play(recorder.trace, story={dual: "Faces become vertices.", -1: None})
    >>> player.story[dual.step]
    'Faces become vertices.'
    """
    from .widgets import MotionPlayer, Player

    if found := _motions_in(trace, story):
        return MotionPlayer(*found[0], chosen=found[1])
    source = _playable(trace, "play")
    return Player(_storyboard(source), source, story=story)


def export(
    trace: Trace | Steps | PathLike | object,
    path: PathLike,
    *,
    story: bool | Iterable[Any] | Mapping[Any, str | None] | None = None,
    step: float | None = None,
    steps: Iterable[int] | None = None,
    seconds: float = 1.5,
    theme: str = "screen",
    progress: bool = True,
) -> None:
    """Write whatever `play` takes as a page, a film, slides or one picture.

    Steps count as in the player: from 0, or from the end if they are negative. The path is checked
    before anything is drawn, and the file is written whole or not at all.

    Parameters
    ----------
    trace : Trace, path, player, draw.Steps, motion, atlas, leaf or scene
        What a `Recorder` kept, or the file that `Trace.save` wrote. A player. An animation that you
        made with `planarviz.draw`. A continuous motion of the course, such as `course.open_surface`
        returns. The atlas of Lemma 3, or one of its leaves. A `proof.Scene` of the explorer.
    path : path
        Its suffix chooses the format. ``.html`` is the whole player, in one page that needs no
        kernel and no network. ``.gif`` and ``.mp4`` are films, and the second needs ffmpeg.
        ``.pdf`` has one step to a slide of 13.33 by 7.5 inches, with a legend, and a caption of 20
        points. A motion's steps are the ends of its phases, and its films move between them. Of a
        widget's motions, a page has all, and any other file the one on show, as it is turned.
    story : bool, list or dict, optional
        Write a story, which is given as for `play`. `step` and `steps` then count the story's own
        steps, as its counter does, and a page has the full run too. By default, a player that was
        given a story writes that, and anything else writes all its steps, as with False.
    step : int or float, optional
        Draw this one step, as ``.png``, ``.svg`` or ``.pdf``. A page opens at it. A motion can be
        drawn between two steps, as at 1.5.
    steps : iterable of int, optional
        Those to put in a film or a PDF, such as ``range(10, 40)``. By default, all.
    seconds : float, default 1.5
        How long a film rests on each step, from 0.05 to 600. A motion's phases take their
        own time besides.
    theme : {"screen", "dark", "paper", "slides", "greyscale"}, default "screen"
        The colours and the type of a film, slides or a picture. Their sizes stay the same.
    progress : bool, default True
        Whether to show a progress bar, if it takes more than a moment.

    Raises
    ------
    InputError
        If the suffix or the theme is unknown, there is no such step, the file cannot be written,
        an MP4 finds no ffmpeg or no room in the temporary folder, or `play` would refuse the trace.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> import planarviz as pv
    >>> recorder = pv.Recorder()
    >>> cut = pv.minimum_cut(pv.gallery.two_towns(), hooks=[recorder])
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     picture = pathlib.Path(folder, "answer.png")
    ...     pv.export(recorder.trace, picture, step=-1)
    ...     picture.read_bytes()[1:4]
    b'PNG'
    """
    from ._export import Export

    wanted = Export(path, step=step, steps=steps, seconds=seconds, theme=theme)
    if found := _motions_in(trace, story):
        wanted.write_motion(*found, bool(progress))
    else:
        wanted.write(_telling(trace, story), bool(progress))


def _telling(given: object, story: object) -> Telling:
    from .playback import Telling
    from .widgets import Player

    if isinstance(given, Player):
        telling = given.telling
    else:
        source = _playable(given, "export")
        telling = Telling(source, _storyboard(source))
    return telling if story is None else telling.told_as(story)


def _motions_in(source: object, story: object) -> tuple[list[Motion], int] | None:
    """The motions of which a widget offers a choice, and the number of the chosen one."""
    from .draw.motion import Motion
    from .widgets import MotionPlayer

    if isinstance(source, MotionPlayer | Motion) and story is not None and story is not False:
        raise InputError("a motion is played whole; leave story out")
    if isinstance(source, MotionPlayer):
        motions = list(source.motions)
        motions[source.chosen] = source.motion
        return motions, source.chosen
    return ([source], 0) if isinstance(source, Motion) else None


def _playable(source: object, function: str) -> Trace | Steps | Show:
    from .draw import Steps, show_of

    if isinstance(source, str | os.PathLike):
        return Trace.load(source)
    if isinstance(source, Trace | Steps):
        return source
    if (show := show_of(source)) is None:
        raise InputError(
            f"{function} needs a trace, such as recorder.trace, or a draw.Steps, a motion, the "
            f"atlas, one of its leaves or a scene, not {type(source).__name__}"
        )
    return show


def _storyboard(source: Trace | Steps | Show) -> Storyboard:
    from .draw import Show, storyboard_of
    from .playback import storyboard

    if isinstance(source, Show):
        return source.board
    return storyboard(source) if isinstance(source, Trace) else storyboard_of(source)


def explore(
    G: Any,
    weight: Hashable | None = "weight",
    *,
    problem: str = "cut",
    method: str = "reif",
    hooks: Iterable[Hook] = (),
    story: bool | Iterable[Any] | Mapping[Any, str | None] = False,
    **options: Any,
) -> DOMWidget:
    """Solve a problem, record the run, and return a player for it.

    The player's left picture is the input, with the best answer so far. The right one is the
    search, which for a cut takes place in the dual. Each step has a caption and a line of
    pseudocode. A run of more than 1,000 steps is cut to its upper levels.

    Parameters
    ----------
    G : networkx graph or SciPy sparse matrix
        A planar graph of up to 20,000 edges. It is not changed.
    weight : hashable or None, default "weight"
        The arc attribute that holds the weights. None gives every arc the weight 1, and so does the
        default name if no arc has any numeric attribute.
    problem : {"cut", "cycle"}, default "cut"
        Whether to run `minimum_cut` or `shortest_cycle`.
    method : str, default "reif"
        The algorithm: ``"auto"``, ``"dijkstra"``, ``"cfn"``, ``"reif"``, ``"italiano"`` or
        ``"mnnw"``, and for a cycle also ``"loops"`` or ``"planarizing"``. The default shows
        separators and incisions, which ``"auto"`` seldom needs on a small graph.
    hooks : iterable of callables, default ()
        Each is called with every event of the run, as the player's own recorder is.
    story : bool, list or dict, default False
        Open on a story: a few of the steps, with the full run one click away. True chooses at most
        25 from a recorded run. A list names the steps, and a dict gives each a caption, or None to
        keep its own. A step is an event, its number, or ``(step, k)`` for its detail k, such as one
        turn of Dijkstra's queue. Steps are told in the order of the run.
    **options : dict
        Passed to the solver. ``pos`` and ``rotation`` give the embedding, ``small`` the size of a
        base case, ``r`` or ``division`` the pieces, and ``cover`` the version of ``"mnnw"``.
        ``validate`` checks each step, ``progress`` shows a bar, and ``u_turns=False`` keeps a cycle
        from going straight back along an edge.

    Returns
    -------
    ipywidgets.DOMWidget
        The player, which a notebook shows. Its ``step`` is the step on show, counted from 0, and
        can be set. Its ``figure()`` draws that step with matplotlib, and its ``trace`` is the run.
        Its ``story`` is a dict from the story's steps to their captions, as `play` takes it.
        Where widgets cannot run, it shows a still picture: of the last step, or of a telling step
        of its story, unless ``step`` was set.

    Raises
    ------
    InputError
        If `problem` or `method` is unknown, if ``u_turns`` is given for a cut, if the solver
        refuses the graph or an option, or if the graph is too large to draw.
    NotPlanarError
        If `G` is not planar, and the problem or the method needs the plane.
    InvariantError
        If a check of ``validate=True`` fails.
    TypeError
        If the solver has no option of some name.

    See Also
    --------
    play : The player for a run that is already recorded.
    export : Write a run as a page, a film or slides.

    Examples
    --------
    Open the player at the first separator.

    >>> import planarviz as pv
    >>> player = pv.explore(pv.gallery.old_town(), problem="cycle", small=20)
    >>> found = next(event for event in player.trace if event.kind == "separator_found")
    >>> player.step = found.step
    >>> player.step, found.faces
    (3, (7, 10))
    """
    if problem not in ("cut", "cycle"):
        raise InputError(f"problem must be 'cut' or 'cycle', not {problem!r}")
    if problem == "cut" and "u_turns" in options:
        raise InputError("u_turns applies to cycles only; add problem='cycle'")
    solver = minimum_cut if problem == "cut" else shortest_cycle
    recorder = Recorder(bootstrap=True)
    solver(G, weight, method=method, hooks=[recorder, *_hooks(hooks)], **options)
    from .playback import opening_and_whole
    from .widgets import Player

    trace = recorder.trace  # unlike one that is given to `play`, it is known to be sound
    opening, whole = opening_and_whole(trace)
    return Player(opening, trace, whole, story)


def _settings(
    method: str, hooks: Iterable[Hook], validate: bool, r: Any, small: Any, cover: Any
) -> Settings:
    if method not in METHODS:
        raise InputError(f"unknown method {method!r}; choose from {', '.join(map(repr, METHODS))}")
    for name, value, least in (("r", r, 2), ("small", small, 0)):
        if value is not None and not (isinstance(value, numbers.Integral) and int(value) >= least):
            raise InputError(f"{name} must be a whole number from {least} up, not {value!r}")
    small, r = (None if value is None else int(value) for value in (small, r))
    return Settings(method, _hooks(hooks), bool(validate), small, r, Version.of(cover))


def _hooks(hooks: Iterable[Hook]) -> tuple[Hook, ...]:
    if not isinstance(hooks, Iterable) or not all(map(callable, listed := tuple(hooks))):
        raise InputError("hooks must be a list of callables, such as [recorder]")
    return listed
