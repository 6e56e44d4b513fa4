"""The one reader of tabular files: a rulebase's tables, a user's ratings and batch files."""

from __future__ import annotations

import re
import stat
from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import islice, pairwise
from pathlib import Path

from configurator.errors import InputError
from configurator.reading.sheets import text as sheet_text
from configurator.reading.sheets.grid import Cell
from configurator.reading.sheets.header import (
    SEARCHED_ROWS,
    Header,
    column_letters,
    find_header,
    is_comment,
    is_content,
)
from configurator.reading.sheets.limits import MAX_BYTES, check_cells, check_size
from configurator.reading.sheets.sheet import Sheet
from configurator.reading.sheets.workbook import is_workbook, read_worksheets
from configurator.text import quote

__all__ = ["Cell", "Sheet", "read_sheet"]

_WHOLE = re.compile(r"[-+]?[0-9][0-9. ]*")
_FRACTION = re.compile(r"[0-9]+(?: ?[^\W\d].*| ?[%°].*|\.[0-9]+)?")


def read_sheet(
    path: Path,
    expected: Collection[str] = (),
    *,
    comments: bool = True,
    keep_bad_rows: bool = False,
    encoding: str | None = None,
) -> Sheet:
    """Read a text table or a spreadsheet, told apart by content.

    `expected` holds column names that help to find the header and the worksheet. With `comments`, a row
    that starts with # is left out. A row that is longer than the header is an error, unless
    `keep_bad_rows` asks for it under `problems`.
    `encoding` names that of a text file with no byte-order mark.
    """
    data = _read_bytes(path)
    if is_workbook(data):
        sheet = _read_workbook(data, str(path), expected, comments)
    else:
        text, codec = sheet_text.decode(data, str(path), encoding)
        guess = sheet_text.guessed_word(text) if codec == "cp1252" and not encoding else None
        sheet = replace(_read_text(text, str(path), expected, comments), encoding=codec, guess=guess)
    if sheet.problems and not keep_bad_rows:
        index, problem = min(sheet.problems.items())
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
    found = read_worksheets(data, path, expected, comments=comments)
    if not found:
        raise _empty(path)
    cells, texts, header = found[0].cells, found[0].texts, found[0].header
    kept = [
        index for index in range(header.place + 1, len(texts)) if is_content(texts[index], comments=comments)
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
        worksheet=found[0].name,
        unread_worksheets=tuple(other.name for other in found[1:] if other.has_rows),
        above={
            index + 1: row
            for index, row in enumerate(texts[: header.place])
            if is_content(row, comments=comments)
        },
        extras=found[0].extras,
        notes=[
            ("the worksheet's name", found[0].name),
            *found[0].notes,
            *_comments((", ".join(filter(None, row)) if row[0] else "" for row in texts) if comments else ()),
        ],
    )
    return _with_checked_header(sheet)


def _read_text(text: str, path: str, expected: Collection[str], comments: bool) -> Sheet:
    check_size(path, max(text.count("\n"), text.count("\r")), 1)
    lines, declared = sheet_text.split_lines(text)
    delimiters = [declared] if declared else sheet_text.DELIMITERS
    sheet_text.check_widths(lines, delimiters, path)
    check_cells(path, max(map(text.count, delimiters)))
    delimiter, found = _find_delimiter(lines, declared, expected, comments)
    records = sheet_text.records(lines, delimiter, path, comments=comments)
    if found is None:
        list(records)  # a quote left open is a better explanation
        raise _empty(path)
    above = {line: [cell.strip() for cell in cells] for line, cells in islice(records, found.place)}
    header_line, names = next(records)
    header = [name.strip() for name in names]
    body = lines[header_line : None if lines[-1] else -1]
    check_size(path, len(body), len(header))
    # A header that runs over several lines leaves its closing quote in the body, which is then not plain.
    if (rows := sheet_text.plain_rows(body, delimiter, len(header))) is not None:
        numbers = list(range(header_line + 1, header_line + 1 + len(rows)))
        sheet = Sheet(path, header, header_line, rows, numbers, None, originals=rows)
    else:
        sheet = _from_records(path, header, header_line, records, delimiter)
    if delimiter == "," and not header[-1]:
        _note_overflows(sheet)
    has_commas = '"' in text if delimiter == "," else "," in text
    decimal = (
        sheet_text.decimal_mark(sheet.rows, delimiter, has_commas=has_commas)
        if has_commas or "." in text
        else None
    )
    notes = _comments(lines) if comments and "#" in text else ()
    return _with_checked_header(
        replace(sheet, decimal=decimal, delimiter=delimiter, above=above, notes=notes)
    )


