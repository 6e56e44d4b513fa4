"""Every shipped family runs its examples, tests each rule on both sides, and lints clean."""

from functools import cache
from pathlib import Path

import pytest

import configurator
from configurator.authoring.examples.suite import run_suite
from configurator.authoring.lint.run import lint
from configurator.rulebase.shipped import RULEBASES

each_family = pytest.mark.parametrize("family", configurator.families())


@cache
def trial(family):
    return run_suite(configurator.load(family))


@each_family
def test_its_examples_pass(family):
    assert trial(family).runs
    assert [f"{run.place}: {run.name}: {run.faults}" for run in trial(family).failures] == []


@each_family
def test_each_of_its_own_rules_has_an_example_on_each_side(family):
    untested = trial(family).untested
    assert [
        (untested_rule.rule, untested_rule.lacks)
        for untested_rule in untested
        if not untested_rule.shared and not untested_rule.because
    ] == []


@each_family
def test_no_rule_is_acknowledged_as_untested_once_it_is_tested(family):
    known = configurator.load(family).compiled.rulebase.acknowledged
    excused = {gap.subject for gap, _ in known if gap.kind == "untested-rule"}
    assert excused <= {untested_rule.rule for untested_rule in trial(family).untested}


def test_each_shared_rule_has_an_example_on_each_side_in_some_family():
    calculators = configurator.load(Path(__file__).with_name("loads_only.yaml"))
    trials = [(configurator.load(family), trial(family)) for family in configurator.families()]
    trials.append((calculators, run_suite(calculators, RULEBASES / "common/loads.examples.yaml")))
    lacking = {}
    for family, tried in trials:
        lacks = {
            untested_rule.rule: untested_rule.lacks
            for untested_rule in tried.untested
            if not untested_rule.because
        }
        for name, rule in family.compiled.rulebase.rules.items():
            if (file := Path(rule.place.file)).parent.name == "common":
                lacking.setdefault((file.name, name), {"met", "broken"}).intersection_update(
                    lacks.get(name, ())
                )
    assert lacking
    assert {rule: sides for rule, sides in lacking.items() if sides} == {}


@each_family
def test_it_lints_clean(family):
    assert [
        f"{finding.place}: {finding.kind} {finding.subject}" for finding in lint(family).condensed().findings
    ] == []
