"""What each piece of a family's code can print, and what that says of the choices."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.codes.code_text import DIGITS, NOT_GIVEN, CodeText
from configurator.codes.layout import (
    REMEMBERED_FAMILIES,
    Branch,
    Fixed,
    Fragment,
    Piece,
    Printed,
    layout_of,
)
from configurator.formula.facts import Unknown, plain_number
from configurator.formula.limits import Budget, Limit
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.rulebase.answers.spellings import implied_choices
from configurator.rulebase.model import Choice, Rulebase

COMBINATIONS = Limit(50_000, "combinations", "let each field of the code depend on fewer choices")

Masks = tuple[int, ...]
"""For each choice of the code, a bit for each value that is still possible."""
Box = tuple[tuple[int, int], ...]
"""Pairs of a choice's place in Masks and its bits. Every combination of them prints the same."""
Rows = list[tuple[int, ...]]


@dataclass(frozen=True, eq=False)
class Alternative:
    """One text that a piece can print, the values for which it does, and the node that follows."""

    spelling: CodeText
    boxes: tuple[Box, ...]
    next: Node | None


@dataclass(eq=False)
class Node:
    """A piece with its alternatives: the `silent` ones print nothing.

    `open` is its choice, if it prints an open value as typed. `unlistable` holds the values for which it
    prints something worked out from an open value.
    """

    piece: Piece
    next: Node | None
    silent: list[Alternative] = field(default_factory=list)
    printing: list[Alternative] = field(default_factory=list)
    by_initial: dict[str, list[Alternative]] = field(default_factory=dict)
    by_number: dict[float, list[Alternative]] = field(default_factory=dict)
    open: Choice | None = None
    unlistable: tuple[Box, ...] = ()

    @property
    def texts(self) -> list[str]:
        """Every listed text that the piece can print."""
        return [alternative.spelling.text for alternative in self.printing]

    @property
    def takes_numbers(self) -> bool:
        """Whether the piece can start with a digit."""
        is_open_number = self.open is not None and self.open.open is not None and self.open.open.numeric
        return is_open_number or not DIGITS.isdisjoint(self.by_initial)

    def add(self, alternative: Alternative) -> None:
        """Files an alternative under its first character and, if it is a number, under its value."""
        if not alternative.spelling.key:
            self.silent.append(alternative)
            return
        self.printing.append(alternative)
        self.by_initial.setdefault(alternative.spelling.key[0], []).append(alternative)
        number = plain_number(alternative.spelling.text)
        if number is not None and isinstance(self.piece, Printed):
            self.by_number.setdefault(number, []).append(alternative)


