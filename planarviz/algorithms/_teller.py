"""Delivering events to hooks. With no hook, nothing is computed and no event is built."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, Concatenate, ParamSpec, TypeVar

import numpy as np

from .._numbers import Number
from ..graph import Graph, Ints, Scale, unsigned
from ..trace import _events as ev

_P = ParamSpec("_P")
_T = TypeVar("_T", bound="Teller")
Call = AbstractContextManager[None]


class Audience:
    """The hooks of a run, and where in it they are."""

    def __init__(self, hooks: Sequence[ev.Hook], original: Graph, scale: Scale) -> None:
        self.listening, self.scale = bool(hooks), scale
        self._hooks, self._original = hooks, original
        self._steps = 0
        self._parent: int | None = None

    def length_of(self, walk: Ints) -> Number:
        return self.scale.total(self._original.weight[unsigned(walk)])

    def emit(self, event_type: type[ev.Event], **fields: Any) -> None:
        plain = {
            k: tuple(v.tolist()) if isinstance(v, np.ndarray) else v for k, v in fields.items()
        }
        event = event_type(step=self._steps, parent=self._parent, **plain)
        self._steps += 1
        for hook in self._hooks:
            hook(event)

    @contextmanager
    def inside_last_step(self) -> Iterator[None]:
        outer, self._parent = self._parent, self._steps - 1
        try:
            yield
        finally:
            self._parent = outer


class Teller:
    """A subclass has a method for each thing that it tells, marked `step` or `call`."""

    audience: Audience

    @property
    def active(self) -> bool:
        return self.audience.listening

    def _emit(self, event_type: type[ev.Event], **fields: Any) -> None:
        self.audience.emit(event_type, **fields)


def step(method: Callable[Concatenate[_T, _P], None]) -> Callable[Concatenate[_T, _P], None]:
    @functools.wraps(method)
    def told(self: _T, /, *arguments: _P.args, **keywords: _P.kwargs) -> None:
        if self.active:
            method(self, *arguments, **keywords)

    return told


def call(method: Callable[Concatenate[_T, _P], None]) -> Callable[Concatenate[_T, _P], Call]:
    """A step that is the parent of those within its ``with`` block."""

    @functools.wraps(method)
    def told(self: _T, /, *arguments: _P.args, **keywords: _P.kwargs) -> Call:
        if not self.active:
            return nullcontext()
        method(self, *arguments, **keywords)
        return self.audience.inside_last_step()

    return told
