"""The one reader of tabular files: a rulebase's tables, a user's ratings and batch files."""

from __future__ import annotations

import re
import stat
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from configurator.errors import InputError
from configurator.rulebase import sheet_text
from configurator.rulebase.numerals import quote
from configurator.rulebase.sheet_header import SEARCHED_ROWS, Header, column_letters, find_header, is_comment
from configurator.rulebase.sheet_workbook import Cell, is_workbook, read_worksheet

__all__ = ["Cell", "Sheet", "read_sheet"]

MAX_BYTES = 50_000_000
MAX_ROWS = 1_000_000
MAX_COLUMNS = 2_000
MAX_CELLS = 10_000_000


@dataclass(frozen=True)
class Sheet:
    """A table as trimmed text. Every row is as wide as the header, where a column with no name is ''."""

    path: str
    header: list[str]
    header_line: int
    rows: list[list[str]]
    lines: list[int]
    """The file's line, or the spreadsheet's row number, of each row."""
    decimal: str | None
    """The decimal mark, where the file makes it plain: pass it to `read_number` and `read_quantity`."""
    originals: Sequence[Sequence[Cell]] = ()
    """The rows as they were saved: untrimmed text, numbers and dates. A long row keeps its extra cells."""
    problems: dict[int, str] = field(default_factory=dict)
    """With `keep_bad_rows`, why a row must not be used, by its index in `rows`."""
    delimiter: str | None = None
    encoding: str | None = None
    """Python's name of a text file's codec."""
    worksheet: str | None = None


def read_sheet(
    path: Path, expected: Collection[str] = (), *, comments: bool = True, keep_bad_rows: bool = False
) -> Sheet:
    """Read a text table or a spreadsheet, told apart by content.

    `expected` holds column names that help to find the header and the worksheet. With `comments`, a row
    that starts with # is left out. A row that is longer than the header is an error, unless
    `keep_bad_rows` asks for it under `problems`.
    """
    data = _read_bytes(path)
    read = _read_workbook if is_workbook(data) else _read_text
    sheet = read(data, str(path), expected, comments)
    if sheet.problems and not keep_bad_rows:
        index, problem = next(iter(sheet.problems.items()))
        raise InputError(f"{path}, row {sheet.lines[index]}: {problem}")
    return sheet


def _read_bytes(path: Path) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder" if stat.S_ISDIR(status.st_mode) else "a pipe or a device"
            raise InputError(f"{path} is {kind}, not a file.")
        if status.st_size > MAX_BYTES:
            raise InputError(f"{path} is too large: the limit is {MAX_BYTES // 1_000_000} MB.")
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError(f"{path} does not exist.") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path} cannot be read: {getattr(error, 'strerror', error)}.") from None


def _read_workbook(data: bytes, path: str, expected: Collection[str], comments: bool) -> Sheet:
    found = read_worksheet(data, path, expected, comments=comments)
    if found is None:
        raise _empty(path)
    name, cells, texts, header = found
    kept = [
        index
        for index in range(header.place + 1, len(texts))
        if any(texts[index]) and not (comments and is_comment(texts[index][0]))
    ]
    # No decimal mark: numeric cells need none, and say nothing of how the text cells were typed.
    sheet = Sheet(
        path,
        texts[header.place],
        header.place + 1,
        rows=[texts[index] for index in kept],
        lines=[index + 1 for index in kept],
        decimal=None,
        originals=[cells[index] for index in kept],
        worksheet=name,
    )
    return _with_checked_header(sheet)


def _read_text(data: bytes, path: str, expected: Collection[str], comments: bool) -> Sheet:
    text, encoding = sheet_text.decode(data, path)
    lines, declared = sheet_text.split_lines(text)
    delimiter, found = _find_delimiter(lines, declared, expected, comments)
    records = sheet_text.records(lines, delimiter, path, comments=comments)
    if found is None:
        list(records)  # a quote left open is a better explanation
        raise _empty(path)
    for _ in range(found.place):
        next(records)
    header_line, names = next(records)
    width = len(names)
    rows: list[list[str]] = []
    numbers: list[int] = []
    originals: list[list[str]] = []
    problems: dict[int, str] = {}
    for number, cells in records:
        row = [cell.strip() for cell in cells]
        if not any(row) or (comments and is_comment(row[0])):
            continue
        if len(row) != width:
            if problem := _too_long(row, width, delimiter):
                problems[len(rows)] = problem
            else:
                cells = (cells + [""] * width)[:width]
            row = (row + [""] * width)[:width]
        rows.append(row)
        numbers.append(number)
        originals.append(cells)
    header = [name.strip() for name in names]
    sheet = Sheet(path, header, header_line, rows, numbers, None, originals, problems, delimiter, encoding)
    return _with_checked_header(sheet)


def _find_delimiter(
    lines: list[str], declared: str | None, expected: Collection[str], comments: bool
) -> tuple[str, Header | None]:
    best: tuple[str, Header | None] = (declared or ",", None)
    best_score = (-1, False, 0, 0)
    for delimiter in [declared] if declared else sheet_text.DELIMITERS:
        rows = sheet_text.first_records(lines, delimiter, SEARCHED_ROWS, comments=comments)
        header = find_header(rows, expected, comments=comments)
        if header is None:
            continue
        as_wide = sum(len(row) == len(rows[header.place]) for row in rows[header.place :])
        score = (header.matches, header.names > 1, as_wide, header.names)
        if score > best_score:
            best, best_score = (delimiter, header), score
    return best


def _too_long(row: list[str], width: int, delimiter: str) -> str | None:
    if not any(row[width:]):
        return None
    splits = [f"{a},{b}" for a, b in pairwise(row) if re.fullmatch(r"-?\d+", a) and b.isdigit()]
    hint = f" If {quote(splits[0])} is one number, put it in quotes." if splits and delimiter == "," else ""
    return f"it has {len(row)} cells, but the header has {width}.{hint}"


def _with_checked_header(sheet: Sheet) -> Sheet:
    """Refuse a name that is there twice, and drop the columns that hold nothing at all."""
    seen: dict[str, int] = {}
    for index, name in enumerate(sheet.header):
        first = seen.setdefault(" ".join(name.split()).casefold(), index)
        if name and first != index:
            raise InputError(
                f"{sheet.path}, row {sheet.header_line}: the header has {quote(name)} twice, "
                f"in columns {column_letters(first)} and {column_letters(index)}."
            )
    width = len(sheet.header)
    kept = [index for index, name in enumerate(sheet.header) if name or any(row[index] for row in sheet.rows)]
    if len(kept) == width:
        return sheet
    return replace(
        sheet,
        header=[sheet.header[index] for index in kept],
        rows=[[row[index] for index in kept] for row in sheet.rows],
        originals=[[*(row[index] for index in kept), *row[width:]] for row in sheet.originals],
    )


def _empty(path: str) -> InputError:
    return InputError(f"{path} is empty: it needs a header row with the names of its columns.")
