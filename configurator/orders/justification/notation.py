"""Numbers, units and names as the document prints them."""

from __future__ import annotations

from configurator.formula.facts import Fact
from configurator.reasoning.explain.checks import CheckResult
from configurator.rulebase.answers.wording import quantity

DIGITS = 5
EXACT = 12
"""Digits for what was typed or printed in a table, which must not look rounded."""


def figure(fact: Fact | None, unit: str | None = None, digits: int = DIGITS) -> str:
    if not isinstance(fact, float):
        return quantity(fact)
    if digits == EXACT and quantity(fact, digits=EXACT) != quantity(fact, digits=EXACT - 3):
        digits = DIGITS  # Nobody types so many: it was converted, as 8 m/min is to 0.1333… m/s.
    number = quantity(fact, digits=digits)
    if number.startswith("-"):
        number = "−" + number[1:]
    return f"{number} {unit_text(unit)}".strip()


def unit_text(unit: str | None) -> str:
    text = (unit or "").replace("**", "^").replace("*", "·").replace("^2", "²").replace("^3", "³")
    return text[1:] if text.startswith("1/") else text


def digits_apart(first: Fact | None, second: Fact | None) -> int:
    """Enough digits that two figures which differ do not look equal."""
    for digits in range(DIGITS, EXACT):
        if figure(first, digits=digits) != figure(second, digits=digits):
            return digits
    return DIGITS


def percent(utilisation: float | None, holds: bool) -> str:
    """A load over the limit never reads as 100 %."""
    if utilisation is None:
        return ""
    rounded = round(min(utilisation, 1e300) * 100, 1)
    return "over 100 %" if rounded == 100 and not holds else figure(rounded, "%")


def against(check: CheckResult) -> str:
    if check.demand is None and check.capacity is None:
        return ""
    digits = digits_apart(check.demand, check.capacity)
    return f"{figure(check.demand, check.unit, digits)} against {figure(check.capacity, check.unit, digits)}"


def spoken(name: str) -> str:
    return name.replace("_", " ").strip()


def sentence(text: str) -> str:
    """A first word such as n1 or rated_torque is a name, and keeps its letters."""
    first = text.partition(" ")[0].rstrip(":,")
    if first.isalpha() and first.islower():
        text = text[0].upper() + text[1:]
    return text + ("" if not text or text[-1] in ".!?" else ".")
