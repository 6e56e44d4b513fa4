"""Why a condition came out as it did: the few true statements that decide it."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from configurator.formula.facts import Unknown
from configurator.formula.formula import comparisons
from configurator.orders.justification.document import Line, Span
from configurator.orders.justification.formulas import RELATIONS, Printer
from configurator.orders.justification.notation import digits_apart, plain, text_of
from configurator.rulebase.model import Case, Value

_OPPOSITES: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.GtE, ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.LtE: ast.Gt,
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.In: ast.NotIn, ast.NotIn: ast.In,
}  # fmt: skip
_SIDES: dict[type[ast.cmpop], int] = {ast.Gt: -1, ast.GtE: -1, ast.Lt: 1, ast.LtE: 1}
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


def findings(printer: Printer, conditions: Iterable[ast.expr], *, presence: bool = True) -> list[Line]:
    """Without `presence`, statements that only say whether something is known or given are left out."""
    return _lines(one for node in conditions for one in _decisive(printer, node, presence))


def case_reasons(printer: Printer, entry: Value, case: Case, *, presence: bool) -> list[Line]:
    """Why this case is the first that holds. Of a ladder of thresholds, the two nearest rungs."""
    earlier = [other.when.tree for other in entry.cases[: entry.cases.index(case)] if other.when]
    if case.when is None:
        statements = [one for node in earlier for one in _decisive(printer, node, presence)]
    else:
        statements = list(_decisive(printer, case.when.tree, presence))
        subjects, aside = {one.subject for one in statements if one.side}, Printer(printer.evaluation)
        failed = (one for node in earlier for one in _decisive(aside, node, False))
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


def _decisive(printer: Printer, node: ast.expr, presence: bool) -> Iterator[_Statement]:
    node = printer.taken(node)
    holds = printer.value(node)
    match node:
        case ast.Constant():
            return
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            yield from _decisive(printer, operand, presence)
        case ast.BoolOp(op=op, values=parts):
            if isinstance(holds, Unknown):
                parts = [part for part in parts if not isinstance(printer.value(part), bool)]
            elif holds is isinstance(op, ast.Or):
                parts = [next(part for part in parts if printer.value(part) is holds)]
            for part in parts:
                yield from _decisive(printer, part, presence)
        case ast.Compare():
            for left, relation, right in comparisons(node):
                link = printer.value(ast.Compare(left, [relation], [right]))
                if holds is not False or link is False:
                    yield _compared(printer, left, type(relation), right, link)
        case ast.Call(func=ast.Name(id=function), args=[subject]) if function in _PRESENCE:
            if presence:
                # Naming it is enough: its working is no part of the reason.
                named = Printer(printer.evaluation).symbols(subject)
                yield _Statement([*named, Span(_PRESENCE[function][holds is True])])
        case _:
            yield _Statement([*printer.symbols(node), Span(" = "), printer.amount(node)])


def _compared(
    printer: Printer, left: ast.expr, op: type[ast.cmpop], right: ast.expr, holds: object
) -> _Statement:
    subject, is_list = printer.value(left), op in (ast.In, ast.NotIn)
    is_literal = is_list or isinstance(right, ast.Constant)
    if isinstance(left, ast.Name) and is_literal and op not in _SIDES:
        stated = "not known" if isinstance(subject, Unknown) else printer.amount(left).text
        return _Statement([*printer.symbols(left), Span(f" is {stated}")], left.id)
    bound = None if is_list else printer.value(right)
    digits, op = digits_apart(subject, bound), _OPPOSITES[op] if holds is False else op
    line = [*_side(printer, left, digits), Span(f" {RELATIONS[op]} ")]
    line += printer.symbols(right) if is_list else _side(printer, right, digits)
    if op in _SIDES and isinstance(subject, float) and isinstance(bound, float):
        return _Statement(line, ast.unparse(left), _SIDES[op], abs(subject - bound))
    return _Statement(line + (plain(" cannot be decided") if isinstance(holds, Unknown) else []))


def _side(printer: Printer, node: ast.expr, digits: int) -> Line:
    symbols, amount = printer.symbols(node), printer.amount(node, digits)
    if text_of(symbols) == amount.text:
        return [amount]
    return [*symbols, Span(" (" if isinstance(printer.taken(node), ast.Name) else " (= "), amount, Span(")")]
