"""Finding the table in a text: its delimiter, its header and its rows."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from .._errors import InputError
from ._cells import is_number
from ._options import Options, notice

Row = tuple[int, list[str]]
"""The number of its line, and its cells."""

_DELIMITERS = "\t;|, "
_SAMPLE = 60
_COMMENT = re.compile(r"[#%]+(\s|$)")


@dataclass(frozen=True)
class Table:
    delimiter: str
    header: Row | None
    rows: list[Row]


def key_of(name: str) -> str:
    """Letter case, spaces and punctuation do not count in a header."""
    return re.sub(r"[\W_]", "", name.casefold())


def find_table(text: str, options: Options, is_header: Callable[[list[str]], bool]) -> Table:
    delimiter = {"tab": "\t", "space": " "}.get(options.delimiter or "", options.delimiter)
    if declared := re.match(r'"?sep=(.)"?\n', text):  # for Excel
        delimiter, text = delimiter or declared[1], text[declared.end() - 1 :]
    delimiter = delimiter or max(_DELIMITERS, key=lambda d: _fit(text, d, options, is_header))
    limit = csv.field_size_limit(len(text) + 1)  # a geometry can be a very long field
    try:
        rows = list(_rows(text, delimiter))
    finally:
        csv.field_size_limit(limit)
    start, has_header = _start(rows, options, is_header)
    if titles := [row for row in rows[:start] if not _COMMENT.match(row[1][0])]:
        notice(
            f"{len(titles)} line{'s' * (len(titles) > 1)} above the table taken for a "
            f"title: {' '.join(titles[0][1]).strip()[:50]!r}"
        )
    if not has_header:
        return Table(delimiter, None, _without_comments(rows[start:]))
    line, names = rows[start]
    body = _without_comments(rows[start + 1 :])
    if len(kept := [row for row in body if row[1] != names]) < len(body):
        notice("the header comes again further down, and is no arc")
    return Table(delimiter, (line, _uncommented(names)), kept)


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    """Those that are not blank, without empty cells at their ends."""
    source = io.StringIO(text)
    lines = (
        (line.replace("\t", " ").replace("\xa0", " ").strip() + "\n" for line in source)
        if delimiter == " "
        else source
    )
    # A quote in a comment must not open a field.
    plain = (
        line.replace('"', "'") if _COMMENT.match(line) else _tidied(line, delimiter)
        for line in lines
    )
    reader = csv.reader(plain, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for row in reader:
            cells = [cell.strip().strip("\u200b\ufeff") for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"line {reader.line_num} is not CSV ({error})") from None


def _tidied(line: str, delimiter: str) -> str:
    """Without spaces after a closing quote."""
    if '" ' not in line or delimiter == " " or line.count('"') % 2:
        return line
    parts = line.split('"')
    parts[2::2] = [part.lstrip(" ") for part in parts[2::2]]
    return '"'.join(parts)


def _uncommented(cells: list[str]) -> list[str]:
    first = cells[0].lstrip("#% ")
    return [first, *cells[1:]] if first or not cells[0] else cells[1:]


def _without_comments(rows: list[Row]) -> list[Row]:
    """A vertex may be called #1, so such a line is a comment only if it has one cell."""
    return [
        (line, cells)
        for line, cells in rows
        if cells[0][:1] not in ("#", "%") or not (len(cells) == 1 or _COMMENT.match(cells[0]))
    ]


def _start(
    rows: list[Row], options: Options, is_header: Callable[[list[str]], bool]
) -> tuple[int, bool]:
    """Where the table starts, and whether with a header. No row of data is taken for a title."""
    if options.header:
        for place, (line, _) in enumerate(rows):
            if line == options.header:
                return place, True
        raise InputError(f"line {options.header} is blank, or past the end, and so no header")
    for place, (_, cells) in enumerate(rows[:_SAMPLE] if options.header is None else ()):
        if is_header(_uncommented(cells)):
            above = _without_comments(rows[:place])
            if not any(len(c) > 2 and all(c[:2]) and any(map(is_number, c[2:])) for _, c in above):
                return place, True
    is_title = (len([c for c in cells if c]) == 1 or _COMMENT.match(cells[0]) for _, cells in rows)
    return next((place for place, title in enumerate(is_title) if not title), 0), False


def _fit(
    text: str, delimiter: str, options: Options, is_header: Callable[[list[str]], bool]
) -> tuple[bool, ...]:
    """How much the start of the text looks like a table with this delimiter."""
    rows: list[Row] = []
    with suppress(InputError):  # the rows before a fault will do
        rows.extend(islice(_rows(text[: 1 << 20], delimiter), _SAMPLE))
    try:
        start, has_header = _start(rows, options, is_header)
    except InputError:
        return (False,)
    body = [cells for _, cells in _without_comments(rows[start:])]
    if not body:
        return (has_header,)
    has_header = has_header and len(rows[start][1]) > 1
    alike = 2 * sum(len(cells) == len(body[-1]) > 1 for cells in body) > len(body)
    weighted = 2 * sum(len(cells) > 2 and is_number(cells[2]) for cells in body) > len(body)
    stray = delimiter == " " and any(mark in cell for cell in body[0][:2] for mark in ",;|")
    return has_header and not stray, weighted and not stray, alike and not stray, len(body[0]) > 1
