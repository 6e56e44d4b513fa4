"""The smallest changes that make clashing answers work. Each is tried before it is offered."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Sequence

from configurator.errors import InputError
from configurator.formula.facts import Known, Unknown, plain_number
from configurator.reasoning.clash import clashing_answers
from configurator.reasoning.completion import complete
from configurator.reasoning.figures import as_given
from configurator.reasoning.outlook import outlook_of
from configurator.reasoning.result import Result
from configurator.reasoning.state import Changes, State
from configurator.rulebase.answers.numbers import read_limited
from configurator.rulebase.model import Choice, Input

Repair = dict[str, Known | None]

VALUES_A_QUESTION = 3
VALUES_WEIGHED = 6
SETS_TRIED = 40
WORDS_TRIED = 8

_STEPS = (1.03, 1.1, 1.25, 1.5, 2, 3, 5, 10, 30, 100)


def find_repairs(state: State, clashing: Sequence[str], keep: Sequence[str] = ()) -> list[Repair]:
    """Changes to one answer where any work, else to as few as possible. Choices come before the duty."""
    questions = state.solver.rulebase.questions
    clashing = list(dict.fromkeys([*clashing, *as_given(state.solver, state.answers, clashing)]))
    suspects = sorted((n for n in clashing if n not in keep), key=lambda n: isinstance(questions[n], Input))
    # A number that is listed nowhere is likelier mistyped than the answers beside it.
    suspects.sort(key=lambda name: _typed_number(state, name) is None)
    single: list[Repair] = []
    for name in suspects:
        question = questions[name]
        found = (
            _choice_repairs(state, question)
            if isinstance(question, Choice)
            else _input_repairs(state, question, clashing)
        )
        single += [{name: answer} for answer in found]
    repairs = single or _wider_repairs(state, suspects, keep)
    # To keep a fact of the duty from the checks mends nothing, so that is offered only for want of more.
    repairs = [one for one in repairs if not _hides_a_fact(state, one)] or repairs
    return [_without_stale_figures(state, one) for one in repairs]


def _hides_a_fact(state: State, repair: Repair) -> bool:
    """To withdraw a figure hides none, nor does it to let other answers give a fixed input."""
    inputs = state.solver.rulebase.inputs
    withdrawn = [n for n, new in repair.items() if new is None and n in inputs and not inputs[n].per]
    if not withdrawn:
        return False
    if not all(inputs[name].fixed for name in withdrawn):
        return True
    repaired = state.changed(repair)
    evaluation = Result(repaired, complete(repaired))._evaluation
    derivations = (evaluation.working(name).derivation for name in withdrawn)
    return any(one.origin != "formula" or isinstance(one.fact, Unknown) for one in derivations)


def _without_stale_figures(state: State, repair: Repair) -> Repair:
    """A repair may be laid over plain answers, where nothing would drop the old unit's figures."""
    return repair | dict.fromkeys(one.name for one in state.changed(repair).dropped)


def _attempt(state: State, changes: Changes, kept: Collection[str] = ()) -> State | None:
    """`kept` are figures that must stay: to lose the one that a check fails by repairs nothing."""
    try:
        changed = state.changed(changes)
    except InputError:
        return None
    return None if changed.region.empty or any(one.name in kept for one in changed.dropped) else changed


def _typed_number(state: State, name: str) -> float | None:
    choice, answer = state.solver.rulebase.choices.get(name), str(state.answers.get(name))
    return plain_number(answer) if choice and answer not in choice.positions else None


def _nearest_values(state: State, freed: State, choice: Choice) -> list[str]:
    was = choice.positions.get(str(state.binding.get(choice.name)), 0)
    left = [at for at in freed.region.values(state.solver.variables[choice.name]) if not choice.is_other(at)]
    values = [choice.values[at] for at in sorted(left, key=lambda at: abs(at - was))]
    if (typed := _typed_number(state, choice.name)) is not None:
        values.sort(key=lambda value: math.inf if (n := plain_number(value)) is None else abs(n - typed))
    return values


def _choice_repairs(state: State, choice: Choice) -> Sequence[Known | None]:
    # A choice that a figure holds to its default has no answer to withdraw, only other values to try.
    if choice.name not in state.answers:
        listed = (value for at, value in enumerate(choice.values) if not choice.is_other(at))
        return [value for value in listed if _attempt(state, {choice.name: value})][:VALUES_A_QUESTION]
    if (freed := _attempt(state, {choice.name: None})) is None:
        return []
    # A mistyped number is mended by its neighbours, whatever their status.
    weighs = bool(state.solver.rulebase.checks) and _typed_number(state, choice.name) is None
    values = _nearest_values(state, freed, choice)[: VALUES_WEIGHED if weighs else VALUES_A_QUESTION]
    repaired = {value: one for value in values if (one := _attempt(state, {choice.name: value}))}
    best = sorted(repaired, key=lambda value: outlook_of(repaired[value]).rank) if weighs else list(repaired)
    return best[:VALUES_A_QUESTION] or [None]


