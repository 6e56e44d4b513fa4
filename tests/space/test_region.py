from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, islice

import numpy as np
import pytest
from hypothesis import given, settings

from configurator.space import compile_space
from configurator.space.jointree import build, decomposition, wildcards
from configurator.space.jointree import table as algebra
from tests.space.brute_force import (
    differ,
    pick,
    random_relation,
    random_scope,
    random_sizes,
    random_values,
    randoms,
    solve,
    table,
)

# Small models would otherwise fuse into one cluster, and never meet the paths that large ones take.
LAYOUTS = {
    "as shipped": [],
    "unfused": [(build, "_FUSION_WIDTH", 0)],
    "partly fused": [(build, "FUSION_ROWS", 4)],
    "diagrams": [(build, "_FUSION_WIDTH", 0), (wildcards, "MAX_WRITTEN_OUT", 0), (wildcards, "_GROWTH", 0)],
    "sparse keys": [
        (build, "_FUSION_WIDTH", 0),
        (algebra, "_DENSE", 0),
        (decomposition, "_HOPELESS_FILL", 0),
    ],
}


def assert_holds_exactly(space, region, expected, scopes):
    assert region.empty == (not expected)
    assert region.count() == len(expected)
    assert sorted(region.solutions()) == expected
    options = [sorted({solution[variable] for solution in expected}) for variable in range(len(space.sizes))]
    assert [region.values(variable) for variable in range(len(space.sizes))] == options
    for wanted in ({}, {0: 0}, {0: []}) if space.sizes else ({},):
        other = space.everything.narrow(wanted)
        changes = {variable: list(values) for variable, values in region.changes_since(other)}
        assert changes == {at: left for at, left in enumerate(options) if left != other.values(at)}
    for scope in scopes:
        kept = space.rows(scope)[region.kept(scope)]
        assert list(map(tuple, kept.tolist())) == sorted({pick(solution, scope) for solution in expected})


@pytest.mark.parametrize("layout", LAYOUTS)
@settings(max_examples=120)
@given(randoms)
def test_every_operation_agrees_with_brute_force(layout, random):
    sizes = random_sizes(random)
    relations = [random_relation(random, sizes) for _ in range(random.randint(0, len(sizes) + 1))]
    declared = [tuple(sorted(random_scope(random, sizes))) for _ in range(random.randint(0, 2))]
    scopes = [(), *((variable,) for variable in range(len(sizes)))]
    scopes += [part for scope in declared for width in (2, 3) for part in combinations(scope, width)]
    with pytest.MonkeyPatch.context() as patch:
        for setting in LAYOUTS[layout]:
            patch.setattr(*setting)
        space = compile_space(sizes, relations, declared)

    history = [(space.everything, solve(sizes, relations))]
    assert all(space.everything.kept(scope).all() for scope in scopes)
    for _ in range(4):
        region, expected = random.choice(history)
        if random.random() < 0.5:
            region.changes_since(space.everything)
        values = random_values(random, sizes)
        expected = [
            solution for solution in expected if all(solution[v] in allowed for v, allowed in values.items())
        ]
        filters = []
        for scope in random.choices(scopes, k=random.randint(0, 2)):
            keep = np.array([random.random() < 0.8 for _ in space.rows(scope)], dtype=bool)
            passing = set(map(tuple, space.rows(scope)[keep].tolist()))
            expected = [solution for solution in expected if pick(solution, scope) in passing]
            filters.append((scope, keep))
        answers = {v: allowed[0] if len(allowed) == 1 else allowed for v, allowed in values.items()}
        history.append((region.narrow(answers, iter(filters)), expected))
    for region, expected in history:
        assert_holds_exactly(space, region, expected, scopes)


def test_a_value_that_only_pairwise_reasoning_would_offer_is_not_offered():
    unless_mode = [(0, 0, 1), (0, 1, 0), (1, -1, -1)]
    space = compile_space([2] * 4, [table((0, *pair), unless_mode) for pair in combinations((1, 2, 3), 2)])
    assert space.everything.values(0) == [1]


def test_free_variables_are_counted_and_listed_without_being_multiplied_out():
    everything = compile_space([12] * 40, []).everything
    assert everything.count() == 12**40
    assert len(set(islice(everything.solutions(), 30))) == 30


def test_no_variables_have_one_solution_and_a_variable_without_values_has_none():
    assert list(compile_space([], []).everything.solutions()) == [()]
    assert compile_space([2, 0], []).everything.count() == 0


@pytest.mark.parametrize("wanted", [3, -1, [], [7]])
def test_a_value_that_the_variable_lacks_leaves_nothing(wanted):
    assert compile_space([3, 3], [differ(0, 1, 3)]).everything.narrow({0: wanted}).empty


def test_numpy_integers_are_values():
    space = compile_space([100, 3], [])
    region = space.everything.narrow({0: np.int64(99), 1: np.array([0, 2], np.int8)})
    assert sorted(region.solutions()) == [(99, 0), (99, 2)]


def test_a_long_chain_is_counted_exactly_and_listed_without_recursion():
    everything = compile_space([5] * 3000, [differ(v, v + 1, 5) for v in range(2999)]).everything
    assert everything.count() == 5 * 4**2999
    region = everything.narrow({1500: 2})
    assert region.count() == 4**2999
    assert region.values(1499) == [0, 1, 3, 4]
    first = next(region.solutions())
    assert first[1500] == 2
    assert all(first[v] != first[v + 1] for v in range(2999))


@pytest.mark.parametrize("leaves", [19, 20, 21, 200])
def test_counts_around_the_largest_machine_integer_are_exact(leaves):
    space = compile_space([10] * (leaves + 1), [differ(0, leaf + 1, 10) for leaf in range(leaves)])
    assert space.everything.count() == 10 * 9**leaves


def test_shared_arrays_cannot_be_changed():
    space = compile_space([3], [])
    with pytest.raises(ValueError, match="read-only"):
        space.rows((0,))[0] = 0


def test_an_undeclared_scope_and_a_mask_of_the_wrong_length_are_refused():
    space = compile_space([3, 3], [])
    with pytest.raises(ValueError, match="no declared scope"):
        space.rows((0, 1))
    with pytest.raises(ValueError, match="2 entries for 3 rows"):
        space.everything.narrow(filters=[((0,), np.ones(2, bool))])


def test_threads_share_a_region():
    region = compile_space([4] * 60, [differ(v, v + 1, 4) for v in range(59)]).everything.narrow({0: 0})
    with ThreadPoolExecutor(4) as pool:
        left = list(pool.map(lambda v: region.narrow({v: 1}).values(v + 1), range(2, 59)))
    assert left == [[0, 2, 3]] * 57
