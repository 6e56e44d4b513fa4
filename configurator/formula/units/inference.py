"""The unit of each part of a formula, and the places where two parts do not agree."""

from __future__ import annotations

import ast
import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple, Protocol

from configurator.formula.expression import Expression
from configurator.formula.formula import Formula
from configurator.formula.functions import FUNCTIONS
from configurator.formula.operations import ARITHMETIC
from configurator.formula.syntax import alternatives, comparisons
from configurator.formula.units.agreement import Agreement, Comparison, are_unrelated, compare
from configurator.formula.units.amounts import NUMBER, Amount, Branches, branches, have_units, in_unit, plain

_LARGEST_POWER = 20


class KnownUnits(Protocol):
    """The units of measure of whatever a formula can read."""

    def of_name(self, name: str) -> Branches:
        """The unit of a choice, an input or a computed value."""

    def of_answer(self, name: str) -> Branches:
        """The unit of what the user types for an input."""

    def of_column(self, table: str, column: str) -> Branches:
        """The unit of a table's cells, as formulas see them."""

    def of_key(self, table: str, key: str) -> Branches:
        """The unit that a table must be looked up in; empty if the key declares none."""

    def of_row_field(self, rows: str, column: str) -> Branches:
        """The unit of a column of a rows input."""


class Term(NamedTuple):
    """A part of a formula with its units, or else words for something that declares a unit."""

    what: Expression | str
    amounts: Branches


class Clash(NamedTuple):
    """`found` stands where `expected` sets the unit. Each has only the amount that does not agree."""

    formula: Formula
    found: Term
    expected: Term
    comparison: Comparison


