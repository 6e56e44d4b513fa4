"""A formula as an engineer writes it: once in names, once in figures, and only the branch taken."""

from __future__ import annotations

import ast
import copy
from abc import ABC, abstractmethod
from collections.abc import Callable

from configurator.formula.expression import Expression
from configurator.formula.facts import Fact, Row, Unknown
from configurator.formula.functions import FUNCTIONS
from configurator.formula.spans import SLOT, Line, Span, filled, joined_lines, plain, text_of
from configurator.formula.syntax import RELATIONS, Relation, comparisons
from configurator.text import joined, msg

MAX_TERMS = 12
"""A sum over more rows is printed as its result."""

# How tightly each kind of part binds, loosest first. A part gets brackets where a tighter one is needed.
_EITHER, _LOGIC, _COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(8)
_OPERATORS = {
    ast.Add: (" + ", _SUM),
    ast.Sub: (" − ", _SUM),
    ast.Mult: (" × ", _PRODUCT),
    ast.Div: (" / ", _PRODUCT),
}
_SIGNS: dict[Relation, str] = {
    "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠",
    "in": msg("is one of"), "not in": msg("is none of"),
}  # fmt: skip
# A function that is in neither of these two prints as name(a; b).
_IN_WORDS = {
    "known": (msg("{subject} is known", subject=SLOT), _COMPARISON),
    "given": (msg("{subject} is given", subject=SLOT), _COMPARISON),
    "is_open": (msg("{subject} is not a listed value", subject=SLOT), _COMPARISON),
    "typed": (msg("given {subject}", subject=SLOT), _ATOM),
    "position": (msg("place of {subject} in its list", subject=SLOT), _ATOM),
}
_NOTATIONS = {
    "abs": f"|{SLOT}|",
    "sqrt": f"√({SLOT})",
    "log": f"ln({SLOT})",
    "ceil": msg("round up({number})", number=SLOT),
    "floor": msg("round down({number})", number=SLOT),
    "first": msg("first known of ({options})", options=SLOT),
}

_Printed = tuple[Line, int]
_PrintPart = Callable[[ast.expr, int], Line]


def relation_sign(relation: Relation) -> Span:
    """What stands between the two sides of a comparison, with its spaces."""
    return Span(joined([" ", _SIGNS[relation], " "]))


