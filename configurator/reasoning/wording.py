"""Small pieces of the sentences that users read."""

from __future__ import annotations

from collections.abc import Iterable

from configurator.rulebase.answers import write_answer
from configurator.rulebase.facts import Fact, Known, Unknown
from configurator.rulebase.model import Check, Constraint, Input, ListingCheck, Rulebase
from configurator.rulebase.prose import in_words
from configurator.rulebase.quantities import format_number


def listing(words: Iterable[str], joint: str = "and") -> str:
    *first, last = list(words) or [""]
    return f"{', '.join(first)} {joint} {last}" if first else last


def quantity(fact: Fact | None, unit: str | None = None, digits: int = 4) -> str:
    if fact is None or isinstance(fact, Unknown):
        return "unknown"
    if isinstance(fact, bool):
        return "yes" if fact else "no"
    if isinstance(fact, float):
        return f"{format_number(fact, digits=digits)} {unit or ''}".strip()
    return write_answer(fact)


def answer_text(rulebase: Rulebase, name: str, answer: Known | None) -> str:
    """An answer with its unit, as in "15 000 Nm"."""
    question = rulebase.questions[name]
    return quantity(answer, question.unit if isinstance(question, Input) else None, digits=8)


def in_sentence(label: str) -> str:
    """Lowers a label's first letter, unless it starts with a symbol or an abbreviation such as PAM."""
    word = label.partition(" ")[0]
    return label[:1].lower() + label[1:] if word[1:].islower() and word.isalpha() and len(word) > 2 else label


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
