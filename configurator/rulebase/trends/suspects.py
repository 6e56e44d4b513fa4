"""Checks a table against its trends, and names the cells that are most likely wrong."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from configurator.errors import Place
from configurator.formula.limits import Budget
from configurator.rulebase import limits
from configurator.rulebase.tables.table import Table
from configurator.rulebase.trends.breaks import (
    Break,
    Figure,
    SlopeBreak,
    Spot,
    fits_without,
    lines_of,
    row_breaks,
    slope_breaks,
)
from configurator.rulebase.trends.declared import Slope, declared_trends
from configurator.rulebase.trends.points import Orders, Points
from configurator.rulebase.trends.wording import reason
from configurator.text import msg

_MOST_REASONS = 2


@dataclass(frozen=True)
class Suspect:
    """A cell that breaks a trend. `is_own` says that a user wrote it.

    `name` is like `ratings(size=40, n1=900).torque=52`, so an acknowledgement holds for that figure alone.
    """

    row: int
    column: str
    name: str
    place: Place
    is_own: bool
    problem: str
    breaks: tuple[Break, ...]


def suspects(table: Table, orders: Orders | None = None, budget: Budget | None = None) -> list[Suspect]:
    """Few cells that account for every break, in the table's order.

    Without an order in `orders`, a key's words are taken in the order of the table's rows.
    """
    if not table.spec.trends or not table.rows:
        return []
    points = Points(table, orders or {}, budget or Budget(limits.TREND_STEPS))
    breaks: list[Break] = []
    lines: list[tuple[Slope, list[Figure]]] = []
    for trend in declared_trends(table):
        if isinstance(trend, Slope):
            for line in lines_of(points, trend):
                lines.append((trend, line))
                breaks += slope_breaks(points, trend, line)
        else:
            breaks += row_breaks(points, trend)
    # Rows with a|b cells meet on many lines, but break a trend once.
    distinct = {(break_.trend, *break_.spots): break_ for break_ in reversed(breaks)}
    blamed = _blamed(points, list(reversed(distinct.values())), lines)
    return [_suspect(points, spot, cell_breaks) for spot, cell_breaks in sorted(blamed)]


def _suspect(points: Points, spot: Spot, breaks: list[Break]) -> Suspect:
    table = points.table
    own = table.own_place(*spot)
    problem, *others = dict.fromkeys(reason(points, spot, break_) for break_ in breaks[:_MOST_REASONS])
    for other in others:
        problem = msg("{reason} And {further_reason}", reason=problem, further_reason=other)
    # A user's row may lie over a shipped one and leave this cell as it was.
    place = own or Place(str(table.file), table.lines[spot.row])
    keys = ", ".join(f"{key}={points.cell(spot.row, key)}" for key in table.spec.keys or table.header[:1])
    name = f"{table.name}({keys}).{spot.column}={points.cell(*spot)}"
    return Suspect(spot.row, spot.column, name, place, own is not None, problem, tuple(breaks))


def _blamed(
    points: Points, breaks: list[Break], lines: list[tuple[Slope, list[Figure]]]
) -> Iterator[tuple[Spot, list[Break]]]:
    """Blame cells in turn until every break is explained.

    A user's cell goes before a shipped one. Next comes the cell in most breaks, then one that a single
    new figure would fix, then the one furthest from its neighbours.
    """
    unexplained = defaultdict[Spot, dict[int, Break]](dict)
    unfixable = defaultdict[Spot, int](int)
    for number, break_ in enumerate(breaks):
        for side, spot in enumerate(break_.spots):
            if points.cell(*spot) or not any(points.cell(*other) for other in break_.spots):
                unexplained[spot][number] = break_
            if isinstance(break_, SlopeBreak):
                unfixable[spot] += not fits_without(points, break_.trend, break_.line, break_.at + side)
    oddness = _oddness(lines) if breaks else {}

    def rank(spot: Spot) -> tuple[bool, int, int, float, int, Spot]:
        is_shipped, cell_breaks = points.table.own_place(*spot) is None, unexplained[spot]
        named_at = min((break_.spots.index(spot) for break_ in cell_breaks.values()), default=0)
        return is_shipped, -len(cell_breaks), unfixable[spot], -oddness.get(spot, 0.0), named_at, spot

    queue = sorted(map(rank, unexplained))
    while queue:
        queued = heapq.heappop(queue)
        spot = queued[-1]
        if len(unexplained[spot]) == -queued[1]:
            cell_breaks = dict(unexplained[spot])
            yield spot, list(cell_breaks.values())
            for number, break_ in cell_breaks.items():
                for other in break_.spots:
                    unexplained[other].pop(number, None)
        elif unexplained[spot]:
            heapq.heappush(queue, rank(spot))


def _oddness(lines: list[tuple[Slope, list[Figure]]]) -> dict[Spot, float]:
    """How far each figure lies, on average and as a ratio, from what its neighbours suggest."""
    distances = defaultdict[Spot, list[float]](list)
    for slope, line in lines:
        logs = [math.log(abs(figure.value) or 1e-300) for figure in line]
        for at, figure in enumerate(line if len(line) > 1 else ()):
            if 0 < at < len(line) - 1:
                guesses = [(logs[at - 1] + logs[at + 1]) / 2]
            else:
                inward = logs[1:3] if at == 0 else logs[-2:-4:-1]
                guesses = [inward[0], 2 * inward[0] - inward[-1]]
            distances[Spot(figure.point.row, slope.column)].append(min(abs(logs[at] - g) for g in guesses))
    return {spot: sum(found) / len(found) for spot, found in distances.items()}
