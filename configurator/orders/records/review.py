"""Judges the configuration in an order record by today's rules."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from configurator.codes.judging import judge_as_named
from configurator.errors import InputError
from configurator.formula.facts import Known
from configurator.orders.records.changes import differences
from configurator.orders.records.file import SavedOrder, checked_record, read_record
from configurator.reading.problems import without_place
from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.family import Family, families, load
from configurator.reasoning.result import Result
from configurator.reasoning.select.answering import state_of, with_changes
from configurator.reasoning.select.completion import complete
from configurator.reasoning.state import State
from configurator.rulebase.answers.reading import read_answer, read_answers
from configurator.rulebase.answers.wording import (
    answer_in_words,
    answer_to_type,
    foreign_to_type,
    id_or_label,
)
from configurator.rulebase.model import Input
from configurator.text import in_sentence, listing, msg, sentences

__all__ = ["RecordReview", "family_of", "read_record", "review_record"]


@dataclass
class RecordReview:
    """An order by today's rules. `changes` is empty where they make no difference to it.

    `result` is None where the order is no longer possible: `conflict` says why, or `lost` names the
    questions that no longer take the recorded answer.
    """

    family: Family
    rules_changed: bool
    changes: list[str] = field(default_factory=list)
    result: Result | None = None
    conflict: Conflict | None = None
    lost: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        """The result or the conflict as JSON holds it, with `rules_changed` and `changes`."""
        review = {"rules_changed": self.rules_changed, "changes": list(self.changes)}
        if self.result:
            document = self.result.to_dict()
            return {**document, "notices": [*self.notices, *document["notices"]], **review}
        if self.conflict:
            return {"conflict": self.conflict.to_dict(), **review}
        questions = self.family.compiled.rulebase.questions
        lost = (in_sentence(questions[name].label) if name in questions else name for name in self.lost)
        summary = msg("The recorded {questions} can no longer be ordered.", questions=listing(lost))
        nothing = {key: list[str]() for key in ("rules", "repairs", "statuses", "reasons", "suggestions")}
        return {"conflict": {"answers": list(self.lost), "summary": summary, **nothing}, **review}


def family_of(
    record: Mapping[str, Any], beside: Path | None = None, catalog: str | os.PathLike[str] | None = None
) -> Family:
    """The shipped family, or the rulebase at the recorded path, from here or from the folder `beside`."""
    saved = checked_record(record)
    if saved.rulebase is None and saved.family in families():
        return load(saved.family, catalog)
    if saved.rulebase is None:
        raise InputError(
            msg(
                "The record is of '{family}', which is not shipped. Name its rulebase with --family.",
                family=saved.family[:80],
            )
        )
    for path in (Path(saved.rulebase), (beside or Path()) / saved.rulebase):
        if os.path.isfile(path):  # noqa: PTH113 (unlike Path.is_file, it never raises)
            return load(path, catalog)
    raise InputError(
        msg(
            "The record's rulebase is no longer at {path}. Name it with --family.",
            path=saved.rulebase[:200],
        )
    )


def review_record(
    record: Mapping[str, Any], family: Family | None = None, answers: Mapping[str, object] | None = None
) -> RecordReview:
    """Judges the recorded unit again. `answers` are a new duty, which alters the result but not `changes`."""
    saved = checked_record(record)
    family = family or family_of(record)
    if family.id != saved.family:
        raise InputError(
            msg(
                "The record is of '{recorded}', not of '{family}'.",
                recorded=saved.family[:80],
                family=family.id,
            )
        )
    rulebase = family.compiled.rulebase
    new_duty = read_answers(rulebase, (answers or {}).items())
    review = RecordReview(family, family.fingerprint != saved.fingerprint)
    recorded = _read_today(saved, review)
    if review.lost:
        return review
    # An answer that no rule reads any more is a part of the duty that nobody has verified.
    unjudged = (*saved.unjudged, *(name for name in saved.answers if name not in rulebase.questions))
    try:
        whole = state_of(family.compiled, recorded)._replace(foreign=unjudged)
    except InputError as error:
        review.changes.append(sentences(msg("The recorded answers are no longer enough."), str(error)))
        review.lost.append(error.key or "answers")
        return review
    try:
        review.result = judge_as_named(whole)
    except Conflict as conflict:
        review.conflict = conflict
        review.changes.append(sentences(msg("It can no longer be built."), str(conflict)))
        return review
    asked = _state_of(family, {name: answer for name, answer in recorded.items() if name in saved.answers})
    completed = Result(complete(asked._replace(foreign=unjudged))) if asked else None
    if completed and not completed.undecided and completed.choices == review.result.choices:
        review.result = completed  # it also knows which choices were assumed, and why
    review.changes += [*differences(saved, review.result), *_no_longer_forced(saved, recorded, family, asked)]
    if (
        completed
        and not completed.undecided
        and completed is not review.result
        and saved.result.status != "rejected"
    ):
        picks = (
            answer_in_words(rulebase.choices[name], value)
            for name, value in completed.choices.items()
            if value != review.result.choices[name]
        )
        review.changes.append(msg("The same answers would now lead to {choices}.", choices=listing(picks)))
    if new_duty:
        _put_new_duty(new_duty, answers or {}, whole, review)
    return review


def _read_today(saved: SavedOrder, review: RecordReview) -> dict[str, Known]:
    """Every recorded answer and choice that today's rulebase still takes."""
    questions, recorded = review.family.compiled.rulebase.questions, {}
    for name, raw in {**saved.answers, **saved.result.choices}.items():
        if name not in questions:
            review.changes.append(
                msg(
                    "The question {question} no longer exists, so its answer, {answer}, is not judged.",
                    question=foreign_to_type(name),
                    answer=raw,
                )
            )
            continue
        try:
            answer = read_answer(questions[name], _with_units(raw, saved.units.get(name), questions[name]))
        except InputError as error:
            change = msg(
                "The recorded {question} is no longer accepted: {problem}",
                question=in_sentence(questions[name].label),
                problem=without_place(error),
            )
            review.changes.append(change)
            review.lost.append(name)
        else:
            if answer is not None:
                recorded[name] = answer
    return recorded


