"""The default method at a million vertices, on other kinds of input, and from a cold start.

Each row of a table comes from a new process. The tables go to docs/speed.md.
"""

import os
import resource
import signal
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from typing import Any

import networkx as nx
import numpy as np
from peers import timed
from report import family, positions, publish, seconds, table, value_of
from scipy import sparse

import planarviz as pv

FAMILIES = ("grid", "delaunay", "onion", "vortex")
SOLVERS = {"cut": pv.minimum_cut, "cycle": pv.shortest_cycle}


def in_new_process(function: Any, *arguments: Any) -> Any:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def store(name: str, side: int, folder: Path) -> None:
    graph = family(name, side)
    sparse.save_npz(folder / f"{side}.npz", nx.to_scipy_sparse_array(graph), compressed=False)
    np.save(folder / f"{side}.npy", positions(graph))


def load(side: int, folder: Path) -> tuple[Any, np.ndarray]:
    return sparse.load_npz(folder / f"{side}.npz"), np.load(folder / f"{side}.npy")


def times_of(problem: str, matrix: Any, pos: Any, expected: float | None = None) -> list[float]:
    """Three calls, or as many as fit in two seconds."""
    times = []
    while len(times) < 3 or sum(times) < 2:
        result, took = timed(SOLVERS[problem], matrix, pos=pos)
        if expected is not None and not np.isclose(value_of(result), expected, rtol=1e-9):
            sys.exit(f"the {problem} is {value_of(result)}, not {expected}")
        times.append(took)
    return times


def million(problem: str, folder: Path) -> list[str]:
    matrix, pos = load(316, folder)
    SOLVERS[problem](matrix, pos=pos)
    small = median(times_of(problem, matrix, pos))
    matrix, pos = load(1000, folder)
    # Python handles any signal between the same steps, so a timer shows how long Ctrl-C can wait.
    handled = [time.perf_counter()]
    signal.signal(signal.SIGALRM, lambda *_: handled.append(time.perf_counter()))
    signal.setitimer(signal.ITIMER_REAL, 0.02, 0.02)
    large = median(times := times_of(problem, matrix, pos))
    signal.setitimer(signal.ITIMER_REAL, 0)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9
    wait = max(np.diff(handled))
    growth = [seconds(small), seconds(large), f"{large / small:.1f}"]
    return [*growth, seconds(times[0]), f"{peak:.1f} GB", seconds(wait)]


def other_inputs(problem: str, folder: Path) -> list[str]:
    matrix, pos = load(316, folder)
    value = value_of(SOLVERS[problem](matrix, pos=pos))
    order = np.random.default_rng(0).permutation(len(pos))
    usual, *others = (
        median(times_of(problem, *case))
        for case in (
            (matrix, pos, value),
            (matrix, None, value),
            (matrix, dict(enumerate(map(tuple, pos.tolist()))), value),
            (matrix / 7, pos, value / 7),
            (matrix[order][:, order], pos[order], value),
        )
    )
    return [f"{other / usual:.1f}" for other in others]


def first_call(side: int, cache: str) -> float:
    script = (
        f"import time, planarviz as pv; G = pv.gallery.grid({side}); start = time.perf_counter();"
        "pv.minimum_cut(G); print(time.perf_counter() - start)"
    )
    environment = os.environ | {"NUMBA_CACHE_DIR": cache}
    return float(subprocess.check_output([sys.executable, "-c", script], env=environment))


def overheads() -> list[list[str]]:
    rows = []
    for side in (14, 316):
        graph = family("grid", side)
        warm = median(timed(pv.minimum_cut, graph)[1] for _ in range(3))
        with tempfile.TemporaryDirectory() as cache:
            times = [first_call(side, cache), first_call(side, cache)]
        times.append(timed(pv.minimum_cut, graph, hooks=[pv.Recorder()])[1])
        rows.append(
            [f"{side**2:,}", seconds(warm), *(f"{seconds(t)} ({t / warm:.1f}×)" for t in times)]
        )
    return rows


if __name__ == "__main__":
    growth, inputs = [], []
    for name in FAMILIES:
        with tempfile.TemporaryDirectory() as place:
            for side in (316, 1000):
                in_new_process(store, name, side, Path(place))
            for problem in SOLVERS:
                for rows, measure in ((growth, million), (inputs, other_inputs)):
                    rows.append(
                        [f"{name}, {problem}", *in_new_process(measure, problem, Path(place))]
                    )
    header = [
        "Input",
        "99,856 vertices",
        "1,000,000",
        "Ratio",
        "First call at 1,000,000",
        "Peak memory",
        "Ctrl-C waits at most",
    ]
    publish("million", table(header, growth))
    header = ["Input", "No coordinates", "`pos` as a dict", "Float weights", "Shuffled vertices"]
    publish("inputs", table(header, inputs))
    header = [
        "Vertices",
        "Warm",
        "First call after installing",
        "First call in a new process",
        "With a `Recorder`",
    ]
    publish("overheads", table(header, overheads()))
