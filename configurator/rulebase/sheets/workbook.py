"""The cells of a spreadsheet: xlsx, xls or ods."""

from __future__ import annotations

import datetime
import io
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING

from configurator.errors import InputError
from configurator.rulebase.numerals import format_exact
from configurator.rulebase.sheets.header import Header, find_header
from configurator.rulebase.sheets.limits import check_size

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

    from configurator.rulebase.sheets.survey import Survey

Cell = str | int | float | bool | datetime.date | datetime.time | datetime.timedelta

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Worksheet:
    """Every row from the first, as saved and as text."""

    name: str
    cells: list[list[Cell]]
    texts: list[list[str]]
    header: Header

    @property
    def has_rows(self) -> bool:
        return any(map(any, self.texts[self.header.place + 1 :]))


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_worksheets(data: bytes, path: str, expected: Collection[str], *, comments: bool) -> list[Worksheet]:
    """The visible worksheets whose headers have most of the `expected` names; those with rows first."""
    from python_calamine import (
        CalamineError,
        CalamineWorkbook,
        PasswordError,
        SheetTypeEnum,
        SheetVisibleEnum,
    )

    from configurator.rulebase.sheets.survey import Survey, survey

    surveys = survey(data, path) if data.startswith(_ZIP) else {}
    found: list[Worksheet] = []
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for about in book.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet or about.visible != SheetVisibleEnum.Visible:
                continue
            source = book.get_sheet_by_name(about.name)
            last_row, last_column = source.end or (0, 0)
            check_size(f"{path}, worksheet '{about.name}',", last_row + 1, last_column + 1)
            if worksheet := _read(source, surveys.get(about.name, Survey()), expected, comments):
                most = max(each.header.matches for each in [worksheet, *found])
                found = [each for each in [*found, worksheet] if each.header.matches == most]
    except BaseException as error:
        # A panic in calamine's Rust is no Exception, and its class cannot be imported.
        if not isinstance(error, CalamineError | OSError) and type(error).__name__ != "PanicException":
            raise
        if isinstance(error, PasswordError) or "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError(f"{path} is protected by a password. Save a copy without one.") from None
        raise InputError(f"{path} is damaged, or is no spreadsheet ({error}). Save it again.") from None
    return sorted(found, key=lambda each: not each.has_rows)


def _read(
    source: CalamineSheet, survey: Survey, expected: Collection[str], comments: bool
) -> Worksheet | None:
    cells: list[list[Cell]] = source.to_python(skip_empty_area=False)
    if survey.faults:
        width = max(1 + max(column for _, column in survey.faults), len(cells[0]) if cells else 0)
        cells += [[] for _ in range(len(cells), 1 + max(survey.faults)[0])]
        cells = [row + [""] * (width - len(row)) for row in cells]
        for (row, column), fault in survey.faults.items():
            cells[row][column] = fault
    texts = [[_text(cell) for cell in row] for row in cells]
    header = find_header(texts, expected, comments=comments)
    if header is None:
        return None
    for (row, column), unit in survey.units.items():
        if header.place < row < len(cells) and column < len(cells[row]):
            texts[row][column] = _text(cells[row][column], unit)
    # A cell that is merged downwards speaks for each of its rows.
    for (top, column), (bottom, _) in source.merged_cell_ranges or ():
        if top > header.place and column < len(texts[0]):
            for below in texts[top + 1 : bottom + 1]:
                if any(below):
                    below[column] = texts[top][column]
    return Worksheet(source.name, cells, texts, header)


def _text(cell: Cell, unit: str = "") -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    if not isinstance(cell, int | float):
        return str(cell)
    number = float(Decimal(repr(cell)) * 100) if unit == "%" else cell
    return f"{format_exact(number)} {unit}".rstrip()
