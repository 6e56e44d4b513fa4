"""A conflict as every front end shows it: the figure or the answers that clash, why, and the ways out."""

from __future__ import annotations

from dataclasses import dataclass

from configurator.formula.facts import OTHER
from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.explain.rules import rule_reason
from configurator.reasoning.family import Session
from configurator.reasoning.result import Result
from configurator.reasoning.select.decision import nearest_miss
from configurator.rulebase.answers.wording import answer_in_words, with_labels, write_answer
from configurator.text import capitalised, msg, sentences
from configurator.views.result import ResultView


@dataclass(frozen=True)
class Reason:
    """One of the rules between the clashing answers."""

    because: str
    note: str
    source: str


@dataclass(frozen=True)
class WayOut:
    """A repair in words, and its changes as the user would type them. None withdraws an answer."""

    words: str
    changes: dict[str, str | None]


@dataclass(frozen=True)
class ConflictView:
    """A conflict in words. `nearest` names the closest rated unit, with its figures.

    Where the summary gives figures, `rests_on` names the answers that they follow from.
    """

    summary: str
    reasons: list[Reason]
    ways_out: list[WayOut]
    rests_on: str = ""
    nearest: str = ""


def conflict_view(conflict: Conflict) -> ConflictView:
    """Words a conflict, and searches for its ways out."""
    return _view(conflict, conflict.summary, {})


def why_not_view(session: Session, name: str, value: str) -> ConflictView | None:
    """Says why a choice cannot take a value, and how to have it. None if it can, or has no such value."""
    choice = session.state.rulebase.choices.get(name)
    if choice is None or value not in choice.values:
        return None
    wanted = answer_in_words(choice, value)
    if (conflict := session.why_not(name, value)) is None:
        if not choice.accepts(value):
            return None
        # It is out as a listed value, but may still pass as an open one.
        summary = msg(
            "The tables list {value} for no unit that is left. Look for it in the maker's catalogue.",
            value=wanted,
        )
        return ConflictView(summary, [], [WayOut(msg("take it as a typed value"), {name: value})])
    others = conflict.clashing_in_words(but=name)
    if conflict.shortfalls or not others:
        summary = sentences(capitalised(msg("{value} is not possible.", value=wanted)), *conflict.shortfalls)
    else:
        summary = capitalised(msg("{value} does not go with {answers}.", value=wanted, answers=others))
    return _view(conflict, summary, {name: None if value == OTHER else value})


def closest_unit(conflict: Conflict) -> ResultView | None:
    """The unit that shows by how much the checks fail, a rated one first. None if the answers name none."""
    if conflict.closest is None:
        return None
    nearest = nearest_miss(conflict.state) or conflict.closest
    has_figures = any(outcome.demand is not None for outcome in nearest.failing.values())
    return ResultView(Result(nearest)) if has_figures and nearest.is_unit_decided else None


def _view(conflict: Conflict, summary: str, wanted: dict[str, str | None]) -> ConflictView:
    rulebase = conflict.state.rulebase
    rules = [rulebase.rules[name] for name in conflict.rules]
    ways_out = []
    for repair in conflict.tried_repairs:
        typed = {
            name: None if answer is None else write_answer(answer) for name, answer in repair.changes.items()
        }
        ways_out.append(WayOut(repair.words, wanted | typed))
    return ConflictView(
        summary,
        [
            Reason(rule_reason(rulebase, rule), with_labels(rulebase, rule.note), rule.source)
            for rule in rules
        ],
        ways_out,
        _rests_on(conflict),
        _nearest(conflict),
    )


def _rests_on(conflict: Conflict) -> str:
    if not conflict.shortfalls or not conflict.clashing:
        return ""
    return msg("That follows from {answers}.", answers=conflict.clashing_in_words())


def _nearest(conflict: Conflict) -> str:
    """Names the closest unit and its failures, unless the summary has those figures already."""
    if conflict.closest is None or (unit := closest_unit(conflict)) is None:
        return ""
    is_summarised = unit.result.configuration.completion.positions == conflict.closest.completion.positions
    return "" if is_summarised and conflict.shortfalls else unit.miss
