"""Finds order codes in a column that is not headed `code`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from configurator.errors import ConfiguratorError
from configurator.orders.codes.check import MAX_CODE, read_code
from configurator.orders.codes.grammar import grammar_of
from configurator.reasoning.family import Family

_TRIED_OF_A_SHAPE = 3
_MOST_TRIES = 1000
_SURELY_MEANT = re.compile(r"[^\W\d]{2}[^\W_]*(?:[\W_]+[^\W_]+){2}")
_CODE_LIKE = re.compile(rf"(?=.*[0-9])(?=.*[^\W\d]).{{5,{MAX_CODE}}}")


class CodeFinder:
    def __init__(self, families: Sequence[Family]) -> None:
        self._families = families

    def codes_in(self, cells: Iterable[str]) -> dict[str, int]:
        """Each cell that holds a code, and where that starts.

        Cells that differ only in their digits stand or fall together, so a few of each shape are tried.
        """
        shapes: dict[str, list[str]] = {}
        for cell in filter(_CODE_LIKE.fullmatch, cells):
            shapes.setdefault(re.sub("[0-9]+", "0", cell), []).append(cell)
        found: dict[str, int] = {}
        hopeful = [alike for alike in shapes.values() if self._opening.search(alike[0])]
        for alike in hopeful[:_MOST_TRIES]:
            starts = (self._start(cell) for cell in alike[:_TRIED_OF_A_SHAPE])
            if (start := next((at for at in starts if at is not None), None)) is not None:
                found |= dict.fromkeys(alike, start)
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

    def _start(self, cell: str) -> int | None:
        # Inside other text, a small x is a sign between two sizes.
        starts = [one.start() for one in self._opening.finditer(cell) if not one.start() or one[0].isupper()]
        return next((at for at in starts[:_TRIED_OF_A_SHAPE] if self._is_code(cell[at:])), None)

    def _is_code(self, text: str) -> bool:
        """One with a slip in it, or with words after it, counts if it has enough fields to be sure."""
        try:
            return len(read_code(text, {}, self._families)[0].said) > 1
        except ConfiguratorError as error:
            is_near = getattr(error, "nearest", ()) and _SURELY_MEANT.match(text)
            return bool(is_near or getattr(error, "readings", ()))
