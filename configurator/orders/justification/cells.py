"""Where in which table a figure was read."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import PurePath

from configurator.formula.expression import Expression
from configurator.formula.facts import OTHER, Unknown
from configurator.formula.spans import Line, Span, joined_lines, plain, text_of
from configurator.orders.justification.formulas import Printer, column_name, is_as_printed
from configurator.orders.justification.notation import DIGITS, EXACT, figure, spoken
from configurator.reading.units.conversion import PLAIN
from configurator.rulebase.tables.lookup import Cell
from configurator.rulebase.tables.table import ANY_CELL, Table, cell_number
from configurator.text import in_sentence, listing


def cell_place(printer: Printer, cell: Cell, arguments: Mapping[str, Expression]) -> Line:
    """Such as: “Ratings” (flow) at size 040, head 12 → row 15."""
    table, column = cell.table, column_name(cell.table, cell.column)
    keys = joined_lines((_key(printer, cell, key, arguments[key]) for key in table.spec.keys), ", ")
    line = [Span(f"“{table.label}”{f' ({column})' if column else ''} at "), *keys]
    if isinstance(cell.value, Unknown):
        return line + plain(": no figure" if cell.value.causes else ": not read")
    position = table.header.index(cell.column)
    printed = [_written(table, cell.column, table.rows[row][position]) for row in cell.rows]
    if len(cell.rows) > 1:
        line += plain(f", interpolated between {listing(printed)}")
    elif table.is_converted(cell.column):
        line += plain(f", converted from {printed[0]}")
    return line + (plain(f", in the user's own file {own_rows(cell)}") if own_rows(cell) else [])


def cell_line(printer: Printer, cell: Cell, arguments: Mapping[str, Expression]) -> Line:
    """The place with its figure, for a cell that is only a part of a formula."""
    table, found = cell.table, ""
    if not isinstance(cell.value, Unknown):
        digits = EXACT if is_as_printed(cell) else DIGITS
        found = f": {figure(cell.value, _unit_seen(table, cell.column), digits)}"
    return [Span("Table "), *cell_place(printer, cell, arguments), Span(f"{found}.")]


def own_rows(cell: Cell) -> str:
    """The user's rows behind a cell, without the folders of the user's machine."""
    places = filter(None, (cell.table.own_place(row, cell.column) for row in cell.rows))
    named = (PurePath(place.file).name + (f", line {place.line}" if place.line else "") for place in places)
    return listing(dict.fromkeys(named))


def _key(printer: Printer, cell: Cell, key: str, argument: Expression) -> Line:
    table, rulebase = cell.table, printer.evaluation.rulebase
    symbols, amount = printer.symbols(argument), printer.amount(argument)
    is_exact = table.spec.keys[key] == "exact"
    column, taken = table.spec.columns.get(key), printer.taken(argument)
    label = spoken(key)
    if column and column.label:
        label = in_sentence(column.label)
    elif not is_exact and taken.name and taken.name in rulebase.computed:
        label = in_sentence(rulebase.computed[taken.name].label)
    line = [Span(f"{label} "), amount]
    if not taken.name and text_of(symbols) != amount.text:
        line += [Span(" (= "), *symbols, Span(")")]
    steps = list(dict.fromkeys(table.rows[row][table.header.index(key)] for row in cell.rows))
    if steps == [ANY_CELL]:
        return [*line, Span(" → any")]
    if steps == [OTHER] != [amount.text]:
        return [*line, Span(" → any unlisted")]
    if is_exact or not steps:
        return line
    axis = "column" if table.spec.across and table.spec.across.key == key else "row"
    written = [_written(table, key, step) for step in steps]
    if len(steps) > 1:
        return [*line, Span(f" → between {axis}s {listing(written)}")]
    if steps[0] in ("inf", "-inf"):
        return [*line, Span(f" → {'last' if steps[0] == 'inf' else 'first'} {axis}")]
    return line if written[0] == amount.text else [*line, Span(f" → {axis} "), Span(written[0], "figure")]


def _written(table: Table, column: str, cell: str) -> str:
    """With its unit, where formulas see it in another."""
    number, unit = cell_number(cell), table.spec.columns[column].unit if table.is_converted(column) else None
    return cell if number is None else figure(number, unit, EXACT)


def _unit_seen(table: Table, column: str) -> str | None:
    unit = table.unit_in_formulas(column)
    return None if unit == PLAIN else unit
