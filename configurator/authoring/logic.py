"""Operations on relations that the proofs of lint and diff share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from configurator.space import ANY, Relation, Space, TooTangled
from configurator.space.conflicts import PATIENCE
from configurator.space.search import GaveUp, constraint_of, search
from configurator.space.wildcards import plain_tables

_LAST_PATIENCE = 20_000


def solve(sizes: Sequence[int], relations: Sequence[Relation]) -> list[int] | None:
    """One solution, or None if there is none. Raises TooTangled where it can prove neither."""
    try:
        return _search(sizes, relations, PATIENCE)
    except GaveUp:
        pass
    try:
        return next(map(list, Space(sizes, relations).everything.solutions()), None)
    except TooTangled as tangle:
        try:
            return _search(sizes, relations, _LAST_PATIENCE)
        except GaveUp:
            raise tangle from None


def _search(sizes: Sequence[int], relations: Sequence[Relation], patience: int) -> list[int] | None:
    constraints = [constraint_of(relation, sizes) for relation in relations]
    found = search(constraints, [(1 << size) - 1 for size in sizes], patience).solution
    return None if found is None else [bit.bit_length() - 1 for bit in found]


def relation(scope: Sequence[int], rows: Sequence[Sequence[int]], forbids: bool = False) -> Relation:
    return Relation(tuple(scope), np.array(rows, dtype=np.int32).reshape(len(rows), len(scope)), forbids)


def complement(table: Relation, sizes: list[int]) -> list[Relation]:
    """Relations that hold just where the table does not. Helper variables are appended to `sizes`."""
    opposite = Relation(table.scope, table.rows, not table.forbids)
    if not (table.rows == ANY).any():
        return [opposite]
    return [Relation(part.scope, part.cells.T) for part in plain_tables(opposite, sizes)]


def breaches(rule: Sequence[Relation], choices: int, sizes: list[int]) -> Iterator[list[Relation]]:
    """Each way to break a rule. Variables from `choices` up are hidden, and defined where first met."""
    definitions, demands = [], []
    defined: set[int] = set()
    for part in rule:
        if new := {variable for variable in part.scope if variable >= choices} - defined:
            defined |= new
            definitions.append(part)
        else:
            demands.append(part)
    return ([*definitions, *complement(demand, sizes)] for demand in demands)


def renumbered(table: Relation, variables: Sequence[int]) -> Relation:
    return Relation(tuple(variables[old] for old in table.scope), table.rows, table.forbids)
