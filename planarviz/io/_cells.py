"""What the cells of a table mean: numbers in any country's spelling, and names."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .._errors import InputError
from .._numbers import Number, as_number
from ._options import option

MOST_DIGITS = 10_000
_SPACED = re.compile(r"[+-]?\d{1,3}([ \xa0\u202f\u2009'’]\d{3})+([.,]\d+)?")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_OTHER = {".": ",", ",": "."}
# What a spreadsheet would take for a formula, a number, a date or a truth value.
_NOT_TEXT = re.compile(
    r"\s|[=+\-@#$€£.(]|\d|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d",
    re.IGNORECASE,
)
_PLAIN_INTEGER = re.compile(r"0|[1-9][0-9]{0,10}")


def number_in(cell: str, decimal: str) -> Number | None:
    if len(cell) > MOST_DIGITS:
        raise InputError(f"a number may have {MOST_DIGITS:,} digits, but one has {len(cell):,}")
    if cell.isascii() and cell.isdigit() and len(cell) < 20:
        return int(cell)
    cell = cell.replace("−", "-")
    if _SPACED.fullmatch(cell):
        cell = re.sub(r"[^\d.,+-]", "", cell)
    if _OTHER[decimal] in cell:
        if not _GROUPED[decimal].fullmatch(cell):
            return None
        cell = cell.replace(_OTHER[decimal], "")
    return as_number(cell.replace(",", "."))


def is_number(cell: str) -> bool:
    return len(cell) <= MOST_DIGITS and any(number_in(cell, mark) is not None for mark in ".,")


def numbers_in(
    cells: Sequence[tuple[int, str]], delimiter: str, decimal: str | None
) -> list[Number | None]:
    """Each cell comes with its line. The other cells may tell whether 1.234 is small or large."""
    if decimal:
        return [number_in(cell, decimal) for _, cell in cells]
    values: list[Number | None] = []
    marks: set[str] = set()
    doubtful = []
    for place, (_, cell) in enumerate(cells):
        value = None
        if _EITHER.fullmatch(cell):
            doubtful.append(place)
        else:
            for mark in ".,":
                if (value := number_in(cell, mark)) is not None:
                    marks.update(mark if "." in cell or "," in cell else "")
                    break
        values.append(value)
    usual = "," if delimiter == ";" else "."
    for place in doubtful:
        line, cell = cells[place]
        if len(marks) > 1 or (not marks and usual not in cell):
            raise InputError(
                f"line {line}: the mark in {cell!r} may be a decimal one, or group thousands; say "
                f"which mark is the decimal one, as in {option('decimal', cell[-4])}"
            )
        values[place] = number_in(cell, min(marks, default=usual))
    return values


def guarded(name: str) -> str:
    """With the apostrophe that keeps a spreadsheet from changing it or running it."""
    bare = name.lstrip("'")
    return f"'{name}" if _NOT_TEXT.match(bare) and not _PLAIN_INTEGER.fullmatch(name) else name


def unguarded(cell: str) -> str:
    """The name in a cell, without such an apostrophe, or Excel's ="..."."""
    if cell[:1] == "'" and guarded(cell[1:]) == cell:
        return cell[1:]
    return cell[2:-1] if cell[:2] == '="' and cell[-1] == '"' and len(cell) > 3 else cell
