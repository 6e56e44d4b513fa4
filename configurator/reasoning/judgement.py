"""The checks of one configuration, and the answers that no rule read."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from typing import Literal

from configurator.formula.facts import Fact, Unknown
from configurator.reasoning.advice import conclude
from configurator.reasoning.evaluation import Evaluation, Trace
from configurator.reasoning.judging import Outcome, derive
from configurator.reasoning.solver import Answers, Solver
from configurator.rulebase.model import Advice, Input

Status = Literal["verified", "unverified", "consult", "rejected"]
STATUSES: tuple[Status, ...] = ("verified", "unverified", "consult", "rejected")
SEVERITY = {"pass": 0, "unverified": 1, "consult": 2, "fail": 3}


class Judgement:
    def __init__(self, solver: Solver, choices: Mapping[str, Fact], answers: Answers) -> None:
        self._solver, self._rulebase = solver, solver.rulebase
        self.evaluation = Evaluation(self._rulebase, choices, answers)
        untouched = solver.columns.blank.untouched(answers)
        self.evaluation.adopt(untouched.facts, untouched.workings)
        self.checks: dict[str, tuple[Outcome | None, Trace]] = {
            name: untouched.judged.get(name) or self.evaluation.judge(check)
            for name, check in self._rulebase.checks.items()
        }
        self._advice_traces = Trace(self.evaluation), Trace(self.evaluation)

    @cached_property
    def status(self) -> Status:
        worst = max((SEVERITY[outcome.verdict] for outcome, _ in self.checks.values() if outcome), default=0)
        return STATUSES[worst or bool(self.unread)]

    @cached_property
    def fired(self) -> list[Advice]:
        return conclude(self._solver, self.evaluation, *self._advice_traces)

    @cached_property
    def unread(self) -> list[str]:
        """The answers that could bear on the verdict, and that no rule read."""
        inputs = self._rulebase.inputs
        left = [name for name in self.evaluation.answers if name in inputs and name not in self._checked]
        left = [name for name in left if not self._is_harmless(inputs[name])]
        if left:
            _ = self.fired
            others = self._names_behind([self._ranking, self._advice_traces[0]])
            left = [name for name in left if name not in others]
        return left

    @cached_property
    def used(self) -> frozenset[str]:
        """The names that count for this configuration, whether by their value or by being answered."""
        _ = self.fired
        return frozenset(self._checked | self._names_behind([self._ranking, *self._advice_traces]))

    @cached_property
    def from_the_maker(self) -> frozenset[str]:
        """The unknown figures behind a `consult`, by which the user can bring the maker's answer."""
        traces = [
            trace for outcome, trace in self.checks.values() if outcome and outcome.verdict == "consult"
        ]
        inputs, evaluation = self._rulebase.inputs, self.evaluation
        figures = (name for name in evaluation.behind(traces) if name in inputs and inputs[name].per)
        return frozenset(name for name in figures if isinstance(evaluation.read(name), Unknown))

    @cached_property
    def traces(self) -> list[Trace]:
        """Those of every check, the ranking and advice, and of all that these read."""
        _ = self.fired
        traces = [*(trace for _, trace in self.checks.values()), self._ranking, *self._advice_traces]
        return traces + [self.evaluation.working(name).trace for name in self.evaluation.behind(traces)]

    @cached_property
    def _ranking(self) -> Trace:
        trace = Trace(self.evaluation)
        for key in self._rulebase.unit.rank:
            derive(key, trace)
        return trace

    @cached_property
    def _checked(self) -> set[str]:
        rules = self._rulebase.checks
        names = self._names_behind(
            t for name, (_, t) in self.checks.items() if not rules[name].does_not_judge
        )
        for name, (_, trace) in self.checks.items():
            if rules[name].does_not_judge:
                names |= self._names_behind([trace], rules[name].does_not_judge)
        return names

    def _names_behind(self, traces: Iterable[Trace], but: Collection[str] = ()) -> set[str]:
        computed, answers = self._rulebase.computed, self.evaluation.answers
        seen, asked, pending = set(but), set[str](), list(traces)
        while pending:
            trace = pending.pop()
            # The mildest case looks for every answer, and needs none.
            asked.update(trace.answers.keys() & answers.keys() if trace.reworks else trace.answers)
            for name in trace.reads:
                if name not in seen:
                    seen.add(name)
                    if name in computed:
                        pending.append(self.evaluation.working(name).trace)
        return (seen | asked).difference(but)

    def _is_harmless(self, entry: Input) -> bool:
        """A default is what silence would have said, and a figure describes the unit, not the duty."""
        if self.evaluation.answers[entry.name] == entry.default:
            return True
        if entry.harmless:
            return entry.harmless.compute(Trace(self.evaluation)) is True
        return bool(entry.per) or entry.name in self._switched_off

    @cached_property
    def _switched_off(self) -> set[str]:
        """What the checks would read that the user has turned off, by answering yes or no."""
        rulebase, answers = self._rulebase, self.evaluation.answers
        switches = {n for n in answers if n in rulebase.inputs and answers[n] in ("yes", "no")}
        return {
            behind
            for name, (outcome, trace) in self.checks.items()
            if outcome is None and trace.reads and trace.reads.keys() <= switches
            for behind in rulebase.depends_of(rulebase.checks[name])
        }
