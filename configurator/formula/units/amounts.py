"""What is known of the unit of a part of a formula."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import lru_cache

from configurator.formula.units.measures import Measure, measure_of

_MOST_FACTORS = 16
_MOST_BRANCHES = 4
_LONGEST_TEXT = 60


class Hidden(IntEnum):
    """Whether a plain number in a product may stand for a quantity, as 9.81 does."""

    NO = 0
    UNLIKELY = 1
    MAYBE = 2


@dataclass(frozen=True)
class Amount:
    """A product of figures with units and of plain numbers. `units` is empty where it has only the latter.

    `factors` are the logarithms of what its numbers come to, with any of them left out: which of them
    convert is not written down, and in `T2 * 0.113 * 1.2` one does and one does not.
    `converted` is the logarithm of what `convert_to` has multiplied it by.
    """

    measure: Measure = field(default_factory=Measure)
    units: frozenset[Measure] = frozenset()
    factors: frozenset[float] = frozenset({0.0})
    hidden: Hidden = Hidden.NO
    converted: float = 0.0
    text: str = ""

    def __mul__(self, other: Amount) -> Amount:
        return self._with(other, 1, " × ")

    def __truediv__(self, other: Amount) -> Amount:
        return self._with(other, -1, " / ")

    def __pow__(self, exponent: float) -> Amount:
        return replace(
            self,
            measure=self.measure**exponent,
            factors=frozenset(factor * exponent for factor in self.factors),
            converted=self.converted * exponent,
            text=self.text and _short(f"{_bracketed(self.text)}^{exponent:.3g}"),
        )

    def _with(self, other: Amount, sign: int, joint: str) -> Amount:
        text = self.text
        if other.text and (text or sign < 0):
            text = f"{text or 1}{joint}{_bracketed(other.text)}"
        return Amount(
            self.measure * other.measure**sign,
            self.units | other.units,
            _products(self.factors, other.factors, sign),
            max(self.hidden, other.hidden),
            self.converted + sign * other.converted,
            _short(text or other.text),
        )


Branches = tuple[Amount, ...]
"""What an expression may be, by the branch that it takes. Empty where nothing can be said."""

NUMBER = Amount(hidden=Hidden.MAYBE)


@lru_cache(maxsize=1024)
def in_unit(unit: str) -> Branches:
    """A figure in a declared unit of measure; nothing if the text is no unit."""
    measure = measure_of(unit)
    return () if measure is None else (Amount(measure, frozenset({measure}), text=unit),)


@lru_cache(maxsize=1024)
def plain(number: float | None) -> Amount:
    """A number without a unit, of about this size."""
    if not number or not math.isfinite(number):
        return NUMBER
    return Amount(factors=frozenset({0.0, math.log(abs(number))}), hidden=Hidden.MAYBE)


def have_units(amounts: Branches) -> bool:
    """Whether any branch is more than a plain number."""
    return any(amount.units for amount in amounts)


def branches(amounts: Iterable[Amount]) -> Branches:
    """Merges the amounts that are in one unit into a single branch, which has the numbers of each."""
    amounts = tuple(amounts)
    if len(amounts) < 2:
        return amounts
    found: dict[tuple[Measure, bool], Amount] = {}
    for amount in amounts:
        key = amount.measure, bool(amount.units)
        earlier = found.setdefault(key, amount)
        if earlier is not amount:
            factors, hidden = _thinned(earlier.factors | amount.factors), max(earlier.hidden, amount.hidden)
            found[key] = replace(earlier, factors=factors, hidden=hidden)
    return tuple(found.values()) if len(found) <= _MOST_BRANCHES else ()


@lru_cache(maxsize=1024)
def _products(left: frozenset[float], right: frozenset[float], sign: int) -> frozenset[float]:
    return _thinned(frozenset(first + sign * second for first in left for second in right))


def _thinned(factors: frozenset[float]) -> frozenset[float]:
    """Of factors that are alike, the one nearest to 1, so that a long product stays cheap."""
    step = 0.01
    while len(factors) > _MOST_FACTORS:
        ordered = sorted(factors, key=lambda factor: (-abs(factor), factor))
        factors = frozenset({round(factor / step): factor for factor in ordered}.values())
        step *= 3
    return factors


def _bracketed(text: str) -> str:
    return f"({text})" if any(sign in text for sign in " /*^") else text


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 1] + "…"
