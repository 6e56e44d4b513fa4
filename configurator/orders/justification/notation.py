"""Numbers and units of measure as the document prints them."""

from __future__ import annotations

from configurator.formula.facts import Fact
from configurator.reasoning.explain.checks import CheckResult
from configurator.rulebase.answers.wording import quantity
from configurator.text import amount, digits_apart, format_number, joined, msg, percent

DIGITS = 5
"""Digits for what was worked out."""
EXACT = 12
"""Digits for what was typed or printed in a table, which must not look rounded."""


def figure(fact: Fact | None, unit: str | None = None, digits: int = DIGITS) -> str:
    """A fact with its unit of measure, and with a true minus sign."""
    if not isinstance(fact, float):
        return quantity(fact)
    if digits == EXACT and format_number(fact, digits=EXACT) != format_number(fact, digits=EXACT - 3):
        digits = DIGITS  # Nobody types so many: it was converted, as 8 m/min is to 0.1333… m/s.
    size = amount(abs(fact), typeset_unit(unit), digits)
    return joined(["−", size]) if fact < 0 else size


def typeset_unit(unit: str | None) -> str:
    """A unit of measure as it is printed: kg·m² for kg*m^2."""
    text = (unit or "").replace("**", "^").replace("*", "·").replace("^2", "²").replace("^3", "³")
    return text[1:] if text.startswith("1/") else text


def utilisation_text(utilisation: float | None) -> str:
    """A utilisation to a tenth of a per cent; nothing where there is none."""
    return "" if utilisation is None else percent(utilisation, decimals=1)


def demand_against_capacity(check: CheckResult) -> str:
    """The two sides of a check, as far as they are known."""
    digits = digits_apart(check.demand, check.capacity, DIGITS)
    demand, capacity = figure(check.demand, check.unit, digits), figure(check.capacity, check.unit, digits)
    if check.demand is None:
        return "" if check.capacity is None else msg("unknown, against a limit of {limit}", limit=capacity)
    if check.capacity is None:
        return msg("{demand} against an unknown limit", demand=demand)
    return msg("{demand} against {capacity}", demand=demand, capacity=capacity)
