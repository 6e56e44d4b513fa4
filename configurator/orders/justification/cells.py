"""Where in which table a figure was read."""

from __future__ import annotations

import ast
from collections.abc import Mapping
from pathlib import PurePath

from configurator.orders.justification.document import Line, Span
from configurator.orders.justification.formulas import Printer, column_name
from configurator.orders.justification.notation import DIGITS, EXACT, figure, joined, plain, spoken, text_of
from configurator.reasoning.wording import in_sentence, listing
from configurator.rulebase.facts import OTHER, Unknown
from configurator.rulebase.lookup import Cell
from configurator.rulebase.tables import ANY_CELL, cell_number


def cell_place(printer: Printer, cell: Cell, arguments: Mapping[str, ast.expr]) -> Line:
    """Such as: “Ratings” (flow) at size 040, head 12 → row 15."""
    table, column = cell.table, column_name(cell.table, cell.column)
    keys = joined((_key(printer, cell, key, arguments[key]) for key in table.spec.keys), ", ")
    line = [Span(f"“{table.label}”{f' ({column})' if column else ''} at "), *keys]
    if isinstance(cell.value, Unknown):
        return line + plain(": no figure" if cell.value.causes else ": not read")
    if len(cell.rows) > 1:
        ends = (_written(table.rows[row][table.header.index(cell.column)]) for row in cell.rows)
        line += plain(f", interpolated between {listing(ends)}")
    return line + (plain(f", in the user's own file {own_rows(cell)}") if own_rows(cell) else [])


def cell_line(printer: Printer, cell: Cell, arguments: Mapping[str, ast.expr]) -> Line:
    """The place with its figure, for a cell that is only a part of a formula."""
    column, found = cell.table.spec.columns.get(cell.column), ""
    if not isinstance(cell.value, Unknown):
        digits = EXACT if len(cell.rows) == 1 else DIGITS
        found = f": {figure(cell.value, column.unit if column else None, digits)}"
    return [Span("Table "), *cell_place(printer, cell, arguments), Span(f"{found}.")]


def own_rows(cell: Cell) -> str:
    """The user's rows behind a cell, without the folders of the user's machine."""
    places = filter(None, (cell.table.own_place(row, cell.column) for row in cell.rows))
    named = (PurePath(place.file).name + (f", line {place.line}" if place.line else "") for place in places)
    return listing(dict.fromkeys(named))


def _key(printer: Printer, cell: Cell, key: str, argument: ast.expr) -> Line:
    table, rulebase = cell.table, printer.evaluation.rulebase
    symbols, amount = printer.symbols(argument), printer.amount(argument)
    is_exact = table.spec.keys[key] == "exact"
    column, taken = table.spec.columns.get(key), printer.taken(argument)
    label = spoken(key)
    if column and column.label:
        label = in_sentence(column.label)
    elif not is_exact and isinstance(taken, ast.Name) and taken.id in rulebase.computed:
        label = in_sentence(rulebase.computed[taken.id].label)
    line = [Span(f"{label} "), amount]
    if not isinstance(taken, ast.Name) and text_of(symbols) != amount.text:
        line += [Span(" (= "), *symbols, Span(")")]
    steps = list(dict.fromkeys(table.rows[row][table.header.index(key)] for row in cell.rows))
    if steps == [ANY_CELL]:
        return [*line, Span(" → any")]
    if steps == [OTHER] != [amount.text]:
        return [*line, Span(" → any unlisted")]
    if is_exact or not steps:
        return line
    axis = "column" if table.spec.across and table.spec.across.key == key else "row"
    if len(steps) > 1:
        return [*line, Span(f" → between {axis}s {listing(map(_written, steps))}")]
    if steps[0] in ("inf", "-inf"):
        return [*line, Span(f" → {'last' if steps[0] == 'inf' else 'first'} {axis}")]
    return (
        line
        if _written(steps[0]) == amount.text
        else [*line, Span(f" → {axis} "), Span(_written(steps[0]), "figure")]
    )


def _written(cell: str) -> str:
    number = cell_number(cell)
    return cell if number is None else figure(number, digits=EXACT)
