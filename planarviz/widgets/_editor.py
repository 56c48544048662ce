"""A widget whose state lives in the kernel, and is changed by messages."""

from __future__ import annotations

import json
import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import traitlets

from .._errors import InputError
from .._files import read_bytes, unhindered
from ._base import PicturedWidget
from ._outputs import in_colab


class Editor(PicturedWidget):
    """Each message from the browser gets a new state. One that cannot be obeyed is explained."""

    _state = traitlets.Unicode().tag(sync=True)

    def __init__(self) -> None:
        self._serial, self._may_replace = 0, ("", 0)
        super().__init__()
        self._show()

    def _obey(self, message: dict[str, Any]) -> str:
        """Returns a remark for the user, which may be empty."""
        raise NotImplementedError

    def _describe(self) -> dict[str, Any]:
        raise NotImplementedError

    def _snapshot(self) -> str:
        return f'{{"state":{self._state}}}'

    def _on_message(self, _widget: object, message: dict[str, Any], buffers: object) -> None:
        with unhindered():
            try:
                self._show(self._obey({**message, "buffers": buffers}))
            except InputError as error:
                self._show(f"Not done: {error}.", refused=True)

    def _saving(self, name: str, write: Callable[[str], None], download: bool = False) -> str:
        """A file is replaced only if the very next message asks for that again."""
        if download or _folder_is_out_of_reach(name):
            return self._download(name, write)
        if self._may_replace != (name, self._serial) and os.path.isfile(name):  # noqa: PTH113
            self._may_replace = name, self._serial + 1
            return f"{name} exists. Press Save again to replace it."
        write(name)
        return f"Saved to {name}."

    def _download(self, name: str, write: Callable[[str], None]) -> str:
        if (name := Path(name).name) in ("", ".."):
            raise InputError("give the file a name")
        with scratch_file(name) as path:
            write(str(path))
            self.send({"download": name}, [read_bytes(path)])
        return f"Your browser has downloaded {name}."

    def _show(self, remark: str = "", refused: bool = False) -> None:
        self._serial += 1  # so that the state always changes, and the browser knows that it is done
        state = {**self._describe(), "remark": remark, "refused": refused, "serial": self._serial}
        self._state = json.dumps(state, separators=(",", ":"))


def _folder_is_out_of_reach(name: str) -> bool:
    """Colab throws its kernel's folder away, and Voilà does not show it. Others are read-only."""
    folder = os.path.dirname(name) or "."  # noqa: PTH120
    is_read_only = os.path.isdir(folder) and not os.access(folder, os.W_OK)  # noqa: PTH112
    is_hidden = in_colab() or os.environ.get("SERVER_SOFTWARE", "").startswith("voila")
    return is_read_only or (is_hidden and folder == ".")  # a longer path is meant, as in a drive


@contextmanager
def scratch_file(name: str) -> Iterator[Path]:
    """A path that lasts for a moment. Errors call it by its name alone."""
    try:
        with tempfile.TemporaryDirectory() as folder:
            try:
                yield Path(folder, name)
            except InputError as error:
                raise InputError(str(error).replace(folder + os.sep, "")) from None
    except OSError as error:
        raise InputError(f"the temporary folder cannot be used: {error.strerror}") from None
