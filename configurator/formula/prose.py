"""A condition in words, for a rule that has no `because`."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable
from functools import reduce

from configurator.formula.expression import Expression
from configurator.formula.syntax import RELATIONS, Relation, alternatives, comparisons
from configurator.text import joined, listing, msg, number

_ALL_DIGITS = 15
# A text in quotes, or else a name that is no function, table, key or column.
_TEXT_OR_NAME = re.compile(r"""'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?<![\w.])([^\W\d]\w*)(?![\w(=])""")


def in_words(condition: Expression, label: Callable[[str], str] = str) -> str:
    """A clause in which each name reads as `label` gives it. Arithmetic keeps its signs.

    >>> from configurator.errors import Place
    >>> from configurator.formula.formula import Formula
    >>> rule = Formula('size in ["040", "050"] or n1 / 2 < 700', Place("example"))
    >>> in_words(rule, {"size": "size", "n1": "input speed"}.__getitem__)
    'size is 040 or 050 or input speed / 2 is below 700'
    """

    def words(node: ast.expr) -> str:
        return in_words(Expression(node), label)

    match node := condition.node:
        case ast.BoolOp(op=op, values=values):
            parts = [
                joined(["(", words(part), ")"]) if isinstance(part, ast.BoolOp) else words(part)
                for part in values
            ]
            return _connected(_both if isinstance(op, ast.And) else _either, parts)
        case ast.Compare():
            links = [
                _compared(words(left), RELATIONS[type(op)], [*map(words, alternatives(op, right))])
                for left, op, right in comparisons(node)
            ]
            return _connected(_both, links)
        case ast.UnaryOp(op=ast.Not(), operand=ast.Call(func=ast.Name(id="is_open"), args=[choice])):
            return msg("{subject} is a listed value", subject=words(choice))
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return msg("not ({condition})", condition=words(operand))
        case ast.Call(func=ast.Name(id="is_open"), args=[choice]):
            return msg("{subject} is not a listed value", subject=words(choice))
        case ast.Call(func=ast.Name(id="known"), args=[subject]):
            return msg("{subject} is known", subject=words(subject))
        case ast.Call(func=ast.Name(id="given"), args=[subject]):
            return msg("{subject} is given", subject=words(subject))
        case ast.Call(func=ast.Name(id="number"), args=[text]):
            return words(text)
        case ast.Constant(value=str() as word):
            return word
        case ast.Constant(value=int() | float() as written) if not isinstance(written, bool):
            return number(written, _ALL_DIGITS)
    return _as_written(condition, label)


def _both(first: str, second: str) -> str:
    return msg("{first} and {second}", first=first, second=second)


def _either(first: str, second: str) -> str:
    return msg("{first} or {second}", first=first, second=second)


def _connected(connect: Callable[[str, str], str], clauses: list[str]) -> str:
    """Joins clauses by halves, so that a rule with hundreds does not nest its phrases as deep."""
    if len(clauses) <= 2:
        return reduce(connect, clauses)
    half = len(clauses) // 2
    return connect(_connected(connect, clauses[:half]), _connected(connect, clauses[half:]))


def _compared(subject: str, relation: Relation, others: list[str]) -> str:
    if relation == "not in" and len(others) > 1:
        most = joined(others[:-1], ", ")
        return msg("{subject} is neither {most} nor {last}", subject=subject, most=most, last=others[-1])
    other = listing(others, "or") if others else msg("anything")
    match relation:
        case "==" | "in":
            return msg("{subject} is {other}", subject=subject, other=other)
        case "!=" | "not in":
            return msg("{subject} is not {other}", subject=subject, other=other)
        case "<":
            return msg("{subject} is below {other}", subject=subject, other=other)
        case "<=":
            return msg("{subject} is at most {other}", subject=subject, other=other)
        case ">":
            return msg("{subject} is above {other}", subject=subject, other=other)
        case ">=":
            return msg("{subject} is at least {other}", subject=subject, other=other)


def _as_written(expression: Expression, label: Callable[[str], str]) -> str:
    rows = {
        ast.unparse(node.target) for node in ast.walk(expression.node) if isinstance(node, ast.comprehension)
    }
    text, names = str(expression), set(expression.mentions()) - rows - {"pi"}
    pieces, end = [], 0
    for found in _TEXT_OR_NAME.finditer(text):
        if found[1] in names:
            pieces += [text[end : found.start()], label(found[1])]
            end = found.end()
    return joined([*pieces, text[end:]])
