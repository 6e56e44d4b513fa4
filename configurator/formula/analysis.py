"""What can be told of a formula without running it: how it uses names, and what it may come to."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from configurator.formula.expression import Expression, TableLookup
from configurator.formula.functions import FUNCTIONS
from configurator.formula.syntax import alternatives, comparisons, inner_nodes


class Role(NamedTuple):
    """What a formula takes a name for. A name that is tested for equality has the `constant` it may equal."""

    name: str
    taken_for: Literal["choice", "equal", "number", "condition"]
    constant: object = None


def roles(formula: Expression, is_condition: bool) -> Iterator[Role]:
    """Each place where a bare name must be of some kind, so that a loader can check that it is."""
    numbers: list[ast.expr] = []
    conditions = [formula.node] if is_condition else []
    for node in inner_nodes(formula.node):
        match node:
            case ast.BinOp(left=left, right=right):
                numbers += [left, right]
            case ast.BoolOp(values=values):
                conditions += values
            case ast.UnaryOp(op=ast.Not(), operand=test) | ast.IfExp(test=test):
                conditions.append(test)
            case ast.Call(func=ast.Name(id="position" | "is_open"), args=[ast.Name(id=name)]):
                yield Role(name, "choice")
            case ast.Compare():
                for left, op, right in comparisons(node):
                    if isinstance(op, (ast.Eq, ast.NotEq, ast.In, ast.NotIn)):
                        for other in alternatives(op, right):
                            yield from _equality(left, other)
                            yield from _equality(other, left)
                    else:
                        numbers += [left, right]
    yield from (Role(node.id, "number") for node in numbers if isinstance(node, ast.Name))
    yield from (Role(node.id, "condition") for node in conditions if isinstance(node, ast.Name))


def _equality(subject: ast.expr, other: ast.expr) -> Iterator[Role]:
    if isinstance(other, ast.UnaryOp):
        other = other.operand
    if isinstance(subject, ast.Name) and isinstance(other, ast.Constant):
        yield Role(subject.id, "equal", other.value)


def possible_texts(formulas: Iterable[Expression]) -> set[str] | None:
    """Every text that the formulas can give; None unless each branch is a text in quotes."""
    constants = [branch.constant for formula in formulas for branch in formula.branches()]
    texts = [constant for constant in constants if isinstance(constant, str)]
    return set(texts) if len(texts) == len(constants) else None


def most_results(formulas: Iterable[Expression]) -> int | None:
    """How many known results the formulas can have; None unless each branch is a constant or a condition."""
    results = {"constant": 1, "comparison": 2, "and/or": 2, "not": 2}
    kinds = [branch.kind for formula in formulas for branch in formula.branches()]
    return sum(results[kind] for kind in kinds) if results.keys() >= set(kinds) else None


def passed_on(expression: Expression) -> Iterator[Expression]:
    """The parts that may become its result unchanged, through `if`, `first`, `min` and `max`."""
    for branch in expression.branches():
        match branch.node:
            case ast.Call(func=ast.Name(id="unknown")):
                pass
            case ast.Call(func=ast.Name(id=function), args=arguments) if FUNCTIONS[
                function
            ].picks_an_argument:
                for argument in arguments:
                    yield from passed_on(Expression(argument))
            case _:
                yield branch


def multiplied_lookups(expression: Expression) -> Iterator[list[TableLookup]]:
    """The lookups within each product or quotient."""
    for part in expression.parts():
        if isinstance(part.node, ast.BinOp) and isinstance(part.node.op, (ast.Mult, ast.Div)):
            yield list(part.inner_lookups())
