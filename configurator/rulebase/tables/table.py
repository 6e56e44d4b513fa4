"""A rulebase's tables, read from their files. A grid becomes one row for each cell."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from pathlib import Path

from configurator.errors import InputError, Place, RulebaseError
from configurator.formula.facts import plain_number
from configurator.reading.numbers import read_number
from configurator.reading.sheets.figures.declared_units import in_declared_units
from configurator.reading.sheets.reading import read_sheet
from configurator.reading.sheets.sheet import Sheet
from configurator.reading.units.conversion import PLAIN, UnitError, convert
from configurator.rulebase import limits
from configurator.rulebase.declarations import Entry
from configurator.rulebase.schema import TableSpec
from configurator.text import did_you_mean, format_exact

ANY_CELL = "*"
NOTE = "note"
SUFFIXES = (".csv", ".tsv", ".xlsx", ".ods")

_ENDLESS = {"inf": math.inf, "-inf": -math.inf}


@dataclass(eq=False)
class Table:
    """The rows of a table, as text. `own` holds, by index, where each row that a user added was written."""

    name: str
    spec: TableSpec
    place: Place
    file: Path
    header: list[str]
    rows: list[list[str]]
    lines: list[int]
    own: dict[int, Place] = field(default_factory=dict)
    own_columns: dict[int, frozenset[str]] = field(default_factory=dict)
    """Of a user's row that lies over a shipped one, the columns that the user changed."""

    @property
    def label(self) -> str:
        """Its name for people, or else its id."""
        return self.spec.label or self.name

    def row_place(self, index: int) -> Place:
        """The file and line of a row, be it shipped or the user's own."""
        return self.own.get(index) or Place(str(self.file), self.lines[index])

    def own_place(self, index: int, column: str) -> Place | None:
        """Where the user wrote this cell; None for a shipped figure."""
        return self.own.get(index) if column in self.own_columns.get(index, (column,)) else None

    def column(self, name: str, named_at: Place) -> int:
        """The column's index. `named_at` is the place to blame if there is no such column."""
        if name not in self.header:
            problem = f"table '{self.name}' has no column '{name}'." + did_you_mean(name, self.header)
            raise RulebaseError(problem, named_at)
        return self.header.index(name)

    def unit_in_formulas(self, column: str) -> str | None:
        """The unit of measure in which formulas see the column, if it declares one."""
        spec = self.spec.columns.get(column)
        return (spec.convert_to or spec.unit) if spec else None

    def is_converted(self, column: str) -> bool:
        """Whether formulas see the column in another unit of measure than its file has."""
        return column in self.spec.columns and bool(self.spec.columns[column].convert_to)

    def converted(self, column: str, number: float) -> float:
        """A cell's number as formulas see it. The rows keep it as it is printed."""
        spec = self.spec.columns.get(column)
        if spec is None or not spec.unit or not spec.convert_to:
            return number
        return convert(number, spec.unit, "" if spec.convert_to == PLAIN else spec.convert_to)

    def unconverted(self, column: str, number: float) -> float:
        """The number that a cell must hold for formulas to see this one."""
        zero = self.converted(column, 0)
        return float(f"{(number - zero) * 1000 / (self.converted(column, 1000) - zero):.12g}")

    def holds_numbers(self, column: str) -> bool:
        """Whether the rulebase declares the column as numbers: by its type, its unit or how it is matched."""
        spec = self.spec.columns.get(column)
        declared = spec is not None and (spec.type == "number" or (spec.type is None and bool(spec.unit)))
        return declared or self.spec.keys.get(column, "exact") != "exact"


def alternatives_in(cell: str) -> list[str]:
    """The values that a cell such as `a|b` stands for."""
    return [part.strip() for part in cell.split("|")] if "|" in cell else [cell]


def cell_number(cell: str) -> float | None:
    """A cell's number, which may be `inf` or `-inf`; None for any other text."""
    return _ENDLESS.get(cell, plain_number(cell))


