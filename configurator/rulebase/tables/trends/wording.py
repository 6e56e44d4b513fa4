"""Says why a cell breaks a trend. Each sentence follows the cell's column and figure."""

from __future__ import annotations

from configurator.formula.facts import plain_number
from configurator.rulebase.tables.trends.breaks import Break, RowBreak, SlopeBreak, Spot
from configurator.rulebase.tables.trends.points import Points
from configurator.text import format_number


def reason(points: Points, spot: Spot, one: Break) -> str:
    said = _of_slope(points, spot, one) if isinstance(one, SlopeBreak) else _of_row(points, spot, one)
    because = " ".join(one.trend.spec.because.split()).removesuffix(".")
    return f"{said} ({because})." if because else f"{said}."


def _of_slope(points: Points, spot: Spot, one: SlopeBreak) -> str:
    slope, side = one.trend, one.spots.index(spot)
    own, other = one.line[one.at + side], one.line[one.at + 1 - side]
    here, there = (figure.point.keys[points.keys[slope.key]] for figure in (own, other))
    neighbour = f"the {points.shown(other.point.row, slope.column)} at {slope.key}={there}"
    if one.allowed is None:
        relation = (
            "equals" if own.value == other.value else "is above" if own.value > other.value else "is below"
        )
        said = f"{relation} {neighbour}, but {slope.column} {slope.direction} with {slope.key}"
    else:
        low, high = sorted((abs(own.value), abs(other.value)))
        step = f"a step of {_per_cent(high / low)}" if own.value * other.value > 0 else "too far"
        said = f"is {step} from {neighbour}, where {_per_cent(one.allowed)} is the most"
    return f"at {slope.key}={here} {said}"


def _of_row(points: Points, spot: Spot, one: RowBreak) -> str:
    rule = one.trend
    others = [name for name in dict.fromkeys([*rule.columns, *rule.formula.names]) if name != spot.column]
    figures = ", ".join(f"{name} {points.shown(one.point.row, name) or 'empty'}" for name in others)
    stated = f"{rule.equal} = {rule.formula.text}" if rule.equal else rule.formula.text
    said = f"breaks {stated}" + (f", with {figures}" if figures else "")
    if one.cause:
        return f"{said}: {one.cause}"
    if one.expected is None:
        return said
    printed = plain_number(points.cell(one.point.row, rule.equal or "")) or 0.0
    said += f": that gives {format_number(one.expected)}"
    if not one.expected:
        return said
    off = _per_cent(1 + abs(printed / one.expected - 1))
    return f"{said}, and {rule.equal} is {off} off where {format_number(rule.spec.within or 0)} % is the most"


def _per_cent(ratio: float) -> str:
    return f"{format_number(round((ratio - 1) * 100, 1))} %"
