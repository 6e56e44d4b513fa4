"""Formulas: a small subset of Python's syntax, turned into closures and never into `eval`."""

from __future__ import annotations

import ast
import math
import operator
import re
import warnings
from collections.abc import Callable, Iterator, Mapping
from typing import Any, Protocol, cast

from configurator.errors import Place, RulebaseError
from configurator.formula import limits, operations, shorthands
from configurator.formula.facts import AtBest, Fact, Picked, Unknown, Untyped, is_unicode, unknown_among
from configurator.text import did_you_mean

ON_NAMES = ("given", "typed", "position", "is_open", "mildest")
BUILT_IN = frozenset(
    (*operations.FUNCTIONS, *operations.AGGREGATES, *ON_NAMES, "number", "known", "first", "unknown")
) | {"at_best", *shorthands.IF_UNKNOWN}
_OVER_THE_LIMIT = "a number is over the limit of 1e300"
_QUOTED = re.compile(r""""[^"]*"|'[^']*'""")


class Scope(Protocol):
    """What a formula reads from."""

    def read(self, name: str) -> Fact: ...

    def typed(self, name: str) -> Fact: ...

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact: ...


class Reworking(Protocol):
    """A scope over a whole rulebase, which alone can work an entry out again."""

    def mildest(self, names: tuple[str, ...]) -> Fact: ...


Compute = Callable[[Scope], Fact]


class Binding:
    """A scope with one more name in it."""

    def __init__(self, outer: Scope, name: str, fact: Any) -> None:
        self.outer, self.name, self.fact = outer, name, fact

    def read(self, name: str) -> Any:
        return self.fact if name == self.name else self.outer.read(name)

    def typed(self, name: str) -> Fact:
        return self.outer.typed(name)

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        return self.outer.lookup(table, keys, column)


