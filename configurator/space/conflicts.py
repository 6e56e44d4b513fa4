"""Whether relations can hold together, and the fewest that cannot."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import TypeVar

import numpy as np

from configurator.space.build import build
from configurator.space.relation import Relation, TooTangled
from configurator.space.search import GaveUp, constraint_of, refute

T = TypeVar("T")

# Dead ends before a join tree is tried instead; and, where that is too tangled, before giving up.
PATIENCE = 1_000
_LAST_PATIENCE = 100_000


def satisfiable(
    sizes: Sequence[int], relations: Sequence[Relation], values: Mapping[int, Collection[int]]
) -> bool:
    """Whether the relations have a solution in which the given variables keep to the given values."""
    return _core(sizes, relations, _domains(sizes, values)) is None


def minimal_groups(
    sizes: Sequence[int], groups: Sequence[Sequence[Relation]], values: Mapping[int, Collection[int]]
) -> list[int]:
    """The ascending indices of groups that have no solution within `values`, none of which can be spared."""
    domains = _domains(sizes, values)

    def clashing(indices: Sequence[int]) -> set[int] | None:
        owners = [index for index in indices for _ in groups[index]]
        core = _core(sizes, [relation for index in indices for relation in groups[index]], domains)
        return None if core is None else {owners[position] for position in core}

    core = clashing(range(len(groups)))
    if core is None:
        raise ValueError("the groups have a solution")
    for index in sorted(core, reverse=True):
        if index in core and (smaller := clashing(sorted(core - {index}))) is not None:
            core = smaller
    return sorted(core)


def minimal_subset(items: Sequence[T], clashes: Callable[[Sequence[T]], bool]) -> list[T]:
    """Of items that clash, some that still do and of which none can be spared (Junker's QuickXplain).

    Earlier items are preferred. `clashes` gets items in their order, and must stay true when one is added.
    """

    def needed(given: list[int], candidates: list[int], grown: bool) -> list[int]:
        if grown and clashes([items[index] for index in sorted(given)]):
            return []
        if len(candidates) <= 1:
            return candidates
        early, late = candidates[: len(candidates) // 2], candidates[len(candidates) // 2 :]
        of_late = needed(given + early, late, True)
        return needed(given + of_late, early, bool(of_late)) + of_late

    return [items[index] for index in needed([], list(range(len(items))), True)]


def _domains(sizes: Sequence[int], values: Mapping[int, Collection[int]]) -> list[int]:
    domains = [(1 << int(size)) - 1 for size in sizes]
    for variable, allowed in values.items():
        domains[variable] = sum({1 << int(value) for value in allowed if 0 <= value < sizes[variable]})
    return domains


def _core(sizes: Sequence[int], relations: Sequence[Relation], domains: list[int]) -> set[int] | None:
    """The indices of some relations that have no solution, or None if all of them have one."""
    if not all(domains):
        return set()
    constraints = [constraint_of(relation, sizes) for relation in relations]
    try:
        return refute(constraints, domains, PATIENCE)
    except GaveUp:
        pass
    # Search can take exponential time on a long, narrow model, which is where a join tree is quick.
    answers = [
        Relation((variable,), np.array([[value] for value in range(size) if domain >> value & 1]))
        for variable, (size, domain) in enumerate(zip(sizes, domains, strict=True))
        if domain.bit_count() < size
    ]
    try:
        roots, _ = build(sizes, [*relations, *answers], ())
    except TooTangled as error:
        try:
            return refute(constraints, domains, _LAST_PATIENCE)
        except GaveUp:
            raise error from None
    return set(range(len(relations))) if roots is None else None
