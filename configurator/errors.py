"""The errors that the product raises on purpose."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


class ConfiguratorError(Exception):
    """Base of every error that names its cause to a user."""


class InputError(ConfiguratorError):
    """An answer, a code or a user's file cannot be used. `key` is the question at fault, if one is."""

    def __init__(self, message: str, key: str | None = None) -> None:
        super().__init__(message)
        self.key = key


@dataclass(frozen=True)
class Place:
    """Where something is written."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class RulebaseError(ConfiguratorError):
    """A rulebase, or one of its tables or templates, cannot be used."""

    def __init__(self, problem: str, place: Place | None = None, kind: str = "invalid") -> None:
        super().__init__(problem if place is None else f"{place}: {problem}")
        self.problem = problem
        self.place = place
        self.kind = kind


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence to append to a message, or nothing where no known word is close."""
    by_folded = {name.casefold(): name for name in known}
    close = get_close_matches(word[:100].casefold(), by_folded, n=3, cutoff=0.6)
    if not close:
        return ""
    return " Did you mean " + " or ".join(f"'{by_folded[name]}'" for name in close) + "?"
