"""Why a condition came out as it did: the few true statements that decide it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from configurator.formula.expression import Expression
from configurator.formula.facts import Unknown
from configurator.formula.printing import relation_sign
from configurator.formula.reasons import Compared, Tested, deciding_parts
from configurator.formula.spans import Line, Span, plain, text_of
from configurator.orders.justification.formulas import Printer
from configurator.orders.justification.notation import digits_apart
from configurator.rulebase.model import Case, Value

_SIDES = {">": -1, ">=": -1, "<": 1, "<=": 1}
_PRESENCE = {
    "known": (" is not known", " is known"),
    "given": (" is not given", " is given"),
    "is_open": (" is a listed value", " is not a listed value"),
}


@dataclass(frozen=True)
class _Statement:
    """A bound on a number has its `subject`, the `side` that it lies on, and its `distance`."""

    line: Line
    subject: str = ""
    side: int = 0
    distance: float = 0.0


def findings(printer: Printer, conditions: Iterable[Expression], *, presence: bool = True) -> list[Line]:
    """Without `presence`, statements that only say whether something is known or given are left out."""
    return _lines(one for condition in conditions for one in _decisive(printer, condition, presence))


def case_reasons(printer: Printer, entry: Value, case: Case, *, presence: bool) -> list[Line]:
    """Why this case is the first that holds. Of a ladder of thresholds, the two nearest rungs."""
    earlier = [other.when for other in entry.cases[: entry.cases.index(case)] if other.when]
    if case.when is None:
        statements = [one for condition in earlier for one in _decisive(printer, condition, presence)]
    else:
        statements = list(_decisive(printer, case.when, presence))
        subjects, aside = {one.subject for one in statements if one.side}, Printer(printer.evaluation)
        failed = (one for condition in earlier for one in _decisive(aside, condition, False))
        statements = [*(one for one in failed if one.subject in subjects and _is_fixed(one)), *statements]

    def is_implied(one: _Statement) -> bool:
        bounds = [other for other in statements if other.side and other.subject == one.subject]
        if not one.side:
            return bool(one.subject and bounds)
        return any(other.side == one.side and other.distance < one.distance for other in bounds)

    return _lines(one for one in statements if not is_implied(one))


def _is_fixed(statement: _Statement) -> bool:
    """Whether the bound is a plain number, which needs no working of its own."""
    return statement.line[-1].style == "figure"


def _lines(statements: Iterable[_Statement]) -> list[Line]:
    return list({text_of(one.line): one.line for one in statements}.values())


def _decisive(printer: Printer, condition: Expression, presence: bool) -> Iterator[_Statement]:
    for part in deciding_parts(printer, condition):
        if isinstance(part, Compared):
            yield _compared(printer, part)
        elif not isinstance(part, Tested):
            yield _Statement([*printer.symbols(part), Span(" = "), printer.amount(part)])
        elif presence:
            # Naming it is enough: its working is no part of the reason.
            named = Printer(printer.evaluation).symbols(part.subject)
            yield _Statement([*named, Span(_PRESENCE[part.function][part.holds])])


def _compared(printer: Printer, comparison: Compared) -> _Statement:
    left, relation, right, is_decided = comparison
    subject, is_list = printer.value(left), relation in ("in", "not in")
    if left.name and (is_list or right.kind == "constant") and relation not in _SIDES:
        stated = "not known" if isinstance(subject, Unknown) else printer.amount(left).text
        return _Statement([*printer.symbols(left), Span(f" is {stated}")], left.name)
    bound = None if is_list else printer.value(right)
    digits = digits_apart(subject, bound)
    line = [*_side(printer, left, digits), relation_sign(relation)]
    line += printer.symbols(right) if is_list else _side(printer, right, digits)
    if relation in _SIDES and isinstance(subject, float) and isinstance(bound, float):
        return _Statement(line, str(left), _SIDES[relation], abs(subject - bound))
    return _Statement(line if is_decided else line + plain(" cannot be decided"))


def _side(printer: Printer, side: Expression, digits: int) -> Line:
    symbols, amount = printer.symbols(side), printer.amount(side, digits)
    if text_of(symbols) == amount.text:
        return [amount]
    return [*symbols, Span(" (" if printer.taken(side).name else " (= "), amount, Span(")")]
