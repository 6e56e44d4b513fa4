"""The units that a region holds, best first."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.formula.facts import AtBest, Fact, Unknown, unknown_among
from configurator.formula.operations import as_number
from configurator.reasoning.columns import Column
from configurator.reasoning.solver import Filter
from configurator.reasoning.state import State
from configurator.rulebase.model import Rulebase
from configurator.space import Region

Picks = dict[int, int]


def is_rated(rulebase: Rulebase, rating: Fact) -> bool:
    """Whether the tables hold the rating, even if the duty to look it up is missing."""
    if not isinstance(rating, Unknown) or isinstance(rating, AtBest):
        return True
    inputs = rulebase.inputs
    return not rating.causes and all(name in inputs and not inputs[name].per for name in rating.missing)


def rated_rows(state: State) -> NDArray[np.bool_]:
    """Over the unit scope: which units are rated."""
    solver, rulebase = state.solver, state.solver.rulebase
    rating = state.duty.named(rulebase.unit.rating) if rulebase.unit.rating else 0.0
    ratings = solver.columns.spread(rating, solver.unit_scope)
    return ratings.each(lambda fact: is_rated(rulebase, fact)).astype(np.bool_)


def ranked_units(state: State, region: Region, *, rated: bool = True) -> Iterator[Picks]:
    """Ties, and a family with no rank, follow the order in which values are declared."""
    solver, scope = state.solver, state.solver.unit_scope
    unit = solver.rulebase.unit
    live = np.flatnonzero(region.kept(scope) & (rated_rows(state) == rated))
    keys = [solver.columns.spread(state.duty.of(key), scope).each(_sortable)[live] for key in unit.rank]
    order = np.lexsort([live, *reversed(keys)])
    rows, variables = solver.space.rows(scope), solver.scope(unit.choices)
    at, seen = [scope.index(variable) for variable in variables], set()
    for index in live[order]:
        if (positions := tuple(rows[index, at].tolist())) not in seen:
            seen.add(positions)
            yield dict(zip(variables, positions, strict=True))


def awaited_by_rank(state: State) -> list[str]:
    """The missing inputs without which the first of the rated units would be a guess."""
    solver, scope = state.solver, state.solver.unit_scope
    live = np.flatnonzero(state.region.kept(scope) & rated_rows(state))
    for key in solver.rulebase.unit.rank:
        if len(live) < 2:
            break
        column = solver.columns.spread(state.duty.of(key), scope)
        doubt = unknown_among(column.items[code] for code in set(column.codes[live].tolist()))
        if doubt is not None and (
            names := [name for name in solver.rulebase.inputs if name in doubt.missing]
        ):
            return names
        numbers = column.each(_sortable)[live]
        live = live[numbers == numbers.min()]
    return []


def least_overloaded(state: State, region: Region, checks: list[str]) -> Region:
    """The part of a region where the worst of these checks fails by least.

    Those that fail throughout it come last: to ease one of them, no other is broken.
    """
    rulebase = state.solver.rulebase
    avoidable: list[Column] = []
    hopeless: list[Column] = []
    for name in checks:
        column = state.duty.of(rulebase.checks[name])
        if isinstance(column, Column) and column.holds is not None:
            (avoidable if (region.kept(column.scope) & column.holds).any() else hopeless).append(column)
    return _least_of(_least_of(region, avoidable), hopeless)


def _least_of(region: Region, columns: list[Column]) -> Region:
    if not columns:
        return region
    overloads = [(column.scope, column.each(float)) for column in columns]
    limits = sorted({0.0, math.inf}.union(*(column.items for column in columns)))

    def within(limit: float) -> Region:
        filters: list[Filter] = [(scope, overload <= limit) for scope, overload in overloads]
        return region.narrow(filters=filters)

    low, high = 0, len(limits) - 1
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if within(limits[middle]).empty else (low, middle)
    return within(limits[low])


def _sortable(fact: Any) -> float:
    number = as_number(fact)
    return round(number, 9) if isinstance(number, float) else math.inf