class Formula:
    """`names` are what it reads; `answers` the inputs of which it reads the user's own answer.

    `size` is about how many operators one evaluation runs.
    """

    def __init__(self, text: str, place: Place) -> None:
        self.text = " ".join(text.split())
        self.place = place
        self.names: dict[str, None] = {}
        self.answers: dict[str, None] = {}
        self.lookups: list[tuple[str, dict[str, ast.expr], str]] = []
        self.reworked: dict[str, None] = {}
        """The inputs and values that it works out again, by `mildest`."""
        self.row_fields: list[tuple[str, str]] = []
        self._row: tuple[str, str] | None = None
        self.tree = self._parse()
        self.depth = _depth(self.tree)
        limits.FORMULA_DEPTH.hold(self.depth, "a formula's nesting", place)
        self.size = 0
        self.compute = self._compile(self.tree)

    def __repr__(self) -> str:
        return f"Formula({self.text!r})"

    def error(self, problem: str) -> RulebaseError:
        shown = self.text if len(self.text) < 120 else self.text[:117] + "..."
        return RulebaseError(f"{problem} (in `{shown}`)", self.place)

    def _parse(self) -> ast.expr:
        limits.FORMULA.hold(len(self.text), "a formula", self.place)
        # The lines are joined, so a comment would silently swallow all those after it.
        if "#" in self.text and "#" in _QUOTED.sub("", self.text):
            raise self.error("a formula cannot hold a # comment; put it on a line above the key")
        try:
            with warnings.catch_warnings(action="ignore"):
                return ast.parse(self.text, mode="eval").body
        except (SyntaxError, RecursionError, MemoryError, ValueError) as error:
            problem = getattr(error, "msg", "nested" if not isinstance(error, ValueError) else str(error))
        if "nested" in problem:
            raise limits.FORMULA_DEPTH.error("a formula's nesting", self.place)
        if "leading zeros" in problem:
            problem = "a choice's value is text, and needs quotes"
        raise self.error(f"cannot read the formula: {problem}")

    def _compile(self, node: ast.expr) -> Compute:
        self.size += 1
        # The middle of `a < b < c` runs twice, so chains inside chains double with each level.
        if self.size > 2 * len(self.text):
            raise self.error(
                "chains of comparisons stand inside one another; move the inner ones into values"
            )
        match node:
            case ast.Constant(value=str() as text) if not is_unicode(text):
                raise self.error("a text holds half a Unicode character")
            case ast.Constant(value=bool() | str() as constant):
                return lambda _: constant
            case ast.Constant(value=int() | float() as written):
                if not abs(written) < 1e300:
                    raise self.error(_OVER_THE_LIMIT)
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
                    raise self.error(_OVER_THE_LIMIT)
                return compute
            case ast.BinOp(op=ast.BitXor()):
                raise self.error("write a power as **, not ^")
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
                return self._calculation(
                    operator.neg if isinstance(sign, ast.USub) else float, [operand], node
                )
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                inner = self._compile(operand)
                return lambda scope: operations.negate(inner(scope))
            case ast.BoolOp(op=op, values=values):
                parts, decisive = [self._compile(value) for value in values], isinstance(op, ast.Or)
                return _connective(parts, decisive)
            case ast.Compare():
                links = [self._comparison(*link, node) for link in comparisons(node)]
                return links[0] if len(links) == 1 else _connective(links, False)
            case ast.IfExp():
                return self._either(node)
            case ast.Attribute(value=ast.Call(func=ast.Name(id=table)) as call, attr=column):
                return self._lookup(table, call, column)
            case ast.Attribute(value=ast.Name(id=row), attr=column) if self._row and row == self._row[0]:
                self.row_fields.append((self._row[1], column))
                gap = Unknown.because(f"the rows have no column '{column}'")
                return lambda scope: scope.read(f"{row}.").get(column, gap)  # type: ignore[union-attr]
            case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]):
                return self._call(function, arguments, node)
            case ast.Call(func=ast.Name(id=function)) if function not in BUILT_IN:
                raise self.error(f"a lookup ends in its column: {function}(...).column")
        piece = ast.get_source_segment(self.text, node) or ""
        raise self.error(f"`{piece[:60]}` is not part of the formula language")

    def _calculation(self, function: Callable[..., Any], operands: list[ast.expr], node: ast.expr) -> Compute:
        parts = [self._compile(operand) for operand in operands]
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
            raise self.error("compare with == or !=")
        if isinstance(op, (ast.In, ast.NotIn)) and not isinstance(right, (ast.List, ast.Tuple, ast.Set)):
            raise self.error("`in` takes a list in square brackets")
        subject, listed = self._compile(left), alternatives(op, right)
        others = [self._compile(other) for other in listed]
        wanted = isinstance(op, (ast.Eq, ast.In))
        words = {one.value for one in listed if isinstance(one, ast.Constant) and isinstance(one.value, str)}
        only_words = len(words) == len(listed)
        if only_words and isinstance(left, ast.Name):
            self.size -= len(listed) - len(listed) // 20

        def compare(scope: Scope) -> Fact:
            fact = subject(scope)
            if only_words and (type(fact) is str or (type(fact) is Picked and not fact.is_open)):
                return (fact in words) is wanted
            found = operations.settle((operations.equal(fact, other(scope)) for other in others), True)
            return found if isinstance(found, Unknown) else found is wanted

        return compare

    def _either(self, node: ast.IfExp) -> Compute:
        test, body, orelse = (self._compile(part) for part in (node.test, node.body, node.orelse))

        def either(scope: Scope) -> Fact:
            condition = operations.as_condition(test(scope))
            if isinstance(condition, Unknown):
                return condition
            return body(scope) if condition else orelse(scope)

        return either

    def _lookup(self, table: str, call: ast.Call, column: str) -> Compute:
        named = {keyword.arg: keyword.value for keyword in call.keywords if keyword.arg}
        if call.args or len(named) != len(call.keywords):
            raise self.error(f"name each key of the lookup once: {table}(key=value).{column}")
        self.lookups.append((table, named, column))
        keys = {key: self._compile(value) for key, value in named.items()}
        return lambda scope: scope.lookup(table, {key: part(scope) for key, part in keys.items()}, column)

    def _call(self, function: str, arguments: list[ast.expr], node: ast.expr) -> Compute:
        match function, arguments:
            case _, [ast.GeneratorExp() as rows] if function in operations.AGGREGATES:
                return self._aggregate(function, rows)
            case "given", [ast.Name(id=name)]:
                self.answers[name] = None
                return lambda scope: not isinstance(scope.typed(name), Unknown)
            case "typed", [ast.Name(id=name)]:
                self.answers[name] = None
                return lambda scope: scope.typed(name)
            case "position" | "is_open", [ast.Name() as argument]:
                choice, about = self._compile(argument), _position if function == "position" else _is_open
                return lambda scope: about(choice(scope))
            case "number", [argument]:
                text = self._compile(argument)
                return lambda scope: operations.as_number(text(scope))
            case "known", [argument]:
                subject = self._compile(argument)
                return lambda scope: not isinstance(subject(scope), Unknown)
            case "first", [_, _, *_]:
                parts = [self._compile(argument) for argument in arguments]
                return lambda scope: _first(part(scope) for part in parts)
            case "at_best", [subject_node, limit_node]:
                exact, limit = self._compile(subject_node), self._compile(limit_node)
                return lambda scope: _at_best(exact(scope), limit, scope)
            case "mildest", [_, *_] if not self._row and all(isinstance(one, ast.Name) for one in arguments):
                names = tuple(map(ast.unparse, arguments))
                self.reworked[names[0]] = self.names[names[0]] = None
                self.answers.update(dict.fromkeys(names[1:]))
                return lambda scope: _mildest(scope, names)
            case "unknown", [ast.Constant(value=str() as cause)] if is_unicode(cause):
                gap = Unknown.because(cause)
                return lambda _: gap
        if function in operations.FUNCTIONS:
            calculate, fewest, most = operations.FUNCTIONS[function]
            if fewest <= len(arguments) <= most:
                return self._calculation(calculate, arguments, node)
        if function in BUILT_IN:
            raise self.error(f"these are not the arguments that {function}() takes")
        raise self.error(f"there is no function '{function}'." + did_you_mean(function, BUILT_IN))

    def _aggregate(self, function: str, node: ast.GeneratorExp) -> Compute:
        match node.generators:
            case [ast.comprehension(target=ast.Name(id=row), iter=ast.Name(id=name), ifs=[])] if (
                not self._row
            ):
                self.names[name] = None
                self.row_fields.append((name, ""))
            case _:
                raise self.error(
                    f"write {function}(... for row in NAME), with no `if` and none inside another"
                )
        self._row = (row, name)
        term = self._compile(node.elt)
        self._row = None

        def aggregate(scope: Scope) -> Fact:
            rows = scope.read(name)
            if not isinstance(rows, tuple):
                return rows if isinstance(rows, Unknown) else Unknown.because(f"'{name}' is not rows")
            terms = [term(Binding(scope, f"{row}.", one)) for one in rows]
            return operations.calculate(operations.AGGREGATES[function], terms, node)

        return aggregate


