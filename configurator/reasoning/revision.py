"""Taking a new answer at the cost of earlier choices."""

from __future__ import annotations

from configurator.reasoning.conflict import Conflict
from configurator.reasoning.figures import Dropped, figures_in
from configurator.reasoning.state import Changes, State


def revise(state: State, changes: Changes) -> State:
    """Earlier choices are kept, oldest first, as far as they still fit."""
    changed = state.changed(changes)
    if not changed.region.empty:
        return changed
    if any(figure.name in changes for figure in figures_in(state.solver, changed.answers)):
        # A new figure is about the unit at hand, and must not move on to another.
        return changed
    earlier = [name for name in state.answers if name in state.solver.variables and name not in changes]
    gone: dict[str, None] = dict.fromkeys(earlier)
    changed = state.changed({**gone, **changes})
    if changed.region.empty:
        return changed
    dropped = []
    for name in earlier:
        trial = state.changed({**{other: None for other in gone if other != name}, **changes})
        if trial.region.empty:
            dropped.append(Dropped(name, state.answers[name], f"{name} was dropped: {Conflict(trial)}"))
        else:
            changed = trial
            del gone[name]
    changed.dropped = (*dropped, *changed.dropped)
    return changed
