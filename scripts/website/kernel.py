"""Run in a notebook's kernel before its first cell, so that widgets show themselves recorded."""

from IPython import get_ipython
from IPython.display import display

from planarviz.course import recorded_html
from planarviz.widgets import Board, Editor, MotionPlayer, Player, Question


def record_widgets(most_states: int) -> None:
    def show(widget: Board | Editor | MotionPlayer | Player | Question) -> None:
        words = widget._repr_mimebundle_()[0]["text/plain"]
        display({"text/html": recorded_html(widget, most_states), "text/plain": words}, raw=True)

    for kind in (Board, Editor, MotionPlayer, Player, Question):
        get_ipython().display_formatter.ipython_display_formatter.for_type(kind, show)
