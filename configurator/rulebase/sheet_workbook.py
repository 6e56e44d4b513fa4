"""The cells of a spreadsheet: xlsx, xls or ods."""

from __future__ import annotations

import datetime
import io
from collections.abc import Collection

from configurator.errors import InputError
from configurator.rulebase.numerals import format_exact
from configurator.rulebase.sheet_header import SEARCHED_ROWS, Header, find_header

Cell = str | int | float | bool | datetime.date | datetime.time | datetime.timedelta


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    if isinstance(cell, float):
        return format_exact(cell)
    return str(cell)


def read_worksheet(
    data: bytes, path: str, expected: Collection[str], *, comments: bool
) -> tuple[str, list[list[Cell]], list[list[str]], Header] | None:
    from python_calamine import CalamineError, CalamineWorkbook

    best = None
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for name in book.sheet_names:
            cells: list[list[Cell]] = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            texts = [[cell_text(cell) for cell in row] for row in cells]
            header = find_header(texts[:SEARCHED_ROWS], expected, comments=comments)
            if header and (best is None or header.matches > best[3].matches):
                best = name, cells, texts, header
    except CalamineError as error:
        raise InputError(f"{path} cannot be read as a spreadsheet: {error}.") from None
    return best