def read_table(name: str, entry: Entry[TableSpec]) -> Table:
    """Reads a declared table from its file, with a grid unfolded and numbers written with a point."""
    spec, path = entry.spec, entry.beside(entry.spec.file)
    if path.suffix.lower() not in SUFFIXES:
        raise RulebaseError(f"a table's file must end in {', '.join(SUFFIXES)}", entry.at("file"))
    try:
        sheet = read_sheet(path, [*spec.keys, *spec.columns])
        units = dict.fromkeys([*spec.keys, NOTE]) | {key: column.unit for key, column in spec.columns.items()}
        sheet = in_declared_units(sheet, units, units.get(spec.across.value) if spec.across else None)
    except InputError as error:
        raise RulebaseError(str(error), entry.at("file")) from None
    table = Table(name, spec, entry.place, path, list(sheet.header), sheet.rows, sheet.lines)
    limits.TABLE_CELLS.hold(len(table.rows) * len(table.header), f"the table '{name}'", entry.place)
    if spec.across:
        _unfold(table, spec.across.key, spec.across.value)
    for section in ("keys", "columns"):
        for column in getattr(spec, section):
            table.column(column, entry.at(section, column))
    for column in filter(table.is_converted, spec.columns):
        _check_conversion(table, column, entry.at("columns", column, "convert_to"))
    _clean_numbers(table, sheet)
    return table


def _check_conversion(table: Table, column: str, place: Place) -> None:
    spec = table.spec.columns[column]
    cannot = f"the column '{column}' cannot be converted to {spec.convert_to}"
    if not spec.unit or spec.type == "text":
        raise RulebaseError(f"{cannot}: it needs numbers, and the 'unit' that they are written in", place)
    if table.spec.keys.get(column) == "exact":
        problem = "a converted figure seldom matches exactly. Match the key by next_up, next_down or linear"
        raise RulebaseError(f"{cannot}: {problem}", place)
    try:
        table.converted(column, 1)
    except UnitError as error:
        raise RulebaseError(f"{cannot}: {error}", place) from None


def _unfold(table: Table, key: str, value: str) -> None:
    """Turns a grid into one row a cell."""
    named = {*table.spec.keys, *table.spec.columns, NOTE}
    fixed = [index for index, name in enumerate(table.header) if name in named]
    spread = [index for index, name in enumerate(table.header) if name not in named]
    cells = len(table.rows) * len(spread) * (len(fixed) + 2)
    limits.TABLE_CELLS.hold(cells, f"with a row for each cell, the grid '{table.name}'", table.place)
    table.rows = [
        [*(row[index] for index in fixed), table.header[cell], row[cell]]
        for row in table.rows
        for cell in spread
    ]
    table.lines = [line for line in table.lines for _ in spread]
    table.header = [*(table.header[index] for index in fixed), key, value]


def _clean_numbers(table: Table, sheet: Sheet) -> None:
    """Rewrites the numbers of a lookup table with a decimal point, however its file spells them."""
    for position, column in enumerate(table.header):
        declared = table.holds_numbers(column)
        spec = table.spec.columns.get(column)
        is_figure = bool(table.spec.keys) and column not in (*table.spec.keys, NOTE)
        if not declared and not (is_figure and (spec is None or spec.type != "text")):
            continue
        for index, row in enumerate(table.rows):
            cell = row[position]
            if not cell or (cell == ANY_CELL and column in table.spec.keys):
                continue
            if cell_number(cell) is not None and sheet.decimal != ",":
                continue
            try:
                row[position] = cell if cell in _ENDLESS else _with_point(cell, sheet.decimal)
            except InputError as error:
                if declared:
                    raise RulebaseError(f"column '{column}': {error}", table.row_place(index)) from None


def _with_point(cell: str, decimal: str | None) -> str:
    return cell if cell.isdigit() else format_exact(read_number(cell, decimal=decimal))
