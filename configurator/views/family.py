"""A family in a few facts, with how much of it is rated."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from configurator.reasoning.family import Family
from configurator.reasoning.select.answering import state_of
from configurator.reasoning.select.ranking import ranked_units
from configurator.rulebase.answers.wording import with_labels
from configurator.text import in_sentence, joined, msg, number, plural


@dataclass(frozen=True)
class FamilyView:
    """A family with its count of rated units. `rated_values` has their values, by choice of the unit."""

    family: Family
    rated_units: int
    has_unrated_units: bool
    rated_values: dict[str, list[str]]

    @property
    def description(self) -> str:
        """The rulebase's description, with labels for the questions that it mentions."""
        rulebase = self.family.compiled.rulebase
        return with_labels(rulebase, rulebase.description)

    @property
    def coverage(self) -> str:
        """How much of the family is rated, in a line. Nothing for a family that declares no unit."""
        count, choices = self.rated_units, self.family.compiled.rulebase.choices
        if not self.has_unrated_units:
            return plural("Fully rated: {count} unit", "Fully rated: {count} units", count) if count else ""
        if not count:
            return msg("Not rated: type the ratings, or load your own with --catalog")
        shares = [
            msg(
                "{choice}: {rated} of {all} values",
                choice=in_sentence(choices[name].label),
                rated=number(len(values)),
                all=number(len(choices[name].values)),
            )
            for name, values in self.rated_values.items()
            if not choices[name].open and len(values) < len(choices[name].values)
        ]
        rated = plural("Partly rated: {count} unit", "Partly rated: {count} units", count)
        return joined([rated, " (", joined(shares, "; "), ")"]) if shares else rated

    def to_dict(self) -> dict[str, Any]:
        """The family as JSON holds it."""
        return {
            "id": self.family.id,
            "title": self.family.title,
            "maker": self.family.maker,
            "version": self.family.version,
            "description": self.description,
            "fingerprint": self.family.fingerprint,
            "rated_units": self.rated_units,
            "has_unrated_units": self.has_unrated_units,
            "rated_values": self.rated_values,
        }


def family_view(family: Family) -> FamilyView:
    """Counts the family's rated units, with the user's own ratings if it was loaded with them."""
    state, rulebase = state_of(family.compiled, {}), family.compiled.rulebase
    rated = list(ranked_units(state, state.region)) if rulebase.unit.choices else []
    rated_values = {}
    for name in rulebase.unit.choices:
        positions = sorted({unit[state.compiled.variables[name]] for unit in rated})
        rated_values[name] = [rulebase.choices[name].values[position] for position in positions]
    has_unrated = next(ranked_units(state, state.region, rated=False), None) is not None
    return FamilyView(family, len(rated), has_unrated, rated_values)
