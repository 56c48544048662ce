"""The time of each method on the benchmark families, as a ratio to "auto" in the same run."""

import sys
import time

from report import value_of

import planarviz as pv

TABLES = {
    32: ("dijkstra", "cfn", "reif", "italiano", "mnnw"),
    150: ("dijkstra", "cfn", "reif"),
}


def table(side: int, methods: tuple[str, ...]) -> None:
    gallery = pv.gallery
    cases = {
        "grid, cut": (pv.minimum_cut, gallery.grid(side)),
        "delaunay, cut": (pv.minimum_cut, gallery.delaunay(side * side)),
        "onion, cut": (pv.minimum_cut, gallery.onion(side)),
        "vortex, cycle": (pv.shortest_cycle, gallery.vortex(side)),
    }
    for method in ("auto", "reif"):  # compile, or load from the cache
        pv.minimum_cut(cases["grid, cut"][1], method=method)
    names = " | ".join(f'"{method}"' for method in methods)
    print(f'\n| {side * side:,} vertices | "auto" | It ran | {names} |')
    print("|---" * (3 + len(methods)) + "|")
    for name, (solver, graph) in cases.items():
        seconds, results = [], []
        for method in ("auto", *methods):
            start = time.perf_counter()
            results.append(solver(graph, method=method))
            seconds.append(time.perf_counter() - start)
        if len(set(map(value_of, results))) != 1:
            sys.exit(f"the methods disagree on {name}: {results}")
        ratios = " | ".join(f"{other / seconds[0]:.1f}" for other in seconds[1:])
        print(f"| {name} | {seconds[0]:.2f} s | {results[0].method} | {ratios} |", flush=True)


if __name__ == "__main__":
    for side, methods in TABLES.items():
        table(side, methods)
