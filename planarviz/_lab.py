"""Giving users their own copy of the course."""

from __future__ import annotations

import sys
from contextlib import suppress
from pathlib import Path

from ._files import create_atomically, make_folder


def course_notebooks() -> list[Path]:
    """From inside the installed package, or from beside it in a checkout."""
    package = Path(__file__).parent
    folder = package / "_notebooks"
    return sorted((folder if folder.is_dir() else package.parent / "notebooks").glob("*.ipynb"))


def copy_course(folder: Path) -> tuple[list[str], list[str]]:
    """Copy the notebooks that `folder` lacks. Returns their names, and those that it had."""
    make_folder(folder)
    copied: list[str] = []
    kept: list[str] = []
    for notebook in course_notebooks():
        is_new = create_atomically(folder / notebook.name, notebook.read_bytes())
        (copied if is_new else kept).append(notebook.name)
    return copied, kept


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
