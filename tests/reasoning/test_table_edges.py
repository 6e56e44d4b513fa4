"""Where a figure is missing, what stands in for it errs on the safe side."""

import pytest

from configurator import RulebaseError

WINCH = """
    tables:
      ratings: {file: ratings.csv, keys: {size: exact, life: next_up}, harsher: {life: higher}}
      factors: {file: factors.csv, keys: {cold: next_down}, harsher: {cold: lower}}
    choices:
      size: {values: [S, L]}
    inputs:
      pull: {}
      life: {}
      cold: {default: 0}
      rated_pull: {per: [size, life], formula: "ratings(size=size, life=life).pull"}
    checks:
      - {id: pull, demand: pull * factors(cold=cold).factor, capacity: rated_pull}
    unit: {choices: [size], rating: rated_pull, check: pull}
    rank: [position(size)]
"""
TABLES = {
    "ratings": "size,life,pull\nS,10,100\nS,20,80\nL,10,200\nL,20,\n",
    "factors": "cold,factor\n0,1\n-20,2\n",
}


@pytest.fixture
def winch(make_family):
    return make_family(WINCH, **TABLES)


@pytest.mark.parametrize(
    ("answers", "status"),
    [
        ({"size": "S", "life": 20, "pull": 80}, "verified"),
        ({"size": "S", "life": 21, "pull": 80}, "unverified"),
        ({"size": "S", "life": 21, "pull": 81}, "rejected"),
        ({"size": "L", "life": 15, "pull": 200}, "unverified"),
        ({"size": "L", "life": 15, "pull": 201}, "rejected"),
        ({"size": "S", "life": 10, "cold": -30, "pull": 50}, "unverified"),
        ({"size": "S", "life": 10, "cold": -30, "pull": 51}, "rejected"),
        ({"size": "S", "life": 21, "pull": 70, "rated_pull": 75}, "verified"),
        ({"size": "S", "life": 21, "pull": 70, "rated_pull": 500}, "unverified"),
        ({"size": "S", "life": 21, "pull": 81, "rated_pull": 500}, "rejected"),
    ],
)
def test_the_last_figure_can_fail_a_unit_and_never_verify_one(winch, answers, status):
    assert winch.judge(answers).status == status


def test_the_limit_is_shown_as_such(winch):
    result = winch.judge(size="S", life=21, pull=100)
    assert result.checks[0].message.startswith("100 against at most 80, 25 % over")
    assert result.values["rated_pull"] is None


def test_nobody_is_sent_to_look_past_the_edge(winch):
    assert "tables end before this duty" in winch.judge(size="S", life=21, pull=50).checks[0].message


def test_units_past_the_edge_are_still_listed(winch):
    assert [result.choices["size"] for result in winch.session(life=30, pull=90).select()] == ["L"]


def test_only_a_range_can_be_harsher(make_family):
    with pytest.raises(RulebaseError, match="'harsher' names 'size'"):
        make_family(WINCH.replace("{life: higher}", "{size: higher}"), **TABLES)


@pytest.mark.parametrize(("answers", "status"), [({}, "unverified"), ({"load": 11}, "rejected")])
def test_an_unknown_may_be_given_a_limit_by_hand(make_family, answers, status):
    family = make_family("""
        inputs: {load: {default: 10}, efficiency: {}}
        checks: [{id: power, demand: "at_best(load / efficiency, load)", capacity: 10}]
    """)
    assert family.judge(answers).status == status


@pytest.mark.parametrize(("safe", "counts"), [("lower", [4, 5]), ("higher", [5, 6])])
def test_of_a_typed_and_a_listed_figure_the_safer_counts(make_family, safe, counts):
    family = make_family(f"""
        choices: {{size: {{values: [S]}}}}
        inputs: {{loss: {{per: [size], formula: 5, safe: {safe}}}}}
        checks: [{{id: loss, demand: loss, capacity: 9}}]
    """)
    assert [family.judge(loss=typed).checks[0].demand for typed in (4, 6)] == counts


# 100 / 3 = 33.333…, and 200 / 3 = 66.666…: to round to the nearest would be unsafe in both.
@pytest.mark.parametrize(
    ("check", "words", "threshold"),
    [
        ("demand: 100, capacity: 3 * figure", "at least 33.34", 33.34),
        ("demand: 3 * figure, capacity: 200", "at most 66.66", 66.66),
    ],
)
def test_a_figure_that_just_meets_its_threshold_passes(make_family, check, words, threshold):
    family = make_family(f"""
        choices: {{size: {{values: [S]}}}}
        inputs: {{figure: {{per: [size]}}}}
        checks: [{{id: it, {check}}}]
    """)
    [wanting] = family.judge().checks
    assert (wanting.threshold, words in wanting.message) == (threshold, True)
    assert family.judge(figure=threshold).status == "verified"
