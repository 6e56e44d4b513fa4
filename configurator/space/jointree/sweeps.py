"""Passes over the live rows of a join tree whose clusters are listed parents first."""

from __future__ import annotations

from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.space.jointree.cluster import Cluster
from configurator.space.jointree.table import rank
from configurator.space.relation import Ints


def propagate(clusters: list[Cluster], live: list[Ints], key_counts: list[int], changed: set[int]) -> bool:
    """Carry lost rows up the tree and down again, updating the arguments. False if nothing is left.

    Keys only ever disappear, so a separator that has as many as before has nothing to pass on.
    """
    zeros, count_nonzero, flag = np.zeros, np.count_nonzero, np.bool_
    rising = [-index for index in changed]
    heapify(rising)
    while rising:
        index = -heappop(rising)
        cluster = clusters[index]
        parent = cluster.parent
        if key_counts[index] == 1:  # as at a root
            continue
        seen = zeros(cluster.key_count, flag)
        seen[cluster.keys[live[index]]] = True
        count = int(count_nonzero(seen))
        if count < key_counts[index]:
            key_counts[index] = count
            rows = live[parent]
            live[parent] = rows = rows[seen[cluster.parent_keys[rows]]]
            if not len(rows):
                return False
            if parent not in changed:
                changed.add(parent)
                heappush(rising, -parent)

    falling = sorted(changed)
    while falling:
        parent = heappop(falling)
        parent_rows, read = live[parent], None
        for index in clusters[parent].children:
            if key_counts[index] == 1:
                continue
            cluster = clusters[index]
            if cluster.parent_keys is not read:
                read, seen = cluster.parent_keys, zeros(cluster.key_count, flag)
                seen[read[parent_rows]] = True
                count = int(count_nonzero(seen))
            if count < key_counts[index]:
                key_counts[index] = count
                rows = live[index]
                live[index] = rows[seen[cluster.keys[rows]]]
                if index not in changed:
                    changed.add(index)
                    heappush(falling, index)
    return True


def count_solutions(clusters: list[Cluster], live: list[Ints]) -> int:
    """Sum the completions of each row upwards: in machine integers while they fit, then in Python's."""
    total = 1
    sums: dict[int, NDArray[Any]] = {}
    for index in reversed(range(len(clusters))):
        cluster, rows = clusters[index], live[index]
        weights: NDArray[Any] = np.ones(len(rows), np.int64)
        bound = len(rows)
        large = []
        for child in cluster.children:
            most = int(sums[child].max())
            if bound * most < 1 << 63:
                bound *= most
                weights *= sums.pop(child).astype(np.int64, copy=False)[clusters[child].parent_keys[rows]]
            else:
                large.append(child)
        if large:
            # Python's integers are slow, so rows that will be multiplied alike are added up first.
            groups, count = rank(cluster.keys[rows], cluster.key_count)
            for below in (clusters[child] for child in large):
                groups, count = rank(
                    groups * below.key_count + below.parent_keys[rows], count * below.key_count
                )
            weights = _sum_by(groups, count, weights).astype(object)
            samples = np.empty(count, np.intp)
            samples[groups] = rows
            rows = samples
            for child in large:
                weights *= sums.pop(child)[clusters[child].parent_keys[rows]]
        if cluster.parent < 0:
            total *= int(weights.sum())
        else:
            sums[index] = _sum_by(cluster.keys[rows], cluster.key_count, weights)
    return total


def _sum_by(keys: Ints, count: int, weights: NDArray[Any]) -> NDArray[Any]:
    sums = np.zeros(count, weights.dtype)
    np.add.at(sums, keys, weights)
    return sums


def list_solutions(clusters: list[Cluster], live: list[Ints], variables: int) -> Iterator[tuple[int, ...]]:
    """Every solution, by an odometer with one wheel for each cluster. No live row is a dead end."""
    solution = [0] * variables
    chosen = [0] * len(clusters)
    wheels: list[Iterator[int]] = []
    while True:
        if len(wheels) == len(clusters):
            yield tuple(solution)
        else:
            cluster, rows = clusters[len(wheels)], live[len(wheels)]
            if cluster.parent >= 0:
                rows = rows[cluster.keys[rows] == cluster.parent_keys[chosen[cluster.parent]]]
            wheels.append(iter(rows))
        while wheels and (row := next(wheels[-1], -1)) < 0:
            wheels.pop()
        if not wheels:
            return
        chosen[len(wheels) - 1] = row
        for variable, column in clusters[len(wheels) - 1].columns.items():
            solution[variable] = column.item(row)
