"""How long the explorer's picture takes to follow an edit, in real JupyterLab on 200 vertices."""

import statistics
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Locator, sync_playwright

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from jupyter_lab import CHROMIUM_FLAGS, chromium_path, command, running_lab

RUNS = 10
CELL = """
import networkx as nx
from planarviz import course, proof

G = nx.grid_2d_graph(20, 10).to_directed()
nx.set_node_attributes(G, {v: v for v in G}, "pos")
for u, v, data in G.edges(data=True):
    data.update(weight=50, piece=all(2 <= x <= 14 and y >= 1 for x, y in (u, v)))
nx.add_path(G, [(x, 4) for x in range(17)], weight=1)
corners = [(4, 4), (4, 9), (18, 9), (18, 2), (12, 2), (12, 8), (7, 8), (7, 2), (4, 2), (4, 4)]
for u, v in nx.utils.pairwise(corners):
    nx.add_path(G, nx.shortest_path(G, u, v), weight=1)
scene = proof.Scene.from_graph(G, (0, 4), (16, 4)).moved(p_i="(4, 4)", p_k="(1, 4)")
course.explore_fingers(scene)
"""
# From the click until the frame after the one that shows the new picture.
TIME_CLICK = """async (button) => {
  const root = button.closest(".pv-explorer"), start = performance.now();
  await new Promise((done) => {
    new MutationObserver(done).observe(root, { attributeFilter: ["data-serial"] });
    button.click();
  });
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  if (root.querySelector(".pv-remark").textContent) throw new Error("the edit was refused");
  return performance.now() - start;
}"""


def click(explorer: Locator, name: str) -> float:
    return explorer.get_by_role("button", name=name, exact=True).evaluate(TIME_CLICK)


def pick(explorer: Locator, tool: str, label: str, weight: int = 0) -> float:
    explorer.get_by_role("button", name=tool, exact=True).click()
    if weight:
        explorer.get_by_label("Weight to give").fill(str(weight))
    menu = explorer.get_by_label("Or choose from a list")
    menu.select_option(menu.locator("option", has_text=label).first.get_attribute("value"))
    return click(explorer, "Pick the item in the list")


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        sync_playwright() as playwright,
        running_lab(Path(folder)) as lab,
    ):
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=CHROMIUM_FLAGS)
        page = browser.new_page(viewport={"width": 1300, "height": 1400})
        lab.write("explorer.ipynb", CELL)
        lab.open(page, "explorer.ipynb")
        command(page, "notebook:run-cell")
        explorer = page.locator(".pv-explorer")
        modes = ["Explicit", "Implicit, no cover", "Implicit, with cover"]
        edits = {
            "Punch or fill a hole": lambda n: pick(explorer, "Hole", "face at (9, 6)"),
            "Move pᵢ, with a hole": lambda n: pick(explorer, "pᵢ", f"({5 - n % 2}, 4)"),
            "Change a weight": lambda n: pick(explorer, "Weight", "(9, 8) → (8, 8)", n + 2),
            "Switch the incision": lambda n: click(explorer, modes[n % 3]),
        }
        print("| Edit | Median | Slowest |\n|---|---|---|")
        for name, edit in edits.items():
            times = [edit(n) for n in range(RUNS + 1)]  # an odd number leaves the hole punched
            middle = statistics.median(times)
            print(f"| {name} | {middle:.0f} ms | {max(times):.0f} ms |")


if __name__ == "__main__":
    main()
