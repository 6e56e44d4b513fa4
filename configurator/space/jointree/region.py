"""The join tree as a `Space`, and its live rows as a `Region`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count
from operator import is_not
from typing import NamedTuple, Self

import numpy as np

from configurator.space.interface import UNRESTRICTED, Domains, Region, Space
from configurator.space.jointree.build import build, fuse
from configurator.space.jointree.cluster import lay_out, set_bits
from configurator.space.jointree.sweeps import count_solutions, list_solutions, propagate
from configurator.space.jointree.table import distinct
from configurator.space.relation import Ints, Mask, Relation, Scope

_ONE_VALUE = (int, np.integer)
_CACHED_ROWS = 10_000_000


class Projection(NamedTuple):
    """The combinations of a scope, and the cluster that they are read from."""

    cluster: int  # -1 for the empty scope, and in a space without solutions
    rows: Ints
    keys: Ints  # for each row of the cluster, its place in `rows`


class JoinTree(Space):
    """A space compiled into clusters, parents first. Raises TooTangled."""

    def __init__(
        self, sizes: Sequence[int], relations: Sequence[Relation], scopes: Sequence[Scope] = ()
    ) -> None:
        self.sizes = tuple(map(int, sizes))
        roots, all_sizes = build(self.sizes, relations, scopes)
        fuse(roots or [], all_sizes)
        self.clusters = lay_out(roots or [], all_sizes, len(self.sizes))
        rows = sum(len(cluster.table) for cluster in self.clusters)
        self.cache_slots = max(16, min(1024, _CACHED_ROWS // (rows + 1)))
        self._projections: dict[Scope, Projection] = {}
        self._holders: list[list[int]] = [[] for _ in all_sizes]
        self.owners = [(0, 0, 0)] * len(self.sizes)
        """For each variable: the cluster that owns it, its first bit there, and the size of its domain."""
        for index, cluster in enumerate(self.clusters):
            for variable in cluster.table.scope:
                self._holders[variable].append(index)
            for variable, bit in cluster.first_bit.items():
                self.owners[variable] = (index, bit, self.sizes[variable])
        self.nothing = self.everything = TreeRegion(self, [], [], [], empty=True)
        if roots is not None:
            self.everything = TreeRegion(
                self,
                [cluster.all_rows for cluster in self.clusters],
                [cluster.key_count for cluster in self.clusters],
                [cluster.domain_bits(cluster.all_rows) for cluster in self.clusters],
            )

    def rows(self, scope: Scope) -> Ints:
        """The combinations of `scope` that occur in a solution, sorted. One cluster must hold it."""
        return self.project(scope).rows

    def project(self, scope: Scope) -> Projection:
        """The scope's combinations, read from the smallest cluster that holds it, and cached."""
        known = self._projections.get(scope)
        if known is not None:
            return known
        if self.everything.empty or not scope:
            rows = np.zeros((0 if self.everything.empty else 1, len(scope)), np.intp)
            made = Projection(-1, rows, np.zeros(0, np.intp))
        else:
            candidates = min((self._holders[variable] for variable in scope), key=len)
            holders = [index for index in candidates if set(scope) <= set(self.clusters[index].table.scope)]
            if not holders:
                raise ValueError(f"the variables {scope} lie in no declared scope")
            index = min(holders, key=lambda index: len(self.clusters[index].table))
            table, keys = distinct(scope, self.clusters[index].table.columns(scope), self.sizes)
            made = Projection(index, table.cells.T.astype(np.intp), keys)
        made.rows.flags.writeable = False
        return self._projections.setdefault(scope, made)


