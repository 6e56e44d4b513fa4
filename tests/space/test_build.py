from itertools import combinations
from random import Random

import numpy as np
import pytest

from configurator.space import ANY, TooTangled, compile_space
from configurator.space.jointree import build, wildcards
from configurator.space.jointree.table import MAX_ROWS
from tests.space.brute_force import differ, table


def test_random_pairs_are_refused_naming_the_relations_that_tangle_and_no_others():
    pairs = Random(1).sample(list(combinations(range(60), 2)), 300)
    bystanders = [differ(60, 61, 10), differ(0, 62, 10)]
    with pytest.raises(TooTangled) as caught:
        compile_space([10] * 63, [*bystanders, *(differ(*pair, 10) for pair in pairs)])
    assert caught.value.limit == MAX_ROWS
    assert len(caught.value.relations) > 5
    assert min(caught.value.relations) >= len(bystanders)


def test_a_declared_scope_that_is_too_wide_is_named():
    with pytest.raises(TooTangled) as caught:
        compile_space([100] * 12, [], [(10, 11), tuple(range(10))])
    assert (caught.value.relations, caught.value.scopes) == ((), (1,))


def test_clusters_that_only_together_pass_the_memory_limit_name_the_largest(monkeypatch):
    sizes, scopes = [20, 20, 30, 30, 20, 20], [(0, 1), (2, 3), (4, 5)]
    monkeypatch.setattr(build, "MAX_BYTES", 50_000)
    assert compile_space([30, 30], [], [(0, 1)]).everything.count() == 900
    with pytest.raises(TooTangled) as caught:
        compile_space(sizes, [], scopes)
    assert caught.value.scopes == (1,)


def test_a_dense_graph_with_few_solutions_is_not_refused():
    same = [(value, value) for value in range(10)]
    space = compile_space([10] * 40, [table(pair, same) for pair in combinations(range(40), 2)])
    assert sorted(space.everything.solutions()) == [(value,) * 40 for value in range(10)]


def test_rows_too_wide_for_one_machine_integer_stay_apart():
    rows = [[0] * 80, [1] + [0] * 79, [0] * 79 + [1], [3] * 80]
    space = compile_space([4] * 80, [table(range(80), rows), table(range(80), rows[1:])])
    assert sorted(space.everything.solutions()) == sorted(map(tuple, rows[1:]))


def test_overlapping_wildcard_rows_are_neither_written_out_nor_counted_twice():
    at_least_one = np.where(np.eye(40, dtype=bool), 1, ANY)
    everything = compile_space([2] * 40, [table(range(40), at_least_one)]).everything
    assert everything.count() == 2**40 - 1
    assert list(everything.narrow(dict.fromkeys(range(39), 0)).solutions()) == [(0,) * 39 + (1,)]


def test_wildcard_rows_whose_cells_lie_far_apart_are_read_together():
    some_pair = np.where(np.tile(np.eye(30, dtype=bool), 2), 1, ANY)
    assert compile_space([2] * 60, [table(range(60), some_pair)]).everything.count() == 4**30 - 3**30


def test_a_wildcard_table_past_the_limit_is_named(monkeypatch):
    monkeypatch.setattr(wildcards, "MAX_STEPS", 100)
    with pytest.raises(TooTangled) as caught:
        compile_space([2] * 40, [differ(0, 1, 2), table(range(40), np.where(np.eye(40, dtype=bool), 1, ANY))])
    assert caught.value.relations == (1,)


@pytest.mark.parametrize("cell", [-2, 3, 256])
def test_a_cell_that_is_no_value_is_refused(cell):
    with pytest.raises(ValueError, match="does not have"):
        compile_space([3], [table((0,), [[cell]])])
