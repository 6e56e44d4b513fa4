"""A formula or a part of one, as the other packages see it: they ask it questions, and never walk its tree.

>>> from configurator.errors import Place
>>> from configurator.formula.formula import Formula
>>> rating = Formula("ratings(size=size, speed=2 * n1).torque / 1.2", Place("example"))
>>> [(lookup.table, str(lookup.keys["speed"]), lookup.column) for lookup in rating.lookups]
[('ratings', '2 * n1', 'torque')]
"""

from __future__ import annotations

import ast
from collections.abc import Iterator
from typing import Literal, NamedTuple

from configurator.formula.syntax import inner_nodes

Kind = Literal[
    "name", "constant", "lookup", "arithmetic", "comparison", "and/or", "not", "if", "call", "other"
]
_KINDS: dict[type[ast.expr], Kind] = {
    ast.Name: "name",
    ast.Constant: "constant",
    ast.BinOp: "arithmetic",
    ast.Compare: "comparison",
    ast.BoolOp: "and/or",
    ast.IfExp: "if",
    ast.Call: "call",
}


class Expression:
    """A node of a formula's tree, equal only to itself. `node` is for this package alone."""

    def __init__(self, node: ast.expr) -> None:
        self.node = node

    @staticmethod
    def of_name(name: str) -> Expression:
        """The expression that only reads this name."""
        return Expression(ast.Name(name))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Expression) and self.node is other.node

    def __hash__(self) -> int:
        return hash(self.node)

    def __str__(self) -> str:
        return ast.unparse(self.node)

    @property
    def kind(self) -> Kind:
        """The kind of its outermost operation, such as "comparison" or "lookup"."""
        match self.node:
            case ast.UnaryOp(op=ast.Not()):
                return "not"
            case ast.Attribute(value=ast.Call()):
                return "lookup"
        return _KINDS.get(type(self.node), "other")

    @property
    def name(self) -> str | None:
        """The name, if it is nothing but a name."""
        return self.node.id if isinstance(self.node, ast.Name) else None

    @property
    def constant(self) -> str | float | None:
        """The text, number or truth, if it is nothing but that."""
        match self.node:
            case ast.Constant(value=str() | int() | float() as constant):
                return constant
        return None

    @property
    def lookup(self) -> TableLookup | None:
        """The lookup, if it is nothing but `table(key=...).column`."""
        match self.node:
            case ast.Attribute(value=ast.Call(func=ast.Name(id=table), keywords=keys), attr=column):
                return TableLookup(table, {key.arg: Expression(key.value) for key in keys if key.arg}, column)
        return None

    def name_passed_to(self, *functions: str) -> str | None:
        """The name, if it is one of these functions of a name alone, such as `position(size)`."""
        match self.node:
            case ast.Call(func=ast.Name(id=function), args=[ast.Name(id=name)]) if function in functions:
                return name
        return None

    def parts(self) -> Iterator[Expression]:
        """Itself and every expression within it, outermost first."""
        return map(Expression, inner_nodes(self.node))

    def mentions(self) -> list[str]:
        """Each name as often as it is written, outermost first. Functions and tables are left out."""
        return [node.id for node in inner_nodes(self.node) if isinstance(node, ast.Name)]

    def inner_lookups(self) -> Iterator[TableLookup]:
        """Every lookup within it, outermost first."""
        return filter(None, (part.lookup for part in self.parts()))

    def branches(self) -> Iterator[Expression]:
        """What it may come to once each `if` is decided; without an `if`, itself."""
        if isinstance(self.node, ast.IfExp):
            yield from Expression(self.node.body).branches()
            yield from Expression(self.node.orelse).branches()
        else:
            yield self


class TableLookup(NamedTuple):
    """`table(key=expression, ...).column`, as a formula writes it."""

    table: str
    keys: dict[str, Expression]
    column: str


class Condition(NamedTuple):
    """An expression, and the truth that is wanted of it."""

    expression: Expression
    wanted: bool = True

    @staticmethod
    def of_rule(when: Expression | None, require: Expression) -> Condition:
        """The condition that a rule holds: `not when or require`."""
        if when is None:
            return Condition(require)
        return Condition(Expression(ast.BoolOp(ast.Or(), [ast.UnaryOp(ast.Not(), when.node), require.node])))

    def opposite(self) -> Condition:
        """The condition that is met where this one is not."""
        return Condition(self.expression, not self.wanted)

    def without_not(self) -> Condition:
        """The same condition, with each leading `not` moved into `wanted`."""
        node, wanted = self.expression.node, self.wanted
        while isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
            node, wanted = node.operand, not wanted
        return Condition(Expression(node), wanted)

    def split(self) -> tuple[list[Condition], bool]:
        """The parts of its `and` or `or`, and whether all must be met or only one. Else no parts."""
        expression, wanted = self.without_not()
        if not isinstance(node := expression.node, ast.BoolOp):
            return [], False
        parts = [Condition(Expression(part), wanted) for part in node.values]
        return parts, isinstance(node.op, ast.And) == wanted
