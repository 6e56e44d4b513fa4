"""Prints formulas with the names, figures and table cells of one configuration."""

from __future__ import annotations

from functools import lru_cache

from configurator.errors import Place
from configurator.formula.expression import Expression
from configurator.formula.facts import AtBest, Fact, Unknown
from configurator.formula.formula import Formula
from configurator.formula.printing import FormulaPrinter
from configurator.formula.spans import Line, Span, plain
from configurator.orders.justification.names import (
    column_label,
    has_other_figures,
    label_of,
    name_in_formulas,
    rows_column_label,
    table_label,
    value_in_words,
)
from configurator.orders.justification.notation import DIGITS, EXACT, figure
from configurator.reasoning.evaluate.evaluation import Evaluation, Trace
from configurator.rulebase.model import Question
from configurator.rulebase.tables.lookup import Cell
from configurator.text import in_sentence, joined, msg, spaced


def is_as_printed(cell: Cell) -> bool:
    """Whether the figure stands so in its table: neither interpolated nor converted."""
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
        return _compiled(expression).compute(Trace(self.evaluation))

    def amount(self, expression: Expression, digits: int = DIGITS, unit: str | None = None) -> Span:
        """What the expression comes to. A figure that someone wrote down keeps all its digits."""
        fact, taken = self.value(expression), self.taken(expression)
        if isinstance(fact, str):
            question = self.question_behind(taken.name or self.compared_name)
            words = value_in_words(question, fact)
            is_label = question is not None and words != fact and fact in question.labels
            return Span(msg("“{label}”", label=words) if is_label else words)
        if taken.kind == "constant" or (taken.name and self.is_written(taken.name)):
            digits = EXACT
        if isinstance(fact, AtBest):
            return Span(msg("{figure} at best", figure=figure(fact.figure, unit, digits)), "figure")
        if isinstance(fact, Unknown):
            return Span("?")
        return Span(figure(fact, unit, digits), "figure")

    def question_behind(self, name: str | None) -> Question | None:
        """The question whose value this name only passes on, and whose labels therefore fit it."""
        rulebase = self.evaluation.rulebase
        while name in rulebase.values:
            case = self.evaluation.working(name).derivation.case
            name = Printer(self.evaluation).taken(case.formula).name if case else None
        return rulebase.questions.get(name or "")

    def is_written(self, name: str) -> bool:
        """Whether its number was typed, or stands in a table or a formula, and was not worked out."""
        if name not in self.evaluation.rulebase.computed:
            return False
        working = self.evaluation.working(name)
        if case := working.derivation.case:
            is_cell = case.formula.kind == "lookup" and is_as_printed(working.trace.cells[-1])
            return is_cell or case.formula.kind == "constant"
        return True

    def name_text(self, name: str) -> str:
        """A name as formulas print it: its symbol, or else its label."""
        return name_in_formulas(self.evaluation, name)

    def column_text(self, rows: Expression, column: str) -> str:
        """The label that heads the column in the document's table of those rows."""
        rulebase = self.evaluation.rulebase
        for name in rows.mentions():
            behind = rulebase.depends.get(name, ())
            for entry in rulebase.inputs.values():
                if column in entry.columns and entry.name in behind:
                    return in_sentence(rows_column_label(entry, column))
        return spaced(column)

    def note_name(self, name: str) -> None:
        """Keeps the name, so that it gets a step of its own."""
        self.names[name] = None

    def lookup(self, expression: Expression) -> Line:
        """The column's or the table's label in square brackets. The cell is kept for a remark."""
        lookup, rulebase = expression.lookup, self.evaluation.rulebase
        assert lookup
        if not self.varying:
            trace = Trace(self.evaluation)
            _compiled(expression).compute(trace)
            self.cells.append((trace.cells[-1], lookup.keys))
        table, column = rulebase.tables[lookup.table], lookup.column
        label = (
            column_label(rulebase, table, column) if has_other_figures(table, column) else table_label(table)
        )
        return plain(joined(["[", label, "]"]))


class LabelPrinter(Printer):
    """Prints labels in place of symbols, for names that get no step to define their symbol."""

    def name_text(self, name: str) -> str:
        """The name's label, even where it has a symbol."""
        return label_of(self.evaluation.rulebase, name)


@lru_cache(maxsize=4096)
def _compiled(expression: Expression) -> Formula:
    """Makes a part of a formula runnable. It is cached by part and by text: some parts are made anew."""
    return _parsed(str(expression))


@lru_cache(maxsize=4096)
def _parsed(text: str) -> Formula:
    return Formula(text, Place("justification"))
