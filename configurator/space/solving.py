"""Chooses a back end: the join tree for a space that is asked often, backtracking for a single question."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence

from configurator.space.backtracking import GaveUp, Outcome, constraint_of, search
from configurator.space.interface import Space
from configurator.space.jointree.build import build
from configurator.space.jointree.region import JoinTree
from configurator.space.relation import Relation, Scope, TooTangled

DEAD_ENDS = 1_000
"""So many dead ends of a search, and a join tree is tried instead."""
# Where the join tree is too tangled as well, a longer search is the last resort.
_LAST_DEAD_ENDS = 10_000
_LAST_DEAD_ENDS_FOR_A_SOLUTION = 20_000


def compile_space(sizes: Sequence[int], relations: Sequence[Relation], scopes: Sequence[Scope] = ()) -> Space:
    """All solutions of the relations, where variable `v` has the values below `sizes[v]`.

    `scopes` are the sets of variables whose rows will be listed or filtered. Raises TooTangled.

    >>> differ = Relation.of((0, 1), [(0, 0), (1, 1), (2, 2)], forbids=True)
    >>> compile_space([3, 3], [differ]).everything.narrow({0: 1}).values(1)
    [0, 2]
    """
    return JoinTree(sizes, relations, scopes)


def find_solution(sizes: Sequence[int], relations: Sequence[Relation]) -> list[int] | None:
    """One solution, or None if there is none. Raises TooTangled where it can prove neither."""

    def by_join_tree() -> Outcome:
        first = next(compile_space(sizes, relations).everything.solutions(), None)
        return Outcome(solution=None if first is None else [1 << value for value in first])

    domains = domains_as_bits(sizes, {})
    found = _search_first(sizes, relations, domains, by_join_tree, _LAST_DEAD_ENDS_FOR_A_SOLUTION).solution
    return None if found is None else [bit.bit_length() - 1 for bit in found]


def satisfiable(
    sizes: Sequence[int], relations: Sequence[Relation], values: Mapping[int, Collection[int]]
) -> bool:
    """Whether the relations have a solution in which the given variables keep to the given values."""
    return decide(sizes, relations, domains_as_bits(sizes, values)).core is None


def decide(sizes: Sequence[int], relations: Sequence[Relation], domains: list[int]) -> Outcome:
    """Some relations that clash within the domains, if any do; else a solution, if the search met one."""

    def by_join_tree() -> Outcome:
        unary = [
            Relation.of((variable,), [[value] for value in range(size) if domain >> value & 1])
            for variable, (size, domain) in enumerate(zip(sizes, domains, strict=True))
            if domain.bit_count() < size
        ]
        try:
            roots, _ = build(sizes, [*relations, *unary], ())
        except TooTangled as error:
            raise TooTangled(error.limit, [i for i in error.relations if i < len(relations)]) from None
        return Outcome(core=set(range(len(relations))) if roots is None else None)

    return _search_first(sizes, relations, domains, by_join_tree, _LAST_DEAD_ENDS)


def domains_as_bits(sizes: Sequence[int], values: Mapping[int, Collection[int]]) -> list[int]:
    """Each variable's domain as a bit set: the given values, or else all that it has."""
    domains = [(1 << int(size)) - 1 for size in sizes]
    for variable, allowed in values.items():
        domains[variable] = sum({1 << int(value) for value in allowed if 0 <= value < sizes[variable]})
    return domains


def _search_first(
    sizes: Sequence[int],
    relations: Sequence[Relation],
    domains: list[int],
    by_join_tree: Callable[[], Outcome],
    last_dead_ends: int,
) -> Outcome:
    if not all(domains):
        return Outcome(core=set())
    constraints = [constraint_of(relation, sizes) for relation in relations]
    try:
        return search(constraints, domains, DEAD_ENDS)
    except GaveUp:
        pass
    # Search can take exponential time on a long, narrow model, which is where a join tree is quick.
    try:
        return by_join_tree()
    except TooTangled as tangle:
        try:
            return search(constraints, domains, last_dead_ends)
        except GaveUp:
            raise tangle from None
