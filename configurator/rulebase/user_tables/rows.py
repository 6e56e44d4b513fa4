"""Reads the filled-in rows of one of a user's files."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from configurator.errors import InputError, Place
from configurator.reading.problems import at_place, in_cell, in_row, with_place
from configurator.reading.sheets.cells import EMPTY
from configurator.reading.sheets.figures.decimal_marks import EITHER, Decimals, both_readings
from configurator.reading.sheets.headings.header_row import fold_name, split_unit
from configurator.reading.sheets.headings.multirow import Headings
from configurator.reading.sheets.headings.unit_words import is_other_scale, is_unit, split_heading
from configurator.reading.sheets.reading import read_sheet
from configurator.rulebase.tables.table import NOTE
from configurator.rulebase.user_tables.cells import CellReader
from configurator.rulebase.user_tables.columns import Column, Layout
from configurator.text import did_you_mean, joined, msg, number, quote, sentences

MAX_ROWS = 200_000


@dataclass
class OwnRow:
    """A user's row for one combination of keys. `figures` has its filled cells: none for a gap in a grid."""

    keys: tuple[str, ...]
    figures: dict[str, str]
    note: str
    place: Place


def file_and_row(place: Place) -> str:
    """A user's file and row, as they start a message."""
    return in_row(place.file, place.line)


def read_own_rows(path: Path, layout: Layout, cells: CellReader, warnings: list[str]) -> list[OwnRow]:
    """The rows of a file that have figures. What is odd but usable is added to `warnings`."""
    columns = [*layout.keys, *layout.figures]
    expected = [name for column in columns for name in (column.name, column.label)]
    headings = Headings(read_sheet(path, expected), expected)
    warnings += headings.sheet.warnings
    rows = list(itertools.islice(_RowReader(headings, layout, cells, warnings).rows(), MAX_ROWS + 1))
    if len(rows) > MAX_ROWS:
        raise InputError(
            msg(
                "{file} is too large: the limit is {limit} rows of figures.",
                file=path,
                limit=number(MAX_ROWS),
            )
        )
    return rows