def _input_repairs(state: State, entry: Input, clashing: Collection[str]) -> list[Known | None]:
    answer = state.answers[entry.name]
    found: list[Known | None] = []
    if isinstance(answer, float) and not entry.fixed:
        limits = (_nearest_number(state, entry, answer, up, clashing) for up in (False, True))
        found += [limit for limit in limits if limit is not None]
    elif 0 < len(entry.values) <= WORDS_TRIED and not entry.fixed:
        words = [word for word in entry.values if _attempt(state, {entry.name: word}, clashing)]
        found += words[:VALUES_A_QUESTION]
    if not found and _attempt(state, {entry.name: None}):
        found.append(None)
    return found


def _nearest_number(
    state: State, entry: Input, answer: float, up: bool, kept: Collection[str]
) -> float | None:
    def attempt(number: float) -> State | None:
        try:
            return _attempt(state, {entry.name: read_limited(entry.limits, number)}, kept)
        except InputError:
            return None

    bad = answer
    for good in _probes(entry, answer, up):
        if attempt(good):
            good = _close_in(lambda number: attempt(number) is not None, good, bad, entry.limits.integer)
            repaired = attempt(good)
            return good if repaired and not _escapes_tables(state, repaired) else None
        bad = good
    return None


def _probes(entry: Input, answer: float, up: bool) -> Iterator[float]:
    edge = entry.limits.max if up else entry.limits.min
    for step in _STEPS:
        if (answer > 0) == up or answer == 0:
            number = answer + (step - 1) * (abs(answer) or 1) * (1 if up else -1)
        else:
            number = answer / step
        if edge is not None and (number > edge if up else number < edge):
            break
        yield _rounded(number, entry.limits.integer)
    if edge is not None and edge != answer:
        yield edge


def _close_in(works: Callable[[float], bool], good: float, bad: float, whole: bool) -> float:
    for _ in range(12):
        middle = _rounded((good + bad) / 2, whole)
        if not min(good, bad) < middle < max(good, bad):
            break
        good, bad = (middle, bad) if works(middle) else (good, middle)
    return good


def _rounded(number: float, whole: bool) -> float:
    return float(round(number)) if whole and math.isfinite(number) else float(f"{number:.3g}")


def _escapes_tables(state: State, repaired: State) -> bool:
    """A number past a table's edge stops a check failing, but repairs nothing. One within a limit may."""
    result = Result(repaired, complete(repaired))
    failing = state.solver.check_filters(state.duty)
    for name in failing:
        outcome, _ = result._judged[name]
        if outcome and isinstance(outcome.doubt, Unknown) and outcome.doubt.causes and not outcome.bounded:
            return True
    return False


def _wider_repairs(state: State, suspects: list[str], keep: Sequence[str]) -> list[Repair]:
    """Breadth first over sets of answers to withdraw; past SETS_TRIED, along one branch only."""
    level: list[tuple[str, ...]] = [(name,) for name in suspects if name in state.answers]
    tried = 0
    while level:
        found, deeper = [], {}
        for names in level:
            tried += 1
            freed = state.changed(dict.fromkeys(names))
            if not freed.region.empty:
                found.append(_refilled(state, freed, names))
                continue
            clashing = clashing_answers(state.solver, freed.binding, state.waived)
            for name in as_given(state.solver, freed.answers, clashing):
                if name not in keep and name not in names:
                    deeper[frozenset((*names, name))] = (*names, name)
        if found:
            return found[:VALUES_A_QUESTION]
        level = list(deeper.values())[: max(1, SETS_TRIED - tried)]
    return []


def _refilled(state: State, freed: State, names: Sequence[str]) -> Repair:
    """Gives each withdrawn choice the nearest value that works; an answer that can stay after all, stays."""
    repair: Repair = dict.fromkeys(names)
    for name in names:
        choice = state.solver.rulebase.choices.get(name)
        if choice and (values := _nearest_values(state, freed, choice)):
            repair[name] = values[0]
            freed = freed.changed({name: values[0]})
    repair = {name: answer for name, answer in repair.items() if answer != state.answers.get(name)}
    return repair if _attempt(state, repair) else dict.fromkeys(names)
