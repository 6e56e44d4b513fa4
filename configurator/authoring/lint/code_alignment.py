"""The ways in which two codes can print the same text, whatever the constraints say.

The codes are read side by side, a segment at a time. What one has printed beyond the other is its lead:
after "1" on the left and "11" on the right, the right has the lead "1".
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple


class Leads(NamedTuple):
    """The leads of the two codes, of which one is empty, and whether their common text ends in a space."""

    left: str
    right: str
    after_space: bool


class Move(NamedTuple):
    """What each code prints for one segment, with the states before and after."""

    start: Leads
    left: str
    right: str
    end: Leads


@dataclass(frozen=True)
class Alignment:
    """For each segment, the moves on a path to equal codes. Unless `complete`, some paths are missing."""

    layers: list[list[Move]]
    complete: bool


_LEVEL = Leads("", "", True)


def align(texts: Sequence[Sequence[str]], most_moves: int) -> Alignment:
    """Aligns two codes, given the texts that each segment can print.

    Past `most_moves` in one segment, the states with the longest leads are left out.
    """
    texts = [*texts, [" "]]  # A space at the end of a code does not count, so give both one.
    remainder = _Remainder(texts)
    layers: list[list[Move]] = []
    states, complete = {_LEVEL}, True
    for index, options in enumerate(texts):
        moves: list[Move] = []
        for state in sorted(states, key=lambda state: (len(state.left + state.right), state)):
            if len(moves) - len(options) >= most_moves and moves:
                complete = False
                break
            moves += (move for move in _moves(state, options) if remainder.catches_up(index + 1, move.end))
        layers.append(moves)
        states = {move.end for move in moves}
    wanted = {_LEVEL}
    for moves in reversed(layers):
        moves[:] = [move for move in moves if move.end in wanted]
        wanted = {move.start for move in moves}
    return Alignment(layers[:-1], complete)


def _joined(lead: str, after_space: bool, text: str) -> str:
    return lead + (text.removeprefix(" ") if (lead.endswith(" ") if lead else after_space) else text)


def _moves(state: Leads, texts: Sequence[str]) -> Iterator[Move]:
    lefts, rights = defaultdict[str, list[str]](list), defaultdict[str, list[str]](list)
    for text in texts:
        lefts[_joined(state.left, state.after_space, text)].append(text)
        rights[_joined(state.right, state.after_space, text)].append(text)
    pairs = [
        (ahead, ahead[:cut]) for ahead in lefts for cut in range(len(ahead) + 1) if ahead[:cut] in rights
    ]
    pairs += [(ahead[:cut], ahead) for ahead in rights for cut in range(len(ahead)) if ahead[:cut] in lefts]
    for left, right in pairs:
        both = min(left, right, key=len)
        end = Leads(left[len(both) :], right[len(both) :], both.endswith(" ") if both else state.after_space)
        yield from (Move(state, *texts, end) for texts in product(lefts[left], rights[right]))


class _Remainder:
    """Whether the segments still to come can print a lead. Else optional fields multiply the states."""

    def __init__(self, texts: Sequence[Sequence[str]]) -> None:
        self._texts = texts
        self._known: dict[tuple[int, str, bool], bool] = {}

    def catches_up(self, index: int, state: Leads) -> bool:
        key = (index, state.left + state.right, state.after_space)
        if key not in self._known:
            self._known[key] = self._can_print(*key)
        return self._known[key]

    def _can_print(self, index: int, lead: str, after_space: bool) -> bool:
        pending = {(lead, after_space)}
        for options in self._texts[index:] if lead else ():
            following = set()
            for rest, spaced in pending:
                for text in options:
                    text = _joined("", spaced, text)
                    if text.startswith(rest):
                        return True
                    if rest.startswith(text):
                        following.add((rest[len(text) :], text.endswith(" ") if text else spaced))
            if not (pending := following):
                break
        return not lead
