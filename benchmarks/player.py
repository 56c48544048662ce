"""How long the player takes to appear, and to step, in real JupyterLab on 200 vertices.

Each run gets a new kernel and an empty compiler cache, and its cell does the importing too.
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, sync_playwright

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from jupyter_lab import CHROMIUM_FLAGS, Lab, chromium_path, command, running_lab

RUNS = 3
CASES = {
    "grid, cut": "pv.explore(pv.gallery.grid(10, 20))",
    "delaunay, cut": "pv.explore(pv.gallery.delaunay(200))",
    "onion, cut": "pv.explore(pv.gallery.onion(10, 20))",
    "vortex, cycle": "pv.explore(pv.gallery.vortex(10, 20), problem='cycle')",
}

# A step lasts from one key press until the frame after it is due, so it includes painting.
STEP_THROUGH = """async (player) => {
  const frame = () => new Promise(requestAnimationFrame);
  const times = [];
  await frame();
  for (let left = Number(player.querySelector("input").max); left > 0; left--) {
    const start = performance.now();
    player.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    await frame();
    times.push(performance.now() - start);
  }
  return times;
}"""


class Timing(NamedTuple):
    first_picture: float
    all_steps: float
    """Both are in seconds."""
    steps: list[float]
    """In milliseconds."""


def measure(browser: Browser, lab: Lab, name: str, call: str) -> Timing:
    lab.write(name, f"import planarviz as pv\n{call}")
    with browser.new_page(viewport={"width": 1300, "height": 1000}) as page:
        lab.open(page, name)
        page.wait_for_timeout(2000)  # let JupyterLab finish starting
        start = time.perf_counter()
        page.evaluate("void jupyterapp.commands.execute('notebook:run-cell')")
        page.wait_for_function("document.querySelector('.pv-player .pv-on path[d]')")
        page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
        first = time.perf_counter() - start
        page.wait_for_function("Number(document.querySelector('.pv-player input')?.max) > 0")
        whole = time.perf_counter() - start
        page.wait_for_timeout(1000)  # until the copy for the saved notebook has come too
        return Timing(first, whole, page.locator(".pv-player").evaluate(STEP_THROUGH))


def importing(browser: Browser, lab: Lab, name: str) -> float:
    """Seconds for a cell that only loads the libraries. No first picture can come sooner."""
    lab.write(name, "import anywidget, matplotlib.figure, networkx, shapely")
    with browser.new_page() as page:
        lab.open(page, name)
        page.wait_for_timeout(2000)
        start = time.perf_counter()
        command(page, "notebook:run-cell")
        return time.perf_counter() - start


def main() -> None:
    print("| Run | Steps | First picture | All steps | Median step |")
    print("|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        cache = Path(folder) / "numba"
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=CHROMIUM_FLAGS)
        with running_lab(Path(folder), NUMBA_CACHE_DIR=str(cache)) as lab:
            for number, (name, call) in enumerate(CASES.items()):
                runs = [measure(browser, lab, f"case{number}-{i}.ipynb", call) for i in range(RUNS)]
                first = statistics.median(run.first_picture for run in runs)
                whole = statistics.median(run.all_steps for run in runs)
                steps = runs[0].steps
                step = statistics.median(steps)
                print(f"| {name} | {len(steps)} | {first:.1f} s | {whole:.1f} s | {step:.0f} ms |")
            floor = statistics.median(importing(browser, lab, f"{i}.ipynb") for i in range(RUNS))
        print(f"\nImporting networkx, matplotlib, shapely and anywidget alone: {floor:.1f} s")
        print(f"Kernels compiled: {len(list(cache.rglob('*.nbc')))}")


if __name__ == "__main__":
    main()
