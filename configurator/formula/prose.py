"""A condition in words, for a rule that has no `because`."""

from __future__ import annotations

import ast

from configurator.formula.formula import alternatives, comparisons

_VERBS: dict[type[ast.cmpop], str] = {
    ast.Eq: "is",
    ast.In: "is",
    ast.NotEq: "is not",
    ast.NotIn: "is not",
    ast.Lt: "is below",
    ast.LtE: "is at most",
    ast.Gt: "is above",
    ast.GtE: "is at least",
}


def in_words(node: ast.expr) -> str:
    """Questions go by their ids, as users type them. Arithmetic stays as it is written."""
    match node:
        case ast.BoolOp(op=op, values=values):
            parts = (f"({in_words(one)})" if isinstance(one, ast.BoolOp) else in_words(one) for one in values)
            return (" and " if isinstance(op, ast.And) else " or ").join(parts)
        case ast.Compare():
            return " and ".join(_compared(*link) for link in comparisons(node))
        case ast.UnaryOp(op=ast.Not(), operand=ast.Call(func=ast.Name(id="is_open"), args=[choice])):
            return f"{in_words(choice)} is a listed value"
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return f"not ({in_words(operand)})"
        case ast.Call(func=ast.Name(id="is_open"), args=[choice]):
            return f"{in_words(choice)} is not a listed value"
        case ast.Call(func=ast.Name(id="known" | "given" as state), args=[subject]):
            return f"{in_words(subject)} is {state}"
        case ast.Call(func=ast.Name(id="number"), args=[text]):
            return in_words(text)
        case ast.Constant(value=str() as word):
            return word
    return ast.unparse(node)


def _compared(left: ast.expr, op: ast.cmpop, right: ast.expr) -> str:
    *first, last = [in_words(one) for one in alternatives(op, right)] or ["anything"]
    if first and isinstance(op, ast.NotIn):
        return f"{in_words(left)} is neither {', '.join(first)} nor {last}"
    others = f"{', '.join(first)} or {last}" if first else last
    return f"{in_words(left)} {_VERBS[type(op)]} {others}"
