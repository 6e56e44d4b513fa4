"""Ranking, open values, typed figures and one duty across families."""

import pytest

import configurator
from configurator import Conflict, InputError

WINCH = """
    tables:
      ratings: {file: ratings.csv, keys: {size: exact, ratio: exact, hours: next_up}}
      unlisted: {file: unlisted.csv}
    choices:
      series: {values: [plain, marine], default: plain}
      size: {values: [S, M, L]}
      ratio: {values_from: ratings.ratio, open: {min: 2, max: 90, per: [size]}}
      colour: {values: [grey, red], default: grey}
    inputs:
      wanted: {above: 0}
      pull: {unit: N, above: 0}
      hours: {unit: h, default: 100}
      remark: {values: [yes, no], optional: true}
      rated_pull:
        label: Rated pull
        unit: N
        per: [series, size, ratio, hours]
        formula: ratings(size=size, ratio=ratio, hours=hours).pull
    constraints:
      - {id: ratios, table: [ratings, unlisted], columns: [size, ratio]}
      - {id: slow-marine, when: series == "marine", require: number(ratio) <= 50}
    values:
      error: {formula: abs(number(ratio) / wanted - 1)}
      needed: {label: Needed pull, formula: pull * 1.5, unit: N}
    checks:
      - {id: pull, demand: needed, capacity: rated_pull / 2, unit: N}
      - {id: ratio, when: known(wanted), demand: error, capacity: 0.25}
    unit: {choices: [size, ratio], name: "W {{ size }}", rating: rated_pull, check: pull, look_for: [needed]}
    rank: [position(size), error]
    designation: "W {{ size }} {{ ratio }}"
"""


@pytest.fixture
def winch(make_family):
    ratings = "size,ratio,hours,pull\nS,10,100,300\nS,12,100,330\nM,10,100,600\nM,20,100,600"
    return make_family(WINCH, ratings=ratings, unlisted="size,ratio\nM|L,other")


def test_the_best_rated_unit_is_picked(winch):
    session = winch.session(wanted=11.5, pull=100)
    assert [result.designation for result in session.select()] == ["W S 12", "W S 10", "W M 10"]
    assert session.result().designation == "W S 12"
    assert session.answer(pull=111).result().designation == "W M 10"


def test_no_unit_is_picked_while_the_ranking_lacks_an_input(winch):
    with pytest.raises(InputError, match="Give the wanted"):
        winch.session(pull=100).result()
    assert winch.session(pull=100, ratio=12).result().designation == "W S 12"


def test_an_unrated_unit_is_never_picked(winch):
    session = winch.session(wanted=10, pull=300)
    assert session.select() == []
    assert (session.nearest().designation, session.nearest().utilisation) == ("W M 10", 1.5)
    with pytest.raises(InputError, match=r"No rated unit fits\. The nearest is W M, ratio 10"):
        session.result()


def test_a_unit_left_over_when_the_rated_ones_fail_is_not_ordered(winch):
    session = winch.session(ratio=10, pull=300)
    assert session.options()["size"] == ["L"]
    with pytest.raises(InputError, match="size"):
        session.result()


def test_a_listed_value_cannot_escape_its_rating_as_an_open_one(winch):
    for spelling in ("10", "10.0", "10,00", 10):
        with pytest.raises(Conflict):
            winch.session(size="M", ratio=spelling, pull=300)


def test_an_open_value_counts_once(winch):
    plain = winch.session(series="plain", colour="grey")
    assert plain.count() == 6
    assert [
        (configuration["size"], configuration["ratio"])
        for configuration in plain.answer(ratio="33,5").configurations()
    ] == [
        ("M", "33.5"),
        ("L", "33.5"),
    ]
    assert plain.answer(ratio=10).count() == 3


def test_an_open_value_is_held_to_its_range_and_to_constraints(winch):
    with pytest.raises(InputError, match="a number from 2 up to 90"):
        winch.session(ratio=91)
    assert winch.session(ratio=50).options()["series"] == ["plain", "marine"]
    assert winch.session(ratio=51).options()["series"] == ["plain"]
    assert winch.session(series="marine").why_not("ratio", 51).rules == ["slow-marine"]


def test_a_missing_figure_is_named_with_its_threshold(winch):
    check = winch.session(size="L", ratio=30, pull=7000).result().checks[0]
    assert (check.missing, check.threshold) == (["rated_pull"], 21000)
    assert check.message.startswith("needs a rated pull of at least 21 000 N: look it up for W L")


