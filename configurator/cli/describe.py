"""Tells the open value of a choice from its listed ones."""

from __future__ import annotations

from configurator.rulebase.model import Question
from configurator.views.question import listed_values


def is_open_value(question: Question, value: str) -> bool:
    """Whether the value stands for whatever the user types."""
    return value in question.values and value not in listed_values(question)
