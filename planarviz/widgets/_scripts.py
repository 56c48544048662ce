"""The scripts and styles of the widgets, packed for a notebook or a page. See js/boot.js."""

from __future__ import annotations

import base64
import gzip
import hashlib
import json
from functools import cache
from importlib import resources

from ..draw import palette_css


def widget_module(kind: str) -> str:
    """The module that anywidget runs."""
    return (
        f"{_boot()}\nexport default "
        f'{{ render: async (view) => (await {_loading()}).render("{kind}", view) }};\n'
    )


def runtime() -> str:
    """HTML that starts all the slots of a page. A page may have it once, or many times."""
    return f'<script type="module">\n{_boot()}\n{_loading()};\n</script>'


def embedded(kind: str, json_text: str, step: float | str = 0, attribute: str = "") -> str:
    """A slot for a widget. Its data is packed, so that no name in it can be taken for markup."""
    element = f"planarviz-{_bundle()[0]}"
    return (
        f'<div data-widget="{kind}" data-start="{step}" {attribute} '
        f'data-packed="{_packed(json_text)}"><{element}></{element}></div>'
    )


def _packed(text: str) -> str:
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()


def _loading() -> str:
    edition, files = _bundle()
    return f'load("{edition}", "{files}")'


@cache
def _boot() -> str:
    return resources.files(__package__).joinpath("js", "boot.js").read_text("utf-8")


@cache
def _bundle() -> tuple[str, str]:
    """A name for this edition of the files, and the files."""
    folder = resources.files(__package__)
    files = {
        file.name: file.read_text("utf-8")
        for file in folder.joinpath("js").iterdir()
        if file.name.endswith(".js") and file.name != "boot.js"
    }
    # The stage's rules come first, so that a view's own win over them.
    sheets = sorted(folder.joinpath("css").iterdir(), key=lambda f: (f.name != "stage.css", f.name))
    files["style.css"] = palette_css() + "".join(sheet.read_text("utf-8") for sheet in sheets)
    text = json.dumps(files, sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:10], _packed(text)
