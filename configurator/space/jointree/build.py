"""From relations to a forest of tables in which every row belongs to a solution."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from configurator.space.jointree.decomposition import Bag, decompose
from configurator.space.jointree.table import Table, compact, join, join_all, project, semijoin
from configurator.space.jointree.wildcards import plain_tables
from configurator.space.relation import Relation, Scope, TooTangled

MAX_BYTES = 600_000_000

# Neighbours are fused while that adds no more rows than a visit to one more cluster would cost.
FUSION_ROWS = 300
_FUSION_WIDTH = 256
_FUSION_CELLS = 1_000_000


@dataclass(eq=False)
class Node:
    """A table of the join tree while it is being built."""

    table: Table
    children: list[Node] = field(default_factory=list)


@dataclass
class _Overflow(Exception):
    bag: int
    limit: int


def build(
    sizes: Sequence[int], relations: Sequence[Relation], scopes: Sequence[Scope]
) -> tuple[list[Node] | None, list[int]]:
    """The roots of the join tree, or None if there is no solution; and the sizes, hidden variables last."""
    all_sizes = list(sizes)
    if 0 in all_sizes:
        return None, all_sizes
    tables: list[Table] = []
    origins: list[int] = []
    for index, relation in enumerate(relations):
        try:
            made = plain_tables(relation, all_sizes)
        except TooTangled as error:
            raise TooTangled(error.limit, [index]) from None
        tables += made
        origins += [index] * len(made)
    if not all(map(len, tables)):
        return None, all_sizes

    bags = decompose(all_sizes, [*(table.scope for table in tables), *scopes])
    try:
        roots = _join_upwards(bags, tables, all_sizes)
    except _Overflow as overflow:
        tying, declared = _scopes_tying(bags, overflow.bag, [table.scope for table in tables], scopes)
        raise TooTangled(overflow.limit, sorted({origins[index] for index in tying}), declared) from None
    for node in parents_first(roots or []):
        for child in node.children:
            child.table = semijoin(child.table, node.table, all_sizes)
    return roots, all_sizes


def parents_first(roots: list[Node]) -> list[Node]:
    """Every node of the forest, each before its children."""
    nodes = list(roots)
    for node in nodes:
        nodes += node.children
    return nodes


def _join_upwards(bags: list[Bag], tables: list[Table], sizes: list[int]) -> list[Node] | None:
    """Give each bag the rows that all below it allow. None as soon as one has no row."""
    touching: list[list[int]] = [[] for _ in sizes]
    possible = [np.ones(size, np.bool_) for size in sizes]
    for index, table in enumerate(tables):
        for variable, column in zip(table.scope, table.cells, strict=True):
            touching[variable].append(index)
            possible[variable] &= np.bincount(column, minlength=sizes[variable]) > 0

    # The extra list at the end collects the roots, whose parent is -1.
    below: list[list[Node]] = [[] for _ in range(len(bags) + 1)]
    row_counts = [0] * len(bags)
    memory = 0
    for index in reversed(range(len(bags))):
        variables = bags[index].variables
        by_separator = _by_separator(below[index], variables, sizes)
        parts = [project(child.table, separator, sizes) for separator, child in by_separator.items()]
        # Only tables with two variables in the bag matter, so the variable in most tables can be skipped.
        quiet = sorted(variables, key=lambda variable: len(touching[variable]))[:-1]
        for number in sorted({number for variable in quiet for number in touching[variable]}):
            shared = tuple(variable for variable in tables[number].scope if variable in variables)
            if len(shared) > 1:
                parts.append(project(tables[number], shared, sizes))
        covered = {variable for part in parts for variable in part.scope}
        for variable in sorted(variables):
            if variable not in covered or not possible[variable].all():
                values = possible[variable].nonzero()[0]
                parts.append(Table((variable,), compact(values[None], [sizes[variable]])))
        try:
            joined = join_all(parts, sizes)
        except TooTangled as error:
            raise _Overflow(index, error.limit) from None
        if not len(joined):
            return None
        row_counts[index] = len(joined)
        # Besides its cells, a row will have a bit for each value, a number, and a key for each separator.
        bits = sum(min(sizes[variable], 64) for variable in variables) + 64 * (3 + len(by_separator))
        memory += joined.cells.nbytes + len(joined) * bits // 8
        if memory > MAX_BYTES:
            raise _Overflow(row_counts.index(max(row_counts)), sum(row_counts) - len(joined))
        below[bags[index].parent].append(Node(joined, list(by_separator.values())))
    return below[-1][::-1]


def _by_separator(children: list[Node], variables: frozenset[int], sizes: list[int]) -> dict[Scope, Node]:
    """One child for each separator: the variables that a child shares with this bag.

    Other children with that separator hang below it, so that the parent's rows are read only once.
    """
    by_separator: dict[Scope, Node] = {}
    for child in sorted(children, key=lambda child: len(child.table)):
        first = by_separator.setdefault(tuple(sorted(variables.intersection(child.table.scope))), child)
        if first is not child:
            first.table = semijoin(first.table, child.table, sizes)
            first.children.append(child)
    return by_separator


def _scopes_tying(bags: list[Bag], overflowing: int, *kinds: Sequence[Scope]) -> list[list[int]]:
    """For each list of scopes, those that tie the bag's variables: directly, or through the bags below."""
    inside = bags[overflowing].variables
    tying = {overflowing}
    reached = set(inside)
    for index in range(overflowing + 1, len(bags)):
        bag = bags[index]
        if bag.parent in tying and len(bag.variables & bags[bag.parent].variables) > 1:
            tying.add(index)
            reached |= bag.variables
    return [
        [
            index
            for index, scope in enumerate(scopes)
            if len(inside.intersection(scope)) > 1
            or (len(reached.intersection(scope)) > 1 and not inside.isdisjoint(scope))
        ]
        for scopes in kinds
    ]


def fuse(roots: list[Node], sizes: Sequence[int]) -> None:
    """Merge small children into their parents: numpy's cost is per call, not per row, on small tables."""
    for node in reversed(parents_first(roots)):
        kept = []
        for child in sorted(node.children, key=lambda child: len(child.table)):
            width = len({*node.table.scope, *child.table.scope})
            limit = max(len(node.table), len(child.table)) + FUSION_ROWS
            if width <= _FUSION_WIDTH and width * limit <= _FUSION_CELLS:
                try:
                    node.table = join(node.table, child.table, sizes, limit)
                except TooTangled:
                    pass
                else:
                    kept += child.children
                    continue
            kept.append(child)
        node.children = kept
