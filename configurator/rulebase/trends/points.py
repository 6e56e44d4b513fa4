"""A table as points: one for each combination of keys, with every `*` and `a|b` written out."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from configurator.formula.facts import OTHER, Fact, Unknown, plain_number
from configurator.formula.formula import Formula
from configurator.formula.limits import Budget
from configurator.rulebase.tables.table import ANY_CELL, Table, alternatives_in, cell_number
from configurator.text import number

Orders = Mapping[str, Sequence[str]]
"""For a key, the values of the question that it stands for, in their order."""

_BLANK = Unknown.because("the cell is empty")


class Point(NamedTuple):
    """One combination of keys, and the index of the row that holds it."""

    row: int
    keys: tuple[str, ...]


class Points:
    """A table's points, in `all`, and their cells. Work on them is charged to a budget."""

    def __init__(self, table: Table, orders: Orders, budget: Budget) -> None:
        self.table, self.orders, self._budget = table, orders, budget
        self.keys = {key: at for at, key in enumerate(table.spec.keys)}
        self._columns = {name: at for at, name in enumerate(table.header)}
        self._places = {key: _places(orders.get(key, ())) for key in self.keys}
        self.all = list(self._written_out())

    def spend(self, steps: int) -> None:
        """Charge steps of work to the budget, which raises when it runs out."""
        self._budget.spend(steps, f"checking the trends of the table '{self.table.name}'", self.table.place)

    def cell(self, row: int, column: str) -> str:
        """A cell's text."""
        return self.table.rows[row][self._columns[column]]

    def figure(self, row: int, column: str) -> float | None:
        """A cell's number, or None if it holds none."""
        return plain_number(self.cell(row, column))

    def shown(self, row: int, column: str) -> str:
        """A cell for a message: as it is written, but with a whole number's thousands grouped."""
        cell = self.cell(row, column)
        return number(float(cell)) if cell.isdecimal() and cell[0] != "0" and len(cell) < 16 else cell

    def compute(self, formula: Formula, point: Point) -> Fact:
        """What a trend's formula gives for a point."""
        self.spend(formula.size)
        return formula.compute(_RowScope(self, point))

    def has_gap(self, formula: Formula, point: Point) -> bool:
        """Whether the formula reads an empty cell at this point."""
        return any(_RowScope(self, point).read(name) is _BLANK for name in formula.names)

    def lines(self, key: str, points: Sequence[Point], order: Sequence[str]) -> list[list[Point]]:
        """The points that differ in this key alone, in the given order or else the key's own."""
        self.spend(len(self.all) + len(order))
        at, ranks = self.keys[key], _places(order) or self._ranks(key)
        lines = defaultdict[tuple[str, ...], list[Point]](list)
        for point in points:
            if point.keys[at] in ranks:
                lines[point.keys[:at] + point.keys[at + 1 :]].append(point)
        return [sorted(line, key=lambda point: ranks[point.keys[at]]) for line in lines.values()]

    def places_apart(self, key: str, point_a: Point, point_b: Point, order: Sequence[str]) -> int:
        """How far apart two points lie in a key's order: more than 1 where the table skips values."""
        words = [point.keys[self.keys[key]] for point in (point_a, point_b)]
        if order:
            self.spend(len(order) // 50)
        first, second = map(order.index if order else self._places[key].get, words)
        return 1 if first is None or second is None else abs(second - first)

    def _ranks(self, key: str) -> Mapping[str, float]:
        cells = dict.fromkeys(point.keys[self.keys[key]] for point in self.all)
        words = [cell for cell in cells if cell not in (ANY_CELL, OTHER)]
        numbers = {word: rank for word in words if (rank := cell_number(word)) is not None}
        if len(numbers) == len(words):
            return numbers
        return self._places[key] or _places(words)

    def _written_out(self) -> Iterator[Point]:
        """Every point of the table. As in a lookup, the rows with the fewest `*` win."""
        matches = self.table.spec.keys
        exact = [key for key, match in matches.items() if match == "exact"]
        every = {key: self._every_value(key) for key in exact}
        rows_by_keys = defaultdict[tuple[str, ...], list[tuple[int, int]]](list)
        for row in range(len(self.table.rows)):
            cells = [alternatives_in(self.cell(row, key)) for key in exact]
            stars = sum(ANY_CELL in cell for cell in cells)
            meant = [every[key] if ANY_CELL in cell else cell for key, cell in zip(exact, cells, strict=True)]
            self.spend(math.prod(map(len, meant)))
            for combination in itertools.product(*meant):
                rows_by_keys[combination].append((stars, row))
        for combination, rows in rows_by_keys.items():
            fewest, named = min(rows)[0], dict(zip(exact, combination, strict=True))
            for stars, row in rows:
                if stars == fewest:
                    yield Point(row, tuple(named.get(key) or self._range_key(row, key) for key in matches))

    def _every_value(self, key: str) -> list[str]:
        """All the values of a key. The `*` itself stays, for the values that nothing names."""
        cells = (
            value for row in range(len(self.table.rows)) for value in alternatives_in(self.cell(row, key))
        )
        return list(dict.fromkeys([*self.orders.get(key, ()), *cells]))

    def _range_key(self, row: int, key: str) -> str:
        """One spelling for each number, so that 10 and 10.0 lie on one line."""
        cell = self.cell(row, key)
        if cell == ANY_CELL:
            return "inf" if self.table.spec.keys[key] == "next_up" else "-inf"
        bound = cell_number(cell)
        return cell if bound is None else f"{bound:.15g}"


def _places(words: Sequence[str]) -> dict[str, int]:
    return {word: at for at, word in enumerate(words)}


class _RowScope:
    """The scope of a trend's formula. An exact key is text, and other keys and figures are numbers."""

    def __init__(self, points: Points, point: Point) -> None:
        self.points, self.point = points, point

    def read(self, name: str) -> Fact:
        points, spec = self.points, self.points.table.spec
        is_key = name in points.keys
        cell = self.point.keys[points.keys[name]] if is_key else points.cell(self.point.row, name)
        if not cell or cell == ANY_CELL:
            return _BLANK
        is_text = is_key or (name in spec.columns and spec.columns[name].type == "text")
        figure = None if is_text and not points.table.holds_numbers(name) else cell_number(cell)
        return cell if figure is None else figure

    def typed(self, name: str) -> Fact:
        return _BLANK

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        return _BLANK
