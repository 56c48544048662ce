"""Notebooks for a reader with no kernel: recorded widgets, and exercises with stored verdicts."""

import ast
import re
from pathlib import Path
from typing import Any

import exercises
import nbformat
from docutils import nodes
from nbclient import NotebookClient
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell
from rewording import reworded
from sphinx.application import Sphinx

from planarviz.course import MOST_STATES
from planarviz.widgets import STAND_IN, runtime

HERE = Path(__file__).resolve().parent
STATES_IN_A_DRAFT = 3
UNCHECKED = (
    '<p class="aside">This exercise has too many right answers for a page to hold. '
    "Compare yours with the solution.</p>"
)
NEEDS_PYTHON = (
    '<p class="aside">A page cannot try your function. In the notebook, it is tried on small '
    "graphs, and the smallest on which it fails is drawn.</p>"
)
END_OF_VEIL = '<div class="end-of-veil"></div>'  # see js/question.js
_SIGNATURE = "cGxhbmFydml6"  # of a picture that a dark page may recolour: see draw/_still.py
_SOLUTION = re.compile(r'`course\.check\("([\d.]+)", (.*?)\)`')
# A page that is opened from disk has no origin, so 'self' alone would not do in every browser.
POLICY = (
    "default-src 'none'; script-src 'self' file: blob: 'unsafe-inline'; "
    "style-src 'self' file: 'unsafe-inline'; img-src 'self' file: data:"
)


def page_of(path: Path, to_run: list[Path], draft: bool, keep: Path | None) -> str:
    """The notebook that Sphinx gets. One that is not run shows the stills that it stores."""
    notebook = nbformat.read(path, as_version=4)
    if path in to_run:
        print(f"Running {path.name}", flush=True)
        run(notebook, STATES_IN_A_DRAFT if draft else MOST_STATES)
        if keep:
            keep.mkdir(parents=True, exist_ok=True)
            nbformat.write(notebook, keep / path.name)
    ensure_title(notebook, path.stem)
    return nbformat.writes(for_reading(notebook, draft))


def run(notebook: NotebookNode, most_states: int) -> None:
    """Run it, with HTML that needs no kernel in place of each widget."""
    set_up = f"__import__('runpy').run_path({str(HERE / 'kernel.py')!r})['record_widgets']"
    notebook.cells.insert(0, new_code_cell(f"{set_up}({most_states})"))
    NotebookClient(notebook, coalesce_streams=True, store_widget_state=False).execute()
    del notebook.cells[0]
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = [out for out in cell.outputs if STAND_IN not in out.get("metadata", {})]


def ensure_title(notebook: NotebookNode, title: str) -> None:
    """The sidebar needs one for each page."""
    prose = (cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    if not any(re.search("^# ", text, re.MULTILINE) for text in prose):
        notebook.cells.insert(0, new_markdown_cell(f"# {title}"))


def for_reading(notebook: NotebookNode, draft: bool) -> NotebookNode:
    """Reword it, put a form in place of each blank exercise, and give each picture its text."""
    text = "\n".join(cell.source for cell in notebook.cells)
    solutions = dict(_SOLUTION.findall(text))
    additions: list[tuple[int, str]] = []  # each goes after the cell of that number
    for number, cell in enumerate(notebook.cells):
        if cell.cell_type == "markdown":
            cell.source = _SOLUTION.sub(r"The answer is `\2`", reworded(cell.source))
        elif asked := re.fullmatch(r"course\.predict\(.*?(?:hides=(\d+))?\)", cell.source):
            cell.metadata["tags"] = ["remove-input"]
            additions.append((number + int(asked[1] or 0), END_OF_VEIL))
        elif stub := re.fullmatch(r'(?s)(.*def .*?)\s+course\.check\("[\d.]+", \w+\)', cell.source):
            cell.source, cell.outputs = stub[1], []
            additions.append((number, NEEDS_PYTHON))
        elif blank := re.fullmatch(r'course\.check\("([\d.]+)", \.\.\.\)', cell.source):
            name, form = blank[1], UNCHECKED
            if name in exercises.SHORT and name in solutions:
                form = exercises.form(name, ast.literal_eval(solutions[name]), draft)
            notebook.cells[number] = new_markdown_cell(f"<div>{form}</div>")
        for output in cell.get("outputs", ()):
            if any(kind.startswith("image/") for kind in output.get("data", ())):
                image = {"alt": output.data.get("text/plain", "")}
                if _SIGNATURE in output.data.get("image/png", ""):
                    image["classes"] = "drawing"
                cell.metadata["mystnb"] = {"image": image}
    for number, markup in sorted(additions, reverse=True):
        notebook.cells.insert(number + 1, new_markdown_cell(markup))
    return notebook


def add_scripts(
    app: Sphinx, name: str, template: str, context: dict[str, Any], tree: nodes.document | None
) -> None:
    """They go in the page itself, since a page that is opened from disk cannot import modules."""
    head = f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">'
    if "<div data-widget=" in context.get("body", ""):
        head += runtime()
    if '<form class="exercise"' in context.get("body", ""):
        head += f'<script type="module">\n{(HERE / "exercises.js").read_text("utf-8")}</script>'
    context["metatags"] = context.get("metatags", "") + head


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", add_scripts)
