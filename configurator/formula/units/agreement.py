"""Whether an amount can stand where another is expected, given that a formula may convert by hand."""

from __future__ import annotations

import math
from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from configurator.formula.units.amounts import Amount, Hidden
from configurator.formula.units.measures import ACCELERATION, GRAVITY, Measure, in_bases, measure_of

# All are logarithms of ratios.
_ROUNDED = math.log(1.025)  # daN passes for kgf, and CV for hp
_EXACT = math.log(1.003)
MARGIN = math.log(3.2)  # the most that an allowance, such as a safety factor, is taken to be
_FAR = math.log(2.5)
_CONSTANT = math.log(12)  # a larger number may hold anything, as 16667 holds a million turns
_CONFUSED = ("Nm kNm lbf*in lbf*ft kgf*m", "N kN lbf", "W kW hp", "m mm in ft", "s min h", "kg t lb")


class Agreement(IntEnum):
    """How well two units agree, best first. Lint reports the last two; DIFFERS withholds `verified`."""

    AGREES = 0
    UNDECIDED = 1
    DOUBTFUL = 2
    DIFFERS = 3


class Comparison(NamedTuple):
    """How a unit compares with the expected one. `factor` converts it, if both are of one kind.

    `twice` says that a formula converts by hand what `convert_to` has converted already.
    """

    agreement: Agreement
    factor: float | None = None
    twice: bool = False


@lru_cache(maxsize=1024)
def compare(found: Amount, expected: Amount) -> Comparison:
    """Whether what was found is in the expected unit, once the formula's own numbers are counted in."""
    if not found.units or not expected.units:
        return Comparison(Agreement.UNDECIDED)
    ratio = found / expected
    measure = in_bases(ratio.measure)
    if measure is None or abs(measure.size) > 100:
        return Comparison(Agreement.UNDECIDED)
    if measure.powers:
        return Comparison(_of_two_kinds(measure, ratio.hidden))
    # A turn counts as 2π in a power, and as 1 in a count of turns.
    gaps = (measure.size + measure.angle * math.log(math.tau), measure.size)
    agreement = _of_one_kind(gaps, ratio)
    if _is_twice_converted(gaps[0], ratio):
        return Comparison(Agreement.DOUBTFUL, twice=True)
    # A figure without a unit may itself be a percentage.
    if not expected.measure.powers and ratio.hidden is Hidden.MAYBE and ratio.factors == {0}:
        agreement = min(agreement, Agreement.UNDECIDED)
    is_power = any(base == "kilogram" for base, _ in expected.measure.powers)
    return Comparison(agreement, math.exp(gaps[0] if is_power and abs(measure.angle) < 9 else gaps[1]))


def are_unrelated(found: Amount, expected: Amount) -> bool:
    """Whether two amounts differ by more than an arm or a speed. Their sum may be a rule of thumb."""
    ratio = in_bases((found / expected).measure)
    return ratio is not None and len(ratio.powers) > 1


def _of_two_kinds(ratio: Measure, hidden: Hidden) -> Agreement:
    for sign in (1, -1):
        # kg against kgf, or lb against lbf.
        weight = ratio * ACCELERATION**sign
        if not weight.powers and abs(weight.size + sign * math.log(GRAVITY)) < _ROUNDED:
            return Agreement.AGREES
    is_fitted_curve = any(power != round(power) for _, power in ratio.powers)
    if is_fitted_curve or hidden is Hidden.MAYBE:
        return Agreement.UNDECIDED
    return Agreement.DOUBTFUL if hidden else Agreement.DIFFERS


def _of_one_kind(gaps: tuple[float, ...], ratio: Amount) -> Agreement:
    """Judges two units of one kind: the formula's numbers must come to one of the `gaps`."""
    left, nearest = min((abs(gap - factor), factor) for gap in gaps for factor in ratio.factors)
    if left < _ROUNDED:
        return Agreement.AGREES
    if ratio.factors == {0} or any(_is_wrong_conversion(gap, ratio) for gap in gaps):
        return Agreement.DIFFERS
    if left < abs(nearest) / 2:  # a conversion and an allowance in one number
        return Agreement.AGREES
    if max(map(abs, ratio.factors)) > _CONSTANT:
        return Agreement.UNDECIDED
    return Agreement.DIFFERS if left > _FAR and abs(nearest) < MARGIN else Agreement.DOUBTFUL


def _is_wrong_conversion(gap: float, ratio: Amount) -> bool:
    """Whether its numbers convert the wrong way round, or would be right for another unit."""
    slips = [2 * gap, *(slip for unit in ratio.units for slip in _slips(unit))]
    return any(abs(gap - factor - slip) < _EXACT for factor in ratio.factors if factor for slip in slips)


def _is_twice_converted(gap: float, ratio: Amount) -> bool:
    if abs(gap) > _ROUNDED or abs(ratio.converted) < MARGIN:
        return False
    return any(abs(factor - ratio.converted) < _EXACT for factor in ratio.factors)


def _slips(unit: Measure) -> Iterator[float]:
    """By how much a figure is off where this unit is taken for another of its kind, or the reverse."""
    for names in _CONFUSED:
        for meant, other in permutations(filter(None, map(measure_of, names.split())), 2):
            if meant.powers == unit.powers and min(abs(m.size - unit.size) for m in (meant, other)) < _EXACT:
                yield meant.size - other.size
