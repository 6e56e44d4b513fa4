"""A table's `trends`, checked and taken apart into one statement each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from configurator.errors import Place, RulebaseError
from configurator.formula.formula import Formula
from configurator.rulebase import limits
from configurator.rulebase.schema import TrendSpec
from configurator.rulebase.tables.table import ANY_CELL, NOTE, Table, alternatives_in, cell_number
from configurator.text import did_you_mean

Direction = Literal["rises", "falls", "varies"]


@dataclass(frozen=True, eq=False)
class Slope:
    """How a column runs along one key, while the other keys are held."""

    spec: TrendSpec
    place: Place
    when: Formula | None
    column: str
    key: str
    direction: Direction


@dataclass(frozen=True, eq=False)
class RowRule:
    """A trend within each row: `formula` gives the column `equal`, or else is a condition."""

    spec: TrendSpec
    place: Place
    when: Formula | None
    formula: Formula
    equal: str | None
    columns: tuple[str, ...]


Trend = Slope | RowRule


def declared_trends(table: Table, places: list[Place] | None = None) -> list[Trend]:
    """Checks and splits a table's trends, written at `places`. Raises RulebaseError for a bad one."""
    specs = table.spec.trends
    limits.TRENDS.hold(len(specs), f"the table '{table.name}'", table.place)
    trends: list[Trend] = []
    for spec, place in zip(specs, places or [table.place] * len(specs), strict=True):
        is_slope = bool(spec.rises_with or spec.falls_with or spec.varies_with)
        if is_slope + (spec.equals is not None) + (spec.require is not None) != 1:
            problem = "a trend has rises_with, falls_with or varies_with; or else equals; or else require"
            raise RulebaseError(problem, place)
        for key in ("step", "per_doubling", "within"):
            if (getattr(spec, key) or 0) < 0:
                raise RulebaseError(f"'{key}' is in per cent, and cannot be negative", place)
        if spec.within is not None and spec.equals is None:
            raise RulebaseError("'within' goes with 'equals'; between neighbours, write 'step'", place)
        when = None if spec.when is None else _over_a_row(table, spec.when, place)
        if when and when.kind in ("name", "arithmetic"):
            raise when.error("'when' must be a condition, such as a comparison")
        trends += _slopes(table, spec, place, when) if is_slope else [_row_rule(table, spec, place, when)]
    return trends


def _slopes(table: Table, spec: TrendSpec, place: Place, when: Formula | None) -> Iterator[Slope]:
    if not (columns := _figures(table, spec, place)):
        raise RulebaseError("a trend needs 'column', the figures that rise or fall", place)
    if spec.varies_with and spec.step is None and spec.per_doubling is None:
        raise RulebaseError("'varies_with' says nothing without 'step' or 'per_doubling'", place)
    directions: dict[Direction, str | list[str]] = {
        "rises": spec.rises_with,
        "falls": spec.falls_with,
        "varies": spec.varies_with,
    }
    if spec.order and sum(len(_listed(keys)) for keys in directions.values()) > 1:
        raise RulebaseError("'order' is for a trend along one key", place)
    seen = set()
    for direction, keys in directions.items():
        for key in _listed(keys):
            if key not in table.spec.keys:
                problem = f"'{key}' is not under the 'keys' of the table '{table.name}'."
                raise RulebaseError(problem + did_you_mean(key, table.spec.keys), place)
            if key in seen:
                raise RulebaseError(f"the key '{key}' stands twice in this trend", place)
            seen.add(key)
            _check_against_cells(table, spec, key, place)
            yield from (Slope(spec, place, when, column, key, direction) for column in columns)


def _check_against_cells(table: Table, spec: TrendSpec, key: str, place: Place) -> None:
    """Refuses an `order` or `per_doubling` that no cell fits, since nothing could break that trend."""
    if len(set(spec.order)) == 1:
        raise RulebaseError("'order' needs two values or more", place)
    if table.own or not (spec.order or spec.per_doubling is not None):
        return
    at = table.header.index(key)
    cells = {cell for row in table.rows for cell in alternatives_in(row[at])}
    if not cells or ANY_CELL in cells:
        return
    if spec.per_doubling is not None and all(cell_number(cell) is None for cell in cells):
        raise RulebaseError(f"'per_doubling' needs a key of numbers, and '{key}' holds words", place)
    for word in () if table.spec.fill_in else spec.order:
        if word not in cells:
            problem = f"'{word}' under 'order' is no value of '{key}' in the table."
            raise RulebaseError(problem + did_you_mean(word, sorted(cells)), place)


def _row_rule(table: Table, spec: TrendSpec, place: Place, when: Formula | None) -> RowRule:
    if spec.order or spec.strictly or spec.step is not None or spec.per_doubling is not None:
        problem = (
            "'order', 'strictly', 'step' and 'per_doubling' go with rises_with, falls_with or varies_with"
        )
        raise RulebaseError(problem, place)
    named = _figures(table, spec, place)
    if spec.equals is not None and len(named) != 1:
        raise RulebaseError("'equals' needs one 'column', which its formula gives", place)
    formula = _over_a_row(table, spec.equals or spec.require or "", place)
    read = dict.fromkeys([*named, *formula.names])
    if not read:
        raise formula.error("a trend must read a column of its table")
    columns = tuple(name for name in read if name not in table.spec.keys) or tuple(read)
    return RowRule(spec, place, when, formula, None if spec.equals is None else named[0], columns)


def _figures(table: Table, spec: TrendSpec, place: Place) -> list[str]:
    columns = list(dict.fromkeys(_listed(spec.column)))
    for column in columns:
        table.column(column, place)
        declared = table.spec.columns.get(column)
        if column in (*table.spec.keys, NOTE) or (declared and declared.type == "text"):
            raise RulebaseError(f"a trend's 'column' holds figures, and '{column}' is a key or text", place)
    return columns


def _over_a_row(table: Table, text: str, place: Place) -> Formula:
    formula = Formula(text, place)
    if formula.lookups or formula.answers or formula.row_fields:
        raise formula.error("a trend reads the columns of its own row, and no other table or answer")
    for name in formula.names:
        table.column(name, place)
    return formula


def _listed(names: str | list[str]) -> list[str]:
    return [names] if isinstance(names, str) else names
