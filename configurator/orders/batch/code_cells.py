"""Finds order codes in a column that is not headed `code`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from functools import cached_property

from configurator.errors import ConfiguratorError
from configurator.orders.codes.check import MAX_CODE, read_code
from configurator.orders.codes.grammar import grammar_of
from configurator.reasoning.family import Family

_TRIED_OF_A_SHAPE = 3
_MOST_TRIES = 1000
_SURELY_MEANT = re.compile(r"[^\W\d]{2}[^\W_]*(?:[\W_]+[^\W_]+){2}")
_CODE_LIKE = re.compile(rf"(?=.*[0-9])(?=.*[^\W\d]).{{3,{MAX_CODE}}}")
_SHORTEST_SURE = 5


class Holds(Enum):
    CODE = auto()
    CODE_AMONG_WORDS = auto()
    START = auto()
    """Such as RR 2500, which may as well be the number of a shelf."""


def is_code_like(cell: str) -> bool:
    return _CODE_LIKE.fullmatch(cell) is not None


class CodeFinder:
    def __init__(self, families: Sequence[Family]) -> None:
        self._families = families

    def codes_in(self, cells: Iterable[str]) -> dict[str, Holds]:
        """Each cell that holds a code.

        Cells that differ only in their digits stand or fall together, so a few of each shape are tried.
        """
        shapes: dict[str, list[str]] = {}
        for cell in filter(is_code_like, cells):
            shapes.setdefault(re.sub("[0-9]+", "0", cell), []).append(cell)
        found: dict[str, Holds] = {}
        hopeful = [alike for alike in shapes.values() if self._opening.search(alike[0])]
        for alike in hopeful[:_MOST_TRIES]:
            if holds := next(filter(None, map(self._holds, alike[:_TRIED_OF_A_SHAPE])), None):
                found |= dict.fromkeys(alike, holds)
        return found

    @cached_property
    def _opening(self) -> re.Pattern[str]:
        """Where a code may start: at the first word of some family's codes, with a number soon after."""
        words = set()
        for family in self._families:
            first = [re.match(r"[^\W\d]*", word.text) for word in grammar_of(family._rulebase).first_words]
            words |= {found[0] for found in first if found} or {""}
        named = "|".join(map(re.escape, sorted(words - {""}))) or "(?!)"
        anywhere = rf"\b(?:{named})(?=[^\W\d]{{0,2}}[\W_]*(?:[^\W\d]+[\W_]*)?[0-9])"
        return re.compile(f"^|{anywhere}" if "" in words else anywhere, re.IGNORECASE)

    def _holds(self, cell: str) -> Holds | None:
        fields = self._fields(cell)
        if fields:
            return Holds.CODE if fields > 1 and len(cell) >= _SHORTEST_SURE else Holds.START
        # Inside other text, a small x is a sign between two sizes.
        starts = [one.start() for one in self._opening.finditer(cell) if one.start() and one[0].isupper()]
        if any(
            self._fields(cell[at:]) > 1
            for at in starts[:_TRIED_OF_A_SHAPE]
            if cell[at + _SHORTEST_SURE - 1 :]
        ):
            return Holds.CODE_AMONG_WORDS
        return None

    def _fields(self, text: str) -> int:
        """How many it states. A code with a slip, or with words after it, counts if it is long enough."""
        try:
            return len(read_code(text, {}, self._families)[0].said)
        except ConfiguratorError as error:
            is_near = (
                getattr(error, "nearest", ()) and _SURELY_MEANT.match(text) and self._opening.match(text)
            )
            return 2 if is_near or getattr(error, "readings", ()) else 0
