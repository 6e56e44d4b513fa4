"""The errors that the product raises on purpose."""

from __future__ import annotations

from dataclasses import dataclass

from configurator.text import joined, msg


class ConfiguratorError(Exception):
    """Base of every error that names its cause to a user."""

    def __str__(self) -> str:
        # Exception's own would make a plain copy of a phrase, which could not be worded again.
        return self.args[0] if len(self.args) == 1 and isinstance(self.args[0], str) else super().__str__()


class InputError(ConfiguratorError):
    """An answer, a code or a user's file cannot be used. `key` is the question at fault, if one is."""

    def __init__(self, message: str, key: str | None = None) -> None:
        super().__init__(message)
        self.key = key


@dataclass(frozen=True)
class Place:
    """A file, and the line in it where that is known."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class RulebaseError(ConfiguratorError):
    """A rulebase, or one of its tables or templates, cannot be used."""

    def __init__(self, problem: str, place: Place | None = None, kind: str = "invalid") -> None:
        super().__init__(problem if place is None else joined([place, problem], ": "))
        self.problem = problem
        self.place = place
        self.kind = kind


def describe_fault(error: Exception) -> str:
    """A clause for an exception that the product did not raise on purpose."""
    return msg("a fault in configurator itself ({kind}: {cause}).", kind=type(error).__name__, cause=error)
