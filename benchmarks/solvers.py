"""planarviz against its peers on the same inputs. Writes the tables and the plot in docs/.

It takes about 25 minutes, most of them the peers'. With --quick it stops at 10,000 vertices, and
writes nothing.
"""

import io
import sys
from pathlib import Path
from statistics import median
from typing import Any

import networkx as nx
import peers
from matplotlib.figure import Figure
from report import DOCS, family, positions, publish, seconds, table, value_of

import planarviz as pv
from planarviz._files import write_atomically

SIDES = (4, 8, 16, 32, 64, 100, 316)
TABULATED = (32, 100, 316)
PEERS = {  # each with the largest side that is worth waiting for
    "cut": {
        "LEMON": (peers.lemon, 316),
        "igraph": (peers.igraph, 64),
        "networkx": (peers.networkx, 32),
    },
    "cycle": {"Pruned Dijkstra": (peers.pruned_dijkstra, 316)},
}
CASES = (
    ("grid", "cut", "networkx"),
    ("delaunay", "cut", "networkx"),
    ("onion", "cut", "networkx"),
    ("vortex", "cycle", "networkx"),
    ("grid", "cycle", "sparse"),
)
Times = dict[str, dict[int, float]]
"""For each solver, the seconds at each number of vertices."""


def repeated(run: Any) -> peers.Timed:
    """The median of five runs, unless one takes long."""
    value, first = run()
    return value, first if first > 5 else median([first, *(run()[1] for _ in range(4))])


def measure(name: str, problem: str, form: str, sides: list[int], missing: dict[str, str]) -> Times:
    solver = pv.minimum_cut if problem == "cut" else pv.shortest_cycle
    times: Times = {solver_name: {} for solver_name in ("planarviz", *PEERS[problem])}
    for side in sides:
        graph = family(name, side)
        matrix = nx.to_scipy_sparse_array(graph, format="csr")
        given, pos = (graph, None) if form == "networkx" else (matrix, positions(graph))
        expected = value_of(solver(given, pos=pos))  # also warms the compiler's cache
        _, times["planarviz"][len(graph)] = repeated(
            lambda g=given, p=pos: peers.timed(solver, g, pos=p)
        )
        for peer, (run, largest) in PEERS[problem].items():
            try:
                if side <= largest and peer not in missing:
                    value, times[peer][len(graph)] = repeated(lambda r=run, m=matrix: r(m))
                    if value != expected:
                        sys.exit(f"{peer} gives {value} and we give {expected}: {name} {side}")
            except peers.MissingPeerError as error:
                missing[peer] = str(error)
    return times


def rows_of(case: str, times: Times, missing: dict[str, str]) -> list[list[str]]:
    ours, sizes = times["planarviz"], [side * side for side in TABULATED]
    rows = [[case, "**planarviz**", *(seconds(ours[n]) if n in ours else "" for n in sizes), ""]]
    for peer, theirs in list(times.items())[1:]:
        cells = [
            f"{seconds(theirs[n])} ({ratio(theirs[n] / ours[n])})" if n in theirs else ""
            for n in sizes
        ]
        wins = [n for n in theirs if theirs[n] < ours[n]]
        last = f"{max(wins):,}" if wins else "none"
        rows.append(["", peer, *cells, f"missing: {missing[peer]}" if peer in missing else last])
    return rows


def ratio(value: float) -> str:
    return f"{value:,.0f}×" if value >= 10 else f"{value:.2g}×"


def plot(results: dict[str, Times], path: Path) -> None:
    figure = Figure(figsize=(12, 3.4), layout="constrained")
    colours = {
        "planarviz": "#009e73",
        "LEMON": "#d55e00",
        "igraph": "#0072b2",
        "networkx": "#777777",
    }
    panels, lines = figure.subplots(1, len(results), sharey=True), {}
    for axes, (case, times) in zip(panels, results.items(), strict=True):
        for solver, found in times.items():
            (lines[solver],) = axes.loglog(
                list(found),
                list(found.values()),
                "o-",
                color=colours.get(solver, "#cc79a7"),
                markersize=4,
            )
        axes.set(title=case, xlabel="vertices")
        axes.grid(color="#e6e6e6")
    panels[0].set_ylabel("seconds")
    figure.legend(
        lines.values(), lines, loc="outside lower center", ncols=len(lines), frameon=False
    )
    figure.savefig(image := io.BytesIO(), format="png", dpi=110)
    write_atomically(path, image.getvalue())


if __name__ == "__main__":
    quick, missing = "--quick" in sys.argv, {}
    sides = [side for side in SIDES if side <= 100 or not quick]
    results = {f"{case[0]}, {case[1]}": measure(*case, sides, missing) for case in CASES}
    header = [
        "Input",
        "Solver",
        *(f"{side**2:,} vertices" for side in TABULATED),
        "Largest size that the peer wins",
    ]
    text = table(header, [row for pair in results.items() for row in rows_of(*pair, missing)])
    publish("solvers", text, write=not quick)
    if not quick:
        plot(results, DOCS / "solvers.png")
