from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.space import TooTangled, minimal_groups, minimal_subset, satisfiable, solving
from tests.space.brute_force import (
    differ,
    random_relation,
    random_sizes,
    random_values,
    randoms,
    solve,
    table,
)


def assert_agrees_with_brute_force(sizes, groups, values):
    def solvable(indices):
        return bool(solve(sizes, [relation for index in indices for relation in groups[index]], values))

    expected = solvable(range(len(groups)))
    assert satisfiable(sizes, [relation for group in groups for relation in group], values) == expected
    if not expected:
        core = minimal_groups(sizes, groups, values)
        assert core == sorted(set(core))
        assert not solvable(core)
        assert all(solvable(set(core) - {index}) for index in core)


@settings(max_examples=200)
@given(randoms)
def test_random_groups_agree_with_brute_force(random):
    sizes = random_sizes(random)
    groups = [
        [random_relation(random, sizes, random.random() < 0.3) for _ in range(random.randint(0, 2))]
        for _ in range(random.randint(0, 2 * len(sizes) + 1))
    ]
    assert_agrees_with_brute_force(sizes, groups, random_values(random, sizes))


@pytest.mark.parametrize("dead_ends", [0, solving.DEAD_ENDS], ids=["join tree", "search"])
@settings(max_examples=60)
@given(randoms)
def test_colourings_which_need_search_agree_with_brute_force(dead_ends, random):
    edges = random.sample(list(combinations(range(7), 2)), random.randint(10, 15))
    same = [(0, 0), (1, 1), (2, 2)]
    groups = [[random.choice([differ(*edge, 3), table(edge, same, forbids=True)])] for edge in edges]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(solving, "DEAD_ENDS", dead_ends)
        assert_agrees_with_brute_force([3] * 7, groups, {0: [0, 2]})


def test_two_parity_chains_that_search_cannot_finish_are_refuted():
    length = 40
    xor = [(a, b, a ^ b) for a in (0, 1) for b in (0, 1)]
    chains = [table((start + v, v, start + v + 1), xor) for start in (40, 81) for v in range(length)]
    assert not satisfiable([2] * 122, chains, {40: [0], 81: [0], 80: [0], 121: [1]})
    assert satisfiable([2] * 122, chains, {40: [0], 81: [0], 80: [1], 121: [1]})


def test_a_variable_left_without_values_needs_no_group():
    assert minimal_groups([2, 2], [[differ(0, 1, 2)]], {0: []}) == []


def test_groups_that_have_a_solution_are_refused():
    with pytest.raises(ValueError, match="have a solution"):
        minimal_groups([2, 2], [[differ(0, 1, 2)]], {})


@settings(max_examples=100)
@given(st.lists(st.sets(st.integers(0, 11), max_size=5), min_size=1, max_size=4))
def test_minimal_subset_is_the_clash_that_ends_earliest(clashing):
    def clashes(items):
        assert list(items) == sorted(items)
        return any(clash <= set(items) for clash in clashing)

    earliest = min(clashing, key=lambda clash: sorted(clash, reverse=True))
    assert minimal_subset(range(12), clashes) == sorted(earliest)


def test_a_clash_along_a_long_chain_names_every_link_and_nothing_beyond():
    groups = [[differ(v, v + 1, 2)] for v in range(1200)]
    assert minimal_groups([2] * 1201, groups, {100: [0], 1100: [1]}) == list(range(100, 1100))


def test_a_clash_too_hard_for_both_methods_is_refused_naming_groups(monkeypatch):
    monkeypatch.setattr(solving, "DEAD_ENDS", 5)
    monkeypatch.setattr(solving, "_LAST_DEAD_ENDS", 5)
    pigeons = [[differ(pigeon, other, 12) for other in range(pigeon)] for pigeon in range(13)]
    with pytest.raises(TooTangled) as caught:
        minimal_groups([12] * 13, pigeons, {})
    assert caught.value.relations == tuple(range(1, 13))
