"""The working: each value once, where it is first needed, after the values that it reads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from configurator.formula.expression import Expression
from configurator.formula.facts import Unknown
from configurator.formula.spans import Line, Span, joined_lines, plain, text_of
from configurator.orders.justification.cells import cell_line, cell_place, own_rows
from configurator.orders.justification.conditions import case_reasons, findings
from configurator.orders.justification.document import Mark, Step
from configurator.orders.justification.formulas import Printer
from configurator.orders.justification.notation import DIGITS, EXACT, figure, sentence, spoken
from configurator.orders.justification.notes import Notes
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.rulebase.model import Input, Rulebase, Value
from configurator.rulebase.tables.lookup import Cell
from configurator.text import listing

_LINE_LENGTH = 56


class Ledger:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.notes = Notes(evaluation)
        self.catalogue = _main_source(evaluation.rulebase)
        self.numbers: dict[str, int] = {}
        self.inputs_read: set[str] = set()
        self._block_start = 1

    def steps(self, names: Iterable[str]) -> list[Step]:
        """One block: the steps behind these names that no earlier block has."""
        self._block_start = len(self.numbers) + 1
        block: list[Step] = []
        for name in list(names):
            self._add(name, block)
        return block

    def remarks(self, printer: Printer, reasons: list[Line], told: Cell | None = None) -> list[Line]:
        """The branches and the table cells of what the printer printed. Each may bring further ones."""
        cells: dict[str, Line] = {}
        branches_done = cells_done = 0
        while branches_done < len(printer.branches) or cells_done < len(printer.cells):
            fresh, branches_done = printer.branches[branches_done:], len(printer.branches)
            reasons = reasons + findings(printer, fresh, presence=False)
            pending, cells_done = printer.cells[cells_done:], len(printer.cells)
            for cell, arguments in pending:
                if cell != told:
                    line = cell_line(printer, cell, arguments)
                    cells[text_of(line)] = line
        distinct = {text_of(line): line for line in reasons}.values()
        return [
            *([[Span("As "), *joined_lines(distinct, ", "), Span(".")]] if reasons else []),
            *cells.values(),
        ]

    def references(self, printer: Printer, notes: list[int]) -> list[Line]:
        """To steps of earlier blocks, and to notes."""
        notes = notes + [number for cell, _ in printer.cells for number in self.notes.of_cell(cell)]
        earlier = [n for name in printer.names if 0 < (n := self.numbers.get(name, 0)) < self._block_start]
        pointers = [
            _numbered(word, numbers) for word, numbers in (("step", earlier), ("note", notes)) if numbers
        ]
        return [plain(f"See {', and '.join(pointers)}.")] if pointers else []

    def section(self, source: str) -> str:
        """A source without the name of the catalogue that most rules cite."""
        book, _, section = source.partition(", ")
        return f"§ {section}" if section and book == self.catalogue else source

    def _add(self, name: str, block: list[Step]) -> None:
        entry = self.evaluation.rulebase.computed.get(name)
        if entry is None or name in self.numbers:
            return
        derivation = self.evaluation.working(name).derivation
        is_figure = isinstance(entry, Input) and bool(entry.per) and not entry.implied
        if isinstance(entry, Input) and not derivation.case and not is_figure:
            self.inputs_read.add(name)
            return
        printer = Printer(self.evaluation)
        working, remarks = self._working(entry, printer)
        for read in printer.names:
            if read != name and read in self.evaluation.working(name).trace.reads:
                self._add(read, block)
        self.numbers[name] = len(self.numbers) + 1
        marks: dict[str, Mark] = {"answer": "typed", "default": "assumed"}
        mark = marks.get(derivation.origin, "missing" if isinstance(derivation.fact, Unknown) else "")
        if any(own_rows(cell) for cell, _ in printer.cells):
            mark = "own"
        cited = [derivation.case.source if derivation.case else "", entry.source]
        sources = [next(filter(None, cited), ""), *(cell.table.spec.source for cell, _ in printer.cells)]
        block.append(
            Step(
                number=self.numbers[name],
                label=entry.label,
                working=working,
                remarks=_run_on(remarks + self.references(printer, self.notes.of_name(name))),
                value=figure(derivation.fact, entry.unit, EXACT if printer.is_written(name) else DIGITS),
                mark=mark,
                source="; ".join(map(self.section, _distinct_sources(sources))),
            )
        )

    def _working(self, entry: Value, printer: Printer) -> tuple[Line, list[Line]]:
        derivation = self.evaluation.working(entry.name).derivation
        line, case, fact = [Span(spoken(entry.name), "name")], derivation.case, derivation.fact
        remarks = []
        if derivation.overruled is not None:
            loser = "The table has" if derivation.origin == "answer" else "The user typed"
            remarks.append(
                plain(f"{loser} {figure(derivation.overruled, entry.unit)}; the safer one counts.")
            )
        if case is None:
            origins = {"answer": "typed by the user from a data sheet", "default": "the default"}
            why = origins.get(derivation.origin) or self._lack(fact)
            return [*line, Span(f": {why}")], remarks
        expression, cell = printer.taken(case.formula), None
        if expression.kind in ("comparison", "and/or"):
            line += [Span(": "), *joined_lines(findings(printer, [expression]), ", ")]
        elif expression.kind == "lookup":
            printer.symbols(expression)
            cell, arguments = printer.cells[-1]
            line += [Span(" from table "), *cell_place(printer, cell, arguments)]
        else:
            line = _equation(printer, expression, line)
        if isinstance(fact, Unknown) and fact.causes and not self._inherits_gap(entry.name):
            remarks.append(plain(sentence("; ".join(sorted(fact.causes)))))
        reasons = case_reasons(printer, entry, case, presence=False)
        if not reasons and not printer.names:
            reasons = case_reasons(printer, entry, case, presence=True)
        if entry.help and not isinstance(entry, Input):
            remarks.append(plain(entry.help))
        if case.because:
            remarks.append(plain(case.because))
        return line, self.remarks(printer, reasons, cell) + remarks

    def _inherits_gap(self, name: str) -> bool:
        """Whether another step, or a table cell, already says why it is unknown."""
        trace = self.evaluation.working(name).trace
        facts = [*trace.reads.values(), *(cell.value for cell in trace.cells)]
        return any(isinstance(fact, Unknown) and fact.causes for fact in facts)

    def _lack(self, fact: object) -> str:
        if not isinstance(fact, Unknown):
            return ""
        needs = [f"needs {listing(sorted(fact.missing))}"] if fact.missing else []
        return "; ".join([*needs, *sorted(fact.causes)])


def _equation(printer: Printer, expression: Expression, subject: Line) -> Line:
    """`subject = names = figures`, without a side that says nothing new."""
    symbols, figures = printer.symbols(expression), printer.figures(expression)
    says_more = len(figures) > 1 and text_of(figures) != text_of(symbols)
    has_figures = any(span.style == "figure" for span in figures)
    line = joined_lines([subject, symbols], " = ")
    if not says_more or not has_figures:
        return line
    is_long = len(text_of(line + figures)) > _LINE_LENGTH
    return [*line, Span(" ", "break" if is_long else "plain"), Span("= "), *figures]


def _run_on(remarks: list[Line]) -> list[Line]:
    """One paragraph, unless several table cells need a line each."""
    if sum(line[0].text == "Table " for line in remarks) > 1 or not remarks:
        return remarks
    return [joined_lines(remarks, " ")]


def _numbered(word: str, numbers: list[int]) -> str:
    distinct = sorted(set(numbers))
    return f"{word}{'s' * (len(distinct) > 1)} {listing(map(str, distinct))}"


def _distinct_sources(sources: list[str]) -> list[str]:
    named = list(dict.fromkeys(filter(None, sources)))
    return [one for one in named if not any(other.startswith((f"{one},", f"{one} ")) for other in named)]


def _main_source(rulebase: Rulebase) -> str:
    entries = (*rulebase.rules.values(), *rulebase.computed.values(), *rulebase.advice.values())
    books = Counter(entry.source.partition(", ")[0] for entry in entries if ", " in entry.source)
    return next((book for book, count in books.most_common(1) if count > 1), "")
