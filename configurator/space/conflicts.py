"""Minimal conflicts: things that cannot hold together, but can once any one of them is dropped."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import TypeVar

from configurator.space.backtracking import Constraint, Outcome, constraint_of
from configurator.space.relation import Relation, TooTangled
from configurator.space.solving import decide, domains_as_bits

T = TypeVar("T")


def minimal_groups(
    sizes: Sequence[int], groups: Sequence[Sequence[Relation]], values: Mapping[int, Collection[int]]
) -> list[int]:
    """A minimal conflict among groups of relations, within `values`, as ascending indices of groups.

    The `relations` of a `TooTangled` from here are indices of groups too.
    """
    domains = domains_as_bits(sizes, values)

    def solve(indices: Sequence[int]) -> Outcome:
        owners = [index for index in indices for _ in groups[index]]
        try:
            outcome = decide(sizes, [relation for index in indices for relation in groups[index]], domains)
        except TooTangled as error:
            raise TooTangled(error.limit, sorted({owners[at] for at in error.relations})) from None
        return outcome if outcome.core is None else Outcome(core={owners[at] for at in outcome.core})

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
                rules = {
                    member: [constraint_of(relation, sizes) for relation in groups[member]] for member in core
                }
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
    """A minimal conflict among items that clash, by Junker's QuickXplain.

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
