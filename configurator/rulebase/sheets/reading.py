"""The one reader of tabular files: a rulebase's tables, a user's ratings and batch files."""

from __future__ import annotations

import re
import stat
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise
from pathlib import Path

from configurator.errors import InputError
from configurator.rulebase.numerals import quote
from configurator.rulebase.sheets import text as sheet_text
from configurator.rulebase.sheets.header import SEARCHED_ROWS, Header, column_letters, find_header, is_content
from configurator.rulebase.sheets.limits import MAX_BYTES, check_size
from configurator.rulebase.sheets.workbook import Cell, is_workbook, read_worksheets

__all__ = ["Cell", "Sheet", "read_sheet"]

_WHOLE = re.compile(r"[-+]?[0-9][0-9. ]*")
_FRACTION = re.compile(r"[0-9]+(?: ?[^\W\d].*| ?[%°].*|\.[0-9]+)?")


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
    unread_worksheets: tuple[str, ...] = ()
    """Other worksheets whose header fits as well: the user should be told that they were not read."""
    guess: str | None = None
    """Where a text file does not say its encoding and is no UTF-8, a word whose reading was guessed."""

    @property
    def warnings(self) -> list[str]:
        others = ", ".join(map(quote, self.unread_worksheets))
        read = f"{self.path}: only the worksheet {quote(self.worksheet or '')} is read, and not {others}."
        return [read] if others else []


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
    )
    return _with_checked_header(sheet)


def _read_text(text: str, path: str, expected: Collection[str], comments: bool) -> Sheet:
    check_size(path, max(text.count("\n"), text.count("\r")), 1)
    lines, declared = sheet_text.split_lines(text)
    delimiter, found = _find_delimiter(lines, declared, expected, comments)
    records = sheet_text.records(lines, delimiter, path, comments=comments)
    if found is None:
        list(records)  # a quote left open is a better explanation
        raise _empty(path)
    header_line, names = next(islice(records, found.place, None))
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
    return _with_checked_header(replace(sheet, decimal=decimal, delimiter=delimiter))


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
