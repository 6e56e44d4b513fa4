"""A result's code, field by field."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from configurator.codes.layout import Branch, Fixed, Piece, Printed, choices_label, layout_of
from configurator.formula.facts import Fact, Unknown
from configurator.reasoning.configuration import Configuration
from configurator.reasoning.result import Result
from configurator.rulebase.model import Rulebase
from configurator.text import joined, msg, plain


@dataclass(frozen=True)
class Field:
    """One field of a code and what it means. Fixed text has no choices, label or meaning."""

    text: str
    choices: tuple[str, ...] = ()
    label: str = ""
    meaning: str = ""

    def to_dict(self) -> dict[str, Any]:
        """The field as JSON holds it."""
        return {
            "text": plain(self.text),
            "choices": list(self.choices),
            "label": plain(self.label),
            "meaning": plain(self.meaning),
        }


def code_fields(result: Result) -> list[Field]:
    """The fields of a result's code, in order. An empty one is left out, and a missing one prints ?."""
    configuration = result.configuration
    return printed_fields(configuration, _walk(layout_of(configuration.rulebase), configuration.read))


def printed_fields(configuration: Configuration, printed: Iterable[tuple[Piece, str]]) -> list[Field]:
    """The fields for these pieces, each given with the text that it printed."""
    fields: list[Field] = []
    for piece, text in printed:
        if text:
            label = (
                piece.label
                if isinstance(piece, Printed)
                else choices_label(configuration.rulebase, piece.choices)
            )
            fields.append(Field(text, piece.choices, label, meaning_of(configuration, piece.choices)))
            _join_halves(fields, configuration.rulebase)
    return [field for field in fields if field.text.strip()]


def meaning_of(configuration: Configuration, choices: tuple[str, ...]) -> str:
    """The values that the choices have, each by its label where it has one."""
    meanings = []
    for name in choices:
        choice, fact = configuration.rulebase.choices[name], configuration.read(name)
        meaning = msg("missing") if isinstance(fact, Unknown) else choice.labels.get(str(fact)) or str(fact)
        meanings.append(meaning if len(choices) == 1 else joined([choice.label, meaning], ": "))
    return joined(meanings, "; ")


def _walk(pieces: Iterable[Piece], read: Callable[[str], Fact]) -> Iterator[tuple[Piece, str]]:
    for piece in pieces:
        if isinstance(piece, Branch):
            yield from _walk(piece.then if piece.test.render(read) else piece.otherwise, read)
        else:
            yield piece, piece.text if isinstance(piece, Fixed) else piece.fragment.render(read)


def _join_halves(fields: list[Field], rulebase: Rulebase) -> None:
    """Joins the last fields if they are two parts of one, with only a mark between them: 14/160."""
    if len(fields) < 3:
        return
    first, mark, second = fields[-3:]
    is_mark = not mark.choices and not any(char.isalnum() or char.isspace() for char in mark.text)
    if is_mark and first.choices and first.choices == second.choices:
        label = choices_label(rulebase, first.choices)
        fields[-3:] = [Field(first.text + mark.text + second.text, first.choices, label, first.meaning)]
