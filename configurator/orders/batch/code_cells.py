"""Finds order codes in a column that is not headed `code`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from configurator.codes.check import MAX_CODE, CodeError, read_code
from configurator.codes.grammar import grammar_of
from configurator.errors import ConfiguratorError
from configurator.reasoning.family import Family

_TRIED_OF_A_SHAPE = 2
_MOST_SHAPES = 100
_SHORTEST_SURE = 5
_SURELY_MEANT = re.compile(r"[^\W\d]{2}[^\W_]*(?:[\W_]+[^\W_]+){2}")
_DIGITS = re.compile("[0-9]+")
_FIELDS = re.compile(r"\S+(?: +(?![^\W\d_][a-zß-ÿ]{2,}[.,;:]?(?: |$))\S+)*")
"""Up to the first ordinary word."""


class Holds(Enum):
    """How much of a code a cell holds."""

    CODE = auto()
    CODE_AMONG_WORDS = auto()
    START = auto()
    """Such as RR 2500, which may as well be the number of a shelf."""


class _Candidate(NamedTuple):
    cell: str
    text: str
    is_alone: bool


def is_code_like(cell: str) -> bool:
    """Whether the cell has letters and digits, and no ordinary word."""
    return _may_hold_a_code(cell) and _FIELDS.fullmatch(cell) is not None


def _may_hold_a_code(cell: str) -> bool:
    return 2 < len(cell) <= MAX_CODE and _DIGITS.search(cell) is not None and any(map(str.isalpha, cell))


class CodeFinder:
    """Tells the codes of these families from other text, such as article numbers and remarks."""

    def __init__(self, families: Sequence[Family]) -> None:
        self._families = families
        self._makers = {
            word for family in families for word in re.findall(r"\w+", (family.maker or "").casefold())
        }

    def codes_in(self, cells: Iterable[str]) -> dict[str, Holds]:
        """Each cell that holds a code.

        Reading what is no code is slow. Texts that differ only in their digits are judged alike, so a
        few of each shape are tried, the commonest shapes first.
        """
        shapes: dict[str, list[_Candidate]] = {}
        for cell in filter(_may_hold_a_code, cells):
            for candidate in self._candidates(cell):
                shapes.setdefault(_DIGITS.sub("0", candidate.text), []).append(candidate)
        found: dict[str, Holds] = {}
        for alike in sorted(shapes.values(), key=len, reverse=True)[:_MOST_SHAPES]:
            texts = islice(dict.fromkeys(candidate.text for candidate in alike), _TRIED_OF_A_SHAPE)
            fields = next(filter(None, map(self._field_count, texts)), 0)
            for cell, text, is_alone in alike if fields else ():
                if fields > 1 and len(text) >= _SHORTEST_SURE:
                    found[cell] = Holds.CODE if is_alone else Holds.CODE_AMONG_WORDS
                else:
                    found.setdefault(cell, Holds.START)
        return found

    def _candidates(self, cell: str) -> Iterator[_Candidate]:
        end = 0
        for opening in self._opening.finditer(cell):
            start = opening.start()
            # Inside other text, a small x is a sign between two sizes.
            if start < end or (start and not opening[0].isupper()) or not (run := _FIELDS.match(cell, start)):
                continue
            end = run.end() if opening[0] else 0
            text, after = run[0].rstrip(".,;:)"), re.findall(r"[^\W\d]{3,}", cell[run.end() :])
            is_first = self._makers.issuperset(re.findall(r"\w+", cell[:start].casefold()))
            if len(text) >= _SHORTEST_SURE or (is_first and not after):
                yield _Candidate(cell, text, is_first and len(after) < 2)

    @cached_property
    def _opening(self) -> re.Pattern[str]:
        """Where a code may start: at the first word of some family's codes, with a number soon after."""
        words = set()
        for family in self._families:
            first = [
                re.match(r"[^\W\d]*", word.text) for word in grammar_of(family.compiled.rulebase).first_words
            ]
            words |= {found[0] for found in first if found} or {""}
        named = "|".join(map(re.escape, sorted(words - {""}))) or "(?!)"
        anywhere = rf"\b(?:{named})(?=[^\W\d]{{0,2}}[\W_]*(?:[^\W\d]+[\W_]*)?[0-9])"
        return re.compile(f"^|{anywhere}" if "" in words else anywhere, re.IGNORECASE)

    def _field_count(self, text: str) -> int:
        """How many fields it states. A code with a mistake counts if it is long enough to be meant as one."""
        try:
            return len(read_code(text, {}, self._families)[0].stated)
        except CodeError as error:
            is_near = error.nearest and _SURELY_MEANT.match(text)
            return 2 if is_near or error.readings else 0
        except ConfiguratorError:
            return 0
