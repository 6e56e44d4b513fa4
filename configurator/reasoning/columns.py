"""Values and checks over all built configurations at once.

A formula runs once for each distinct combination of what it reads, and numpy spreads the results over
the rows. Twenty mounting positions that give two oil fills thus cost two evaluations, not twenty.
"""

from __future__ import annotations

import ast
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from typing import Any
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from configurator.reasoning.evaluation import Evaluation, untouched
from configurator.reasoning.judging import derive, judge, overload
from configurator.rulebase.facts import Fact, Known, Unknown
from configurator.rulebase.model import Check, Computed, Input, Rulebase
from configurator.space import Space

CACHED_COLUMNS = 1024
_CACHED_SETS_OF_INPUTS = 128

Variables = tuple[int, ...]


@dataclass(eq=False)
class Column:
    """For each row of `space.rows(scope)`, an index into `items`."""

    scope: Variables
    codes: NDArray[np.integer]
    items: Sequence[Any]

    def each(self, function: Callable[[Any], Any]) -> NDArray[Any]:
        return np.take(np.array([function(item) for item in self.items]), self.codes)

    @cached_property
    def holds(self) -> NDArray[np.bool_] | None:
        """Of a check's column, the rows that do not fail; None where none fails."""
        return self.each(lambda overload: not overload) if any(self.items) else None


class Columns:
    """The part that outlives a session: it remembers each column by what it was computed from."""

    def __init__(self, rulebase: Rulebase, space: Space, variables: Mapping[str, int]) -> None:
        self.rulebase = rulebase
        self.variables = variables
        self._space = space
        self._alive: WeakValueDictionary[Hashable, Column] = WeakValueDictionary()
        self.operands = lru_cache(maxsize=None)(self._operands)
        self.choice = lru_cache(maxsize=CACHED_COLUMNS)(self._choice)
        self.compute = lru_cache(maxsize=CACHED_COLUMNS, typed=True)(self._compute)
        self._within = lru_cache(maxsize=CACHED_COLUMNS)(self._row_numbers)
        self._untouched = lru_cache(maxsize=_CACHED_SETS_OF_INPUTS)(partial(untouched, rulebase))

    def untouched(self, answers: Mapping[str, Known]) -> Evaluation:
        return self._untouched(frozenset(answers.keys() & self.rulebase.inputs.keys()))

    def spread(self, column: Column | Any, scope: Variables) -> Column:
        """A column, or a constant, over the rows of a wider scope."""
        if not isinstance(column, Column):
            return Column(scope, np.zeros(len(self._space.rows(scope)), dtype=np.uint8), [column])
        if column.scope == scope:
            return column
        return Column(scope, column.codes[self._within(scope, column.scope)], column.items)

    def _operands(self, entry: Computed) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """The names that can make a difference to an entry, and the inputs whose own answer it reads."""
        rulebase, formulas = self.rulebase, list(entry.formulas())
        answered = [name for formula in formulas for name in formula.answers]
        if isinstance(entry, Input):
            answered.append(entry.name)
        names = dict.fromkeys(name for formula in formulas for name in formula.names)
        # An empty table has the same gap for every unit, so the choices that are only its keys are left out.
        idle = [
            key
            for formula in formulas
            for table, keys, _ in formula.lookups
            for key in keys.values()
            if not rulebase.tables[table].rows and isinstance(key, ast.Name) and key.id in rulebase.choices
        ]
        if idle:
            nodes = (node for formula in formulas for node in ast.walk(formula.tree))
            read = {node.id for node in nodes if isinstance(node, ast.Name) and node not in idle}
            names = {name: None for name in names if name in read}
        return tuple(names), tuple(dict.fromkeys(answered))

    def _choice(self, name: str, typed: str | None) -> Column:
        choice, scope = self.rulebase.choices[name], (self.variables[name],)
        facts = [choice.fact(position, typed) for position in range(len(choice.values))]
        return Column(scope, self._space.rows(scope)[:, 0], facts)

    def _compute(self, entry: Computed, answers: tuple[Known | None, ...], *operands: Any) -> Any:
        names, answered = self.operands(entry)
        scope = _Operands(
            self.rulebase, zip(names, operands, strict=True), zip(answered, answers, strict=True)
        )
        varying = {name: one for name, one in zip(names, operands, strict=True) if isinstance(one, Column)}
        if not varying:
            return _evaluate(entry, scope)
        variables = tuple(sorted({variable for column in varying.values() for variable in column.scope}))
        spread = [self.spread(column, variables) for column in varying.values()]
        samples, inverse = _distinct([column.codes for column in spread], [len(one.items) for one in spread])
        # True equals 1.0, and only one of them is a condition.
        items: dict[tuple[Hashable, type], int] = {}
        codes = []
        cells = [[one.items[code] for code in one.codes[samples].tolist()] for one in spread]
        for combination in zip(*cells, strict=True):
            scope.facts.update(zip(varying, combination))  # noqa: B905 (the keyword is slow here)
            fact = _evaluate(entry, scope)
            codes.append(items.setdefault((fact, type(fact)), len(items)))
        facts = [fact for fact, _ in items]
        if len(facts) == 1:
            return facts[0]
        made = Column(variables, np.array(codes, dtype=np.min_scalar_type(len(items)))[inverse], facts)
        # A new number often gives the same column, and then all that reads it is found in the cache.
        return self._alive.setdefault((variables, tuple(items), made.codes.tobytes()), made)

    def _row_numbers(self, scope: Variables, part: Variables) -> NDArray[np.integer]:
        """For each row of the scope, which row of its part it extends. Both are sorted."""
        rows = self._space.rows(scope)
        if not part:
            return np.zeros(len(rows), dtype=np.int32)
        cells = [rows[:, scope.index(variable)] for variable in part]
        _, inverse = _distinct(cells, [int(cell.max(initial=0)) + 1 for cell in cells])
        return inverse.astype(np.int32)


