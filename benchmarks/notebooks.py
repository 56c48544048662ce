"""How long each notebook takes from top to bottom in real JupyterLab, with a new kernel."""

import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from jupyter_lab import CHROMIUM_FLAGS, chromium_path, run_all, running_lab

print("| Notebook | Time |\n|---|---|")
with tempfile.TemporaryDirectory() as home, sync_playwright() as playwright:
    browser = playwright.chromium.launch(executable_path=chromium_path(), args=CHROMIUM_FLAGS)
    with running_lab(Path(home), NUMBA_CACHE_DIR=home) as lab:
        for path in sorted(lab.folder.glob("*.ipynb")):
            with browser.new_page(viewport={"width": 1300, "height": 1100}) as page:
                page.set_default_timeout(120_000)
                page.on("pageerror", lambda error: sys.exit(str(error)))
                seconds = run_all(lab, page, path.name)
            print(f"| {path.stem} | {seconds:.1f} s |", flush=True)