class Grammar:
    """A family's code as a chain of nodes, from `start`.

    `needs_reprinting` is true where a piece depends on an open value's text, so that a reading can only be
    confirmed by printing it again.
    """

    def __init__(self, rulebase: Rulebase) -> None:
        self.rulebase = rulebase
        layout = layout_of(rulebase)
        printed = [rulebase.choices[name] for name in dict.fromkeys(_choices_in(layout))]
        implied = (other for choice in printed for other in implied_choices(choice, rulebase.choices))
        self.choices = list(dict.fromkeys((*printed, *implied)))
        self.places = {choice.name: place for place, choice in enumerate(self.choices)}
        self.all_values: Masks = tuple((1 << len(choice.values)) - 1 for choice in self.choices)
        self.needs_reprinting = False
        self._budget = Budget(COMBINATIONS)
        self.start = self._chain(layout, None)
        first = self.first_nodes = _first_nodes(self.start)
        self.first_words = [alternative.spelling for node in first for alternative in node.printing]
        self._initials = {NOT_GIVEN, *(word.key[0] for word in self.first_words)}
        if any(node.by_number for node in first):
            self._initials |= DIGITS
        self._starts_freely = any(node.open or node.unlistable for node in first)

    def may_start(self, written: CodeText) -> bool:
        """A quick test, by the first character, of whether the text could be a code of this family."""
        return self._starts_freely or written.key[:1] in self._initials

    def respelled_at(self, node: Node) -> Choice | None:
        """The one choice that the node prints, if it declares other spellings."""
        if not isinstance(node.piece, Printed) or len(node.piece.choices) != 1:
            return None
        choice = self.rulebase.choices[node.piece.choices[0]]
        return choice if choice.spellings else None

    def _chain(self, pieces: tuple[Piece, ...], following: Node | None) -> Node | None:
        for piece in reversed(pieces):
            node = Node(piece, following)
            if isinstance(piece, Fixed):
                node.add(Alternative(CodeText(piece.text), ((),), following))
            elif isinstance(piece, Branch):
                self._fork(node, piece)
            elif piece.direct:
                self._list_values(node, self.rulebase.choices[piece.choices[0]], piece.fragment)
            else:
                self._list_texts(node, piece)
            following = node
        return following

    def _fork(self, node: Node, branch: Branch) -> None:
        rows = self._rows_by_text(branch.test, branch.choices, prints=False)
        for text, pieces in (("1", branch.then), ("", branch.otherwise)):
            boxes = self._boxes(branch.choices, rows[text] + rows[None])
            node.add(Alternative(CodeText(""), boxes, self._chain(pieces, node.next)))

    def _list_values(self, node: Node, choice: Choice, fragment: Fragment) -> None:
        node.open = choice if choice.open else None
        is_plain = fragment.is_a_name
        for position, value in enumerate(choice.values):
            if not choice.is_other(position):
                text = (
                    value if is_plain else fragment.render({choice.name: choice.fact(position)}.__getitem__)
                )
                node.add(
                    Alternative(CodeText(text), (((self.places[choice.name], 1 << position),),), node.next)
                )

    def _list_texts(self, node: Node, piece: Printed) -> None:
        for text, rows in self._rows_by_text(piece.fragment, piece.choices, prints=True).items():
            if text is None:
                node.unlistable = self._boxes(piece.choices, rows)
            else:
                node.add(Alternative(CodeText(text), self._boxes(piece.choices, rows), node.next))

    def _rows_by_text(
        self, fragment: Fragment, names: tuple[str, ...], prints: bool
    ) -> dict[str | None, Rows]:
        """Groups rows by the text that they print. Under None are those that depend on an open value."""
        choices = [self.rulebase.choices[name] for name in names]
        count = math.prod(len(choice.values) for choice in choices)
        self._budget.spend(
            count, f"reading the code back, at its field on {', '.join(names)},", fragment.place
        )
        rows: dict[str | None, Rows] = defaultdict(list)
        for row in itertools.product(*(range(len(choice.values)) for choice in choices)):
            facts = {choice.name: choice.fact(at) for choice, at in zip(choices, row, strict=True)}
            read = Evaluation(self.rulebase, facts, {}).read
            unknown = [name for name in fragment.names if isinstance(read(name), Unknown)]
            is_untyped = any(isinstance(fact, Unknown) for fact in facts.values())
            if unknown and is_untyped and (prints or not fragment.only_matches(facts)):
                self.needs_reprinting = True
                rows[None].append(row)
            elif not (unknown and prints):  # an unknown prints ?, which says nothing
                rows[fragment.render(read)].append(row)
        return rows

    def _boxes(self, names: tuple[str, ...], rows: Rows) -> tuple[Box, ...]:
        """Few boxes that hold just these rows: rows that differ in one choice alone are joined, in turn."""
        boxes = [tuple(1 << at for at in row) for row in rows]
        for column in range(len(names)):
            joined: dict[tuple[int, ...], int] = defaultdict(int)
            for box in boxes:
                joined[box[:column] + box[column + 1 :]] |= box[column]
            boxes = [(*rest[:column], bits, *rest[column:]) for rest, bits in joined.items()]
        places = [self.places[name] for name in names]
        return tuple(tuple(zip(places, box, strict=True)) for box in boxes)


@lru_cache(maxsize=REMEMBERED_FAMILIES)
def grammar_of(rulebase: Rulebase) -> Grammar:
    """The grammar of a family's code, which is built once."""
    return Grammar(rulebase)


def narrowed(masks: Masks, box: Box) -> Masks | None:
    """The values that are in both the masks and the box. None where that leaves a choice with none."""
    if not box:
        return masks
    left = list(masks)
    for place, bits in box:
        left[place] &= bits
        if not left[place]:
            return None
    return tuple(left)


def positions_in(bits: int) -> list[int]:
    """The positions of the values whose bits are set."""
    return [position for position in range(bits.bit_length()) if bits >> position & 1]


def _first_nodes(start: Node | None) -> list[Node]:
    """The nodes that can be reached before anything is printed."""
    seen: dict[Node, None] = {}
    pending = [start]
    while pending:
        if (node := pending.pop()) is not None and node not in seen:
            seen[node] = None
            pending += [alternative.next for alternative in reversed(node.silent)]
    return list(seen)


def _choices_in(pieces: tuple[Piece, ...]) -> Iterator[str]:
    for piece in pieces:
        yield from piece.choices
        if isinstance(piece, Branch):
            yield from _choices_in(piece.then + piece.otherwise)
