"""The error for answers that clash."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from configurator.errors import ConfiguratorError
from configurator.formula.facts import as_json
from configurator.reasoning.compiled import Answers
from configurator.reasoning.configuration import Configuration
from configurator.reasoning.explain.checks import shortfall
from configurator.reasoning.explain.minimal_conflict import clashing_answers, clashing_rules
from configurator.reasoning.explain.repairs import Repair, find_repairs
from configurator.reasoning.explain.rules import reason_with_source
from configurator.reasoning.select.decision import judge
from configurator.reasoning.select.figures import as_given
from configurator.reasoning.state import State
from configurator.rulebase.answers.wording import answer_in_words, with_labels
from configurator.text import capitalised, in_sentence, listing, msg, plain, sentences

_SHORTFALLS_IN_A_SUMMARY = 2


class Conflict(ConfiguratorError):
    """No configuration has all these answers. Each part of the reason is worked out when first read."""

    def __init__(self, state: State, keep: Sequence[str] = ()) -> None:
        super().__init__()
        self.state = state
        """Internal, like every member below `to_dict`: what the views read."""
        self._keep = keep

    def __repr__(self) -> str:
        return f"<Conflict {self.summary}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Conflict, (self.state, self._keep)

    def __str__(self) -> str:
        return sentences(self.summary, *self.reasons)

    @property
    def answers(self) -> list[str]:
        """The ids of a minimal set of answers that clash: without any one of them, the rest agree."""
        return as_given(self.state.compiled, self.state.answers, self.clashing)

    @cached_property
    def rules(self) -> list[str]:
        """The ids of a minimal set of rules that those answers break. A check with figures comes first."""
        state = self.state
        rules = clashing_rules(state.compiled, self.clashing, state.waived, state.binding)
        return sorted(rules, key=self._most_telling_first)

    @cached_property
    def repairs(self) -> list[dict[str, Any]]:
        """The ways out. Each maps ids to new answers, or to None to withdraw one, and ends the clash."""
        return [
            {name: None if answer is None else as_json(answer) for name, answer in repair.changes.items()}
            for repair in self.tried_repairs
        ]

    @property
    def statuses(self) -> list[str]:
        """The status that each repair leads to."""
        return [repair.outlook.status for repair in self.tried_repairs]

    @cached_property
    def summary(self) -> str:
        """The figures by which the closest unit fails, or else the answers that cannot go together."""
        return sentences(sentences(*self.shortfalls) or self._answers_in_words(), self._ties_in_words())

    @property
    def reasons(self) -> list[str]:
        """Each rule in words, with its source and its note."""
        rulebase = self.state.rulebase
        rules = [rulebase.rules[name] for name in self.rules]
        return [
            sentences(reason_with_source(rulebase, rule), with_labels(rulebase, rule.note)) for rule in rules
        ]

    @property
    def suggestions(self) -> list[str]:
        """Each repair in words, with the status that it leads to."""
        return [repair.words for repair in self.tried_repairs]

    def to_dict(self) -> dict[str, Any]:
        """The conflict as JSON holds it."""
        return {
            "answers": self.answers,
            "rules": self.rules,
            "repairs": self.repairs,
            "statuses": self.statuses,
            "summary": plain(self.summary),
            "reasons": plain(self.reasons),
            "suggestions": plain(self.suggestions),
        }

    @cached_property
    def clashing(self) -> Answers:
        """A minimal set of answers that clash, with their values. A tie counts as an answer here."""
        return clashing_answers(self.state.compiled, self.state.binding, self.state.waived)

    def clashing_in_words(self, but: str = "") -> str:
        """Lists the clashing answers by their labels, less the answer to the question `but`."""
        questions = self.state.rulebase.questions
        return listing(
            answer_in_words(questions[name], answer) for name, answer in self.clashing.items() if name != but
        )

    @cached_property
    def closest(self) -> Configuration | None:
        """The configuration that fails by least; None where the answers cannot be built."""
        return judge(self.state)

    @property
    def shortfalls(self) -> list[str]:
        """By how much the closest configuration fails. Empty where the reason has no figure."""
        return list(self._shortfalls.values())

    @property
    def in_brief(self) -> str:
        """A short reason, for the list of families that are out. With figures, it skips finding the rules."""
        rulebase, lines = self.state.rulebase, []
        for name, line in self._shortfalls.items():
            check = rulebase.checks[name]
            lines += [line] if check.message else [line, with_labels(rulebase, check.because)]
        return sentences(*lines, self._ties_in_words()) if lines else str(self)

    @cached_property
    def tried_repairs(self) -> list[Repair]:
        """The repairs, each with where it leads."""
        return find_repairs(self.state, list(self.clashing), self._keep)

    @cached_property
    def _shortfalls(self) -> dict[str, str]:
        if (closest := self.closest) is None:
            return {}
        failing = sorted(closest.failing, key=self._most_telling_first)
        lines = {name: shortfall(closest, name) for name in failing}
        if not all(lines.values()):
            # A failure without a figure may be the true reason, so only the minimal conflict's checks count.
            lines = {name: line for name, line in lines.items() if name in self.rules}
        return dict(list(lines.items())[:_SHORTFALLS_IN_A_SUMMARY]) if all(lines.values()) else {}

    def _answers_in_words(self) -> str:
        if not self.clashing:
            return msg("{family} allows no configuration at all.", family=self.state.rulebase.title)
        answers = capitalised(self.clashing_in_words())
        if len(self.clashing) == 1:
            return msg("{answer} is not possible.", answer=answers)
        return msg("{answers} do not go together.", answers=answers)

    def _ties_in_words(self) -> str:
        state, questions = self.state, self.state.rulebase.questions
        if not state.ties or not (tied := [name for name in self.clashing if name in state.ties]):
            return ""
        figures = as_given(state.compiled, state.answers, tied)
        return msg(
            "The {figures} was taken to be for {choices}.",
            choices=listing(answer_in_words(questions[name], state.ties[name].value) for name in tied),
            figures=listing(in_sentence(questions[name].label) for name in figures),
        )

    def _most_telling_first(self, name: str) -> tuple[bool, bool, bool]:
        """A sort key: checks with figures first, and the unit's own check ahead of the others.

        A check on what the ranking seeks, such as a speed, comes later: it only says why no other unit would
        do.
        """
        unit, check = self.state.rulebase.unit, self.state.rulebase.checks.get(name)
        if check is None or check.demand is None:
            return True, check is not None and check.implied, False
        sought = {read for key in unit.rank for formula in key.formulas() for read in formula.names}
        return False, not sought.isdisjoint(check.demand.names), name != unit.check
