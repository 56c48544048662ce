"""A widget whose state lives in the kernel, and is changed by messages."""

from __future__ import annotations

import gc
import json
from typing import Any

import traitlets

from .._errors import InputError
from ._base import PicturedWidget


class Editor(PicturedWidget):
    """Each message from the browser gets a new state. One that cannot be obeyed is explained."""

    _state = traitlets.Unicode().tag(sync=True)

    def __init__(self) -> None:
        self._serial = 0
        super().__init__()
        self._show()
        self.on_msg(self._on_message)

    def _obey(self, message: dict[str, Any]) -> str:
        """Returns a remark for the user, which may be empty."""
        raise NotImplementedError

    def _describe(self) -> dict[str, Any]:
        raise NotImplementedError

    def _on_message(self, _widget: object, message: dict[str, Any], _buffers: object) -> None:
        collecting = gc.isenabled()
        gc.disable()  # an edit makes many small objects, and tidying up can wait for the answer
        try:
            self._show(self._obey(message))
        except InputError as error:
            self._show(f"Not done: {error}.", refused=True)
        finally:
            if collecting:
                gc.enable()

    def _show(self, remark: str = "", refused: bool = False) -> None:
        self._serial += 1  # so that the state always changes, and the browser knows that it is done
        state = {**self._describe(), "remark": remark, "refused": refused, "serial": self._serial}
        self._state = json.dumps(state, separators=(",", ":"))
