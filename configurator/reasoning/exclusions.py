"""A short reason for every value that is out, all at once. `Session.why_not` gives the full one."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from configurator.reasoning.clash import clashing_answers, clashing_rules
from configurator.reasoning.solver import Filter, Solver
from configurator.reasoning.state import State
from configurator.reasoning.wording import answer_text, listing, rule_text
from configurator.rulebase.facts import Known
from configurator.space import Region

CACHED_REASONS = 4096


@dataclass(frozen=True)
class Exclusion:
    """`answers` are the other choices that rule the value out; a check's reason lies in the duty."""

    answers: tuple[str, ...]
    rules: tuple[str, ...]
    message: str


def exclusions(state: State) -> dict[str, dict[str, Exclusion]]:
    """For an answered choice, the values that it could not be changed to."""
    choices = state.solver.rulebase.choices
    unanswered = _Explainer(state)
    found = {}
    for name in choices:
        explainer = _Explainer(state.changed({name: None})) if name in state.answers else unanswered
        found[name] = explainer.explain(name)
    return found


class _Explainer:
    """Adds the failing checks one by one, and notes at which of them each value goes."""

    def __init__(self, state: State) -> None:
        self.state = state
        self.solver = state.solver
        self.picks = tuple(
            (name, text) for name, text in state.binding.items() if name in self.solver.variables
        )
        self._built: Region | None = None
        self._checks: dict[str, Filter] = {}
        self._narrowed: dict[tuple[str, ...], Region] = {}

    def explain(self, name: str) -> dict[str, Exclusion]:
        choice, variable = self.solver.rulebase.choices[name], self.solver.variables[name]
        left = self.state.region.values(variable)
        if len(left) == len(choice.values) or name in self.state.binding:
            return {}
        built = self._with(()).values(variable)
        return {
            value: self._overloaded(variable, at)
            if at in built
            else _unbuilt(self.solver, self.picks, name, value)
            for at, value in enumerate(choice.values)
            if at not in left
        }

    def _with(self, checks: tuple[str, ...]) -> Region:
        if self._built is None:
            self._built = self.solver.built(self.state.binding)
            failing = self.solver.check_filters(self.state.duty, self.state.waived)
            kept = self._built.kept
            self._checks = {
                n: (scope, keep) for n, (scope, keep) in failing.items() if (kept(scope) & ~keep).any()
            }
        if checks not in self._narrowed:
            self._narrowed[checks] = self._built.narrow(filters=[self._checks[name] for name in checks])
        return self._narrowed[checks]

    def _overloaded(self, variable: int, position: int) -> Exclusion:
        def rules_out(checks: tuple[str, ...]) -> bool:
            return position not in self._with(checks).values(variable)

        needed: tuple[str, ...] = next(((name,) for name in self._checks if rules_out((name,))), ())
        if not needed:
            needed = tuple(self._checks)
            for name in reversed(needed):
                if rules_out(rest := tuple(other for other in needed if other != name)):
                    needed = rest
        rules = self.solver.rulebase.rules
        return Exclusion((), needed, " ".join(rule_text(rules[name]) for name in needed))


@lru_cache(maxsize=CACHED_REASONS)
def _unbuilt(solver: Solver, picks: tuple[tuple[str, Known], ...], name: str, value: str) -> Exclusion:
    if name in solver.open_choices and not solver.built({name: value, **dict(picks)}).empty:
        return Exclusion(
            (), (), "The tables do not list it for this unit, but it may be typed as an open value."
        )
    clashing = clashing_answers(solver, {name: value, **dict(picks)})
    return _between(solver, tuple(clashing.items()), name)


@lru_cache(maxsize=CACHED_REASONS)
def _between(solver: Solver, clashing: tuple[tuple[str, Known], ...], name: str) -> Exclusion:
    rulebase, others = solver.rulebase, [(other, text) for other, text in clashing if other != name]
    rules = clashing_rules(solver, dict(clashing))
    said = listing(f"{other}={answer_text(rulebase, other, text)}" for other, text in others)
    message = " ".join(
        [f"Not with {said}." if said else "", *(rule_text(rulebase.rules[one]) for one in rules)]
    )
    return Exclusion(tuple(other for other, _ in others), tuple(rules), message.strip())
