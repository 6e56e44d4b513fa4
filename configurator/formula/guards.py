"""The names and lookups that a formula or a template reads, each with the conditions that lead there."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from jinja2 import nodes

from configurator.formula.expression import Condition, Expression
from configurator.formula.functions import FUNCTIONS
from configurator.formula.templates import TextTemplate

Guards = tuple[Condition, ...]


class Use(NamedTuple):
    """A name or a lookup that is read where all `guards` are met. If `optional`, it may well be unknown."""

    expression: Expression
    guards: Guards = ()
    optional: bool = False


def formula_uses(formula: Expression, guards: Guards = (), optional: bool = False) -> Iterator[Use]:
    """What a formula reads, given that it runs only under these guards."""
    return _in_formula(formula.node, guards, optional)


def template_uses(
    template: TextTemplate | None, guards: Guards = (), optional: bool = False
) -> Iterator[Use]:
    """What a template reads, given that it is printed only under these guards."""
    return _in_template(template.parse(), guards, optional) if template and template.names else iter(())


def _in_formula(node: ast.AST, guards: Guards, optional: bool) -> Iterator[Use]:
    match node:
        case ast.Name():
            yield Use(Expression(node), guards, optional or _is_known(node, guards))
        case ast.Attribute(value=ast.Call(keywords=keys)):
            yield Use(Expression(node), guards, optional or _is_known(node, guards))
            for key in keys:
                yield from _in_formula(key.value, guards, optional)
        case ast.Attribute():
            pass
        case ast.IfExp(test=test, body=body, orelse=orelse):
            yield from _in_formula(test, guards, optional)
            yield from _in_formula(body, _and(guards, test, True), optional)
            yield from _in_formula(orelse, _and(guards, test, False), optional)
        case ast.BoolOp(op=op, values=values):
            for value in values:
                yield from _in_formula(value, guards, optional)
                guards = _and(guards, value, isinstance(op, ast.And))
        case ast.Call(func=ast.Name(id=function), args=arguments):
            for argument in arguments:
                has_fallback = function == "first" and argument is not arguments[-1]
                foreseen = has_fallback or FUNCTIONS[function].expects_unknown
                yield from _in_formula(argument, guards, optional or foreseen)
        case ast.GeneratorExp(elt=term, generators=[rows]):
            yield from _in_formula(rows.iter, guards, optional)
            yield from _in_formula(term, guards, optional)
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _in_formula(child, guards, optional)


def _and(guards: Guards, test: ast.expr | None, wanted: bool) -> Guards:
    return guards if test is None else (*guards, Condition(Expression(test), wanted))


def _is_known(node: ast.expr, guards: Iterable[Condition]) -> bool:
    """Whether a guard has already asked `known(...)` of it."""
    pending = list(guards)
    while pending:
        guard = pending.pop().without_not()
        match guard.expression.node:
            case ast.Call(func=ast.Name(id="known"), args=[asked]):
                if guard.wanted and ast.dump(asked) == ast.dump(node):
                    return True
            case ast.BoolOp():
                parts, needs_all = guard.split()
                pending += parts if needs_all else ()
    return False


def _in_template(node: nodes.Node, guards: Guards, optional: bool) -> Iterator[Use]:
    """What a template's node reads. A name in a test, or under an unclear one, may well be unknown."""
    if isinstance(node, nodes.Name):
        yield Use(Expression.of_name(node.name), guards, optional)
        return
    branches: list[tuple[nodes.Node | None, Sequence[nodes.Node]]]
    if isinstance(node, nodes.If):
        branches = [*((branch.test, branch.body) for branch in (node, *node.elif_)), (None, node.else_)]
    elif isinstance(node, nodes.CondExpr):
        branches = [(node.test, [node.expr1]), (None, [node.expr2] if node.expr2 else [])]
    else:
        branches = [(None, list(node.iter_child_nodes()))]
    for test, body in branches:
        condition = _as_formula(test) if test else None
        if test:
            yield from _in_template(test, guards, True)
            optional |= condition is None
        for child in body:
            yield from _in_template(child, _and(guards, condition, True), optional)
        guards = _and(guards, condition, False)


def _as_formula(test: nodes.Node) -> ast.expr | None:
    """A template's condition, if it only compares names with texts."""
    match test:
        case nodes.And(left=left, right=right) | nodes.Or(left=left, right=right):
            first, second = _as_formula(left), _as_formula(right)
            joint = ast.And() if isinstance(test, nodes.And) else ast.Or()
            return first and second and ast.BoolOp(joint, [first, second])
        case nodes.Not(node=inner):
            operand = _as_formula(inner)
            return operand and ast.UnaryOp(ast.Not(), operand)
        case nodes.Compare(expr=nodes.Name(name=name), ops=[nodes.Operand(op=op, expr=other)]):
            listed = other.items if isinstance(other, (nodes.List, nodes.Tuple)) else None
            words = [getattr(item, "value", None) for item in ([other] if listed is None else listed)]
            if op in (("eq", "ne") if listed is None else ("in", "notin")) and {*map(type, words)} == {str}:
                among = ast.List([ast.Constant(word) for word in words])
                return ast.Compare(ast.Name(name), [ast.In() if op in ("eq", "in") else ast.NotIn()], [among])
    return None