class Duty:
    """The columns for one set of inputs and typed open values.

    A value's column holds facts. A check's holds overloads: 0 wherever it does not fail.
    Either is a plain constant where it is the same in every row.
    """

    def __init__(self, columns: Columns, answers: Mapping[str, Known], typed: Mapping[str, str]) -> None:
        self._columns = columns
        self._answers = answers
        self._typed = typed
        self._named: dict[str, Any] = columns.untouched(answers).facts.copy()
        self._entries: dict[Computed, Any] = {}

    def named(self, name: str) -> Any:
        if name not in self._named:
            entry = self._columns.rulebase.computed.get(name)
            if entry is None:
                self._named[name] = self._choice(name)
            elif isinstance(entry, Input) and name in self._answers and not entry.per:
                self._named[name] = self._answers[name]
            else:
                self._named[name] = self.of(entry)
        return self._named[name]

    def of(self, entry: Computed) -> Any:
        column = self._entries.get(entry)
        if column is None:
            (names, answered), known = self._columns.operands(entry), self._named
            operands = [known[name] if name in known else self.named(name) for name in names]
            answers = tuple(map(self._answers.get, answered))
            column = self._entries[entry] = self._columns.compute(entry, answers, *operands)
        return column

    def _choice(self, name: str) -> Column:
        return self._columns.choice(name, self._typed.get(name))


class _Operands:
    def __init__(self, rulebase: Rulebase, facts: Any, answers: Any) -> None:
        self._lookups = rulebase.lookups
        self.facts: dict[str, Fact] = defaultdict(str, facts)
        self._answers: dict[str, Known | None] = dict(answers)
        self.read = self.facts.__getitem__

    def typed(self, name: str) -> Fact:
        answer = self._answers[name]
        return Unknown.of(name) if answer is None else answer

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        return self._lookups[table].value(keys, column)


def _evaluate(entry: Computed, scope: Any) -> Hashable:
    if isinstance(entry, Check):
        return overload(entry, judge(entry, scope))
    return derive(entry, scope).fact


def _distinct(
    cells: list[NDArray[np.integer]], sizes: list[int]
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """A sample row of each distinct combination, in sorted order, and each row's combination."""
    key, span = cells[0].astype(np.int64), sizes[0]
    for cell, size in zip(cells[1:], sizes[1:], strict=True):
        if span * size > 2**62:
            key, span = np.unique(key, return_inverse=True)[1], len(key)
        key, span = key * size + cell, span * size
    if span > 8 * len(key) + 1000:
        _, samples, inverse = np.unique(key, return_index=True, return_inverse=True)
        return samples, inverse
    # Few enough to count rather than sort.
    sample_of = np.full(span, -1)
    sample_of[key] = np.arange(len(key))
    present = sample_of >= 0
    return sample_of[present], (np.cumsum(present) - 1)[key]
