"""A conflict in the rulebase's own labels, with each repair as a change to the address."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from configurator.formula.facts import OTHER
from configurator.reasoning.conflict import Conflict
from configurator.rulebase.answers.reading import write_answer
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Check, Input, Rulebase
from configurator.text import in_sentence, listing
from configurator.web.page.draft import Draft


@dataclass(frozen=True)
class Repair:
    words: str
    changes: dict[str, str | None]


@dataclass(frozen=True)
class Clash:
    summary: str
    rules: list[Check]
    repairs: list[Repair]
    choice: str = ""
    value: str = ""


def clash_of(conflict: Conflict) -> Clash:
    said = [_said(conflict._rulebase, name, answer) for name, answer in conflict._clashing.items()]
    summary = f"{listing(said)} {'is not possible' if len(said) == 1 else 'do not go together'}."
    return Clash(_capital(summary), _rules(conflict), _repairs(conflict, {}))


def why_not(draft: Draft, choice: str, value: str) -> Clash | None:
    """None where the value is possible after all."""
    if choice not in draft.rulebase.choices or value not in draft.rulebase.choices[choice].values:
        return None
    conflict = draft.session.why_not(choice, value)
    if conflict is None:
        return _as_typed(draft, choice, value)
    others = [_said(draft.rulebase, name, one) for name, one in conflict._clashing.items() if name != choice]
    wanted = _said(draft.rulebase, choice, value)
    summary = f"{wanted} does not go with {listing(others)}." if others else f"{wanted} is not possible."
    repairs = _repairs(conflict, {choice: None if value == OTHER else value})
    return Clash(_capital(summary), _rules(conflict), repairs, choice, value)


def _as_typed(draft: Draft, choice: str, value: str) -> Clash | None:
    """A value that is out as a listed one may still pass as an open one."""
    if not draft.rulebase.choices[choice].accepts(value):
        return None
    wanted = _said(draft.rulebase, choice, value)
    summary = f"The tables list {wanted} for no unit that is left. Look for it in the maker’s catalogue."
    return Clash(summary, [], [Repair("Take it as a typed value", {choice: value})], choice, value)


def _rules(conflict: Conflict) -> list[Check]:
    return [conflict._rulebase.rules[name] for name in conflict.rules]


def _repairs(conflict: Conflict, wanted: Mapping[str, str | None]) -> list[Repair]:
    rulebase, repairs = conflict._rulebase, []
    for repair, outcome in zip(conflict.repairs, conflict._outcomes, strict=True):
        words = listing(
            f"leave out {in_sentence(rulebase.questions[name].label)}"
            if new is None
            else _said(rulebase, name, new)
            for name, new in repair.items()
        )
        changes = {name: None if new is None else write_answer(new) for name, new in repair.items()}
        repairs.append(Repair(_capital(words) + outcome, {**wanted, **changes}))
    return repairs


def _said(rulebase: Rulebase, name: str, answer: Any) -> str:
    question = rulebase.questions[name]
    label = in_sentence(question.label)
    if isinstance(question, Input) and question.columns:
        return f"the {label}"
    if isinstance(question, Input) and not question.values:
        return f"{label} {quantity(answer, question.unit, digits=8)}"
    if answer == OTHER and not isinstance(question, Input) and question.open:
        return f"an unlisted {label}"
    if answer.islower():
        return f"{label} “{question.labels.get(answer, answer)}”"
    return f"{label} {answer}"


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]
