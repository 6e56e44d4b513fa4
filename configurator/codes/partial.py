"""Judges what a code names, and no more: a choice that it leaves open stays unknown."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from configurator.codes.interpretations import Claim
from configurator.codes.text import NOT_GIVEN
from configurator.formula.facts import Known, Unknown
from configurator.reasoning.configuration import Completion, Configuration, Status
from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.result import Result
from configurator.reasoning.select.answering import state_of
from configurator.reasoning.select.completion import complete
from configurator.reasoning.select.decision import judge
from configurator.reasoning.select.waiving import least_failing
from configurator.reasoning.state import State
from configurator.text import in_sentence, listing


class PartialResult(Result):
    """A result with choices that nobody named. They show as ?, and every check on them is unverified."""

    def __init__(self, configuration: Configuration, code: str, missing: list[str]) -> None:
        super().__init__(configuration)
        self._missing = missing
        if missing:
            self.designation = code

    @cached_property
    def status(self) -> Status:
        if self.configuration.state.waived:
            return "rejected"
        status = super().status
        return "unverified" if status == "verified" and self._missing else status

    @cached_property
    def choices(self) -> dict[str, str]:
        facts = self.configuration.completion.facts
        return {name: NOT_GIVEN if isinstance(fact, Unknown) else str(fact) for name, fact in facts.items()}

    @cached_property
    def assumed(self) -> dict[str, Any]:
        return {name: value for name, value in super().assumed.items() if name not in self.undecided}

    @cached_property
    def open_points(self) -> list[str]:
        rulebase, points = self.configuration.rulebase, []
        failed = {check.id for check in self.checks if check.verdict == "fail"}
        for name in rulebase.checks:
            if name in self.configuration.state.waived and name not in failed:
                label = rulebase.checks[name].label
                points.append(f"{label}: however the code is completed, this or an earlier check fails.")
        if self._missing:
            lacks = (f"{in_sentence(rulebase.choices[name].label)} ({name})" for name in self._missing)
            points.append(f"The code is not complete: it lacks {listing(lacks)}.")
        return points + super().open_points

    def restated(self, state: State) -> Result:
        return PartialResult(
            Configuration(state, self.configuration.completion), self.designation, self._missing
        )


def judge_claim(
    claim: Claim, given: Mapping[str, Known | None], as_typed: Iterable[tuple[str, object]] = ()
) -> tuple[Result, list[str]]:
    """The result, and the choices that neither the code nor an answer supplies."""
    beside = {name: answer for name, answer in given.items() if answer is not None and name not in claim.said}
    state = state_of(claim.family.compiled, {**claim.said, **beside}).with_ambiguities(as_typed)
    judged = replace(state, region=claim.within(state.region))
    if judged.region.empty:
        judged = least_failing(state, claim.within(state.compiled.built(state.binding)))
    if judged.region.empty:
        raise _unbuildable(state, claim)
    configuration = complete(judged)
    missing = [name for name in claim.missing if name not in beside or name in configuration.undecided]
    return _result(configuration, claim.text if missing else "", missing), missing


def judge_named(state: State) -> Result:
    """As `Family.judge`, but it never picks a unit or a first value."""
    if (configuration := judge(state)) is None:
        raise cannot_be_built(state)
    return _result(configuration, "", [])


def cannot_be_built(state: State) -> Conflict:
    """A conflict that names constraints alone, though checks may fail as well."""
    return Conflict(state_of(state.compiled, state.answers, frozenset(state.rulebase.checks)))


def _result(configuration: Configuration, code: str, missing: list[str]) -> Result:
    state, completion = configuration.state, configuration.completion
    if missing or not {"ranked", "undecided"}.isdisjoint(completion.bases.values()):
        return PartialResult(
            Configuration(state, _without_guesses(state, completion, missing)), code, missing
        )
    return Result(configuration)


def _unbuildable(state: State, claim: Claim) -> Conflict:
    if not state.compiled.built(state.binding).empty:
        # No value that the code allows can be built, so any of them shows the rule.
        choices = state.rulebase.choices
        examples = {name: choices[name].values[positions[0]] for name, positions in claim.loose.items()}
        state = replace(state, answers={**examples, **state.answers})
    return cannot_be_built(state)


def _without_guesses(state: State, completion: Completion, missing: list[str]) -> Completion:
    facts, bases = dict(completion.facts), dict(completion.bases)
    for name, basis in completion.bases.items():
        is_forced = len(state.region.values(state.compiled.variables[name])) == 1
        if name in missing or basis == "undecided" or not (basis in ("answer", "default") or is_forced):
            facts[name], bases[name] = Unknown.of(name), "undecided"
    return replace(completion, facts=facts, bases=bases)
