"""Facts that are equal to Python, and differ to a rulebase."""

import pytest

from configurator import Conflict


def test_a_condition_is_not_taken_for_the_number_one(make_family):
    family = make_family("""
        choices: {size: {values: [S, M]}}
        values: {mixed: {formula: 'False if size == "S" else 0'}}
        checks: [{id: holds, require: mixed}]
    """)
    assert family.session().options()["size"] == ["M"]
    assert family.judge(size="M").status == "unverified"


def test_a_lookup_by_a_condition_leaves_no_trace_on_one_by_a_number(make_family):
    family = make_family(
        """
        tables: {limits: {file: limits.csv, keys: {step: exact}}}
        inputs: {load: {}}
        values:
          by_condition: {formula: limits(step=load > 0).most}
          by_number: {formula: limits(step=load).most}
        """,
        limits="step,most\n1,5",
    )
    assert family.session(load=1).result().values == {"load": 1, "by_condition": None, "by_number": 5}


@pytest.mark.parametrize("typed", ["50", "50.0", "50,00"])
def test_a_typed_number_meets_a_rule_however_it_is_spelt(make_family, typed):
    family = make_family("""
        choices: {ratio: {values: [10], open: {min: 2}}}
        constraints: [{id: gap, require: ratio != "50"}]
    """)
    with pytest.raises(Conflict):
        family.session(ratio=typed)


def test_a_choice_applies_by_the_typed_value(make_family):
    family = make_family("""
        choices:
          ratio: {values: [10], open: {min: 2}}
          backstop: {values: [left, right], when: number(ratio) > 50}
    """)
    assert family.session(ratio=60).options()["backstop"] == ["left", "right"]
    assert family.session(ratio=40).options()["backstop"] == ["none"]


def test_a_typed_value_that_a_constraint_cannot_read_is_refused(make_family):
    family = make_family("""
        choices: {bore: {values: [10], open: {pattern: "[0-9A-Z]+"}}}
        constraints: [{id: small, require: number(bore) <= 50}]
    """)
    assert family.session(bore="20", bore_confirmed="yes").result().status == "verified"
    assert family.session().why_not("bore", "X90").rules == ["small"]
