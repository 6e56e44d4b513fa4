"""What every back end offers: a compiled space, and the sets of solutions that answers cut out of it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Self

from configurator.space.relation import Ints, Mask, Scope

Domains = Mapping[int, int | Collection[int]]
"""For some variables, the value or the values that each may take."""

UNRESTRICTED: Domains = MappingProxyType({})


class Space(ABC):
    """All solutions of some relations, made by `compile_space`. Threads may share it."""

    sizes: tuple[int, ...]
    """The size of each variable's domain: variable `v` has the values below `sizes[v]`."""
    everything: Region
    cache_slots: int
    """How many regions, or arrays of their size, a caller's cache can afford to hold."""

    @abstractmethod
    def rows(self, scope: Scope) -> Ints:
        """The combinations of `scope` that occur in a solution, sorted.

        May raise ValueError unless the scope lies within one that was declared to `compile_space`.
        """


class Region(ABC):
    """An immutable set of solutions of one space."""

    __slots__ = ("empty",)

    empty: bool

    @abstractmethod
    def narrow(self, values: Domains = UNRESTRICTED, filters: Iterable[tuple[Scope, Mask]] = ()) -> Region:
        """The solutions that take these values and pass these masks over `space.rows(scope)`."""

    @abstractmethod
    def values(self, variable: int) -> list[int]:
        """A variable's domain here: its values that occur in a solution, ascending."""

    @abstractmethod
    def changes_since(self, other: Self) -> list[tuple[int, Sequence[int]]]:
        """Each variable whose domain differs in another region of this space, with its domain here."""

    @abstractmethod
    def kept(self, scope: Scope) -> Mask:
        """A mask over `space.rows(scope)`: the combinations that occur in a solution."""

    @abstractmethod
    def count(self) -> int:
        """The exact number of solutions."""

    @abstractmethod
    def solutions(self) -> Iterator[tuple[int, ...]]:
        """Every solution once, lazily, always in the same order."""
