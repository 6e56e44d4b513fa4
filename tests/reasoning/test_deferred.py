"""Decisions on a state whose checks are deferred, held to those of a session."""

import random

import pytest

import configurator
from configurator.reasoning.result import Result
from configurator.reasoning.select.answering import state_of
from configurator.reasoning.select.decision import best_rated_fit, decide, judge, nearest_rated
from configurator.reasoning.select.deferred import deferred_state
from configurator.rulebase.answers.reading import read_answers


def random_answers(family, chance):
    n1, large = chance.choice([900, 1400, 1500]), family.id in ("reggiana-rr", "stm-ex")
    answers = {
        "n1": n1,
        "n2": n1 / (chance.uniform(4, 400) if large else chance.choice([10, 28, 40, 80])),
        "torque": chance.uniform(1000, 25000) if large else chance.uniform(10, 300),
        "life": chance.choice([2000, 20000]),
        "service_factor": chance.choice([1, 1.5]),
        "ambient": chance.choice([-20, 20, 45]),
        "radial_load": chance.choice([0, 0, 3000]),
    }
    answers = {
        name: answer
        for name, answer in answers.items()
        if name in family.questions and chance.random() < 0.95
    }
    session, share = family.session(), chance.choice([0, 0.2, 0.9])
    for name in session.options():
        if chance.random() < share and (value := chance.choice(session.options()[name])) != "other":
            session = session.answer({name: value})
    return read_answers(family.compiled.rulebase, {**answers, **session.answers}.items())


def result_of(configuration):
    return configuration and Result(configuration)


def gist(result):
    """Of several configurations that are all rejected, either may be shown."""
    if result is None or result.status == "rejected":
        return result and result.status
    return result.choices, result.status, result.open_points, bool(result.undecided)


@pytest.mark.parametrize("name", configurator.families())
def test_they_are_those_of_a_session(name):
    family, chance = configurator.load(name), random.Random(name)
    for _ in range(60 if name in ("reggiana-rr", "tramec-vsf") else 15):
        answers = random_answers(family, chance)
        deferred = deferred_state(family.compiled, answers)
        slow = family.judge(answers)
        assert gist(result_of(judge(deferred))) == gist(slow), answers
        selection = configurator.select(answers, [family], limit=1)
        best = result_of(best_rated_fit(deferred))
        assert (best and best.choices) == next((fit.choices for fit in selection.candidates), None), answers
        assert best is None or gist(best) == gist(slow), answers
        if best is None:
            nearest = result_of(nearest_rated(deferred))
            assert gist(nearest) == gist(next(iter(selection.nearest), None)), answers
        quick, full = decide(deferred), decide(state_of(family.compiled, answers))
        assert quick.is_near_miss == full.is_near_miss, answers
        assert gist(Result(quick.configuration)) == gist(Result(full.configuration)), answers
