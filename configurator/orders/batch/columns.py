"""What each column of a batch file is, and the answers that a line's cells come to."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import cast

from configurator.errors import InputError
from configurator.reasoning.family import Family
from configurator.reasoning.wording import listing
from configurator.rulebase.answers import read_answer
from configurator.rulebase.facts import Known
from configurator.rulebase.model import Choice, Input
from configurator.rulebase.numerals import quote
from configurator.rulebase.overlay.cells import read_word, with_unit
from configurator.rulebase.sheets.header import fold_name, split_unit

CODE, FAMILY, REFERENCE = "code", "family", "reference"

_SPECIAL = {CODE: CODE, "ordercode": CODE, FAMILY: FAMILY, REFERENCE: REFERENCE}
_THREE_PLACES = re.compile(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,eE])")
_LIKENESS = 0.8
_SHORTEST_WORD = 4


@dataclass(frozen=True)
class AnswerColumn:
    """`ids` are, by family, the questions that the header names. One label may have several."""

    heading: str
    unit: str
    ids: Mapping[str, tuple[str, ...]]
    is_number: bool

    @property
    def usual_id(self) -> str:
        return next(iter(self.ids.values()))[0]


@dataclass
class Columns:
    """By index in the header. `doubtful` ones pass through, but look like the answer that each maps to."""

    special: dict[str, int] = field(default_factory=dict)
    answers: dict[int, AnswerColumn] = field(default_factory=dict)
    doubtful: dict[int, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Given:
    """A filled cell. `decimal` is "?" where the file is of a kind in which a point may mark thousands."""

    column: AnswerColumn
    text: str
    decimal: str | None


def column_names(families: Sequence[Family]) -> set[str]:
    questions = (one for family in families for one in family._rulebase.questions.values())
    return {*_SPECIAL, *(name for one in questions for name in (one.name, one.label))}


def family_column(header: Sequence[str]) -> int | None:
    return next((index for index, name in enumerate(header) if fold_name(name) == FAMILY), None)


def read_columns(header: Sequence[str], families: Sequence[Family]) -> Columns:
    columns, names = Columns(), _Names(families)
    for index, heading in enumerate(header):
        if (special := _SPECIAL.get(fold_name(heading))) and special not in columns.special:
            columns.special[special] = index
        elif column := names.column(heading):
            columns.answers[index] = column
        elif like := names.resembled(heading):
            columns.doubtful[index] = like
    return columns


class _Names:
    def __init__(self, families: Sequence[Family]) -> None:
        self._families = families
        self._ids: dict[str, str] = {}
        self._labels: dict[str, dict[str, list[str]]] = {}
        for family in families:
            for name, question in family._rulebase.questions.items():
                self._ids[fold_name(name)] = name
                self._labels.setdefault(fold_name(question.label), {}).setdefault(family.id, []).append(name)
        labelled = {label: next(iter(ids.values()))[0] for label, ids in self._labels.items()}
        self._all = {**labelled, **self._ids, CODE: CODE, FAMILY: FAMILY}

    def column(self, heading: str) -> AnswerColumn | None:
        for name, unit in ((heading, ""), split_unit(heading)):
            folded = fold_name(name)
            own = {} if folded in self._ids else self._labels.get(folded, {})
            meant = [self._ids[folded]] if folded in self._ids else [n for ids in own.values() for n in ids]
            ids, numbers = {}, []
            for family in self._families:
                questions = family._rulebase.questions
                if found := own.get(family.id) or [n for n in dict.fromkeys(meant) if n in questions]:
                    ids[family.id] = tuple(found)
                    numbers += [_is_number(questions[one]) for one in found]
            if ids:
                return AnswerColumn(heading, unit, ids, all(numbers))
        return None

    def resembled(self, heading: str) -> str | None:
        name, unit = split_unit(heading[:200])
        folded = fold_name(name)
        if folded == "designation":
            return CODE
        for known in get_close_matches(folded, self._all, n=1, cutoff=_LIKENESS):
            return self._all[known]
        for known in self._all:
            if len(folded) >= _SHORTEST_WORD and sorted(known) == sorted(folded):
                return self._all[known]
        # "Ambient temp" and "Required torque [Nm]" hold the id of a number among their words.
        numbers = {n for f in self._families for n, one in f._rulebase.inputs.items() if _is_number(one)}
        words = [word for word in re.findall(r"[^\W_]+", name.casefold()) if word in numbers]
        return words[0] if words else next(self._measured_in(unit), None)

    def _measured_in(self, unit: str) -> Iterator[str]:
        inputs = (one for family in self._families for one in family._rulebase.inputs.values())
        return (one.name for one in inputs if unit and one.unit == unit)


def _is_number(question: Choice | Input) -> bool:
    return isinstance(question, Input) and not question.values and not question.columns


def answers_of(cells: Sequence[Given], family: Family) -> dict[str, Known]:
    """As the family reads them. A cell that it has no question for keeps another family's id."""
    answers: dict[str, Known] = {}
    first: dict[str, Given] = {}
    for cell in cells:
        ids = cell.column.ids.get(family.id)
        name = ids[0] if ids else cell.column.usual_id
        try:
            if ids and len(ids) > 1:
                raise InputError(f"it could be {listing(ids, 'or')}. Head the column with one of these.")
            answer = _answer(family._rulebase.questions[name], cell) if ids else cell.text
        except InputError as error:
            problem = str(error).removeprefix(f"{name}: ")
            raise InputError(f"column {quote(cell.column.heading)}: {problem}", name) from None
        if answers.setdefault(name, answer) != answer:
            headings = (quote(one.column.heading) for one in (first[name], cell))
            raise InputError(f"the columns {listing(headings)} give {name} in different ways.", name)
        first.setdefault(name, cell)
    return answers


def _answer(question: Choice | Input, cell: Given) -> Known:
    decimal = None if cell.decimal == "?" else cell.decimal
    if isinstance(question, Choice) or question.values:
        return read_word(question, cell.text, decimal)
    if question.columns:
        if cell.column.unit:
            raise InputError("its rows hold several quantities, so the header can have no unit.")
        return cast(Known, read_answer(question, cell.text))
    if cell.decimal == "?" and _THREE_PLACES.match(cell.text):
        raise InputError(f"{quote(cell.text)} is ambiguous: '.' may mark thousands or decimals.")
    return cast(Known, read_answer(question, with_unit(cell.text, cell.column.unit, decimal)))
