"""Headings that take more than one row: a row of units near the header, or a second row of names."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import dropwhile, islice, takewhile

from configurator.errors import InputError
from configurator.reading.sheets.header import SEARCHED_ROWS, heading_key
from configurator.reading.sheets.remarks import is_multiple_of_a_unit, names_a_multiple, units_named
from configurator.reading.sheets.sheet import Sheet
from configurator.reading.sheets.unit_words import is_other_scale, is_unit, scale, split_heading, unit_in
from configurator.text import quote

_NEAR = 3
_NUMBER = re.compile(r"[-+−]?[.,]?[0-9]")
_NO_UNIT = re.compile(r"[\[(]?[-–—/]?[\])]?")
_ENDS_IN_A_FIGURE = re.compile(r".*(?<![^\W_])[0-9][0-9.,]*")


@dataclass(frozen=True)
class _Remark:
    """Text that names a unit, and may speak of these columns of the file; of all, where there are none."""

    where: str
    text: str
    unit: str
    places: range = range(0)


class Headings:
    """`sheet` has each column's whole heading in its header, as `name [unit]`, and only data in its rows."""

    def __init__(self, sheet: Sheet, expected: Collection[str]) -> None:
        self._read = sheet
        self._wanted = {heading_key(name) for name in expected} - {""}
        self.names = list(sheet.header)
        self.units: dict[int, str] = {}
        """By column, the unit that a row of units gives it."""
        self._remarks = [
            _Remark(where, text, unit) for where, text in sheet.notes for unit in units_named(text)
        ]
        words = takewhile(lambda row: not any(map(_is_datum, row)), sheet.rows[:_NEAR])
        taken = max((at + 1 for at, row in enumerate(words) if self._continues_header(row)), default=0)
        for line, row in zip(sheet.lines[:taken], sheet.rows, strict=False):
            self._take(line, row, below=True)
        for distance, (line, cells) in enumerate(reversed(sheet.above.items())):
            places = map(sheet.place, range(len(sheet.header)))
            row = [cells[at] if at < len(cells) else "" for at in places]
            # Further up, and beside figures, `Power (kW)` belongs to a title block.
            is_near = distance == 0 or (distance < _NEAR and any(map(_is_bare_unit, row)))
            used = self._take(line, row, below=False) if is_near and not any(map(_is_figure, row)) else ()
            self._note(line, cells, {sheet.place(at) for at in used})
        for line, row in zip(sheet.lines[taken:], sheet.rows[taken:], strict=True):
            filled = len(row) - row.count("")
            # A footnote, or the title of a section.
            if filled < len(row) and (filled == 1 or (filled == 2 and not any(map(_is_datum, row)))):
                self._note(line, row, ())
        header = [self._heading(at) for at in range(len(sheet.header))]
        self.sheet = replace(
            sheet.with_rows(range(taken, len(sheet.rows))) if taken else sheet, header=header
        )

    def hold_to_one_unit(self, column: int, unit: str, declared: str | None) -> None:
        """Refuse a column of numbers if text elsewhere gives it another unit than it is read in.

        `unit` is that of its heading, which outweighs a title, but not a second header further down.
        """
        sheet, heading = self.sheet, self.names[column]
        for line, row in zip(sheet.lines, sheet.rows, strict=True):
            cell = row[column]
            if cell and not cell[-1].isdigit() and is_other_scale(_stated_unit(cell), unit or declared or ""):
                raise InputError(
                    f"{sheet.path}, row {line}: {quote(cell)} changes the unit of the column "
                    f"{quote(heading)}. Give it one unit, in its heading, or write the unit in each cell."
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
                raise self._multiple(remark.where, remark.text, column)
            if is_other_scale(remark.unit, declared):
                raise InputError(
                    f"{sheet.path}, {remark.where}: {quote(remark.text)} names {remark.unit}, but the "
                    f"column {quote(heading)} has no unit, which means {declared}. "
                    f"Head it '{heading} [{remark.unit}]' or '{heading} [{declared}]'."
                )

    def _refuse_a_multiple(self, column: int) -> None:
        read = self._read
        near = [(line, row, read.place(column)) for line, row in list(read.above.items())[-_NEAR:]]
        near += [(line, row, column) for line, row in zip(read.lines, read.rows[:_NEAR], strict=False)]
        for line, row, at in near:
            if at >= len(row):
                continue
            others = [cell for cell in (*row[:at], *row[at + 1 :]) if cell]
            is_of_units = any(map(_is_bare_unit, others)) or (line < read.header_line and not others)
            is_of_units = is_of_units and not any(map(_is_datum, others))
            if names_a_multiple(row[at]) or (is_of_units and is_multiple_of_a_unit(row[at])):
                raise self._multiple(f"row {line}", row[at], column)

    def _multiple(self, where: str, text: str, column: int) -> InputError:
        return InputError(
            f"{self._read.path}, {where}: {quote(text)} scales the column {quote(self.names[column])}. "
            "Delete it, and write the figures in full or put a unit such as kN in the heading."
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

    def _take(self, line: int, row: list[str], *, below: bool) -> list[int]:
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
                    self._give(line, at, unit)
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
            self._give(line, at, unit)
        return list(units)

    def _give(self, line: int, column: int, unit: str) -> None:
        known = unit_in(self.names[column]) or self.units.setdefault(column, unit)
        if known != unit and is_unit(unit) and scale(unit, known) != 1:
            raise InputError(
                f"{self._read.path}, row {line}: the column {quote(self.names[column])} is headed both "
                f"{quote(known)} and {quote(unit)}. Leave it one unit."
            )

    def _note(self, line: int, cells: list[str], used: Collection[int]) -> None:
        for at, cell in enumerate(cells):
            # A unit that heads a column may also span the empty cells to its right.
            end = next((to for to in range(at + 1, len(cells)) if cells[to]), len(cells)) if at in used else 0
            if at not in used or end > at + 1:
                self._remarks += [
                    _Remark(f"row {line}", cell, unit, range(at + 1, end)) for unit in _units_of(cell)
                ]

    def _is_expected(self, text: str) -> bool:
        return bool(text) and not self._wanted.isdisjoint(
            (heading_key(text), heading_key(split_heading(text)[0]))
        )

    def _holds_numbers(self, column: int) -> bool:
        filled = (row[column] for row in self._read.rows if not _NO_UNIT.fullmatch(row[column]))
        cells = list(dropwhile(lambda cell: not _is_figure(cell), islice(filled, SEARCHED_ROWS)))
        return bool(cells) and 2 * sum(map(_is_figure, cells)) >= len(cells)


def _is_figure(cell: str) -> bool:
    return _NUMBER.match(cell) is not None and not is_unit(cell)


def _is_datum(cell: str) -> bool:
    """A figure or a code. Beside one, a unit is a slip in that line."""
    return _is_figure(cell) or (re.search(r"[0-9]{2}", cell) is not None and not unit_in(cell))


def _is_bare_unit(text: str) -> bool:
    name, unit = split_heading(text)
    return not name and is_unit(unit)


def _units_of(cell: str) -> list[str]:
    """Alone in its cell, a word such as ton is a unit."""
    return [_stated_unit(cell)] if len(cell) > 1 and _is_bare_unit(cell) else list(units_named(cell))


def _stated_unit(text: str) -> str:
    """The unit that a text names for other cells: that of `Motor 4 kW` belongs to its own figure."""
    name, unit = split_heading(text)
    is_own = _ENDS_IN_A_FIGURE.fullmatch(name[:200]) and not text.endswith((")", "]"))
    return unit if is_unit(unit) and not is_own else ""