def _comments(lines: Iterable[str]) -> list[tuple[str, str]]:
    return [
        (f"row {number}", line) for number, line in enumerate(lines, 1) if "#" in line and is_comment(line)
    ]


def _from_records(
    path: str, header: list[str], header_line: int, records: Iterable[tuple[int, list[str]]], delimiter: str
) -> Sheet:
    originals: list[list[str]] = []
    sheet = Sheet(path, header, header_line, [], [], None, originals)
    width = len(header)
    for number, cells in records:
        row = [cell.strip() for cell in cells]
        if len(row) != width:
            if problem := _too_long(row, width, delimiter):
                sheet.problems[len(sheet.rows)] = problem
            if not any(row[width:]):
                cells = (cells + [""] * width)[:width]
            row = (row + [""] * width)[:width]
        sheet.rows.append(row)
        sheet.lines.append(number)
        originals.append(cells)
    return sheet


def _find_delimiter(
    lines: list[str], declared: str | None, expected: Collection[str], comments: bool
) -> tuple[str, Header | None]:
    best: tuple[str, Header | None] = (declared or ",", None)
    best_score = (-1, False, 0, 0)
    for delimiter in [declared] if declared else sheet_text.DELIMITERS:
        rows = sheet_text.first_records(lines, delimiter, SEARCHED_ROWS, comments=comments)
        header = find_header(rows, expected, comments=comments)
        if header is None or not "".join(rows[header.place]).strip(",;\t "):
            continue
        as_wide = sum(len(row) == len(rows[header.place]) for row in rows[header.place :])
        score = (header.matches, header.names > 1, as_wide, header.names)
        if score > best_score:
            best, best_score = (delimiter, header), score
    return best


def _too_long(row: list[str], width: int, delimiter: str) -> str | None:
    splits = _split_numbers(row) if delimiter == "," else []
    # Extra cells that are empty are harmless, unless decimal commas may have pushed them out.
    if not any(row[width:]) and not 0 < len(row) - width <= len(splits):
        return None
    return f"it has {len(row)} cells, but the header has {width}.{_split_hint(splits)}"


def _note_overflows(sheet: Sheet) -> None:
    """Commas that trail the header must not hide a row that a decimal comma has made too long."""
    named = max(index for index, name in enumerate(sheet.header) if name) + 1
    for index, row in enumerate(sheet.rows):
        if row[named] and (splits := _split_numbers(row[: named + 1])) and _FRACTION.fullmatch(row[named]):
            problem = f"column {column_letters(named)} holds {quote(row[named])}, but has no name."
            sheet.problems.setdefault(index, problem + _split_hint(splits))


def _split_numbers(row: list[str]) -> list[str]:
    return [f"{a},{b}" for a, b in pairwise(row) if _WHOLE.fullmatch(a) and _FRACTION.fullmatch(b)]


def _split_hint(splits: list[str]) -> str:
    if not splits:
        return " A cell that holds the delimiter needs quotes around it."
    likeliest = min(splits, key=len)
    return f" If it has a number with a comma, such as {quote(likeliest)}, put that in quotes or use a point."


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
    kept = [index for index, name in enumerate(sheet.header) if name or any(row[index] for row in sheet.rows)]
    return sheet if len(kept) == len(sheet.header) else sheet.with_columns(kept)


def _empty(path: str) -> InputError:
    return InputError(f"{path} is empty: it needs a header row with the names of its columns.")
