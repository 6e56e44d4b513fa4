"""Why a condition came out as it did: the few parts of it that decide it."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from typing import NamedTuple

from configurator.formula.expression import Expression
from configurator.formula.facts import Fact, Unknown
from configurator.formula.printing import FormulaPrinter
from configurator.formula.syntax import RELATIONS, Relation, comparisons

_OPPOSITES: dict[Relation, Relation] = {
    "<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "==", "in": "not in", "not in": "in",
}  # fmt: skip


class Compared(NamedTuple):
    """One link of a comparison. Where it failed, the `relation` is the opposite one, which is true."""

    left: Expression
    relation: Relation
    right: Expression
    is_decided: bool


class Tested(NamedTuple):
    """`known`, `given` or `is_open` of a subject, and whether that holds."""

    function: str
    subject: Expression
    holds: bool


def deciding_parts(
    printer: FormulaPrinter, condition: Expression
) -> Iterator[Compared | Tested | Expression]:
    """The parts that decide a condition: of a true `or` the first true one, of an unknown the open.

    A part that is neither a comparison nor a test, such as a name, comes as it is.
    """
    condition = printer.taken(condition)
    holds = printer.value(condition)
    match node := condition.node:
        case ast.Constant():
            return
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            yield from deciding_parts(printer, Expression(operand))
        case ast.BoolOp(op=op, values=values):
            parts = [*map(Expression, values)]
            if isinstance(holds, Unknown):
                parts = [part for part in parts if not isinstance(printer.value(part), bool)]
            elif holds is isinstance(op, ast.Or):
                parts = [next(part for part in parts if printer.value(part) is holds)]
            for part in parts:
                yield from deciding_parts(printer, part)
        case ast.Compare():
            for left, relation, right in comparisons(node):
                link = printer.value(Expression(ast.Compare(left, [relation], [right])))
                if holds is not False or link is False:
                    yield _as_it_is(left, RELATIONS[type(relation)], right, link)
        case ast.Call(func=ast.Name(id="known" | "given" | "is_open" as function), args=[subject]):
            yield Tested(function, Expression(subject), holds is True)
        case _:
            yield condition


def _as_it_is(left: ast.expr, relation: Relation, right: ast.expr, holds: Fact) -> Compared:
    true_relation = _OPPOSITES[relation] if holds is False else relation
    return Compared(Expression(left), true_relation, Expression(right), not isinstance(holds, Unknown))
