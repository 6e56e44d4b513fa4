"""A figure typed from a data sheet belongs to one named unit."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from configurator.errors import InputError
from configurator.formula.facts import Known, Unknown
from configurator.reasoning.evaluation import Evaluation
from configurator.reasoning.solver import Answers, Solver
from configurator.rulebase.model import Choice, Input
from configurator.text import listing

if TYPE_CHECKING:
    from configurator.reasoning.completion import Basis


@dataclass(frozen=True)
class Dropped:
    """An earlier answer that had to go, and a sentence that says why."""

    name: str
    value: Known
    message: str


class Shown(NamedTuple):
    """The configuration that answers lead to without their figures, and the answers that its checks lack."""

    positions: dict[str, int]
    bases: dict[str, Basis]
    missing: frozenset[str]


def on_show(solver: Solver, answers: Answers) -> Shown | None:
    """None where the answers cannot be built."""
    figures = {figure.name for figure in solver.figures}
    return _on_show(solver, frozenset(one for one in answers.items() if one[0] not in figures))


@lru_cache(maxsize=64)
def _on_show(solver: Solver, answers: frozenset[tuple[str, Known]]) -> Shown | None:
    # A state ties its figures through this module. One without figures never comes back here.
    from configurator.reasoning.completion import complete
    from configurator.reasoning.judgement import Judgement
    from configurator.reasoning.shortlist import waiving
    from configurator.reasoning.state import State

    state = State.of(solver, dict(answers))
    state = waiving(state) if state.region.empty else state
    if state.region.empty:
        return None
    completion = complete(state)
    judgement = completion.judgement or Judgement(solver, completion.facts, state.answers)
    doubts = (outcome.doubt for outcome, _ in judgement.checks.values() if outcome)
    missing = frozenset(name for doubt in doubts if doubt is not None for name in doubt.missing)
    return Shown(completion.positions, completion.bases, missing | judgement.from_the_maker)


class Naming:
    """Which unit a set of answers names."""

    def __init__(self, solver: Solver, answers: Answers) -> None:
        self._solver = solver
        self._answers = answers
        self._region = solver.built(answers)
        # Ties of other choices stay out of this one, since a default never picks a unit.
        self._unit_region = self._region
        self.ties: dict[str, str] = {}
        """Choices that a figure holds to their default, or to the value on show."""

    def unnamed(self, figure: Input) -> list[str]:
        """The figure's choices that are still open, once all that can be are tied to it."""
        rulebase = self._solver.rulebase
        if self._region.empty:
            return []
        per = [name for name in figure.per if name in rulebase.choices]
        for name in per:
            if name not in self._answers and len(self._left(name)) > 1:
                self._tie(rulebase.choices[name])
        return [name for name in per if self._text(name) is None]

    def _tie(self, choice: Choice) -> None:
        left, is_of_unit = self._left(choice.name), choice.name in self._solver.rulebase.unit.choices
        # A figure is looked up for the standard option, even where the checks would move to another.
        position = self._shown_position(choice) if is_of_unit or choice.default is None else None
        if position not in left and choice.default is not None:
            position = choice.positions[choice.default]
            position = position if position in left else left[0]
        if position is None or position not in left or choice.is_other(position):
            return
        self.ties[choice.name] = choice.values[position]
        pick = {self._solver.variables[choice.name]: position}
        if not (narrower := self._region.narrow(pick)).empty:
            self._region = narrower
        if is_of_unit:
            self._unit_region = self._unit_region.narrow(pick)

    def _shown_position(self, choice: Choice) -> int | None:
        """A unit that the ranking picked counts only where it asked for one of the figures."""
        shown = on_show(self._solver, self._answers)
        if shown is None or shown.bases[choice.name] == "undecided":
            return None
        unit = self._solver.rulebase.unit.choices
        if choice.name in unit and any(shown.bases[name] in ("ranked", "undecided") for name in unit):
            is_decided = all(shown.bases[name] != "undecided" for name in unit)
            if not is_decided or shown.missing.isdisjoint(self._answers):
                return None
        return shown.positions[choice.name]

    def owner(self, figure: Input) -> dict[str, object]:
        """What each of the figure's `per` names comes to; None where it is open."""
        self.unnamed(figure)
        rulebase, typed = self._solver.rulebase, self._solver.typed(self._answers)
        lefts = {name: self._left(name) for name in rulebase.choices}
        picks = {
            n: rulebase.choices[n].fact(left[0], typed.get(n)) for n, left in lefts.items() if len(left) == 1
        }
        evaluation = Evaluation(rulebase, picks, self._answers)
        facts = {n: self._text(n) if n in rulebase.choices else evaluation.read(n) for n in figure.per}
        return {name: None if isinstance(fact, Unknown) else fact for name, fact in facts.items()}

    def _left(self, name: str) -> list[int]:
        region = self._unit_region if name in self._solver.rulebase.unit.choices else self._region
        return region.values(self._solver.variables[name])

    def _text(self, name: str) -> str | None:
        choice, left = self._solver.rulebase.choices[name], self._left(name)
        if name in self._answers:
            text = str(self._answers[name])
            return None if text in choice.positions and choice.is_other(choice.positions[text]) else text
        return choice.values[left[0]] if len(left) == 1 and not choice.is_other(left[0]) else None


def figures_in(solver: Solver, answers: Answers) -> list[Input]:
    return [figure for figure in solver.figures if figure.name in answers]


def as_given(solver: Solver, answers: Answers, names: Iterable[str]) -> list[str]:
    """The names, with each choice that nobody answered replaced by the figures that hold it to its value."""
    figures = figures_in(solver, answers)
    behind = (
        [name] if name in answers else [one.name for one in figures if name in one.per] for name in names
    )
    return list(dict.fromkeys(name for some in behind for name in some))


def stale_figures(solver: Solver, before: Answers, after: Answers, fresh: Collection[str]) -> list[Dropped]:
    """The earlier figures whose unit, or whose point of the data sheet, is no longer the same."""
    kept = [figure for figure in figures_in(solver, after) if figure.name not in fresh]
    if not kept:
        return []
    old, new, dropped = Naming(solver, before), Naming(solver, after), []
    # To leave out an optional input is an answer too. Any other may still be on its way.
    optional = {name for name, entry in solver.rulebase.inputs.items() if entry.optional}
    for figure in kept:
        was, now = old.owner(figure), new.owner(figure)
        settled = [name for name in figure.per if was[name] is not None or name in optional]
        if changed := [name for name in settled if was[name] != now[name]]:
            message = f"{figure.name} was dropped: it was given for another {listing(changed)}."
            dropped.append(Dropped(figure.name, after[figure.name], message))
    return dropped


def tie_figures(solver: Solver, answers: Answers) -> dict[str, str]:
    """Refuses a figure whose unit is not named; else gives the values that figures hold choices to."""
    if not (figures := figures_in(solver, answers)):
        return {}
    naming = Naming(solver, answers)
    for figure in figures:
        if unnamed := naming.unnamed(figure):
            problem = f"{figure.name} belongs to one named unit: answer {listing(unnamed)} with it, or first."
            raise InputError(problem, figure.name)
    return naming.ties