class _RowReader:
    def __init__(self, headings: Headings, layout: Layout, cells: CellReader, warnings: list[str]) -> None:
        sheet = headings.sheet
        self._sheet, self._layout, self._cells = sheet, layout, cells
        across = layout.table.spec.across
        self._across = next((key for key in layout.keys if across and key.name == across.key), None)
        self._places: dict[str, int] = {}
        self._units = [""] * len(sheet.header)
        self._grid: dict[int, list[str]] = {}
        """For each column of a grid, the key that heads it."""
        unread = [index for index in range(len(sheet.header)) if not self._match_heading(index)]
        if problem := self._header_problem():
            raise InputError(at_place(in_row(sheet.path, sheet.header_line), problem))
        numbers = self._number_columns()
        for index, column in numbers.items():
            headings.refuse_other_units(index, self._units[index], column.unit)
        warnings += self._ambiguous_points(numbers)
        if 0 in unread:
            numbered = (
                line for line, text in sheet.notes if isinstance(line, int) and re.match(r"#[0-9]", text)
            )
            warnings += [
                msg(
                    "{row} starts with #, so it is a comment. To have it read, delete the #.",
                    row=in_row(sheet.path, line),
                )
                for line in itertools.islice(numbered, 1)
            ]
        names = [column.name for column in layout.figures]
        for index in unread:
            if any(row[index] for row in sheet.rows):
                self._refuse_a_column_of_units(index)
                hint = did_you_mean(split_unit(sheet.header[index])[0], names)
                warning = msg("{file}: {column} is not read.", file=sheet.path, column=sheet.title(index))
                warnings.append(sentences(warning, hint))

    def rows(self) -> Iterator[OwnRow]:
        for row, line in zip(self._sheet.rows, self._sheet.lines, strict=True):
            if not self._is_filled(row):
                continue
            note = row[self._places[NOTE]] if NOTE in self._places else ""
            place = Place(self._sheet.path, line)
            for index in self._grid or [None]:
                keys = [self._keys(key, row, line, index) for key in self._layout.keys]
                if math.prod(map(len, keys)) > MAX_ROWS:
                    problem = msg("its a|b cells stand for over {limit} rows.", limit=number(MAX_ROWS))
                    raise InputError(at_place(file_and_row(place), problem))
                figures = self._figures(row, line, index)
                yield from (
                    OwnRow(combination, dict(figures), note, place)
                    for combination in itertools.product(*keys)
                )

    def _match_heading(self, index: int) -> bool:
        """Record which of the table's columns a heading names. False if it names none."""
        text, columns = self._sheet.header[index], [*self._layout.keys, *self._layout.figures]
        for name, unit in ((text, ""), split_heading(text)):
            folded = fold_name(name)
            found = [column.name for column in columns if fold_name(column.name) == folded]
            found += [column.name for column in columns if column.label and fold_name(column.label) == folded]
            if found or folded == NOTE:
                if self._places.setdefault([*found, NOTE][0], index) != index:
                    error = InputError(msg("another column holds the same figure."))
                    raise self._in_cell(self._sheet.header_line, index, error)
                self._units[index] = unit
                return True
        if self._across is None:
            return False
        name, self._units[index] = split_unit(text)
        name = re.sub(rf"(?i)^{re.escape(self._across.name)}[\s=:]*", "", name)
        if self._across.is_number and not re.match(r"[-+]?(\d|inf$)", name):
            return False
        try:
            self._grid[index] = self._cells.keys(self._layout, self._across, name, "", self._sheet.decimal)
        except InputError as error:
            raise self._in_cell(self._sheet.header_line, index, error) from None
        return True

    def _number_columns(self) -> dict[int, Column]:
        layout, across = self._layout, self._layout.table.spec.across
        numbers = {column.name: column for column in (*layout.keys, *layout.figures) if column.is_number}
        found = {index: numbers[name] for name, index in self._places.items() if name in numbers}
        return found | {at: numbers[across.value] for at in self._grid if across and across.value in numbers}

    def _ambiguous_points(self, numbers: dict[int, Column]) -> Iterator[str]:
        """Warn of a figure such as 1.125. It is read as the smaller number, which overrates no unit."""
        sheet, decimals = self._sheet, Decimals(self._sheet, numbers)
        for at, column in numbers.items():
            if sheet.decimal == "," or any(
                (reader.limits.max or math.inf) < 1000 for reader in column.readers
            ):
                continue
            for index, row in enumerate(sheet.rows):
                if decimals.of(index, at) == EITHER:
                    large, small = both_readings(row[at])
                    yield msg(
                        "{row}, {column}: {text} is read as {small}. "
                        "If the point marks thousands, write {large}.",
                        row=in_row(sheet.path, sheet.lines[index]),
                        column=sheet.title(at),
                        text=quote(row[at]),
                        small=small,
                        large=large,
                    )
                    break

    def _refuse_a_column_of_units(self, index: int) -> None:
        cells = {row[index]: line for row, line in zip(self._sheet.rows, self._sheet.lines, strict=True)}
        bare = [
            column.unit
            for at, column in self._number_columns().items()
            if column.unit and not self._units[at]
        ]
        for cell, line in cells.items():
            if is_unit(cell) and any(is_other_scale(cell, unit) for unit in bare):
                problem = msg("{text} is a unit. Put it in its figure's heading.", text=quote(cell))
                raise self._in_cell(line, index, InputError(problem))

    def _header_problem(self) -> str | None:
        for key in self._layout.keys:
            if key.name not in self._places and not (key is self._across and self._grid):
                return msg("the header has no column '{column}'.", column=key.name)
        names = [figure.name for figure in self._layout.figures]
        if names and not self._grid and not any(name in self._places for name in names):
            return msg("the header has no column of figures: {columns}.", columns=joined(names, ", "))
        if self._grid and self._across and self._across.name in self._places:
            return msg(
                "the header has a column '{column}', and columns for its values too.",
                column=self._across.name,
            )
        return None

    def _is_filled(self, row: list[str]) -> bool:
        if not self._layout.figures:
            return bool(row[self._places[self._layout.keys[-1].name]])
        named = [self._places[column.name] for column in self._layout.figures if column.name in self._places]
        return any(row[index] not in EMPTY for index in (*named, *self._grid))

    def _keys(self, key: Column, row: list[str], line: int, grid_column: int | None) -> list[str]:
        if key is self._across and grid_column is not None:
            return self._grid[grid_column]
        index = self._places[key.name]
        try:
            return self._cells.keys(self._layout, key, row[index], self._units[index], self._sheet.decimal)
        except InputError as error:
            raise self._in_cell(line, index, error) from None

    def _figures(self, row: list[str], line: int, grid_column: int | None) -> dict[str, str]:
        figures, across = {}, self._layout.table.spec.across
        for column in self._layout.figures:
            in_grid = grid_column is not None and across is not None and column.name == across.value
            index = grid_column if in_grid else self._places.get(column.name)
            if index is not None and row[index] not in EMPTY:
                try:
                    unit, decimal = self._units[index], self._sheet.decimal
                    figures[column.name] = self._cells.figure(self._layout, column, row[index], unit, decimal)
                except InputError as error:
                    raise self._in_cell(line, index, error) from None
        return figures

    def _in_cell(self, line: int, index: int, error: InputError) -> InputError:
        return with_place(in_cell(self._sheet.path, line, self._sheet.header[index]), error)
