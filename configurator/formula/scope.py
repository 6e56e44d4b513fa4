"""Where a running formula gets its facts from."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, Protocol

from configurator.formula.facts import Fact


class Scope(Protocol):
    """What a formula reads from."""

    def read(self, name: str) -> Fact:
        """What a choice, an input or a computed value comes to."""

    def typed(self, name: str) -> Fact:
        """The user's own answer to an input, without its default or its formula."""

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        """The cell of a table at these keys."""


class Reworking(Protocol):
    """A scope over a whole rulebase, which can therefore work an entry out again."""

    def mildest(self, names: tuple[str, ...]) -> Fact:
        """The first name at the mildest duty, as if the other names were not answered."""


Compute = Callable[[Scope], Fact]
"""A compiled formula, or a part of one."""


class Binding:
    """A scope with one more name in it."""

    def __init__(self, outer: Scope, name: str, fact: Any) -> None:
        self.outer, self.name, self.fact = outer, name, fact

    def read(self, name: str) -> Any:
        """The bound fact for its own name, and the outer scope's for any other."""
        return self.fact if name == self.name else self.outer.read(name)

    def typed(self, name: str) -> Fact:
        """The outer scope's answer."""
        return self.outer.typed(name)

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        """The outer scope's cell."""
        return self.outer.lookup(table, keys, column)
