"""Prints formulas with the names, figures and table cells of one configuration."""

from __future__ import annotations

from functools import lru_cache

from configurator.errors import Place
from configurator.formula.expression import Expression
from configurator.formula.facts import AtBest, Fact, Unknown
from configurator.formula.formula import Formula
from configurator.formula.printing import FormulaPrinter
from configurator.formula.spans import Line, Span, plain
from configurator.orders.justification.notation import DIGITS, EXACT, figure, spoken
from configurator.reasoning.evaluate.evaluation import Evaluation, Trace
from configurator.rulebase.tables.lookup import Cell
from configurator.rulebase.tables.table import NOTE, Table
from configurator.text import in_sentence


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


class Printer(FormulaPrinter):
    """Prints the formulas of one step, and keeps what they showed: names, table cells and branches."""

    def __init__(self, evaluation: Evaluation, *, varying: bool = False) -> None:
        super().__init__(varying=varying)
        self.evaluation = evaluation
        self.names: dict[str, None] = {}
        self.cells: list[tuple[Cell, dict[str, Expression]]] = []

    def value(self, expression: Expression) -> Fact:
        """What the expression comes to in this configuration."""
        return _compiled(str(expression)).compute(Trace(self.evaluation))

    def amount(self, expression: Expression, digits: int = DIGITS) -> Span:
        """What the expression comes to. A figure that someone wrote down keeps all its digits."""
        fact, taken = self.value(expression), self.taken(expression)
        if taken.kind == "constant" or (taken.name and self.is_written(taken.name)):
            digits = EXACT
        if isinstance(fact, AtBest):
            return Span(f"{figure(fact.figure, digits=digits)} at best", "figure")
        if isinstance(fact, Unknown):
            return Span("?")
        return Span(figure(fact, digits=digits), "plain" if isinstance(fact, str) else "figure")

    def is_written(self, name: str) -> bool:
        """Whether its number was typed, or stands in a table or a formula, and was not worked out."""
        if name not in self.evaluation.rulebase.computed:
            return False
        working = self.evaluation.working(name)
        if case := working.derivation.case:
            is_cell = case.formula.kind == "lookup" and is_as_printed(working.trace.cells[-1])
            return is_cell or case.formula.kind == "constant"
        return True

    def spoken(self, name: str) -> str:
        """The name with spaces for its underscores."""
        return spoken(name)

    def note_name(self, name: str) -> None:
        """Keeps the name, so that it gets a step of its own."""
        self.names[name] = None

    def lookup(self, expression: Expression) -> Line:
        """The column's or the table's label in square brackets. The cell is kept for a remark."""
        lookup = expression.lookup
        assert lookup
        if not self.varying:
            trace = Trace(self.evaluation)
            _compiled(str(expression)).compute(trace)
            self.cells.append((trace.cells[-1], lookup.keys))
        table = self.evaluation.rulebase.tables[lookup.table]
        return plain(f"[{column_name(table, lookup.column) or table.label}]")
