"""Runs all of a family's examples, and names the rules that they leave untested."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from configurator.authoring.examples.coverage import SIDES, RuleSide, Side, sides_covered
from configurator.authoring.examples.running import examples_path, read_examples, run_example
from configurator.authoring.lint.acknowledgements import accepted_because
from configurator.authoring.lint.findings import UNTESTED, is_shared
from configurator.errors import Place
from configurator.reasoning.family import Family


@dataclass(frozen=True)
class ExampleResult:
    """One example that was run. It passed if it has no `faults`."""

    name: str
    place: Place
    faults: list[str]


@dataclass(frozen=True)
class Untested:
    """A rule that no example covers on the sides in `lacks`. `because` is the rulebase's reason, if any."""

    rule: str
    place: Place
    lacks: tuple[Side, ...]
    shared: bool
    because: str | None


@dataclass(frozen=True)
class SuiteResult:
    """The outcome of a file of examples."""

    file: Path
    runs: list[ExampleResult]
    untested: list[Untested]

    @property
    def failures(self) -> list[ExampleResult]:
        """The examples that did not pass."""
        return [run for run in self.runs if run.faults]

    def to_dict(self) -> dict[str, Any]:
        """The outcome as `test --json` prints it."""
        return {
            "passed": len(self.runs) - len(self.failures),
            "failed": len(self.failures),
            "examples": [{"name": run.name, **_at(run.place), "faults": run.faults} for run in self.runs],
            "untested": [
                {
                    "rule": untested.rule,
                    **_at(untested.place),
                    "lacks": list(untested.lacks),
                    "shared": untested.shared,
                    "acknowledged": untested.because,
                }
                for untested in self.untested
            ],
        }


def run_suite(family: Family, file: Path | None = None) -> SuiteResult:
    """Runs the examples in `file`, or else those beside the rulebase, if it has any."""
    rulebase = family.compiled.rulebase
    path = file or examples_path(rulebase.path)
    runs = []
    covered: set[RuleSide] = set()
    for example, place in read_examples(path) if file or path.exists() else []:
        runs.append(ExampleResult(example.name, place, run_example(family, example)))
        if not runs[-1].faults:
            covered.update(sides_covered(family, example))
    untested = []
    for name, rule in rulebase.rules.items():
        lacks = tuple(side for side in SIDES if (name, side) not in covered)
        if lacks and not rule.implied:
            because = accepted_because(rulebase, UNTESTED, name)
            untested.append(Untested(name, rule.place, lacks, is_shared(rulebase, rule.place), because))
    return SuiteResult(path, runs, untested)


def _at(place: Place) -> dict[str, Any]:
    return {"file": place.file, "line": place.line}
