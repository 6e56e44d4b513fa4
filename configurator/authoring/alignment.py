"""The ways in which two rows of segments can print the same text, whatever the constraints say.

Two codes are read side by side, a segment at a time. A state is what one has printed beyond the other.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple


class State(NamedTuple):
    """At most one side has a lead. `after_space` is of the text that both have printed."""

    left: str
    right: str
    after_space: bool


class Move(NamedTuple):
    start: State
    left: str
    right: str
    end: State


@dataclass(frozen=True)
class Alignment:
    """For each segment, the moves on a path to equal codes. Unless `complete`, some paths are missing."""

    layers: list[list[Move]]
    complete: bool


_LEVEL = State("", "", True)


def align(texts: Sequence[Sequence[str]], most_moves: int) -> Alignment:
    """`texts` are each segment's. Past `most_moves` in one, the longest leads are left out."""
    texts = [*texts, [" "]]  # A space at the end of a code does not count, so give both one.
    future = _Future(texts)
    layers: list[list[Move]] = []
    states, complete = {_LEVEL}, True
    for index, options in enumerate(texts):
        moves: list[Move] = []
        for state in sorted(states, key=lambda state: (len(state.left + state.right), state)):
            if len(moves) - len(options) >= most_moves and moves:
                complete = False
                break
            moves += (move for move in _moves(state, options) if future.catches_up(index + 1, move.end))
        layers.append(moves)
        states = {move.end for move in moves}
    wanted = {_LEVEL}
    for moves in reversed(layers):
        moves[:] = [move for move in moves if move.end in wanted]
        wanted = {move.start for move in moves}
    return Alignment(layers[:-1], complete)


def _joined(lead: str, after_space: bool, text: str) -> str:
    return lead + (text.removeprefix(" ") if (lead.endswith(" ") if lead else after_space) else text)


def _moves(state: State, texts: Sequence[str]) -> Iterator[Move]:
    lefts, rights = defaultdict[str, list[str]](list), defaultdict[str, list[str]](list)
    for text in texts:
        lefts[_joined(state.left, state.after_space, text)].append(text)
        rights[_joined(state.right, state.after_space, text)].append(text)
    pairs = [(one, one[:cut]) for one in lefts for cut in range(len(one) + 1) if one[:cut] in rights]
    pairs += [(one[:cut], one) for one in rights for cut in range(len(one)) if one[:cut] in lefts]
    for left, right in pairs:
        both = min(left, right, key=len)
        end = State(left[len(both) :], right[len(both) :], both.endswith(" ") if both else state.after_space)
        yield from (Move(state, one, other, end) for one in lefts[left] for other in rights[right])


class _Future:
    """Whether the segments still to come can print a lead. It keeps optional fields from multiplying."""

    def __init__(self, texts: Sequence[Sequence[str]]) -> None:
        self._texts = texts
        self._known: dict[tuple[int, str, bool], bool] = {}

    def catches_up(self, index: int, state: State) -> bool:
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
