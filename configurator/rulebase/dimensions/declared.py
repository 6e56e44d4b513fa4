"""The unit of measure of each name and column of a rulebase: as declared, or else as it looks."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import replace

from configurator.formula.facts import plain_number
from configurator.formula.units.agreement import MARGIN
from configurator.formula.units.amounts import NUMBER, Branches, Hidden, branches, have_units, in_unit, plain
from configurator.formula.units.inference import Term
from configurator.rulebase.model import Input, Rulebase, Value

_SAMPLED_ROWS = 30
_PLAIN_FACTOR = re.compile(r"(?i)(?<![a-z])(factor|ratio|efficiency)(?![a-z])")


class RulebaseUnits:
    """The `KnownUnits` of a rulebase. It must `learn` each name before any that reads it."""

    def __init__(self, rulebase: Rulebase) -> None:
        self._rulebase = rulebase
        self.learnt: dict[str, Branches] = {}
        self._columns: dict[tuple[str, str], Branches] = {}

    def learn(self, entry: Value, results: Iterable[Term]) -> None:
        """Notes an entry's unit: the declared one, or else that of the `results` of its cases."""
        if entry.unit:
            self.learnt[entry.name] = in_unit(entry.unit)
        else:
            answer = _answer(entry) if isinstance(entry, Input) else ()
            found = branches(amount for result in results for amount in result.amounts)
            self.learnt[entry.name] = _plain_factor(entry, found if have_units(found) else answer + found)

    def of_name(self, name: str) -> Branches:
        """The unit that has been learnt for a name. A choice is a plain number."""
        return self.learnt.get(name, (NUMBER,))

    def of_answer(self, name: str) -> Branches:
        """The input's declared unit, or a number of about the size of its default."""
        entry = self._rulebase.inputs[name]
        return in_unit(entry.unit) if entry.unit else _plain_factor(entry, _answer(entry))

    def of_row_field(self, rows: str, column: str) -> Branches:
        """The column's declared unit, or a plain number."""
        unit = self._rulebase.inputs[rows].columns[column].unit
        return in_unit(unit) if unit else (NUMBER,)

    def of_key(self, table: str, key: str) -> Branches:
        """The key's declared unit, or nothing."""
        return self.of_column(table, key) if self._rulebase.tables[table].unit_in_formulas(key) else ()

    def of_column(self, table: str, column: str) -> Branches:
        """The column's unit after `convert_to`, or a number of about the size of its cells."""
        if (table, column) not in self._columns:
            self._columns[table, column] = self._read_column(table, column)
        return self._columns[table, column]

    def _read_column(self, name: str, column: str) -> Branches:
        table = self._rulebase.tables[name]
        if unit := table.unit_in_formulas(column):
            step = table.converted(column, 1) - table.converted(column, 0)
            return tuple(replace(amount, converted=math.log(step or 1)) for amount in in_unit(unit))
        # A column without a unit may hold a conversion.
        position = table.header.index(column)
        cells = (plain_number(row[position]) for row in table.rows[:: len(table.rows) // _SAMPLED_ROWS + 1])
        sizes = sorted(abs(cell) for cell in cells if cell)
        return branches(plain(size) for size in sizes[:1] + sizes[-1:] if _is_constant(sizes)) or (NUMBER,)


def _is_constant(sizes: list[float]) -> bool:
    """Whether a column may convert: its cells are alike or all far from 1, or else it has just two."""
    return sizes[-1] < 3 * sizes[0] or sizes[0] > 50 or sizes[-1] < 0.02 or len(set(sizes)) == 2


def _answer(entry: Input) -> Branches:
    return (plain(entry.default if isinstance(entry.default, float) else None),)


def _plain_factor(entry: Value, amounts: Branches) -> Branches:
    """Marks an input that calls itself a factor as most likely a pure number."""
    amounts = branches(amounts)
    if not isinstance(entry, Input) or not _PLAIN_FACTOR.search(f"{entry.name} {entry.label}"):
        return amounts
    return tuple(
        replace(amount, hidden=Hidden.UNLIKELY)
        if not amount.units and max(map(abs, amount.factors)) < MARGIN
        else amount
        for amount in amounts
    )
