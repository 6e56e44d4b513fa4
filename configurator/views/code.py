"""An order code as it is shown: how far each field is settled, and what a pasted one leaves out."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from configurator.codes.check import CheckedCode, CodeError
from configurator.codes.fields import code_fields
from configurator.reasoning.family import Family
from configurator.text import in_sentence, joined, msg
from configurator.views.question import labels_of, questions_of
from configurator.views.result import Mark, ResultView

_LEAST_SETTLED_FIRST: tuple[Mark, ...] = ("open", "assumed", "own", "forced")


@dataclass(frozen=True)
class MarkedField:
    """A field of the code. `choice` is the least settled one that it prints, and `mark` is its mark."""

    text: str
    label: str = ""
    meaning: str = ""
    choice: str = ""
    mark: Mark | Literal["fixed"] = "fixed"


@dataclass(frozen=True)
class ReadingView:
    """One way to read an ambiguous code, with words that tell it from the others."""

    words: str
    family: str
    answers: dict[str, str]


def marked_fields(view: ResultView) -> list[MarkedField]:
    """The result's code, field by field."""
    fields = []
    for field in code_fields(view.result):
        if field.choices:
            choice = min(field.choices, key=lambda name: _LEAST_SETTLED_FIRST.index(view.marks[name]))
            fields.append(MarkedField(field.text, field.label, field.meaning, choice, view.marks[choice]))
        else:
            fields.append(MarkedField(field.text))
    return fields


def outline(view: ResultView) -> str:
    """The code, with a gap for each field that is still to choose."""
    if not view.to_choose:
        return view.result.designation
    text, rest = "", view.result.designation
    for field in marked_fields(view):
        before, _, rest = rest.partition(field.text.strip())
        text += before + ("…" if field.mark == "open" else field.text.strip())
    return text


def gap_notices(checked: CheckedCode) -> list[str]:
    """Says which choices a partial code leaves out, so that a default does not pass for the code's."""
    missing = [questions_of(checked.family)[name] for name in checked.missing]
    notices = [msg("The code does not give the {choices}.", choices=labels_of(missing))] if missing else []
    return notices + [
        msg(
            "The code rules out the default, '{default}'. Choose the {choice}.",
            default=choice.label_of(choice.default),
            choice=in_sentence(choice.label),
        )
        for choice in missing
        if choice.default is not None and checked.rules_out(choice.name, choice.default)
    ]


def readings_of(error: CodeError, among: dict[str, Family]) -> list[ReadingView]:
    """Each reading of an ambiguous code, by the values in which it differs, or else by its family."""
    readings = []
    for reading in error.readings:
        family = among[reading.family]
        differences = [
            joined([in_sentence(questions_of(family)[name].label), value], " ")
            for name, value in reading.answers.items()
            if any(other.answers.get(name) != value for other in error.readings)
        ]
        words = joined([reading.code, " (", joined(differences, ", ") or family.title, ")"])
        readings.append(ReadingView(words, reading.family, dict(reading.answers)))
    return readings
