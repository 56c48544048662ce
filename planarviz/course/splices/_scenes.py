"""What one step of an argument shows and says, before anything is drawn."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..._numbers import Number, in_brief, total
from ...draw import Mark
from ._trails import Trail


class Stroke(NamedTuple):
    """A walk, as a line with arrowheads."""

    role: str
    trail: Trail
    lane: float = 0
    """How far it keeps to its right."""
    name: str = ""
    """In mathtext."""
    was: Trail | None = None
    """The walk with the same start from which it moves into place."""


class Part(NamedTuple):
    """Some of a walk, which glows and has its length beside it."""

    role: str
    trail: Trail
    lane: float = 0


class Block(NamedTuple):
    role: str
    length: Number
    comes_from: int | None = None
    """The block of the bar above from which it slides into place."""


class Bar(NamedTuple):
    name: str
    blocks: Sequence[Block]
    indent: Number = 0
    """The length that is left blank before the blocks."""

    @property
    def length(self) -> Number:
        return total(block.length for block in self.blocks)

    @property
    def sum(self) -> str:
        return summed(*(block.length for block in self.blocks))


@dataclass(frozen=True)
class Scene:
    caption: str
    strokes: Sequence[Stroke]
    bars: Sequence[Bar] = ()
    parts: Sequence[Part] = ()
    meetings: Mapping[str, int] = field(default_factory=dict)
    """The vertices that the caption speaks of, by what it calls them."""
    shared: Sequence[Trail] = ()
    """The stretches in which two walks meet."""
    backdrop: Sequence[Mark] = ()
    """Anything else that the argument draws."""


def summed(*terms: Number) -> str:
    """Such as "3 + 4 = 7"."""
    result = in_brief(total(terms))
    return f"{' + '.join(map(in_brief, terms))} = {result}" if len(terms) > 1 else result
