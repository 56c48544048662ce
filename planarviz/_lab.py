"""Giving users their own copy of the course, and each later edition beside it."""

from __future__ import annotations

import hashlib
import json
import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from ._files import create_atomically, make_folder


class Copy(NamedTuple):
    name: str
    """That of the notebook in the course."""
    path: Path
    """Where the user has its present edition. If the name differs, the copy of that name is old."""
    is_fresh: bool
    """Whether it has only just been made."""


def course_notebooks() -> list[Path]:
    """From inside the installed package, or from beside it in a checkout."""
    package = Path(__file__).parent
    folder = package / "_notebooks"
    return sorted((folder if folder.is_dir() else package.parent / "notebooks").glob("*.ipynb"))


def copy_course(folder: Path) -> list[Copy]:
    """See to it that `folder` has the present edition of each notebook. No file is changed."""
    make_folder(folder)
    course = {path.name: json.loads(path.read_bytes()) for path in course_notebooks()}
    places = {name: _place_for(folder / name, _edition(each)) for name, each in course.items()}
    return [
        Copy(name, places[name], create_atomically(places[name], _stamped(notebook, places)))
        for name, notebook in course.items()
    ]


def report(folder: Path, copies: list[Copy]) -> str:
    made = sum(copy.is_fresh for copy in copies)
    lines = [
        f"{folder}: {made} notebooks copied, {len(copies) - made} already there and left alone"
    ]
    renamed = (copy for copy in copies if copy.path.name != copy.name)
    if outdated := [copy for copy in renamed if os.path.lexists(folder / copy.name)]:
        width = max(len(copy.name) for copy in outdated)
        lines.append(
            "These copies are out of date. They are untouched, with the new edition beside:"
        )
        lines += [f"  {copy.name:{width}}  ->  {copy.path.name}" for copy in outdated]
    return "\n".join(lines)


def _edition(notebook: dict[str, Any]) -> str:
    """It changes with the words and the code of the cells, and not with their outputs."""
    sources = ["".join(cell["source"]) for cell in notebook["cells"]]
    return hashlib.sha256(json.dumps(sources).encode()).hexdigest()[:12]


def _place_for(usual: Path, edition: str) -> Path:
    """A copy of that edition if there is one, and otherwise the first name that is free."""
    newer = re.compile(rf"{re.escape(usual.stem)}\.new(-\d+)?\.ipynb")
    beside = sorted(path for path in usual.parent.glob("*.ipynb") if newer.fullmatch(path.name))
    for path in (usual, *beside):
        if _was_copied_from(edition, path):
            return path
    return next(path for path in _names_for(usual) if not os.path.lexists(path))


def _names_for(usual: Path) -> Iterator[Path]:
    yield usual
    yield usual.with_suffix(".new.ipynb")
    yield from (usual.with_suffix(f".new-{number}.ipynb") for number in count(2))


def _was_copied_from(edition: str, path: Path) -> bool:
    """Its stamp says so however it has been edited. One that was copied by hand has none."""
    try:
        notebook = json.loads(path.read_bytes()) if path.is_file() else {}
        stamp = notebook["metadata"].get("planarviz", {}).get("edition")
        return bool((stamp or _edition(notebook)) == edition)
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return False  # It is no notebook, or a damaged one.


def _stamped(notebook: dict[str, Any], places: dict[str, Path]) -> bytes:
    """With its edition in its metadata, and links that lead to the present editions."""
    metadata = {**notebook["metadata"], "planarviz": {"edition": _edition(notebook)}}
    text = json.dumps(
        {**notebook, "metadata": metadata}, indent=1, sort_keys=True, ensure_ascii=False
    )
    for name, place in places.items():
        text = text.replace(f"]({name}", f"]({place.name}")
    return f"{text}\n".encode()


def trust(notebooks: list[Path]) -> None:
    """Tell Jupyter that these fresh copies are ours, as `jupyter trust` does.

    Otherwise one stored picture that was never run again keeps a whole notebook untrusted, and its
    players do not step when it is reopened. They work without this, so a failure is no error.
    """
    import sqlite3

    import nbformat
    from nbformat.sign import NotebookNotary

    with suppress(OSError, sqlite3.Error):
        notary = NotebookNotary()
        for path in notebooks:
            notary.sign(nbformat.read(path, nbformat.NO_CONVERT))
        notary.store.close()


def lab_command(folder: Path, options: list[str]) -> list[str]:
    """JupyterLab, from this environment, with its own defaults for the token and the address."""
    return [
        sys.executable,
        "-m",
        "jupyterlab",
        f"--ServerApp.root_dir={folder.resolve()}",
        *options,
    ]
