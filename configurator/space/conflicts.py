"""Whether relations can hold together, and the fewest that cannot."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import TypeVar

import numpy as np

from configurator.space.build import build
from configurator.space.relation import Relation, TooTangled
from configurator.space.search import Constraint, GaveUp, Outcome, constraint_of, search

T = TypeVar("T")

# Dead ends before a join tree is tried instead; and, where that is too tangled, before giving up.
PATIENCE = 1_000
_LAST_PATIENCE = 10_000


def satisfiable(
    sizes: Sequence[int], relations: Sequence[Relation], values: Mapping[int, Collection[int]]
) -> bool:
    """Whether the relations have a solution in which the given variables keep to the given values."""
    return _solve(sizes, relations, _domains(sizes, values)).core is None


def minimal_groups(
    sizes: Sequence[int], groups: Sequence[Sequence[Relation]], values: Mapping[int, Collection[int]]
) -> list[int]:
    """The ascending indices of groups that have no solution within `values`, none of which can be spared.

    The `relations` of a `TooTangled` from here are indices of groups.
    """
    domains = _domains(sizes, values)

    def solve(indices: Sequence[int]) -> Outcome:
        owners = [index for index in indices for _ in groups[index]]
        try:
            outcome = _solve(sizes, [relation for index in indices for relation in groups[index]], domains)
        except TooTangled as error:
            raise TooTangled(error.limit, sorted({owners[place] for place in error.relations})) from None
        return outcome if outcome.core is None else Outcome(core={owners[place] for place in outcome.core})

    core = solve(range(len(groups))).core
    if core is None:
        raise ValueError("the groups have a solution")
    needed: set[int] = set()
    for index in sorted(core, reverse=True):
        if index in core and index not in needed:
            outcome = solve(sorted(core - {index}))
            if outcome.core is not None:
                core = outcome.core
            elif outcome.solution is not None:
                rules = {one: [constraint_of(relation, sizes) for relation in groups[one]] for one in core}
                _rotate(rules, domains, index, outcome.solution, needed)
    return sorted(core)


def _rotate(
    groups: dict[int, list[Constraint]], domains: list[int], first: int, values: list[int], needed: set[int]
) -> None:
    """Given values that break only the group `first`, find more groups that are needed, without a search.

    Where changing one value mends a group and breaks just one other, that one is needed too (model
    rotation). A clash along a chain then costs two searches, and not one for each link.
    """
    variables = {index: {v for part in group for v in part.scope} for index, group in groups.items()}
    touching: dict[int, list[int]] = {}
    for index, scope in variables.items():
        for variable in scope:
            touching.setdefault(variable, []).append(index)

    def breaks(index: int, values: list[int]) -> bool:
        return any(part.prune(values) is None for part in groups[index])

    needed.add(first)
    pending = [(first, values)]
    while pending:
        index, values = pending.pop()
        for variable in variables[index]:
            if needed.issuperset(touching[variable]):
                continue
            before = values[variable]
            for value in range(domains[variable].bit_length()):
                values[variable] = 1 << value
                if domains[variable] >> value & 1 and not breaks(index, values):
                    broken = [other for other in touching[variable] if breaks(other, values)]
                    if len(broken) == 1 and broken[0] not in needed:
                        needed.add(broken[0])
                        pending.append((broken[0], values.copy()))
            values[variable] = before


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


def _solve(sizes: Sequence[int], relations: Sequence[Relation], domains: list[int]) -> Outcome:
    if not all(domains):
        return Outcome(core=set())
    constraints = [constraint_of(relation, sizes) for relation in relations]
    try:
        return search(constraints, domains, PATIENCE)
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
            return search(constraints, domains, _LAST_PATIENCE)
        except GaveUp:
            raise TooTangled(error.limit, [i for i in error.relations if i < len(relations)]) from None
    return Outcome(core=set(range(len(relations))) if roots is None else None)
