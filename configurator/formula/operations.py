"""The operators and functions of formulas, on facts that may be unknown."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

from configurator.formula.facts import (
    AtBest,
    Fact,
    Picked,
    Unknown,
    Untyped,
    at_most,
    best_case,
    plain_number,
    unknown_among,
)

TOO_LARGE = "the result is too large"

ARITHMETIC: dict[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}

ORDERINGS: dict[type[ast.cmpop], Callable[[float, float], bool]] = {
    ast.LtE: at_most,
    ast.GtE: lambda left, right: at_most(right, left),
    ast.Lt: lambda left, right: not at_most(right, left),
    ast.Gt: lambda left, right: not at_most(left, right),
}


def round_half_up(number: float, digits: float = 0) -> float:
    """Halves go away from zero, as on paper."""
    scale = math.pow(10, digits)
    return math.copysign(math.floor(round(abs(number) * scale, 9) + 0.5), number) / scale


_MANY = 1000
# Each function with the fewest and the most arguments that it takes.
FUNCTIONS: dict[str, tuple[Callable[..., float], int, int]] = {
    "min": (min, 2, _MANY),
    "max": (max, 2, _MANY),
    "abs": (abs, 1, 1),
    "sqrt": (math.sqrt, 1, 1),
    "exp": (math.exp, 1, 1),
    "log": (math.log, 1, 1),
    "log10": (math.log10, 1, 1),
    "ceil": (lambda number: math.ceil(round(number, 9)), 1, 1),
    "floor": (lambda number: math.floor(round(number, 9)), 1, 1),
    "round": (round_half_up, 1, 2),
    "sin": (lambda degrees: math.sin(math.radians(degrees)), 1, 1),
    "cos": (lambda degrees: math.cos(math.radians(degrees)), 1, 1),
    "tan": (lambda degrees: math.tan(math.radians(degrees)), 1, 1),
}

AGGREGATES: dict[str, Callable[..., float]] = {
    "sum": lambda *numbers: math.fsum(numbers),
    "min": lambda *numbers: min(numbers),
    "max": lambda *numbers: max(numbers),
}


def calculate(function: Callable[..., Any], operands: Sequence[Any], node: ast.AST) -> Fact:
    """A function of numbers. Whatever keeps it from giving a finite one makes it unknown."""
    for operand in operands:
        if not isinstance(operand, (float, bool)):
            if (unknown := unknown_among(operands)) is not None:
                if type(operand) is AtBest and None not in (figures := [*map(best_case, operands)]):
                    return AtBest.around(unknown, calculate(function, figures, node))
                return unknown
            return Unknown.because(f"{_shown(operand)} is not a number, in {_written(node)}")
    try:
        result = function(*operands)
        if isinstance(result, bool):
            return result
        if math.isfinite(result):
            return float(result)
        problem = TOO_LARGE
    except ZeroDivisionError:
        problem = "division by zero"
    except OverflowError:
        problem = TOO_LARGE
    except ValueError:
        problem = "the result is not a real number"
    return Unknown.because(f"{problem} in {_written(node)}")


@lru_cache(maxsize=4096)
def _written(node: ast.AST) -> str:
    text = ast.unparse(node)
    return text if len(text) <= 200 else text[:197] + "..."


def _shown(fact: Fact) -> str:
    return "a list of rows" if isinstance(fact, tuple) else f"'{str(fact)[:60]}'"


def as_number(fact: Fact) -> float | Unknown:
    if type(fact) is float or isinstance(fact, Unknown):
        return fact
    number = plain_number(fact) if isinstance(fact, str) else fact
    return (
        float(number)
        if isinstance(number, (float, bool))
        else Unknown.because(f"{_shown(fact)} is not a number")
    )


def as_condition(fact: Fact) -> bool | Unknown:
    if isinstance(fact, (bool, Unknown)):
        return fact | fact if type(fact) is AtBest else fact
    return Unknown.because(f"{_shown(fact)} is neither true nor false")


def negate(fact: Fact) -> bool | Unknown:
    condition = as_condition(fact)
    return condition if isinstance(condition, Unknown) else not condition


def settle(conditions: Iterable[Fact], decisive: bool) -> bool | Unknown:
    """`or` where True is decisive, `and` where False is. It stops at the first that decides."""
    doubt: Unknown | None = None
    for fact in conditions:
        condition = as_condition(fact)
        if condition is decisive:
            return decisive
        if isinstance(condition, Unknown):
            doubt = condition if doubt is None else doubt | condition
    return (not decisive) if doubt is None else doubt


def equal(left: Fact, right: Fact) -> bool | Unknown:
    if isinstance(left, str) and isinstance(right, str):
        if left != right and any(isinstance(one, Picked) and one.is_open for one in (left, right)):
            # A typed 50.0 must not slip past a rule on "50".
            return plain_number(left) is not None and plain_number(left) == plain_number(right)
        return left == right
    for one, other in ((left, right), (right, left)):
        if isinstance(one, Untyped) and isinstance(other, str) and not one.accepts(other):
            return False
    if (unknown := unknown_among((left, right))) is not None:
        return unknown
    first, second = as_number(left), as_number(right)
    if isinstance(first, Unknown) or isinstance(second, Unknown):
        if isinstance(left, bool) or isinstance(right, bool):
            return Unknown.because(f"{_shown(left)} cannot be compared with {_shown(right)}")
        return False
    return at_most(first, second) and at_most(second, first)
