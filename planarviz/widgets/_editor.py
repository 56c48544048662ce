"""A widget whose state lives in the kernel, and is changed by messages."""

from __future__ import annotations

import json
import os
from collections.abc import Callable
from typing import Any

import traitlets

from .._errors import InputError
from .._files import unhindered
from ._base import PicturedWidget


class Editor(PicturedWidget):
    """Each message from the browser gets a new state. One that cannot be obeyed is explained."""

    _state = traitlets.Unicode().tag(sync=True)

    def __init__(self) -> None:
        self._serial, self._may_replace = 0, ("", 0)
        super().__init__()
        self._show()
        self.on_msg(self._on_message)

    def _obey(self, message: dict[str, Any]) -> str:
        """Returns a remark for the user, which may be empty."""
        raise NotImplementedError

    def _describe(self) -> dict[str, Any]:
        raise NotImplementedError

    def _on_message(self, _widget: object, message: dict[str, Any], buffers: object) -> None:
        with unhindered():
            try:
                self._show(self._obey({**message, "buffers": buffers}))
            except InputError as error:
                self._show(f"Not done: {error}.", refused=True)

    def _saving(self, name: str, write: Callable[[str], None]) -> str:
        """A file is replaced only if the very next message asks for that again."""
        if self._may_replace != (name, self._serial) and os.path.isfile(name):  # noqa: PTH113
            self._may_replace = name, self._serial + 1
            return f"{name} exists. Press Save again to replace it."
        write(name)
        return f"Saved to {name}."

    def _show(self, remark: str = "", refused: bool = False) -> None:
        self._serial += 1  # so that the state always changes, and the browser knows that it is done
        state = {**self._describe(), "remark": remark, "refused": refused, "serial": self._serial}
        self._state = json.dumps(state, separators=(",", ":"))
