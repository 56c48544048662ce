"""A plot of the work that the methods count."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from .._results import Cut, Cycle, solved_network
from ..draw import Picture, Theme, one_for_each, own_style, theme_named

_PHASES = {
    "searching the graph": (("darts_scanned",), "blue", ""),
    "flow pivots": (("flow_pivots",), "sky", "//"),
    "building dense graphs": (("mssp_pivots", "ddg_entries"), "amber", ""),
    "searching dense graphs": (
        ("ddg_entries_read", "attached_edges", "cover_queries"),
        "purple",
        "..",
    ),
    "implicit cuts and splits": (("skeleton_steps",), "ink", ""),
    "bootstrapping": (("bootstrap_work",), "soft", "\\\\"),
}


def plot_work(
    results: Iterable[Cut | Cycle], *, ax: AxesLike | None = None, theme: str = "screen"
) -> Figure:
    """Plot the work that some runs counted, with a panel for each method.

    Each result is a bar of its elementary steps per vertex, divided by phase. The steps come from
    its ``stats``, so the plot does not depend on the machine's speed.

    Parameters
    ----------
    results : iterable of planarviz.Cut or planarviz.Cycle
        What the solvers returned. Within a method, the bars come in this order.
    ax : matplotlib.axes.Axes or list of Axes, default None
        The Axes to draw into, or a list with one for each panel. None makes a new figure.
    theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
        The colours and the type to draw with.

    Returns
    -------
    matplotlib.figure.Figure
        The picture. A notebook shows it, and ``savefig`` writes it to a file. The label of a new
        figure describes it in words.

    Raises
    ------
    InputError
        If `results` is empty or holds anything else, such as the None of a graph without a cycle.
        Also if the theme is unknown, or `ax` does not have one Axes for each panel.

    Examples
    --------
    >>> import planarviz as pv
    >>> from planarviz import course
    >>> graphs = [pv.gallery.vortex(side) for side in (4, 6)]
    >>> results = [pv.shortest_cycle(G, method=m) for m in ("dijkstra", "reif") for G in graphs]
    >>> [axes.get_title() for axes in course.plot_work(results).axes]
    ['"dijkstra"', '"reif"']
    """
    by_method: dict[str, list[Cut | Cycle]] = {}
    for result in results if isinstance(results, Iterable) else [results]:
        if not isinstance(result, Cut | Cycle):
            raise InputError(f"plot_work needs results of the solvers, not {type(result).__name__}")
        by_method.setdefault(result.method, []).append(result)
    if not by_method:
        raise InputError("plot_work needs at least one result")
    look = theme_named(theme)
    lettering: Any = {"font.family": look.fonts, "font.size": 10 * look.zoom}
    inked = "text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color"
    lettering |= dict.fromkeys(inked, look.colours["ink"]) | {"axes.facecolor": "none"}
    with own_style(), matplotlib.rc_context(lettering):
        if ax is None:
            size = np.array([max(2.0 * len(by_method), 7), 3.9]) * look.zoom
            picture = Picture(
                figsize=tuple(size), layout="constrained", facecolor=look.colours["paper"]
            )
            picture.set_label(f"Counted work per vertex for {', '.join(by_method)}")
            panels = list(picture.subplots(1, len(by_method), sharey=True, squeeze=False)[0])
        else:
            panels = one_for_each(ax, len(by_method))
        for axes, (method, runs) in zip(panels, by_method.items(), strict=True):
            _bars(axes, runs, look)
            axes.set_title(f'"{method}"', size=11 * look.zoom)
        panels[0].set_ylabel("steps per vertex")
        if ax is None:
            key = panels[0].get_legend_handles_labels()
            picture.legend(*key, loc="outside upper center", ncols=3, frameon=False)
        else:
            panels[0].legend(frameon=False, fontsize=8 * look.zoom)
    return panels[0].figure.figure


def steps_in(result: Cut | Cycle) -> int:
    """All the elementary steps that `plot_work` counts."""
    return sum(result.stats[name] for counters, _, _ in _PHASES.values() for name in counters)


def _bars(axes: Any, runs: Sequence[Cut | Cycle], look: Theme) -> None:
    sizes = np.array([len(solved_network(run).vertices) for run in runs])
    bottom = np.zeros(len(runs))
    for phase, (counters, colour, hatch) in _PHASES.items():
        height = np.array([sum(run.stats[name] for name in counters) for run in runs]) / sizes
        style = {
            "color": look.colours[colour],
            "hatch": hatch,
            "edgecolor": look.colours["paper"],
            "linewidth": 0,
        }
        axes.bar(range(len(runs)), height, bottom=bottom, label=phase, **style)
        bottom += height
    axes.set_xticks(range(len(runs)), map(str, sizes), size=9 * look.zoom)
    axes.set_xlabel("vertices")
    axes.spines[["top", "right"]].set_visible(False)
