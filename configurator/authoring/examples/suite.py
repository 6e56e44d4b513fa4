"""Runs all of a family's examples, and names the rules that they leave untested."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from configurator.authoring.examples.coverage import SIDES, Seen, Side, sides_held
from configurator.authoring.examples.running import examples_path, read_examples, run_example
from configurator.authoring.findings import UNTESTED, is_shared
from configurator.errors import Place
from configurator.reasoning.family import Family


@dataclass(frozen=True)
class Run:
    name: str
    place: Place
    faults: list[str]


@dataclass(frozen=True)
class Untested:
    """`lacks` are the sides without an example; `because` is the rulebase's own reason, if it gives one."""

    rule: str
    place: Place
    lacks: tuple[Side, ...]
    shared: bool
    because: str | None


@dataclass(frozen=True)
class Trial:
    file: Path
    runs: list[Run]
    untested: list[Untested]

    @property
    def failures(self) -> list[Run]:
        return [run for run in self.runs if run.faults]

    def to_dict(self) -> dict[str, Any]:
        return {
            "passed": len(self.runs) - len(self.failures),
            "failed": len(self.failures),
            "examples": [{"name": run.name, **_at(run.place), "faults": run.faults} for run in self.runs],
            "untested": [
                {
                    "rule": one.rule,
                    **_at(one.place),
                    "lacks": list(one.lacks),
                    "shared": one.shared,
                    "acknowledged": one.because,
                }
                for one in self.untested
            ],
        }


def try_examples(family: Family, file: Path | None = None) -> Trial:
    """Without `file`, those beside the rulebase, which need not exist."""
    rulebase = family.compiled.rulebase
    path = file or examples_path(rulebase.path)
    runs = []
    seen: set[Seen] = set()
    for example, place in read_examples(path) if file or path.exists() else []:
        runs.append(Run(example.name, place, run_example(family, example)))
        if not runs[-1].faults:
            seen.update(sides_held(family, example))
    untested = []
    for name, rule in rulebase.rules.items():
        lacks = tuple(side for side in SIDES if (name, side) not in seen)
        if lacks and not rule.implied:
            reasons = (gap.because for gap, _ in rulebase.acknowledged if gap.covers(UNTESTED, name))
            shared = is_shared(rulebase, rule.place)
            untested.append(Untested(name, rule.place, lacks, shared, next(reasons, None)))
    return Trial(path, runs, untested)


def _at(place: Place) -> dict[str, Any]:
    return {"file": place.file, "line": place.line}
