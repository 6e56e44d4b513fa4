"""What a set of answers leaves as it was, such as an idle calculator or a check on a load that is absent."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from configurator.formula.facts import Fact, Known
from configurator.reasoning.evaluation import Evaluation, Trace, Working
from configurator.reasoning.judging import Outcome, overload
from configurator.rulebase.model import Computed, Rulebase

_CACHED_SETS_OF_INPUTS = 128


class Untouched(NamedTuple):
    """It is the same for every configuration, whatever the values of the answers."""

    facts: dict[str, Fact]
    workings: dict[str, Working]
    judged: dict[str, tuple[Outcome | None, Trace]]
    overloads: dict[Computed, float]


class Blank:
    """Everything worked out with no answer and no choice.

    A formula that read neither on its way here takes the same way, to the same result, when it has them.
    """

    def __init__(self, rulebase: Rulebase) -> None:
        self._rulebase = rulebase
        self._evaluation = Evaluation(rulebase, {}, {})
        self._judged = {name: self._evaluation.judge(check) for name, check in rulebase.checks.items()}
        self._asked: dict[str, frozenset[str]] = {name: frozenset([name]) for name in rulebase.choices}
        self._untouched = lru_cache(maxsize=_CACHED_SETS_OF_INPUTS)(self._untouched_by)

    def untouched(self, answers: Mapping[str, Known]) -> Untouched:
        return self._untouched(frozenset(answers.keys() & self._rulebase.inputs.keys()))

    def _untouched_by(self, answered: frozenset[str]) -> Untouched:
        rulebase, touched = self._rulebase, answered.union(self._rulebase.choices)
        names = (name for name in rulebase.computed if touched.isdisjoint(self._asked_for(name)))
        workings = {name: self._evaluation.working(name) for name in names}
        judged = {
            name: one for name, one in self._judged.items() if touched.isdisjoint(self._asked_in(one[1]))
        }
        checks = ((rulebase.checks[name], outcome) for name, (outcome, _) in judged.items())
        return Untouched(
            {name: working.derivation.fact for name, working in workings.items()},
            workings,
            judged,
            {check: overload(check, outcome) for check, outcome in checks},
        )

    def _asked_for(self, name: str) -> frozenset[str]:
        if name not in self._asked:
            self._asked[name] = self._asked_in(self._evaluation.working(name).trace)
        return self._asked[name]

    def _asked_in(self, trace: Trace) -> frozenset[str]:
        """The choices and answers that were read, however indirectly."""
        return frozenset(trace.answers).union(*map(self._asked_for, trace.reads))
