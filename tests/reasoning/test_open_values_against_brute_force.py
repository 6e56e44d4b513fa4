import pytest

import configurator
from configurator.rulebase import relations
from tests.reasoning.twin import OpenTwin

SEEDS = [*range(50), 82, 256]
WALKS = 8
WORST_FIRST = {"fail": "rejected", "consult": "consult", "unverified": "unverified", "pass": "verified"}


@pytest.fixture(params=SEEDS)
def twin(request, tmp_path, monkeypatch):
    if request.param % 2:
        monkeypatch.setattr(relations, "WHOLE", 0)
    return OpenTwin(request.param, tmp_path)


def test_every_answer_agrees_with_trying_all_combinations(twin):
    for _ in range(WALKS):
        answers = twin.random_answers()
        agree_on_the_judgement(twin, answers)
        if expected := twin.solutions(answers):
            session = twin.family.session(answers)
            agree_on_what_is_left(twin, session, answers, expected)
            agree_on_a_change(twin, session, answers)
        else:
            with pytest.raises(configurator.Conflict) as caught:
                twin.family.session(answers)
            agree_on_the_conflict(twin, caught.value, answers)


def choices_of(picks):
    return {name: value for name, value in picks.items() if name != "open"}


def agree_on_what_is_left(twin, session, answers, expected):
    assert session.count() == len(expected)
    assert sorted(map(repr, session.configurations())) == sorted(
        repr(choices_of(solution)) for solution in expected
    )
    assert {name: set(values) for name, values in session.options().items()} == {
        name: {picks[name] for picks in expected} for name in twin.domains
    }
    for result in (session.preview(), *session.select()):
        [picks] = [solution for solution in expected if choices_of(solution) == result.choices]
        assert {check.id: check.verdict for check in result.checks} == twin.verdicts(picks, answers)
    for name, reasons in session.exclusions().items():
        assert all(reason.message for reason in reasons.values()), name
        for value, reason in reasons.items():
            if value != "other" and not set(reason.rules) - set(twin.rules):
                picks = {
                    n: answers[n] for n in (reason.answers if reason.rules else twin.domains) if n in answers
                }
                is_built = bool(twin.solutions({**picks, name: value}, [*twin.rules, "ratio_listed"]))
                assert is_built == (not reason.rules), (name, value, reason)


def agree_on_the_judgement(twin, answers):
    built = twin.solutions(answers, [*twin.rules, "ratio_listed"])
    if not built:
        with pytest.raises(configurator.Conflict):
            twin.family.judge(answers)
        return
    result = twin.family.judge(answers)
    [picks] = [solution for solution in built if choices_of(solution) == result.choices]
    verdicts = twin.verdicts(picks, answers).values()
    assert result.status == next(status for verdict, status in WORST_FIRST.items() if verdict in verdicts)
    assert (result.status == "rejected") == (not twin.solutions(answers))


def agree_on_a_change(twin, session, answers):
    name = twin.random.choice(["size", "ratio", "shaft", "fan", "speed"])
    change = {name: twin.random_answers().get(name)}
    try:
        changed = session.change(change)
    except configurator.Conflict:
        duty = {
            n: answer
            for n, answer in {**answers, **change}.items()
            if answer and n in (name, "load", "speed")
        }
        assert "rated" in answers or not twin.solutions(duty)
        return
    assert twin.solutions(changed.answers)
    assert answers.keys() - changed.answers.keys() - {name} == {dropped.name for dropped in changed.dropped}
    if {"rated", "ratio_confirmed"} & changed.answers.keys():
        assert all(changed.options()[choice] == [answers[choice]] for choice in ("size", "ratio"))
    if "rated" in changed.answers and "speed" in answers:
        assert changed.answers["speed"] == answers["speed"]


def agree_on_the_conflict(twin, conflict, answers):
    clashing = {name: answers[name] for name in conflict.answers}
    assert not twin.solutions(clashing, conflict.rules)
    for name in clashing:
        assert twin.solutions({other: answer for other, answer in clashing.items() if other != name})
    for rule in conflict.rules:
        assert twin.solutions(clashing, [other for other in conflict.rules if other != rule])
    assert bool(conflict.repairs) == bool(twin.solutions({}))
    for repair in conflict.repairs:
        repaired = {name: new for name, new in {**answers, **repair}.items() if new is not None}
        assert twin.solutions(repaired)
        options = twin.family.session(repaired).options()
        if {"rated", "ratio_confirmed"} & repaired.keys():
            assert all(options[choice] == [answers[choice]] for choice in ("size", "ratio"))
