"""The working: each value once, where it is first needed, after the values that it reads."""

from __future__ import annotations

import ast
from collections import Counter
from collections.abc import Iterable

from configurator.orders.justification.cells import cell_line, own_rows
from configurator.orders.justification.conditions import findings
from configurator.orders.justification.document import Line, Mark, Span, Step
from configurator.orders.justification.formulas import Printer
from configurator.orders.justification.notation import (
    DIGITS,
    EXACT,
    figure,
    joined,
    plain,
    sentence,
    spoken,
    text_of,
)
from configurator.orders.justification.notes import Notes
from configurator.reasoning.evaluation import Evaluation
from configurator.reasoning.wording import listing
from configurator.rulebase.facts import Unknown
from configurator.rulebase.model import Input, Rulebase, Value


class Ledger:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.notes = Notes(evaluation)
        self.catalogue = _main_source(evaluation.rulebase)
        self.numbers: dict[str, int] = {}
        self.own_files: dict[str, None] = {}
        self.inputs_read: set[str] = set()
        self._block_start = 1

    def steps(self, names: Iterable[str]) -> list[Step]:
        """One block: the steps behind these names that no earlier block has."""
        self._block_start = len(self.numbers) + 1
        block: list[Step] = []
        for name in list(names):
            self._add(name, block)
        return block

    def remarks(self, printer: Printer, reasons: list[Line]) -> list[Line]:
        """The branches and the table cells of what the printer printed. These may show further ones."""
        cells: dict[str, Line] = {}
        branches_done = cells_done = 0
        while branches_done < len(printer.branches) or cells_done < len(printer.cells):
            fresh, branches_done = printer.branches[branches_done:], len(printer.branches)
            reasons = reasons + findings(printer, fresh, presence=False)
            pending, cells_done = printer.cells[cells_done:], len(printer.cells)
            for cell, arguments in pending:
                line = cell_line(printer, cell, arguments)
                cells[text_of(line)] = line
                if own_rows(cell):
                    self.own_files[f"{cell.table.label} ({own_rows(cell)})"] = None
        distinct = {text_of(line): line for line in reasons}.values()
        return [*([[Span("As "), *joined(distinct, ", "), Span(".")]] if reasons else []), *cells.values()]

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
            told = {"answer": "typed by the user from a data sheet", "default": "the default"}
            why = told.get(derivation.origin) or self._lack(fact)
            return [*line, Span(f": {why}")], remarks
        node = printer.taken(case.formula.tree)
        if isinstance(node, (ast.Compare, ast.BoolOp)):
            line += [Span(": "), *joined(findings(printer, [node]), ", ")]
        else:
            line = equation(printer, node, line)
        if isinstance(fact, Unknown) and isinstance(node, ast.Call) and not printer.names:
            remarks.append(plain(sentence(self._lack(fact))))
        # The last case holds because none before it does.
        whens = [case.when] if case.when else [other.when for other in entry.cases if other.when]
        reasons = findings(printer, [when.tree for when in whens], presence=False)
        if entry.help and not isinstance(entry, Input):
            remarks.append(plain(entry.help))
        if case.because:
            remarks.append(plain(case.because))
        return line, self.remarks(printer, reasons) + remarks

    def _lack(self, fact: object) -> str:
        if not isinstance(fact, Unknown):
            return ""
        needs = [f"needs {listing(sorted(fact.missing))}"] if fact.missing else []
        return "; ".join([*needs, *sorted(fact.causes)])


def equation(printer: Printer, node: ast.expr, subject: Line) -> Line:
    """`subject = names = figures`, without a side that says nothing new."""
    symbols, figures = printer.symbols(node), printer.figures(node)
    if isinstance(printer.taken(node), ast.Attribute):
        return [*subject, Span(", from the table")]
    says_more = len(figures) > 1 and text_of(figures) != text_of(symbols)
    has_figures = any(span.style == "figure" for span in figures)
    return joined([subject, symbols, *([figures] if says_more and has_figures else [])], " = ")


def _run_on(remarks: list[Line]) -> list[Line]:
    """One paragraph, unless several table cells need a line each."""
    if sum(line[0].text.startswith("Table “") for line in remarks) > 1 or not remarks:
        return remarks
    return [joined(remarks, " ")]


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
