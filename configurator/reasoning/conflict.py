"""The error for answers that clash."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from configurator.errors import ConfiguratorError
from configurator.reasoning.clash import clashing_answers, clashing_rules
from configurator.reasoning.figures import as_given
from configurator.reasoning.outlook import Outlook, outlook_of
from configurator.reasoning.repairs import Repair, find_repairs
from configurator.reasoning.result import plain
from configurator.reasoning.solver import Answers
from configurator.reasoning.state import State
from configurator.reasoning.wording import rule_text
from configurator.rulebase.answers.wording import answer_text
from configurator.text import listing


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
        """The ids of the constraints and checks between them, with none to spare. An overload comes first."""
        state = self._state
        return sorted(
            clashing_rules(state.solver, self._clashing, state.waived, state.binding), key=self._place
        )

    @cached_property
    def repairs(self) -> list[dict[str, Any]]:
        """Each maps ids to new answers, None to withdraw one. Laid over the answers, it ends the clash."""
        return [{n: None if new is None else plain(new) for n, new in one.items()} for one in self._repairs]

    @property
    def statuses(self) -> list[str]:
        """The status that each repair leads to."""
        return [outlook.status for outlook in self._outlooks]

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
        """Each repair in words, with the status that it leads to."""
        changes = (
            listing(
                f"leave out {name}" if new is None else f"{name}={answer_text(self._rulebase, name, new)}"
                for name, new in repair.items()
            )
            for repair in self.repairs
        )
        return [f"{change}{outcome}" for change, outcome in zip(changes, self._outcomes, strict=True)]

    def __str__(self) -> str:
        return " ".join([self.summary, *self.reasons])

    def to_dict(self) -> dict[str, Any]:
        return {
            "answers": self.answers,
            "rules": self.rules,
            "repairs": self.repairs,
            "statuses": self.statuses,
            "summary": self.summary,
            "reasons": self.reasons,
            "suggestions": self.suggestions,
        }

    @cached_property
    def _clashing(self) -> Answers:
        return clashing_answers(self._state.solver, self._state.binding, self._state.waived)

    @cached_property
    def _repairs(self) -> list[Repair]:
        return find_repairs(self._state, list(self._clashing), self._keep)

    @cached_property
    def _outlooks(self) -> list[Outlook]:
        return [outlook_of(self._state.changed(repair)) for repair in self._repairs]

    @property
    def _outcomes(self) -> list[str]:
        """What to append to each repair's words. Without checks, there is no status to tell apart."""
        return [f" ({outlook.words})" if self._rulebase.checks else "" for outlook in self._outlooks]

    def _place(self, name: str) -> tuple[bool, bool, bool]:
        """A check on what the ranking seeks, such as a speed, only says why no other unit would do."""
        unit, check = self._rulebase.unit, self._rulebase.checks.get(name)
        if check is None or check.demand is None:
            return True, check is not None and check.implied, False
        sought = {one for key in unit.rank for formula in key.formulas() for one in formula.names}
        return False, not sought.isdisjoint(check.demand.names), name != unit.check
