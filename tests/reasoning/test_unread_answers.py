"""An answer that no rule read keeps the result from verified, unless it is harmless."""

import pytest

LIFT = """
    choices:
      size: {values: [S, L], default: S}
    inputs:
      load: {}
      side_load: {default: 0}
      colour: {values: [red, blue], harmless: true}
      wind: {harmless: wind < 5}
      age: {optional: true}
      hot: {values: [yes, no], default: no}
      heat: {}
      height: {}
    checks:
      - {id: load, demand: load, capacity: 100}
      - {id: side, when: size == "L", demand: side_load, capacity: 10}
      - {id: heat, when: hot == "yes", demand: heat, capacity: 5}
      - {id: height, when: given(height), require: height > 0, does_not_judge: [height]}
    advice:
      - {id: age, when: given(age), caveat: Age is not checked.}
"""


@pytest.fixture
def lift(make_family):
    return make_family(LIFT)


@pytest.mark.parametrize(
    "answers",
    [
        {},
        {"side_load": 0},
        {"side_load": 9, "size": "L"},
        {"colour": "red"},
        {"wind": 4},
        {"hot": "no", "heat": 9},
    ],
)
def test_an_answer_that_is_read_or_harmless_is_verified(lift, answers):
    assert lift.session(answers, load=50).result().status == "verified"


@pytest.mark.parametrize(
    ("name", "answer"), [("side_load", 9), ("wind", 5), ("age", 30), ("heat", 9), ("height", 2)]
)
def test_any_other_is_named_and_leaves_the_unit_unverified(lift, name, answer):
    result = lift.session({name: answer}, load=50).result()
    [unjudged] = [check for check in result.checks if check.verdict != "pass"]
    assert (result.status, unjudged.id) == ("unverified", "unjudged")
    assert unjudged.message.startswith(f"no rule reads the {name.replace('_', ' ')} ")
    assert name in unjudged.message


def test_it_does_not_soften_a_failure(lift):
    assert lift.judge(load=101, side_load=9).status == "rejected"
