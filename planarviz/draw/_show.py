"""What a player or an export needs of anything that can be shown step by step."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import singledispatch

from ._storyboard import Storyboard


@dataclass(frozen=True)
class Show:
    board: Storyboard
    legend: Mapping[tuple[str, str], str]
    """The words for a role and a shape. A slide lists those that its step uses, in this order."""


@singledispatch
def show_of(source: object) -> Show | None:
    """None, unless a package above this one has registered the type of `source`."""
    return None
