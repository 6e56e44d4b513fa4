"""A constraint or a check, as the reason for a refusal."""

from __future__ import annotations

from functools import partial

from configurator.formula.prose import in_words
from configurator.rulebase.answers.wording import with_labels
from configurator.rulebase.model import Check, Constraint, ListingCheck, Rulebase
from configurator.text import in_sentence, listing, msg


def rule_reason(rulebase: Rulebase, rule: Check) -> str:
    """Why the rule holds: its author's `because`, or else the rule spelt out."""
    if isinstance(rule, ListingCheck) and rule.when:
        # This check never fails. It stands in a refusal only to keep a listed value from passing as unlisted.
        choice = in_sentence(rulebase.choices[next(iter(rule.when.names))].label)
        return msg("This {choice} is in the tables, so their figures apply to it.", choice=choice)
    return with_labels(rulebase, rule.because) or _spelt_out(rulebase, rule)


def reason_with_source(rulebase: Rulebase, rule: Check) -> str:
    """The rule's reason, with its source."""
    reason = rule_reason(rulebase, rule)
    return msg("{reason} ({source})", reason=reason, source=rule.source) if rule.source else reason


def _spelt_out(rulebase: Rulebase, rule: Check) -> str:
    if isinstance(rule, Constraint) and rule.tables:
        return msg(
            "The rule '{rule}' allows only the {choices} that the table {tables} lists.",
            rule=rule.label,
            choices=listing(in_sentence(rulebase.choices[name].label) for name in rule.columns),
            tables=listing((f"'{table.label}'" for table in rule.tables), "or"),
        )
    words = partial(in_words, label=partial(_label, rulebase))
    if rule.demand and rule.capacity:
        condition = msg(
            "{demand} is at most {capacity}", demand=words(rule.demand), capacity=words(rule.capacity)
        )
    else:
        condition = words(rule.require) if rule.require else ""
    if rule.when is None:
        return msg("The rule '{rule}' requires that {condition}.", rule=rule.label, condition=condition)
    return msg(
        "The rule '{rule}' requires that {condition}, where {when}.",
        rule=rule.label,
        condition=condition,
        when=words(rule.when),
    )


def _label(rulebase: Rulebase, name: str) -> str:
    entry = rulebase.questions.get(name) or rulebase.values.get(name)
    return in_sentence(entry.label) if entry else name
