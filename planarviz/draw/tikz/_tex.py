"""Text as TeX, in plain ASCII that LaTeX can set with no package."""

from __future__ import annotations

import re
import unicodedata

_ESCAPES = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"{\ttfamily\char34}",
    "`": r"\textasciigrave{}",
    "–": "{--}",
    "—": "{---}",
    "‘": "{`}",
    "’": "{'}",
    "“": "{``}",
    "”": "{''}",
    "…": r"\dots{}",
    "\xa0": "~",
}
for _own, _name in zip("ßæÆœŒøØłŁ", ("ss", "ae", "AE", "oe", "OE", *"oOlL"), strict=True):
    _ESCAPES[_own] = rf"\{_name}{{}}"
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307", "`'^~=u.", strict=True))
_ACCENTS |= dict(zip("\u0308\u030a\u030b\u030c\u0327", '"rHvc', strict=True))
_SYMBOLS = {
    "−": "-",
    "′": "{}'",
    "ℓ": r"\ell",
    "∞": r"\infty",
    "×": r"\times",
    "·": r"\cdot",
    "∘": r"\circ",
    "≤": r"\leq",
    "≥": r"\geq",
    "≠": r"\neq",
    "→": r"\rightarrow",
    "←": r"\leftarrow",
    "λ": r"\lambda",
    "Λ": r"\Lambda",
    **{c: "\\" + unicodedata.name(c).split()[-1].lower() for c in "αβγδεζηθικμνξπρστυφχψω"},
    **{c: "\\" + unicodedata.name(c).split()[-1].title() for c in "ΓΔΘΞΠΣΥΦΨΩ"},
}
_SCRIPTS = {"<sub>": r"\textsubscript", "<super>": r"\textsuperscript"}
_MATHS = re.compile(r"(?<!\\)\$(.*?)(?<!\\)\$")
_WORDS_IN_MATHS = re.compile(r"\\text\{((?:\\.|[^}\\])*)\}")


class _NoSuchLetterError(Exception):
    pass


def in_tex(text: str, has_maths: bool) -> str | None:
    """None if it has a letter that pdfLaTeX lacks, such as a Chinese one.

    With `has_maths`, what lies between dollars is matplotlib's maths, which is a part of TeX's.
    """
    try:
        if not has_maths:
            return _escaped(text)
        parts = _MATHS.split(text)  # outside and inside the dollars, by turns
        return "".join(
            f"${_maths(part)}$" if n % 2 else _escaped(part.replace(r"\$", "$"))
            for n, part in enumerate(parts)
        )
    except _NoSuchLetterError:
        return None


def comment(text: str) -> str:
    """One line, so that no part of the text can be taken for a command."""
    return "% " + "".join(c if c.isprintable() else " " for c in text)


def number(value: float) -> str:
    return f"{round(float(value), 2) + 0.0:g}"  # adding 0 turns -0 into 0


def _escaped(text: str) -> str:
    words = "".join(map(_letter, unicodedata.normalize("NFC", text)))
    # TeX would join two hyphens or two apostrophes into one sign. Ours are in braces already.
    return re.sub(r"(\{-+\}|\{''\})|([-'])(?=\2)", lambda m: m[1] or m[2] + "{}", words)


def _letter(letter: str) -> str:
    if letter in _ESCAPES:
        return _ESCAPES[letter]
    if letter in _SYMBOLS:
        return f"${_SYMBOLS[letter]}$"
    if letter.isascii():
        return letter if letter.isprintable() else " "
    if script := _SCRIPTS.get(unicodedata.decomposition(letter).partition(" ")[0]):
        return f"{script}{{{_escaped(unicodedata.normalize('NFKC', letter))}}}"
    base, *accents = list(unicodedata.normalize("NFD", letter))
    if base.isascii() and len(accents) == 1 and accents[0] in _ACCENTS:
        return f"\\{_ACCENTS[accents[0]]}{{{base}}}"
    raise _NoSuchLetterError


def _maths(maths: str) -> str:
    parts = _WORDS_IN_MATHS.split(maths)
    return "".join(
        rf"\textrm{{{_escaped(part)}}}" if n % 2 else _formula(part) for n, part in enumerate(parts)
    )


def _formula(maths: str) -> str:
    # matplotlib spaces stars, primes and equals signs widely, so our labels pull them closer.
    maths = maths.replace(r"^{\!*}", "^*").replace(r"^{\!\prime}", "'").replace(r"\!=\!", "{=}")
    maths = re.sub(r"(?<!\\)[#%&]", r"\\\g<0>", maths.replace(r"\mathdefault", ""))
    return "".join(map(_symbol, maths))


def _symbol(letter: str) -> str:
    if letter.isascii():
        return letter
    return f"{_SYMBOLS[letter]} " if letter in _SYMBOLS else rf"\textrm{{{_letter(letter)}}}"
