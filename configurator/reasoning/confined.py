"""One result for a set of answers, quickly: no formula is worked out for a value that is already out.

The results are those of a session. Their states cannot say why a value is out, so they justify nothing.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import lru_cache

import numpy as np

from configurator.reasoning.columns import Column, Columns, Duty
from configurator.reasoning.completion import complete
from configurator.reasoning.conflict import Conflict
from configurator.reasoning.figures import tie_figures
from configurator.reasoning.groupings import Grouping
from configurator.reasoning.ranking import least_overloaded, ranked_units, rated_rows
from configurator.reasoning.result import Result
from configurator.reasoning.shortlist import waiving
from configurator.reasoning.solver import Answers, Filter, Solver
from configurator.reasoning.state import State
from configurator.space import Region

_ONE_ROW = Grouping((), np.zeros(1, dtype=np.uint8))


def judged(solver: Solver, answers: Answers, foreign: tuple[str, ...]) -> Result:
    """As `Family.judge`."""
    state = _built(solver, answers, foreign)
    if state.region.empty:
        # Naming constraints alone is the plainer reason, and the quicker one.
        raise Conflict(replace(state, waived=frozenset(solver.rulebase.checks)))
    if result := _fitting(state):
        return result
    failing = waiving(state, state.region)
    return Result(failing, complete(failing))


def best_rated(solver: Solver, answers: Answers, foreign: tuple[str, ...]) -> Result | None:
    """As a session's `preview`, where its `select` has a rated unit; else None."""
    state = _built(solver, answers, foreign)
    # Checks on one choice of the unit are cheap, and leave few of its values for the others.
    state = _rated_only(_narrowed(state, _failures(state, _checks_on_the_unit(solver, 1))))
    on_the_unit = _checks_on_the_unit(solver, len(solver.unit_scope))
    return _fitting(_narrowed(state, _failures(state, on_the_unit)))


def nearest_rated(solver: Solver, answers: Answers) -> Result | None:
    """As a session's `nearest`, where no rated unit fits."""
    state = _rated_only(_built(solver, answers, ()))
    if state.region.empty:
        return None
    nearest = least_overloaded(state, state.region, list(solver.rulebase.checks))
    unit = next(ranked_units(state, nearest))
    failing = waiving(state, state.region.narrow(unit))
    return Result(failing, complete(failing, unit))


def _fitting(state: State) -> Result | None:
    """The best of a region is often one that fails nothing; then no other needs to be checked."""
    if state.region.empty:
        return None
    hoped = complete(state)
    if not hoped.undecided and (result := Result(state, hoped)).status != "rejected":
        return result
    state = replace(state, region=state.region.narrow(filters=_failures(state, state.solver.rulebase.checks)))
    if state.region.empty:
        return None
    return Result(state, complete(state))


class _ConfinedDuty(Duty):
    """It holds within its region alone. So does all that was the same throughout a `wider` one."""

    def __init__(self, solver: Solver, answers: Answers, region: Region, wider: Duty | None = None) -> None:
        super().__init__(solver.columns, answers, solver.typed(answers))
        self._region = region
        if wider:
            self._named = {name: one for name, one in wider._named.items() if not isinstance(one, Column)}

    def _choice(self, name: str) -> Column:
        if self._region.empty:
            return super()._choice(name)
        live = tuple(self._region.values(self._columns.variables[name]))
        return _choice(self._columns, name, self._typed.get(name), live)


@lru_cache(maxsize=4096)
def _choice(columns: Columns, name: str, typed: str | None, live: tuple[int, ...]) -> Column:
    """Rows whose value is out borrow a live one. What is worked out for them is never read."""
    whole = columns.choice(name, typed)
    facts = [whole.items[position] for position in live]
    if len(live) == 1:
        return Column(_ONE_ROW, facts)
    codes = np.zeros(len(whole.items), dtype=np.intp)
    codes[list(live)] = range(len(live))
    return Column(Grouping(whole.scope, codes[whole.codes]), facts)


@lru_cache(maxsize=128)
def _checks_on_the_unit(solver: Solver, most_choices: int) -> frozenset[str]:
    rulebase = solver.rulebase
    scopes = {name: set(solver.scope(rulebase.depends_of(one))) for name, one in rulebase.checks.items()}
    return frozenset(
        n for n, on in scopes.items() if len(on) <= most_choices and on <= set(solver.unit_scope)
    )


def _failures(state: State, checks: Collection[str]) -> Iterable[Filter]:
    if state.region.empty:
        return ()
    every = state.solver.rulebase.checks
    others = {name for name, check in every.items() if name not in checks or check.otherwise != "fail"}
    return state.solver.check_filters(state.duty, others).values()


def _built(solver: Solver, answers: Answers, foreign: tuple[str, ...]) -> State:
    binding = {**answers, **tie_figures(solver, answers)}
    region = solver.built(binding)
    duty = _ConfinedDuty(solver, binding, region)
    return State(solver, answers, binding, frozenset(), duty, region, foreign=foreign)


def _narrowed(state: State, filters: Iterable[Filter]) -> State:
    region = state.region.narrow(filters=filters)
    if region is state.region:
        return state
    return replace(state, region=region, duty=_ConfinedDuty(state.solver, state.binding, region, state.duty))


def _rated_only(state: State) -> State:
    return state if state.region.empty else _narrowed(state, [(state.solver.unit_scope, rated_rows(state))])
