"""The one reader of tabular files: a rulebase's tables, a user's ratings and batch files."""

from __future__ import annotations

import stat
from collections.abc import Collection
from pathlib import Path

from configurator.errors import InputError
from configurator.reading.problems import at_place, in_row, system_cause
from configurator.reading.sheets.cells import column_letters
from configurator.reading.sheets.formats.delimited import read_delimited
from configurator.reading.sheets.formats.workbook import is_workbook, read_workbook
from configurator.reading.sheets.limits import MAX_BYTES
from configurator.reading.sheets.sheet import Sheet
from configurator.text import amount, msg, quote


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
        sheet = read_workbook(data, str(path), expected, comments=comments)
    else:
        sheet = read_delimited(data, str(path), expected, comments=comments, encoding=encoding)
    if sheet is None:
        raise InputError(
            msg("{file} is empty: it needs a header row with the names of its columns.", file=path)
        )
    sheet = _with_checked_header(sheet)
    if sheet.problems and not keep_bad_rows:
        index, problem = min(sheet.problems.items())
        raise InputError(at_place(in_row(path, sheet.lines[index]), problem))
    return sheet


def _read_bytes(path: Path) -> bytes:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise InputError(msg("{file} is a folder, not a file.", file=path))
        if not stat.S_ISREG(status.st_mode):
            raise InputError(msg("{file} is a pipe or a device, not a file.", file=path))
        if status.st_size > MAX_BYTES:
            raise InputError(
                msg(
                    "{file} is too large: the limit is {limit}.",
                    file=path,
                    limit=amount(MAX_BYTES / 1e6, "MB"),
                )
            )
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError(msg("{file} does not exist.", file=path)) from None
    except (OSError, ValueError) as error:
        raise InputError(
            msg("{file} cannot be read: {cause}.", file=path, cause=system_cause(error))
        ) from None


def _with_checked_header(sheet: Sheet) -> Sheet:
    """Refuse a name that is there twice, and drop the columns that hold nothing at all."""
    seen: dict[str, int] = {}
    for index, name in enumerate(sheet.header):
        first = seen.setdefault(" ".join(name.split()).casefold(), index)
        if name and first != index:
            problem = msg(
                "the header has {heading} twice, in columns {first} and {second}.",
                heading=quote(name),
                first=column_letters(first),
                second=column_letters(index),
            )
            raise InputError(at_place(in_row(sheet.path, sheet.header_line), problem))
    kept = [index for index, name in enumerate(sheet.header) if name or any(row[index] for row in sheet.rows)]
    return sheet if len(kept) == len(sheet.header) else sheet.with_columns(kept)
