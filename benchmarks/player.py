"""How long the player takes to appear, and to step, in real JupyterLab on 200 vertices.

Each run gets a new kernel and an empty compiler cache, and its cell does the importing too.
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path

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


def measure(browser: Browser, lab: Lab, name: str, call: str) -> tuple[float, list[float]]:
    """Seconds to the first picture, and milliseconds for each step."""
    lab.write(name, f"import planarviz as pv\n{call}")
    with browser.new_page(viewport={"width": 1300, "height": 1000}) as page:
        lab.open(page, name)
        page.wait_for_timeout(2000)  # let JupyterLab finish starting
        start = time.perf_counter()
        command(page, "notebook:run-cell")
        page.wait_for_function("document.querySelector('.pv-player .pv-on path[d]')")
        page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
        return time.perf_counter() - start, page.locator(".pv-player").evaluate(STEP_THROUGH)


def main() -> None:
    print("| Run | Steps | First picture | Median step |")
    print("|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        cache = Path(folder) / "numba"
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=CHROMIUM_FLAGS)
        with running_lab(Path(folder), NUMBA_CACHE_DIR=str(cache)) as lab:
            for number, (name, call) in enumerate(CASES.items()):
                runs = [measure(browser, lab, f"case{number}-{i}.ipynb", call) for i in range(RUNS)]
                first = statistics.median(seconds for seconds, _ in runs)
                steps = runs[0][1]
                step = statistics.median(steps)
                print(f"| {name} | {len(steps)} | {first:.1f} s | {step:.0f} ms |")
        print(f"\nKernels compiled: {len(list(cache.rglob('*.nbc')))}")


if __name__ == "__main__":
    main()
