"""An editor that is shown inside another widget, and talks to the browser through that."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ._editor import Editor


class Guest:
    """Not every notebook host can nest widgets, so the editor's own line is closed."""

    def __init__(self, editor: Editor, send: Callable[..., None]) -> None:
        """`send` is the host's, by which the editor can offer a download."""
        editor.close()
        editor.send = send
        self.editor = editor

    @property
    def state(self) -> str:
        """As JSON."""
        return str(self.editor.get_state("_state")["_state"])

    def obey(self, message: dict[str, Any], buffers: Any) -> None:
        """Does what the editor's own line would."""
        self.editor._on_message(self.editor, message, buffers)  # noqa: SLF001