def comparisons(node: ast.Compare) -> Iterator[tuple[ast.expr, ast.cmpop, ast.expr]]:
    """Each link of a chain such as `1 < x <= 5`."""
    return zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)


def alternatives(op: ast.cmpop, right: ast.expr) -> list[ast.expr]:
    """What the left side of `==` or `in` is compared with."""
    if isinstance(op, (ast.In, ast.NotIn)) and isinstance(right, (ast.List, ast.Tuple, ast.Set)):
        return right.elts
    return [right]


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
    fact = compute(cast(Scope, None))
    return isinstance(fact, Unknown) and any(operations.TOO_LARGE in cause for cause in fact.causes)


def _depth(tree: ast.AST) -> int:
    depth, level = 0, [tree]
    while level:
        depth += 1
        for node in level:
            shorthands.write_out(node)
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    return depth


def _position(fact: Fact) -> Fact:
    return float(fact.position) if isinstance(fact, (Picked, Untyped)) else fact


def _is_open(fact: Fact) -> Fact:
    return fact.is_open if isinstance(fact, Picked) else isinstance(fact, Untyped) or fact


def _at_best(fact: Fact, limit: Compute, scope: Scope) -> Fact:
    return AtBest.around(fact, limit(scope)) if isinstance(fact, Unknown) else fact


def _mildest(scope: Scope, names: tuple[str, ...]) -> Fact:
    if not hasattr(scope, "mildest"):
        return Unknown.because("mildest() cannot be used here")
    return cast(Reworking, scope).mildest(names)


def _first(facts: Iterator[Fact]) -> Fact:
    tried = []
    for fact in facts:
        if not isinstance(fact, Unknown):
            return fact
        tried.append(fact)
    unknown = unknown_among(tried)
    return Unknown() if unknown is None else unknown
