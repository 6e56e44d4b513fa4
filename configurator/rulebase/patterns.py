"""The regular expression of an open value, refused where matching it could take long."""

from __future__ import annotations

import re
import warnings
from re import _parser  # type: ignore[attr-defined]
from typing import Any

from configurator.errors import Place, RulebaseError
from configurator.formula.limits import Budget
from configurator.rulebase import limits

MAX_OPEN_TEXT = 24

_ONE_CHARACTER = ("LITERAL", "NOT_LITERAL", "IN", "ANY")
_REPEATS = ("MAX_REPEAT", "MIN_REPEAT", "POSSESSIVE_REPEAT")

Paths = list[int]
"""For each length of text, in how many ways the pattern so far could match it."""


def compile_pattern(text: str, place: Place) -> re.Pattern[str]:
    """Compiles an open value's pattern, or raises a RulebaseError if it is invalid or could be slow."""
    limits.PATTERN.hold(len(text), "the pattern", place)
    try:
        with warnings.catch_warnings(action="ignore"):
            pattern, parts = re.compile(text), _parser.parse(text)
    except (re.error, RecursionError, OverflowError, ValueError) as error:
        raise RulebaseError(f"the pattern is not a regular expression: {error}", place) from None
    _Backtracking(place).through(parts, [1] + [0] * MAX_OPEN_TEXT)
    return pattern


class _Backtracking:
    """Counts the steps of the worst match, as though every character fitted everywhere."""

    def __init__(self, place: Place) -> None:
        self._place = place
        self._budget = Budget(limits.PATTERN_STEPS)

    def through(self, parts: Any, paths: Paths) -> Paths:
        self._count(paths)
        for operation, argument in parts:
            paths = self._part(operation.name, argument, paths)
            self._count(paths)
        return paths

    def _count(self, paths: Paths) -> None:
        self._budget.spend(1 + sum(paths), "at its worst, matching the pattern", self._place)

    def _part(self, operation: str, argument: Any, paths: Paths) -> Paths:
        if operation in _ONE_CHARACTER:
            return [0, *paths[:-1]]
        if operation == "AT":
            return paths
        if operation == "SUBPATTERN":
            return self.through(argument[-1], paths)
        if operation == "BRANCH":
            return _added([self.through(branch, paths) for branch in argument[1]])
        if operation not in _REPEATS:
            problem = "a pattern may use characters, [sets], (groups), | and repeats, and nothing else"
            raise RulebaseError(problem, self._place)
        fewest, most, body = argument
        ends = [paths if fewest == 0 else [0] * len(paths)]
        for count in range(1, min(most, fewest + len(paths)) + 1):
            paths = self.through(body, paths)
            if not any(paths):
                break
            if count >= fewest:
                ends.append(paths)
        return _added(ends)


def _added(alternatives: list[Paths]) -> Paths:
    return [sum(counts) for counts in zip(*alternatives, strict=True)]
