import importlib.util
import os
import random
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.errors import ConfiguratorError
from configurator.reasoning.advice import durable as durable_chaining
from configurator.reasoning.advice.chaining import BuiltinChainer, Implication, make_chainer
from configurator.reasoning.advice.durable import (
    MAX_CONDITIONS,
    MAX_PREMISES,
    MAX_USES_OF_A_FACT,
    DurableChainer,
)

needs_durable = pytest.mark.skipif(
    importlib.util.find_spec("durable") is None and "CI" not in os.environ,
    reason="the durable extra is not installed",
)
needs_proc = pytest.mark.skipif(not Path("/proc/self/statm").exists(), reason="reads memory use from /proc")
either_engine = pytest.mark.parametrize("engine", ["builtin", pytest.param("durable", marks=needs_durable)])


def rule(premises, conclusion):
    return Implication(frozenset(map(str, premises)), str(conclusion))


def chainer(engine, rules):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CONFIGURATOR_CHAINER", engine)
        return make_chainer(rules)


def naive(rules, facts):
    known = set(facts)
    while new := {each.conclusion for each in rules if each.premises <= known} - known:
        known |= new
    return [index for index, each in enumerate(rules) if each.premises <= known]


def random_rules(chance, count, names, most_premises):
    return [
        rule(chance.sample(range(names), chance.randint(0, most_premises)), chance.randrange(names))
        for _ in range(count)
    ]


@either_engine
def test_chains_in_any_order_of_rules(engine):
    rules = [
        rule(["tank"], "kit"),
        rule(["full", "hot"], "tank"),
        rule(["vertical"], "full"),
        rule([], "oil"),
    ]
    advice = chainer(engine, rules)
    assert advice.fired(["vertical", "hot"]) == [0, 1, 2, 3]
    assert advice.fired(["vertical", "vertical", "unheard of"]) == [2, 3]
    assert advice.fired([]) == [3]


@either_engine
def test_a_cycle_does_not_start_itself(engine):
    advice = chainer(engine, [rule("a", "b"), rule("b", "a"), rule("c", "c")])
    assert advice.fired([]) == []
    assert advice.fired(["b"]) == [0, 1]


@either_engine
def test_no_rules(engine):
    assert chainer(engine, []).fired(["a"]) == []


@either_engine
def test_a_caller_may_change_the_list_it_gets(engine):
    advice = chainer(engine, [rule("a", "b")])
    advice.fired(["a"]).clear()
    assert advice.fired(["a"]) == [0]


NAMES = st.sampled_from(["1", "1.0", "1e-05", "", "a", "A", '"', "\\", "$s", "sid", "f1", "é\0", "\ud800"])


@either_engine
@given(
    rules=st.lists(st.builds(Implication, st.frozensets(NAMES, max_size=4), NAMES), max_size=20),
    calls=st.lists(st.lists(NAMES, max_size=8), min_size=1, max_size=4),
)
def test_agrees_with_the_naive_twin(engine, rules, calls):
    advice = chainer(engine, rules)
    for facts in calls:
        assert advice.fired(facts) == naive(rules, facts)


@either_engine
@pytest.mark.parametrize("seed", range(5))
def test_agrees_with_the_naive_twin_on_large_rules(engine, seed):
    chance = random.Random(seed)
    rules = random_rules(chance, 130, 150, 4)
    advice = chainer(engine, rules)
    for size in (0, 30, 80, 150):
        facts = [str(name) for name in chance.sample(range(150), size)]
        assert advice.fired(facts) == naive(rules, facts)


def at_limits(excess):
    return {
        "premises": [rule(range(MAX_PREMISES + excess), "x")],
        "uses": [rule([0, -n], n) for n in range(1, MAX_USES_OF_A_FACT + excess + 1)],
        "unconditional": [rule([], n) for n in range(MAX_USES_OF_A_FACT + excess)],
        "chain": [rule([n], n + 1) for n in range(MAX_CONDITIONS + excess)],
        "apart": [rule([n], f"c{n}") for n in range(MAX_CONDITIONS + excess)],
    }


