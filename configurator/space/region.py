"""A compiled space, and the sets of solutions that answers cut out of it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import compress, count
from operator import is_not
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from configurator.space.build import build, fuse
from configurator.space.cluster import lay_out, set_bits
from configurator.space.relation import Ints, Mask, Relation, Scope
from configurator.space.sweeps import count_solutions, list_solutions, propagate
from configurator.space.table import distinct

_ONE_VALUE = (int, np.integer)
_CACHED_ROWS = 10_000_000


class _Projection(NamedTuple):
    cluster: int  # -1 for the empty scope, and in a space without solutions
    rows: Ints
    keys: Ints  # for each row of the cluster, its place in `rows`


class Space:
    """All solutions of the relations, where variable `v` has the values below `sizes[v]`.

    `scopes` are the sets of variables that filters will be put on. Raises `TooTangled`.
    """

    def __init__(
        self, sizes: Sequence[int], relations: Sequence[Relation], scopes: Sequence[Scope] = ()
    ) -> None:
        self.sizes = tuple(map(int, sizes))
        roots, all_sizes = build(self.sizes, relations, scopes)
        fuse(roots or [], all_sizes)
        self._clusters = lay_out(roots or [], all_sizes, len(self.sizes))
        rows = sum(len(cluster.table) for cluster in self._clusters)
        self.cache_slots = max(16, min(1024, _CACHED_ROWS // (rows + 1)))
        """How many things with a number for each row a cache may hold."""
        self._projections: dict[Scope, _Projection] = {}
        self._holders: list[list[int]] = [[] for _ in all_sizes]
        # By variable: the cluster that owns it, its first bit there, and its size.
        self._homes = [(0, 0, 0)] * len(self.sizes)
        for index, cluster in enumerate(self._clusters):
            for variable in cluster.table.scope:
                self._holders[variable].append(index)
            for variable, bit in cluster.first_bit.items():
                self._homes[variable] = (index, bit, self.sizes[variable])
        self._nothing = self.everything = Region(self, [], [], [], empty=True)
        if roots is not None:
            self.everything = Region(
                self,
                [cluster.all_rows for cluster in self._clusters],
                [cluster.key_count for cluster in self._clusters],
                [cluster.marks(cluster.all_rows) for cluster in self._clusters],
            )

    def rows(self, scope: Scope) -> Ints:
        """The combinations of `scope` that occur in a solution, sorted. It must lie in a declared scope."""
        return self._project(scope).rows

    def _project(self, scope: Scope) -> _Projection:
        known = self._projections.get(scope)
        if known is not None:
            return known
        if self.everything.empty or not scope:
            rows = np.zeros((0 if self.everything.empty else 1, len(scope)), np.intp)
            made = _Projection(-1, rows, np.zeros(0, np.intp))
        else:
            candidates = min((self._holders[variable] for variable in scope), key=len)
            holders = [index for index in candidates if set(scope) <= set(self._clusters[index].table.scope)]
            if not holders:
                raise ValueError(f"the variables {scope} lie in no declared scope")
            index = min(holders, key=lambda index: len(self._clusters[index].table))
            table, keys = distinct(scope, self._clusters[index].table.columns(scope), self.sizes)
            made = _Projection(index, table.cells.T.astype(np.intp), keys)
        made.rows.flags.writeable = False
        return self._projections.setdefault(scope, made)


class Region:
    """An immutable set of solutions: for each cluster, the rows that occur in one."""

    __slots__ = ("_count", "_key_counts", "_live", "_marks", "_space", "empty")

    def __init__(
        self,
        space: Space,
        live: list[Ints],
        key_counts: list[int],
        marks: list[int | None],
        empty: bool = False,
    ) -> None:
        self.empty = empty
        self._space = space
        self._live = live
        self._key_counts = key_counts
        # These two fill in on demand. Threads that race write the same thing.
        self._marks = marks
        self._count: int | None = None

    def narrow(
        self,
        values: Mapping[int, int | Collection[int]] = MappingProxyType({}),
        filters: Iterable[tuple[Scope, Mask]] = (),
    ) -> Region:
        """The solutions that take these values and pass these masks over `space.rows(scope)`."""
        if self.empty:
            return self
        space = self._space
        cut: dict[int, Ints] = {}
        for index, banned in self._banned(values).items():
            marks = self._marks[index]
            if marks is not None:
                banned &= marks
            if banned:
                cut[index] = space._clusters[index].without(self._live[index], banned)
        for scope, keep in filters:
            index, rows, keys = space._project(scope)
            if len(keep) != len(rows):
                raise ValueError(f"a filter on {scope} has {len(keep)} entries for {len(rows)} rows")
            if index >= 0:
                before = cut.get(index, self._live[index])
                cut[index] = before.compress(keep.take(keys.take(before)))
            elif not keep[0]:
                return space._nothing
        if not cut:
            return self

        live = self._live.copy()
        changed = set()
        for index, rows in cut.items():
            if not len(rows):
                return space._nothing
            if len(rows) < len(live[index]):
                live[index] = rows
                changed.add(index)
        if not changed:
            return self
        key_counts = self._key_counts.copy()
        if not propagate(space._clusters, live, key_counts, changed):
            return space._nothing
        all_marks = self._marks.copy()
        for index in changed:
            all_marks[index] = None
        return Region(space, live, key_counts, all_marks)

    def _banned(self, values: Mapping[int, int | Collection[int]]) -> dict[int, int]:
        """By cluster, the bits of the values that are ruled out."""
        banned: dict[int, int] = {}
        homes = self._space._homes
        for variable, wanted in values.items():
            index, first_bit, size = homes[variable]
            allowed = 0
            for value in (wanted,) if isinstance(wanted, _ONE_VALUE) else wanted:
                if 0 <= value < size:
                    allowed |= 1 << int(value)
            banned[index] = banned.get(index, 0) | ((1 << size) - 1 - allowed) << first_bit
        return banned

    def _marks_of(self, index: int) -> int:
        marks = self._marks[index]
        if marks is None:
            marks = self._marks[index] = self._space._clusters[index].marks(self._live[index])
        return marks

    def values(self, variable: int) -> list[int]:
        """The values of one variable that occur in a solution, ascending."""
        if self.empty:
            return []
        index, first_bit, size = self._space._homes[variable]
        return [*set_bits(self._marks_of(index) >> first_bit & (1 << size) - 1)]

    def changes_since(self, other: Region) -> list[tuple[int, Sequence[int]]]:
        """Each variable whose values differ from those in another region of this space, with its values."""
        if self.empty or other.empty:
            mine = ((variable, self.values(variable)) for variable in range(len(self._space.sizes)))
            return [(variable, values) for variable, values in mine if values != other.values(variable)]
        changes, clusters = [], self._space._clusters
        for index in compress(count(), map(is_not, self._live, other._live)):
            marks = self._marks_of(index)
            if differing := marks ^ other._marks_of(index):
                for variable, first_bit, mask in clusters[index].fields:
                    if differing >> first_bit & mask:
                        changes.append((variable, set_bits(marks >> first_bit & mask)))
        return changes

    def kept(self, scope: Scope) -> Mask:
        """A mask over `space.rows(scope)`: the combinations that occur in a solution."""
        index, rows, keys = self._space._project(scope)
        mask = np.zeros(len(rows), np.bool_)
        if not self.empty:
            mask[keys.take(self._live[index]) if index >= 0 else 0] = True
        return mask

    def count(self) -> int:
        """The exact number of solutions."""
        if self._count is None:
            self._count = 0 if self.empty else count_solutions(self._space._clusters, self._live)
        return self._count

    def solutions(self) -> Iterator[tuple[int, ...]]:
        """Every solution once, lazily, always in the same order."""
        if not self.empty:
            yield from list_solutions(self._space._clusters, self._live, len(self._space.sizes))
