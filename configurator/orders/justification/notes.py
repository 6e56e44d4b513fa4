"""The misprints and inferred readings that a result depends on."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from configurator.formula.facts import OTHER, Picked
from configurator.orders.justification.document import Remark
from configurator.orders.justification.names import column_label, rows_column_label, table_label
from configurator.reasoning.evaluate.evaluation import Evaluation, Trace
from configurator.rulebase.answers.wording import with_labels
from configurator.rulebase.model import Constraint, Declared, Input
from configurator.rulebase.tables.lookup import Cell
from configurator.rulebase.tables.table import ANY_CELL, NOTE, Table, alternatives_in
from configurator.text import in_sentence, joined, msg


class Notes:
    """Numbers each note when it is first met. Each method gives the numbers of those it found."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._by_text: dict[str, Remark] = {}

    def all(self) -> list[Remark]:
        """The notes met so far, by number."""
        return list(self._by_text.values())

    def of_entry(self, entry: Declared) -> list[int]:
        """The note of a rule, a plot or another entry."""
        return self._add(entry.label, entry.note, entry.source)

    def of_name(self, name: str) -> list[int]:
        """The notes of a question or a computed value, of the case that applied, and of its columns."""
        rulebase = self._evaluation.rulebase
        if name in rulebase.choices:
            return self.of_entry(rulebase.choices[name])
        entry, case = rulebase.computed[name], self._evaluation.working(name).derivation.case
        numbers = self.of_entry(entry)
        if case:
            numbers += self._add(entry.label, case.note, case.source or entry.source)
        if isinstance(entry, Input) and name in self._evaluation.answers:
            for key, column in entry.columns.items():
                subject = joined([entry.label, in_sentence(rows_column_label(entry, key))], ", ")
                numbers += self._add(subject, column.note, entry.source)
        return numbers

    def of_cell(self, cell: Cell) -> list[int]:
        """The notes of the table, the columns and the rows that a lookup read."""
        return self._of_table(cell.table, cell.rows, [*cell.keys, cell.column])

    def add_remaining(self, traces: Iterable[Trace]) -> None:
        """The notes of all that the result rests on, whether or not its working is printed."""
        for name in self._evaluation.rulebase.choices:
            self.of_name(name)
        for constraint in self._evaluation.rulebase.constraints.values():
            if constraint.when is None or constraint.when.compute(Trace(self._evaluation)) is not False:
                self._of_constraint(constraint)
        for trace in traces:
            answered = (name for name in trace.answers if name in self._evaluation.answers)
            for name in (*trace.reads, *answered):
                self.of_name(name)
            for cell in trace.cells:
                self.of_cell(cell)

    def _of_constraint(self, constraint: Constraint) -> None:
        self.of_entry(constraint)
        for table in constraint.tables:
            if rows := list(self._allowing(table, constraint.columns)):
                # Where only some columns count, a row's note is about its figures, and a lookup finds it.
                about_rows = not table.spec.keys or set(table.spec.keys) <= set(constraint.columns)
                self._of_table(table, rows if about_rows else [], constraint.columns)

    def _allowing(self, table: Table, columns: Iterable[str]) -> Iterator[int]:
        wanted = {}
        for column in columns:
            fact = self._evaluation.read(column)
            listed = isinstance(fact, Picked) and not fact.is_open
            wanted[table.header.index(column)] = {ANY_CELL, str(fact) if listed else OTHER}
        for index, row in enumerate(table.rows):
            if all(not cells.isdisjoint(alternatives_in(row[at])) for at, cells in wanted.items()):
                yield index

    def _of_table(self, table: Table, rows: Iterable[int], columns: Iterable[str]) -> list[int]:
        subject, source = msg("Table “{label}”", label=table_label(table)), table.spec.source
        numbers = self._add(subject, table.spec.note, source)
        for name in columns:
            if (column := table.spec.columns.get(name)) and column.note:
                label = column_label(self._evaluation.rulebase, table, name)
                numbers += self._add(joined([subject, label], ", "), column.note, source)
        if NOTE in table.header:
            for row in rows:
                if note := table.rows[row][table.header.index(NOTE)]:
                    origin = msg("A row of the user's own file") if row in table.own else source
                    numbers += self._add(msg("{table}, the row used", table=subject), note, origin)
        return numbers

    def _add(self, subject: str, text: str, source: str) -> list[int]:
        if not (text := " ".join(text.split())):
            return []
        if text not in self._by_text:
            worded = with_labels(self._evaluation.rulebase, text)
            self._by_text[text] = Remark(worded, source, len(self._by_text) + 1, subject)
        return [self._by_text[text].number]
