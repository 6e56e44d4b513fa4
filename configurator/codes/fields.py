"""A result's code, field by field."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from configurator.codes.layout import Branch, Fixed, Piece, Printed, choices_label, layout_of
from configurator.formula.facts import Fact, Unknown
from configurator.reasoning.result import Result


@dataclass(frozen=True)
class Field:
    """Fixed text has no choices, label or meaning."""

    text: str
    choices: tuple[str, ...] = ()
    label: str = ""
    meaning: str = ""

    def to_dict(self) -> dict[str, Any]:
        return {
            "text": self.text,
            "choices": list(self.choices),
            "label": self.label,
            "meaning": self.meaning,
        }


def code_fields(result: Result) -> list[Field]:
    """In the order of the code. A field that prints nothing is left out, and one that is missing prints ?."""
    return printed_fields(
        result, _walk(layout_of(result.configuration.rulebase), result.configuration.evaluation.read)
    )


def printed_fields(result: Result, printed: Iterable[tuple[Piece, str]]) -> list[Field]:
    fields: list[Field] = []
    for piece, text in printed:
        if text:
            label = (
                piece.label
                if isinstance(piece, Printed)
                else choices_label(result.configuration.rulebase, piece.choices)
            )
            fields.append(Field(text, piece.choices, label, meaning_of(result, piece.choices)))
            _join_halves(fields, result)
    return [field for field in fields if field.text.strip()]


def meaning_of(result: Result, choices: tuple[str, ...]) -> str:
    """The values that the choices have, each by its label where it has one."""
    meanings = []
    for name in choices:
        choice, fact = result.configuration.rulebase.choices[name], result.configuration.evaluation.read(name)
        meaning = "missing" if isinstance(fact, Unknown) else choice.labels.get(str(fact)) or str(fact)
        meanings.append(meaning if len(choices) == 1 else f"{choice.label}: {meaning}")
    return "; ".join(meanings)


def _walk(pieces: Iterable[Piece], read: Callable[[str], Fact]) -> Iterator[tuple[Piece, str]]:
    for piece in pieces:
        if isinstance(piece, Branch):
            yield from _walk(piece.then if piece.test.render(read) else piece.otherwise, read)
        else:
            yield piece, piece.text if isinstance(piece, Fixed) else piece.fragment.render(read)


def _join_halves(fields: list[Field], result: Result) -> None:
    """Two parts that say one thing, with only a mark between them, are one field: 14/160."""
    if len(fields) < 3:
        return
    first, mark, second = fields[-3:]
    is_mark = not mark.choices and not any(one.isalnum() or one.isspace() for one in mark.text)
    if is_mark and first.choices and first.choices == second.choices:
        label = choices_label(result.configuration.rulebase, first.choices)
        fields[-3:] = [Field(first.text + mark.text + second.text, first.choices, label, first.meaning)]
