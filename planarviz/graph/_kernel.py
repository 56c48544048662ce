"""Hot loops with one source and two ways to run.

A kernel is a plain function over one-dimensional arrays. Large inputs run it compiled by Numba.
Small inputs, and numbers too big for 64 bits, run it as it stands, on lists, which Python indexes
faster than arrays. So a kernel only indexes and measures its arguments, never changes them, calls
no other function of ours, and returns arrays and integers. Numba also stumbles over ``:=``.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Floats = NDArray[np.float64]
Exact = NDArray[Any]
"""Integers: int64 where no sum can overflow, and otherwise Python's own."""

COMPILE_FROM = 30_000
"""The number of darts from which compiling pays."""

_in_large_run = ContextVar("in_large_run", default=False)
_Function = TypeVar("_Function", bound=Callable[..., Any])


@contextmanager
def run_of_size(darts: int) -> Iterator[None]:
    """Let the small subproblems of a large graph use compiled kernels too."""
    token = _in_large_run.set(darts >= COMPILE_FROM)
    try:
        yield
    finally:
        _in_large_run.reset(token)


def compiles(*arrays: np.ndarray) -> bool:
    large = _in_large_run.get() or max(map(len, arrays)) >= COMPILE_FROM
    return large and all(array.dtype != object for array in arrays)


def kernel(function: _Function) -> _Function:
    @functools.wraps(function)
    def dispatch(*arguments: Any) -> Any:
        if compiles(*[a for a in arguments if isinstance(a, np.ndarray)]):
            try:
                return _compiled(function)(*arguments)
            except SystemError as error:  # Numba wraps a Ctrl-C that arrives as it returns arrays
                raise _first_cause(error) from None
        return function(*[a.tolist() if isinstance(a, np.ndarray) else a for a in arguments])

    return cast(_Function, dispatch)


def _first_cause(error: BaseException) -> BaseException:
    while isinstance(error, SystemError) and error.__cause__:
        error = error.__cause__
    return error


@functools.cache
def _compiled(function: Callable[..., Any]) -> Callable[..., Any]:
    import numba

    try:
        return numba.njit(function, cache=True, nogil=True)
    except RuntimeError:  # Numba found no folder that it may write its cache to
        return numba.njit(function, nogil=True)


def ints(values: Any) -> Ints:
    return np.asarray(values, dtype=np.int64)


def offsets_of(counts: Ints) -> Ints:
    """Where each group starts when groups of these sizes are laid end to end, and the total."""
    offsets = np.zeros(len(counts) + 1, dtype=np.int64)
    np.add.accumulate(counts, out=offsets[1:], dtype=np.int64)
    return offsets


def groups_of(label: Ints) -> list[Ints]:
    """The indices that have each of the labels 0, 1, ..."""
    return np.split(np.argsort(label, kind="stable"), offsets_of(np.bincount(label))[1:-1])