class FormulaPrinter(ABC):
    """Lays out formulas. A subclass knows the rulebase: it gives the facts, and prints names and lookups."""

    def __init__(self, *, varying: bool = False) -> None:
        self.varying = varying
        """Whether a name has no single value, as along a curve, so that no branch is the one taken."""
        self.branches: list[Expression] = []
        """The condition of each `if` of which only one branch was printed."""
        self.compared_name: str | None = None
        """While the right side of a comparison is printed, the name on its left, whose values those are."""
        self._rows: Expression | None = None

    @abstractmethod
    def value(self, expression: Expression) -> Fact:
        """What the expression comes to."""

    @abstractmethod
    def amount(self, expression: Expression) -> Span:
        """What the expression comes to, as it is printed."""

    @abstractmethod
    def name_text(self, name: str) -> str:
        """A name as it is printed."""

    @abstractmethod
    def column_text(self, rows: Expression, column: str) -> str:
        """A column of these rows as it is printed."""

    @abstractmethod
    def note_name(self, name: str) -> None:
        """Called for each name that is printed, whose own working the reader may want."""

    @abstractmethod
    def lookup(self, expression: Expression) -> Line:
        """What stands for a lookup in the line of names."""

    def symbols(self, expression: Expression) -> Line:
        """The expression in names."""
        return self._print(expression.node, figures=False)[0]

    def figures(self, expression: Expression) -> Line:
        """The expression with a figure in place of each name and lookup."""
        return self._print(expression.node, figures=True)[0]

    def taken(self, expression: Expression) -> Expression:
        """The part that counts: the branch of an `if` that holds, or what `first` picks."""
        match expression.node:
            case ast.Call(func=ast.Name(id="number" | "at_best"), args=[inner, *_]):
                return self.taken(Expression(inner))
            case _ if self.varying:
                return expression
            case ast.IfExp(test=test, body=body, orelse=orelse):
                if isinstance(holds := self.value(Expression(test)), bool):
                    self.branches.append(Expression(test))
                    return self.taken(Expression(body if holds else orelse))
            case ast.Call(func=ast.Name(id="first"), args=options):
                for option in map(Expression, options):
                    if not isinstance(self.value(option), Unknown):
                        return self.taken(option)
        return expression

    def _print(self, node: ast.expr, figures: bool) -> _Printed:
        def part(inner: ast.expr, at_least: int = _EITHER) -> Line:
            line, binding = self._print(inner, figures)
            return line if binding >= at_least else _bracketed(line)

        match node := self.taken(Expression(node)).node:
            case ast.Name(id="pi"):
                return plain("π"), _ATOM
            case ast.Name(id=name) if not figures:
                self.note_name(name)
                return [Span(self.name_text(name), "name")], _ATOM
            case ast.Attribute(value=ast.Name(), attr=column) if self._rows is not None:
                return [Span(self.column_text(self._rows, column), "name")], _ATOM
            case ast.Attribute(value=ast.Call()) if not figures:
                return self.lookup(Expression(node)), _ATOM
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return [*part(left, _ATOM), _exponent(part(right))], _POWER
            case ast.BinOp(left=left, op=op, right=right):
                sign, binding = _OPERATORS[type(op)]
                after = part(right, binding + isinstance(op, (ast.Sub, ast.Div)))
                if after[0].text.startswith("−"):
                    after = _bracketed(after)
                return [*part(left, binding), Span(sign), *after], binding
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return filled(msg("not {condition}", condition=SLOT), part(operand, _ATOM)), _COMPARISON
            case ast.UnaryOp(op=op, operand=operand):
                return [Span("−" if isinstance(op, ast.USub) else "+"), *part(operand, _POWER)], _SIGN
            case ast.BoolOp(op=op, values=values):
                joint = joined([" ", msg("or") if isinstance(op, ast.Or) else msg("and"), " "])
                return joined_lines((part(value, _COMPARISON) for value in values), joint), _LOGIC
            case ast.Compare(left=left):
                line = part(left, _SUM)
                outer, self.compared_name = self.compared_name, Expression(left).name
                for _, relation, right in comparisons(node):
                    line = [*line, relation_sign(RELATIONS[type(relation)]), *part(right, _SUM)]
                self.compared_name = outer
                return line, _COMPARISON
            case ast.List(elts=members) | ast.Tuple(elts=members) | ast.Set(elts=members):
                return [Span("{"), *joined_lines(map(part, members), "; "), Span("}")], _ATOM
            case ast.IfExp(test=test, body=body, orelse=orelse):
                either = msg(
                    "{then} if {condition}, else {otherwise}", then=SLOT, condition=SLOT, otherwise=SLOT
                )
                return filled(either, part(body, _LOGIC), part(test), part(orelse)), _EITHER
            case ast.Call(func=ast.Name(id=function), args=[ast.GeneratorExp() as rows]):
                return self._over_rows(node, function, rows, figures)
            case ast.Call(func=ast.Name(id=function), args=arguments):
                if printed := self._call(function, arguments, part, figures):
                    return printed
        amount = self.amount(Expression(node))
        return [amount], _SIGN if amount.text.startswith("−") else _ATOM

    def _call(
        self, function: str, arguments: list[ast.expr], part: _PrintPart, figures: bool
    ) -> _Printed | None:
        """Prints a call; None where its result is to be printed in its place."""
        if function == "unknown":
            return plain("?"), _ATOM
        if figures and (function == "mildest" or function in _IN_WORDS):
            return None
        if function == "mildest":
            name, *aside = (self.name_text(ast.unparse(argument)) for argument in arguments)
            without = (msg("without the given {name}", name=other) for other in aside)
            return plain(joined([msg("mildest case of {name}", name=name), *without], ", ")), _ATOM
        if function in _IN_WORDS:
            words, binding = _IN_WORDS[function]
            return filled(words, part(arguments[0], _EITHER)), binding
        if figures and FUNCTIONS[function].unit == "angle":
            return filled(f"{function}({SLOT}°)", part(arguments[0], _ATOM)), _ATOM
        if function in ("min", "max"):
            # Parts that do not apply often come to the same 0, which is printed once.
            arguments = [*{str(self.taken(Expression(inner))): inner for inner in arguments}.values()]
            if len(arguments) == 1:
                return self._print(arguments[0], figures)
        listed = joined_lines((part(argument, _EITHER) for argument in arguments), "; ")
        return filled(_NOTATIONS.get(function, f"{function}({SLOT})"), listed), _ATOM

    def _over_rows(self, node: ast.expr, function: str, over: ast.GeneratorExp, figures: bool) -> _Printed:
        source = Expression(over.generators[0].iter)
        rows, was_varying = self.value(source), self.varying
        terms = [_in_row(over.elt, row) for row in rows] if isinstance(rows, tuple) else []
        notation = f"{'Σ' if function == 'sum' else function}({SLOT})"
        if not figures:
            # Not shown, but it notes the cells and the branches that each row takes.
            for term in [] if was_varying else terms:
                self.symbols(term)
            outer, self.varying, self._rows = self._rows, True, source
            sides = self.symbols(Expression(over.elt)), self.symbols(source)
            self.varying, self._rows = was_varying, outer
            return filled(notation, filled(msg("{term} over {rows}", term=SLOT, rows=SLOT), *sides)), _ATOM
        if not 0 < len(terms) <= MAX_TERMS:
            return [self.amount(Expression(node))], _ATOM
        if len(terms) == 1:
            return self._print(terms[0].node, figures)
        if function == "sum":
            return joined_lines(map(self.figures, terms), " + "), _SUM
        return filled(notation, joined_lines(map(self.figures, terms), "; ")), _ATOM


def _bracketed(line: Line) -> Line:
    return [Span("("), *line, Span(")")]


def _exponent(line: Line) -> Span:
    """An exponent as one span, since a power has no styles within it."""
    pieces = (text_of([span]) if span.style == "power" else span.text for span in line)
    return Span(joined("/" if piece == " / " else piece for piece in pieces), "power")


def _in_row(term: ast.expr, row: Row) -> Expression:
    return Expression(_RowFigures(row).visit(copy.deepcopy(term)))


class _RowFigures(ast.NodeTransformer):
    """Puts one row's figures in place of `row.column`."""

    def __init__(self, row: Row) -> None:
        self._row = row

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        if not isinstance(node.value, ast.Name):
            return self.generic_visit(node)
        # Through text, so that a negative figure keeps its brackets under a power.
        return ast.parse(repr(self._row[node.attr]), mode="eval").body
