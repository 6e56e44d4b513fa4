"""What answers make of one family's questions. The figures are those of the `winch` fixture."""

import pytest

from configurator.views.code import outline
from configurator.views.draft import family_draft, left_behind, stale_after
from configurator.views.form import StandIn
from configurator.views.question import questions_of
from configurator.views.selection import ranked_view

DUTY = {"torque": "100", "hours": "16"}


def marks(form, choice):
    return {view.value: view.mark for view in form.values(choice)}


def test_what_stands_in_and_where_it_comes_from(winch):
    form = family_draft(winch, DUTY)
    assert form.stand_in("factor") == StandIn(1.5, "formula")
    assert form.stand_in("ambient") == StandIn(20, "default")
    assert form.stand_in("size") == StandIn("20", "ranked")
    assert form.stand_in("shaft") is None
    assert family_draft(winch, {"size": "30"}).stand_in("shaft") == StandIn("S", "forced")


def test_no_unit_stands_in_before_the_duty_can_size_it(winch):
    form = family_draft(winch, {})
    assert (form.current("size"), form.mark("size"), form.status) == (None, "open", "incomplete")


def test_what_is_needed_and_what_is_a_detail(winch):
    form = family_draft(winch, {"torque": "100"})
    expected = {"torque": "usual", "hours": "needed", "factor": "detail", "paint": "detail", "rated": None}
    assert {name: form.prominence(name) for name in expected} == expected
    assert form.shortcuts("hours") == ["factor"]


def test_each_value_has_its_mark_and_its_reason(winch):
    form = family_draft(winch, DUTY)
    assert marks(form, "size") == {"10": "out", "20": "assumed", "30": "possible"}
    assert form.rated_values("size") == {"20"}
    form = family_draft(winch, {"size": "30"})
    assert form.reason_out("shaft", "F") == "Not with size 30. Size 30 has no flange."
    assert [question.name for question in form.dropped_by("shaft", "F")] == ["size"]


@pytest.mark.parametrize(("hours", "limit"), [("16", "at least 1500 Nm"), ("8", "at least 1250 Nm")])
def test_a_figure_must_reach_the_strictest_of_its_limits(winch, hours, limit):
    """1000 Nm times the factor of 1.5 or 1, and twice 1000 Nm over 1.6."""
    form = family_draft(winch, {"torque": "1000", "hours": hours, "size": "30"})
    assert (form.prominence("rated"), form.limit("rated")) == ("needed", limit)
    assert form.look_up_hint("rated") == f"Look it up for W 30. It must be {limit}."


def test_a_figure_goes_with_the_unit_on_show(winch):
    assert family_draft(winch, DUTY).unit_of("rated") == {"size": "20"}
    before = {"size": "30", "rated": "900"}
    assert stale_after(winch, before, {**before, "size": "20"}, ["size"]).names == ["rated"]
    assert stale_after(winch, before, {**before, "shaft": "S"}, ["shaft"]).names == []


def test_a_refused_answer_leaves_no_result(winch):
    form = family_draft(winch, {**DUTY, "shaft": "S", "ambient": "hot"})
    assert (form.status, form.result, form.can_be_ordered) == ("refused", None, False)
    assert form.refused["ambient"].startswith("'hot'")


def test_answers_that_clash_keep_the_earlier_ones(winch):
    form = family_draft(winch, {"size": "30", "shaft": "F"})
    assert (form.status, form.mark("shaft"), form.session.answers) == ("conflict", "clash", {"size": "30"})


def test_the_nearest_unit_is_not_called_the_only_one(winch):
    form = family_draft(winch, {"torque": "1000", "hours": "8", "shaft": "F"})
    assert (form.status, form.mark("size")) == ("rejected", "assumed")
    assert form.stand_in("size") == StandIn("20", "nearest")
    assert form.result.tally == "2 of 3 checks fail"


def test_a_candidate_with_an_open_choice_is_incomplete(winch):
    [candidate] = ranked_view(DUTY, [winch], 5).candidates
    assert (candidate.view.status, candidate.view.outlook) == ("incomplete", "every check passes so far")
    assert (outline(candidate.view), candidate.picks) == ("W 20 …", {"size": "20"})


def test_only_the_duty_that_is_asked_comes_along(winch):
    asked = questions_of(winch)
    cleared = left_behind({**DUTY, "size": "30", "rated": "900"}, asked, {"torque": asked["torque"]})
    assert cleared == (["hours", "size", "rated"], ["Not asked here, so no longer judged: hours a day (16)."])
