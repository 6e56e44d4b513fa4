"""The units of one family that fit a duty, and the one that comes nearest where none does."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace

from configurator.reasoning.completion import complete, ranked_completions, with_defaults
from configurator.reasoning.ranking import Picks, awaited_by_rank, least_overloaded, ranked_units, rated_rows
from configurator.reasoning.result import Result
from configurator.reasoning.state import State
from configurator.reasoning.verdicts import full_unit_name
from configurator.space import Region


def candidates(state: State) -> Iterator[Result]:
    if state.solver.rulebase.unit.choices:
        yield from (Result(state, completion) for completion in ranked_completions(state))
        return
    # Without a declared unit, the choices that have no default stand for one.
    choices = state.solver.rulebase.choices.values()
    variables = [state.solver.variables[choice.name] for choice in choices if choice.default is None]
    for unit in _combinations(state.region, variables):
        result = Result(state, complete(state, unit))
        if not any(one and one.doubt is not None and one.doubt.causes for one, _ in result._judged.values()):
            yield result


def is_sized(result: Result) -> bool:
    """False while the unit's own check, or the ranking, lacks a figure: the unit may be far too small."""
    outcome, _ = result._judged.get(result._rulebase.unit.check or "", (None, None))
    return (outcome is None or outcome.doubt is None or bool(outcome.bounded)) and not awaited_by_rank(
        result._state
    )


def unit_label(result: Result) -> str:
    return full_unit_name(result._evaluation) if result._rulebase.unit.choices else result.designation


def upgraded(result: Result) -> list[str]:
    """The choices that nobody answered, and that could not keep their default."""
    rulebase, bases = result._rulebase, result._completion.bases
    return [
        name
        for name, choice in rulebase.choices.items()
        if bases[name] in ("first possible", "forced")
        and name not in rulebase.unit.choices
        and choice.default is not None
        and result.choices[name] not in (choice.default, choice.otherwise)
    ]


def waiving(state: State, region: Region | None = None) -> State:
    """The state that fails by least, with as many checks upheld as can be.

    Its region is empty only if the answers cannot be built.
    """
    region = state.solver.built(state.binding) if region is None else region
    region = least_overloaded(state, region, list(state.solver.rulebase.checks))
    free = _upholding(state, region)
    # An option that nobody asked for is worth showing only if it leaves fewer failures.
    plain = _upholding(state, with_defaults(state, region, but=()))
    if len(plain.waived) > len(free.waived):
        return free
    return _upholding(state, region, plain.waived)


def _upholding(state: State, region: Region, given_up: Collection[str] = ()) -> State:
    waived = list(given_up)
    for name, failing in state.solver.check_filters(state.duty, given_up).items():
        narrower = region.narrow(filters=[failing])
        if narrower.empty:
            waived.append(name)
        else:
            region = narrower
    return replace(state, region=region, waived=frozenset(waived))


def nearest_miss(state: State) -> Result | None:
    """None where a rated unit fits, or the answers allow none."""
    solver = state.solver
    if not solver.rulebase.unit.choices or next(ranked_units(state, state.region), None) is not None:
        return None
    rated = solver.built(state.binding).narrow(filters=[(solver.unit_scope, rated_rows(state))])
    if rated.empty:
        return None
    unit = next(ranked_units(state, least_overloaded(state, rated, list(solver.rulebase.checks))))
    return judge_unit(state, unit)


def judge_unit(state: State, unit: Picks) -> Result:
    """The result for a unit that can be built with the answers, whatever it fails."""
    judged = waiving(state, state.solver.built(state.binding).narrow(unit))
    return Result(judged, complete(judged, unit))


def _combinations(region: Region, variables: list[int]) -> Iterator[Picks]:
    pending: list[tuple[Region, Picks]] = [(region, {})]
    while pending:
        region, picks = pending.pop()
        if picks:
            region = region.narrow(dict([next(reversed(picks.items()))]))
        if len(picks) == len(variables):
            yield picks
        else:
            variable = variables[len(picks)]
            pending += [(region, {**picks, variable: at}) for at in reversed(region.values(variable))]
