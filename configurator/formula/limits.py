"""Stated limits, and how large one formula or template may be."""

from __future__ import annotations

from dataclasses import dataclass

from configurator.errors import Place, RulebaseError
from configurator.text import format_number


@dataclass(frozen=True)
class Limit:
    """The `most` there may be of what is `counted`, and what an author can do about too much."""

    most: int
    counted: str
    remedy: str = ""

    def __str__(self) -> str:
        return f"{format_number(self.most)} {self.counted}"

    def hold(self, count: float, subject: str, place: Place | None) -> None:
        """Raises RulebaseError if the count is over the limit."""
        if count > self.most:
            raise self.error(subject, place)

    def error(self, subject: str, place: Place | None) -> RulebaseError:
        """The error that says that the subject is over the limit."""
        problem = f"{subject} is over the limit of {self}"
        return RulebaseError(f"{problem}; {self.remedy}" if self.remedy else problem, place, "limit")


class Budget:
    """A limit on a sum, so that many small things cannot add up to a huge one."""

    def __init__(self, limit: Limit) -> None:
        self.limit = limit
        self.spent = 0

    def spend(self, count: int, subject: str, place: Place | None) -> None:
        """Adds to the sum, and raises RulebaseError once that is over the limit."""
        self.spent += count
        self.limit.hold(self.spent, subject, place)


FORMULA = Limit(20_000, "characters", "move parts of it into values")
FORMULA_DEPTH = Limit(
    100, "levels", "each + - * / in a row is a level, so group a long sum in brackets: (a + b) + (c + d)"
)
TEMPLATE = Limit(20_000, "characters")
TEMPLATE_DEPTH = Limit(50, "levels")
PRINTED = Limit(50_000, "characters")
