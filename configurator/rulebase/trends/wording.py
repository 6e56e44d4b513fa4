"""Says why a cell breaks a trend."""

from __future__ import annotations

from configurator.formula.facts import plain_number
from configurator.rulebase.trends.breaks import Break, RowBreak, SlopeBreak, Spot
from configurator.rulebase.trends.declared import Slope
from configurator.rulebase.trends.points import Points
from configurator.text import amount, joined, msg


def reason(points: Points, spot: Spot, break_: Break) -> str:
    """A sentence that starts with the cell's column and figure, and ends with the trend's `because`."""
    if isinstance(break_, SlopeBreak):
        clause = _slope_clause(points, spot, break_)
    else:
        clause = _row_clause(points, spot, break_)
    because = " ".join(break_.trend.spec.because.split()).removesuffix(".")
    return joined([clause, " (", because, ")."] if because else [clause, "."])


def _slope_clause(points: Points, spot: Spot, break_: SlopeBreak) -> str:
    slope, side = break_.trend, break_.spots.index(spot)
    own, other = break_.line[break_.at + side], break_.line[break_.at + 1 - side]
    here, there = (f"{slope.key}={figure.point.keys[points.keys[slope.key]]}" for figure in (own, other))
    cell = msg("{column} {figure} at {key}", column=spot.column, figure=points.shown(*spot), key=here)
    neighbour = msg("the {figure} at {key}", figure=points.shown(other.point.row, slope.column), key=there)
    pair = {"cell": cell, "neighbour": neighbour}
    if break_.allowed is None:
        if own.value == other.value:
            return msg("{cell} equals {neighbour}, but {trend}", **pair, trend=_direction(slope))
        if own.value > other.value:
            return msg("{cell} is above {neighbour}, but {trend}", **pair, trend=_direction(slope))
        return msg("{cell} is below {neighbour}, but {trend}", **pair, trend=_direction(slope))
    limit = _per_cent(break_.allowed)
    if own.value * other.value <= 0:
        return msg("{cell} is too far from {neighbour}, where {limit} is the most", **pair, limit=limit)
    low, high = sorted((abs(own.value), abs(other.value)))
    return msg(
        "{cell} is a step of {step} from {neighbour}, where {limit} is the most",
        **pair,
        step=_per_cent(high / low),
        limit=limit,
    )


def _direction(slope: Slope) -> str:
    if slope.direction == "rises":
        return msg("{column} rises with {key}", column=slope.column, key=slope.key)
    if slope.direction == "falls":
        return msg("{column} falls with {key}", column=slope.column, key=slope.key)
    return msg("{column} varies with {key}", column=slope.column, key=slope.key)


def _row_clause(points: Points, spot: Spot, break_: RowBreak) -> str:
    rule, row = break_.trend, break_.point.row
    cell = joined([spot.column, points.shown(*spot)], " ")
    stated = f"{rule.equal} = {rule.formula.text}" if rule.equal else rule.formula.text
    others = [
        joined([name, points.shown(row, name) or msg("empty")], " ")
        for name in dict.fromkeys([*rule.columns, *rule.formula.names])
        if name != spot.column
    ]
    if others:
        broken = msg(
            "{cell} breaks {rule}, with {figures}", cell=cell, rule=stated, figures=joined(others, ", ")
        )
    else:
        broken = msg("{cell} breaks {rule}", cell=cell, rule=stated)
    return joined([broken, break_.cause or _mismatch(points, break_)], ": ")


def _mismatch(points: Points, break_: RowBreak) -> str | None:
    rule, expected = break_.trend, break_.expected
    if expected is None:
        return None
    if expected == 0:
        return msg("that gives {expected}", expected=expected)
    printed = plain_number(points.cell(break_.point.row, rule.equal or "")) or 0.0
    return msg(
        "that gives {expected}, and {column} is {difference} off where {limit} is the most",
        expected=expected,
        column=rule.equal,
        difference=_per_cent(1 + abs(printed / expected - 1)),
        limit=amount(rule.spec.within or 0, "%"),
    )


def _per_cent(ratio: float) -> str:
    return amount(round((ratio - 1) * 100, 1), "%")
