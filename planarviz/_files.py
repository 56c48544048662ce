"""Reading and writing files so that a failure names its cause and loses nothing."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ._errors import InputError

PathLike = str | os.PathLike[str]


def read_bytes(path: PathLike) -> bytes:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected the path of a file, not {type(path).__name__}")
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {os.fspath(path)}: {error.strerror}") from None


def make_folder(path: PathLike) -> Path:
    try:
        Path(path).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot use {os.fspath(path)} as a folder: {error.strerror}") from None
    return Path(path)


def write_atomically(path: PathLike, content: bytes) -> None:
    """Replace `path` in one step, so that it holds either its old content or all of the new."""
    target = Path(path).resolve()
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
