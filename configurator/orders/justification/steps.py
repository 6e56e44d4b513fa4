"""The working: each value once, where it is first needed, after the values that it reads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from configurator.formula.expression import Expression
from configurator.formula.facts import Fact, Unknown
from configurator.formula.spans import SLOT, Line, Span, filled, joined_lines, plain, text_of
from configurator.orders.justification.cells import cell_line, cell_place, own_rows
from configurator.orders.justification.conditions import case_reasons, in_one_line, statements
from configurator.orders.justification.document import Mark, Step
from configurator.orders.justification.formulas import Printer
from configurator.orders.justification.names import symbol_of, value_in_words
from configurator.orders.justification.notation import DIGITS, EXACT, figure
from configurator.orders.justification.notes import Notes
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.rulebase.answers.wording import with_labels
from configurator.rulebase.model import Input, Rulebase, Value
from configurator.rulebase.tables.lookup import Cell
from configurator.text import joined, listing, msg, plural, sentence

_LINE_LENGTH = 50
_MARKS: dict[str, Mark] = {"answer": "typed", "default": "assumed"}


class Steps:
    """Numbers the steps of one document, in the order in which its parts ask for them."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.notes = Notes(evaluation)
        self.catalogue = _main_source(evaluation.rulebase)
        """The source that most rules cite."""
        self.numbers: dict[str, int] = {}
        self.inputs_read: set[str] = set()
        """The inputs that a step names, and that have no step of their own."""
        self._block_start = 1

    def block(self, names: Iterable[str]) -> list[Step]:
        """The steps behind these names that no earlier block has."""
        self._block_start = len(self.numbers) + 1
        block: list[Step] = []
        for name in list(names):
            self._add(name, block)
        return block

    def references(self, printer: Printer, notes: list[int]) -> list[Line]:
        """A pointer to the steps of earlier blocks that the printer named, and to notes."""
        notes = sorted({*notes, *(note for cell, _ in printer.cells for note in self.notes.of_cell(cell))})
        steps = sorted(
            n for name in printer.names if 0 < (n := self.numbers.get(name, 0)) < self._block_start
        )
        pointers = [
            steps and plural("step {numbers}", "steps {numbers}", len(steps), numbers=listing(steps)),
            notes and plural("note {numbers}", "notes {numbers}", len(notes), numbers=listing(notes)),
        ]
        if steps and notes:
            return [plain(msg("See {steps}, and {notes}.", steps=pointers[0], notes=pointers[1]))]
        return [plain(msg("See {places}.", places=pointer)) for pointer in pointers if pointer]

    def section(self, source: str) -> str:
        """A source without the name of the catalogue that most rules cite."""
        book, _, section = source.partition(", ")
        return joined(["§ ", section]) if section and book == self.catalogue else source

    def _add(self, name: str, block: list[Step]) -> None:
        entry = self.evaluation.rulebase.computed.get(name)
        if entry is None or name in self.numbers:
            return
        derivation, trace = self.evaluation.working(name)
        is_figure = isinstance(entry, Input) and bool(entry.per) and not entry.implied
        if isinstance(entry, Input) and not derivation.case and not is_figure:
            self.inputs_read.add(name)
            return
        printer = Printer(self.evaluation)
        working, branches, cells = self._working(entry, printer)
        for read in printer.names:
            if read != name and read in trace.reads:
                self._add(read, block)
        self.numbers[name] = len(self.numbers) + 1
        mark = _MARKS.get(derivation.origin, "missing" if isinstance(derivation.fact, Unknown) else "")
        if any(own_rows(cell) for cell, _ in printer.cells):
            mark = "own"
        source = (derivation.case and derivation.case.source) or entry.source
        sources = _distinct_sources([source, *(cell.table.spec.source for cell, _ in printer.cells)])
        remarks = [*branches, *cells, *self._comments(entry)]
        remarks += self.references(printer, self.notes.of_name(name))
        block.append(
            Step(
                number=self.numbers[name],
                label=entry.label,
                symbol=symbol_of(self.evaluation, name),
                working=working,
                # One paragraph, unless several table cells need a line each.
                remarks=[joined_lines(remarks, " ")] if remarks and len(cells) < 2 else remarks,
                value=_result(printer, entry, derivation.fact),
                mark=mark,
                source=joined(map(self.section, sources), "; "),
            )
        )

    def _working(self, entry: Value, printer: Printer) -> tuple[Line, list[Line], list[Line]]:
        """The step's line, then its branches and its table cells as `branches_and_cells` gives them."""
        derivation = self.evaluation.working(entry.name).derivation
        subject, case = [Span(printer.name_text(entry.name), "name")], derivation.case
        if case is None:
            return (
                _without_formula(self.evaluation.rulebase, subject, derivation.origin, derivation.fact),
                [],
                [],
            )
        expression, cell = printer.taken(case.formula), None
        if expression.kind in ("comparison", "and/or"):
            found = in_one_line(statements(printer, [expression]))
            line = filled(msg("{name} follows from: {reasons}", name=SLOT, reasons=SLOT), subject, found)
        elif expression.kind == "lookup":
            printer.symbols(expression)
            cell, arguments = printer.cells[-1]
            place = cell_place(printer, cell, arguments, is_step=True)
            line = filled(msg("{name} from table {place}", name=SLOT, place=SLOT), subject, place)
        else:
            line = _equation(printer, expression, subject)
        reasons = case_reasons(printer, entry, case, presence=False)
        if not reasons and not printer.names:
            reasons = case_reasons(printer, entry, case, presence=True)
        return line, *branches_and_cells(printer, reasons, cell)

    def _comments(self, entry: Value) -> list[Line]:
        """A figure that was overruled, why the value is unknown, and the rulebase's own words."""
        rulebase, (derivation, _) = self.evaluation.rulebase, self.evaluation.working(entry.name)
        comments, fact = [], derivation.fact
        if derivation.overruled is not None:
            overruled = figure(derivation.overruled, entry.unit)
            comments.append(
                msg("The table has {figure}; the safer one counts.", figure=overruled)
                if derivation.origin == "answer"
                else msg("The user typed {figure}; the safer one counts.", figure=overruled)
            )
        if case := derivation.case:
            if isinstance(fact, Unknown) and fact.causes and not self._inherits_gap(entry.name):
                comments.append(sentence(joined(_causes(rulebase, fact), "; ")))
            # An input's help tells the user how to answer, which is of no use to a reviewer.
            texts = [case.because] if isinstance(entry, Input) else [entry.help, case.because]
            comments += [with_labels(rulebase, text) for text in texts if text]
        return [plain(comment) for comment in comments]

    def _inherits_gap(self, name: str) -> bool:
        """Whether another step, or a table cell, already says why it is unknown."""
        trace = self.evaluation.working(name).trace
        facts = [*trace.reads.values(), *(cell.value for cell in trace.cells)]
        return any(isinstance(fact, Unknown) and fact.causes for fact in facts)


