"""What a space is built from, and how building it can fail."""

from __future__ import annotations

from collections.abc import Iterable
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


class TooTangled(Exception):
    """The tables need more than `limit` rows. `relations` and `scopes` index what ties the largest."""

    def __init__(self, limit: int, relations: Iterable[int] = (), scopes: Iterable[int] = ()) -> None:
        self.limit = limit
        self.relations = tuple(relations)
        self.scopes = tuple(scopes)
        super().__init__(limit, self.relations, self.scopes)

    def __str__(self) -> str:
        return f"the joined tables need more than {self.limit} rows"
