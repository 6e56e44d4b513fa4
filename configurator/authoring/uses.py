"""Where each name and table is read, and under which conditions."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from jinja2 import nodes

from configurator.formula.formula import Formula
from configurator.formula.templates import Text
from configurator.rulebase.model import Advice, Rulebase, Value
from configurator.rulebase.relations import Condition


@dataclass(frozen=True)
class Use:
    """A name or a lookup that is read where all `guards` hold. If `optional`, a gap is foreseen."""

    node: ast.expr
    guards: tuple[Condition, ...] = ()
    optional: bool = False


def root_uses(rulebase: Rulebase) -> Iterator[Use]:
    """What the rules, the ranking, the code, advice and plots read."""
    unit = rulebase.unit
    for check in rulebase.rules.values():
        yield from _guarded(check.when, [check.demand, check.capacity, check.require])
        yield from (replace(use, optional=True) for use in _printed(check.message, ()))
    for rule in rulebase.advice.values():
        premises = _premises(rulebase, rule)
        yield from _guarded(rule.when, [rule.part.quantity] if rule.part else [], premises)
        for text in (rule.text, rule.caveat, *((rule.part.code, rule.part.label) if rule.part else ())):
            yield from _printed(text, (*premises, (rule.when.tree, True)) if rule.when else premises)
    for plot in rulebase.plots.values():
        formulas = [plot.limit, *(plot.curve or ()), *(one for point in plot.points for one in point)]
        yield from (replace(use, optional=True) for use in _guarded(plot.when, formulas))
    for key in unit.rank:
        yield from uses_in(key)
    yield from _printed(rulebase.designation, ())
    yield from _printed(unit.name, ())
    compared = vars(unit.compare).values() if unit.compare else ()
    yield from (Use(ast.Name(name)) for name in (unit.rating, *unit.look_for, *compared) if name)


def uses_in(value: Value) -> Iterator[Use]:
    """The uses behind an input or a value."""
    passed: tuple[Condition, ...] = ()
    for case in value.cases:
        if case.when:
            yield from _walk(case.when.tree, passed, False)
        yield from _walk(case.formula.tree, (*passed, (case.when.tree, True)) if case.when else passed, False)
        passed += ((case.when.tree, False),) if case.when else ()
    for key in ("when", "harmless", "mildest"):
        if aside := getattr(value, key, None):
            yield from _walk(aside.tree, (), True)
    yield from (Use(ast.Name(name), (), True) for name in getattr(value, "per", ()))


def read_from(rulebase: Rulebase, uses: Iterable[Use]) -> tuple[set[str], set[str]]:
    """The names and the tables that the uses lead to, under any condition."""
    names: set[str] = set()
    tables: set[str] = set()
    pending = list(uses)
    while pending:
        match pending.pop().node:
            case ast.Attribute(value=ast.Call(func=ast.Name(id=table))):
                tables.add(table)
            case ast.Name(id=name) if name not in names:
                names.add(name)
                pending += uses_in(rulebase.computed[name]) if name in rulebase.computed else ()
    return names, tables


def _premises(rulebase: Rulebase, rule: Advice) -> tuple[Condition, ...]:
    """The conditions of the advice that must fire first, where no other concludes the same."""
    chain = [rule]
    for link in chain:
        for fact in link.after:
            concluders = [other for other in rulebase.advice.values() if other.concludes == fact]
            if len(concluders) == 1 and concluders[0] not in chain:
                chain += concluders
    return tuple((link.when.tree, True) for link in chain[1:] if link.when)


def _guarded(
    when: Formula | None, formulas: Iterable[Formula | None], guards: tuple[Condition, ...] = ()
) -> Iterator[Use]:
    if when:
        yield from _walk(when.tree, guards, False)
        guards += ((when.tree, True),)
    for formula in filter(None, formulas):
        yield from _walk(formula.tree, guards, False)


def _printed(text: Text | None, guards: tuple[Condition, ...]) -> Iterator[Use]:
    return _in_template(text.parse(), guards, False) if text and text.names else iter(())


def _in_template(node: nodes.Node, guards: tuple[Condition, ...], optional: bool) -> Iterator[Use]:
    """A template may test a name that is unknown, and what stands under such a test is not sure to print."""
    if isinstance(node, nodes.Name):
        yield Use(ast.Name(node.name), guards, optional)
        return
    branches: list[tuple[nodes.Node | None, Sequence[nodes.Node]]]
    if isinstance(node, nodes.If):
        branches = [*((one.test, one.body) for one in (node, *node.elif_)), (None, node.else_)]
    elif isinstance(node, nodes.CondExpr):
        branches = [(node.test, [node.expr1]), (None, [node.expr2] if node.expr2 else [])]
    else:
        branches = [(None, list(node.iter_child_nodes()))]
    for test, body in branches:
        condition = test and _as_formula(test)
        if test:
            yield from _in_template(test, guards, True)
            optional |= condition is None
        for child in body:
            yield from _in_template(child, (*guards, (condition, True)) if condition else guards, optional)
        guards += ((condition, False),) if condition else ()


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
            words = [getattr(one, "value", None) for one in ([other] if listed is None else listed)]
            if op in (("eq", "ne") if listed is None else ("in", "notin")) and {*map(type, words)} == {str}:
                among = ast.List([ast.Constant(word) for word in words])
                return ast.Compare(ast.Name(name), [ast.In() if op in ("eq", "in") else ast.NotIn()], [among])
    return None


def _walk(node: ast.AST, guards: tuple[Condition, ...], optional: bool) -> Iterator[Use]:
    match node:
        case ast.Name():
            yield Use(node, guards, optional or _is_known(node, guards))
        case ast.Attribute(value=ast.Call(keywords=keys)):
            yield Use(node, guards, optional or _is_known(node, guards))
            for key in keys:
                yield from _walk(key.value, guards, optional)
        case ast.Attribute():
            pass
        case ast.IfExp(test=test, body=body, orelse=orelse):
            yield from _walk(test, guards, optional)
            yield from _walk(body, (*guards, (test, True)), optional)
            yield from _walk(orelse, (*guards, (test, False)), optional)
        case ast.BoolOp(op=op, values=values):
            for value in values:
                yield from _walk(value, guards, optional)
                guards += ((value, isinstance(op, ast.And)),)
        case ast.Call(func=ast.Name(id=function), args=arguments):
            for argument in arguments:
                has_fallback = function == "first" and argument is not arguments[-1]
                foreseen = has_fallback or function in ("known", "given", "typed", "mildest")
                yield from _walk(argument, guards, optional or foreseen)
        case ast.GeneratorExp(elt=term, generators=[rows]):
            yield from _walk(rows.iter, guards, optional)
            yield from _walk(term, guards, optional)
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _walk(child, guards, optional)


def _is_known(node: ast.expr, guards: Iterable[Condition]) -> bool:
    """Whether a guard has already asked `known(...)` of it."""
    pending = list(guards)
    while pending:
        match pending.pop():
            case ast.Call(func=ast.Name(id="known"), args=[asked]), True if ast.dump(asked) == ast.dump(node):
                return True
            case ast.UnaryOp(op=ast.Not(), operand=operand), wanted:
                pending.append((operand, not wanted))
            case ast.BoolOp(op=op, values=values), wanted if isinstance(op, ast.And) == wanted:
                pending += ((value, wanted) for value in values)
    return False
