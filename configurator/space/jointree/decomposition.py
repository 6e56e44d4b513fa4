"""A tree decomposition by min-fill elimination.

networkx has the same heuristic, but it rescans the graph at each step, and is slow to import. The tests hold
this one to it.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from heapq import heapify, heappop, heappush
from math import log2

from configurator.space.relation import Scope

# Where even the best variable lacks this many edges, ordering the rest is slow and gains nothing.
_HOPELESS_FILL = 5_000


@dataclass(frozen=True)
class Bag:
    """Variables that are joined together. The parent comes earlier in the list; a root's is -1."""

    variables: frozenset[int]
    parent: int


def decompose(sizes: Sequence[int], scopes: Iterable[Scope]) -> list[Bag]:
    """A forest in which each scope lies in one bag, and the bags that hold a variable are connected."""
    neighbours: list[set[int]] = [set() for _ in sizes]
    for scope in scopes:
        for variable in scope:
            neighbours[variable].update(scope)
    for variable, around in enumerate(neighbours):
        around.discard(variable)
    steps = _eliminate(sizes, neighbours)

    bags: list[set[int]] = []
    parents: list[int] = []
    bag_of: dict[int, int] = {}
    for variables, around in reversed(steps):
        parent = max((bag_of[other] for other in around), default=-1)
        if parent < 0 or len(around) < len(bags[parent]):
            bags.append(set(around))
            parents.append(parent)
            parent = len(bags) - 1
        bags[parent].update(variables)
        bag_of.update(dict.fromkeys(variables, parent))
    return [Bag(frozenset(bag), parent) for bag, parent in zip(bags, parents, strict=True)]


def _eliminate(sizes: Sequence[int], neighbours: list[set[int]]) -> list[tuple[list[int], set[int]]]:
    """The variables in the order of elimination, each with the neighbours that it had left.

    Next is always the one whose neighbours lack the fewest edges among them (its fill), and of those the one
    whose neighbours have the fewest combinations (its weight, in sixteenths of a bit).
    """
    bits = [round(16 * log2(max(size, 1))) for size in sizes]
    weight = [sum(bits[other] for other in around) for around in neighbours]
    fill = [
        (len(around) * (len(around) - 1) - sum(len(around & neighbours[other]) for other in around)) // 2
        for around in neighbours
    ]
    queue = [(fill[variable], weight[variable], variable) for variable in range(len(sizes))]
    heapify(queue)
    left = set(range(len(sizes)))
    steps: list[tuple[list[int], set[int]]] = []
    while left:
        queued_fill, queued_weight, variable = heappop(queue)
        if variable not in left or (queued_fill, queued_weight) != (fill[variable], weight[variable]):
            continue
        if queued_fill > _HOPELESS_FILL:
            return [*steps, (sorted(left), set())]
        around = neighbours[variable]
        touched = set(around)
        for neighbour in around if queued_fill else ():
            for other in around - neighbours[neighbour] - {neighbour}:
                common = neighbours[neighbour] & neighbours[other]
                touched |= common
                for third in common:
                    fill[third] -= 1
                for end, far_end in (neighbour, other), (other, neighbour):
                    fill[end] += len(neighbours[end]) - len(common)
                    weight[end] += bits[far_end]
                    neighbours[end].add(far_end)
        for other in around:
            fill[other] -= len(neighbours[other]) - len(around)
            weight[other] -= bits[variable]
            neighbours[other].remove(variable)
        left.remove(variable)
        steps.append(([variable], around))
        for other in touched:
            heappush(queue, (fill[other], weight[other], other))
    return steps
