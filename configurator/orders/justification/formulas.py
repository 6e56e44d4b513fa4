"""A formula as an engineer writes it: once in names, once in figures, and only the branch taken."""

from __future__ import annotations

import ast
import copy
from functools import lru_cache

from configurator.errors import Place
from configurator.formula.facts import AtBest, Fact, Row, Unknown
from configurator.formula.formula import Formula, comparisons
from configurator.orders.justification.document import Line, Span
from configurator.orders.justification.notation import DIGITS, EXACT, figure, joined, plain, spoken, text_of
from configurator.reasoning.evaluate.evaluation import Evaluation, Trace
from configurator.rulebase.tables.lookup import Cell
from configurator.rulebase.tables.table import NOTE, Table
from configurator.text import in_sentence

MAX_TERMS = 12
"""A sum over more rows is printed as its result."""

_EITHER, _LOGIC, _COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(8)
_OPERATORS = {
    ast.Add: (" + ", _SUM),
    ast.Sub: (" − ", _SUM),
    ast.Mult: (" × ", _PRODUCT),
    ast.Div: (" / ", _PRODUCT),
}
RELATIONS = {
    ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠",
    ast.In: "is one of", ast.NotIn: "is none of",
}  # fmt: skip
_PHRASES = {
    "known": ("", " is known"),
    "given": ("", " is given"),
    "is_open": ("", " is not a listed value"),
    "typed": ("given ", ""),
    "position": ("place of ", " in its list"),
}
_BRACKETS = {"abs": ("|", "|"), "sqrt": ("√(", ")"), "log": ("ln(", ")")}
_WORDS = {"ceil": "round up", "floor": "round down", "first": "first known of "}

Printed = tuple[Line, int]


@lru_cache(maxsize=4096)
def _compiled(text: str) -> Formula:
    return Formula(text, Place("justification"))


def column_name(table: Table, column: str) -> str:
    """Nothing where the table has no other column of figures."""
    if {*table.header} <= {*table.spec.keys, NOTE, column}:
        return ""
    spec = table.spec.columns.get(column)
    return in_sentence(spec.label) if spec and spec.label else spoken(column)


def is_as_printed(cell: Cell) -> bool:
    return len(cell.rows) == 1 and not cell.table.is_converted(cell.column)


