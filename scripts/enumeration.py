"""Enumerate the configurations of P, C, C_i and a piece. It prints the table of
docs/enumeration.md, and fails if the real algorithm disagrees with any verdict that it is given.
"""

import argparse
import json
import random
import sys
import time
from pathlib import Path

from planarviz.algorithms._version import Version
from planarviz.proof._enumeration import (
    COLUMNS,
    Bounds,
    Enumeration,
    Survey,
    drawing_of,
    example_of,
    varied,
)

RUNS = [
    (Version.NO_COVER, Bounds(new_arcs=4, landings=3, holes=2)),
    (Version.NO_COVER, Bounds(new_arcs=5, landings=1, holes=2)),
    (Version.PAPER, Bounds(new_arcs=3, landings=3, holes=2)),
    (Version.PAPER, Bounds(new_arcs=4, landings=1, holes=2)),
    (Version.PAPER, Bounds(new_arcs=4, landings=2, holes=1)),
    (Version.PAPER, Bounds(new_arcs=5, landings=1, holes=1)),
    (Version.REPAIRED, Bounds(new_arcs=5, landings=3, holes=2)),
]
EXAMPLES = [
    (Version.PAPER, Bounds(new_arcs=4, landings=2, holes=1), 30),  # fingers that cancel
    (Version.PAPER, Bounds(new_arcs=5, landings=1, holes=1), 10),  # a finger that loops
    (Version.NO_COVER, Bounds(new_arcs=4, landings=3, holes=2), 20),
]
VERSIONS = {str(version.value): version for version in Version}


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_counts(survey: Survey) -> None:
    cover, bounds = f"`{survey.version.value!r}`".replace("'", '"'), survey.bounds
    for holes in range(bounds.holes + 1):
        counts = (f"{survey.counts[holes][column]:,}" for column in COLUMNS)
        print_row(cover, bounds.new_arcs, bounds.landings, holes, *counts)


def write_examples(path: Path) -> None:
    examples = []
    for version, bounds, most in EXAMPLES:
        losing = (c for c in Enumeration(version, bounds) if c.loses_C and c.is_feasible(version))
        examples += [example_of(c, version) for c in varied(losing, most, random.Random(0))]
    lines = (json.dumps(example, separators=(",", ":")) for example in examples)
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n", encoding="utf-8")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--bounds",
        nargs=3,
        type=int,
        metavar=("NEW_ARCS", "LANDINGS", "HOLES"),
        help="use these in place of the bounds in the docs",
    )
    parser.add_argument("--cover", choices=VERSIONS, help="try this version only")
    parser.add_argument(
        "--examples", type=Path, metavar="FILE", help="only write some that lose C, as JSON"
    )
    arguments = parser.parse_args()
    if arguments.bounds and min(arguments.bounds) < 0:
        parser.error("no bound can be negative")
    if arguments.examples and not arguments.examples.parent.is_dir():
        parser.error(f"there is no folder {arguments.examples.parent}")
    return arguments


def main() -> int:
    arguments, start = parse_arguments(), time.process_time()
    if arguments.examples:
        write_examples(arguments.examples)
        return 0
    runs = [(v, Bounds(*arguments.bounds)) for v in Version] if arguments.bounds else RUNS
    if arguments.cover:
        runs = [run for run in runs if run[0] is VERSIONS[arguments.cover]]

    header = ("`cover`", "New arcs", "Landings", "Holes", *COLUMNS)
    print_row(*header)
    print("|---" * len(header) + "|")
    surveys = []
    for version, bounds in runs:
        surveys.append(Survey(version, bounds))
        print_counts(surveys[-1])
    print(f"\nBeginnings refuted: {sum(survey.refuted for survey in surveys):,}")

    faults = [(survey, *fault) for survey in surveys for fault in survey.disagreements()]
    for survey, candidate, findings in faults:
        print(f"With cover={survey.version.value!r}, {findings} differ: {drawing_of(candidate)}")
    print(
        f"Given to the real algorithm: {sum(len(s.crossing) for s in surveys):,} that cross or "
        f"lose C, {sum(len(s.harmless.kept) for s in surveys):,} other feasible ones, and "
        f"{sum(len(s.infeasible.kept) for s in surveys):,} infeasible ones"
    )
    print(f"Disagreements: {len(faults)}")
    print(f"Processor time: {time.process_time() - start:.0f} s")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