class TreeRegion(Region):
    """For each cluster, the `live` rows: those that occur in a solution."""

    __slots__ = ("_count", "_domain_bits", "_key_counts", "_tree", "live")

    def __init__(
        self,
        tree: JoinTree,
        live: list[Ints],
        key_counts: list[int],
        bits: list[int | None],
        empty: bool = False,
    ) -> None:
        self.empty = empty
        self._tree = tree
        self.live = live
        self._key_counts = key_counts
        # These two fill in on demand. Threads that race write the same thing.
        self._domain_bits = bits
        self._count: int | None = None

    def narrow(
        self,
        values: Domains = UNRESTRICTED,
        filters: Iterable[tuple[Scope, Mask]] = (),
    ) -> TreeRegion:
        """Cuts rows in the clusters that own these values and scopes, then sweeps the tree."""
        if self.empty:
            return self
        tree = self._tree
        cut: dict[int, Ints] = {}
        for index, banned in self._banned(values).items():
            bits = self._domain_bits[index]
            if bits is not None:
                banned &= bits
            if banned:
                cut[index] = tree.clusters[index].without(self.live[index], banned)
        for scope, keep in filters:
            index, rows, keys = tree.project(scope)
            if len(keep) != len(rows):
                raise ValueError(f"a filter on {scope} has {len(keep)} entries for {len(rows)} rows")
            if index >= 0:
                before = cut.get(index, self.live[index])
                cut[index] = before.compress(keep.take(keys.take(before)))
            elif not keep[0]:
                return tree.nothing
        if not cut:
            return self

        live = self.live.copy()
        changed = set()
        for index, rows in cut.items():
            if not len(rows):
                return tree.nothing
            if len(rows) < len(live[index]):
                live[index] = rows
                changed.add(index)
        if not changed:
            return self
        key_counts = self._key_counts.copy()
        if not propagate(tree.clusters, live, key_counts, changed):
            return tree.nothing
        all_bits = self._domain_bits.copy()
        for index in changed:
            all_bits[index] = None
        return TreeRegion(tree, live, key_counts, all_bits)

    def _banned(self, values: Domains) -> dict[int, int]:
        """By cluster, the bits of the values that are ruled out."""
        banned: dict[int, int] = {}
        owners = self._tree.owners
        for variable, wanted in values.items():
            index, first_bit, size = owners[variable]
            allowed = 0
            for value in (wanted,) if isinstance(wanted, _ONE_VALUE) else wanted:
                if 0 <= value < size:
                    allowed |= 1 << int(value)
            banned[index] = banned.get(index, 0) | ((1 << size) - 1 - allowed) << first_bit
        return banned

    def domain_bits(self, index: int) -> int:
        """The domains of the variables that a cluster owns, as one bit set."""
        bits = self._domain_bits[index]
        if bits is None:
            bits = self._domain_bits[index] = self._tree.clusters[index].domain_bits(self.live[index])
        return bits

    def values(self, variable: int) -> list[int]:
        """A variable's domain, read from the cluster that owns it."""
        if self.empty:
            return []
        index, first_bit, size = self._tree.owners[variable]
        return [*set_bits(self.domain_bits(index) >> first_bit & (1 << size) - 1)]

    def changes_since(self, other: Self) -> list[tuple[int, Sequence[int]]]:
        """The domains that differ. Clusters whose live rows the two regions share are skipped."""
        if self.empty or other.empty:
            mine = ((variable, self.values(variable)) for variable in range(len(self._tree.sizes)))
            return [(variable, values) for variable, values in mine if values != other.values(variable)]
        changes, clusters = [], self._tree.clusters
        for index in compress(count(), map(is_not, self.live, other.live)):
            bits = self.domain_bits(index)
            if differing := bits ^ other.domain_bits(index):
                for variable, first_bit, mask in clusters[index].fields:
                    if differing >> first_bit & mask:
                        changes.append((variable, set_bits(bits >> first_bit & mask)))
        return changes

    def kept(self, scope: Scope) -> Mask:
        """A mask over `space.rows(scope)`: the combinations that occur in a solution."""
        index, rows, keys = self._tree.project(scope)
        mask = np.zeros(len(rows), np.bool_)
        if not self.empty:
            mask[keys.take(self.live[index]) if index >= 0 else 0] = True
        return mask

    def count(self) -> int:
        """The exact number of solutions."""
        if self._count is None:
            self._count = 0 if self.empty else count_solutions(self._tree.clusters, self.live)
        return self._count

    def solutions(self) -> Iterator[tuple[int, ...]]:
        """Every solution once, lazily, always in the same order."""
        if not self.empty:
            yield from list_solutions(self._tree.clusters, self.live, len(self._tree.sizes))
