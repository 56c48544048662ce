"""The entry points. Drawing and widgets are loaded on first use."""

from __future__ import annotations

import numbers
import os
from collections.abc import Hashable, Iterable
from dataclasses import replace
from functools import partial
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

    from .draw import Steps, Storyboard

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

    Parameters
    ----------
    G
        A planar networkx graph of any class, or a SciPy sparse matrix. It is not changed.
    weight
        The arc attribute that holds the weights. None gives every arc the weight 1.
    method
        ``"auto"`` takes the fastest way to the exact answer. ``"dijkstra"`` is a pruned search
        from every vertex. The rest divide by separators, and conquer by maximum flows (``"cfn"``),
        by Reif's algorithm (``"reif"``), or by coarse and refined Reif (``"italiano"``).
        ``"mnnw"`` is the paper's own algorithm.
    pos
        Maps each vertex to (x, y). By default, coordinates come from the vertices' attributes.
    rotation
        Maps each vertex to its neighbours in clockwise order.
    hooks
        Callables that are given each event of the run, such as a `Recorder`.
    validate
        Check every invariant by explicit computation, and raise `InvariantError` if one fails.
        If a step loses the shortest cycle, the error's ``figure()`` shows that step.
        With ``cover=False``, nothing is claimed of the answer, and so that is not checked.
    r
        The most vertices in a piece, for ``"italiano"`` and ``"mnnw"``.
    cover
        How ``"mnnw"`` keeps fingers from going round holes. True cuts out each subpiece in which
        one could, and is always right. ``"paper"`` uses the homology cover as printed, and False
        does nothing. These two are for teaching: they can be wrong, and are not `guaranteed`.
    division
        Pieces of your own, in place of the r-division: the name of an arc attribute, a mapping from
        arcs to the names of their pieces, a list of lists of arcs, or a `parts.Division`. An edge
        that it leaves out is a piece by itself.
    small
        A subproblem with fewer vertices goes to the base case. 0 recurses as far as possible.
    progress
        Show a progress bar.

    Raises
    ------
    InputError
        For any fault in the input, such as a negative weight. See docs/input.md.
    NotPlanarError
        If `G` is not planar.

    References
    ----------
    Mozes, Nikolaev, Nussbaum and Weimann, "Minimum Cut of Directed Planar Graphs in
    O(n log log n) Time", arXiv 1512.02068.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.DiGraph()
    >>> G.add_weighted_edges_from([("a", "b", 4), ("b", "c", 2), ("c", "a", 5), ("b", "a", 1)])
    >>> cut = minimum_cut(G)
    >>> cut.value, sorted(cut.source_side), cut.arcs
    (2, ['a', 'b'], [('b', 'c')])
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

    This is Borradaile and Klein's maximum flow, in O(n log n). The other arguments and the result
    are those of `minimum_cut`, with `s` on the source side and `t` on the sink side.

    Examples
    --------
    >>> from planarviz import gallery
    >>> minimum_st_cut(gallery.two_towns(), "f", "a").arcs
    [('f', 'e')]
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
    """Find a directed cycle of least total weight, or None if there is no cycle.

    The arguments are those of `minimum_cut`. ``u_turns=False`` forbids going straight back along
    the same edge, as a street map needs. With ``"auto"`` or ``"dijkstra"``, `G` need not be planar.
    ``"loops"`` and ``"planarizing"`` are the paper's methods for a graph on a surface of any genus,
    which comes from `rotation` or from a mesh.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.DiGraph()
    >>> G.add_weighted_edges_from([("a", "b", 4), ("b", "c", 2), ("c", "a", 5), ("b", "a", 1)])
    >>> shortest_cycle(G)
    <Cycle of length 5 through ['a', 'b']>
    >>> shortest_cycle(G, u_turns=False).length
    11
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


def play(trace: Trace | Steps | PathLike) -> DOMWidget:
    """Make a player, which steps through a recorded run or through steps of your own.

    The browser does the stepping, so the player never waits for the kernel. A run of over 1,000
    steps is cut to its upper levels. An event of a kind that the player does not know gets a plain
    step, which names it.

    Parameters
    ----------
    trace : Trace, draw.Steps or path
        What a `Recorder` kept, the file that `Trace.save` wrote, or an animation that you made
        with `planarviz.draw`.

    Returns
    -------
    ipywidgets.DOMWidget
        It shows itself in a notebook. Its attribute ``step`` is the step on show, counted from 0,
        and can be set. Its ``figure(ax=None, theme="screen")`` draws that step with matplotlib.

    Raises
    ------
    InputError
        If there are no steps, the graph has over 20,000 edges, or the file is damaged.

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
    """
    from .widgets import Player

    source = _playable(trace, "play")
    return Player(_storyboard(source), source if isinstance(source, Trace) else None)


def export(
    trace: Trace | Steps | PathLike,
    path: PathLike,
    *,
    step: int | None = None,
    steps: Iterable[int] | None = None,
    seconds: float = 1.5,
    progress: bool = True,
) -> None:
    """Write a recorded run, or steps of your own, as a page, a film, slides or one picture.

    Steps count as in the player: from 0, or from the end if they are negative. The file is written
    whole or not at all.

    Parameters
    ----------
    trace : Trace, draw.Steps or path
        What a `Recorder` kept, the file that `Trace.save` wrote, or an animation that you made
        with `planarviz.draw`.
    path : path
        Its suffix chooses the format. ``.html`` is the whole player, in one page that needs no
        kernel and no network. ``.gif`` and ``.mp4`` are films, and the second needs ffmpeg.
        ``.pdf`` has one step to a page.
    step : int, optional
        Draw this one step, as ``.png``, ``.svg`` or ``.pdf``. A page opens at it.
    steps : iterable of int, optional
        Those to put in a film or a PDF, such as ``range(10, 40)``. By default, all.
    seconds : float, default 1.5
        How long a film rests on each step, from 0.05 to 600.
    progress : bool, default True
        Whether to show a progress bar, if it takes more than a moment.

    Raises
    ------
    InputError
        If the suffix is unknown, there is no such step or folder, an MP4 finds no ffmpeg, or
        `play` would refuse the trace.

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
    from ._export import write

    source = _playable(trace, "export")
    write(partial(_storyboard, source), path, step, steps, seconds, bool(progress))


