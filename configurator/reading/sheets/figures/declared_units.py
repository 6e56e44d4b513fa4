"""Converts the figures of a rulebase's table to the units that the rulebase declares."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from configurator.errors import InputError
from configurator.reading.numbers import split_number
from configurator.reading.problems import in_cell, with_place
from configurator.reading.quantities import read_quantity
from configurator.reading.sheets.headings.multirow import Headings
from configurator.reading.sheets.sheet import Sheet
from configurator.text import format_exact


def in_declared_units(sheet: Sheet, units: Mapping[str, str | None], others: str | None = None) -> Sheet:
    """Converts the figures to which a row of units or a cell's format gives a unit.

    `units` has each declared column, and `others` is the unit of the rest, as in a grid. A column with no
    declared unit keeps its bare numbers, since the rulebase may convert them itself.
    """
    if sheet.worksheet is None and not sheet.above and all(map(_has_figure, sheet.rows[:1])):
        return sheet
    headings = Headings(sheet, units)
    sheet = replace(headings.sheet, header=headings.names, rows=[list(row) for row in headings.sheet.rows])
    for row, saved, line in zip(sheet.rows, sheet.originals, sheet.lines, strict=True):
        for at, name in enumerate(sheet.header):
            declared = units.get(name, others)
            is_formatted = isinstance(saved[at], int | float) and " " in row[at]
            if is_formatted and not declared:
                row[at] = row[at] if row[at].endswith("%") else format_exact(float(str(saved[at])))
            elif declared and (is_formatted or at in headings.units) and _has_figure([row[at]]):
                try:
                    number, unit = split_number(row[at], "." if is_formatted else sheet.decimal)
                    figure = read_quantity(f"{format_exact(number)} {unit or headings.units[at]}", declared)
                except InputError as error:
                    raise with_place(in_cell(sheet.path, line, name), error) from None
                row[at] = format_exact(figure).replace(".", sheet.decimal or ".")
    return sheet


def _has_figure(row: list[str]) -> bool:
    return any(cell.lstrip("-+.")[:1].isdigit() and "/" not in cell[:3] for cell in row)
