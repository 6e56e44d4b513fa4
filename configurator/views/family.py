"""A family in a few facts, with how much of it is rated."""

from __future__ import annotations

from typing import Any

from configurator.reasoning.family import Family
from configurator.reasoning.select.answering import state_of
from configurator.reasoning.select.ranking import ranked_units


def summary(family: Family) -> dict[str, Any]:
    state, rulebase = state_of(family.compiled, {}), family.compiled.rulebase
    rated = list(ranked_units(state, state.region)) if rulebase.unit.choices else []
    positions = {
        name: sorted({unit[state.compiled.variables[name]] for unit in rated})
        for name in rulebase.unit.choices
    }
    return {
        "id": family.id,
        "title": family.title,
        "maker": family.maker,
        "version": family.version,
        "description": rulebase.description,
        "fingerprint": family.fingerprint,
        "rated_units": len(rated),
        "has_unrated_units": next(ranked_units(state, state.region, rated=False), None) is not None,
        "rated_values": {n: [rulebase.choices[n].values[at] for at in ats] for n, ats in positions.items()},
    }
