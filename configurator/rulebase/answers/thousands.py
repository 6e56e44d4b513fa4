"""The doubt about a typed 1.125: it is read as a little over one, and in half of Europe it means 1125."""

from __future__ import annotations

from dataclasses import dataclass

from configurator.errors import InputError
from configurator.formula.facts import Rows
from configurator.reading.numbers import may_hold_thousands, split_number, write_unmistakably
from configurator.rulebase.answers.numbers import read_limited, read_rows
from configurator.rulebase.answers.spellings import respelled_number
from configurator.rulebase.model import Input, Question
from configurator.rulebase.schema import NumberSpec
from configurator.text import format_exact

_CELLS_IN_A_MESSAGE = 3


@dataclass(frozen=True)
class Meaning:
    """`shown` is for people; `text` is the whole answer, written so that it reads one way."""

    shown: str
    text: str


@dataclass(frozen=True)
class Doubt:
    name: str
    as_read: Meaning
    as_thousands: Meaning

    @property
    def meanings(self) -> tuple[Meaning, Meaning]:
        return self.as_read, self.as_thousands

    @property
    def question(self) -> str:
        return f"Is that {self.as_read.shown} or {self.as_thousands.shown}?"

    @property
    def notice(self) -> str:
        return (
            f"{self.name} is read as {self.as_read.shown}, not as {self.as_thousands.shown}. "
            "Write thousands with no point, or add a 0 to the decimals to confirm them."
        )


def doubt_of(question: Question, raw: object) -> Doubt | None:
    """None also where the answer cannot be read, or the limits rule the thousands out."""
    if not isinstance(question, Input) or question.values:
        return None
    raw = respelled_number(question, raw)
    try:
        return (
            _in_rows(question, raw) if question.columns else _in_number(question.name, question.limits, raw)
        )
    except InputError:
        return None


def _in_number(name: str, limits: NumberSpec, raw: object) -> Doubt | None:
    if not isinstance(raw, str) or not may_hold_thousands(raw):
        return None
    try:
        small, large = read_limited(limits, raw), read_limited(limits, raw, decimal=",")
    except InputError:
        return None
    if small == large or (limits.absurd_above is not None and large > limits.absurd_above):
        return None
    return Doubt(name, _meaning(raw, ".", limits), _meaning(raw, ",", limits))


def _meaning(text: str, decimal: str, limits: NumberSpec) -> Meaning:
    number, unit = split_number(text, decimal)
    shown = f"{format_exact(number)} {unit or limits.unit or ''}"
    return Meaning(shown.rstrip(), f"{write_unmistakably(number)} {unit}".rstrip())


def _in_rows(question: Input, raw: object) -> Doubt | None:
    cells: list[Doubt] = []

    def as_thousands(limits: NumberSpec, cell: object) -> float:
        if doubt := _in_number(question.name, limits, cell):
            cells.append(doubt)
        return read_limited(limits, doubt.as_thousands.text if doubt else cell)

    large = read_rows(question.columns, raw, as_thousands)
    if not cells:
        return None
    return Doubt(
        question.name,
        _rows_meaning([cell.as_read for cell in cells], read_rows(question.columns, raw)),
        _rows_meaning([cell.as_thousands for cell in cells], large),
    )


def _rows_meaning(cells: list[Meaning], rows: Rows) -> Meaning:
    shown = [cell.shown for cell in cells[:_CELLS_IN_A_MESSAGE]] + ["…"] * (len(cells) > _CELLS_IN_A_MESSAGE)
    return Meaning(
        " / ".join(shown), "; ".join(":".join(map(write_unmistakably, row.values())) for row in rows)
    )
