"""Each kind of finding, against brute force on random rulebases."""

import itertools
import random
import re

import pytest

from configurator.authoring.analysis import code_segments
from configurator.authoring.lint.run import lint
from configurator.rulebase import relations
from configurator.space.jointree import wildcards
from tests.authoring.twins import WORDS, printer, random_condition, random_model, random_template, write_table

SEEDS = range(80)


@pytest.fixture(params=["whole", "split"])
def encoding(request, monkeypatch):
    """With the limits lowered, small rulebases take the paths of large ones."""
    if request.param == "split":
        monkeypatch.setattr(relations, "WHOLE", 1)
        monkeypatch.setattr(wildcards, "MAX_WRITTEN_OUT", 0)
        monkeypatch.setattr(wildcards, "_GROWTH", 0)


def of_kind(findings, kind):
    return [finding for finding in findings if finding.kind == kind]


def subjects(findings, kind):
    return {finding.subject for finding in of_kind(findings, kind)}


def assert_minimal(model, rules, allows):
    assert not any(map(allows, model.built(rules)))
    assert all(any(map(allows, model.built(set(rules) - {spared}))) for spared in rules)


def test_findings_on_the_range(tmp_path, encoding):
    met = set()
    for seed in SEEDS:
        model = random_model(random.Random(seed))
        findings, built = lint(model.write(tmp_path / str(seed))).findings, model.built()
        met |= {finding.kind for finding in findings}
        assert len(of_kind(findings, "unsatisfiable")) == (not built), seed
        if not built:
            assert_minimal(model, of_kind(findings, "unsatisfiable")[0].rules, bool)
            assert not of_kind(findings, "dead-value")
            continue
        every = {f"{name}={value}" for name, values in model.choices.items() for value in values}
        dead = every - {f"{name}={value}" for picks in built for name, value in picks.items()}
        assert subjects(findings, "dead-value") == dead, seed
        for finding in of_kind(findings, "dead-value"):
            pair = tuple(finding.subject.split("="))
            assert_minimal(model, finding.rules, lambda picks, pair=pair: pair in picks.items())
        defaults = {f"{name}={value}" for name, value in model.defaults.items()}
        assert subjects(findings, "impossible-default") == dead & defaults, seed
        redundant = {name for name in model.rules if model.built(set(model.rules) - {name}) == built}
        assert subjects(findings, "redundant-rule") == redundant, seed
        unused = {
            (f"{name}.csv", line)
            for name, rule in model.rules.items()
            for line, row in enumerate(rule.get("rows", ()), 2)
            if not any(model.fits(rule["columns"], row, picks) for picks in built)
        }
        places = (finding.place for finding in of_kind(findings, "unused-row"))
        assert {(place.file[-6:], place.line) for place in places} == unused, seed
    assert met >= {"unsatisfiable", "dead-value", "impossible-default", "redundant-rule", "unused-row"}


@pytest.mark.parametrize("whole", [4, code_segments.LISTED_WHOLE_UP_TO])
def test_ambiguous_codes(tmp_path, monkeypatch, whole):
    monkeypatch.setattr(code_segments, "LISTED_WHOLE_UP_TO", whole)
    outcomes = []
    for seed in SEEDS:
        draw = random.Random(seed)
        model = random_model(draw, most_rules=2)
        model.designation = random_template(draw, model)
        if not (built := model.built()):
            continue
        code, fields = printer(model.designation), set(re.findall(r"\b[abcd]\b", model.designation))
        values = {(code(picks), name, picks[name]) for picks in built for name in fields}
        shared = [(text, name) for text, name, _ in values]
        ambiguous = {name for text, name in shared if shared.count((text, name)) > 1}
        findings = lint(model.write(tmp_path / str(seed))).findings
        found = of_kind(findings, "ambiguous-code")
        assert bool(found) == bool(ambiguous), seed
        assert {
            name for finding in found for name in re.findall(r"\b([abcd])=", finding.message)
        } <= ambiguous, seed
        assert not of_kind(findings, "undecided")
        outcomes.append(bool(found))
    assert min(outcomes.count(True), outcomes.count(False)) > 10


def test_lookup_gaps_and_unused_rows(tmp_path):
    met = set()
    for seed in SEEDS:
        draw = random.Random(seed)
        model = random_model(draw, most_rules=2)
        rows = draw.sample(list(itertools.product(WORDS, WORDS, ["10", "20"])), 30)
        outer, inner = (random_condition(draw, model, 1) for _ in range(2))
        path = model.write(
            tmp_path / str(seed),
            tables={"ratings": {"file": "ratings.csv", "keys": {"x": "exact", "y": "exact", "n": "next_up"}}},
            inputs={"duty": {}},
            values={"rated": {"formula": f"ratings(x=a, y=b, n=duty).load if {inner} else 0"}},
            checks=[{"id": "load", "when": f"{outer} and duty > 0", "demand": "duty", "capacity": "rated"}],
        )
        write_table(path.with_name("ratings.csv"), ["x", "y", "n", "load"], [(*row, "5") for row in rows])
        if not (built := model.built()):
            continue
        model.rules["reached"] = {"require": f"{outer} and {inner}"}
        asked = {(picks["a"], picks["b"]) for picks in built if model.holds("reached", picks)}
        findings = lint(path).findings
        met |= {finding.kind for finding in findings}
        missed = asked - {row[:2] for row in rows}
        assert subjects(findings, "lookup-gap") == {f"ratings(x={x}, y={y})" for x, y in missed}, seed
        unused = {f"ratings(x={x}, y={y}, n={n})" for x, y, n in rows if (x, y) not in asked}
        assert {
            subject for subject in subjects(findings, "unused-row") if subject.startswith("ratings")
        } == unused, seed
    assert met >= {"lookup-gap", "unused-row"}


def test_unused_entries_repeated_rows_and_missing_sources(tmp_path):
    for seed in range(30):
        draw = random.Random(seed)
        reads = {"i0": [], "i1": [], "t0": [], "t1": []}
        for number in range(5):
            reads[f"v{number}"] = draw.sample(list(reads), 2)
        checks = {f"c{number}": (draw.choice(list(reads)), draw.choice(["", "p. 1"])) for number in range(2)}
        keys = {table: [draw.choice("123") for _ in range(3)] for table in ("t0", "t1")}

        def term(name):
            return f"{name}(k=1).figure" if name in ("t0", "t1") else name

        path = random_model(draw, most_rules=0).write(
            tmp_path / str(seed),
            tables={table: {"file": f"{table}.csv", "keys": {"k": "next_up"}} for table in keys},
            inputs={"i0": {}, "i1": {}},
            values={name: {"formula": " + ".join(map(term, read))} for name, read in reads.items() if read},
            checks=[
                {"id": n, "require": f"{term(read)} > 0", "source": s} for n, (read, s) in checks.items()
            ],
        )
        for table, cells in keys.items():
            write_table(path.with_name(f"{table}.csv"), ["k", "figure"], [(cell, "5") for cell in cells])
        used = [read for read, _ in checks.values()]
        for name in used:
            used += reads[name]
        findings = lint(path).findings
        for kind in ("input", "value", "table"):
            expected = {name for name in reads if name[0] == kind[0] and name not in used}
            assert subjects(findings, f"unused-{kind}") & set(reads) == expected, seed
        assert subjects(findings, "missing-source") == {n for n, (_, source) in checks.items() if not source}
        repeats = sum(len(cells) - len(set(cells)) for cells in keys.values())
        assert len(of_kind(findings, "duplicate-row")) == repeats
