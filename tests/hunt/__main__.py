"""`make hunt`: look for inputs on which the solver is wrong. See docs/hunt.md."""

import argparse
import gc
import multiprocessing
import os
import sys
import time

from hunt.expedition import ENUMERATED_SEEDS, expedition
from hunt.report import LEAST_CHECKED, Report

MOST_SEEDS = 1000


def main(arguments=None):
    options = _parser().parse_args(arguments)
    seeds = range(MOST_SEEDS) if options.seeds is None else options.seeds
    gc.freeze()  # The collector need not look through the imported libraries again and again.
    findings, started = [], time.monotonic()
    for found in _expeditions(seeds, options.processes):
        findings.append(found)
        if options.verbose:
            print(f"seed {found.seed}, {found.configuration}: {dict(found.places)}", flush=True)
        if found.fault or (options.seeds is None and _has_enough(findings)):
            break
        if len(findings) % 10 == 0:
            print(f"{time.monotonic() - started:5.0f} s: {Report(findings).progress()}", flush=True)

    report = Report(findings)
    print(f"\n{report.tables()}\n")
    shortfalls = report.shortfalls() if options.seeds is None else report.faults
    for reason in shortfalls:
        print(f"FAILED: {reason}")
    return 1 if shortfalls else 0


def _has_enough(findings):
    all_planted = len(findings) >= ENUMERATED_SEEDS.stop
    return all_planted and len(Report(findings).checked) >= LEAST_CHECKED


def _expeditions(seeds, processes):
    """In the order of the seeds. Each depends on its seed alone."""
    if processes == 1:
        yield from map(expedition, seeds)
    else:
        with multiprocessing.Pool(processes) as pool:
            yield from pool.imap(expedition, seeds)


def _parser():
    def positive(text):
        if int(text) < 1:
            raise argparse.ArgumentTypeError("must be 1 or more")
        return int(text)

    parser = argparse.ArgumentParser(prog="make hunt", description=__doc__)
    add = parser.add_argument
    add("--processes", type=positive, default=os.cpu_count(), help="by default, one for each core")
    add("--seeds", type=int, nargs="+", help="run only these, and fail only on a fault")
    add("--verbose", action="store_true", help='say for each seed where "paper" went wrong')
    return parser


if __name__ == "__main__":
    sys.exit(main())
