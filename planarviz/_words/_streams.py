"""Text that `print` can write, whatever the encoding of its stream.

On Windows, output to a file or a pipe is in a code page such as cp1252, which has no ✓, → or ᵢ.
"""

from __future__ import annotations

import re
import sys
import unicodedata
from collections.abc import Callable
from contextvars import ContextVar
from functools import wraps
from typing import TypeVar

from ._scripts import isolated_quotes, without_isolates

_Self = TypeVar("_Self")
_SPELLINGS = {
    "✓": "[yes]",
    "✗": "[no]",
    "→": "->",
    "←": "<-",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "∞": "inf",
    "−": "-",
    "–": "-",
    "×": "x",
    "′": "'",
    "ℓ": "l",
    "…": "...",
}
_SUBSCRIPTS = re.compile("[₀-₎ₐ-ₜᵢ-ᵥⱼ]+")
_SUPERSCRIPTS = re.compile("[⁰¹²³⁴-⁹]+")
_is_for_a_picture = ContextVar("is_for_a_picture", default=False)


def printed(method: Callable[[_Self], str]) -> Callable[[_Self], str]:
    """For each `__repr__` or `__str__` that may hold a user's names, or anything else but ASCII.

    It isolates the names in quotes, and spells out what the standard output cannot encode.
    """

    @wraps(method)
    def fitted(self: _Self) -> str:
        text = isolated_quotes(method(self))
        return text if _is_for_a_picture.get() else _for_stdout(text)

    return fitted


def described(thing: object) -> str:
    """Its `repr` for a picture, which must not depend on where the output goes."""
    before = _is_for_a_picture.set(True)
    try:
        return repr(thing)
    finally:
        _is_for_a_picture.reset(before)


def _for_stdout(text: str) -> str:
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    errors = getattr(sys.stdout, "errors", None) or "strict"

    def fits(part: str) -> bool:
        try:
            part.encode(encoding, errors)
        except UnicodeEncodeError:
            return False
        return True

    if fits(text):
        return text
    text = without_isolates(text)
    for sign, script in ("_", _SUBSCRIPTS), ("^", _SUPERSCRIPTS):
        for run in sorted(set(script.findall(text)), key=len, reverse=True):
            if not fits(run):
                text = text.replace(run, sign + unicodedata.normalize("NFKC", run))
    return "".join(c if fits(c) else _SPELLINGS.get(c) or ascii(c)[1:-1] for c in text)
