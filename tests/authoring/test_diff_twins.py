"""The counts, examples and codes of diff, against brute force on random rulebases."""

import copy
import itertools
import random

import pytest

import configurator
from configurator.authoring.analysis import code_segments
from configurator.authoring.diff import codes as diff_codes
from configurator.authoring.diff.comparison import compare
from configurator.errors import Place
from configurator.formula.canonical import canonical
from configurator.formula.formula import Formula
from configurator.rulebase import relations
from tests.authoring.twins import WORDS, printer, random_model, random_rule, random_template


def edited(draw, model):
    new = copy.deepcopy(model)
    for values in new.choices.values():
        draw.shuffle(values)
        if draw.random() < 0.2:
            values.append(draw.choice([word for word in WORDS if word not in values]))
    if draw.random() < 0.4:
        new.choices["e"] = draw.sample(WORDS, 3)
    new.choices = dict(draw.sample(list(new.choices.items()), len(new.choices)))
    new.rules = {name: rule for name, rule in new.rules.items() if draw.random() < 0.7}
    new.rules |= {f"n{number}": random_rule(draw, new) for number in range(draw.randint(0, 2))}
    return new


def difference(folder, old, new):
    folder.mkdir()
    return compare(
        *(configurator.load(edition.write(folder / name)) for name, edition in (("old", old), ("new", new)))
    )


@pytest.mark.parametrize("whole", [1, relations.WHOLE])
def test_counts_and_examples(tmp_path, monkeypatch, whole):
    monkeypatch.setattr(relations, "WHOLE", whole)
    for seed in range(50):
        draw = random.Random(seed)
        base = random_model(draw, most_rules=3)
        old, new = edited(draw, base), edited(draw, base)
        found = difference(tmp_path / str(seed), old, new)
        shared = [name for name in old.choices if name in new.choices]
        before, after = (
            {tuple(picks[n] for n in shared) for picks in edition.built()} for edition in (old, new)
        )
        kept = len(before & after)
        assert (found.added, found.removed) == (len(new.built()) - kept, len(old.built()) - kept), seed
        for side, own, other in (("added", new, old), ("removed", old, new)):
            assert bool(found.examples[side]) == bool(getattr(found, side)), seed
            for sample in found.examples[side]:
                assert sample.choices in own.built(), seed
                picks = {name: sample.choices[name] for name in shared}
                allowed = any(picks.items() <= solution.items() for solution in other.built(sample.rules))
                assert allowed == ("has no choice" in sample.reason), seed


@pytest.mark.parametrize("compared", [diff_codes.COMPARED, 0])
def test_codes(tmp_path, monkeypatch, compared):
    monkeypatch.setattr(diff_codes, "COMPARED", compared)
    monkeypatch.setattr(code_segments, "LISTED_WHOLE_UP_TO", 4)
    outcomes = set()
    for seed in range(40):
        draw = random.Random(seed)
        old = random_model(draw, most_rules=2)
        old.designation = random_template(draw, old)
        new = copy.deepcopy(old)
        new.designation = old.designation.replace(*draw.choice([("X", "Y"), (" {", "  {"), ("{{ a", "{{ b")]))
        first, second = printer(old.designation), printer(new.designation)
        changed = {
            (first(solution), second(solution))
            for solution in old.built()
            if first(solution) != second(solution)
        }
        found = difference(tmp_path / str(seed), old, new).changes["codes"]
        assert {(change.old, change.new) for change in found if change.subject == "code"} <= changed, seed
        # Where it cannot compare all, it may doubt a rewriting; it never misses a change.
        assert bool(found) == bool(changed) or (found and not compared), seed
        outcomes.add(bool(changed))
    assert outcomes == {True, False}


def test_formulas_with_one_meaning_have_one_value():
    draw, by_meaning = random.Random(0), {}

    def number(depth):
        if not depth:
            return draw.choice("xyz")
        return f"({number(depth - 1)} {draw.choice('+-*/')} {number(draw.randrange(depth))})"

    def condition(depth):
        if not depth:
            return (
                f"{draw.choice('xy')} {draw.choice(['<', '<=', '>', '>=', '==', '!='])} {draw.choice('xy')}"
            )
        return (
            f"{draw.choice(['', 'not '])}({condition(depth - 1)} {draw.choice(['and', 'or'])} {condition(0)})"
        )

    for text in {*(number(2) for _ in range(1500)), *(condition(draw.randint(1, 2)) for _ in range(1500))}:
        points = itertools.product((2.0, 7.0), (7.0, 2.0), (31.0,))
        try:
            values = [eval(text, dict(zip("xyz", point, strict=True))) for point in points]
        except ZeroDivisionError:
            continue
        by_meaning.setdefault(canonical(Formula(text, Place("test"))), []).append(values)
    assert sum(len(found) > 1 for found in by_meaning.values()) > 200
    assert all(values == pytest.approx(found[0]) for found in by_meaning.values() for values in found)
