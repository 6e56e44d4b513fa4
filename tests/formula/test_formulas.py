import json

import pytest

from configurator.errors import Place
from configurator.formula.templates import TextTemplate

TABLES = {
    "steps": "size,load,factor\nS,10,1.0\nS,20,2.0\nS,30,\nS,40,4.0\n*,10,7\nM|L,inf,9",
    "grid": "speed,10,20\n100,1,2\n200,3,6",
    "codes": "size,code,count\nS,040,12",
}
DECLARED = """
tables:
  up: {file: steps.csv, keys: {size: exact, load: next_up}}
  down: {file: steps.csv, keys: {size: exact, load: next_down}}
  grid: {file: grid.csv, keys: {speed: linear, heat: linear}, across: {key: heat, value: k}}
  codes: {file: codes.csv, keys: {size: exact}}
choices: {size: {values: [S, 075], default: S}}
inputs:
  absent: {}
  other: {}
  two: {default: 2}
  steps: {columns: {share: {}, load: {}}, default: "1:10; 3:20"}
checks: [{id: c, require: it == it}]
"""


@pytest.fixture
def evaluate(make_family):
    def run(formula):
        text = f"{DECLARED}values: {{it: {{formula: {json.dumps(formula)}}}}}"
        return make_family(text, **TABLES).judge()

    return run


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1 + two * 3 ** 2 - -4 / 8", 19.5),
        ("100 * 1.1 <= 110", True),
        ("100 * 1.1 > 110", False),
        ("1 < two <= 2", True),
        ("1 < two < 2", False),
        ("size in ['S'] and not size == '075'", True),
        ("position(size)", 0),
        ("number('075')", 75),
        ("'a' if two > 3 else 'b'", "b"),
        ("max(1, two, min(5, 3))", 3),
        ("round(2.5) + round(1.005, 2) + ceil(0.1 * 3 / 0.1) + floor(-0.5)", 6.01),
        ("sin(30) + cos(60) + tan(45) + sqrt(9) + log(exp(2)) + log10(1000) + abs(-1)", 11),
        ("sum(row.share * row.load for row in steps) / sum(row.share for row in steps)", 17.5),
        ("max(row.load * two for row in steps)", 40),
        ("False and absent > 1", False),
        ("absent > 1 or True", True),
        ("first(absent, 1 / 0, two)", 2),
        ("known(two) and not given(two) and not known(typed(two))", True),
        ("up(size=size, load=5).factor", 1),
        ("up(size=size, load=10).factor", 1),
        ("up(size=size, load=10.01).factor", 2),
        ("up(size='X', load=5).factor", 7),
        ("up(size='L', load=1e9).factor", 9),
        ("down(size=size, load=29).factor", 2),
        ("down(size=size, load=99).factor", 4),
        ("grid(speed=150, heat=15).k", 3),
        ("grid(speed=200, heat=10).k", 3),
        ("codes(size=size).code", "040"),
        ("codes(size=size).count", 12),
    ],
)
def test_a_formula_gives_its_value(evaluate, formula, expected):
    assert evaluate(formula).values["it"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "missing", "cause"),
    [
        ("absent * 0 + other", ["absent", "other"], "absent"),
        ("True and absent > 1", ["absent"], "absent"),
        ("1 if absent > 1 else 1", ["absent"], "absent"),
        ("max(absent, 1)", ["absent"], "absent"),
        ("up(size=size, load=absent).factor", ["absent"], "absent"),
        ("up(size=size, load=25).factor", [], "factor is missing from the table"),
        ("up(size=size, load=41).factor", [], "factor is missing from the table"),
        ("down(size=size, load=9).factor", [], "factor is missing from the table"),
        ("grid(speed=201, heat=10).k", [], "k is missing from the table"),
        ("grid(speed=100, heat=9).k", [], "k is missing from the table"),
        ("1 / (two - 2)", [], "division by zero"),
        ("sqrt(-1)", [], "not a real number"),
        ("(-8) ** 0.5", [], "not a real number"),
        ("1e200 * 1e200", [], "too large"),
        ("unknown('the cell is torn')", [], "the cell is torn"),
    ],
)
def test_an_unknown_spreads_and_leaves_its_check_unverified(evaluate, formula, missing, cause):
    result = evaluate(formula)
    assert (result.values["it"], result.status, result.checks[0].missing) == (None, "unverified", missing)
    assert cause in result.checks[0].message


@pytest.mark.parametrize(
    ("answers", "verdict"),
    [
        ({"hot": "no", "load": 9}, None),
        ({"hot": "yes", "load": 9}, "consult"),
        ({"load": 9}, "unverified"),
        ({"load": 1}, "pass"),
    ],
)
def test_a_check_that_may_not_apply(make_family, answers, verdict):
    family = make_family("""
        inputs: {hot: {values: [yes, no]}, load: {}}
        checks: [{id: heat, when: hot == "yes", demand: load, capacity: 5, otherwise: consult}]
    """)
    assert [check.verdict for check in family.session(answers).result().checks] == (
        [verdict] if verdict else []
    )


def test_a_template_rounds_halves_as_a_formula_does():
    text = TextTemplate("{{ 2.5|round }} {{ 0.125|round(2) }} {{ a|round }}", Place("demo.yaml", 1))
    assert text.render(lambda name: -0.5) == "3 0.13 -1"
