"""The envelope of every file that users store: JSON, with a format and a version."""

from __future__ import annotations

import json
import os
from collections.abc import Callable
from typing import Any, TypeVar

from .._errors import InputError
from .._files import PathLike, parse_json, read_bytes, unhindered

_T = TypeVar("_T")


def document_of(kind: str, version: int, **content: Any) -> bytes:
    document = {"format": f"planarviz-{kind}", "version": version, **content}
    return json.dumps(document, separators=(",", ":")).encode() + b"\n"


def load_document(
    path: PathLike, kind: str, version: int, build: Callable[[dict[str, Any]], _T]
) -> _T:
    """`version` is the newest. `build` is given any from 1 up to that, and migrates it."""
    content = read_bytes(path)
    try:
        document = _parsed(content)
        if not isinstance(document, dict) or document.get("format") != f"planarviz-{kind}":
            raise InputError(f"it does not have the format 'planarviz-{kind}'")
        if (found := document.get("version")) not in range(1, version + 1):
            raise InputError(
                f"it has version {found!r}, and this planarviz reads version {version}; upgrade"
            )
        return build(document)
    except InputError as error:
        raise InputError(f"cannot load {os.fspath(path)} as a {kind}: {error}") from None


def _parsed(content: bytes) -> object:
    try:
        text = content.decode(json.detect_encoding(content), "surrogatepass")
    except UnicodeDecodeError as error:
        raise InputError(f"it is not JSON ({error})") from None
    with unhindered():
        return parse_json(text)
