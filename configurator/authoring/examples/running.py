"""Reads a file of examples, and runs one against a family."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from configurator.errors import InputError, Place, RulebaseError
from configurator.formula.facts import plain_number
from configurator.reasoning.configuration import Status
from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.family import Family
from configurator.reasoning.result import Result
from configurator.rulebase.load.document import parse_document, read_text
from configurator.rulebase.load.validation import validate
from configurator.rulebase.schema import Strict
from configurator.rulebase.shipped import MAIN_FILE


@dataclass(kw_only=True)
class Example(Strict):
    """Some answers, and what the family is expected to make of them. Its fields are the keys of the file."""

    name: str
    source: str = ""
    note: str = ""
    answers: dict[str, Any] = field(default_factory=dict)
    designation: str | None = None
    status: Status | None = None
    choices: dict[str, str] = field(default_factory=dict)
    values: dict[str, str] = field(default_factory=dict)
    tolerance: float = 0.1
    verdicts: dict[str, Literal["pass", "fail", "consult", "unverified", "absent"]] = field(
        default_factory=dict
    )
    missing: dict[str, list[str]] = field(default_factory=dict)
    advice: list[str] = field(default_factory=list)
    advice_absent: list[str] = field(default_factory=list)
    parts: list[str] = field(default_factory=list)
    caveats: list[str] = field(default_factory=list)
    options: dict[str, list[str]] = field(default_factory=dict)
    offers: dict[str, list[str]] = field(default_factory=dict)
    withholds: dict[str, list[str]] = field(default_factory=dict)
    conflict: list[str] | None = None
    error: str | None = None


def examples_path(rulebase: Path) -> Path:
    """Where a rulebase's examples are kept."""
    return rulebase.with_name(
        "examples.yaml" if rulebase.name == MAIN_FILE else f"{rulebase.stem}.examples.yaml"
    )


def read_examples(path: Path) -> list[tuple[Example, Place]]:
    """Each example with its place. Raises RulebaseError for a file that is not a list of them."""
    data, origin = parse_document(read_text(path), path)
    if not isinstance(data, list):
        raise RulebaseError("an examples file is a list of examples", origin.place)
    return [
        (validate(Example, entry, origin(index)), origin(index).place) for index, entry in enumerate(data)
    ]


def run_example(family: Family, example: Example) -> list[str]:
    """Each way in which the family does not do what the example expects."""
    if replace(example, source="", note="", answers={}, tolerance=Example.tolerance) == Example(
        name=example.name
    ):
        return ["the example expects nothing, so it cannot fail"]
    try:
        if example.conflict is not None or example.options or example.offers or example.withholds:
            options = family.session(example.answers).options()
            if example.conflict is not None:
                return ["expected a conflict, but the answers are accepted"]
        else:
            options = {}
        result = family.judge(example.answers)
    except Conflict as conflict:
        if example.conflict is None:
            return [f"unexpected conflict: {conflict}"]
        return [
            f"the conflict names {conflict.rules}, not {rule}"
            for rule in example.conflict
            if rule not in conflict.rules
        ]
    except InputError as error:
        return [] if example.error and example.error in str(error) else [f"unexpected error: {error}"]
    if example.error:
        return [f"expected the error '{example.error}', but the answers are accepted"]
    return [*_option_faults(family, example, options), *_result_faults(family, example, result)]


def _option_faults(family: Family, example: Example, options: dict[str, list[str]]) -> Iterator[str]:
    for name, values in example.options.items():
        if sorted(options.get(name, [])) != sorted(values):
            yield f"{name} offers {options.get(name)}, not {values}"
    for name, values in example.offers.items():
        yield from (
            f"{name} does not offer {value}" for value in values if value not in options.get(name, [])
        )
    for name, values in example.withholds.items():
        choice = family.compiled.rulebase.choices.get(name)
        for value in values:
            if choice is None or value not in choice.values:
                yield f"there is no value {name}={value} to withhold"
            elif value in options[name]:
                yield f"{name} offers {value}"


def _result_faults(family: Family, example: Example, result: Result) -> Iterator[str]:
    checks = {check.id: check for check in result.checks}
    found: list[tuple[str, object, object]] = [
        ("the code", example.designation, result.designation),
        ("the status", example.status, result.status),
        *((name, value, result.choices.get(name)) for name, value in example.choices.items()),
    ]
    for name, verdict in example.verdicts.items():
        absent = "absent" if name in family.compiled.rulebase.checks else "no check"
        found.append((f"the check {name}", verdict, checks[name].verdict if name in checks else absent))
    for name, missing in example.missing.items():
        found.append(
            (f"missing for {name}", sorted(missing), name in checks and sorted(checks[name].missing))
        )
    for what, expected, actual in found:
        if expected is not None and expected != actual:
            points = f" ({'; '.join(result.open_points)})" if what == "the status" else ""
            yield f"{what} is {actual}, not {expected}{points}"
    for name, text in example.values.items():
        if name not in result.values:
            yield f"there is no value {name}"
        elif not _agrees(text, result.values[name], example.tolerance):
            yield f"{name} is {'unknown' if result.values[name] is None else result.values[name]}, not {text}"
    fired = {rule.name for rule in result.configuration.fired}
    yield from (f"the advice {name} is not given" for name in example.advice if name not in fired)
    for name in example.advice_absent:
        if name not in family.compiled.rulebase.advice:
            yield f"there is no advice {name}"
        elif name in fired:
            yield f"the advice {name} is given"
    caveats = " ".join(result.caveats) if example.caveats else ""
    yield from (f"no caveat says '{words}'" for words in example.caveats if words not in caveats)
    codes = [part.code for part in result.parts]
    yield from (f"the parts are {codes}, without {code}" for code in example.parts if code not in codes)


def _agrees(expected: str, actual: object, tolerance: float) -> bool:
    if isinstance(actual, float) and (number := plain_number(expected)) is not None:
        return math.isclose(actual, number, rel_tol=tolerance / 100, abs_tol=1e-9)
    if isinstance(actual, bool):
        return expected.lower() in (("true", "yes") if actual else ("false", "no"))
    return expected == ("unknown" if actual is None else actual)
