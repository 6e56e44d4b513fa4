"""One configuration, evaluated: its answers, values, traces, verdicts and advice."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from configurator.formula.facts import Fact, Unknown
from configurator.reasoning.advice.notes import FiredAdvice, fire_advice
from configurator.reasoning.compiled import Answers
from configurator.reasoning.evaluate.evaluation import Evaluation, Trace
from configurator.reasoning.evaluate.outcomes import SEVERITY, Outcome, derive
from configurator.reasoning.state import Basis, State
from configurator.rulebase.model import Advice, Input, Rulebase

Status = Literal["verified", "unverified", "consult", "rejected"]
STATUSES: tuple[Status, ...] = ("verified", "unverified", "consult", "rejected")
"""From best to worst, in step with the severity of the verdicts."""


@dataclass(frozen=True)
class Completion:
    """A value for every choice, with its basis. An "undecided" choice has its first possible value."""

    positions: Mapping[str, int]
    facts: Mapping[str, Fact]
    bases: Mapping[str, Basis]
    awaited: tuple[str, ...] = ()
    """The inputs that the ranking lacks to pick a unit."""


@dataclass(frozen=True, eq=False)
class Configuration:
    """A completion, judged by the answers of its state. Each part is worked out when it is first read."""

    state: State
    completion: Completion

    def __reduce__(self) -> tuple[object, ...]:
        completion = self.completion
        return _unpickled, (self.state, completion.positions, completion.bases, completion.awaited)

    @property
    def rulebase(self) -> Rulebase:
        """The family's rulebase."""
        return self.state.compiled.rulebase

    @property
    def answers(self) -> Answers:
        """What the user answered, as it was read."""
        return self.state.answers

    @property
    def undecided(self) -> list[str]:
        """The choices that nothing decided."""
        return [name for name, basis in self.completion.bases.items() if basis == "undecided"]

    @property
    def is_unit_decided(self) -> bool:
        """Whether the choices that name the unit all have a value that is more than a stand-in."""
        return all(self.completion.bases[name] != "undecided" for name in self.rulebase.unit.choices)

    @cached_property
    def evaluation(self) -> Evaluation:
        """Every input and computed value, each with its trace."""
        evaluation = Evaluation(self.rulebase, self.completion.facts, self.answers)
        constants = self.state.compiled.columns.constants.under(self.answers)
        evaluation.adopt(constants.facts, constants.workings)
        return evaluation

    def read(self, name: str) -> Fact:
        """What a choice, an input or a computed value comes to."""
        return self.evaluation.read(name)

    @cached_property
    def checks(self) -> Mapping[str, tuple[Outcome | None, Trace]]:
        """Each check's outcome, None where it does not apply, and its trace."""
        constant, judge = (
            self.state.compiled.columns.constants.under(self.answers).checks,
            self.evaluation.judge,
        )
        return {name: constant.get(name) or judge(check) for name, check in self.rulebase.checks.items()}

    @cached_property
    def outcomes(self) -> Mapping[str, Outcome]:
        """The outcome of each check that applies, by its id."""
        return {name: outcome for name, (outcome, _) in self.checks.items() if outcome}

    @property
    def failing(self) -> dict[str, Outcome]:
        """The outcome of each check that fails, by its id."""
        return {name: outcome for name, outcome in self.outcomes.items() if outcome.verdict == "fail"}

    @property
    def unit_outcome(self) -> Outcome | None:
        """The outcome of the check under `unit.check`; None if there is none, or it does not apply."""
        return self.outcomes.get(self.rulebase.unit.check or "")

    @cached_property
    def own_status(self) -> Status:
        """The worst verdict, at best unverified with an unread answer. Foreign answers do not count."""
        worst = max((SEVERITY[outcome.verdict] for outcome in self.outcomes.values()), default=0)
        return STATUSES[worst or bool(self.unread)]

    @property
    def status(self) -> Status:
        """The status to show: `own_status`, but at best unverified with a foreign answer."""
        return "unverified" if self.state.foreign and self.own_status == "verified" else self.own_status

    @property
    def worst_overload(self) -> float:
        """The highest utilisation among the checks that fail; 0 where none does."""
        return max((outcome.overload for outcome in self.outcomes.values()), default=0)

    @property
    def fired(self) -> list[Advice]:
        """The rules of advice that fire, in the order of the rulebase."""
        return self._advice.rules

    @cached_property
    def missing(self) -> frozenset[str]:
        """The questions that the unverified checks wait for."""
        unknowns = (outcome.unknown for outcome in self.outcomes.values() if outcome.unknown is not None)
        return frozenset(name for unknown in unknowns for name in unknown.missing)

    @cached_property
    def unread(self) -> list[str]:
        """The answers that could bear on the verdict, and the inputs that `must_be_read`, if no rule did."""
        inputs = self.rulebase.inputs
        left = [name for name in self.answers if name in inputs and name not in self._checked]
        left = [name for name in left if not self._is_harmless(inputs[name])]
        left += [name for name in self._worked_out_to_be_read() if name not in self._checked]
        if left:
            # A caveat only says that an answer was not checked, so it does not count as reading it.
            read_otherwise = self._names_behind([self._ranking, self._advice.without_caveat])
            left = [name for name in left if name not in read_otherwise]
        return left

    @cached_property
    def used(self) -> frozenset[str]:
        """The names that a check, the ranking or advice read, for their value or for being answered."""
        return frozenset(self._checked | self._names_behind([self._ranking, *self._advice.traces]))

    @cached_property
    def from_the_maker(self) -> frozenset[str]:
        """The unknown figures that a `consult` check reads. The user can type the maker's answer there."""
        traces = [
            self.checks[name][1] for name, outcome in self.outcomes.items() if outcome.verdict == "consult"
        ]
        inputs = self.rulebase.inputs
        figures = (name for name in self.evaluation.behind(traces) if name in inputs and inputs[name].per)
        return frozenset(name for name in figures if isinstance(self.read(name), Unknown))

    @cached_property
    def traces(self) -> list[Trace]:
        """The traces of every check, the ranking and the advice, and of each value that these read."""
        traces = [*(trace for _, trace in self.checks.values()), self._ranking, *self._advice.traces]
        return traces + [self.evaluation.working(name).trace for name in self.evaluation.behind(traces)]

    @cached_property
    def _advice(self) -> FiredAdvice:
        return fire_advice(self.state.compiled.chainer, self.evaluation)

    @cached_property
    def _ranking(self) -> Trace:
        trace = Trace(self.evaluation)
        for key in self.rulebase.unit.rank:
            derive(key, trace)
        return trace

    @cached_property
    def _checked(self) -> set[str]:
        """The names that the checks read, less those that a check declares it does not judge."""
        rules = self.rulebase.checks
        names = self._names_behind(
            trace for name, (_, trace) in self.checks.items() if not rules[name].does_not_judge
        )
        for name, (_, trace) in self.checks.items():
            if rules[name].does_not_judge:
                names |= self._names_behind([trace], rules[name].does_not_judge)
        return names

    def _names_behind(self, traces: Iterable[Trace], but: Collection[str] = ()) -> set[str]:
        computed, answers, working = self.rulebase.computed, self.answers, self.evaluation.working
        seen, asked, pending = set(but), set[str](), list(traces)
        while pending:
            trace = pending.pop()
            # `mildest` tries every input, so only those that were answered count as read.
            asked.update(trace.answers.keys() & answers.keys() if trace.reworks else trace.answers)
            for name in trace.reads:
                if name not in seen:
                    seen.add(name)
                    if name in computed:
                        pending.append(working(name).trace)
        return (seen | asked).difference(but)

    def _worked_out_to_be_read(self) -> list[str]:
        names = (name for name in self.state.compiled.must_be_read if name not in self.answers)
        known = (name for name in names if not isinstance(self.read(name), Unknown))
        return [name for name in known if self.evaluation.origin(name) == "formula"]

    def _is_harmless(self, entry: Input) -> bool:
        """An answer that equals the default changes nothing, and a figure is no part of the duty."""
        if self.answers[entry.name] == entry.default:
            return True
        if entry.harmless:
            return self.evaluation.surely(entry.harmless)
        return bool(entry.per) or entry.name in self._switched_off

    @cached_property
    def _switched_off(self) -> set[str]:
        """The names behind each check that the user has turned off by answering yes or no."""
        rulebase, answers = self.rulebase, self.answers
        switches = {name for name in answers if name in rulebase.inputs and answers[name] in ("yes", "no")}
        return {
            behind
            for name, (outcome, trace) in self.checks.items()
            if outcome is None and trace.reads and trace.reads.keys() <= switches
            for behind in rulebase.depends_of(rulebase.checks[name])
        }


def _unpickled(
    state: State, positions: Mapping[str, int], bases: Mapping[str, Basis], awaited: tuple[str, ...]
) -> Configuration:
    choices, typed = state.rulebase.choices, state.compiled.typed(state.binding)
    facts = {name: choices[name].fact(position, typed.get(name)) for name, position in positions.items()}
    return Configuration(state, Completion(positions, facts, bases, awaited))
