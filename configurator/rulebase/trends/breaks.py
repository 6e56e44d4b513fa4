"""Every pair of neighbours and every row that contradicts a trend."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from configurator.formula.facts import Unknown, at_most, plain_number
from configurator.formula.operations import as_number
from configurator.rulebase.trends.declared import RowRule, Slope, Trend
from configurator.rulebase.trends.points import Point, Points
from configurator.text import joined, msg


class Spot(NamedTuple):
    """A cell, by its row's index in the table."""

    row: int
    column: str


class Figure(NamedTuple):
    """A column's number at one point."""

    point: Point
    value: float


@dataclass(frozen=True)
class SlopeBreak:
    """Two neighbours, `line[at]` and the next, that exceed the ratio `allowed` or else run the wrong way."""

    trend: Slope
    line: list[Figure]
    at: int
    allowed: float | None

    @property
    def spots(self) -> list[Spot]:
        """The two cells."""
        return [Spot(figure.point.row, self.trend.column) for figure in self.line[self.at : self.at + 2]]


@dataclass(frozen=True)
class RowBreak:
    """A row that breaks a rule. `expected` is what `equals` gives, and `cause` why a formula failed."""

    trend: RowRule
    point: Point
    expected: float | None = None
    cause: str = ""

    @property
    def spots(self) -> list[Spot]:
        """The cells that the rule reads."""
        return [Spot(self.point.row, column) for column in self.trend.columns]


Break = SlopeBreak | RowBreak


def lines_of(points: Points, slope: Slope) -> Iterator[list[Figure]]:
    """Each run of figures along the slope's key. Empty cells are left out, so their neighbours meet."""
    for line in points.lines(slope.key, _counted(points, slope), slope.spec.order):
        values = ((point, points.figure(point.row, slope.column)) for point in line)
        yield [Figure(point, value) for point, value in values if value is not None]


def slope_breaks(points: Points, slope: Slope, line: list[Figure]) -> Iterator[SlopeBreak]:
    """The neighbours in a line that run the wrong way, or are too far apart."""
    for at, (first, second) in enumerate(itertools.pairwise(line)):
        if first.point.row == second.point.row:
            continue
        if not _runs_right(slope, first.value, second.value):
            yield SlopeBreak(slope, line, at, None)
        elif not _is_within(first.value, second.value, allowed := _allowed(points, slope, first, second)):
            yield SlopeBreak(slope, line, at, allowed)


def fits_without(points: Points, slope: Slope, line: list[Figure], at: int) -> bool:
    """Whether some figure at this place would fit both its neighbours."""
    if not 0 < at < len(line) - 1:
        return True
    before, own, after = line[at - 1 : at + 2]
    allowed = _allowed(points, slope, before, own) * _allowed(points, slope, own, after)
    return _runs_right(slope, before.value, after.value) and _is_within(before.value, after.value, allowed)


def row_breaks(points: Points, rule: RowRule) -> Iterator[RowBreak]:
    """The rows that break an `equals` or a `require`. A row that lacks one of its figures breaks none."""
    for point in _counted(points, rule):
        fact = points.compute(rule.formula, point)
        if rule.equal is None:
            if type(fact) is bool:
                if not fact:
                    yield RowBreak(rule, point)
                continue
        elif (printed := points.figure(point.row, rule.equal)) is None:
            continue
        elif isinstance(expected := as_number(fact), float):
            slack = abs(expected) * (rule.spec.within or 0) / 100
            if not (at_most(expected - slack, printed) and at_most(printed, expected + slack)):
                yield RowBreak(rule, point, expected)
            continue
        if not points.has_gap(rule.formula, point):
            if isinstance(fact, Unknown):
                cause = joined(sorted(fact.causes), "; ")
            else:
                cause = msg("it is no number") if rule.equal else msg("it is no condition")
            yield RowBreak(rule, point, cause=cause)


def _counted(points: Points, trend: Trend) -> list[Point]:
    when = trend.when
    return (
        points.all if when is None else [point for point in points.all if points.compute(when, point) is True]
    )


def _runs_right(slope: Slope, first: float, second: float) -> bool:
    if first == second:
        return not slope.spec.strictly
    return slope.direction == "varies" or (first < second) == (slope.direction == "rises")


def _is_within(first: float, second: float, allowed: float) -> bool:
    low, high = sorted((abs(first), abs(second)))
    return math.isinf(allowed) or (first * second >= 0 and at_most(high, low * allowed))


def _allowed(points: Points, slope: Slope, first: Figure, second: Figure) -> float:
    """The greatest ratio of the higher figure to the lower."""
    step, per_doubling = slope.spec.step, slope.spec.per_doubling
    if step is None and per_doubling is None:
        return math.inf
    places = points.places_apart(slope.key, first.point, second.point, slope.spec.order)
    growth = places * math.log1p((step or 0) / 100)
    if per_doubling is not None:
        low, high = (plain_number(figure.point.keys[points.keys[slope.key]]) for figure in (first, second))
        if low is None or high is None or min(low, high) <= 0:
            return math.inf
        growth += abs(math.log2(high) - math.log2(low)) * math.log1p(per_doubling / 100)
    try:
        return math.exp(growth)
    except OverflowError:
        return math.inf