def branches_and_cells(
    printer: Printer, reasons: list[Line], shown: Cell | None = None
) -> tuple[list[Line], list[Line]]:
    """A line on why the printed branches were taken, and one for each table cell but the one `shown`."""
    cells: dict[str, Line] = {}
    branches_done = cells_done = 0
    # Printing a branch's condition or a cell's keys may bring further ones.
    while branches_done < len(printer.branches) or cells_done < len(printer.cells):
        branches, branches_done = printer.branches[branches_done:], len(printer.branches)
        reasons = reasons + statements(printer, dict.fromkeys(branches), presence=False)
        pending, cells_done = printer.cells[cells_done:], len(printer.cells)
        for cell, arguments in pending:
            if cell != shown:
                line = cell_line(printer, cell, arguments)
                cells[text_of(line)] = line
    why = [filled(msg("As {reasons}.", reasons=SLOT), in_one_line(reasons))] if reasons else []
    return why, list(cells.values())


def _without_formula(rulebase: Rulebase, subject: Line, origin: str, fact: Fact) -> Line:
    if origin == "answer":
        return filled(msg("{name} typed by the user from a data sheet", name=SLOT), subject)
    if not isinstance(fact, Unknown):
        return filled(msg("{name} by default", name=SLOT), subject)
    line = filled(msg("{name} not given", name=SLOT), subject)
    return joined_lines([line, *map(plain, _causes(rulebase, fact))], "; ")


def _causes(rulebase: Rulebase, fact: Unknown) -> list[str]:
    return [with_labels(rulebase, cause) for cause in sorted(fact.causes)]


def _result(printer: Printer, entry: Value, fact: Fact) -> str:
    if isinstance(fact, str):
        return value_in_words(printer.question_behind(entry.name), fact)
    return figure(fact, entry.unit, EXACT if printer.is_written(entry.name) else DIGITS)


def _equation(printer: Printer, expression: Expression, subject: Line) -> Line:
    """`subject = names = figures`, without a side that says nothing new."""
    symbols, figures = printer.symbols(expression), printer.figures(expression)
    says_more = len(figures) > 1 and text_of(figures) != text_of(symbols)
    has_figures = any(span.style == "figure" for span in figures)
    line = joined_lines([subject, symbols], " = ")
    if not says_more or not has_figures:
        return line
    is_long = len(text_of(symbols + figures)) > _LINE_LENGTH
    return [*line, Span(" ", "break" if is_long else "plain"), Span("= "), *figures]


def _distinct_sources(sources: list[str]) -> list[str]:
    """The sources, each once, less any that another names more closely."""
    named = list(dict.fromkeys(filter(None, sources)))
    return [
        source
        for source in named
        if not any(other.startswith((f"{source},", f"{source} ")) for other in named)
    ]


def _main_source(rulebase: Rulebase) -> str:
    entries = (*rulebase.rules.values(), *rulebase.computed.values(), *rulebase.advice.values())
    books = Counter(entry.source.partition(", ")[0] for entry in entries if ", " in entry.source)
    return next((book for book, count in books.most_common(1) if count > 1), "")
