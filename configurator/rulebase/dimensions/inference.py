"""The unit of each part of a formula, and the places where two parts do not agree."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from configurator.formula.facts import plain_number
from configurator.formula.formula import Formula, alternatives, comparisons
from configurator.formula.operations import ARITHMETIC
from configurator.rulebase.dimensions.agreement import MARGIN, Agreement, Comparison, are_unrelated, compare
from configurator.rulebase.dimensions.amounts import (
    NUMBER,
    Amount,
    Branches,
    Hidden,
    branches,
    in_unit,
    plain,
)
from configurator.rulebase.model import Input, Rulebase, Value

_SAMPLED_ROWS = 30
_LARGEST_POWER = 20
_PLAIN_FACTOR = re.compile(r"(?i)(?<![a-z])(factor|ratio|efficiency)(?![a-z])")


class Term(NamedTuple):
    """A part of a formula, or in words, something that declares a unit."""

    what: ast.expr | str
    amounts: Branches


class Clash(NamedTuple):
    """`one` stands where `other` sets the unit. Each has just the amount that does not agree."""

    formula: Formula
    one: Term
    other: Term
    comparison: Comparison


class Inference:
    """Takes the inputs and values each after those that it reads, by `learn`."""

    def __init__(self, rulebase: Rulebase) -> None:
        self._rulebase = rulebase
        self.amounts: dict[str, Branches] = {}
        self.clashes: list[Clash] = []
        self._columns: dict[tuple[str, str], Branches] = {}
        self._formula: Formula
        self._rows = ""

    def term(self, formula: Formula) -> Term:
        self._formula = formula
        return self._term(formula.tree)

    def learn(self, entry: Value, results: Iterable[Term]) -> None:
        """`results` are what its cases come to, which counts where it declares no unit."""
        if entry.unit:
            self.amounts[entry.name] = in_unit(entry.unit)
        else:
            answer = _answer(entry) if isinstance(entry, Input) else ()
            found = branches(amount for result in results for amount in result.amounts)
            self.amounts[entry.name] = _plain_factor(entry, found if _have_units(found) else answer + found)

    def hold(self, formula: Formula, one: Term, other: Term, *, added: bool = False) -> Agreement:
        """Notes a branch of either that agrees with no branch of the other."""
        if not one.amounts or not other.amounts:
            return Agreement.UNDECIDED
        ours, theirs = ([amount for amount in term.amounts if amount.units] for term in (one, other))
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
            self.clashes.append(Clash(formula, Term(one.what, (a,)), Term(other.what, (b,)), comparison))
        return comparison.agreement

    def _term(self, node: ast.expr) -> Term:
        return Term(node, self._amounts(node))

    def _amounts(self, node: ast.expr) -> Branches:
        match node:
            case ast.Name(id=name):
                return (plain(math.pi),) if name == "pi" else self.amounts.get(name, (NUMBER,))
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
                return self._column(table, column)
            case ast.Attribute(attr=column):
                unit = self._rulebase.inputs[self._rows].columns[column].unit
                return in_unit(unit) if unit else (NUMBER,)
            case ast.GeneratorExp(elt=term, generators=[ast.comprehension(iter=ast.Name(id=rows))]):
                self._rows = rows
                return self._amounts(term)
            case ast.Call(func=ast.Name(id=function), args=arguments):
                return self._call(function, arguments)
        return ()

    def _key(self, table: str, key: str, argument: Term) -> None:
        if self._rulebase.tables[table].unit_in_formulas(key):
            self.hold(self._formula, argument, Term(f"the key {key} of {table}", self._column(table, key)))

    def _comparisons(self, node: ast.Compare) -> None:
        left = [self._term(node.left)]
        for _, op, right in comparisons(node):
            others = [self._term(other) for other in alternatives(op, right)]
            for other in others:
                self.hold(self._formula, other, left[0])
            left = others or left

    def _arithmetic(self, left: Term, op: ast.operator, right: Term) -> Branches:
        if isinstance(op, (ast.Add, ast.Sub)):
            return self._alike([left, right], added=True)
        if not isinstance(op, ast.Pow):
            pairs = product(left.amounts, right.amounts)
            return branches(a * b if isinstance(op, ast.Mult) else a / b for a, b in pairs)
        exponent = _constant(right.what)
        if exponent is None or abs(exponent) > _LARGEST_POWER:
            return () if _have_units(left.amounts) else (NUMBER,)
        return branches(amount**exponent for amount in left.amounts)

    def _call(self, function: str, arguments: list[ast.expr]) -> Branches:
        if function == "typed":
            entry = self._rulebase.inputs[ast.unparse(arguments[0])]
            return in_unit(entry.unit) if entry.unit else _plain_factor(entry, _answer(entry))
        terms = [self._term(argument) for argument in arguments]
        match function:
            case "min" | "max" | "sum" | "at_best":
                return self._alike(terms)
            case "first":
                return _either(terms)
            case "abs" | "ceil" | "floor" | "round" | "mildest":
                return terms[0].amounts
            case "number":
                return terms[0].amounts or (NUMBER,)
            case "sqrt":
                return branches(amount**0.5 for amount in terms[0].amounts)
            case "sin" | "cos" | "tan":
                self.hold(self._formula, terms[0], Term(f"the angle of {function}()", in_unit("deg")))
                return (Amount(),)
            case "exp" | "log" | "log10" | "position":
                return (NUMBER,)
        return ()

    def _alike(self, terms: Sequence[Term], *, added: bool = False) -> Branches:
        """Of terms that are added or compared. The one with the fewest numbers sets the unit."""
        with_units = [term for term in terms if _have_units(term.amounts)]
        if not with_units:
            is_known = all(term.amounts for term in terms)
            return branches(amount for term in terms for amount in term.amounts) if is_known else ()
        plainest = min(with_units, key=lambda term: max((a.hidden, len(a.factors)) for a in term.amounts))
        others = [term for term in with_units if term is not plainest]
        agreements = (self.hold(self._formula, term, plainest, added=added) for term in others)
        worst = max(agreements, default=Agreement.AGREES)
        return plainest.amounts if worst <= Agreement.UNDECIDED else ()

    def _column(self, table: str, column: str) -> Branches:
        if (table, column) not in self._columns:
            self._columns[table, column] = self._read_column(table, column)
        return self._columns[table, column]

    def _read_column(self, name: str, column: str) -> Branches:
        table = self._rulebase.tables[name]
        if unit := table.unit_in_formulas(column):
            step = table.converted(column, 1) - table.converted(column, 0)
            return tuple(replace(amount, converted=math.log(step or 1)) for amount in in_unit(unit))
        # A column without a unit may hold a conversion.
        position = table.header.index(column)
        cells = (plain_number(row[position]) for row in table.rows[:: len(table.rows) // _SAMPLED_ROWS + 1])
        sizes = sorted(abs(cell) for cell in cells if cell)
        return branches(plain(size) for size in sizes[:1] + sizes[-1:] if _is_constant(sizes)) or (NUMBER,)


def _is_constant(sizes: list[float]) -> bool:
    """Whether a column may convert: its cells are alike or all far from 1, or else it has just two."""
    return sizes[-1] < 3 * sizes[0] or sizes[0] > 50 or sizes[-1] < 0.02 or len(set(sizes)) == 2


def _have_units(amounts: Branches) -> bool:
    return any(amount.units for amount in amounts)


def _answer(entry: Input) -> Branches:
    return (plain(entry.default if isinstance(entry.default, float) else None),)


def _plain_factor(entry: Value, amounts: Branches) -> Branches:
    """An input that calls itself a factor is most likely a pure number."""
    amounts = branches(amounts)
    if not isinstance(entry, Input) or not _PLAIN_FACTOR.search(f"{entry.name} {entry.label}"):
        return amounts
    return tuple(
        replace(amount, hidden=Hidden.UNLIKELY)
        if not amount.units and max(map(abs, amount.factors)) < MARGIN
        else amount
        for amount in amounts
    )


def _either(terms: Sequence[Term]) -> Branches:
    """Zero is zero in any unit, so it has that of the other branches."""
    others = [term for term in terms if _constant(term.what) != 0] or terms
    return branches(amount for term in others for amount in term.amounts)


def _constant(node: ast.expr | str) -> float | None:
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