class Inference:
    """Works out the units of formulas, and collects in `clashes` where they do not agree."""

    def __init__(self, known: KnownUnits) -> None:
        self._known = known
        self.clashes: list[Clash] = []
        self._formula: Formula
        self._rows = ""

    def term(self, formula: Formula) -> Term:
        """The formula with its units. Clashes within it are noted."""
        self._formula = formula
        return self._term(formula.node)

    def match(self, formula: Formula, found: Term, expected: Term, *, added: bool = False) -> Agreement:
        """How well two terms agree. Notes a clash if a branch of either agrees with none of the other's."""
        if not found.amounts or not expected.amounts:
            return Agreement.UNDECIDED
        ours, theirs = ([amount for amount in term.amounts if amount.units] for term in (found, expected))
        if not ours or not theirs:
            return Agreement.UNDECIDED
        if ours == theirs and not any(amount.converted for amount in ours):
            return Agreement.AGREES
        lines = [[(a, b) for b in theirs] for a in ours] + [[(a, b) for a in ours] for b in theirs]
        best = (min(line, key=lambda pair: compare(*pair).agreement) for line in lines)
        a, b = max(best, key=lambda pair: compare(*pair).agreement)
        comparison = compare(a, b)
        if added and comparison.agreement is Agreement.DIFFERS and are_unrelated(a, b):
            comparison = Comparison(Agreement.DOUBTFUL)
        if comparison.agreement > Agreement.UNDECIDED:
            self.clashes.append(Clash(formula, Term(found.what, (a,)), Term(expected.what, (b,)), comparison))
        return comparison.agreement

    def _term(self, node: ast.expr) -> Term:
        return Term(Expression(node), self._amounts(node))

    def _amounts(self, node: ast.expr) -> Branches:
        match node:
            case ast.Name(id=name):
                return (plain(math.pi),) if name == "pi" else self._known.of_name(name)
            case ast.Constant(value=constant):
                return (plain(float(constant)),) if isinstance(constant, (int, float)) else ()
            case ast.BinOp(left=left, op=op, right=right):
                return self._arithmetic(self._term(left), op, self._term(right))
            case ast.UnaryOp(operand=operand):
                return self._amounts(operand)
            case ast.BoolOp(values=values):
                for value in values:
                    self._amounts(value)
            case ast.Compare():
                self._comparisons(node)
            case ast.IfExp(test=test, body=body, orelse=orelse):
                self._amounts(test)
                return _either([self._term(body), self._term(orelse)])
            case ast.Attribute(value=ast.Call(func=ast.Name(id=table), keywords=keys), attr=column):
                for key in keys:
                    self._key(table, key.arg or "", self._term(key.value))
                return self._known.of_column(table, column)
            case ast.Attribute(attr=column):
                return self._known.of_row_field(self._rows, column)
            case ast.GeneratorExp(elt=term, generators=[ast.comprehension(iter=ast.Name(id=rows))]):
                self._rows = rows
                return self._amounts(term)
            case ast.Call(func=ast.Name(id=function), args=arguments):
                return self._call(function, arguments)
        return ()

    def _key(self, table: str, key: str, argument: Term) -> None:
        self.match(self._formula, argument, Term(f"the key {key} of {table}", self._known.of_key(table, key)))

    def _comparisons(self, node: ast.Compare) -> None:
        left = [self._term(node.left)]
        for _, op, right in comparisons(node):
            others = [self._term(other) for other in alternatives(op, right)]
            for other in others:
                self.match(self._formula, other, left[0])
            left = others or left

    def _arithmetic(self, left: Term, op: ast.operator, right: Term) -> Branches:
        if isinstance(op, (ast.Add, ast.Sub)):
            return self._alike([left, right], added=True)
        if not isinstance(op, ast.Pow):
            pairs = product(left.amounts, right.amounts)
            return branches(a * b if isinstance(op, ast.Mult) else a / b for a, b in pairs)
        exponent = _value_of(right)
        if exponent is None or abs(exponent) > _LARGEST_POWER:
            return () if have_units(left.amounts) else (NUMBER,)
        return branches(amount**exponent for amount in left.amounts)

    def _call(self, function: str, arguments: list[ast.expr]) -> Branches:
        terms = [self._term(argument) for argument in arguments]
        match FUNCTIONS[function].unit:
            case "alike":
                return self._alike(terms)
            case "any":
                return _either(terms)
            case "first":
                return terms[0].amounts
            case "first or number":
                return terms[0].amounts or (NUMBER,)
            case "root":
                return branches(amount**0.5 for amount in terms[0].amounts)
            case "angle":
                self.match(self._formula, terms[0], Term(f"the angle of {function}()", in_unit("deg")))
                return (Amount(),)
            case "number":
                return (NUMBER,)
            case "answer":
                return self._known.of_answer(ast.unparse(arguments[0]))
            case "none":
                return ()

    def _alike(self, terms: Sequence[Term], *, added: bool = False) -> Branches:
        """The unit of terms that are added or compared. The term with the fewest numbers sets it."""
        with_units = [term for term in terms if have_units(term.amounts)]
        if not with_units:
            is_known = all(term.amounts for term in terms)
            return branches(amount for term in terms for amount in term.amounts) if is_known else ()
        plainest = min(with_units, key=lambda term: max((a.hidden, len(a.factors)) for a in term.amounts))
        others = [term for term in with_units if term is not plainest]
        agreements = (self.match(self._formula, term, plainest, added=added) for term in others)
        worst = max(agreements, default=Agreement.AGREES)
        return plainest.amounts if worst <= Agreement.UNDECIDED else ()


def _either(terms: Sequence[Term]) -> Branches:
    """The units of alternative terms. A plain zero is left out, since it fits any unit."""
    others = [term for term in terms if _value_of(term) != 0] or terms
    return branches(amount for term in others for amount in term.amounts)


def _value_of(term: Term) -> float | None:
    return None if isinstance(term.what, str) else _constant(term.what.node)


def _constant(node: ast.expr) -> float | None:
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return float(number)
        case ast.UnaryOp(op=ast.USub(), operand=operand) if (inner := _constant(operand)) is not None:
            return -inner
        case ast.BinOp(left=left, op=op, right=right) if not isinstance(op, ast.Pow):
            first, second = _constant(left), _constant(right)
            if first is not None and second and math.isfinite(result := ARITHMETIC[type(op)](first, second)):
                return result
    return None
