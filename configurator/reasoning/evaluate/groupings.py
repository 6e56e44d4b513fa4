"""How the rows of a scope fall into groups that share a value. All of the columns' numpy work is here.

A new number changes a column's values, but seldom which rows share one, so this work is mostly remembered.
"""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import lru_cache
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from configurator.space import Space

Variables = tuple[int, ...]


@dataclass(eq=False)
class Grouping:
    """A partition of a scope's rows. `codes` has the group of each row of `space.rows(scope)`."""

    scope: Variables
    codes: NDArray[np.integer]


@dataclass(eq=False)
class Crossing(Grouping):
    """A group for each combination of other groupings' groups. `parts` has their numbers, by grouping."""

    parts: list[list[int]]


class Groupings:
    """Spreads, crosses and merges groupings, and caches each result."""

    def __init__(self, space: Space) -> None:
        self._space = space
        self._alive: WeakValueDictionary[Hashable, Grouping] = WeakValueDictionary()
        remembered = lru_cache(maxsize=space.cache_slots)
        self.spread = remembered(self._spread)
        self.crossed = remembered(self._crossed)
        self.merged = remembered(self._merged)
        self._within = remembered(self._row_numbers)

    def _spread(self, grouping: Grouping | None, scope: Variables) -> Grouping:
        """Widens a grouping to the rows of a larger scope. None stands for a single group."""
        if grouping is None:
            return Grouping(scope, np.zeros(len(self._space.rows(scope)), dtype=np.uint8))
        if grouping.scope == scope:
            return grouping
        return Grouping(scope, grouping.codes[self._within(scope, grouping.scope)])

    def _crossed(self, *groupings: Grouping) -> Crossing:
        scope = tuple(sorted({variable for grouping in groupings for variable in grouping.scope}))
        cells = [self._spread(grouping, scope).codes for grouping in groupings]
        samples, inverse = _distinct(cells)
        codes = inverse.astype(np.min_scalar_type(len(samples)))
        return Crossing(scope, codes, [cell[samples].tolist() for cell in cells])

    def _merged(self, grouping: Grouping, into: tuple[int, ...]) -> Grouping:
        """Group `n` becomes group `into[n]`. Equal groupings are one object."""
        codes = np.array(into, dtype=np.min_scalar_type(max(into, default=0))).take(grouping.codes)
        return self._alive.setdefault((grouping.scope, codes.tobytes()), Grouping(grouping.scope, codes))

    def _row_numbers(self, scope: Variables, part: Variables) -> NDArray[np.integer]:
        """For each row of the scope, which row of its part it extends. Both are sorted."""
        rows = self._space.rows(scope)
        if not part:
            return np.zeros(len(rows), dtype=np.int32)
        return _distinct([rows[:, scope.index(variable)] for variable in part])[1].astype(np.int32)


def _distinct(cells: list[NDArray[np.integer]]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """A sample row of each distinct combination, in sorted order, and each row's combination."""
    sizes = [int(cell.max(initial=0)) + 1 for cell in cells]
    key, span = cells[0].astype(np.int64), sizes[0]
    for cell, size in zip(cells[1:], sizes[1:], strict=True):
        if span * size > 2**62:
            key, span = np.unique(key, return_inverse=True)[1], len(key)
        key, span = key * size + cell, span * size
    if span > 8 * len(key) + 1000:
        _, samples, inverse = np.unique(key, return_index=True, return_inverse=True)
        return samples, inverse
    # Few enough to count rather than sort.
    sample_of = np.full(span, -1)
    sample_of[key] = np.arange(len(key))
    present = sample_of >= 0
    return sample_of[present], (np.cumsum(present) - 1)[key]
