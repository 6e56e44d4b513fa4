"""The worksheets of an xls file, through xlrd: calamine gives neither their errors nor their formats."""

from __future__ import annotations

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from configurator.reading.sheets.cells import Cell
from configurator.reading.sheets.formats.grid import Grid, Merge, duration
from configurator.reading.sheets.formats.number_formats import shows_unit
from configurator.reading.sheets.limits import CellBudget
from configurator.text import msg

_EMPTY = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
_VISIBLE = 0


def read_xls(data: bytes, budget: CellBudget) -> Iterator[Grid]:
    """The visible worksheets. Rows stay ragged, so a stray far cell costs nothing before it is refused."""
    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True}
    with xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), **options) as book:
        codes = [getattr(book.format_map.get(style.format_key), "format_str", "") for style in book.xf_list]
        formats = {style: code for style, code in enumerate(codes) if code and shows_unit(code)}
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            book.unload_sheet(index)
            if sheet.visibility == _VISIBLE:
                yield _grid(sheet, book.datemode, formats, budget)


def _grid(sheet: Any, datemode: int, formats: dict[int, str], budget: CellBudget) -> Grid:
    grid = Grid(sheet.name, extras={msg("xls format")})
    width = 0
    for row in range(sheet.nrows):
        kinds = sheet.row_types(row)
        filled = [column for column, kind in enumerate(kinds) if kind not in _EMPTY]
        if not filled:
            continue
        width = max(width, filled[-1] + 1)
        budget.reach(sheet.name, row + 1, width)
        for column in filled:
            cell = sheet.cell(row, column)
            code = formats.get(cell.xf_index)
            # xlrd takes the m and the h of a unit that has no quotes for a date.
            is_measure = code and cell.ctype == xlrd.XL_CELL_DATE
            grid.put(row, column, cell.value if is_measure else _value(cell, datemode))
            if code:
                grid.formats[row, column] = code
    grid.merges = [Merge(range(*edges[:2]), range(*edges[2:])) for edges in sheet.merged_cells]
    grid.notes = [(msg("a comment"), note.text) for note in sheet.cell_note_map.values()]
    return grid


def _value(cell: Any, datemode: int) -> Cell:
    value: Cell = cell.value
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        return _moment(cell.value, datemode)
    return value


def _moment(days: float, datemode: int) -> Cell:
    if 0 <= days < 366:  # nobody means a day of 1900
        return duration(days)
    try:
        moment = xlrd.xldate_as_datetime(days, datemode)
    except OverflowError:
        return "#NUM!"
    shown: Cell = moment.date() if float(days).is_integer() else moment
    return shown
