"""Bytes to text."""

from __future__ import annotations

import codecs
import re

from .._errors import InputError
from ._options import notice, option

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp932", "cp936")
# What other code pages look like when they are read as Windows-1252: long runs of accents, symbols
# within words, and the pairs that a damaged UTF-8 file gives.
_NOT_WESTERN = re.compile(
    r"[^\0-\x7f\xa0]{4}|(?<![A-Za-z])[À-ÿ]{3}|[A-Za-z][£¥¦¨¬¯±¹¼½¾¿¶Ÿ]|[£¥¦¬¯³¹¼¾Ÿ][a-zà-ÿ]|[ÂÃÅ][^\0-\x7fÀ-ÿ]|[a-z][ŒÈÌÒ]"
)


def marked_encoding(content: bytes) -> str | None:
    """By a byte-order mark, or by the zero bytes that UTF-16 gives to plain letters."""
    if marked := next((name for mark, name in _MARKS if content.startswith(mark)), None):
        return marked
    even, odd = (content[start:400:2] for start in (0, 1))
    for zeros, others, name in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if 2 * zeros.count(0) > len(zeros) > 0 and 8 * others.count(0) < len(others):
            return name
    return None


def opening(content: bytes, encoding: str | None) -> str:
    """Enough of the start to tell the format by."""
    return _decoded(
        content[:65536], encoding or marked_encoding(content) or "utf-8", "replace"
    ).lstrip("\ufeff")


def decode(content: bytes, encoding: str | None) -> str:
    """With ``\\n`` for every kind of line end."""
    known = encoding or marked_encoding(content)
    try:
        text = _decoded(content, known or "utf-8", "strict")
    except UnicodeDecodeError as error:
        if known:
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError(f"line {line} is not {known} text") from None
        text = _from_code_page(content, error.start)
    if "\0" in (text := text.rstrip("\x1a")):
        raise InputError("this is not text; save a spreadsheet as CSV, and unpack an archive")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _decoded(content: bytes, encoding: str, errors: str) -> str:
    try:
        return content.decode(encoding, errors)
    except UnicodeDecodeError:
        raise
    except (LookupError, ValueError):
        raise InputError(f"there is no text encoding {encoding!r}") from None


def _from_code_page(content: bytes, first: int) -> str:
    text = content.decode("cp1252", "replace")
    if "\0" in text:
        return text
    start = max(
        first - 12, *(content.rfind(end, 0, first) + 1 for end in (b"\n", b"\r", b",", b";", b"\t"))
    )
    word = re.split(rb"[\r\n,;\t]", content[start : first + 12])[0]
    if "\ufffd" not in text and not _NOT_WESTERN.search(text):
        notice(
            f"it is not UTF-8, so it is read as Windows-1252, as in {word.decode('cp1252')!r}; "
            f"for another code page, pass {option('encoding', 'cp1250')}"
        )
        return text
    readings = ", ".join(f"{word.decode(page, 'replace')!r} in {page}" for page in _CODE_PAGES)
    line = content.count(b"\n", 0, first) + 1
    raise InputError(
        f"line {line} is not UTF-8, and reads {readings}; choose one, as in "
        f"{option('encoding', 'cp1251')}"
    )
