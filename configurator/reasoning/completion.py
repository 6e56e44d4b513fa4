"""Completes answers into one configuration: what is forced, the best rated unit, then defaults."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from configurator.formula.facts import Fact
from configurator.reasoning.figures import on_show
from configurator.reasoning.judgement import STATUSES, Judgement
from configurator.reasoning.ranking import Picks, awaited_by_rank, least_overloaded, ranked_units
from configurator.reasoning.state import State
from configurator.space import Region

Basis = Literal["answer", "forced", "ranked", "default", "first possible", "undecided"]


@dataclass(frozen=True)
class Completion:
    """Every choice has a value. One that nothing decides has its first, on the basis "undecided".

    `awaited` are the inputs that the ranking lacks to pick a unit.
    """

    positions: dict[str, int]
    facts: dict[str, Fact]
    bases: dict[str, Basis]
    awaited: list[str]
    judgement: Judgement | None = field(default=None, compare=False)
    """Where the ranking had to judge it, so that the result need not again."""

    @property
    def undecided(self) -> list[str]:
        return [name for name, basis in self.bases.items() if basis == "undecided"]


def complete(state: State, unit: Picks | None = None) -> Completion:
    if unit is not None or not state.solver.rulebase.unit.rank:
        return _Completer(state).complete(unit)
    if awaited := awaited_by_rank(state):
        return _Completer(state, awaited).complete(next(ranked_units(state, state.region), None))
    return next(ranked_completions(state), None) or _Completer(state).complete(None)


def ranked_completions(state: State) -> Iterator[Completion]:
    """One for each rated unit, best first. Among those that share `surest_within`, the status decides."""
    units = ranked_units(state, state.region)
    if not (shared := state.solver.scope(state.solver.rulebase.unit.surest_within)):
        yield from (complete(state, unit) for unit in units)
        return
    for _, alike in itertools.groupby(units, key=lambda unit: [unit[variable] for variable in shared]):
        less_sure: list[tuple[int, Completion]] = []
        for unit in alike:
            completion = complete(state, unit)
            judgement = Judgement(state.solver, completion.facts, state.answers)
            completion = replace(completion, judgement=judgement)
            # A rejected one keeps its place: its region still holds failures, and the caller must see that.
            if judgement.status in ("verified", "rejected"):
                yield completion
            else:
                less_sure.append((STATUSES.index(judgement.status), completion))
        yield from (completion for _, completion in sorted(less_sure, key=lambda pair: pair[0]))


def with_defaults(state: State, region: Region, but: Collection[str]) -> Region:
    """The part of a region where choices have their defaults, as far as each is possible."""
    for name, choice in state.solver.rulebase.choices.items():
        if choice.default is not None and name not in but:
            narrower = region.narrow({state.solver.variables[name]: choice.positions[choice.default]})
            region = region if narrower.empty else narrower
    return region


class _Completer:
    def __init__(self, state: State, awaited: list[str] | None = None) -> None:
        self.state = state
        self.solver = state.solver
        self.choices = state.solver.rulebase.choices
        self.region = state.region
        self.awaited = awaited or []
        self.bases = {name: self._basis_of_bound(name) for name in state.binding if name in self.choices}

    def complete(self, unit: Picks | None) -> Completion:
        self._note("forced")
        if unit:
            self.region = self.region.narrow(unit)
            self._note("undecided" if self.awaited else "ranked", self.solver.rulebase.unit.choices)
            self._note("forced")
        else:
            self._leave_unit_open()
        self._take_defaults(self.choices)
        self._note("forced")
        # What merely follows from a guess is no more decided than the guess.
        self.bases.update((name, "undecided") for name in self.choices if name not in self.bases)
        return self._first_configuration()

    def _left(self, name: str) -> list[int]:
        return self.region.values(self.solver.variables[name])

    def _note(self, basis: Basis, among: tuple[str, ...] | None = None) -> None:
        for name in self.choices if among is None else among:
            if name not in self.bases and len(self._left(name)) == 1:
                self.bases[name] = basis

    def _basis_of_bound(self, name: str) -> Basis:
        """Of a choice that is answered, or that a typed figure holds to its value."""
        if name in self.state.answers:
            return "answer"
        if self.state.binding[name] == self.choices[name].default:
            return "default"
        shown = on_show(self.solver, self.state.answers)
        return shown.bases[name] if shown and shown.bases[name] != "undecided" else "first possible"

    def _leave_unit_open(self) -> None:
        """A default never picks a unit: what the answers leave open of it stays undecided."""
        unit = self.solver.rulebase.unit.choices
        self._take_defaults(unit)
        self._note("forced", tuple(name for name in unit if self._is_idle(name)))
        self.bases.update((name, "undecided") for name in unit if name not in self.bases)
        self._disown_unrated_unit()

    def _is_idle(self, name: str) -> bool:
        choice = self.choices[name]
        return [choice.values[at] for at in self._left(name)] == [choice.otherwise]

    def _take_defaults(self, names: Collection[str]) -> None:
        for name in names:
            choice = self.choices[name]
            if choice.default is not None and name not in self.bases:
                self._take_default(name, choice.positions[choice.default])

    def _take_default(self, name: str, default: int) -> None:
        left, variable = self._left(name), self.solver.variables[name]
        if default not in left and self.state.waived:
            # Where every cooler is too small, the one to show is the one that comes nearest.
            left = least_overloaded(self.state, self.region, sorted(self.state.waived)).values(variable)
        self.bases[name] = "default" if default in left else "first possible"
        self.region = self.region.narrow({variable: default if default in left else left[0]})

    def _disown_unrated_unit(self) -> None:
        """A unit that is left only because the rated ones fail was not chosen by anyone."""
        unit = self.solver.rulebase.unit
        if not unit.rank or not unit.rating:
            return
        built = self.solver.built(self.state.binding)
        if next(ranked_units(self.state, built), None) is not None:
            for name in unit.choices:
                if name not in self.state.binding and len(built.values(self.solver.variables[name])) > 1:
                    self.bases[name] = "undecided"

    def _first_configuration(self) -> Completion:
        typed = self.solver.typed(self.state.binding)
        positions, facts = {}, {}
        for name, choice in self.choices.items():
            left = self._left(name)
            if len(left) > 1:
                self.region = self.region.narrow({self.solver.variables[name]: left[0]})
            positions[name], facts[name] = left[0], choice.fact(left[0], typed.get(name))
            if choice.is_other(left[0]) and name not in typed:
                self.bases[name] = "undecided"
        return Completion(positions, facts, {name: self.bases[name] for name in self.choices}, self.awaited)
