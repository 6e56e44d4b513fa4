"""Headings that take more than one row: a row of units near the header, or a second row of names."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import dropwhile, islice, takewhile

from configurator.errors import InputError
from configurator.reading.problems import at_place, in_row
from configurator.reading.sheets.headings.header_row import SEARCHED_ROWS, heading_key
from configurator.reading.sheets.headings.unit_words import (
    is_other_scale,
    is_unit,
    scale,
    split_heading,
    unit_in,
)
from configurator.reading.sheets.headings.units_in_text import (
    is_multiple_of_a_unit,
    names_a_multiple,
    units_named,
)
from configurator.reading.sheets.sheet import Sheet
from configurator.text import joined, msg, quote

_NEAR = 3
_NUMBER = re.compile(r"[-+−]?[.,]?[0-9]")
_NO_UNIT = re.compile(r"[\[(]?[-–—/]?[\])]?")
_ENDS_IN_A_FIGURE = re.compile(r".*(?<![^\W_])[0-9][0-9.,]*")


@dataclass(frozen=True)
class _Remark:
    """Text that names a unit. It may apply to the file's columns in `places`, or to all if that is empty."""

    where: int | str
    text: str
    unit: str
    places: range = range(0)


class Headings:
    """Joins each column's heading from the rows around the header.

    `sheet` has the whole headings in its header, as `name [unit]`, and only data in its rows.
    """

    def __init__(self, sheet: Sheet, expected: Collection[str]) -> None:
        self._saved = sheet
        self._wanted = {heading_key(name) for name in expected} - {""}
        self.names = list(sheet.header)
        self.units: dict[int, str] = {}
        """By column, the unit that a row of units gives it."""
        self._remarks = [
            _Remark(where, text, unit) for where, text in sheet.notes for unit in units_named(text)
        ]
        words = takewhile(lambda row: not any(map(_is_figure_or_code, row)), sheet.rows[:_NEAR])
        taken = max((at + 1 for at, row in enumerate(words) if self._continues_header(row)), default=0)
        for line, row in zip(sheet.lines[:taken], sheet.rows, strict=False):
            self._add_header_row(line, row, below=True)
        for distance, (line, cells) in enumerate(reversed(sheet.above.items())):
            places = map(sheet.place, range(len(sheet.header)))
            row = [cells[at] if at < len(cells) else "" for at in places]
            # Further up, and beside figures, `Power (kW)` belongs to a title block.
            is_near = distance == 0 or (distance < _NEAR and any(map(_is_bare_unit, row)))
            used = (
                self._add_header_row(line, row, below=False)
                if is_near and not any(map(_is_figure, row))
                else ()
            )
            self._add_remarks(line, cells, {sheet.place(at) for at in used})
        for line, row in zip(sheet.lines[taken:], sheet.rows[taken:], strict=True):
            filled = len(row) - row.count("")
            # A footnote, or the title of a section.
            if filled < len(row) and (filled == 1 or (filled == 2 and not any(map(_is_figure_or_code, row)))):
                self._add_remarks(line, row, ())
        header = [self._heading(at) for at in range(len(sheet.header))]
        self.sheet = replace(
            sheet.with_rows(range(taken, len(sheet.rows))) if taken else sheet, header=header
        )

    def refuse_other_units(self, column: int, unit: str, declared: str | None) -> None:
        """Refuse a column of numbers if text elsewhere gives it another unit than it is read in.

        `unit` is that of its heading, which outweighs a title, but not a second header further down.
        """
        sheet, heading = self.sheet, self.names[column]
        for line, row in zip(sheet.lines, sheet.rows, strict=True):
            cell = row[column]
            if cell and not cell[-1].isdigit() and is_other_scale(_stated_unit(cell), unit or declared or ""):
                raise self._error(
                    line,
                    msg(
                        "{text} changes the unit of the column {heading}. "
                        "Give it one unit, in its heading, or write the unit in each cell.",
                        text=quote(cell),
                        heading=quote(heading),
                    ),
                )
        if not declared or not any(
            _is_figure(row[column]) and row[column][-1].isdigit() for row in sheet.rows
        ):
            return
        self._refuse_a_multiple(column)
        for remark in () if unit else self._remarks:
            if remark.places and sheet.place(column) not in remark.places:
                continue
            if names_a_multiple(remark.text) and scale(remark.unit, declared):
                raise self._scaled_column(remark.where, remark.text, column)
            if is_other_scale(remark.unit, declared):
                raise self._error(
                    remark.where,
                    msg(
                        "{text} names {named}, but the column {column} has no unit, which means {declared}. "
                        "Head it '{heading} [{named}]' or '{heading} [{declared}]'.",
                        text=quote(remark.text),
                        named=remark.unit,
                        column=quote(heading),
                        heading=heading,
                        declared=declared,
                    ),
                )

    def _refuse_a_multiple(self, column: int) -> None:
        saved = self._saved
        near = [(line, row, saved.place(column)) for line, row in list(saved.above.items())[-_NEAR:]]
        near += [(line, row, column) for line, row in zip(saved.lines, saved.rows[:_NEAR], strict=False)]
        for line, row, at in near:
            if at >= len(row):
                continue
            others = [cell for cell in (*row[:at], *row[at + 1 :]) if cell]
            is_of_units = any(map(_is_bare_unit, others)) or (line < saved.header_line and not others)
            is_of_units = is_of_units and not any(map(_is_figure_or_code, others))
            if names_a_multiple(row[at]) or (is_of_units and is_multiple_of_a_unit(row[at])):
                raise self._scaled_column(line, row[at], column)

    def _scaled_column(self, where: int | str, text: str, column: int) -> InputError:
        return self._error(
            where,
            msg(
                "{text} scales the column {heading}. "
                "Delete it, and write the figures in full or put a unit such as kN in the heading.",
                text=quote(text),
                heading=quote(self.names[column]),
            ),
        )

    def _error(self, where: int | str, problem: str) -> InputError:
        path = self._saved.path
        return InputError(
            at_place(in_row(path, where) if isinstance(where, int) else joined([path, where], ", "), problem)
        )

    def _heading(self, column: int) -> str:
        name, unit = self.names[column], self.units.get(column)
        return f"{name} [{unit}]".strip() if unit and not unit_in(name) else name

    def _continues_header(self, row: list[str]) -> bool:
        filled = {at: cell for at, cell in enumerate(row) if not _NO_UNIT.fullmatch(cell)}
        if not filled:
            return any(map(self._holds_numbers, range(len(row))))  # a dash for each column's unit
        units = [at for at, cell in filled.items() if _stated_unit(cell) and self._holds_numbers(at)]
        others = {at: cell for at, cell in filled.items() if at not in units}
        if units:
            return not others or any(len(row[at]) > 1 for at in units)  # beside words, a letter is a value
        names = [at for at, cell in others.items() if self._is_expected(cell)]
        named = [at for at in others if self._is_expected(self.names[at])]
        is_echo = all(heading_key(row[at]) == heading_key(self.names[at]) for at in named)
        return is_echo and any(map(self._holds_numbers, names))

    def _add_header_row(self, line: int, row: list[str], *, below: bool) -> list[int]:
        """Adds the row's names and units to the headings. Returns the columns whose unit it gave."""
        filled = {at: cell for at, cell in enumerate(row) if not _NO_UNIT.fullmatch(cell)}
        over_numbers = {at: cell for at, cell in filled.items() if self._holds_numbers(at)}
        for at, cell in over_numbers.items():
            if (
                not self._is_expected(self.names[at])
                and self._is_expected(cell)
                and (below or not self.names[at])
            ):
                if unit := unit_in(self.names[at]):
                    self._set_unit(line, at, unit)
                self.names[at] = cell
        units = {at: unit for at, cell in over_numbers.items() if (unit := _stated_unit(cell))}
        bare = [at for at in units if _is_bare_unit(row[at])]
        if not below and not bare and len(set(filled.values())) == 1:
            return []  # a title, which need not be about the column that it starts in
        if len(bare) * 2 > len(over_numbers) or (below and bare):
            # In a row of units, one that is not known must be refused later, not dropped.
            for at, cell in over_numbers.items():
                if at not in units and at > 0 and cell != self.names[at]:
                    units[at] = cell.strip("[]()")
        for at, unit in units.items():
            self._set_unit(line, at, unit)
        return list(units)

    def _set_unit(self, line: int, column: int, unit: str) -> None:
        known = unit_in(self.names[column]) or self.units.setdefault(column, unit)
        if known != unit and is_unit(unit) and scale(unit, known) != 1:
            raise self._error(
                line,
                msg(
                    "the column {heading} is headed both {first} and {second}. Leave it one unit.",
                    heading=quote(self.names[column]),
                    first=quote(known),
                    second=quote(unit),
                ),
            )

    def _add_remarks(self, line: int, cells: list[str], used: Collection[int]) -> None:
        for at, cell in enumerate(cells):
            # A unit that heads a column may also span the empty cells to its right.
            end = next((to for to in range(at + 1, len(cells)) if cells[to]), len(cells)) if at in used else 0
            if at not in used or end > at + 1:
                self._remarks += [_Remark(line, cell, unit, range(at + 1, end)) for unit in _units_of(cell)]

    def _is_expected(self, text: str) -> bool:
        return bool(text) and not self._wanted.isdisjoint(
            (heading_key(text), heading_key(split_heading(text)[0]))
        )

    def _holds_numbers(self, column: int) -> bool:
        filled = (row[column] for row in self._saved.rows if not _NO_UNIT.fullmatch(row[column]))
        cells = list(dropwhile(lambda cell: not _is_figure(cell), islice(filled, SEARCHED_ROWS)))
        return bool(cells) and 2 * sum(map(_is_figure, cells)) >= len(cells)


def _is_figure(cell: str) -> bool:
    return _NUMBER.match(cell) is not None and not is_unit(cell)


def _is_figure_or_code(cell: str) -> bool:
    """Whether a cell makes its row data, even if another of the row's cells holds a unit."""
    return _is_figure(cell) or (re.search(r"[0-9]{2}", cell) is not None and not unit_in(cell))


def _is_bare_unit(text: str) -> bool:
    name, unit = split_heading(text)
    return not name and is_unit(unit)


def _units_of(cell: str) -> list[str]:
    """The units that a cell names. Alone in its cell, even a word such as ton is a unit."""
    return [_stated_unit(cell)] if len(cell) > 1 and _is_bare_unit(cell) else list(units_named(cell))


def _stated_unit(text: str) -> str:
    """The unit that a text names for other cells: that of `Motor 4 kW` belongs to its own figure."""
    name, unit = split_heading(text)
    is_own = _ENDS_IN_A_FIGURE.fullmatch(name[:200]) and not text.endswith((")", "]"))
    return unit if is_unit(unit) and not is_own else ""
