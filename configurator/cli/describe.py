"""A question in words: what it takes."""

from __future__ import annotations

from collections.abc import Sequence

from configurator.formula.facts import OTHER
from configurator.rulebase.answers.reading import describe_open
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Choice, Input, Question
from configurator.text import listing

LISTED_VALUES = 16


def is_open_value(question: Question, value: str) -> bool:
    return isinstance(question, Choice) and question.open is not None and value == OTHER


def value_texts(question: Choice | Input, values: Sequence[str]) -> list[str]:
    return [
        describe_open(question) if isinstance(question, Choice) and is_open_value(question, value) else value
        for value in values
    ]


def takes(question: Choice | Input, values: Sequence[str] | None = None) -> str:
    if isinstance(question, Choice) or question.values:
        values = question.values if values is None else values
        texts = value_texts(question, values)
        if len(texts) <= LISTED_VALUES:
            return listing(texts, "or")
        typed = f", or {texts[-1]}" if is_open_value(question, values[-1]) else ""
        return f"one of {len(texts) - bool(typed)} values{typed}"
    if question.columns:
        units = ", ".join(f"{name} in {one.unit}" for name, one in question.columns.items() if one.unit)
        return f"rows of {':'.join(question.columns)} with ; between them, or @FILE" + (
            units and f" ({units})"
        )
    limits = question.limits
    words = ["a whole number" if limits.integer else "a number"]
    words += [f"in {question.unit}"] if question.unit else []
    words += [f"up to {quantity(float(limits.max))}"] if limits.max is not None else []
    return " ".join(words)