def _playable(source: object, function: str) -> Trace | Steps:
    from .draw import Steps

    if isinstance(source, str | os.PathLike):
        return Trace.load(source)
    if not isinstance(source, Trace | Steps):
        raise InputError(
            f"{function} needs a trace, such as recorder.trace, or a draw.Steps, not "
            f"{type(source).__name__}"
        )
    return source


def _storyboard(source: Trace | Steps) -> Storyboard:
    from .draw import storyboard_of
    from .playback import storyboard

    return storyboard(source) if isinstance(source, Trace) else storyboard_of(source)


def explore(
    G: Any,
    weight: Hashable | None = "weight",
    *,
    problem: str = "cut",
    method: str = "reif",
    hooks: Iterable[Hook] = (),
    **options: Any,
) -> DOMWidget:
    """Solve, record and play in one call.

    `problem` is ``"cut"`` or ``"cycle"``. The other arguments are those of `minimum_cut` and
    `shortest_cycle`, but the default method is the one with something to watch.
    """
    if problem not in ("cut", "cycle"):
        raise InputError(f"problem must be 'cut' or 'cycle', not {problem!r}")
    if problem == "cut" and "u_turns" in options:
        raise InputError("u_turns applies to cycles only; add problem='cycle'")
    solver = minimum_cut if problem == "cut" else shortest_cycle
    recorder = Recorder()
    solver(G, weight, method=method, hooks=[recorder, *_hooks(hooks)], **options)
    return play(recorder.trace)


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
