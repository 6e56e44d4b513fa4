"""The geometry of the plot that sets candidates against the duty."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from configurator.reasoning.result import Result
from configurator.rulebase.model import Value

_TICKS = 4
_LARGEST = 1e15


@dataclass(frozen=True)
class Axis:
    entry: Value
    ticks: list[float]

    def share(self, number: float) -> float:
        """How far along the axis the number lies, in per cent."""
        return round(100 * (number - self.ticks[0]) / (self.ticks[-1] - self.ticks[0]), 2)


@dataclass(frozen=True)
class Point:
    x: float
    y: float
    rank: int
    result: Result


@dataclass(frozen=True)
class Plot:
    """Each maker corrects the duty in its own way, so there may be several duty points."""

    x: Axis
    y: Axis
    units: list[Point]
    duties: list[Point]


def plot_of(results: Sequence[Result]) -> Plot | None:
    entries: list[Value] = []
    units: list[Point] = []
    duties: dict[tuple[float, float], Point] = {}
    for rank, result in enumerate(results, 1):
        if (axes := result._rulebase.unit.compare) is None:
            continue
        own = [result._rulebase.computed[name] for name in (axes.x, axes.y)]
        entries = entries or own
        if [entry.unit for entry in own] != [entry.unit for entry in entries]:
            continue
        if point := _point(result, axes.x, axes.y, rank):
            units.append(point)
            if duty := _point(result, axes.duty_x, axes.duty_y, rank):
                duties.setdefault((duty.x, duty.y), duty)
    if not units:
        return None
    points = [*units, *duties.values()]
    x, y = _ticks([point.x for point in points]), _ticks([point.y for point in points])
    return Plot(Axis(entries[0], x), Axis(entries[1], y), units, list(duties.values()))


def _point(result: Result, across: str, up: str, rank: int) -> Point | None:
    x, y = result._evaluation.read(across), result._evaluation.read(up)
    if isinstance(x, float) and isinstance(y, float) and max(abs(x), abs(y)) < _LARGEST:
        return Point(x, y, rank, result)
    return None


def _ticks(numbers: Sequence[float]) -> list[float]:
    """Round steps that leave some room around the numbers."""
    low, high = min(numbers), max(numbers)
    room = max(0.12 * (high - low), 0.03 * max(abs(low), abs(high)), 1e-6)
    low, high = max(low - room, 0) if low >= 0 else low - room, high + room
    power = 10.0 ** math.floor(math.log10((high - low) / _TICKS))
    step = next(power * times for times in (1, 2, 5, 10) if power * times * (_TICKS + 1) >= high - low)
    return [index * step for index in range(math.floor(low / step), math.ceil(high / step) + 1)]
