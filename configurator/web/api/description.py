"""A family as a front end needs it to draw the form."""

from __future__ import annotations

from typing import Any

from configurator.formula.facts import OTHER
from configurator.reasoning.family import Family
from configurator.rulebase.answers.reading import describe_open
from configurator.rulebase.answers.wording import as_json
from configurator.rulebase.model import Choice, Input
from configurator.rulebase.schema import NumberSpec
from configurator.views.family import summary


def description(family: Family) -> dict[str, Any]:
    rulebase = family.compiled.rulebase
    return {
        **summary(family),
        "questions": [_question(rulebase.questions[name]) for name in family.questions],
        "values": [
            {"id": one.name, "label": one.label, "unit": one.unit} for one in rulebase.values.values()
        ],
        "unit_choices": list(rulebase.unit.choices),
    }


def kind_of(question: Choice | Input) -> str:
    if isinstance(question, Choice):
        return "choice"
    return "word" if question.values else "rows" if question.columns else "number"


def _question(question: Choice | Input) -> dict[str, Any]:
    described = {
        "id": question.name,
        "kind": kind_of(question),
        "label": question.label,
        "help": question.help,
        "group": question.group,
        "detail": question.detail,
        "source": question.source,
        "default": None if question.default is None else as_json(question.default),
        "values": [{"value": one, "label": question.labels.get(one, one)} for one in question.values],
    }
    if isinstance(question, Choice):
        return described | {"open": _open(question)}
    columns = [
        {
            "id": name,
            "label": column.label or name,
            "default": None if column.default is None else float(column.default),
            **_limits(column),
        }
        for name, column in question.columns.items()
    ]
    more = {"optional": question.optional, "per": list(question.per), "columns": columns}
    return described | _limits(question.limits) | more


def _limits(limits: NumberSpec) -> dict[str, Any]:
    return {name: getattr(limits, name) for name in ("unit", "min", "max", "above", "integer")}


def _open(choice: Choice) -> dict[str, Any] | None:
    if choice.open is None:
        return None
    return {
        "value": OTHER,
        "min": choice.open.min,
        "max": choice.open.max,
        "pattern": choice.open.pattern.pattern if choice.open.pattern else None,
        "example": choice.open.example,
        "hint": describe_open(choice),
    }
