"""How long `planarviz figures` takes, and whether two runs write the same bytes."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def run(folder: Path, seed: int) -> tuple[float, dict[str, bytes]]:
    command = [sys.executable, "-m", "planarviz", "figures", "--out", str(folder)]
    start = time.perf_counter()
    subprocess.run(
        command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": str(seed)}
    )
    return time.perf_counter() - start, {file.name: file.read_bytes() for file in folder.iterdir()}


with tempfile.TemporaryDirectory() as name:
    runs = [run(Path(name) / str(seed), seed) for seed in (1, 2)]
print("| Run | Files | Time | Same bytes as the first |\n|---|---|---|---|")
for number, (seconds, files) in enumerate(runs, start=1):
    same = "yes" if files == runs[0][1] else "NO"
    print(f"| {number} | {len(files)} | {seconds:.1f} s | {same} |")
