"""The ways to break a rule, as relations that a solver can be given."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from configurator.space.jointree.wildcards import plain_tables
from configurator.space.relation import ANY, Relation


def violations(rule: Sequence[Relation], first_hidden: int, sizes: list[int]) -> Iterator[list[Relation]]:
    """For each way to break a rule, relations that hold just where it is broken that way.

    Variables from `first_hidden` up are hidden. The first relation that has one only defines it, and so
    cannot be broken. Further hidden variables are appended to `sizes`.
    """
    definitions, demands = [], []
    defined: set[int] = set()
    for part in rule:
        if new := {variable for variable in part.scope if variable >= first_hidden} - defined:
            defined |= new
            definitions.append(part)
        else:
            demands.append(part)
    return ([*definitions, *_complement(demand, sizes)] for demand in demands)


def _complement(relation: Relation, sizes: list[int]) -> list[Relation]:
    opposite = Relation(relation.scope, relation.rows, not relation.forbids)
    if not (relation.rows == ANY).any():
        return [opposite]
    return [Relation(part.scope, part.cells.T) for part in plain_tables(opposite, sizes)]
