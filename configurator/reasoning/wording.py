"""Small pieces of the sentences that users read."""

from __future__ import annotations

from configurator.formula.prose import in_words
from configurator.rulebase.model import Check, Constraint, ListingCheck
from configurator.text import listing


def rule_text(rule: Check) -> str:
    reason = rule.because or _spelt_out(rule)
    if isinstance(rule, ListingCheck) and rule.when:
        # An open value's check never fails. It stands in a refusal only for a listed value's twin.
        reason = (
            f"The tables list this {next(iter(rule.when.names))} for such a unit, so only their rows count."
        )
    return f"{reason} ({rule.source})" if rule.source else reason


def _spelt_out(rule: Check) -> str:
    """For a rule whose author gave no reason."""
    if isinstance(rule, Constraint) and rule.tables:
        tables = listing((f"'{table.label}'" for table in rule.tables), "or")
        return (
            f"The rule '{rule.name}' allows only the {listing(rule.columns)} that the table {tables} lists."
        )
    if rule.demand and rule.capacity:
        condition = f"{in_words(rule.demand.tree)} is at most {in_words(rule.capacity.tree)}"
    else:
        condition = in_words(rule.require.tree) if rule.require else ""
    where = f", where {in_words(rule.when.tree)}" if rule.when else ""
    return f"The rule '{rule.name}' requires that {condition}{where}."
