import pytest

import configurator
from configurator.rulebase import relations
from tests.reasoning.twin import Twin

SEEDS = range(120)
WALKS = 6


@pytest.fixture(params=SEEDS)
def twin(request, tmp_path, monkeypatch):
    if request.param % 2:
        # Half of the models split every condition into hidden variables.
        monkeypatch.setattr(relations, "WHOLE", 0)
    return Twin(request.param, tmp_path)


def test_every_answer_agrees_with_trying_all_combinations(twin):
    for _ in range(WALKS):
        answers = twin.random_answers()
        if expected := twin.solutions(answers):
            session = twin.family.session()
            for name, answer in answers.items():
                session = session.answer({name: answer})
            assert session == twin.family.session(answers)
            agree_on_what_is_left(twin, session, expected)
            agree_on_the_best(twin, session, answers, expected)
            agree_on_reasons(twin, session, answers)
        else:
            with pytest.raises(configurator.Conflict) as caught:
                twin.family.session(answers)
            agree_on_the_conflict(twin, caught.value, answers)


def agree_on_what_is_left(twin, session, expected):
    assert session.count() == len(expected)
    assert sorted(map(repr, session.configurations())) == sorted(map(repr, expected))
    assert session.options() == {
        name: [value for value in values if any(picks[name] == value for picks in expected)]
        for name, values in twin.domains.items()
    }


def agree_on_the_best(twin, session, answers, expected):
    units = twin.ranked_units(answers)
    assert [tuple(result.choices[name] for name in twin.unit) for result in session.select()] == units
    preview = session.preview()
    assert preview.choices in expected
    assert preview.status != "rejected"
    if "load" not in answers:
        assert preview.status == "unverified"
    if units:
        left = [picks for picks in expected if tuple(picks[name] for name in twin.unit) == units[0]]
        for name, default in twin.defaults.items():
            possible = [value for value in twin.domains[name] if any(picks[name] == value for picks in left)]
            left = [
                picks for picks in left if picks[name] == (default if default in possible else possible[0])
            ]
        assert preview.choices in left
        assert bool(preview.undecided) == (len(left) > 1)


def agree_on_reasons(twin, session, answers):
    for name, reasons in session.exclusions().items():
        out = [value for value in twin.domains[name] if not twin.solutions({**answers, name: value})]
        assert list(reasons) == out
        for value in twin.domains[name]:
            assert (session.why_not(name, value) is not None) == (value in out)
        for value, reason in reasons.items():
            constraints = [rule["id"] for rule in twin.document["constraints"]]
            assert not twin.solutions({**answers, name: value}, [*reason.rules, *constraints])
            if not set(reason.rules) - set(constraints):
                assert not twin.solutions(
                    {name: value, **{n: answers[n] for n in reason.answers}}, reason.rules
                )


def agree_on_the_conflict(twin, conflict, answers):
    clashing = {name: answers[name] for name in conflict.answers}
    assert not twin.solutions(clashing, conflict.rules)
    for name in clashing:
        assert twin.solutions({other: answer for other, answer in clashing.items() if other != name})
    for rule in conflict.rules:
        assert twin.solutions(clashing, [other for other in conflict.rules if other != rule])
    assert bool(conflict.repairs) == bool(twin.solutions({}))
    one_is_enough = any(twin.solutions({o: a for o, a in answers.items() if o != name}) for name in answers)
    for repair in conflict.repairs:
        assert twin.solutions({name: new for name, new in {**answers, **repair}.items() if new is not None})
        assert (len(repair) == 1) == one_is_enough
