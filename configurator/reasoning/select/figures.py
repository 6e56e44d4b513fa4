"""Ties a figure from a data sheet to one named unit, and drops it when that unit changes."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from configurator.errors import InputError
from configurator.formula.facts import Known, Unknown
from configurator.reasoning.compiled import Answers, CompiledFamily
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.reasoning.select.completion import complete
from configurator.reasoning.select.waiving import least_failing
from configurator.reasoning.state import Basis, Dropped, Tie, tied_state
from configurator.rulebase.answers.wording import question_to_type
from configurator.rulebase.model import Choice, Input
from configurator.text import in_sentence, listing, msg


def figures_in(compiled: CompiledFamily, answers: Answers) -> list[Input]:
    """The data-sheet figures among the answers."""
    return [figure for figure in compiled.figures if figure.name in answers]


def tie_figures(compiled: CompiledFamily, answers: Answers) -> dict[str, Tie]:
    """The values that the figures hold unanswered choices to. Refuses a figure whose unit is not named."""
    if not (figures := figures_in(compiled, answers)):
        return {}
    owner = _FigureOwner(compiled, answers)
    for figure in figures:
        if unnamed := owner.tie(figure):
            choices = compiled.rulebase.choices
            problem = msg(
                "The {figure} belongs to one named unit. Give the {choices} with it, or first.",
                figure=question_to_type(figure),
                choices=listing(question_to_type(choices[name]) for name in unnamed),
            )
            raise InputError(problem, figure.name)
    return {name: Tie(value, owner.basis(name)) for name, value in owner.ties.items()}


def stale_figures(
    compiled: CompiledFamily, before: Answers, after: Answers, fresh: Collection[str]
) -> list[Dropped]:
    """The earlier figures whose unit, or whose point of the data sheet, is no longer the same."""
    kept = [figure for figure in figures_in(compiled, after) if figure.name not in fresh]
    if not kept:
        return []
    rulebase, dropped = compiled.rulebase, []
    old, new = _FigureOwner(compiled, before), _FigureOwner(compiled, after)
    # Leaving out an optional input is an answer too. Any other input may yet be given.
    optional = {name for name, entry in rulebase.inputs.items() if entry.optional}
    for figure in kept:
        was, now = old.point_of(figure), new.point_of(figure)
        settled = [name for name in figure.per if was[name] is not None or name in optional]
        if changed := [name for name in settled if was[name] != now[name]]:
            entries = (rulebase.choices.get(name) or rulebase.computed[name] for name in changed)
            message = msg(
                "The {figure} was dropped: it was given for another {changed}.",
                figure=question_to_type(figure),
                changed=listing(in_sentence(entry.label) for entry in entries),
            )
            dropped.append(Dropped(figure.name, after[figure.name], message))
    return dropped


def as_given(compiled: CompiledFamily, answers: Answers, names: Iterable[str]) -> list[str]:
    """The names, with each tied choice replaced by the figures that tie it."""
    figures = figures_in(compiled, answers)
    given: list[str] = []
    for name in names:
        given += [name] if name in answers else [figure.name for figure in figures if name in figure.per]
    return list(dict.fromkeys(given))


class _Preview(NamedTuple):
    """The configuration that the user saw before typing any figure, and the figures that it asked for."""

    positions: Mapping[str, int]
    bases: Mapping[str, Basis]
    missing: frozenset[str]


@lru_cache(maxsize=64)
def _preview(compiled: CompiledFamily, answers: frozenset[tuple[str, Known]]) -> _Preview | None:
    state = tied_state(compiled, dict(answers), {})
    state = least_failing(state) if state.region.empty else state
    if state.region.empty:
        return None
    shown = complete(state)
    return _Preview(shown.completion.positions, shown.completion.bases, shown.missing | shown.from_the_maker)


class _FigureOwner:
    """The unit that a set of answers names, to which its figures belong."""

    def __init__(self, compiled: CompiledFamily, answers: Answers) -> None:
        self._compiled = compiled
        self._rulebase = compiled.rulebase
        self._answers = answers
        self._region = compiled.built(answers)
        # Ties of other choices stay out of this region, since a default never picks a unit.
        self._unit_region = self._region
        self.ties: dict[str, str] = {}

    def tie(self, figure: Input) -> list[str]:
        """Ties as many of the figure's choices as can be, and returns those that are still open."""
        if self._region.empty:
            return []
        choices = self._rulebase.choices
        per = [name for name in figure.per if name in choices]
        for name in per:
            if name not in self._answers and len(self._left(name)) > 1:
                self._tie_choice(choices[name])
        return [name for name in per if self._value(name) is None]

    def basis(self, name: str) -> Basis:
        """Why a tied choice has its value."""
        if self.ties[name] == self._rulebase.choices[name].default:
            return "default"
        preview = self._without_figures()
        return preview.bases[name] if preview and preview.bases[name] != "undecided" else "first possible"

    def point_of(self, figure: Input) -> dict[str, object]:
        """What each of the figure's `per` names comes to; None where it is open."""
        self.tie(figure)
        choices, typed = self._rulebase.choices, self._compiled.typed(self._answers)
        settled = {
            name: choice.fact(left[0], typed.get(name))
            for name, choice in choices.items()
            if len(left := self._left(name)) == 1
        }
        evaluation = Evaluation(self._rulebase, settled, self._answers)
        facts = {name: self._value(name) if name in choices else evaluation.read(name) for name in figure.per}
        return {name: None if isinstance(fact, Unknown) else fact for name, fact in facts.items()}

    def _without_figures(self) -> _Preview | None:
        figures = {figure.name for figure in self._compiled.figures}
        return _preview(
            self._compiled, frozenset(pair for pair in self._answers.items() if pair[0] not in figures)
        )

    def _tie_choice(self, choice: Choice) -> None:
        left, is_of_unit = self._left(choice.name), choice.name in self._rulebase.unit.choices
        # A figure is looked up for the standard option, even where the checks would move to another.
        position = self._previewed_position(choice) if is_of_unit or choice.default is None else None
        if position not in left and choice.default is not None:
            position = choice.positions[choice.default]
            position = position if position in left else left[0]
        if position is None or position not in left or choice.is_other(position):
            return
        self.ties[choice.name] = choice.values[position]
        pick = {self._compiled.variables[choice.name]: position}
        if not (narrower := self._region.narrow(pick)).empty:
            self._region = narrower
        if is_of_unit:
            self._unit_region = self._unit_region.narrow(pick)

    def _previewed_position(self, choice: Choice) -> int | None:
        """The value that the preview showed. A ranked unit counts only if it asked for a figure."""
        preview = self._without_figures()
        if preview is None or preview.bases[choice.name] == "undecided":
            return None
        unit = self._rulebase.unit.choices
        if choice.name in unit and any(preview.bases[name] in ("ranked", "undecided") for name in unit):
            is_decided = all(preview.bases[name] != "undecided" for name in unit)
            if not is_decided or preview.missing.isdisjoint(self._answers):
                return None
        return preview.positions[choice.name]

    def _left(self, name: str) -> list[int]:
        region = self._unit_region if name in self._rulebase.unit.choices else self._region
        return region.values(self._compiled.variables[name])

    def _value(self, name: str) -> str | None:
        choice, left = self._rulebase.choices[name], self._left(name)
        if name in self._answers:
            text = str(self._answers[name])
            return None if text in choice.positions and choice.is_other(choice.positions[text]) else text
        return choice.values[left[0]] if len(left) == 1 and not choice.is_other(left[0]) else None
