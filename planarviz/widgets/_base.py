"""What every widget shares: how it shows itself, with a kernel and after the kernel is gone."""

from __future__ import annotations

import secrets
from collections import deque
from typing import Any, ClassVar

import anywidget
import traitlets
from matplotlib.figure import Figure

from .._axes import AxesLike
from ..draw import still
from ._outputs import Bundle, beside_a_widget, can_stand_in, is_plain_display, publish
from ._scripts import embedded, widget_module

# A notebook that is not trusted runs no script. It drops styles too, and so shows these words.
_UNTRUSTED = (
    '<style>.planarviz-untrusted{display:none}</style><p class="planarviz-untrusted"><i>'
    "This is a still picture. For its controls, run this cell or trust the notebook.</i></p>"
)


class PicturedWidget(anywidget.AnyWidget):
    """A widget that still shows something where it cannot run.

    Its output also holds a PNG, for readers such as GitHub that run no scripts. A second output,
    the stand-in, holds all that the widget shows. That takes over when a notebook is reopened,
    where Jupyter would say "model not found". See js/standin.js.
    """

    _kind: ClassVar[str]
    """Which of the scripts' views shows it."""
    _token = traitlets.Unicode().tag(sync=True)
    """The id of its model, which anywidget keeps from the scripts."""

    def __init__(self, **traits: Any) -> None:
        self._esm = widget_module(self._kind)
        self._stand_ins = deque[str](maxlen=2)  # the ids of the latest. Older ones are mostly gone
        token = secrets.token_hex(16)
        super().__init__(model_id=token, _token=token, **traits)
        self.on_msg(self._receive)

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        raise NotImplementedError

    def _snapshot(self) -> str:
        """The JSON that `embedded` needs to show it as it is now."""
        raise NotImplementedError

    def _on_message(self, _widget: object, message: dict[str, Any], buffers: Any) -> None:
        raise NotImplementedError

    def _still_figure(self) -> Figure:
        return self.figure()

    def _opens_at(self) -> float | str:
        """Where a copy of it without a kernel should open."""
        return getattr(self, "step", 0)

    def _receive(self, widget: object, message: dict[str, Any], buffers: Any) -> None:
        if message.get("keep"):
            self._renew_stand_ins()
        else:
            self._on_message(widget, message, buffers)

    def _repr_mimebundle_(self, **options: Any) -> Bundle:
        live, for_host = super()._repr_mimebundle_(**options) or ({}, {})
        picture = self._still_figure()
        data, metadata = still(picture)
        return {**live, **data, "text/plain": picture.get_label()}, {**for_host, **metadata}

    def _ipython_display_(self) -> None:
        if not is_plain_display():
            raise NotImplementedError  # IPython then asks for `_repr_mimebundle_`
        self._publish()

    def _publish(self) -> None:
        publish(self._repr_mimebundle_())
        if can_stand_in():
            self._stand_ins.append(display_id := secrets.token_hex(16))
            publish(self._stand_in(), display_id=display_id)

    def _renew_stand_ins(self) -> None:
        for display_id in self._stand_ins:
            publish(self._stand_in(), display_id=display_id, update=True)

    def _stand_in(self) -> Bundle:
        attribute = f'data-stands-for="{self._token}"'
        slot = embedded(self._kind, self._snapshot(), self._opens_at(), attribute)
        return beside_a_widget(slot + _UNTRUSTED)
