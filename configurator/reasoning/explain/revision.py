"""Takes a new answer at the cost of earlier choices, and says why each had to go."""

from __future__ import annotations

from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.select.answering import with_changes
from configurator.reasoning.select.figures import figures_in
from configurator.reasoning.state import Changes, Dropped, State
from configurator.rulebase.answers.wording import question_to_type
from configurator.text import msg


def revise(state: State, changes: Changes) -> State:
    """Applies the changes, and drops the earlier choices that no longer fit. The oldest are kept first."""
    changed = with_changes(state, changes)
    if not changed.region.empty:
        return changed
    if any(figure.name in changes for figure in figures_in(state.compiled, changed.answers)):
        # A new figure is about the unit at hand, and must not move on to another.
        return changed
    choices = state.rulebase.choices
    earlier = [name for name in state.answers if name in choices and name not in changes]
    withdrawn: dict[str, None] = dict.fromkeys(earlier)
    changed = with_changes(state, {**withdrawn, **changes})
    if changed.region.empty:
        return changed
    dropped = []
    for name in earlier:
        trial = with_changes(state, {**{other: None for other in withdrawn if other != name}, **changes})
        if trial.region.empty:
            message = msg(
                "The {choice} was dropped. {conflict}",
                choice=question_to_type(choices[name]),
                conflict=str(Conflict(trial)),
            )
            dropped.append(Dropped(name, state.answers[name], message))
        else:
            changed = trial
            del withdrawn[name]
    return changed._replace(dropped=(*dropped, *changed.dropped))
