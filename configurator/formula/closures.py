"""Turns a formula's tree into nested closures, and refuses whatever is not part of the language.

Nothing goes through `eval`, so a stranger's rulebase cannot reach Python.
"""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable
from typing import Any, cast

from configurator.errors import Place, RulebaseError
from configurator.formula import operations
from configurator.formula.expression import Expression, TableLookup
from configurator.formula.facts import Fact, Picked, Unknown, is_unicode
from configurator.formula.functions import FUNCTIONS, Function
from configurator.formula.scope import Binding, Compute, Scope
from configurator.formula.shorthands import IF_UNKNOWN
from configurator.formula.syntax import alternatives, comparisons, formula_error
from configurator.text import did_you_mean, msg

_OVER_THE_LIMIT = "a number is over the limit of 1e300"


class Compiler:
    """Compiles one formula, and notes on the way what it reads. `Formula` describes the notes."""

    def __init__(self, text: str, place: Place) -> None:
        self._text, self._place = text, place
        self.names: dict[str, None] = {}
        self.answers: dict[str, None] = {}
        self.reworked: dict[str, None] = {}
        self.lookups: list[TableLookup] = []
        self.row_fields: list[tuple[str, str]] = []
        self.size = 0
        self.row: tuple[str, str] | None = None
        """Within `... for row in rows`, those two names."""

    def compile(self, node: ast.expr) -> Compute:
        """The closure of a node. Raises RulebaseError if the language does not have it."""
        self.size += 1
        # The middle of `a < b < c` runs twice, so chains inside chains double with each level.
        if self.size > 2 * len(self._text):
            raise self._error(
                "chains of comparisons stand inside one another; move the inner ones into values"
            )
        match node:
            case ast.Constant(value=str() as text) if not is_unicode(text):
                raise self._error("a text holds half a Unicode character")
            case ast.Constant(value=bool() | str() as constant):
                return lambda _: constant
            case ast.Constant(value=int() | float() as written):
                if not abs(written) < 1e300:
                    raise self._error(_OVER_THE_LIMIT)
                number = float(written)
                return lambda _: number
            case ast.Name(id="pi"):
                return lambda _: math.pi
            case ast.Name(id=name):
                self.names[name] = None
                return lambda scope: scope.read(name)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in operations.ARITHMETIC:
                compute = self._calculation(operations.ARITHMETIC[type(op)], [left, right], node)
                if isinstance(op, ast.Pow) and _always_overflows(node, compute):
                    raise self._error(_OVER_THE_LIMIT)
                return compute
            case ast.BinOp(op=ast.BitXor()):
                raise self._error("write a power as **, not ^")
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
                return self._calculation(
                    operator.neg if isinstance(sign, ast.USub) else float, [operand], node
                )
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                inner = self.compile(operand)
                return lambda scope: operations.negate(inner(scope))
            case ast.BoolOp(op=op, values=values):
                parts, decisive = [self.compile(value) for value in values], isinstance(op, ast.Or)
                return _connective(parts, decisive)
            case ast.Compare():
                links = [self._comparison(*link, node) for link in comparisons(node)]
                return links[0] if len(links) == 1 else _connective(links, False)
            case ast.IfExp():
                return self._either(node)
            case ast.Attribute(value=ast.Call(func=ast.Name(id=table)) as call, attr=column):
                return self._lookup(table, call, column)
            case ast.Attribute(value=ast.Name(id=row), attr=column) if self.row and row == self.row[0]:
                self.row_fields.append((self.row[1], column))
                gap = Unknown.because(msg("the rows have no column '{column}'", column=column))
                return lambda scope: scope.read(f"{row}.").get(column, gap)  # type: ignore[union-attr]
            case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]):
                return self._call(function, arguments, node)
            case ast.Call(func=ast.Name(id=function)) if not _is_function(function):
                raise self._error(f"a lookup ends in its column: {function}(...).column")
        piece = ast.get_source_segment(self._text, node) or ""
        raise self._error(f"`{piece[:60]}` is not part of the formula language")

    def _calculation(self, function: Callable[..., Any], operands: list[ast.expr], node: ast.expr) -> Compute:
        parts = [self.compile(operand) for operand in operands]
        calculate = operations.calculate
        if len(parts) != 2:
            return lambda scope: calculate(function, [part(scope) for part in parts], node)
        left, right = parts

        def binary(scope: Scope) -> Fact:
            first, second = left(scope), right(scope)
            # The common case, without the call that words a failure. Only a finite number less itself is 0.
            if type(first) is float and type(second) is float:
                try:
                    result: Fact = function(first, second)
                    if result - result == 0:  # type: ignore[operator]
                        return result
                except (ArithmeticError, ValueError):
                    pass
            return calculate(function, (first, second), node)

        return binary

    def _comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr, node: ast.expr) -> Compute:
        if type(op) in operations.ORDERINGS:
            return self._calculation(operations.ORDERINGS[type(op)], [left, right], node)
        if isinstance(op, (ast.Is, ast.IsNot)):
            raise self._error("compare with == or !=")
        if isinstance(op, (ast.In, ast.NotIn)) and not isinstance(right, (ast.List, ast.Tuple, ast.Set)):
            raise self._error("`in` takes a list in square brackets")
        subject, listed = self.compile(left), alternatives(op, right)
        others = [self.compile(other) for other in listed]
        wanted = isinstance(op, (ast.Eq, ast.In))
        constants = (other.value for other in listed if isinstance(other, ast.Constant))
        words = {constant for constant in constants if isinstance(constant, str)}
        only_words = len(words) == len(listed)
        if only_words and isinstance(left, ast.Name):
            # A set is searched in one step, however many words it has.
            self.size -= len(listed) - len(listed) // 20

        def compare(scope: Scope) -> Fact:
            fact = subject(scope)
            if only_words and (type(fact) is str or (type(fact) is Picked and not fact.is_open)):
                return (fact in words) is wanted
            found = operations.settle((operations.equal(fact, other(scope)) for other in others), True)
            return found if isinstance(found, Unknown) else found is wanted

        return compare

    def _either(self, node: ast.IfExp) -> Compute:
        test, body, orelse = (self.compile(part) for part in (node.test, node.body, node.orelse))

        def either(scope: Scope) -> Fact:
            condition = operations.as_condition(test(scope))
            if isinstance(condition, Unknown):
                return condition
            return body(scope) if condition else orelse(scope)

        return either

    def _lookup(self, table: str, call: ast.Call, column: str) -> Compute:
        named = {keyword.arg: Expression(keyword.value) for keyword in call.keywords if keyword.arg}
        if call.args or len(named) != len(call.keywords):
            raise self._error(f"name each key of the lookup once: {table}(key=value).{column}")
        self.lookups.append(TableLookup(table, named, column))
        keys = {key: self.compile(value.node) for key, value in named.items()}
        return lambda scope: scope.lookup(table, {key: part(scope) for key, part in keys.items()}, column)

    def _call(self, name: str, arguments: list[ast.expr], node: ast.expr) -> Compute:
        if not _is_function(name):
            raise self._error(
                f"there is no function '{name}'." + did_you_mean(name, [*FUNCTIONS, *IF_UNKNOWN])
            )
        match FUNCTIONS.get(name), arguments:
            case Function(over_rows=combine), [ast.GeneratorExp() as rows] if combine:
                return self._aggregate(name, combine, rows)
            case Function() as function, _ if function.fewest <= len(arguments) <= function.most:
                if function.calculate:
                    return self._calculation(function.calculate, arguments, node)
                if function.build and (compute := function.build(self, arguments)):
                    return compute
        raise self._error(f"these are not the arguments that {name}() takes")

    def _aggregate(self, function: str, combine: Callable[..., float], node: ast.GeneratorExp) -> Compute:
        match node.generators:
            case [ast.comprehension(target=ast.Name(id=row), iter=ast.Name(id=name), ifs=[])] if not self.row:
                self.names[name] = None
                self.row_fields.append((name, ""))
            case _:
                raise self._error(
                    f"write {function}(... for row in NAME), with no `if` and none inside another"
                )
        self.row = (row, name)
        term = self.compile(node.elt)
        self.row = None

        def aggregate(scope: Scope) -> Fact:
            rows = scope.read(name)
            if not isinstance(rows, tuple):
                if isinstance(rows, Unknown):
                    return rows
                return Unknown.because(msg("'{name}' is not a list of rows", name=name))
            terms = [term(Binding(scope, f"{row}.", cells)) for cells in rows]
            return operations.calculate(combine, terms, node)

        return aggregate

    def _error(self, problem: str) -> RulebaseError:
        return formula_error(problem, self._text, self._place)


def _is_function(name: str) -> bool:
    return name in FUNCTIONS or name in IF_UNKNOWN


def _connective(parts: list[Compute], decisive: bool) -> Compute:
    def connect(scope: Scope) -> Fact:
        undecided = []
        for part in parts:
            if (fact := part(scope)) is decisive:
                return decisive
            if type(fact) is not bool:
                undecided.append(fact)
        return operations.settle(undecided, decisive) if undecided else not decisive

    return connect


def _always_overflows(node: ast.expr, compute: Compute) -> bool:
    if any(isinstance(part, ast.Name) for part in ast.walk(node)):
        return False
    return operations.has_overflowed(compute(cast(Scope, None)))
