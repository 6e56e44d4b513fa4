"""Relational algebra on columns of small integers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import prod

import numpy as np

from configurator.space.relation import Ints, Mask, Scope, TooTangled

MAX_ROWS = 2_000_000
MAX_CELLS = 50_000_000

# Up to this many possible keys, an array indexed by key is cheaper than sorting.
_DENSE = 1 << 16


@dataclass(frozen=True, eq=False)
class Table:
    """Distinct rows without wildcards, stored by column: `cells[i]` belongs to `scope[i]`."""

    scope: Scope
    cells: Ints

    def __len__(self) -> int:
        return int(self.cells.shape[1])

    def columns(self, scope: Sequence[int]) -> Ints:
        """The cells of these variables, in this order."""
        return self.cells.take([self.scope.index(variable) for variable in scope], axis=0)

    def where(self, keep: Mask) -> Table:
        """The rows for which the mask is true."""
        return self if keep.all() else Table(self.scope, self.cells.compress(keep, axis=1))

    def shared(self, other: Table) -> Scope:
        """The variables that both tables have, in this table's order."""
        theirs = set(other.scope)
        return tuple(variable for variable in self.scope if variable in theirs)


def compact(cells: Ints, sizes: Sequence[int]) -> Ints:
    """The cells in the narrowest type that holds values below these sizes."""
    return np.ascontiguousarray(cells, dtype=np.min_scalar_type(-max(sizes, default=1) - 1))


def row_limit(width: int) -> int:
    """The most rows that a joined table with so many columns may have."""
    return min(MAX_ROWS, MAX_CELLS // max(width, 1))


def rank(keys: Ints, span: int) -> tuple[Ints, int]:
    """Renumber keys below `span` as 0, 1, 2… in order; and how many different ones there are."""
    if span > max(_DENSE, 8 * len(keys)):
        distinct, ranks = np.unique(keys, return_inverse=True)
        return ranks, len(distinct)
    seen = np.zeros(span, np.bool_)
    seen[keys] = True
    present = seen.nonzero()[0]
    numbers = np.empty(span, np.intp)
    numbers[present] = np.arange(len(present))
    return numbers.take(keys), len(present)


def encode(cells: Ints, scope: Scope, sizes: Sequence[int]) -> tuple[Ints, int]:
    """One key a row, ordered as the rows are; and a bound on the keys that is small enough to allocate."""
    keys: Ints = np.zeros(cells.shape[1], np.int64)
    span = 1
    for variable, column in zip(scope, cells, strict=True):
        size = sizes[variable]
        if span * size >= 1 << 62:
            keys, span = rank(keys, span)
        keys *= size
        keys += column
        span *= size
    return (keys, span) if span <= max(_DENSE, 8 * len(keys)) else rank(keys, span)


def match(left: Table, right: Table, sizes: Sequence[int]) -> tuple[Ints, Ints, int]:
    """Keys for both tables, equal where rows agree on the shared variables; and their bound."""
    shared = right.shared(left)
    keys, span = encode(np.concatenate([left.columns(shared), right.columns(shared)], axis=1), shared, sizes)
    return keys[: len(left)], keys[len(left) :], span


def distinct(scope: Scope, cells: Ints, sizes: Sequence[int]) -> tuple[Table, Ints]:
    """The different rows in lexicographic order, and where each given row went."""
    ranks, count = rank(*encode(cells, scope, sizes))
    sample = np.empty(count, np.intp)
    sample[ranks] = np.arange(len(ranks))
    return Table(scope, cells.take(sample, axis=1)), ranks


def project(table: Table, scope: Scope, sizes: Sequence[int]) -> Table:
    """The distinct rows of some of the table's variables."""
    if len(scope) == len(table.scope):
        return table
    return distinct(scope, table.columns(scope), sizes)[0]


def semijoin(table: Table, other: Table, sizes: Sequence[int]) -> Table:
    """The rows of `table` that agree with some row of `other`."""
    mine, theirs, span = match(table, other, sizes)
    seen = np.zeros(span, np.bool_)
    seen[theirs] = True
    return table.where(seen.take(mine))


def join(left: Table, right: Table, sizes: Sequence[int], limit: int = MAX_ROWS) -> Table:
    """The natural join. Its size is counted first, so one past the limit is never made."""
    added = tuple(variable for variable in right.scope if variable not in left.scope)
    left_keys, right_keys, span = match(left, right, sizes)
    per_key = np.bincount(right_keys, minlength=span)
    partners = per_key.take(left_keys)
    total = int(partners.sum())
    limit = min(limit, row_limit(len(left.scope) + len(added)))
    if total > max(limit, len(left), len(right)):
        raise TooTangled(limit)
    first_partner = (per_key.cumsum() - per_key).take(left_keys)
    places = (first_partner - partners.cumsum() + partners).repeat(partners) + np.arange(total)
    right_rows = right_keys.argsort(kind="stable").take(places)
    cells = [left.cells.repeat(partners, axis=1), right.columns(added).take(right_rows, axis=1)]
    return Table(left.scope + added, np.concatenate(cells))


def join_all(parts: Sequence[Table], sizes: Sequence[int]) -> Table:
    """Join the parts, always taking next the one that should add the fewest rows a variable."""
    table = max(parts, key=lambda part: len(part.scope))
    pending = [part for part in parts if part is not table]
    while pending and len(table):
        bound = set(table.scope)
        for part in pending:
            if bound.issuperset(part.scope):
                table = semijoin(table, part, sizes)
        pending = [part for part in pending if not bound.issuperset(part.scope)]
        if pending:
            best = min(pending, key=lambda part: _growth(part, bound, sizes))
            pending.remove(best)
            table = join(table, best, sizes)
    return table


def _growth(part: Table, bound: set[int], sizes: Sequence[int]) -> float:
    shared = tuple(variable for variable in part.scope if variable in bound)
    keys = prod(sizes[variable] for variable in shared)
    if len(shared) > 1:
        keys = len(project(part, shared, sizes))
    return float((len(part) / max(keys, 1)) ** (1 / (len(part.scope) - len(shared))))
