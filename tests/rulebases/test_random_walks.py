"""Random walks through every shipped family's questions."""

import random

import pytest

import configurator

# Ranges in which a gearbox duty is plausible; other numbers are drawn around 1 to 1000.
RANGES = {"n1": (500, 3000), "n2": (1, 150), "torque": (5, 20000), "life": (500, 30000), "ambient": (-10, 45)}
WALKS = 12


def random_input(rng, entry):
    if entry.values:
        return rng.choice(entry.values)
    if entry.columns:
        return [[rng.uniform(1, 50) for _ in entry.columns] for _ in range(2)]
    limits = entry.limits
    low = max(bound for bound in (limits.min, limits.above, 0) if bound is not None) + 0.01
    low, high = RANGES.get(entry.name, (low, 1000 if limits.max is None else limits.max))
    number = rng.uniform(low, high)
    return round(number) if limits.integer else number


def walk(family, rng):
    """Takes any offered value in any order. Only a typed number may be refused, and then with a reason."""
    session, skipped = family.session(), set()
    while pending := [question.id for question in session.questions() if question.id not in skipped]:
        name = rng.choice(pending)
        entry, options = family.compiled.rulebase.questions[name], session.options()
        skipped.add(name)
        if name in options and (value := rng.choice(options[name])) != "other":
            session = session.answer({name: value})
        elif rng.random() < 0.7:
            answer = {name: entry.open.example if name in options else random_input(rng, entry)}
            unit = session.preview().choices
            ties = {choice: unit[choice] for choice in getattr(entry, "per", ()) if choice in unit}
            try:
                session = session.answer(ties | answer)
            except configurator.Conflict as conflict:
                assert conflict.answers
                assert conflict.rules
        assert all(session.options().values())
    return session


@pytest.mark.parametrize("name", configurator.families())
def test_a_walk_ends_in_a_code_or_a_named_missing_answer(name):
    family, rng = configurator.load(name), random.Random(name)
    for _ in range(WALKS):
        session = walk(family, rng)
        try:
            result = session.result()
        except configurator.InputError as error:
            assert error.key in session.options()
            assert error.key in str(error)
        else:
            assert "?" not in result.designation
            assert result.status != "rejected"
            assert (result.status == "verified") == all(check.verdict == "pass" for check in result.checks)
            assert family.session(session.answers | result.choices).result().designation == result.designation
