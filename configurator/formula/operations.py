"""The operators of formulas, on facts that may be unknown."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, Literal, cast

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
from configurator.formula.syntax import shortened
from configurator.text import Phrase, by_reader, msg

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
    """Rounds to so many decimals. Halves go away from zero, as on paper."""
    scale = math.pow(10, digits)
    return math.copysign(math.floor(round(abs(number) * scale, 9) + 0.5), number) / scale


def calculate(function: Callable[..., Any], operands: Sequence[Any], node: ast.AST) -> Fact:
    """Applies a function to numbers. The result is unknown if an operand is, or if it is not finite."""
    for operand in operands:
        if not isinstance(operand, (float, bool)):
            if (unknown := unknown_among(operands)) is not None:
                if type(operand) is AtBest and None not in (figures := [*map(best_case, operands)]):
                    return AtBest.around(unknown, calculate(function, figures, node))
                return unknown
            return _not_a_number_in(_shown(operand), node)
    try:
        result = function(*operands)
        if isinstance(result, bool):
            return result
        if math.isfinite(result):
            return float(result)
    except ZeroDivisionError:
        return _failure("zero", node)
    except ValueError:
        return _failure("unreal", node)
    except OverflowError:
        pass
    return _failure("overflow", node)


def has_overflowed(fact: Fact) -> bool:
    """Whether it is unknown because a result was too large for a number."""
    overflow = cast(Phrase, _too_large("")).id
    causes = fact.causes if isinstance(fact, Unknown) else ()
    return any(isinstance(cause, Phrase) and cause.id == overflow for cause in causes)


# Cached, like the other causes below: the same failure comes up for many configurations.
@lru_cache(maxsize=4096)
def _failure(kind: Literal["zero", "unreal", "overflow"], node: ast.AST) -> Unknown:
    if kind == "zero":
        return Unknown.because(msg("division by zero in {formula}", formula=_written(node)))
    if kind == "overflow":
        return Unknown.because(_too_large(_written(node)))
    return Unknown.because(msg("the result is not a real number in {formula}", formula=_written(node)))


def _too_large(formula: str) -> str:
    return msg("the result is too large in {formula}", formula=formula)


@lru_cache(maxsize=4096)
def _not_a_number_in(value: str, node: ast.AST) -> Unknown:
    return Unknown.because(msg("{value} is not a number, in {formula}", value=value, formula=_written(node)))


@lru_cache(maxsize=4096)
def _not_a_number(value: str) -> Unknown:
    return Unknown.because(msg("{value} is not a number", value=value))


def _written(node: ast.AST) -> str:
    """The formula's text for a message. It holds ids, so only those who type ids are shown it."""
    return by_reader(typing=shortened(ast.unparse(node), 200), reading=msg("a formula"))


def _shown(fact: Fact) -> str:
    return msg("a list of rows") if isinstance(fact, tuple) else f"'{str(fact)[:60]}'"


def as_number(fact: Fact) -> float | Unknown:
    """The fact as a number. Text counts if it spells one, as a ratio's "7.5" does."""
    if type(fact) is float or isinstance(fact, Unknown):
        return fact
    number = plain_number(fact) if isinstance(fact, str) else fact
    return float(number) if isinstance(number, (float, bool)) else _not_a_number(_shown(fact))


def as_condition(fact: Fact) -> bool | Unknown:
    """The fact as true or false. Anything else is unknown, and has no best case."""
    if isinstance(fact, (bool, Unknown)):
        return fact | fact if type(fact) is AtBest else fact
    return Unknown.because(msg("{value} is neither true nor false", value=_shown(fact)))


def negate(fact: Fact) -> bool | Unknown:
    """The operator `not`, which leaves an unknown unknown."""
    condition = as_condition(fact)
    return condition if isinstance(condition, Unknown) else not condition


def settle(conditions: Iterable[Fact], decisive: bool) -> bool | Unknown:
    """Combines conditions by `or` if `decisive` is True, else by `and`. It stops once that is decided."""
    unknown: Unknown | None = None
    for fact in conditions:
        condition = as_condition(fact)
        if condition is decisive:
            return decisive
        if isinstance(condition, Unknown):
            unknown = condition if unknown is None else unknown | condition
    return (not decisive) if unknown is None else unknown


def equal(left: Fact, right: Fact) -> bool | Unknown:
    """The operator `==`. Numbers are equal within rounding; an open value is no text that it refuses."""
    if isinstance(left, str) and isinstance(right, str):
        if left != right and any(isinstance(side, Picked) and side.is_open for side in (left, right)):
            # A typed 50.0 must not slip past a rule on "50".
            return plain_number(left) is not None and plain_number(left) == plain_number(right)
        return left == right
    for side, other in ((left, right), (right, left)):
        if isinstance(side, Untyped) and isinstance(other, str) and not side.accepts(other):
            return False
    if (unknown := unknown_among((left, right))) is not None:
        return unknown
    first, second = as_number(left), as_number(right)
    if isinstance(first, Unknown) or isinstance(second, Unknown):
        if isinstance(left, bool) or isinstance(right, bool):
            cause = msg("{left} cannot be compared with {right}", left=_shown(left), right=_shown(right))
            return Unknown.because(cause)
        return False
    return at_most(first, second) and at_most(second, first)
