"""How a widget's outputs reach a notebook, through IPython."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

from ._scripts import runtime

Bundle = tuple[dict[str, Any], dict[str, Any]]

STAND_IN = "planarviz/stand-in"
"""In its metadata, this marks an output that stands in for a widget, or opens it."""


def in_colab() -> bool:
    return "google.colab" in sys.modules


def can_stand_in() -> bool:
    """Whether outputs go to a notebook that needs a stand-in. Colab saves widgets itself."""
    from IPython.core.getipython import get_ipython

    return hasattr(get_ipython(), "kernel") and not in_colab()


def at_end_of_cell(work: Callable[[], None]) -> None:
    from IPython.core.getipython import get_ipython

    events: Any = getattr(get_ipython(), "events", None)

    def once() -> None:
        events.unregister("post_execute", once)
        work()

    events.register("post_execute", once)


def beside_a_widget(html: str) -> Bundle:
    """An output that goes with a widget's own, and has nothing to say as plain text."""
    return {"text/html": html + runtime(), "text/plain": ""}, {STAND_IN: True}


def publish(bundle: Bundle, **options: Any) -> None:
    from IPython.display import display

    display(bundle[0], metadata=bundle[1], raw=True, **options)  # type: ignore[no-untyped-call]
