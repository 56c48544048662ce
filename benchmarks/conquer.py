"""What a conquer step of "mnnw" costs, by counters, and the time of a classroom run."""

import math
import time
from contextlib import suppress
from unittest import mock

import planarviz as pv
from planarviz.algorithms.mnnw import _recursion

SIDES = (32, 64, 128, 256)
SEARCH = ("ddg_entries_read", "attached_edges", "cover_queries", "skeleton_steps")
REBUILD = ("mssp_pivots", "ddg_entries")


def first_step(side: int, r: int) -> dict[str, int]:
    """The counters of the first conquer step, which has the whole vortex beneath it."""
    conquer, found = _recursion.conquer, {}

    def measured(setup: _recursion.Setup, subproblem: _recursion.Subproblem, *rest: object) -> None:
        before = dict(setup.run.stats)
        conquer(setup, subproblem, *rest)
        found.update({name: amount - before[name] for name, amount in setup.run.stats.items()})
        found["boundary"] = len(subproblem.boundary)
        raise StopIteration

    with mock.patch.object(_recursion, "conquer", measured), suppress(StopIteration):
        pv.shortest_cycle(pv.gallery.vortex(side), method="mnnw", r=r, small=0)
    return found


def main() -> None:
    start = time.perf_counter()
    stats = pv.shortest_cycle(pv.gallery.vortex(20, 24), method="mnnw").stats
    seconds = time.perf_counter() - start
    print(
        f"A vortex of 480 vertices: {stats['pieces']} pieces, {stats['implicit_incisions']} "
        f"implicit incisions and {stats['fr_dijkstra_runs']} FR-Dijkstra runs, "
        f"in {seconds:.1f} s.\n"
    )
    print("| n | r | b | x | Search ÷ ((b + x) log₂ b log₂ x) | Search ÷ n | Rebuilding ÷ r |")
    print("|---|---|---|---|---|---|---|")
    for side in SIDES:
        n = side * side
        for r in sorted({64, n // 16}):
            step = first_step(side, r)
            b, x = step["boundary"], step["active_vertices"]
            search, rebuild = (sum(step[name] for name in names) for names in (SEARCH, REBUILD))
            bound = (b + x) * math.log2(b) * math.log2(x)
            print(
                f"| {n:,} | {r:,} | {b:,} | {x:,} | {search / bound:.1f} | {search / n:.1f} | "
                f"{rebuild / r:.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
