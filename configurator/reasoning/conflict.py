"""The error for answers that clash."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from configurator.errors import ConfiguratorError
from configurator.reasoning.clash import clashing_answers, clashing_rules
from configurator.reasoning.figures import as_given
from configurator.reasoning.repairs import find_repairs
from configurator.reasoning.result import plain
from configurator.reasoning.solver import Answers
from configurator.reasoning.state import State
from configurator.reasoning.wording import answer_text, listing, rule_text


class Conflict(ConfiguratorError):
    """No configuration has all these answers. Each part of the reason is worked out when first read."""

    def __init__(self, state: State, keep: Sequence[str] = ()) -> None:
        super().__init__()
        self._state = state
        self._keep = keep
        self._rulebase = state.solver.rulebase

    def __repr__(self) -> str:
        return f"<Conflict {self.summary}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Conflict, (self._state, self._keep)

    @property
    def answers(self) -> list[str]:
        """The ids of answers that clash, with none to spare."""
        return as_given(self._state.solver, self._state.answers, self._clashing)

    @cached_property
    def rules(self) -> list[str]:
        """The ids of the constraints and checks between them, with none to spare."""
        return clashing_rules(self._state.solver, self._clashing, self._state.waived, self._state.binding)

    @cached_property
    def repairs(self) -> list[dict[str, Any]]:
        """Each maps ids to new answers, None to withdraw one. Laid over the answers, it ends the clash."""
        found = find_repairs(self._state, list(self._clashing), self._keep)
        return [{name: None if new is None else plain(new) for name, new in one.items()} for one in found]

    @property
    def summary(self) -> str:
        said = listing(
            f"{n}={answer_text(self._rulebase, n, answer)}" for n, answer in self._clashing.items()
        )
        if not said:
            return f"{self._rulebase.family} allows no configuration at all."
        sentences = [
            f"{said} is not possible." if len(self._clashing) == 1 else f"{said} do not go together."
        ]
        if tied := [name for name in self._clashing if name not in self._state.answers]:
            figures = as_given(self._state.solver, self._state.answers, tied)
            sentences.append(f"That is the {listing(tied)} assumed for {listing(figures)}.")
        return " ".join(sentences)

    @property
    def reasons(self) -> list[str]:
        """Each rule in words, with its source and its note."""
        rules = [self._rulebase.rules[name] for name in self.rules]
        return [f"{rule_text(rule)} {rule.note}".strip() for rule in rules]

    @property
    def suggestions(self) -> list[str]:
        """Each repair in words."""
        return [
            listing(
                f"leave out {name}" if new is None else f"{name}={answer_text(self._rulebase, name, new)}"
                for name, new in repair.items()
            )
            for repair in self.repairs
        ]

    def __str__(self) -> str:
        return " ".join([self.summary, *self.reasons])

    def to_dict(self) -> dict[str, Any]:
        return {
            "answers": self.answers,
            "rules": self.rules,
            "repairs": self.repairs,
            "summary": self.summary,
            "reasons": self.reasons,
            "suggestions": self.suggestions,
        }

    @cached_property
    def _clashing(self) -> Answers:
        return clashing_answers(self._state.solver, self._state.binding, self._state.waived)