def _with_units(raw: object, unit: str | Mapping[str, str] | None, question: object) -> object:
    """Adds the recorded unit of measure to an answer, in case the rulebase now declares another."""
    if not isinstance(question, Input):
        return raw
    if isinstance(raw, list) and isinstance(unit, Mapping):
        today = {column: limits.unit for column, limits in question.columns.items()}
        return [
            {key: _in_unit(cell, unit.get(key), today.get(key)) for key, cell in row.items()}
            if isinstance(row, dict)
            else row
            for row in raw
        ]
    return _in_unit(raw, unit if isinstance(unit, str) else None, question.unit)


def _in_unit(raw: object, then: str | None, today: str | None) -> object:
    is_number = isinstance(raw, float) or (isinstance(raw, int) and abs(raw) < 10**18)
    # With an exponent, 1.125 cannot be taken for 1125.
    return f"{raw:.17e} {then}" if is_number and then and then != today else raw


def _state_of(family: Family, answers: Mapping[str, Known]) -> State | None:
    """The state of these answers; None where they are refused or clash."""
    try:
        state = state_of(family.compiled, answers)
    except InputError:
        return None
    return None if state.region.empty else state


def _no_longer_forced(
    saved: SavedOrder, recorded: Mapping[str, Known], family: Family, asked: State | None
) -> Iterator[str]:
    forced = {name: assumption for name, assumption in saved.assumed.items() if assumption.basis == "forced"}
    if not forced or saved.result.status == "rejected":
        return
    assumed = _state_of(family, {name: answer for name, answer in recorded.items() if name not in forced})
    for name, assumption in forced.items():
        state = asked if assumption.by == "answers" else assumed
        if state and (choice := state.rulebase.choices.get(name)):
            left = family.compiled.option_lists.of(state.region)[name]
            if len(left) > 1:
                yield msg(
                    "{choice} was forced to {value}, and is now open: {options}.",
                    choice=choice.label,
                    value=assumption.value,
                    options=listing(left, "or"),
                )


def _put_new_duty(
    new_duty: Mapping[str, Known | None], as_typed: Mapping[str, object], whole: State, review: RecordReview
) -> None:
    for name, answer in new_duty.items():
        if (choice := whole.rulebase.choices.get(name)) and whole.answers.get(name, answer) != answer:
            problem = msg(
                "The record has {answer}. For another {choice}, make a new order.",
                answer=answer_to_type(choice, whole.answers[name]),
                choice=id_or_label(choice),
            )
            raise InputError(problem, name)
    changed = with_changes(whole, new_duty).with_ambiguities(as_typed.items())._replace(foreign=whole.foreign)
    review.result = judge_as_named(changed)
    review.notices += [dropped.message for dropped in changed.dropped]
