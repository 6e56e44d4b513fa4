"""A code as it was written: its letters and digits, and the separators between them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher

from configurator.formula.facts import plain_number
from configurator.rulebase.answers.spellings import in_latin
from configurator.rulebase.patterns import MAX_OPEN_TEXT

DIGITS = frozenset("0123456789")
NOT_GIVEN = "?"

# Any other mark is a separator.
_SIGNIFICANT = re.compile(r"([^\W_]|[+*#%&@=<>$°?!^~])")
_POINTS = (".", ",")


class CodeText:
    """A code, or a part of one. Every position is an index into `key`.

    `key` is the text in Latin capitals without separators, and `gaps[i]` is what stood before `key[i]`.
    """

    __slots__ = ("_chars", "gaps", "key", "spaced", "text")

    def __init__(self, text: str) -> None:
        parts = _SIGNIFICANT.split(text)
        self.text = text
        self.gaps, self._chars = parts[::2], parts[1::2]
        self.key = "".join(self._chars).upper()
        if len(self.key) != len(self._chars):
            self.key = "".join(char.upper()[0] for char in self._chars)
        self.key = in_latin(self.key)
        self.spaced = " " in text

    def raw(self, start: int, end: int) -> str:
        """The text between two positions as it was written, with its separators."""
        return self._chars[start] + "".join(self.gaps[at] + self._chars[at] for at in range(start + 1, end))

    def between_digits(self, at: int) -> bool:
        """Whether a digit stands on each side of this position."""
        return 0 < at < len(self.key) and self.key[at - 1] in DIGITS and self.key[at] in DIGITS

    def is_point(self, at: int) -> bool:
        """Whether a point or a comma stands here between digits, and so may be a decimal mark."""
        return self.gaps[at] in _POINTS and self.between_digits(at)

    def is_within_run(self, at: int) -> bool:
        """Whether digits stand on both sides, or letters do."""
        return self.between_digits(at) or (0 < at < len(self.key) and self.key[at - 1 : at + 1].isalpha())

    def is_boundary(self, at: int) -> bool:
        """Whether a word or a number plainly ends here."""
        return not self.is_point(at) and (bool(self.gaps[at]) or not self.is_within_run(at))

    def word_ends(self, start: int) -> list[int]:
        """Each position after `start` at which a word or a number ends."""
        return [end for end in range(start + 1, len(self.key) + 1) if self.is_boundary(end)]

    def cuts_a_run(self, at: int) -> bool:
        """Whether a field that starts here would split a word or a number as the writer grouped it."""
        if self.is_boundary(at):
            return False
        if self.spaced:
            return True
        if self.is_point(at):
            # In U.63.30 the writer separates with points.
            return not re.search(rf"[^0-9][{self.gaps[at]}]\w", self.text)
        return self.between_digits(at)

    def spells(self, spelling: CodeText, start: int) -> bool:
        """Whether the text has this spelling at `start`.

        Separators may differ, but none may break a word or a number, and a decimal mark must be there.
        """
        if not self.key.startswith(spelling.key, start):
            return False
        for at in range(1, len(spelling.key)):
            if spelling.gaps[at]:
                if spelling.is_point(at) and not self.is_point(start + at):
                    return False
            elif self.gaps[start + at] and spelling.is_within_run(at):
                return False
        return True

    def numerals(self, start: int) -> Iterator[tuple[int, str]]:
        """The end and the text of each number that may start here. Zeros may pad only a run's start."""
        key, numeral, has_point = self.key, "", False
        padded = key[start] == "0" and not self.gaps[start] and self.between_digits(start)
        for at in range(start, min(len(key), start + MAX_OPEN_TEXT)):
            if key[at] not in DIGITS:
                return
            if at > start and self.gaps[at]:
                if has_point or not self.is_point(at):
                    return
                numeral, has_point = numeral + self.gaps[at], True
            numeral += key[at]
            if not padded or numeral == "0" or numeral[1] in _POINTS:
                yield at + 1, numeral

    def words(self, start: int) -> Iterator[tuple[int, Iterable[str]]]:
        """The end of each open value that may start here, and its spellings to try on a pattern."""
        raw = ""
        closed: str | None = ""
        for at in range(start, min(len(self.key), start + MAX_OPEN_TEXT)):
            gap, char = self.gaps[at] if at > start else "", self._chars[at].upper()[0]
            if gap and self.is_point(at):
                gap, char = ".", "." + char
            elif gap and not (char in DIGITS and self.key[at - 1].isalpha()):
                closed = None  # AU 16 is AU16, but V5 X is two words
            raw += gap + self._chars[at]
            closed = None if closed is None else closed + char
            spellings = (raw.upper(), closed or raw, raw, raw.lower())
            yield (
                at + 1,
                dict.fromkeys(spellings if raw.isascii() else (*spellings, *map(in_latin, spellings))),
            )


def likeness(written: str, spelling: str) -> float:
    """How alike two fields are, from 0 to 1: by their letters or, for numbers, by size."""
    alike = SequenceMatcher(None, CodeText(written).key, CodeText(spelling).key).ratio()
    typed, listed = plain_number(written.replace(",", ".")), plain_number(spelling)
    if typed and listed and typed > 0 and listed > 0 and alike < 1:
        return max(0.9 * alike, min(typed, listed) / max(typed, listed))
    return alike
