"""Fields that are written in another spelling that their choice declares: i=30, XA, 19/200."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from configurator.codes.code_text import CodeText
from configurator.codes.grammar import Box, Grammar, Node
from configurator.codes.layout import Fixed, Printed
from configurator.errors import InputError
from configurator.rulebase.answers.reading import read_value
from configurator.rulebase.answers.spellings import Implied, Meant, meant_by
from configurator.rulebase.model import Choice

_MOST_WORDS = 7


@dataclass(frozen=True)
class Respelled:
    """A field in another spelling, which ends at `end`. `prints` has the usual text of each of its nodes."""

    end: int
    box: Box
    prints: tuple[tuple[Node, str], ...]
    is_open: bool = False


def respellings(grammar: Grammar, node: Node, written: CodeText, at: int) -> Iterator[Respelled]:
    """Each declared spelling of the node's choice that the text has at this position."""
    choice = grammar.respelled_at(node)
    if choice is None or not written.is_boundary(at):
        return
    is_direct = isinstance(node.piece, Printed) and node.piece.direct
    for end in written.word_ends(at)[:_MOST_WORDS]:
        raw = written.raw(at, end)
        # A field that is worked out from the choice may also be written as the choice's own value.
        meant = meant_by(choice, raw) or (None if is_direct else Meant((raw,)))
        if meant is None:
            continue
        implied = tuple(_bits(grammar, implication) for implication in meant.implies)
        for value in _values(choice, meant):
            position = choice.positions.get(value, len(choice.values) - 1)
            own = (grammar.places[choice.name], 1 << position)
            if choice.is_other(position):
                if is_direct and choice.accepts(value):
                    yield Respelled(end, (own, *implied), ((node, value),), is_open=True)
            elif prints := _prints(node, own):
                yield Respelled(end, (own, *implied), prints)


def opens_with_a_spelling(grammar: Grammar, written: CodeText) -> bool:
    """Whether the text starts with a declared spelling of the first field, such as a type name."""
    return any(any(respellings(grammar, node, written, 0)) for node in grammar.first_nodes)


def _values(choice: Choice, meant: Meant) -> Iterator[str]:
    for text in meant.texts:
        if not re.search(r"[0-9] [0-9]", text):  # in a code those are two fields, and never thousands
            try:
                yield read_value(choice, text)
            except InputError:
                continue


def _bits(grammar: Grammar, implied: Implied) -> tuple[int, int]:
    place = grammar.places[implied.name]
    bit = 1 << grammar.choices[place].positions[implied.value]
    return place, bit if implied.is_equal else grammar.all_values[place] & ~bit


def _prints(first: Node, own: tuple[int, int]) -> tuple[tuple[Node, str], ...]:
    """What the field prints for this value; nothing if a part of it is silent."""
    prints = []
    for node in _field(first):
        if isinstance(node.piece, Fixed):
            prints.append((node, node.piece.text))
            continue
        fitting = (
            alternative
            for alternative in node.printing
            if any(all(bits & own[1] for _, bits in box) for box in alternative.boxes)
        )
        if (alternative := next(fitting, None)) is None:
            return ()
        prints.append((node, alternative.spelling.text))
    return tuple(prints)


def _field(node: Node) -> Iterator[Node]:
    """The node, and the further ones that print the same choice after a mark, as in 14/160."""
    yield node
    while (mark := node.next) and (part := mark.next) and isinstance(mark.piece, Fixed):
        if CodeText(mark.piece.text).key or not mark.piece.text.strip():
            return
        if not isinstance(part.piece, Printed) or part.piece.choices != node.piece.choices:
            return
        yield mark
        yield (node := part)