@needs_durable
@pytest.mark.parametrize("limit", at_limits(0))
def test_durable_is_right_at_its_limits_and_is_not_used_past_them(limit):
    for excess, kind in [(0, DurableChainer), (1, BuiltinChainer)]:
        rules = at_limits(excess)[limit]
        advice = chainer("", rules)
        assert isinstance(advice, kind)
        for facts in (["0"], {premise for each in rules for premise in each.premises}):
            assert advice.fired(facts) == naive(rules, facts)
    with pytest.raises(ConfiguratorError, match=r"CONFIGURATOR_CHAINER is 'durable', but .*more than"):
        chainer("durable", rules)


def test_without_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable.engine", None)
    assert isinstance(chainer("", [rule("a", "b")]), BuiltinChainer)
    with pytest.raises(ConfiguratorError, match="install the 'durable' extra"):
        chainer("durable", [rule("a", "b")])


def test_a_misspelt_engine_is_refused():
    with pytest.raises(ConfiguratorError, match="'rete', but must be 'builtin' or 'durable'"):
        chainer("rete", [])


@either_engine
def test_threads_share_chainers(engine):
    chance = random.Random(1)
    rulebases = [random_rules(chance, 12, 14, 3) for _ in range(40)]
    chainers = [chainer(engine, rules) for rules in rulebases]
    calls = [(chance.randrange(40), [str(n) for n in chance.sample(range(14), 5)]) for _ in range(400)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            found = list(pool.map(lambda call: chainers[call[0]].fired(call[1]), calls))
    finally:
        sys.setswitchinterval(interval)
    assert found == [naive(rulebases[which], facts) for which, facts in calls]


@needs_durable
def test_durable_starts_no_threads():
    before = set(threading.enumerate())
    assert chainer("durable", [rule("pqrst", "u")]).fired("pqrst") == [0]
    assert set(threading.enumerate()) <= before


@needs_durable
def test_an_exception_that_durable_hides_is_raised(monkeypatch):
    from durable.engine import Closure

    advice = chainer("durable", [rule("ghijkl", "m"), rule("m", "n")])
    with monkeypatch.context() as patch:
        patch.setattr(Closure, "assert_fact", lambda *_: 1 / 0)
        with pytest.raises(RuntimeError, match="division by zero"):
            advice.fired("ghijkl")
    assert advice.fired("ghijkl") == [0, 1]


@needs_durable
def test_hosts_are_shared_and_their_handles_freed(monkeypatch):
    import durable_rules_engine as core

    made, freed = [], []
    create, delete = core.create_ruleset, core.delete_ruleset
    monkeypatch.setattr(durable_chaining, "_engines", {})
    monkeypatch.setattr(core, "create_ruleset", lambda *args: made.append(create(*args)) or made[-1])
    monkeypatch.setattr(core, "delete_ruleset", lambda handle: freed.append(handle) or delete(handle))
    durable_chaining.cached_run.cache_clear()
    for number in range(50):
        assert chainer("durable", [rule([n], "x") for n in range(50)]).fired([str(number)]) == [number]
    assert len(made) == 1
    for length in range(1, 41):
        assert len(chainer("durable", [rule([n], n + 1) for n in range(length)]).fired(["0"])) == length
    assert len(made) == 41
    assert freed == made[:9]


@needs_durable
@needs_proc
def test_calls_do_not_pile_up_in_memory():
    script = """
from configurator.reasoning.advice.chaining import Implication, make_chainer
advice = make_chainer([Implication(frozenset({str(n)}), f"c{n}") for n in range(12)])
for calls in (range(1100), range(1100, 2600)):
    for call in calls:
        advice.fired([str(bit) for bit in range(12) if call >> bit & 1])
    print(open("/proc/self/statm").read().split()[1])
"""
    environment = {**os.environ, "CONFIGURATOR_CHAINER": "durable"}
    before, after = subprocess.check_output([sys.executable, "-c", script], env=environment).split()
    assert (int(after) - int(before)) * os.sysconf("SC_PAGESIZE") < 1_000_000
