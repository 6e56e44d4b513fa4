"""A form of a formula that is the same however it is spelt, spaced or ordered."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator

from configurator.formula.expression import Expression
from configurator.formula.functions import FUNCTIONS
from configurator.formula.syntax import alternatives, comparisons

# Each ordering as `<` or `<=`: whether it is strict, and whether its sides swap.
_ORDERINGS = {ast.Lt: (True, False), ast.LtE: (False, False), ast.Gt: (True, True), ast.GtE: (False, True)}


def canonical(expression: Expression | None) -> str:
    """A text to compare, not to show. Formulas with the same one have the same value; None has "".

    >>> from configurator.errors import Place
    >>> from configurator.formula.formula import Formula
    >>> first, second = (Formula(text, Place("example")) for text in ("a * b > 2", "not 2.0 >= b*a"))
    >>> canonical(first) == canonical(second)
    True
    """
    return "" if expression is None else _form(expression.node)


def _form(node: ast.AST) -> str:
    match node:
        case ast.BoolOp() | ast.Compare() | ast.UnaryOp(op=ast.Not()):
            joint, parts = _condition(node, True)
            return _joined(joint, parts)
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
            return repr(float(number))
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return _call("sum", sorted(_terms(node, ast.Add, ast.Sub, False)))
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            return _call("product", sorted(_terms(node, ast.Mult, ast.Div, False)))
        case ast.IfExp(test=test, body=body, orelse=orelse):
            then, otherwise, opposite = _form(body), _form(orelse), _form(ast.UnaryOp(ast.Not(), test))
            return _call("if", min([_form(test), then, otherwise], [opposite, otherwise, then]))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=keys):
            given = [_form(argument) for argument in arguments]
            named = sorted(f"{key.arg}={_form(key.value)}" for key in keys)
            any_order = name in FUNCTIONS and FUNCTIONS[name].any_order
            return _call(f"call {name}", [*(sorted(given) if any_order else given), *named])
        case ast.Attribute(value=value, attr=column):
            return f"{_form(value)}.{column}"
        case ast.Name() | ast.Constant():
            return ast.unparse(node)
    return _call(type(node).__name__, map(_form, ast.iter_child_nodes(node)))


def _call(name: str, parts: Iterable[str]) -> str:
    return f"{name}({', '.join(parts)})"


def _terms(node: ast.expr, plain: type, inverse: type, inverted: bool) -> Iterator[str]:
    # a / (b / c) is unknown where c is 0, and a * c / b is not.
    if isinstance(node, ast.BinOp) and isinstance(
        node.op, (plain,) if inverted and plain is ast.Mult else (plain, inverse)
    ):
        yield from _terms(node.left, plain, inverse, inverted)
        yield from _terms(node.right, plain, inverse, inverted != isinstance(node.op, inverse))
    else:
        yield _call("inverse", [_form(node)]) if inverted else _form(node)


def _joined(joint: str, parts: set[str]) -> str:
    return next(iter(parts)) if len(parts) == 1 else _call(joint, sorted(parts))


def _condition(node: ast.expr, wanted: bool) -> tuple[str, set[str]]:
    """Moves each `not` inwards, and gives the outer "and" or "or" with its parts."""
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
        return _condition(node.operand, not wanted)
    if isinstance(node, ast.BoolOp):
        is_and, inner = isinstance(node.op, ast.And), [_condition(value, wanted) for value in node.values]
    elif isinstance(node, ast.Compare):
        is_and, inner = True, [_comparison(*link, wanted) for link in comparisons(node)]
    else:
        return "and", {_form(node) if wanted else _call("not", [_form(node)])}
    if len(inner) == 1:
        return inner[0]
    joint = "and" if is_and == wanted else "or"
    return joint, {
        part for own, parts in inner for part in (parts if own == joint else [_joined(own, parts)])
    }


def _comparison(left: ast.expr, op: ast.cmpop, right: ast.expr, wanted: bool) -> tuple[str, set[str]]:
    if type(op) in _ORDERINGS:
        strict, swapped = _ORDERINGS[type(op)]
        sides = [_form(left), _form(right)]
        return "and", {_call("<" if strict == wanted else "<=", sides if swapped != wanted else sides[::-1])}
    is_equal = isinstance(op, (ast.Eq, ast.In)) == wanted
    pairs = (sorted((_form(left), _form(other))) for other in alternatives(op, right))
    return "or" if is_equal else "and", {_call("==" if is_equal else "!=", pair) for pair in pairs}
