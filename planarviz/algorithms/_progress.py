"""How far a run has come. Each step claims a share of what is left of the step that it is in."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager


class Progress:
    def __init__(self, show: Callable[[float], object] | None = None) -> None:
        self._show, self._done, self._end = show, 0.0, 1.0

    def advance(self, share: float) -> None:
        self._done += (self._end - self._done) * share
        if self._show:
            self._show(self._done)

    @contextmanager
    def part(self, share: float) -> Iterator[None]:
        whole, self._end = self._end, self._done + (self._end - self._done) * share
        yield
        self.advance(1)
        self._end = whole


@contextmanager
def progress_bar(wanted: bool, title: str) -> Iterator[Callable[[float], object] | None]:
    if not wanted:
        yield None
        return
    from tqdm.auto import tqdm

    layout = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}"
    with tqdm(total=1000, desc=title, bar_format=layout, miniters=0) as bar:

        def show(done: float) -> None:
            bar.update(max(round(1000 * done) - bar.n, 0))

        yield show
        show(1)
