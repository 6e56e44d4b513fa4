"""Which unit a set of answers leads to."""

import pytest

import configurator
from configurator import InputError

PUMP = """
    tables:
      ratings: {file: ratings.csv, keys: {size: exact, wheel: exact}}
    choices:
      size: {values: [S, L]}
      wheel: {values: [a, b]}
      bore: {values: [narrow, wide], default: narrow}
    inputs:
      flow: {}
      rated_flow: {per: [size, wheel], formula: "ratings(size=size, wheel=wheel).flow"}
    constraints:
      - {id: bore, when: bore == "narrow", require: size == "S" and wheel == "a"}
    checks:
      - {id: flow, demand: flow, capacity: rated_flow}
      - {id: noise, when: wheel == "a", require: flow < 5, otherwise: consult}
    unit: {choices: [size, wheel], rating: rated_flow, check: flow, surest_within: [size]}
    rank: [position(size), position(wheel)]
"""
RATED = "size,wheel,flow\nS,a,10\nS,b,10\nL,a,20\nL,b,20\n"


def test_a_default_never_picks_a_unit(make_family):
    session = make_family(PUMP, ratings="size,wheel,flow\nL,b,1\n").session(flow=50)
    assert {"size", "wheel"} <= set(session.preview().undecided)
    with pytest.raises(InputError, match="Still undecided: size"):
        session.result()


def test_an_answer_may(make_family):
    result = make_family(PUMP, ratings="size,wheel,flow\nL,b,1\n").session(flow=50, bore="narrow").result()
    assert (result.designation, result.status) == ("S a narrow", "consult")


def test_within_a_size_the_better_status_goes_first(make_family):
    session = make_family(PUMP, ratings=RATED).session(flow=8)
    ranked = [(result.unit, result.status) for result in session.select()]
    assert ranked == [
        ("Demo S b", "verified"),
        ("Demo S a", "consult"),
        ("Demo L b", "verified"),
        ("Demo L a", "consult"),
    ]
    assert session.result().unit == "Demo S b"


def test_a_figure_that_the_unit_on_show_asks_for_is_tied_to_it():
    family = configurator.load("siti-worm")
    duty = {"series": "U-MU", "size": "63", "ratio": 60, "n1": 1400, "n2": 23, "torque": 90}
    assert family.session(duty, service_factor=1, rated_torque=130).preview().utilisation == 90 / 130


def test_a_figure_for_no_one_unit_is_refused(make_family):
    with pytest.raises(InputError, match="\\(rated_flow\\) belongs to one named unit"):
        make_family(PUMP, ratings=RATED).session(flow=8, rated_flow=9)
