"""Notebooks for a reader with no kernel: live widgets where they can be, and stills elsewhere."""

import json
import re
from typing import Any

from docutils import nodes
from nbclient import NotebookClient
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_output
from sphinx.application import Sphinx

from planarviz import proof
from planarviz.course._atlas import page_of, question_page
from planarviz.proof import TREE
from planarviz.proof.atlas._variations import question
from planarviz.widgets import STAND_IN, embedded, runtime

VIEW, STATE = (f"application/vnd.jupyter.widget-{part}+json" for part in ("view", "state"))
QUESTIONS = 20
STILL = (
    '<p class="needs-kernel">This is a still picture. Its controls need a running notebook: '
    'see <a href="index.html">the first page</a>.</p>'
)
UNCHECKED = (
    '<p class="needs-kernel">Checking your own answer needs a running notebook. '
    "The solution is below.</p>"
)


def run(notebook: NotebookNode) -> None:
    """Run it, and replace each widget by HTML of its own or by its still picture."""
    NotebookClient(notebook, coalesce_streams=True).execute()
    states = notebook.metadata.pop("widgets", {}).get(STATE, {}).get("state", {})
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = [new for old in cell.outputs for new in without_kernel(old, states)]


def without_kernel(output: NotebookNode, states: dict[str, Any]) -> list[NotebookNode]:
    if STAND_IN in output.get("metadata", {}):
        return []
    view = output.get("data", {}).pop(VIEW, None)
    if view is None:
        return [output]
    if live := live_widget(states[view["model_id"]]["state"]):
        return [new_output("display_data", {"text/html": live})]
    return [output, new_output("display_data", {"text/html": STILL})]


def live_widget(state: dict[str, Any]) -> str | None:
    """A widget with all that it could ask a kernel for, or None if that is too much to list."""
    kind = state.get("_anywidget_id", "").rpartition(".")[2]
    if kind == "Player":
        return embedded("player", state["_show"], state["step"])
    if kind == "Atlas":
        pages: Any = {
            name: page_of(proof.leaf(name), proof.leaf(name).configuration) for name in proof.LEAVES
        }
        first = json.loads(state["_state"])["page"]["name"]
    elif kind == "Quiz":
        pages, first = [question_page(question(seed)) for seed in range(QUESTIONS)], 0
    else:
        return None
    recording = {"tree": TREE, "pages": pages, "first": first}
    return embedded(kind.lower(), json.dumps({"recording": recording}))


def ensure_title(notebook: NotebookNode, title: str) -> None:
    """The sidebar needs one for each page."""
    prose = (cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    if not any(re.search("^# ", text, re.MULTILINE) for text in prose):
        notebook.cells.insert(0, new_markdown_cell(f"# {title}"))


def for_reading(notebook: NotebookNode) -> NotebookNode:
    """Put a note in place of each blank exercise, and give each picture its text alternative."""
    for number, cell in enumerate(notebook.cells):
        if re.fullmatch(r"course\.check\(.*\.\.\.\)", cell.source):
            notebook.cells[number] = new_markdown_cell(UNCHECKED)
        for output in cell.get("outputs", ()):
            if any(kind.startswith("image/") for kind in output.get("data", ())):
                cell.metadata["mystnb"] = {"image": {"alt": output.data.get("text/plain", "")}}
    return notebook


def add_scripts(
    app: Sphinx, name: str, template: str, context: dict[str, Any], tree: nodes.document | None
) -> None:
    """They go in the page itself, since a page that is opened from disk cannot import modules."""
    if "<div data-widget=" in context.get("body", ""):
        context["metatags"] += runtime()


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", add_scripts)
