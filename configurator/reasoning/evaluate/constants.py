"""Caches the formulas that read no answer and no choice: their result is the same in every session.

Examples are a load calculator that is not in use, and a check on a load that is absent.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from configurator.formula.facts import Fact, Known
from configurator.reasoning.evaluate.evaluation import Evaluation, Trace, Working
from configurator.reasoning.evaluate.outcomes import Outcome, overload
from configurator.rulebase.model import Computed, Rulebase

_CACHED_SETS_OF_INPUTS = 128


class Constants(NamedTuple):
    """The values and checks that are the same for every configuration, given which inputs are answered."""

    facts: dict[str, Fact]
    workings: dict[str, Working]
    checks: dict[str, tuple[Outcome | None, Trace]]
    overloads: dict[Computed, float]


class ConstantCache:
    """Works everything out once, with no answer and no choice, and notes what each formula tried to read."""

    def __init__(self, rulebase: Rulebase) -> None:
        self._rulebase = rulebase
        self._evaluation = Evaluation(rulebase, {}, {})
        self._checks = {name: self._evaluation.judge(check) for name, check in rulebase.checks.items()}
        self._questions: dict[str, frozenset[str]] = {name: frozenset([name]) for name in rulebase.choices}
        self._cached = lru_cache(maxsize=_CACHED_SETS_OF_INPUTS)(self._constants)

    def under(self, answers: Mapping[str, Known]) -> Constants:
        """The values and checks that read no choice and none of these answers."""
        return self._cached(frozenset(answers.keys() & self._rulebase.inputs.keys()))

    def _constants(self, answered: frozenset[str]) -> Constants:
        rulebase, varying = self._rulebase, answered.union(self._rulebase.choices)
        names = (name for name in rulebase.computed if varying.isdisjoint(self._questions_behind(name)))
        workings = {name: self._evaluation.working(name) for name in names}
        checks = {
            name: (outcome, trace)
            for name, (outcome, trace) in self._checks.items()
            if varying.isdisjoint(self._questions_in(trace))
        }
        return Constants(
            {name: working.derivation.fact for name, working in workings.items()},
            workings,
            checks,
            {rulebase.checks[n]: overload(rulebase.checks[n], outcome) for n, (outcome, _) in checks.items()},
        )

    def _questions_behind(self, name: str) -> frozenset[str]:
        if name not in self._questions:
            self._questions[name] = self._questions_in(self._evaluation.working(name).trace)
        return self._questions[name]

    def _questions_in(self, trace: Trace) -> frozenset[str]:
        """The choices and inputs that were read, however indirectly."""
        return frozenset(trace.answers).union(*map(self._questions_behind, trace.reads))
