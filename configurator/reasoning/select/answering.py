"""From answers to a state, and from one state to the next."""

from __future__ import annotations

from collections.abc import Collection

from configurator.errors import InputError
from configurator.reasoning.compiled import Answers, CompiledFamily
from configurator.reasoning.select.figures import figures_in, stale_figures, tie_figures
from configurator.reasoning.state import Changes, Dropped, State, tied_state
from configurator.rulebase.answers.reading import read_answers
from configurator.text import msg

AsTyped = Collection[tuple[str, object]]
"""Answers as the user gave them, before they are read."""


def state_of(compiled: CompiledFamily, answers: Answers, waived: frozenset[str] = frozenset()) -> State:
    """Makes the state of answers that are already read. Refuses a figure whose unit is not named."""
    return tied_state(compiled, answers, tie_figures(compiled, answers), waived)


def read_state(compiled: CompiledFamily, as_typed: AsTyped) -> State:
    """Reads answers as the user gave them, and makes their state. Raises InputError for a bad one."""
    read = read_answers(compiled.rulebase, as_typed)
    answers = {name: answer for name, answer in read.items() if answer is not None}
    return state_of(compiled, answers).with_ambiguities(as_typed)


def not_a_mapping_error(answers: object) -> InputError:
    """The error for a caller who gives answers as a list, a text or the like."""
    return InputError(msg("Answers are a mapping of ids to values, not {kind}.", kind=type(answers).__name__))


def with_changes(state: State, changes: Changes) -> State:
    """The state with some answers added, replaced or withdrawn. Figures of another unit are dropped."""
    compiled = state.compiled
    if _only_narrows(state, changes):
        added: Answers = changes  # type: ignore[assignment]
        answers, region = {**state.answers, **added}, state.region.narrow(compiled.domains(added))
        # The commonest step, so it spares the cost of `_replace`.
        return State(
            compiled,
            answers,
            answers,
            state.duty,
            region,
            {},
            state.waived,
            (),
            state.foreign,
            state.ambiguities,
        )
    kept = {name: answer for name, answer in state.answers.items() if name not in changes}
    answers = kept | {name: answer for name, answer in changes.items() if answer is not None}
    dropped: list[Dropped] = []
    while stale := stale_figures(compiled, state.answers, answers, changes):
        dropped += stale
        gone = {figure.name for figure in stale}
        answers = {name: answer for name, answer in answers.items() if name not in gone}
    return state_of(compiled, answers, state.waived)._replace(
        dropped=tuple(dropped),
        foreign=state.foreign,
        ambiguities=tuple((name, notice) for name, notice in state.ambiguities if name not in changes),
    )


def _only_narrows(state: State, changes: Changes) -> bool:
    """Whether the changes only answer closed choices, which leaves every check's column as it is."""
    compiled = state.compiled
    for name, answer in changes.items():
        if answer is None or name in state.answers:
            return False
        if name not in compiled.variables or name in compiled.open_choices:
            return False
    return not state.checks_deferred and not (compiled.figures and figures_in(compiled, state.answers))
