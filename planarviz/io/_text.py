"""Bytes to text."""

from __future__ import annotations

import codecs

from .._errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _encoding(content: bytes) -> str:
    return next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8-sig")


def looks_like_xml(content: bytes) -> bool:
    start = content[:400].decode(_encoding(content), errors="ignore").lstrip()
    return start.startswith(("<?xml", "<graphml", "<!--", "<!DOCTYPE"))


def decode(content: bytes) -> str:
    """UTF-8, or whatever a byte-order mark declares."""
    try:
        text = content.decode(_encoding(content))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"line {line} is not {error.encoding} text; save it as UTF-8") from None
    if "\0" in text:
        raise InputError("this is not GraphML, nor a CSV edge list in UTF-8")
    return text
