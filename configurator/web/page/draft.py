"""Answers as they stand on the page, where some may be refused and the rest may clash."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

from configurator.errors import InputError
from configurator.formula.facts import Known
from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.family import Family, Session
from configurator.reasoning.result import Result
from configurator.reasoning.select.answering import state_of
from configurator.reasoning.select.figures import figures_in
from configurator.reasoning.state import State
from configurator.rulebase.answers.reading import read_answer
from configurator.rulebase.answers.thousands import doubt_of
from configurator.rulebase.model import Choice, Input
from configurator.text import did_you_mean
from configurator.web.site import Site


def read_texts(
    questions: Mapping[str, Choice | Input], texts: Mapping[str, str]
) -> tuple[dict[str, Known], dict[str, str]]:
    """The answers that can be read, and a message for each that cannot or that reads two ways."""
    answers, refused = {}, {}
    for name, text in texts.items():
        if name not in questions:
            refused[name] = f"There is no such question here.{did_you_mean(name, questions)}"
            continue
        try:
            if doubt := doubt_of(questions[name], text):
                refused[name] = f"A point may mark decimals or thousands. {doubt.question}"
            elif (answer := read_answer(questions[name], text)) is not None:
                answers[name] = answer
        except InputError as error:
            message = str(error).removeprefix(f"{name}: ")
            refused[name] = message[:1].upper() + message[1:]
    return answers, refused


def shared_inputs(site: Site) -> dict[str, Input]:
    """The duty: the inputs that most families ask, in the same unit or with the same words."""
    alike: dict[tuple[object, ...], list[Input]] = {}
    for family in site.families.values():
        inputs = family.compiled.rulebase.inputs
        for entry in (inputs[name] for name in family.questions if name in inputs and not inputs[name].per):
            alike.setdefault((entry.name, entry.unit, entry.values, tuple(entry.columns)), []).append(entry)
    return {same[0].name: same[0] for same in alike.values() if 4 * len(same) > 3 * len(site.families)}


class Draft:
    def __init__(self, family: Family, texts: Mapping[str, str]) -> None:
        self.family = family
        self.rulebase = family.compiled.rulebase
        self.texts = texts
        self.answers, self.refused = read_texts(self.rulebase.questions, texts)
        self.state = self._state()
        self.conflict = Conflict(self.state) if self.state.region.empty else None

    @cached_property
    def session(self) -> Session:
        """What the options are drawn from: the answers, less the latest of any that clash."""
        state = self.state
        while state.region.empty:
            clashing = [name for name in Conflict(state).answers if name in state.answers]
            gone = [figure.name for figure in figures_in(state.compiled, state.answers)]
            gone += ([name for name in clashing if name in self.rulebase.choices] or clashing)[-1:]
            if not gone:
                break
            state = state_of(state.compiled, {n: one for n, one in state.answers.items() if n not in gone})
        return Session(self.family, state)

    @cached_property
    def judged(self) -> Result | None:
        """None where the answers cannot be built."""
        if not self.conflict:
            return self.session.preview()
        try:
            return self.family.judge(self.answers)
        except Conflict:
            return None

    @property
    def result(self) -> Result | None:
        """What may be shown. With an answer refused, a result would be that of another duty."""
        return None if self.refused else self.judged

    def _state(self) -> State:
        while True:
            try:
                return state_of(self.family.compiled, self.answers)
            except InputError as error:
                if error.key is None or error.key not in self.answers:
                    raise
                del self.answers[error.key]
                self.refused[error.key] = str(error)
