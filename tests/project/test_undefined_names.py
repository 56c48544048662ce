"""The lint of our scripts fails on a missing import, and accepts a browser's globals."""

import runpy
import shutil
from pathlib import Path

ROOT = Path(__file__).parent.parent.parent
SCRIPT = """
import { absent, present } from "./other.js";
import "./nowhere.js";
export const sizes = new ResizeObserver(() => present(absent, forgotten));
document.querySelector("p").dataset.step = innerHeight;
"""


def test_it_finds_each_kind_of_missing_name_and_nothing_else(tmp_path):
    complaints = runpy.run_path(str(ROOT / "scripts" / "undefined_names.py"))["complaints"]
    shutil.copy(ROOT / "deno.json", tmp_path)
    (folder := tmp_path / "planarviz" / "widgets" / "js").mkdir(parents=True)
    (folder / "other.js").write_text("export function present() {}")
    (folder / "main.js").write_text(SCRIPT)
    found = [complaint.splitlines()[0] for complaint in complaints(tmp_path)]
    assert len(found) == 3
    for name in ("absent", "nowhere.js", "forgotten"):
        assert any(name in line for line in found), name

    (folder / "main.js").write_text("export const = ;")
    assert complaints(tmp_path)
