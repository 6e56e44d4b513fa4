"""The units of one family that fit a duty, and what sets each apart."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.reasoning.configuration import Configuration
from configurator.reasoning.select.completion import complete, ranked_configurations
from configurator.reasoning.select.ranking import Picks, awaited_by_rank
from configurator.reasoning.state import State
from configurator.space import Region


def candidates(state: State) -> Iterator[Configuration]:
    """One configuration for each rated unit that fails no check, best first."""
    if state.rulebase.unit.choices:
        yield from ranked_configurations(state)
        return
    # Without a declared unit, the choices that have no default stand for one.
    choices = state.rulebase.choices.values()
    variables = [state.compiled.variables[choice.name] for choice in choices if choice.default is None]
    for unit in _combinations(state.region, variables):
        configuration = complete(state, unit)
        unknowns = (outcome.unknown for outcome in configuration.outcomes.values())
        if not any(unknown is not None and unknown.causes for unknown in unknowns):
            yield configuration


def is_sized(configuration: Configuration) -> bool:
    """Whether the unit's own check and the ranking have their figures. If not, it may be far too small."""
    outcome = configuration.unit_outcome
    is_checked = outcome is None or outcome.unknown is None or bool(outcome.bounded)
    return is_checked and not awaited_by_rank(configuration.state)


def upgraded_choices(configuration: Configuration) -> list[str]:
    """The choices that nobody answered and that could not keep their default, such as a cooler."""
    rulebase, completion = configuration.rulebase, configuration.completion
    return [
        name
        for name, choice in rulebase.choices.items()
        if completion.bases[name] in ("first possible", "forced")
        and name not in rulebase.unit.choices
        and choice.default is not None
        and completion.facts[name] not in (choice.default, choice.otherwise)
    ]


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
            pending += [(region, {**picks, variable: value}) for value in reversed(region.values(variable))]
