"""The min-fill decomposition, with networkx as its twin."""

from itertools import combinations
from random import Random

import networkx as nx
import pytest
from networkx.algorithms.approximation.treewidth import treewidth_decomp, treewidth_min_fill_in

from configurator.space.jointree.decomposition import decompose


def random_model(seed):
    random = Random(seed)
    count = random.randint(2, 30)
    scopes = [
        tuple(random.sample(range(count), min(count, random.choice([1, 2, 2, 2, 3, 4]))))
        for _ in range(random.randint(0, 2 * count))
    ]
    graph = nx.empty_graph(count)
    graph.add_edges_from(pair for scope in scopes for pair in combinations(scope, 2))
    return graph, scopes


def width(graph, scopes):
    return max(len(bag.variables) for bag in decompose([2] * len(graph), scopes)) - 1


def least_fill_then_degree_then_number(neighbours):
    def rank(node):
        lacking = sum(second not in neighbours[first] for first, second in combinations(neighbours[node], 2))
        return lacking, len(neighbours[node]), node

    return min(neighbours, key=rank) if len(neighbours) > 1 else None


@pytest.mark.parametrize("seed", range(40))
def test_the_bags_form_a_tree_decomposition(seed):
    graph, scopes = random_model(seed)
    bags = decompose(Random(seed).choices([1, 2, 3, 50], k=len(graph)), scopes)
    forest = nx.empty_graph(len(bags))
    forest.add_edges_from((index, bag.parent) for index, bag in enumerate(bags) if bag.parent >= 0)
    assert nx.is_forest(forest)
    assert all(bag.parent < index for index, bag in enumerate(bags))
    assert all(any(bag.variables >= set(scope) for bag in bags) for scope in scopes)
    for variable in graph:
        holders = [index for index, bag in enumerate(bags) if variable in bag.variables]
        assert nx.is_connected(forest.subgraph(holders))


def test_the_width_is_that_of_networkx_under_the_same_tie_breaks():
    for seed in range(150):
        graph, scopes = random_model(seed)
        assert width(graph, scopes) == treewidth_decomp(graph, least_fill_then_degree_then_number)[0], seed


def test_the_width_is_that_of_networkx_s_own_min_fill_where_all_domains_are_alike():
    for seed in range(150):
        graph, scopes = random_model(seed)
        assert width(graph, scopes) == treewidth_min_fill_in(graph)[0], seed
