"""A check on the first argument of a public function."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from .._errors import InputError
from ._plane import PlaneGraph

_Call = TypeVar("_Call", bound=Callable[..., Any])


def takes(kind: type, maker: str) -> Callable[[_Call], _Call]:
    """Explains the likeliest slip: passing a networkx graph where a part is needed.

    `maker` is the function of `parts` that makes one, or a phrase for the thing itself.
    """

    def decorate(function: _Call) -> _Call:
        @wraps(function)
        def checked(*arguments: Any, **keywords: Any) -> Any:
            if arguments and not isinstance(arguments[0], kind):
                found = type(arguments[0]).__name__
                wanted = maker if " " in maker else f"what parts.{maker} returns"
                raise InputError(f"{function.__name__} needs {wanted}, not {found}")
            return function(*arguments, **keywords)

        return cast(_Call, checked)

    return decorate


takes_plane = takes(PlaneGraph, "embed")
