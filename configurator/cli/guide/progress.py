"""How far a guided session has come. It is a value, so that going back is taking an earlier one."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from configurator.errors import InputError
from configurator.formula.facts import Known
from configurator.reading.numbers import may_hold_thousands
from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.family import Family, Session
from configurator.reasoning.questions import Pending, pending_questions
from configurator.reasoning.result import Result
from configurator.reasoning.selection import answers_for
from configurator.rulebase.answers.numbers import match_key
from configurator.rulebase.answers.reading import question_named, read_answer
from configurator.rulebase.model import Choice, Input
from configurator.text import did_you_mean, listing

Question = Choice | Input

# Steps that `Progress.passed` holds. No question's id starts with a colon.
UNIT_LEFT = ":unit left to the ranking"
UNIT_BY_HAND = ":unit by hand"
FIGURES_WANTED = ":figures wanted"


@dataclass(frozen=True)
class Progress:
    """Without a `family`, the answers are a duty for all of `among`."""

    among: tuple[Family, ...]
    family: Family | None
    answers: Mapping[str, Known] = field(default_factory=dict)
    passed: frozenset[str] = frozenset()
    """Questions that were skipped or accepted as they stood, and steps that are done."""
    picked: frozenset[str] = frozenset()
    """The choices that were answered as one, by picking a ranked unit."""
    unjudged: tuple[str, ...] = ()
    """Answers to the duty for all, which the chosen family has no question for."""
    typed: Mapping[str, str] = field(default_factory=dict)
    """The text of each answer such as 1.125 or 1.1250, since its number does not tell if it is in doubt."""

    @staticmethod
    def starting(among: tuple[Family, ...], family: Family | None, answers: Mapping[str, object]) -> Progress:
        empty = Progress(among, family)
        if family:
            read = dict(family.session(answers).state.answers)
            return replace(
                empty, answers=read, typed=empty._typed({empty.named(k): answers[k] for k in answers})
            )
        return empty.answered({empty.named(key): raw for key, raw in answers.items()}, revise=False)[0]

    @property
    def families(self) -> tuple[Family, ...]:
        return (self.family,) if self.family else self.among

    @property
    def as_typed(self) -> dict[str, Known]:
        """The answers, to hand on to a session or a command line."""
        return {name: self.typed.get(name, answer) for name, answer in self.answers.items()}

    @cached_property
    def sessions(self) -> list[Session]:
        if self.family:
            return [self.family.session(self.as_typed)]
        sessions = []
        for family in self.among:
            with contextlib.suppress(Conflict, InputError):
                sessions.append(family.session(answers_for(family, self.among, self.as_typed)))
        return sessions

    @property
    def session(self) -> Session:
        return self.sessions[0]

    @cached_property
    def previews(self) -> list[Result]:
        return [session.preview() for session in self.sessions]

    @property
    def preview(self) -> Result:
        return self.previews[0]

    @cached_property
    def questions(self) -> dict[str, Question]:
        """In the order to ask them. Across families, each as most of them word it."""
        found: dict[str, list[Question]] = {}
        for family in self.families:
            for name in family.questions:
                found.setdefault(name, []).append(family.compiled.rulebase.questions[name])
        return {name: _commonest(wordings) for name, wordings in found.items()}

    @cached_property
    def pending(self) -> dict[str, Pending]:
        """Across families: the inputs that all of them share, and that matter to any."""
        found: dict[str, Pending] = {}
        for preview in self.previews:
            for one in pending_questions(preview.configuration):
                other = found.get(one.id, one)
                found[one.id] = Pending(one.id, one.needed or other.needed, one.detail and other.detail)
        return {n: found[n] for n in self.questions if n in found and (self.family or self._is_shared(n))}

    def passing(self, *names: str) -> Progress:
        return replace(self, passed=self.passed.union(names))

    def named(self, key: str) -> str:
        if self.family:
            return question_named(self.family.compiled.rulebase, key)
        if name := match_key(key, self.questions):
            return name
        raise InputError(f"No family has a question '{key[:80]}'.{did_you_mean(key, self.questions)}", key)

    def answered(self, changes: Mapping[str, object], *, revise: bool) -> tuple[Progress, list[str]]:
        """With a sentence for each answer that had to go. Only with `revise` do earlier choices give way."""
        if self.family is None:
            read = {name: self._read_by_any(name, raw) for name, raw in changes.items()}
            answers = {name: one for name, one in {**self.answers, **read}.items() if one is not None}
            return replace(self, answers=answers, typed=self._typed(changes)), []
        # A figure is about the unit as it stands, so it never moves the unit.
        revise = revise and not any(is_figure(self.questions[name]) for name in changes)
        session = self.session.change(changes) if revise else self.session.answer(changes)
        notes = [one.message for one in session.dropped]
        picked, kept = self.picked, session.state.answers
        if any(kept.get(name) != self.answers.get(name) for name in picked):
            # What is left of a ranked unit would name another that nobody chose.
            if rest := [name for name in kept if name in picked and name not in changes]:
                session = session.answer(dict.fromkeys(rest))
                notes.append(f"Dropped with the unit that was picked: {listing(rest)}.")
                notes += [one.message for one in session.dropped]
            picked = frozenset()
        answers = dict(session.state.answers)
        gone = self.answers.keys() - answers.keys()
        rulebase = self.family.compiled.rulebase
        if changes.keys() & rulebase.inputs and not answers.keys() & rulebase.unit.choices:
            gone.add(UNIT_BY_HAND)  # A rated unit may fit now.
        typed = self._typed(changes)
        return replace(self, answers=answers, typed=typed, picked=picked, passed=self.passed - gone), notes

    def entering(self, family: Family) -> Progress:
        answers = dict(family.session(answers_for(family, self.among, self.answers)).state.answers)
        unjudged = tuple(name for name in self.answers if name not in answers)
        # The family's own optional lists are other ways to a duty that is now given.
        lists = [name for name, one in family.compiled.rulebase.inputs.items() if one.optional and one.values]
        return replace(self.passing(*lists), family=family, answers=answers, unjudged=unjudged)

    def with_unit(self, unit: Result) -> Progress:
        names = [
            n for n in unit.configuration.rulebase.unit.choices if n not in (*self.answers, *unit.undecided)
        ]
        progress, _ = self.answered({name: unit.choices[name] for name in names}, revise=False)
        return replace(progress, picked=frozenset(names))

    def forgetting(self, names: Iterable[str]) -> Progress:
        return replace(self, passed=self.passed.difference(names))

    def _typed(self, changes: Mapping[str, object]) -> dict[str, str]:
        typed = {name: text for name, text in self.typed.items() if name not in changes}
        for name, raw in changes.items():
            question = self.questions[name]
            is_number = isinstance(question, Input) and not question.values
            if is_number and isinstance(raw, str) and may_hold_thousands(raw):
                typed[name] = raw
        return typed

    def _is_shared(self, name: str) -> bool:
        first = self.questions[name]
        each = [family.compiled.rulebase.inputs.get(name) for family in self.among]
        return all(one and not one.per and one.values == first.values for one in each)

    def _read_by_any(self, name: str, raw: object) -> Known | None:
        errors = []
        for family in self.among:
            if question := family.compiled.rulebase.questions.get(name):
                try:
                    return read_answer(question, raw)
                except InputError as error:
                    errors.append(error)
        raise errors[0]


def _commonest(wordings: list[Question]) -> Question:
    return max(wordings, key=lambda one: sum((one.label == q.label) + (one.help == q.help) for q in wordings))


def is_figure(question: Question) -> bool:
    return isinstance(question, Input) and bool(question.per)
