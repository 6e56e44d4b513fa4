"""A repair is a change that an engineer could make, and says where it leads."""

import pytest

import configurator
from configurator import Conflict

UNIT = {"size": "2500", "version": "L3", "ratio": "99.86", "output": "FS", "n1": 1500, "n2": 15, "life": 5000}
TABLE_DUTY = {"load_class": "moderate", "hours_per_day": 8, "starts_per_hour": 10}


def conflict_of(family, answers):
    with pytest.raises(Conflict) as caught:
        family.session(answers)
    return caught.value


@pytest.mark.parametrize("service", [{"service_factor": 1.3}, TABLE_DUTY])
def test_no_fact_of_the_duty_is_left_out_or_talked_down(service):
    conflict = conflict_of(configurator.load("reggiana-rr"), UNIT | service | {"torque": 20_000})
    assert {name for repair in conflict.repairs for name in repair} == {"size", "torque"}


def test_each_repair_says_the_status_that_it_leads_to():
    family, answers = configurator.load("reggiana-rr"), UNIT | {"torque": 20_000, "service_factor": 1.3}
    conflict = conflict_of(family, answers)
    # 20 480 Nm / 1.3 = 15 754 Nm
    assert "torque=15 700 Nm (verified)" in conflict.suggestions
    assert "size=3200 (unverified, no rating loaded)" in conflict.suggestions
    assert conflict.statuses == [family.judge(answers | repair).status for repair in conflict.repairs]


def test_a_given_factor_may_give_way_to_the_catalogue_s():
    # The table has 1.4, and 14 000 Nm × 1.4 is within 20 480 Nm.
    answers = UNIT | TABLE_DUTY | {"torque": 14_000, "service_factor": 2}
    suggestions = conflict_of(configurator.load("reggiana-rr"), answers).suggestions
    assert "leave out service_factor (verified)" in suggestions


def test_to_leave_a_fact_out_is_the_last_resort(make_family):
    family = make_family("""
        inputs: {margin: {fixed: true}}
        checks: [{id: margin, demand: margin, capacity: 1}]
    """)
    assert conflict_of(family, {"margin": 2}).suggestions == ["leave out margin (unverified)"]


def test_a_rated_unit_is_offered_before_a_nearer_unrated_one(make_family):
    rulebase = """
        tables: {ratings: {file: ratings.csv, keys: {size: exact}}}
        choices: {size: {values: [S, M, L]}}
        inputs: {load: {fixed: true}}
        values: {rating: {formula: "ratings(size=size).load"}}
        checks: [{id: load, demand: load, capacity: rating}]
        unit: {choices: [size], rating: rating}
    """
    conflict = conflict_of(make_family(rulebase, ratings="size,load\nS,1\nL,9\n"), {"size": "S", "load": 5})
    assert conflict.suggestions == ["size=L (verified)", "size=M (unverified, no rating loaded)"]


@pytest.mark.parametrize(
    ("family", "answers"),
    [
        ("reggiana-rr", UNIT | {"torque": 20_000, "service_factor": 1.3}),
        (
            "reggiana-rr",
            {"size": "2500", "version": "L3", "n1": 1500, "n2": 15, "life": 5000, "torque": 28_000},
        ),
        ("tramec-vsf", {"n1": 1400, "n2": 35, "torque": 5000}),
    ],
)
def test_the_overload_is_the_first_reason(family, answers):
    conflict = conflict_of(configurator.load(family), {"service_factor": 1.3} | answers)
    assert conflict.rules[0] == "torque"


def test_a_limit_is_offered_where_only_a_limit_is_known():
    # With no efficiency, 100 Nm at 23.33 rpm take at least 0.2443 kW.
    unit = {"series": "U-MU", "size": "63", "ratio": 60, "rated_torque": 130, "service_factor": 1}
    conflict = conflict_of(configurator.load("siti-worm"), unit | {"n1": 1400, "torque": 100, "power": 0.1})
    assert {"power": 0.245} in conflict.repairs
    assert {"power": None} not in conflict.repairs


def test_a_conflict_has_repairs_beside_a_figure_whose_unit_is_not_named(make_family):
    family = make_family("""
        choices:
          size: {values: [S, M]}
          ratio: {values: [10, 20]}
          paint: {values: [red, green]}
        inputs:
          rated_pull: {per: [size, ratio]}
        constraints:
          - {id: paint, when: size == "S", require: paint == "red"}
        checks:
          - {id: pull, demand: 50, capacity: rated_pull}
        """)
    answers = {"size": "S", "paint": "green", "rated_pull": 80}
    with pytest.raises(Conflict) as raised:
        family.session(answers)
    assert raised.value.repairs
    for repair in raised.value.repairs:
        assert family.session(answers | repair).count() > 0
