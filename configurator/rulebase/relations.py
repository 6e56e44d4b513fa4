"""Turns constraints into the integer tables of the space."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from configurator.errors import RulebaseError
from configurator.formula.expression import Condition, Expression
from configurator.formula.facts import Fact, Unknown, plain_number
from configurator.formula.formula import Formula
from configurator.formula.limits import Budget
from configurator.formula.operations import as_condition
from configurator.rulebase import limits
from configurator.rulebase.model import Choice, Constraint, Rulebase
from configurator.rulebase.tables.table import ANY_CELL, Table, alternatives_in
from configurator.space import ANY, Relation
from configurator.text import did_you_mean

WHOLE = 1000
"""A condition over more combinations than this is split at its `and` and `or`."""
_STEPS_A_COMBINATION = 4


class Relations:
    """The constraints as relations over numbered variables, of which the choices are the first.

    Hidden variables follow. The choices decide each of them, so the count of configurations stays the same.
    """

    def __init__(self, rulebase: Rulebase, *, broken: bool = False) -> None:
        """With `broken`, a constraint that is a condition gives the combinations that may break it."""
        self._choices = rulebase.choices
        self.variables = {name: index for index, name in enumerate(rulebase.choices)}
        self.sizes = [len(choice.values) for choice in rulebase.choices.values()]
        self.of_rule: dict[str, list[Relation]] = {}
        self._steps, parts = Budget(limits.CONSTRAINT_STEPS), Budget(limits.CONSTRAINT_PARTS)
        for name, constraint in rulebase.constraints.items():
            self._constraint = constraint
            self._made = self.of_rule[name] = []
            if constraint.require is None:
                scope = tuple(self.variables[column] for column in constraint.columns)
                self._made.append(Relation(scope, np.concatenate([self._rows(t) for t in constraint.tables])))
            else:
                holds = Condition.of_rule(constraint.when, constraint.require)
                self._require(holds.opposite() if broken else holds)
            parts.spend(len(self._made), f"with '{name}', the rulebase", constraint.place)

    def _spend(self, steps: int) -> None:
        constraint = self._constraint
        self._steps.spend(steps, f"with '{constraint.name}', working out the constraints", constraint.place)

    def _rows(self, table: Table) -> NDArray[np.int32]:
        constraint: Constraint = self._constraint
        choices = [self._choices[column] for column in constraint.columns]
        positions = [table.column(column, constraint.place) for column in constraint.columns]
        self._spend(len(table.rows) * (len(choices) + 1))
        indices: Sequence[int] = range(len(table.rows))
        if table.spec.across:
            indices = [index for index in indices if table.rows[index][-1]]
        rows = [table.rows[index] for index in indices] if table.spec.across else table.rows
        encoded = np.empty((len(rows), len(choices)), dtype=np.int32)
        try:
            for column, (choice, position) in enumerate(zip(choices, positions, strict=True)):
                codes = {**choice.positions, ANY_CELL: ANY}
                encoded[:, column] = [codes[row[position]] for row in rows]
        except KeyError:
            encoded = _spelt_out(table, indices, choices, positions)
            self._spend(encoded.size * _STEPS_A_COMBINATION)
        return encoded

    def _require(self, condition: Condition) -> None:
        parts, is_and = self._split(condition)
        if is_and:
            for part in parts:
                self._require(part)
        elif parts:
            self._made.append(Relation((self._chain(parts, is_and=False),), np.array([[1]])))
        else:
            table = self._truth_table(condition)
            self._made.append(Relation(table.scope[:-1], table.rows[table.rows[:, -1] == 1, :-1]))

    def _split(self, condition: Condition) -> tuple[list[Condition], bool]:
        """The parts of a large `and` or `or`, and whether all of them must hold."""
        parts, is_and = condition.split()
        return (parts, is_and) if parts and self._combinations(condition.expression) > WHOLE else ([], False)

    def _chain(self, parts: list[Condition], is_and: bool) -> int:
        """A hidden variable that is 1 where the parts hold: one small table a part."""
        so_far = self._holds(parts[0])
        for part in parts[1:]:
            rows = [(a, b, (a & b) if is_and else (a | b)) for a in (0, 1) for b in (0, 1)]
            scope = (so_far, self._holds(part), self._hidden())
            self._made.append(Relation(scope, np.array(rows)))
            so_far = scope[2]
        return so_far

    def _holds(self, condition: Condition) -> int:
        parts, is_and = self._split(condition)
        if parts:
            return self._chain(parts, is_and)
        self._made.append(self._truth_table(condition))
        return self._hidden()

    def _hidden(self) -> int:
        self.sizes.append(2)
        return len(self.sizes) - 1

    def _names(self, expression: Expression) -> list[str]:
        return [name for name in dict.fromkeys(expression.mentions()) if name in self._choices]

    def _combinations(self, expression: Expression) -> int:
        return math.prod(len(self._choices[name].values) for name in self._names(expression))

    def _truth_table(self, condition: Condition) -> Relation:
        """Every combination of the condition's choices, then whether it may hold, as the next variable."""
        (expression, wanted), constraint = condition, self._constraint
        count = self._combinations(expression)
        limits.COMBINATIONS.hold(count, f"the constraint '{constraint.name}'", constraint.place)
        names, formula = self._names(expression), Formula(str(expression), constraint.place)
        self._spend(count * (formula.size + _STEPS_A_COMBINATION))
        choices = [self._choices[name] for name in names]
        facts = [[choice.fact(index) for index in range(len(choice.values))] for choice in choices]
        holds = []
        for combination in itertools.product(*facts):
            truth = as_condition(formula.compute(_Picks(zip(names, combination, strict=True))))
            if isinstance(truth, Unknown) and truth.causes:
                raise formula.error(
                    f"the constraint '{constraint.name}' cannot be decided: {min(truth.causes)}"
                )
            # An open value may turn out either way; it is judged again once it is typed.
            holds.append(isinstance(truth, Unknown) or truth is wanted)
        grid, stride = [], count
        for values in facts:
            stride //= len(values)
            grid.append(np.arange(count) // stride % len(values))
        scope = (*(self.variables[name] for name in names), len(self.sizes))
        return Relation(scope, np.column_stack([*grid, holds]).astype(np.int32))


class _Picks(dict[str, Fact]):
    """The scope of a constraint, which reads nothing but choices."""

    def read(self, name: str) -> Fact:
        return self[name]

    def typed(self, name: str) -> Fact:
        raise KeyError(name)

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        raise KeyError(table)


def _spelt_out(
    table: Table, indices: Sequence[int], choices: list[Choice], positions: list[int]
) -> NDArray[np.int32]:
    """Encodes rows cell by cell: slow, but it takes `a|b` and 75 for 075, and names a bad cell."""
    rows: list[tuple[int, ...]] = []
    numbered = cache(_by_number)
    for index in indices:
        cells = [
            [
                _position(choice, cell, numbered(choice), table, index)
                for cell in alternatives_in(table.rows[index][position])
            ]
            for choice, position in zip(choices, positions, strict=True)
        ]
        count = len(rows) + math.prod(map(len, cells))
        if count - len(indices) > limits.SPELT_ROWS.most:
            raise limits.SPELT_ROWS.error("with its a|b cells written out, the table", table.row_place(index))
        if count * len(cells) > limits.TABLE_CELLS.most:
            raise limits.TABLE_CELLS.error(
                "with its a|b cells written out, the table", table.row_place(index)
            )
        rows += itertools.product(*cells)
    return np.array(rows, dtype=np.int32).reshape(len(rows), len(choices))


def _by_number(choice: Choice) -> dict[float | None, list[int]]:
    positions: dict[float | None, list[int]] = {}
    for index, value in enumerate(choice.values):
        positions.setdefault(plain_number(value), []).append(index)
    return positions


def _position(
    choice: Choice, cell: str, numbered: Mapping[float | None, list[int]], table: Table, row: int
) -> int:
    if cell == ANY_CELL:
        return ANY
    if cell in choice.positions:
        return choice.positions[cell]
    number = plain_number(cell.replace(",", "."))
    same = numbered.get(number, [])
    if number is not None and len(same) == 1:
        return same[0]
    problem = f"'{choice.name}' has no value '{cell}'." + did_you_mean(cell, choice.values)
    raise RulebaseError(problem, table.row_place(row))
