"""The misprints and inferred readings that a result depends on."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from configurator.formula.facts import OTHER, Picked
from configurator.orders.justification.document import Remark
from configurator.reasoning.evaluate.evaluation import Evaluation, Trace
from configurator.reasoning.result import Result
from configurator.rulebase.model import Constraint, Declared, Input
from configurator.rulebase.tables.lookup import Cell
from configurator.rulebase.tables.table import ANY_CELL, NOTE, Table, alternatives_in


class Notes:
    """Numbers each note when it is first met. Each method gives the numbers of those it found."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._by_text: dict[str, Remark] = {}

    def all(self) -> list[Remark]:
        return list(self._by_text.values())

    def of_entry(self, entry: Declared) -> list[int]:
        return self._add(entry.label, entry.note, entry.source)

    def of_name(self, name: str) -> list[int]:
        rulebase = self._evaluation.rulebase
        if name in rulebase.choices:
            return self.of_entry(rulebase.choices[name])
        entry, case = rulebase.computed[name], self._evaluation.working(name).derivation.case
        numbers = self.of_entry(entry)
        if case:
            numbers += self._add(entry.label, case.note, case.source or entry.source)
        if isinstance(entry, Input) and name in self._evaluation.answers:
            for key, column in entry.columns.items():
                numbers += self._add(f"{entry.label}, {column.label or key}", column.note, entry.source)
        return numbers

    def of_cell(self, cell: Cell) -> list[int]:
        return self._of_table(cell.table, cell.rows, [*cell.keys, cell.column])

    def add_remaining(self, result: Result, traces: Iterable[Trace]) -> None:
        """Those of all that the result rests on, whether or not its working is printed."""
        for name in result.configuration.rulebase.choices:
            self.of_name(name)
        for constraint in result.configuration.rulebase.constraints.values():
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
        subject, source = f"Table “{table.label}”", table.spec.source
        numbers = self._add(subject, table.spec.note, source)
        for name in columns:
            if column := table.spec.columns.get(name):
                numbers += self._add(f"{subject}, {column.label or name}", column.note, source)
        if NOTE in table.header:
            for row in rows:
                origin = "A row of the user's own file" if row in table.own else source
                numbers += self._add(
                    f"{subject}, the row used", table.rows[row][table.header.index(NOTE)], origin
                )
        return numbers

    def _add(self, subject: str, text: str, source: str) -> list[int]:
        if not (text := " ".join(text.split())):
            return []
        return [self._by_text.setdefault(text, Remark(text, source, len(self._by_text) + 1, subject)).number]
