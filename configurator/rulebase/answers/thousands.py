"""A typed 1.125 is read as a little over one, but in half of Europe it means 1125."""

from __future__ import annotations

from dataclasses import dataclass

from configurator.errors import InputError
from configurator.formula.facts import Rows
from configurator.reading.numbers import may_hold_thousands, split_number, write_unmistakably
from configurator.rulebase.answers.numbers import read_limited, read_rows
from configurator.rulebase.answers.spellings import respelled_number
from configurator.rulebase.answers.wording import as_subject
from configurator.rulebase.model import Input, Question
from configurator.rulebase.schema import NumberSpec
from configurator.text import format_exact, joined, msg

_CELLS_IN_A_MESSAGE = 3


@dataclass(frozen=True)
class Meaning:
    """One way to read the answer. `shown` is for people, and `text` is an answer that reads only this way."""

    shown: str
    text: str


@dataclass(frozen=True)
class Ambiguity:
    """An answer whose point may mark decimals or thousands. `subject` names its question."""

    subject: str
    as_read: Meaning
    as_thousands: Meaning

    @property
    def meanings(self) -> tuple[Meaning, Meaning]:
        """Both readings, the one that is taken first."""
        return self.as_read, self.as_thousands

    @property
    def question(self) -> str:
        """Asks the user which reading is meant."""
        return msg("Is that {small} or {large}?", small=self.as_read.shown, large=self.as_thousands.shown)

    @property
    def notice(self) -> str:
        """Tells the user which reading was taken, and how to write the other."""
        return msg(
            "{subject} is read as {small}, not as {large}. "
            "Write thousands with no point, or add a 0 to the decimals to confirm them.",
            subject=self.subject,
            small=self.as_read.shown,
            large=self.as_thousands.shown,
        )


def ambiguity_of(question: Question, raw: object) -> Ambiguity | None:
    """The answer's two readings. None where it has one, has none, or the limits rule out the thousands."""
    if not isinstance(question, Input) or question.values:
        return None
    raw = respelled_number(question, raw)
    try:
        return _in_rows(question, raw) if question.columns else _in_number(question, question.limits, raw)
    except InputError:
        return None


def _in_number(question: Input, limits: NumberSpec, raw: object) -> Ambiguity | None:
    if not isinstance(raw, str) or not may_hold_thousands(raw):
        return None
    try:
        small, large = read_limited(limits, raw), read_limited(limits, raw, decimal=",")
    except InputError:
        return None
    if small == large or (limits.absurd_above is not None and large > limits.absurd_above):
        return None
    return Ambiguity(as_subject(question), _meaning(raw, ".", limits), _meaning(raw, ",", limits))


def _meaning(text: str, decimal: str, limits: NumberSpec) -> Meaning:
    number, unit = split_number(text, decimal)
    # Not grouped, since the two readings differ in just that mark.
    shown = joined([format_exact(number), unit or limits.unit], " ")
    return Meaning(shown, f"{write_unmistakably(number)} {unit}".rstrip())


def _in_rows(question: Input, raw: object) -> Ambiguity | None:
    cells: list[Ambiguity] = []

    def as_thousands(limits: NumberSpec, cell: object) -> float:
        if ambiguity := _in_number(question, limits, cell):
            cells.append(ambiguity)
        return read_limited(limits, ambiguity.as_thousands.text if ambiguity else cell)

    large = read_rows(question.columns, raw, as_thousands)
    if not cells:
        return None
    return Ambiguity(
        as_subject(question),
        _rows_meaning([cell.as_read for cell in cells], read_rows(question.columns, raw)),
        _rows_meaning([cell.as_thousands for cell in cells], large),
    )


def _rows_meaning(cells: list[Meaning], rows: Rows) -> Meaning:
    shown = [cell.shown for cell in cells[:_CELLS_IN_A_MESSAGE]] + ["…"] * (len(cells) > _CELLS_IN_A_MESSAGE)
    return Meaning(
        joined(shown, " / "), "; ".join(":".join(map(write_unmistakably, row.values())) for row in rows)
    )