def test_figure_and_confirmation_together_verify(winch):
    session = winch.session(size="L", ratio=30, pull=7000, rated_pull="21 kN")
    assert session.result().status == "unverified"
    assert session.answer(ratio_confirmed="no").result().status == "unverified"
    assert session.answer(ratio_confirmed="yes").result().status == "verified"
    with pytest.raises(Conflict) as caught:
        session.answer(rated_pull=20999)
    assert [repair for repair in caught.value.repairs if "rated_pull" in repair] == [{"rated_pull": None}]


@pytest.mark.parametrize("named", [{}, {"size": "L"}, {"ratio": 30}, {"size": "L", "ratio": "other"}])
def test_a_figure_is_refused_until_its_unit_is_named(winch, named):
    with pytest.raises(InputError, match="belongs to one named unit"):
        winch.session(named, rated_pull=500)


@pytest.mark.parametrize(
    "change", [{"size": "M"}, {"ratio": 31}, {"size": None}, {"hours": 50}, {"series": "marine"}]
)
def test_a_figure_is_dropped_when_its_unit_changes(winch, change):
    changed = winch.session(size="L", ratio=30, pull=10, rated_pull=500).answer(change)
    assert "rated_pull" not in changed.answers
    assert [dropped.name for dropped in changed.dropped] == ["rated_pull"]


@pytest.mark.parametrize("change", [{"pull": 20}, {"colour": "red"}, {"series": "plain"}, {"hours": 100}])
def test_a_figure_stays_while_its_unit_does(winch, change):
    changed = winch.session(size="L", ratio=30, pull=10, rated_pull=500).answer(change)
    assert (changed.answers["rated_pull"], changed.dropped) == (500, ())


def test_a_figure_holds_an_unanswered_choice_to_its_default(winch):
    assert winch.session(size="L", ratio=30, rated_pull=500).options()["series"] == ["plain"]


@pytest.mark.parametrize(("typed", "counts"), [(900, 300), (200, 200)])
def test_the_safer_of_a_typed_and_a_listed_figure_counts(winch, typed, counts):
    result = winch.session(size="S", ratio=10, pull=10, rated_pull=typed).result()
    assert result.values["rated_pull"] == counts
    assert f"given as {typed} N, and the table has 300 N" in result.notices[0]


def test_an_answer_that_nothing_reads_is_pointed_out(winch):
    assert "remark" in winch.session(wanted=10, pull=10, remark="yes").result().notices[0]


@pytest.fixture
def hoist(make_family):
    return make_family("""
        choices: {size: {values: [1]}, sealed: {values: [none, full], default: none}}
        inputs: {pull: {unit: N, above: 0}, wind: {unit: m/s, default: 0}}
        values: {rating: {formula: 200}}
        checks:
          - {id: pull, demand: pull + wind, capacity: rating, because: It carries 200 N.}
        unit: {choices: [size], rating: rating, check: pull}
        rank: [position(size)]
        designation: H 1
    """)


def test_across_families_the_closer_fit_comes_first(winch, hoist):
    selection = configurator.select({"pull": 190, "size": None, "ratio": ""}, [winch, hoist])
    assert selection.candidates[0].utilisation == pytest.approx(0.95)
    assert {result.designation for result in selection.candidates} == {"W M 10", "W M 20", "H 1"}
    assert [(unrated.look_for, unrated.options["size"]) for unrated in selection.unrated] == [
        ({"needed": 285}, ["M", "L"])
    ]


def test_when_nothing_fits_the_nearest_misses_are_given(winch, hoist):
    selection = configurator.select({"pull": 400}, [winch, hoist])
    assert selection.candidates == []
    assert [(result.status, result.utilisation) for result in selection.nearest] == [
        ("rejected", 2),
        ("rejected", 2),
    ]
    assert "It carries 200 N." in selection.out[0].message


def test_a_family_that_cannot_judge_an_input_is_not_verified(winch, hoist):
    statuses = {
        result.designation: result.status
        for result in configurator.select({"pull": 150, "wind": 5}, [winch, hoist]).candidates
    }
    assert statuses == {"H 1": "verified", "W M 10": "unverified", "W M 20": "unverified"}


def test_a_family_without_a_wanted_option_is_out(winch, hoist):
    selection = configurator.select({"pull": 150, "sealed": "full"}, [winch, hoist])
    assert [result.designation for result in selection.candidates] == ["H 1"]
    assert "sealed" in selection.out[0].message


@pytest.mark.parametrize(
    ("answers", "cause"), [({"pul": 1}, "Did you mean 'pull'"), ({"pull": -1}, "above 0")]
)
def test_bad_input_is_an_error_and_not_a_reason_to_be_out(winch, hoist, answers, cause):
    with pytest.raises(InputError, match=cause):
        configurator.select(answers, [winch, hoist])
