"""Turn the course into static pages: `make site`. Arguments: the folder, and then any notebooks."""

import html
import json
import re
import sys
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from prose import prose
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from planarviz import proof
from planarviz._export._page import embedded, page
from planarviz._files import make_folder, write_atomically
from planarviz._lab import course_notebooks
from planarviz.course._atlas import page_of, question_page
from planarviz.proof._cases import TREE
from planarviz.proof.atlas._variations import question

VIEW, STATE = (f"application/vnd.jupyter.widget-{part}+json" for part in ("view", "state"))
CSS = (Path(__file__).parent / "style.css").read_text() + HtmlFormatter().get_style_defs(
    ".highlight"
)
QUESTIONS = 20
STILL = "This is a still picture. Its controls need a running notebook: see the first page."
UNCHECKED = "Checking your own answer needs a running notebook. The solution is below."
WELCOME = """# planarviz: a course on planar cuts

The players, the atlas of Lemma 3 and its quiz work in these pages, with nothing installed and no
network. For the other controls, and to run the code, get the project and run `make lab`.

"""


def widget(state: dict[str, Any]) -> str | None:
    """One that can do without a kernel, given all that it could ask one for."""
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
    return embedded(kind.lower(), json.dumps({"tree": TREE, "pages": pages, "first": first}))


def shown(output: Any, states: dict[str, Any]) -> str:
    data = output.get("data", {})
    text = html.escape(output.get("text") or data.get("text/plain", ""))
    if VIEW in data and (live := widget(states[data[VIEW]["model_id"]]["state"])):
        return live
    parts = [f"<pre>{text}</pre>"]
    for kind in ("image/png", "image/gif"):
        if kind in data:
            width = output.metadata.get(kind, {}).get("width", "")
            picture = f'<img src="data:{kind};base64,{data[kind]}" width="{width}" alt="{text}">'
            parts = [picture]
    return "\n".join(parts) + f'<p class="needs-kernel">{STILL}</p>' * (VIEW in data)


def body_of(path: Path) -> str:
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, coalesce_streams=True).execute()
    states, parts = notebook.metadata.get("widgets", {}).get(STATE, {}).get("state", {}), []
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            parts.append(prose(cell.source))
        elif re.fullmatch(r"course\.check\(.*\.\.\.\)", cell.source):
            parts.append(f'<p class="needs-kernel">{UNCHECKED}</p>')
        else:
            parts.append(highlight(cell.source, PythonLexer(), HtmlFormatter()))
            parts += [
                shown(output, states) for output in cell.outputs if output.get("name") != "stderr"
            ]
    return "\n".join(parts)


def main(folder: str = "site", *names: str) -> None:
    place, notebooks = make_folder(folder), list(map(Path, names)) or course_notebooks()
    openings = [nbformat.read(path, 4).cells[0].source.split("\n\n") for path in notebooks]
    titles = [opening[0].lstrip("# ") for opening in openings]
    links = [
        f'<a href="{path.stem}.html">{html.escape(title)}</a>'
        for path, title in zip(notebooks, titles, strict=True)
    ]

    def write(name: str, title: str, body: str, neighbours: list[str]) -> None:
        nav = f'<nav><a href="index.html">Contents</a>{"".join(neighbours)}</nav>'
        kinds = re.findall(r'<div data-widget="(\w+)"', body)
        text = page(
            title, f'<body data-jp-theme-light="true">{nav}<main>\n{body}</main></body>', kinds, CSS
        )
        write_atomically(place / f"{name}.html", text.encode())
        print(place / f"{name}.html", flush=True)

    for number, path in enumerate(notebooks):
        neighbours = links[max(number - 1, 0) : number] + links[number + 1 : number + 2]
        write(path.stem, titles[number], body_of(path), neighbours)
    rows = (
        f"- {link}: {opening[1].strip('*')}" for link, opening in zip(links, openings, strict=True)
    )
    write("index", "planarviz", prose(WELCOME + "\n".join(rows)), [])


main(*sys.argv[1:])
