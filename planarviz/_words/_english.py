"""Small pieces of English and notation."""

from __future__ import annotations

import re
from collections.abc import Sequence

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def sub(letter: str, index: int) -> str:
    return letter + str(index).translate(_SUBSCRIPTS)


def in_unicode(maths: str) -> str:
    """The few kinds of mathtext that labels use, as plain text. A letter keeps its underscore."""
    text = re.sub(r"_\{(\d+)\}", lambda match: match[1].translate(_SUBSCRIPTS), maths)
    text = re.sub(r"\\text\{(.*?)\}", r"\1", text)
    text = text.replace("\\ell", "ℓ").replace(r"\!", "")
    return text.replace("^0", "⁰").replace("^1", "¹").replace("^*", "*")


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def times(number: int) -> str:
    return {1: "once", 2: "twice"}.get(number, f"{number:,} times")


def vertices(number: int) -> str:
    return count(number, "vertex", "vertices")


def listed(items: Sequence[str], separator: str = ", ", limit: int = 9) -> str:
    """All of a short list, or the start and the end of a long one."""
    shown = items if len(items) <= limit else [*items[: limit - 3], "…", items[-1]]
    return separator.join(shown)
