"""Turn a relation, with its wildcards or forbidden rows, into plain tables."""

from __future__ import annotations

import numpy as np

from configurator.space.jointree.table import Table, compact, distinct
from configurator.space.relation import ANY, Ints, Relation, Scope, TooTangled

# Wildcards are written out while that adds no more rows than this, or than _GROWTH a row.
MAX_WRITTEN_OUT = 20_000
_GROWTH = 16
MAX_STEPS = 5_000_000

_MATCHES_ALL = 0


def plain_tables(relation: Relation, sizes: list[int]) -> list[Table]:
    """Tables whose join has the relation's rows. Hidden variables are appended to `sizes`."""
    scope = tuple(relation.scope)
    own_sizes = [sizes[variable] for variable in scope]
    rows = np.asarray(relation.rows).reshape(len(relation.rows), len(scope))
    if rows.size and (rows.min() < ANY or (rows.max(axis=0) >= own_sizes).any()):
        raise ValueError(f"a relation over {scope} has a value that its variable does not have")
    cells = compact(rows.T, own_sizes)
    if not scope:
        return [Table((), np.zeros((0, int(bool(len(rows)) != relation.forbids)), np.int8))]
    if relation.forbids:
        return _diagram(scope, cells, sizes, forbids=True)
    wild = cells == ANY
    if wild.any():
        with np.errstate(over="ignore"):
            written_out = np.where(wild.T, own_sizes, 1.0).prod(axis=1).sum()
        if written_out > max(MAX_WRITTEN_OUT, _GROWTH * len(rows)):
            return _diagram(scope, cells, sizes, forbids=False)
        cells = _write_out(cells, own_sizes)
    return [distinct(scope, cells, sizes)[0]]


def _write_out(cells: Ints, sizes: list[int]) -> Ints:
    for position, size in enumerate(sizes):
        wild = cells[position] == ANY
        if wild.any():
            copies = cells[:, wild].repeat(size, axis=1)
            copies[position] = np.tile(np.arange(size), int(wild.sum()))
            cells = np.concatenate([cells[:, ~wild], copies], axis=1)
    return cells


def _diagram(scope: Scope, cells: Ints, sizes: list[int], forbids: bool) -> list[Table]:
    """A chain of tables (state, variable, next state) that reads the variables one by one.

    A state is the set of row endings that still match. The values read decide it, so rows that
    overlap are not counted twice.
    """
    order = _reading_order(cells)
    whole_rows, endings = _endings(cells[order])
    states = [whole_rows]
    tables = []
    steps = 0
    sizes.append(1)
    for position, split in zip(order, endings, strict=True):
        size = sizes[scope[position]]
        last = position == order[-1]
        following: dict[frozenset[int], int] = {}
        arcs = []
        for number, state in enumerate(states):
            by_value: dict[int, list[int]] = {}
            for ending in state:
                value, rest = split[ending]
                by_value.setdefault(value, []).append(rest)
            others = frozenset(by_value.pop(ANY, ()))
            values = range(size) if others or forbids else sorted(by_value)
            steps += len(state) + 8 * len(values) + len(by_value) * len(others)
            if steps > MAX_STEPS:
                raise TooTangled(MAX_STEPS)
            for value in values:
                reached = others.union(by_value[value]) if value in by_value else others
                if _MATCHES_ALL in reached:
                    if forbids:
                        continue
                    reached = frozenset([_MATCHES_ALL])
                arcs.append((number, value, 0 if last else following.setdefault(reached, len(following))))
        states = list(following)
        sizes.append(max(len(states), 1))
        link = (len(sizes) - 2, scope[position], len(sizes) - 1)
        tables.append(Table(link, compact(np.array(arcs).reshape(-1, 3).T, [sizes[v] for v in link])))
    return tables


def _reading_order(cells: Ints) -> list[int]:
    """Columns in an order that finishes the rows it has begun, which keeps the states few."""
    fixed = cells != ANY
    order: list[int] = []
    unread = np.ones(len(cells), np.bool_)
    begun = np.zeros(cells.shape[1], np.bool_)
    # A row that has begun counts for more than all that have not.
    score = fixed.sum(axis=1)
    while unread.any():
        position = int(np.where(unread, score, -1).argmax())
        order.append(position)
        unread[position] = False
        score += fixed[:, fixed[position] & ~begun].sum(axis=1) * len(begun)
        begun |= fixed[position]
    return order


def _endings(cells: Ints) -> tuple[frozenset[int], list[list[tuple[int, int]]]]:
    """Number the row endings: those of whole rows, and by column each one's first cell and its rest."""
    numbers = [_MATCHES_ALL] * cells.shape[1]
    layers = []
    for column in cells[::-1]:
        known = {(ANY, _MATCHES_ALL): _MATCHES_ALL}
        numbers = [known.setdefault(pair, len(known)) for pair in zip(column.tolist(), numbers, strict=True)]
        layers.append(list(known))
    return frozenset(numbers), layers[::-1]
