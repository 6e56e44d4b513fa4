"""From relations to a forest of tables in which every row belongs to a solution."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from configurator.space.graph import Bag, decompose
from configurator.space.relation import Relation, Scope, TooTangled
from configurator.space.table import Table, compact, join, join_all, project, semijoin
from configurator.space.wildcards import plain_tables

MAX_TOTAL_ROWS = 10_000_000
MAX_TOTAL_CELLS = 200_000_000

# Neighbours are fused while that adds no more rows than a visit to one more cluster would cost.
FUSION_ROWS = 300
_FUSION_WIDTH = 128


@dataclass(eq=False)
class Node:
    table: Table
    children: list[Node] = field(default_factory=list)


def build(
    sizes: Sequence[int], relations: Sequence[Relation], scopes: Sequence[Scope]
) -> tuple[list[Node] | None, list[int]]:
    """The roots, or None where there is no solution; and the sizes, with helper variables appended."""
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
    nodes: dict[int, Node] = {}
    try:
        if not _join_upwards(bags, tables, all_sizes, nodes):
            return None, all_sizes
    except TooTangled as error:
        tying, declared = _blame(bags, len(bags) - 1 - len(nodes), [t.scope for t in tables], scopes)
        raise TooTangled(error.limit, sorted({origins[index] for index in tying}), declared) from None
    for index, bag in enumerate(bags):
        if bag.parent >= 0:
            nodes[index].table = semijoin(nodes[index].table, nodes[bag.parent].table, all_sizes)
    return [nodes[index] for index, bag in enumerate(bags) if bag.parent < 0], all_sizes


def _join_upwards(bags: list[Bag], tables: list[Table], sizes: list[int], nodes: dict[int, Node]) -> bool:
    """Fill `nodes`, last bag first. False as soon as one has no row."""
    touching: list[list[int]] = [[] for _ in sizes]
    possible = [np.ones(size, np.bool_) for size in sizes]
    for index, table in enumerate(tables):
        for variable, column in zip(table.scope, table.cells, strict=True):
            touching[variable].append(index)
            possible[variable] &= np.bincount(column, minlength=sizes[variable]) > 0

    below: list[list[Node]] = [[] for _ in bags]
    rows = cells = 0
    for index in reversed(range(len(bags))):
        variables = bags[index].variables
        # A table with two variables in the bag is also found without the busiest, which may be in thousands.
        quiet = sorted(variables, key=lambda variable: len(touching[variable]))[:-1]
        near = [tables[number] for number in sorted({n for variable in quiet for n in touching[variable]})]
        parts = []
        for table in near:
            shared = tuple(variable for variable in table.scope if variable in variables)
            if len(shared) > 1:
                parts.append(project(table, shared, sizes))
        for child in below[index]:
            parts.append(project(child.table, tuple(v for v in child.table.scope if v in variables), sizes))
        covered = {variable for part in parts for variable in part.scope}
        for variable in sorted(variables):
            if variable not in covered or not possible[variable].all():
                values = possible[variable].nonzero()[0]
                parts.append(Table((variable,), compact(values[None], [sizes[variable]])))
        joined = join_all(parts, sizes)
        if not len(joined):
            return False
        if rows + len(joined) > MAX_TOTAL_ROWS or cells + joined.cells.size > MAX_TOTAL_CELLS:
            raise TooTangled(min(MAX_TOTAL_ROWS - rows, (MAX_TOTAL_CELLS - cells) // len(variables)))
        rows += len(joined)
        cells += joined.cells.size
        nodes[index] = Node(joined, below[index])
        if bags[index].parent >= 0:
            below[bags[index].parent].append(nodes[index])
    return True


def _blame(bags: list[Bag], culprit: int, *kinds: Sequence[Scope]) -> list[list[int]]:
    """For each list of scopes, those that tie the bag's variables: directly, or through the bags below."""
    inside = bags[culprit].variables
    tying = {culprit}
    reached = set(inside)
    for index in range(culprit + 1, len(bags)):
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
    nodes = list(roots)
    for node in nodes:
        nodes += node.children
    for node in reversed(nodes):
        kept = []
        for child in sorted(node.children, key=lambda child: len(child.table)):
            if len({*node.table.scope, *child.table.scope}) <= _FUSION_WIDTH:
                limit = max(len(node.table), len(child.table)) + FUSION_ROWS
                try:
                    node.table = join(node.table, child.table, sizes, limit)
                except TooTangled:
                    pass
                else:
                    kept += child.children
                    continue
            kept.append(child)
        node.children = kept
