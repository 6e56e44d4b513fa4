"""Completes answers into one configuration: what is forced, the best rated unit, then defaults."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from configurator.reasoning.ranking import Picks, awaited_by_rank, least_overloaded, ranked_units
from configurator.reasoning.state import State
from configurator.rulebase.facts import Fact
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

    @property
    def undecided(self) -> list[str]:
        return [name for name, basis in self.bases.items() if basis == "undecided"]


def complete(state: State, unit: Picks | None = None) -> Completion:
    return _Completer(state).complete(unit)


def with_defaults(state: State, region: Region, but: Collection[str]) -> Region:
    """The part of a region where choices have their defaults, as far as each is possible."""
    for name, choice in state.solver.rulebase.choices.items():
        if choice.default is not None and name not in but:
            narrower = region.narrow({state.solver.variables[name]: choice.positions[choice.default]})
            region = region if narrower.empty else narrower
    return region


class _Completer:
    def __init__(self, state: State) -> None:
        self.state = state
        self.solver = state.solver
        self.choices = state.solver.rulebase.choices
        self.region = state.region
        self.awaited: list[str] = []
        self.bases: dict[str, Basis] = {name: "default" for name in state.binding if name in self.choices}
        self.bases.update((name, "answer") for name in state.answers if name in self.choices)

    def complete(self, unit: Picks | None) -> Completion:
        self._note("forced")
        if unit is None and self.solver.rulebase.unit.rank:
            unit = next(ranked_units(self.state, self.region), None)
            self.awaited = awaited_by_rank(self.state)
        if unit:
            self.region = self.region.narrow(unit)
            self._note("undecided" if self.awaited else "ranked", self.solver.rulebase.unit.choices)
            self._note("forced")
        for name, choice in self.choices.items():
            if choice.default is not None and name not in self.bases:
                self._take_default(name, choice.positions[choice.default])
        if not unit:
            self._disown_unrated_unit()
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
