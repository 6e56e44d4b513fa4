"""Seeded fuzzing of a whole rulebase: its YAML, its tables and its answers."""

import copy
import json
from contextlib import suppress

import pytest
import yaml
from hypothesis import assume, given
from hypothesis import strategies as st

import configurator
from configurator import Conflict, InputError, RulebaseError
from configurator.rulebase.answers.reading import read_answer
from configurator.rulebase.answers.wording import write_answer
from tests.rulebase.fuzzing import TYPED, examples, soup

TABLES = {
    "built": "size,motor\n040,*\n075,AC|DC\n",
    "ratings": "size,head,flow\n040,10,110\n040,20,80\n075,10,300\n075,20,\n",
    "grid": "size,10,20\n040,1,2\n075,3,4\n",
}
PUMP = yaml.load(
    """
    format: 1
    family: pump
    tables:
      built: {file: built.csv}
      ratings: {file: ratings.csv, keys: {size: exact, head: next_up}, columns: {flow: {unit: l/min}}}
      grid: {file: grid.csv, keys: {size: exact, head: linear}, across: {key: head, value: k}}
    choices:
      size: {values_from: ratings.size}
      motor: {values: {AC: Mains, DC: Battery}, default: AC}
      seal: {values: [NBR, FKM], default: NBR, when: motor == "AC"}
      shaft: {values: [S1], default: S1, open: {pattern: "S[0-9]", per: [size]}}
    inputs:
      flow: {unit: l/min, min: 0, max: 1000}
      head: {unit: m, default: 10, when: known(flow)}
      hot: {values: [yes, no], default: no}
      cycle: {columns: {share: {min: 0}, load: {default: 1}}, default: "1:2; 3:4"}
      rated: {per: [size, head], formula: "ratings(size=size, head=head).flow"}
    values:
      mean: {formula: sum(row.share * row.load for row in cycle)}
      factor: {cases: [{when: hot == "yes", formula: "grid(size=size, head=head).k"}, {formula: 1}]}
    constraints:
      - {id: built, table: built}
      - {id: small, when: size == "040", require: seal != "FKM"}
    checks:
      - {id: flow, demand: flow * factor, capacity: rated, unit: l/min}
      - {id: mean, require: mean < 100, otherwise: consult}
    advice:
      - {id: warm, when: factor > 0, text: "Factor {{ factor }}"}
      - {id: kit, after: [warm], part: {code: "K{{ size }}", quantity: mean}}
    plots: [{id: p, x: x, y: y, curve: {from: 0, to: head, formula: x * 2}}]
    unit: {choices: [size], rating: rated, check: flow, look_for: [factor], name: "P {{ size }}"}
    rank: [position(size)]
    designation: "P {{ size }} {% if seal != 'none' %}{{ seal }}{% endif %} {{ shaft }}"
    """,
    yaml.BaseLoader,
)


def paths(data, steps=()):
    yield steps
    if isinstance(data, (dict, list)):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield from paths(data[key], (*steps, key))


def part(data, steps):
    for step in steps:
        data = data[step]
    return data


PATHS = list(paths(PUMP))[1:]
KEYS = sorted({steps[-1] for steps in PATHS if isinstance(steps[-1], str)})
ODD = [None, "", [], {}, "0", "-1", "1e308", "True", "other", "none", "*", "a  b", "1 / 0", "'text'", "\0"]
PARTS = st.one_of(
    st.sampled_from(ODD),
    st.sampled_from(KEYS),
    st.sampled_from([part(PUMP, steps) for steps in PATHS if len(steps) > 1]),
)
MUTATIONS = st.tuples(
    st.sampled_from(PATHS),
    st.sampled_from(["set", "set", "drop", "add", "rename"]),
    st.sampled_from(KEYS),
    PARTS,
)


def mutated(mutations):
    data = copy.deepcopy(PUMP)
    for steps, how, key, new in mutations:
        with suppress(LookupError, TypeError):
            parent = part(data, steps[:-1])
            if how in ("set", "add"):
                parent[steps[-1] if how == "set" else key] = copy.deepcopy(new)
            elif how == "rename":
                parent[key] = parent[steps[-1]]
            if how in ("drop", "rename"):
                del parent[steps[-1]]
    return json.dumps(data, indent=1)


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fuzz")

    def run(text, **tables):
        for name, rows in {**TABLES, **tables}.items():
            (folder / f"{name}.csv").write_text(rows, encoding="utf-8")
        (folder / "family.yaml").write_text(text, encoding="utf-8")
        return configurator.load(folder)

    return run


def use(family, answers):
    """All that a front end asks for. It must come out as JSON, or as one of the product's own errors."""
    with suppress(InputError):
        try:
            results = [family.judge(answers)]
            session = family.session(answers)
            session.options(), session.count(), session.questions(), session.exclusions(), session.nearest()
            shown = [result.to_dict() for result in (*results, *session.select(3), session.result())]
        except Conflict as conflict:
            shown = conflict.to_dict()
        json.dumps(shown, allow_nan=False, ensure_ascii=False).encode()


def load_and_use(load, text, **tables):
    try:
        family = load(text, **tables)
        for answers in ({}, {"flow": 100, "hot": "yes"}, {"flow": 900, "size": "040", "shaft": "S2"}):
            use(family, answers)
    except RulebaseError as error:
        assert error.place is not None


def test_the_rulebase_to_mutate_is_sound(load):
    assert load(mutated([])).session(flow=100).result().designation == "P 040 NBR S1"


@examples(200)
@given(st.lists(MUTATIONS, min_size=1, max_size=2))
def test_a_mutated_rulebase_is_refused_with_a_place_or_works(load, mutations):
    load_and_use(load, mutated(mutations))


@examples(100)
@given(st.integers(0, 2500), st.integers(0, 9), soup([*"{}[]:,-?&*!|>#'\"%\t\n \x01é", "\n---\n", "a"], 4))
def test_damaged_yaml_is_refused_with_a_place_or_works(load, at, cut, new):
    text = yaml.dump(PUMP, sort_keys=False)
    load_and_use(load, text[:at] + new + text[at + cut :])


@examples(60)
@given(
    st.sampled_from(list(TABLES)),
    st.integers(0, 60),
    st.integers(0, 4),
    soup([*',;|*"\n-0', "inf", "1e99", "other", "size", "note"], 3),
)
def test_a_damaged_table_is_refused_with_a_place_or_works(load, name, at, cut, new):
    load_and_use(load, mutated([]), **{name: TABLES[name][:at] + new + TABLES[name][at + cut :]})


RAW = st.recursive(
    st.one_of(TYPED, st.none(), st.booleans(), st.floats(), st.sampled_from([0, 75, 10**400, b"1", 1j])),
    lambda inner: st.one_of(
        st.lists(inner, max_size=3), st.dictionaries(st.sampled_from(["share", "load", 1]), inner, max_size=2)
    ),
    max_leaves=4,
)


@pytest.fixture(scope="module")
def pump(load):
    return load(mutated([]))


@examples(400)
@given(st.sampled_from([*PUMP["choices"], *PUMP["inputs"]]), st.one_of(TYPED, RAW))
def test_any_answer_is_refused_by_name_or_reads_back_the_same(pump, name, raw):
    question = pump.compiled.rulebase.questions[name]
    try:
        answer = read_answer(question, raw)
    except InputError as error:
        assert error.key == name
        assert len(str(error).encode()) < 1000
    else:
        assume(answer is not None)
        assert read_answer(question, write_answer(answer)) == answer
        use(pump, {"size": "040", name: raw})
