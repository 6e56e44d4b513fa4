"""Why a condition came out as it did: the few true statements that decide it."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator

from configurator.orders.justification.document import Line, Span
from configurator.orders.justification.formulas import RELATIONS, Printer
from configurator.orders.justification.notation import digits_apart, plain, spoken, text_of
from configurator.rulebase.facts import Unknown
from configurator.rulebase.formula import comparisons

_OPPOSITES: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.GtE, ast.GtE: ast.Lt, ast.Gt: ast.LtE, ast.LtE: ast.Gt,
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.In: ast.NotIn, ast.NotIn: ast.In,
}  # fmt: skip
_PRESENCE = {
    "known": (" is not known", " is known"),
    "given": (" is not given", " is given"),
    "is_open": (" is a listed value", " is not a listed value"),
}


def findings(printer: Printer, conditions: Iterable[ast.expr], *, presence: bool = True) -> list[Line]:
    """Without `presence`, statements that only say whether something is known or given are left out."""
    lines = (line for node in conditions for line in _decisive(printer, node, presence))
    return list({text_of(line): line for line in lines}.values())


def _decisive(printer: Printer, node: ast.expr, presence: bool) -> Iterator[Line]:
    node = printer.taken(node)
    holds = printer.value(node)
    match node:
        case ast.Constant():
            return
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            yield from _decisive(printer, operand, presence)
        case ast.BoolOp(op=op, values=parts):
            if isinstance(holds, Unknown):
                parts = [part for part in parts if isinstance(printer.value(part), Unknown)]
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
                yield [*named, Span(_PRESENCE[function][holds is True])]
        case _:
            yield [*printer.symbols(node), Span(": "), printer.amount(node)]


def _compared(printer: Printer, left: ast.expr, op: type[ast.cmpop], right: ast.expr, holds: object) -> Line:
    subject = printer.value(left)
    is_list = op in (ast.In, ast.NotIn)
    is_literal = is_list or isinstance(right, ast.Constant)
    if isinstance(left, ast.Name) and is_literal and op in (ast.Eq, ast.NotEq, ast.In, ast.NotIn):
        stated = "not known" if isinstance(subject, Unknown) else printer.amount(left).text
        return [*printer.symbols(left), Span(f" is {stated}")]
    digits = digits_apart(subject, None if is_list else printer.value(right))
    relation = RELATIONS[_OPPOSITES[op] if holds is False else op]
    other = printer.symbols(right) if is_list else _side(printer, right, digits)
    doubt = plain(" cannot be decided") if isinstance(holds, Unknown) else []
    return [*_side(printer, left, digits), Span(f" {relation} "), *other, *doubt]


def _side(printer: Printer, node: ast.expr, digits: int) -> Line:
    symbols, amount = printer.symbols(node), printer.amount(node, digits)
    if text_of(symbols) == amount.text:
        return symbols
    is_name = isinstance(taken := printer.taken(node), ast.Name) and text_of(symbols) == spoken(taken.id)
    return [*symbols, Span(" (" if is_name else " (= "), amount, Span(")")]
