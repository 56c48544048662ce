"""How a mark is drawn."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Look:
    colour: str
    layer: float
    width: float = 1.0
    """Of a line or a dot, or the size of text, in points."""
    dashes: tuple[float, ...] = ()
    opacity: float = 1.0
    bold: bool = False
    finest: float = 0.0
    """The least share of its width that it keeps in a crowded picture."""
