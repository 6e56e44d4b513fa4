"""Small pieces of the sentences that users read."""

from __future__ import annotations

from collections.abc import Iterable

from configurator.rulebase.answers import write_answer
from configurator.rulebase.facts import Fact, Known, Unknown
from configurator.rulebase.model import Check, Input, Rulebase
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
    reason = rule.because or f"The rule '{rule.name}'."
    return f"{reason} ({rule.source})" if rule.source else reason
