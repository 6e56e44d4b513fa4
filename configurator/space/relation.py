"""What a space is built from, and how building it can fail."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

ANY = -1

Ints = NDArray[np.integer[Any]]
Mask = NDArray[np.bool_]
Scope = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Relation:
    """The allowed rows over some distinct variables. An `ANY` cell matches every value.

    With `forbids` the rows are the forbidden ones. They must not change once the relation is made.
    """

    scope: Scope
    rows: Ints
    forbids: bool = False

    @classmethod
    def of(cls, scope: Sequence[int], rows: Sequence[Sequence[int]], forbids: bool = False) -> Relation:
        """A relation from plain lists, which may be empty."""
        return cls(tuple(scope), np.array(rows, dtype=np.int32).reshape(len(rows), len(scope)), forbids)

    def renumbered(self, variables: Sequence[int]) -> Relation:
        """The same rows, with each variable `v` replaced by `variables[v]`."""
        return Relation(tuple(variables[old] for old in self.scope), self.rows, self.forbids)


class TooTangled(Exception):
    """The joined tables need more than `limit` rows.

    `relations` and `scopes` are the indices of those that tie the variables of the largest table together.
    """

    def __init__(self, limit: int, relations: Iterable[int] = (), scopes: Iterable[int] = ()) -> None:
        self.limit = limit
        self.relations = tuple(relations)
        self.scopes = tuple(scopes)
        super().__init__(limit, self.relations, self.scopes)

    def __str__(self) -> str:
        return f"the joined tables need more than {self.limit} rows"