class Printer:
    """Prints the formulas of one step, and keeps what they showed: names, table cells and branches."""

    def __init__(self, evaluation: Evaluation, *, varying: bool = False) -> None:
        """A `varying` formula has a name with no one value, so no branch of it is the one taken."""
        self.evaluation = evaluation
        self.names: dict[str, None] = {}
        self.cells: list[tuple[Cell, dict[str, ast.expr]]] = []
        self.branches: list[ast.expr] = []
        self._varying = varying

    def value(self, node: ast.expr) -> Fact:
        return _compiled(ast.unparse(node)).compute(Trace(self.evaluation))

    def symbols(self, node: ast.expr) -> Line:
        return self._print(node, figures=False)[0]

    def figures(self, node: ast.expr) -> Line:
        return self._print(node, figures=True)[0]

    def amount(self, node: ast.expr, digits: int = DIGITS) -> Span:
        """What the node comes to. A figure that someone wrote down keeps all its digits."""
        fact, node = self.value(node), self.taken(node)
        if isinstance(node, ast.Constant) or (isinstance(node, ast.Name) and self.is_written(node.id)):
            digits = EXACT
        if isinstance(fact, AtBest):
            return Span(f"{figure(fact.figure, digits=digits)} at best", "figure")
        if isinstance(fact, Unknown):
            return Span("?")
        return Span(figure(fact, digits=digits), "plain" if isinstance(fact, str) else "figure")

    def is_written(self, name: str) -> bool:
        if name not in self.evaluation.rulebase.computed:
            return False
        working = self.evaluation.working(name)
        if case := working.derivation.case:
            is_cell = isinstance(case.formula.tree, ast.Attribute) and is_as_printed(working.trace.cells[-1])
            return is_cell or isinstance(case.formula.tree, ast.Constant)
        return True

    def taken(self, node: ast.expr) -> ast.expr:
        """The part of the node that counts."""
        match node:
            case ast.Call(func=ast.Name(id="number" | "at_best"), args=[inner, *_]):
                return self.taken(inner)
            case _ if self._varying:
                return node
            case ast.IfExp(test=test) if isinstance(holds := self.value(test), bool):
                self.branches.append(test)
                return self.taken(node.body if holds else node.orelse)
            case ast.Call(func=ast.Name(id="first"), args=options):
                known = (option for option in options if not isinstance(self.value(option), Unknown))
                return node if (first := next(known, None)) is None else self.taken(first)
        return node

    def _print(self, node: ast.expr, figures: bool) -> Printed:
        def part(inner: ast.expr, at_least: int = _EITHER) -> Line:
            line, binding = self._print(inner, figures)
            return line if binding >= at_least else [Span("("), *line, Span(")")]

        match node := self.taken(node):
            case ast.Name(id="pi"):
                return plain("π"), _ATOM
            case ast.Name(id=name) if not figures:
                self.names[name] = None
                return [Span(spoken(name), "name")], _ATOM
            case ast.Attribute(value=ast.Name(), attr=column):
                return [Span(spoken(column), "name")], _ATOM
            case ast.Attribute(value=ast.Call(func=ast.Name(id=table)) as call) if not figures:
                return self._lookup(node, table, call), _ATOM
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return [*part(left, _ATOM), Span(text_of(part(right)).replace(" / ", "/"), "power")], _POWER
            case ast.BinOp(left=left, op=op, right=right):
                sign, binding = _OPERATORS[type(op)]
                after = part(right, binding + isinstance(op, (ast.Sub, ast.Div)))
                if after[0].text.startswith("−"):
                    after = [Span("("), *after, Span(")")]
                return [*part(left, binding), Span(sign), *after], binding
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return [Span("not "), *part(operand, _ATOM)], _COMPARISON
            case ast.UnaryOp(op=op, operand=operand):
                return [Span("−" if isinstance(op, ast.USub) else "+"), *part(operand, _POWER)], _SIGN
            case ast.BoolOp(op=op, values=values):
                joint = " or " if isinstance(op, ast.Or) else " and "
                return joined((part(value, _COMPARISON) for value in values), joint), _LOGIC
            case ast.Compare(left=left):
                line = part(left, _SUM)
                for _, relation, right in comparisons(node):
                    line = [*line, Span(f" {RELATIONS[type(relation)]} "), *part(right, _SUM)]
                return line, _COMPARISON
            case ast.List(elts=members) | ast.Tuple(elts=members) | ast.Set(elts=members):
                return [Span("{"), *joined(map(part, members), "; "), Span("}")], _ATOM
            case ast.IfExp(test=test, body=body, orelse=orelse):
                line = [*part(body, _LOGIC), Span(" if "), *part(test), Span(", else "), *part(orelse)]
                return line, _EITHER
            case ast.Call(func=ast.Name(id=function), args=[ast.GeneratorExp() as rows]):
                return self._aggregate(node, function, rows, figures)
            case ast.Call(func=ast.Name(id="unknown")):
                return plain("?"), _ATOM
            case ast.Call(func=ast.Name(id="mildest"), args=[ast.Name(id=name), *aside]):
                if not figures:
                    without = "".join(f", without the given {spoken(ast.unparse(one))}" for one in aside)
                    return plain(f"mildest case of {spoken(name)}{without}"), _ATOM
            case ast.Call(func=ast.Name(id=function), args=[inner]) if function in _PHRASES:
                if not figures:
                    before, behind = _PHRASES[function]
                    is_amount = function in ("typed", "position")
                    return [Span(before), *part(inner), Span(behind)], _ATOM if is_amount else _COMPARISON
            case ast.Call(func=ast.Name(id=function), args=arguments):
                opening, closing = _BRACKETS.get(function, (f"{_WORDS.get(function, function)}(", ")"))
                if function in ("sin", "cos", "tan") and figures:
                    return [Span(opening), *part(arguments[0], _ATOM), Span("°)")], _ATOM
                return [Span(opening), *joined(map(part, arguments), "; "), Span(closing)], _ATOM
        amount = self.amount(node)
        return [amount], _SIGN if amount.text.startswith("−") else _ATOM

    def _lookup(self, node: ast.Attribute, table: str, call: ast.Call) -> Line:
        if not self._varying:
            keys = {keyword.arg: keyword.value for keyword in call.keywords if keyword.arg}
            trace = Trace(self.evaluation)
            _compiled(ast.unparse(node)).compute(trace)
            self.cells.append((trace.cells[-1], keys))
        read = self.evaluation.rulebase.tables[table]
        return plain(f"[{column_name(read, node.attr) or read.label}]")

    def _aggregate(self, node: ast.expr, function: str, over: ast.GeneratorExp, figures: bool) -> Printed:
        source = over.generators[0].iter
        rows, was_varying = self.value(source), self._varying
        terms = (
            [_InRow(row).visit(copy.deepcopy(over.elt)) for row in rows] if isinstance(rows, tuple) else []
        )
        opening = "Σ(" if function == "sum" else f"{function}("
        if not figures:
            for term in [] if was_varying else terms:
                self.symbols(term)
            self._varying = True
            line = [Span(opening), *self.symbols(over.elt), Span(" over "), *self.symbols(source), Span(")")]
            self._varying = was_varying
            return line, _ATOM
        if not 0 < len(terms) <= MAX_TERMS:
            return [self.amount(node)], _ATOM
        if len(terms) == 1:
            return self._print(terms[0], figures)
        if function == "sum":
            return joined(map(self.figures, terms), " + "), _SUM
        return [Span(opening), *joined(map(self.figures, terms), "; "), Span(")")], _ATOM


class _InRow(ast.NodeTransformer):
    """Puts one row's figures in place of `row.column`."""

    def __init__(self, row: Row) -> None:
        self._row = row

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        if not isinstance(node.value, ast.Name):
            return self.generic_visit(node)
        # Through text, so that a negative figure keeps its brackets under a power.
        return ast.parse(repr(self._row[node.attr]), mode="eval").body
