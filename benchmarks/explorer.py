"""How closely the explorer follows the hand, in real JupyterLab, on 204 vertices."""

import math
import statistics
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Locator, sync_playwright

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from jupyter_lab import CHROMIUM_FLAGS, chromium_path, command, running_lab

RUNS = 9
CELL = """
from planarviz import course, proof

course.explore_fingers(proof.preset("blank").punched(["h8", "i8", "i9", "h9"]))
"""
Point = tuple[float, float]
# P runs from (0, 0) to (13, 0) of the grid.
ON_SCREEN = """(root, points) => {
  const path = root.querySelector('[data-role="path"][data-shape="lines"] path');
  const [s, t] = [0, path.getTotalLength()].map((at) => {
    return path.getPointAtLength(at).matrixTransform(path.getScreenCTM());
  });
  return points.map(([x, y]) => [s.x + (x * (t.x - s.x)) / 13, s.y - (y * (t.x - s.x)) / 13]);
}"""
# Moves the pressed pointer once in each frame, and returns the times between the frames.
MOVE = """async (root, points) => {
  const holder = root.querySelector(".pv-picture"), times = [];
  for (const [clientX, clientY] of points) {
    holder.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, clientX, clientY }));
    await new Promise(requestAnimationFrame);
    times.push(performance.now());
  }
  return times.slice(1).map((time, n) => time - times[n]);
}"""
# From letting go until the frame after the one that shows the new result.
WATCH = """(root) => {
  window.waited = new Promise((done) => {
    root.addEventListener("pointerup", () => {
      const start = performance.now();
      const painted = () => setTimeout(() => done(performance.now() - start));
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(painted);
      });
      observer.observe(root, { attributeFilter: ["data-serial"] });
    }, { once: true, capture: true });
  });
}"""


class Hand:
    def __init__(self, explorer: Locator) -> None:
        self.explorer, self.page, self.frames = explorer, explorer.page, list[float]()

    def drag(self, *stroke: Point) -> float:
        first, *rest = self.explorer.evaluate(ON_SCREEN, stroke)
        self.page.mouse.move(*first)
        self.page.mouse.down()
        self.frames += self.explorer.evaluate(MOVE, rest)
        self.page.mouse.move(*(rest or [first])[-1])
        return self._timed(self.page.mouse.up)

    def press(self, name: str) -> float:
        return self._timed(self.explorer.get_by_role("button", name=name, exact=True).click)

    def choose(self, tool: str) -> None:
        self.explorer.get_by_role("button", name=tool, exact=True).click()

    def _timed(self, let_go: Callable[[], None]) -> float:
        self.explorer.evaluate(WATCH)
        let_go()
        waited = self.page.evaluate("window.waited")
        if remark := self.explorer.get_by_role("alert").text_content():
            raise RuntimeError(remark)
        self.page.wait_for_timeout(1200)  # for the glide, and for the notebook's saved copy
        return waited


def line(start: Point, end: Point) -> list[Point]:
    return [
        (start[0] + (end[0] - start[0]) * n / 30, start[1] + (end[1] - start[1]) * n / 30)
        for n in range(31)
    ]


def main() -> None:
    angles = [math.tau * n / 40 for n in range(81)]
    twice = [(7.5, -1.0), *((7.5 + 2 * math.sin(a), 4.5 - 2 * math.cos(a)) for a in angles)]
    with (
        tempfile.TemporaryDirectory() as folder,
        sync_playwright() as playwright,
        running_lab(Path(folder)) as lab,
    ):
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=CHROMIUM_FLAGS)
        page = browser.new_page(viewport={"width": 1300, "height": 1000})
        lab.write("explorer.ipynb", CELL)
        lab.open(page, "explorer.ipynb")
        command(page, "notebook:run-cell")
        hand = Hand(page.locator(".pv-explorer"))

        def with_tool(tool: str, *stroke: Point) -> float:
            hand.choose(tool)
            return hand.drag(*stroke)

        def with_the_cover() -> float:
            hand.press("Implicit, with cover")
            return with_tool("Hand", *twice)

        edits = {
            "Punch a hole": lambda: with_tool("Hand", (4.5, 6.5)),
            "Drag a hole": lambda: with_tool("Hand", *line((7.5, 4.5), (5.5, 3.5))),
            "Drag a vertex": lambda: with_tool("Hand", *line((10, 3), (10.3, 3.3))),
            "Move pᵢ": lambda: with_tool("pᵢ", (5, 0)),
            "Paint a piece": lambda: with_tool("New piece", *line((3.5, 7.5), (5.5, 7.5))),
            "Change a weight": lambda: with_tool("Weight", (10.7, 3)),
            "Switch the incision": lambda: hand.press("Implicit, with cover"),
            "Pull the green cycle": lambda: with_tool("Hand", *line((10.5, 5), (10.5, 7.5))),
            "Pull a finger": lambda: with_tool("Hand", *line((4.5, -1), (4.5, 3.5))),
            "Pull a finger over a hole": lambda: with_tool("Hand", *line((7.5, -1), (7.5, 4.5))),
            "Pull it twice round, with the cover": with_the_cover,
        }
        print("| Edit | Result, median | Slowest | Frames while dragging |\n|---|---|---|---|")
        for name, edit in edits.items():
            times, hand.frames = [], []
            for _ in range(RUNS):
                times.append(edit())
                hand.press("Reset")
            frames = f"{statistics.mean(hand.frames):.0f} ms" if hand.frames else ""
            print(
                f"| {name} | {statistics.median(times):.0f} ms | {max(times):.0f} ms | {frames} |"
            )


if __name__ == "__main__":
    main()
