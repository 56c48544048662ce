"""How a widget's outputs reach a notebook, through IPython."""

from __future__ import annotations

import inspect
import sys
from collections.abc import Callable
from contextlib import suppress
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


def is_plain_display() -> bool:
    """Whether IPython is showing a cell's value, or obeying a `display` that has no id.

    Only then may a widget publish outputs by itself. Anyone else wants one bundle, to put in a
    place of their own, as `DisplayHandle.update` and `Output.append_display_data` do. IPython has
    no way to say who is asking, so this looks at the calls that led here.
    """
    frame = inspect.currentframe()
    while frame and frame.f_code.co_qualname != "DisplayFormatter.format":
        frame = frame.f_back
    caller = frame.f_back if frame else None
    if caller is None:
        return True
    if caller.f_code.co_name == "display":
        return not caller.f_locals.get("display_id")
    return caller.f_code.co_name == "compute_format_data"


def at_end_of_cell(work: Callable[[], None]) -> Callable[[], None]:
    """Returns a function that calls the work off."""
    from IPython.core.getipython import get_ipython

    events: Any = getattr(get_ipython(), "events", None)

    def cancel() -> None:
        with suppress(ValueError):  # it has been done
            events.unregister("post_execute", once)

    def once() -> None:
        cancel()
        work()

    events.register("post_execute", once)
    return cancel


def beside_a_widget(html: str) -> Bundle:
    """An output that goes with a widget's own, and has nothing to say as plain text."""
    return {"text/html": html + runtime(), "text/plain": ""}, {STAND_IN: True}


def publish(bundle: Bundle, **options: Any) -> None:
    from IPython.display import display

    display(bundle[0], metadata=bundle[1], raw=True, **options)  # type: ignore[no-untyped-call]
