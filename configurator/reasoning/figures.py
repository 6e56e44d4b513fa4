"""A figure typed from a data sheet belongs to one named unit."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from configurator.errors import InputError
from configurator.reasoning.evaluation import Evaluation
from configurator.reasoning.solver import Answers, Solver
from configurator.reasoning.wording import listing
from configurator.rulebase.facts import Known, Unknown
from configurator.rulebase.model import Input


@dataclass(frozen=True)
class Dropped:
    """An earlier answer that had to go, and a sentence that says why."""

    name: str
    value: Known
    message: str


class Naming:
    """Which unit a set of answers names."""

    def __init__(self, solver: Solver, answers: Answers) -> None:
        self._solver = solver
        self._answers = answers
        self._region = solver.built(answers)
        self.ties: dict[str, str] = {}
        """Choices that a figure holds to their default."""

    def unnamed(self, figure: Input) -> list[str]:
        """The figure's choices that are still open, once those with a default are tied to it."""
        choices = self._solver.rulebase.choices
        if self._region.empty:
            return []
        per = [name for name in figure.per if name in choices]
        for name in per:
            left, default = self._left(name), choices[name].default
            if name not in self._answers and default is not None and len(left) > 1:
                position = choices[name].positions[default]
                position = position if position in left else left[0]
                self.ties[name] = choices[name].values[position]
                self._region = self._region.narrow({self._solver.variables[name]: position})
        return [name for name in per if self._text(name) is None]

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
        return self._region.values(self._solver.variables[name])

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
    """Refuses a figure whose unit is not named; else gives the defaults that figures hold choices to."""
    if not (figures := figures_in(solver, answers)):
        return {}
    naming = Naming(solver, answers)
    for figure in figures:
        if unnamed := naming.unnamed(figure):
            problem = f"{figure.name} belongs to one named unit: answer {listing(unnamed)} with it, or first."
            raise InputError(problem, figure.name)
    return naming.ties
