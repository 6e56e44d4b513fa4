"""Rows as a CSV or xlsx file, in which text stays text."""

from __future__ import annotations

import csv
import datetime
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from configurator.errors import InputError
from configurator.reading.sheets.cells import Cell
from configurator.text import msg, number

MAX_XLSX_TEXT = 32_767

_FORMULA_START = re.compile(r"\s*[=+\-@]|[\t\r]")
_NEGATIVE_NUMBER = re.compile(r"\s*-[0-9]+(?:[.,][0-9]+)*(?:[eE][-+]?[0-9]+)?\s*")
_DATE_FORMATS = (
    (datetime.datetime, "yyyy-mm-dd hh:mm:ss"),
    (datetime.date, "yyyy-mm-dd"),
    (datetime.time, "hh:mm:ss"),
    (datetime.timedelta, "[h]:mm:ss"),
)
_NARROWEST, _WIDEST, _ROWS_MEASURED = 10, 80, 200


@dataclass(frozen=True)
class Measured:
    """A number whose cell format shows a unit."""

    number: float
    unit: str


def unguarded(text: str) -> str:
    """The text without the apostrophe that `csv_bytes` puts before what looks like a formula."""
    return text[1:].strip() if text.startswith("'") and _FORMULA_START.match(text, 1) else text


def csv_bytes(rows: Iterable[Sequence[str]], *, delimiter: str = ",", encoding: str = "utf-8-sig") -> bytes:
    """The rows as a CSV file, in which no cell can run as a formula."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([_guarded(cell) for cell in row] for row in rows)
    return text.getvalue().encode(encoding, "replace")


def kept_as_text(cell: str) -> str:
    """The cell behind an apostrophe, if a spreadsheet would run it or make a number of a code like -01."""
    return f"'{cell}" if _FORMULA_START.match(cell) else cell


def _guarded(text: str) -> str:
    return text if _NEGATIVE_NUMBER.fullmatch(text) else kept_as_text(text)


def xlsx_bytes(
    rows: Sequence[Sequence[Cell | Measured]],
    *,
    header: int = 0,
    as_text: bool = False,
    name: str | None = None,
) -> bytes:
    """The rows as an xlsx file, where `header` is the index of the header row.

    `as_text` formats the columns as text, so that a spreadsheet makes no date of what is typed there.
    """
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "nan_inf_to_errors": True}) as book:
        sheet, bold = book.add_worksheet(name), book.add_format({"bold": True})
        shown_as = cache(lambda code: book.add_format({"num_format": code}))
        for column in range(len(rows[header])):
            longest = max(len(str(row[column])) for row in rows[header : header + _ROWS_MEASURED])
            width = min(max(longest + 2, _NARROWEST), _WIDEST)
            sheet.set_column(column, column, width, shown_as("@") if as_text else None)
        sheet.freeze_panes(header + 1, 0)
        for index, row in enumerate(rows):
            for column, cell in enumerate(row):
                if not isinstance(cell, str):
                    _write_typed(sheet, index, column, cell, shown_as)
                elif len(cell) > MAX_XLSX_TEXT:
                    raise InputError(
                        msg(
                            "A cell is over xlsx's limit of {limit} characters. Write CSV.",
                            limit=number(MAX_XLSX_TEXT),
                        )
                    )
                elif cell.startswith("<r>") and cell.endswith("</r>"):
                    # XlsxWriter would take this for its own rich-text markup, and not escape it.
                    sheet.write_rich_string(index, column, cell[0], cell[1], cell[2:])
                elif cell:
                    sheet.write_string(index, column, cell, bold if index == header else None)
    return content.getvalue()


def _write_typed(sheet: Any, row: int, column: int, cell: Cell | Measured, shown_as: Any) -> None:
    if isinstance(cell, Measured):
        code = "0.00%" if cell.unit == "%" else f'General" {cell.unit}"'
        sheet.write_number(row, column, cell.number, shown_as(code))
    elif isinstance(cell, bool):
        sheet.write_boolean(row, column, cell)
    elif isinstance(cell, int | float):
        sheet.write_number(row, column, cell)
    else:
        code = next(code for kind, code in _DATE_FORMATS if isinstance(cell, kind))
        sheet.write_datetime(row, column, cell, shown_as(code))
