"""The functions that a formula may call. To add one, add a row to `FUNCTIONS` at the end."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable
from typing import Literal, NamedTuple, Protocol, cast

from configurator.formula.facts import AtBest, Fact, Picked, Unknown, Untyped, is_unicode, unknown_among
from configurator.formula.operations import as_number, round_half_up
from configurator.formula.scope import Compute, Reworking, Scope
from configurator.text import msg

UnitRule = Literal["alike", "any", "first", "first or number", "root", "angle", "number", "answer", "none"]
"""The unit of measure of a function's result.

alike: that of its arguments, which must agree. any: that of any argument. first: that of the first.
first or number: the same, or a plain number if that has none. root: the square root of the first's.
angle: none, and the argument must be in degrees. number: a plain number. answer: that of the input it names.
none: nothing can be said, as of a condition.
"""


class Compiling(Protocol):
    """What a function needs of the compiler, if it is more than a calculation on numbers."""

    names: dict[str, None]
    answers: dict[str, None]
    reworked: dict[str, None]
    row: tuple[str, str] | None

    def compile(self, node: ast.expr) -> Compute:
        """The closure of an argument."""


class Function(NamedTuple):
    """A function has `calculate` or `build`. It takes from `fewest` to `most` arguments."""

    unit: UnitRule
    calculate: Callable[..., float] | None = None
    """Gets numbers only: an unknown argument, or an error that it raises, makes the result unknown."""
    build: Callable[[Compiling, list[ast.expr]], Compute | None] | None = None
    """Makes the closure from the arguments as written, or gives None if they are of the wrong kind."""
    fewest: int = 1
    most: int = 1
    over_rows: Callable[..., float] | None = None
    """For `function(... for row in rows)`; gets one number for each row."""
    any_order: bool = False
    """Whether the order of the arguments makes no difference."""
    picks_an_argument: bool = False
    """Whether the result is always one of the arguments."""
    expects_unknown: bool = False
    """Whether an unknown argument is foreseen, and so no gap for lint to report."""


def _typed(compiler: Compiling, arguments: list[ast.expr]) -> Compute | None:
    if not isinstance(arguments[0], ast.Name):
        return None
    name = arguments[0].id
    compiler.answers[name] = None
    return lambda scope: scope.typed(name)


def _given(compiler: Compiling, arguments: list[ast.expr]) -> Compute | None:
    if not isinstance(arguments[0], ast.Name):
        return None
    name = arguments[0].id
    compiler.answers[name] = None
    return lambda scope: not isinstance(scope.typed(name), Unknown)


def _known(compiler: Compiling, arguments: list[ast.expr]) -> Compute:
    subject = compiler.compile(arguments[0])
    return lambda scope: not isinstance(subject(scope), Unknown)


def _number(compiler: Compiling, arguments: list[ast.expr]) -> Compute:
    text = compiler.compile(arguments[0])
    return lambda scope: as_number(text(scope))


def _position(compiler: Compiling, arguments: list[ast.expr]) -> Compute | None:
    if not isinstance(arguments[0], ast.Name):
        return None
    choice = compiler.compile(arguments[0])

    def position(scope: Scope) -> Fact:
        fact = choice(scope)
        return float(fact.position) if isinstance(fact, (Picked, Untyped)) else fact

    return position


def _is_open(compiler: Compiling, arguments: list[ast.expr]) -> Compute | None:
    if not isinstance(arguments[0], ast.Name):
        return None
    choice = compiler.compile(arguments[0])

    def is_open(scope: Scope) -> Fact:
        fact = choice(scope)
        return fact.is_open if isinstance(fact, Picked) else isinstance(fact, Untyped) or fact

    return is_open


def _first(compiler: Compiling, arguments: list[ast.expr]) -> Compute:
    parts = [compiler.compile(argument) for argument in arguments]

    def first(scope: Scope) -> Fact:
        tried = []
        for part in parts:
            if not isinstance(fact := part(scope), Unknown):
                return fact
            tried.append(fact)
        unknown = unknown_among(tried)
        return Unknown() if unknown is None else unknown

    return first


def _at_best(compiler: Compiling, arguments: list[ast.expr]) -> Compute:
    exact, limit = (compiler.compile(argument) for argument in arguments)

    def at_best(scope: Scope) -> Fact:
        fact = exact(scope)
        return AtBest.around(fact, limit(scope)) if isinstance(fact, Unknown) else fact

    return at_best


def _mildest(compiler: Compiling, arguments: list[ast.expr]) -> Compute | None:
    names = tuple(argument.id for argument in arguments if isinstance(argument, ast.Name))
    if compiler.row or len(names) < len(arguments):
        return None
    compiler.reworked[names[0]] = compiler.names[names[0]] = None
    compiler.answers.update(dict.fromkeys(names[1:]))

    def mildest(scope: Scope) -> Fact:
        if not hasattr(scope, "mildest"):
            return Unknown.because(msg("mildest() cannot be used here"))
        return cast(Reworking, scope).mildest(names)

    return mildest


def _unknown(_compiler: Compiling, arguments: list[ast.expr]) -> Compute | None:
    match arguments:
        case [ast.Constant(value=str() as cause)] if is_unicode(cause):
            gap = Unknown.because(cause)
            return lambda _: gap
    return None


def _extreme(pick: Callable[..., float]) -> Function:
    return Function(
        "alike",
        pick,
        fewest=2,
        most=1000,
        over_rows=lambda *numbers: pick(numbers),
        any_order=True,
        picks_an_argument=True,
    )


_ANY_NUMBER = 1_000_000
FUNCTIONS: dict[str, Function] = {
    "min": _extreme(min),
    "max": _extreme(max),
    "sum": Function("alike", over_rows=lambda *numbers: math.fsum(numbers)),
    "abs": Function("first", abs),
    "sqrt": Function("root", math.sqrt),
    "exp": Function("number", math.exp),
    "log": Function("number", math.log),
    "log10": Function("number", math.log10),
    "ceil": Function("first", lambda number: math.ceil(round(number, 9))),
    "floor": Function("first", lambda number: math.floor(round(number, 9))),
    "round": Function("first", round_half_up, most=2),
    "sin": Function("angle", lambda degrees: math.sin(math.radians(degrees))),
    "cos": Function("angle", lambda degrees: math.cos(math.radians(degrees))),
    "tan": Function("angle", lambda degrees: math.tan(math.radians(degrees))),
    "number": Function("first or number", build=_number),
    "position": Function("number", build=_position),
    "is_open": Function("none", build=_is_open),
    "given": Function("none", build=_given, expects_unknown=True),
    "typed": Function("answer", build=_typed, expects_unknown=True),
    "known": Function("none", build=_known, expects_unknown=True),
    "first": Function("any", build=_first, fewest=2, most=_ANY_NUMBER, picks_an_argument=True),
    "at_best": Function("alike", build=_at_best, fewest=2, most=2),
    "mildest": Function("first", build=_mildest, most=_ANY_NUMBER, expects_unknown=True),
    "unknown": Function("none", build=_unknown),
}
