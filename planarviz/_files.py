"""Reading and writing files so that a failure names its cause and loses nothing."""

from __future__ import annotations

import errno
import gc
import gzip
import io
import json
import os
import re
import secrets
import shutil
import stat
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

import numpy as np

from ._errors import InputError
from ._numbers import as_number

PathLike = str | os.PathLike[str]


MOST_BYTES = 1 << 30
DEEPEST = 100
NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
"""The disk is full, or the user's share of it, or a file has grown as large as it may."""
_STRINGS = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)


def read_bytes(path: PathLike) -> bytes:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected the path of a file, not {type(path).__name__}")
    try:
        with Path(path).open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > MOST_BYTES
            content = b"" if too_large else _up_to_the_limit(file)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot read {os.fspath(path)}: {cause}") from None
    if too_large or len(content) > MOST_BYTES:
        raise InputError(f"cannot read {os.fspath(path)}: a file may have {MOST_BYTES:,} bytes")
    return content


def _up_to_the_limit(file: IO[bytes] | gzip.GzipFile) -> bytes:
    """A pipe does not tell its size, nor does an archive that of its content."""
    buffer = io.BytesIO()
    while buffer.tell() <= MOST_BYTES and (block := file.read(1 << 22)):
        buffer.write(block)
    return buffer.getvalue()


def unpacked(content: bytes) -> bytes:
    """What gzip made of a file, undone."""
    if not content.startswith(b"\x1f\x8b"):
        return content
    try:
        content = _up_to_the_limit(gzip.GzipFile(fileobj=io.BytesIO(content)))
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"it is packed by gzip, but damaged ({error})") from None
    if len(content) > MOST_BYTES:
        raise InputError(f"unpacked, it has more than the {MOST_BYTES:,} bytes that a file may")
    return content


def require_shallow(text: str) -> None:
    """Parsers of brackets recurse."""
    brackets = np.frombuffer(re.sub(r"[^\[\]{}]+", "", _STRINGS.sub("", text)).encode(), np.uint8)
    if np.where(brackets & 2, 1, -1).cumsum().max(initial=0) > DEEPEST:  # [ and { have that bit
        raise InputError(f"it is nested more than {DEEPEST} deep")


def parse_json(text: str) -> Any:
    """A number that is too large or too small for a float is kept exactly."""
    require_shallow(text)
    try:
        return json.loads(
            text, parse_float=as_number if re.search(r"[eE][+-]?\d{3}", text) else None
        )
    except ValueError as error:
        raise InputError(f"it is not JSON ({error})") from None


@contextmanager
def unhindered() -> Iterator[None]:
    """While many small objects are made and kept, the garbage collector would only recount them."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def make_folder(path: PathLike) -> Path:
    try:
        Path(path).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot use {os.fspath(path)} as a folder: {error.strerror}") from None
    return Path(path)


def check_writable(path: PathLike) -> None:
    """Fail as `write_atomically` would, but before the work of making the content.

    Only an attempt can tell whether a folder takes a file, so this writes a byte and removes it.
    """
    with _draft(path, _target_of(path).parent, b"\0"):
        pass


def _target_of(path: PathLike) -> Path:
    """The file that a path stands for, which need not exist yet."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected the path of a file to write, not {type(path).__name__}")
    name = os.fspath(path)
    try:
        target = Path(os.path.realpath(name))
        mode = target.stat().st_mode
    except (FileNotFoundError, NotADirectoryError):
        if not target.parent.is_dir():
            raise InputError(f"cannot write {name}: there is no such folder") from None
        return target
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot write {name}: {cause}") from None
    if not stat.S_ISREG(mode):  # replacing a device or a pipe would destroy it
        what = "a folder" if stat.S_ISDIR(mode) else "not an ordinary file"
        raise InputError(f"cannot write {name}: it is {what}")
    return target


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder. An `OSError` in the ``with`` block is blamed on it."""
    try:
        with tempfile.TemporaryDirectory() as name:
            yield Path(name)
    except OSError as error:
        where = f" {tempfile.tempdir}" if tempfile.tempdir else ""
        raise InputError(
            f"cannot write to the temporary folder{where}: {error.strerror}; make room there, or "
            "set TMPDIR to another folder"
        ) from None


def write_atomically(path: PathLike, content: bytes) -> None:
    """Replace `path` in one step, so that it holds either its old content or all of the new."""
    target = _target_of(path)
    with _draft(path, target.parent, content) as draft:
        if target.is_file():
            shutil.copymode(target, draft)
        draft.replace(target)


def create_atomically(path: Path, content: bytes) -> bool:
    """Create `path` whole, unless something has that name. Returns whether it did."""
    if os.path.lexists(path):
        return False
    with _draft(path, path.parent, content) as draft:
        try:
            os.link(draft, path)  # unlike renaming, this fails if the name has just been taken
        except FileExistsError:
            return False
        except OSError:  # some file systems have no hard links
            draft.rename(path)
    return True


@contextmanager
def _draft(path: PathLike, folder: Path, content: bytes) -> Iterator[Path]:
    draft = folder / f".{secrets.token_hex(8)}.part"
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        yield draft
    except OSError as error:
        raise InputError(f"cannot write {os.fspath(path)}: {error.strerror}") from None
    finally:
        with suppress(OSError):
            draft.unlink()
