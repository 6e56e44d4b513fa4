"""A short reason for every value that is out, all at once. `Session.why_not` gives the full one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from configurator.formula.facts import OTHER, Known
from configurator.reasoning.compiled import CompiledFamily, Filter
from configurator.reasoning.explain.minimal_conflict import clashing_rules
from configurator.reasoning.explain.rules import reason_with_source
from configurator.reasoning.select.answering import with_changes
from configurator.reasoning.state import State
from configurator.rulebase.answers.wording import answer_in_words
from configurator.space import Region, minimal_subset
from configurator.text import listing, msg, sentences

CACHED_REASONS = 4096

Picks = tuple[tuple[str, Known], ...]


@dataclass(frozen=True)
class Exclusion:
    """Why a value is out: the `rules`, and the other choices' `answers`, which a check leaves empty."""

    answers: tuple[str, ...]
    rules: tuple[str, ...]
    message: str


def exclusions(state: State) -> dict[str, dict[str, Exclusion]]:
    """Each choice's values that are out. For an answered choice, those that it could not be changed to."""
    choices = state.rulebase.choices
    unanswered = _Explainer(state)
    found = {}
    for name in choices:
        explainer = _Explainer(with_changes(state, {name: None})) if name in state.answers else unanswered
        found[name] = explainer.explain(name)
    return found


class _Explainer:
    """Adds the failing checks one by one, and notes at which of them each value goes."""

    def __init__(self, state: State) -> None:
        self.state = state
        self.compiled = state.compiled
        self.picks = tuple(
            (name, text) for name, text in state.binding.items() if name in self.compiled.variables
        )
        self._narrowed: dict[tuple[str, ...], Region] = {}

    def explain(self, name: str) -> dict[str, Exclusion]:
        choice, variable = self.compiled.rulebase.choices[name], self.compiled.variables[name]
        left = set(self.state.region.values(variable))
        if len(left) == len(choice.values) or name in self.state.binding:
            return {}
        overloaded = self._overloaded(variable, set(self._built.values(variable)) - left)
        return {
            value: overloaded.get(at) or _unbuilt(self.compiled, self.picks, name, value)
            for at, value in enumerate(choice.values)
            if at not in left
        }

    @cached_property
    def _built(self) -> Region:
        return self.compiled.built(self.state.binding)

    @cached_property
    def _checks(self) -> dict[str, Filter]:
        failing = self.compiled.check_filters(self.state.duty, self.state.waived)
        kept = self._built.kept
        return {name: (scope, keep) for name, (scope, keep) in failing.items() if (kept(scope) & ~keep).any()}

    def _left_by(self, checks: tuple[str, ...], variable: int) -> list[int]:
        if checks not in self._narrowed:
            self._narrowed[checks] = self._built.narrow(filters=[self._checks[name] for name in checks])
        return self._narrowed[checks].values(variable)

    def _overloaded(self, variable: int, positions: set[int]) -> dict[int, Exclusion]:
        """Finds the checks that remove each of these values: one alone if possible, else a minimal set."""
        found: dict[int, Exclusion] = {}
        for name in self._checks if positions else ():
            if gone := positions.difference(self._left_by((name,), variable), found):
                found |= dict.fromkeys(gone, _failing(self.compiled, (name,)))
            if len(found) == len(positions):
                break
        for position in positions.difference(found):
            needed = tuple(self._checks)
            for name in reversed(needed):
                rest = tuple(other for other in needed if other != name)
                if position not in self._left_by(rest, variable):
                    needed = rest
            found[position] = _failing(self.compiled, needed)
        return found


@lru_cache(maxsize=CACHED_REASONS)
def _failing(compiled: CompiledFamily, checks: tuple[str, ...]) -> Exclusion:
    rulebase = compiled.rulebase
    return Exclusion(
        (), checks, sentences(*(reason_with_source(rulebase, rulebase.rules[name]) for name in checks))
    )


@lru_cache(maxsize=CACHED_REASONS)
def _unbuilt(compiled: CompiledFamily, picks: Picks, name: str, value: str) -> Exclusion:
    variable, (listed, *as_typed) = compiled.variables[name], compiled.allowed(name, value)

    def clashes(trial: Sequence[tuple[str, Known]]) -> bool:
        answers = dict(trial)
        left = compiled.built(answers).values(variable)
        if listed in left or set(as_typed).isdisjoint(left):
            return listed not in left
        # Only a value that might be typed needs a trial of its own.
        filters = compiled.build_filters({**answers, name: value})
        return compiled.picked({**answers, name: OTHER}).narrow(filters=filters.values()).empty

    if not clashes(picks):
        return Exclusion(
            (), (), msg("The tables do not list it for this unit. If the catalogue does, type it in.")
        )
    return _between(compiled, ((name, value), *minimal_subset(picks, clashes)), name)


@lru_cache(maxsize=CACHED_REASONS)
def _between(compiled: CompiledFamily, clashing: Picks, name: str) -> Exclusion:
    rulebase, others = compiled.rulebase, [(other, text) for other, text in clashing if other != name]
    rules = clashing_rules(compiled, dict(clashing))
    answers = listing(answer_in_words(rulebase.choices[other], text) for other, text in others)
    message = sentences(
        msg("Not with {answers}.", answers=answers) if others else "",
        *(reason_with_source(rulebase, rulebase.rules[rule]) for rule in rules),
    )
    return Exclusion(tuple(other for other, _ in others), tuple(rules), message)
