"""Plants faults in the drawing code, one at a time, and reports any that no test notices.

It works on a temporary copy. Give it words to plant only the faults whose names contain them.
It exits with 1 if a fault survives, or if the code has changed so that a fault no longer applies.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
EVENTS = [f"tests/playback/test_{topic}.py" for topic in ("events", "lengths_and_flows", "turns")]
PICTURES = ["tests/playback/test_pictures.py"]
BOARDS = sorted(f"tests/course/{path.name}" for path in ROOT.glob("tests/course/test_boards*.py"))


class Fault(NamedTuple):
    name: str
    file: str
    """Within the package."""
    old: str
    """It must occur exactly once."""
    new: str


def first_failure(copy: Path, tests: list[str], **environment: str) -> str | None:
    """The name of the first test that fails in the copy, if any does."""
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-x", "-q", "--tb=no", "-p", "no:cacheprovider", *tests],
        cwd=copy,
        env={**os.environ, "PYTHONPATH": str(copy), **environment},
        capture_output=True,
        text=True,
    )
    if run.returncode == 0:
        return None
    if failed := re.search(r"^FAILED \S+::(\w+)", run.stdout, re.MULTILINE):
        return failed[1]
    sys.exit(f"The tests could not run:\n{run.stdout}{run.stderr}")


def likeliest_first(fault: Fault) -> list[str]:
    if fault.file.startswith("playback"):
        return EVENTS + PICTURES + BOARDS
    if fault.file.startswith("proof"):
        return BOARDS[::-1] + PICTURES + EVENTS
    return (
        PICTURES + BOARDS + EVENTS
        if fault.file.startswith("draw/_")
        else BOARDS + PICTURES + EVENTS
    )


def outcome(copy: Path, fault: Fault) -> str:
    file = copy / "planarviz" / fault.file
    source = file.read_text(encoding="utf-8") if file.exists() else ""
    if source.count(fault.old) != 1:
        return "NO LONGER APPLIES"
    file.write_text(source.replace(fault.old, fault.new), encoding="utf-8")
    try:
        # Bytecode of the faulty file could outlive it, since Python goes by size and time.
        test = first_failure(copy, likeliest_first(fault), PYTHONDONTWRITEBYTECODE="1")
    finally:
        file.write_text(source, encoding="utf-8")
    return f"caught by {test}" if test else "SURVIVES"


def main(words: list[str]) -> int:
    table = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    faults = [Fault(name, **fields) for name, fields in table.items()]
    faults = [fault for fault in faults if not words or any(w in fault.name for w in words)]
    if not faults:
        sys.exit("No fault has such a name.")
    caught = 0
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        for name in ("planarviz", "tests"):
            shutil.copytree(ROOT / name, copy / name)
        shutil.copy(ROOT / "pyproject.toml", copy)
        if test := first_failure(copy, EVENTS + PICTURES + BOARDS):
            sys.exit(f"{test} fails even with no fault.")
        for fault in faults:
            print(f"{fault.name}: {(result := outcome(copy, fault))}", flush=True)
            caught += result.startswith("caught")
    print(f"{caught} of {len(faults)} faults were caught.")
    return int(caught < len(faults))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
