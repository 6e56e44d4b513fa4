"""States that are quick to make, because no formula is worked out for a value that is already out.

Such a state gives the same results as `State.of`. It cannot say why a value is out, nor justify a result.
"""

from __future__ import annotations

from collections.abc import Collection
from functools import lru_cache
from typing import Any

import numpy as np

from configurator.reasoning.columns import Column, Columns, Duty
from configurator.reasoning.completion import complete
from configurator.reasoning.figures import tie_figures
from configurator.reasoning.ranking import least_overloaded, ranked_units, rated_rows
from configurator.reasoning.result import Result
from configurator.reasoning.shortlist import waiving
from configurator.reasoning.solver import Answers, Solver
from configurator.reasoning.state import State
from configurator.space import Region


def confined_state(solver: Solver, answers: Answers) -> State:
    """It holds for all that can be built with the answered choices, whatever it fails."""
    return _checked(_unchecked(solver, answers))


def rated_state(solver: Solver, answers: Answers) -> State:
    """Its region holds the rated units alone, and it holds for nothing outside that region."""
    state = _unchecked(solver, answers)
    # Checks on one choice of the unit are cheap, and leave few of its values for the others.
    state = _narrowed(state, solver.check_filters(state.duty, _costly_checks(solver)).values())
    return _checked(_rated_only(state))


def nearest_rated(solver: Solver, answers: Answers) -> Result | None:
    """As `nearest_miss`, where `rated_state` has found that no rated unit fits."""
    state = _rated_only(_unchecked(solver, answers))
    if state.region.empty:
        return None
    nearest = least_overloaded(state, state.region, list(solver.rulebase.checks))
    unit = next(ranked_units(state, nearest))
    judged = waiving(state, state.region.narrow(unit))
    return Result(judged, complete(judged, unit))


class _ConfinedDuty(Duty):
    def __init__(self, solver: Solver, answers: Answers, region: Region) -> None:
        super().__init__(solver.columns, answers, solver.typed(answers))
        self._region = region

    def named(self, name: str) -> Any:
        if name in self._named:
            return self._named[name]
        if name not in self._columns.variables or self._region.empty:
            return super().named(name)
        live = tuple(self._region.values(self._columns.variables[name]))
        column = self._named[name] = _choice(self._columns, name, self._typed.get(name), live)
        return column


@lru_cache(maxsize=4096)
def _choice(columns: Columns, name: str, typed: str | None, live: tuple[int, ...]) -> Column:
    """Rows whose value is out borrow a live one. What is worked out for them is never read."""
    whole = columns.choice(name, typed)
    facts = [whole.items[position] for position in live]
    if len(live) == 1:
        return Column((), np.zeros(1, dtype=np.uint8), facts)
    codes = np.zeros(len(whole.items), dtype=np.intp)
    codes[list(live)] = range(len(live))
    return Column(whole.scope, codes[whole.codes], facts)


@lru_cache(maxsize=64)
def _costly_checks(solver: Solver) -> frozenset[str]:
    rulebase = solver.rulebase
    choices = {
        name: rulebase.depends_of(one) & rulebase.choices.keys() for name, one in rulebase.checks.items()
    }
    return frozenset(
        name for name, on in choices.items() if len(on) > 1 or not on <= set(rulebase.unit.choices)
    )


def _unchecked(solver: Solver, answers: Answers) -> State:
    binding = {**answers, **tie_figures(solver, answers)}
    region = solver.space.everything.narrow(solver.values(binding))
    duty = _ConfinedDuty(solver, binding, region)
    region = region.narrow(filters=solver.build_filters(binding, duty).values())
    return State(solver, answers, binding, frozenset(), duty, region)


def _narrowed(state: State, filters: Collection[Any]) -> State:
    region = state.region.narrow(filters=filters)
    if region is not state.region:
        state.region, state.duty = region, _ConfinedDuty(state.solver, state.binding, region)
    return state


def _rated_only(state: State) -> State:
    return state if state.region.empty else _narrowed(state, [(state.solver.unit_scope, rated_rows(state))])


def _checked(state: State) -> State:
    if not state.region.empty:
        state.region = state.region.narrow(filters=state.solver.check_filters(state.duty).values())
    return state
