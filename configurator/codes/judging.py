"""Judges what a code names, and no more: a choice that it leaves open stays unknown."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from configurator.codes.code_text import NOT_GIVEN
from configurator.codes.interpretations import Interpretation
from configurator.formula.facts import Known, Unknown
from configurator.reasoning.configuration import Configuration, Status
from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.result import Result
from configurator.reasoning.select.answering import state_of
from configurator.reasoning.select.completion import complete
from configurator.reasoning.select.decision import judge
from configurator.reasoning.select.waiving import least_failing
from configurator.reasoning.state import State
from configurator.rulebase.answers.wording import question_to_type
from configurator.text import listing, msg


class PartialResult(Result):
    """A result with choices that nobody named. They show as ?, and every check on them is unverified.

    `missing` are the choices that a partial code lacks, and `code` is then its text.
    """

    def __init__(self, configuration: Configuration, code: str, missing: list[str]) -> None:
        completion = configuration.completion
        facts = {**completion.facts, **{name: Unknown.of(name) for name in configuration.undecided}}
        super().__init__(Configuration(configuration.state, replace(completion, facts=facts)))
        self._code, self._missing = code, missing
        if missing:
            self.designation = code

    def __reduce__(self) -> tuple[object, ...]:
        return PartialResult, (self.configuration, self._code, self._missing)

    @cached_property
    def status(self) -> Status:
        """Rejected where every way to complete the code fails a check. A partial code is never verified."""
        if self.configuration.state.waived:
            return "rejected"
        status = super().status
        return "unverified" if status == "verified" and self._missing else status

    @cached_property
    def choices(self) -> dict[str, str]:
        """Each choice's value, or ? where nobody named it."""
        facts = self.configuration.completion.facts
        return {name: NOT_GIVEN if isinstance(fact, Unknown) else str(fact) for name, fact in facts.items()}

    @cached_property
    def assumed(self) -> dict[str, Any]:
        """What was filled in, which an undecided choice never is."""
        return {name: value for name, value in super().assumed.items() if name not in self.undecided}

    @cached_property
    def open_points(self) -> list[str]:
        """The checks that no completion passes, then the fields that the code lacks, then the usual ones."""
        rulebase, waived = self.configuration.rulebase, self.configuration.state.waived
        failed = {check.id for check in self.checks if check.verdict == "fail"}
        points = [
            msg("{check}: however the code is completed, this or an earlier check fails.", check=check.label)
            for name, check in rulebase.checks.items()
            if name in waived and name not in failed
        ]
        if self._missing:
            lacking = listing(question_to_type(rulebase.choices[name]) for name in self._missing)
            points.append(msg("The code is not complete: it lacks {choices}.", choices=lacking))
        return points + super().open_points

    def restated(self, state: State) -> Result:
        """Internal: the same choices, judged by another state's answers."""
        return PartialResult(Configuration(state, self.configuration.completion), self._code, self._missing)


def judge_code(
    code: Interpretation, given: Mapping[str, Known | None], as_typed: Iterable[tuple[str, object]] = ()
) -> tuple[Result, list[str]]:
    """The result, and the choices that neither the code nor an answer supplies."""
    beside = {
        name: answer for name, answer in given.items() if answer is not None and name not in code.stated
    }
    state = state_of(code.family.compiled, {**code.stated, **beside}).with_ambiguities(as_typed)
    judged = state._replace(region=code.within(state.region))
    if judged.region.empty:
        judged = least_failing(state, code.within(state.compiled.built(state.binding)))
    if judged.region.empty:
        raise _unbuildable(state, code)
    configuration = complete(judged)
    missing = [name for name in code.missing if name not in beside or name in configuration.undecided]
    return _result(configuration, code.text if missing else "", missing), missing


def judge_as_named(state: State) -> Result:
    """Judges a state like `Family.judge`, but never picks a unit or a first value."""
    if (configuration := judge(state)) is None:
        raise _constraint_conflict(state)
    return _result(configuration, "", [])


def has_guesses(configuration: Configuration) -> bool:
    """Whether the ranking picked a choice, or one took its first value because nothing decided it."""
    return not {"ranked", "undecided"}.isdisjoint(configuration.completion.bases.values())


def _result(configuration: Configuration, code: str, missing: list[str]) -> Result:
    if not missing and not has_guesses(configuration):
        return Result(configuration)
    state, completion = configuration.state, configuration.completion
    bases = dict(completion.bases)
    for name, basis in completion.bases.items():
        if name in missing or not (basis in ("answer", "default") or len(state.values_left(name)) == 1):
            bases[name] = "undecided"
    return PartialResult(Configuration(state, replace(completion, bases=bases)), code, missing)


def _constraint_conflict(state: State) -> Conflict:
    """A conflict that names constraints alone, though checks may fail as well."""
    return Conflict(state_of(state.compiled, state.answers, frozenset(state.rulebase.checks)))


def _unbuildable(state: State, code: Interpretation) -> Conflict:
    if not state.compiled.built(state.binding).empty:
        # No value that the code allows can be built, so any of them shows the rule.
        choices = state.rulebase.choices
        examples = {name: choices[name].values[positions[0]] for name, positions in code.options.items()}
        state = state._replace(answers={**examples, **state.answers})
    return _constraint_conflict(state)
