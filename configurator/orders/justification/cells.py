"""Where in which table a figure was read."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import PurePath

from configurator.formula.expression import Expression
from configurator.formula.facts import OTHER, Unknown
from configurator.formula.spans import SLOT, Line, Span, filled, joined_lines, plain, text_of
from configurator.orders.justification.formulas import Printer, is_as_printed
from configurator.orders.justification.names import column_label, has_other_figures, label_of, table_label
from configurator.orders.justification.notation import DIGITS, EXACT, figure
from configurator.reading.units.conversion import PLAIN
from configurator.rulebase.model import Rulebase
from configurator.rulebase.tables.lookup import Cell
from configurator.rulebase.tables.table import ANY_CELL, Table, cell_number
from configurator.text import joined, listing, msg


def cell_place(printer: Printer, cell: Cell, arguments: Mapping[str, Expression], *, is_step: bool) -> Line:
    """Says where a cell was read, as in: “Ratings” (flow) at size 040, head 12 → row 15.

    Where the cell `is_step` of its own, the step's label stands in for a column that has none.
    """
    table, column = cell.table, cell.column
    name = msg("“{label}”", label=table_label(table))
    spec = table.spec.columns.get(column)
    if has_other_figures(table, column) and (not is_step or (spec and spec.label)):
        name = joined([name, " (", column_label(printer.evaluation.rulebase, table, column), ")"])
    keys = joined_lines((_key(printer, cell, key, arguments[key]) for key in table.spec.keys), ", ")
    line = filled(msg("{table} at {keys}", table=SLOT, keys=SLOT), plain(name), keys)
    if isinstance(cell.value, Unknown):
        return [*line, Span(": "), Span(msg("no figure") if cell.value.causes else msg("not read"))]
    position = table.header.index(column)
    printed = [_as_written(table, column, table.rows[row][position]) for row in cell.rows]
    if len(cell.rows) > 1:
        line += [Span(", "), Span(msg("interpolated between {figures}", figures=listing(printed)))]
    elif table.is_converted(column):
        line += [Span(", "), Span(msg("converted from {figure}", figure=printed[0]))]
    if places := own_rows(cell):
        line += [Span(", "), Span(msg("in the user's own file {places}", places=places))]
    return line


def cell_line(printer: Printer, cell: Cell, arguments: Mapping[str, Expression]) -> Line:
    """The place with its figure, for a cell that is only a part of a formula."""
    place = cell_place(printer, cell, arguments, is_step=False)
    if not isinstance(cell.value, Unknown):
        unit = cell.table.unit_in_formulas(cell.column)
        digits = EXACT if is_as_printed(cell) else DIGITS
        place += [Span(": "), Span(figure(cell.value, None if unit == PLAIN else unit, digits))]
    return filled(msg("Table {place}.", place=SLOT), place)


def own_rows(cell: Cell) -> str:
    """The user's rows behind a cell, without the folders of the user's machine. Empty if there is none."""
    named = []
    for place in filter(None, (cell.table.own_place(row, cell.column) for row in cell.rows)):
        file = PurePath(place.file).name
        named.append(msg("{file}, line {line}", file=file, line=place.line) if place.line else file)
    return listing(dict.fromkeys(named)) if named else ""


def _key(printer: Printer, cell: Cell, key: str, argument: Expression) -> Line:
    """One key of a lookup: its label, what was looked up, and the row or column that this led to."""
    table = cell.table
    symbols, amount, name = printer.symbols(argument), printer.amount(argument), printer.taken(argument).name
    line = [Span(_key_label(printer.evaluation.rulebase, table, key, name)), Span(" "), amount]
    if not name and text_of(symbols) != amount.text:
        line += [Span(" (= "), *symbols, Span(")")]
    found = list(dict.fromkeys(table.rows[row][table.header.index(key)] for row in cell.rows))
    if found == [ANY_CELL]:
        return [*line, Span(" → "), Span(msg("any"))]
    if found == [OTHER] and printer.value(argument) != OTHER:
        return [*line, Span(" → "), Span(msg("any unlisted"))]
    if table.spec.keys[key] == "exact" or not found:
        return line
    if len(found) == 1 and _as_written(table, key, found[0]) == amount.text:
        return line
    return [*line, Span(" → "), *_row_or_column(table, key, found)]


def _key_label(rulebase: Rulebase, table: Table, key: str, argument: str | None) -> str:
    spec = table.spec.columns.get(key)
    is_choice = key in rulebase.choices
    if argument is None or is_choice or (spec and spec.label):
        return column_label(rulebase, table, key)
    return label_of(rulebase, argument)


def _row_or_column(table: Table, key: str, found: list[str]) -> Line:
    is_column = table.spec.across is not None and table.spec.across.key == key
    headings = listing(_as_written(table, key, cell) for cell in found)
    if len(found) > 1 and is_column:
        return plain(msg("between columns {headings}", headings=headings))
    if len(found) > 1:
        return plain(msg("between rows {headings}", headings=headings))
    if found == ["inf"]:
        return plain(msg("last column") if is_column else msg("last row"))
    if found == ["-inf"]:
        return plain(msg("first column") if is_column else msg("first row"))
    words = msg("column {heading}", heading=SLOT) if is_column else msg("row {heading}", heading=SLOT)
    return filled(words, [Span(headings, "figure")])


def _as_written(table: Table, column: str, cell: str) -> str:
    """A cell as its table has it, with its unit of measure where formulas see it in another."""
    number, unit = cell_number(cell), table.spec.columns[column].unit if table.is_converted(column) else None
    return cell if number is None else figure(number, unit, EXACT)
