"""A set of answers with the configurations that it leaves, which may be none."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from configurator.formula.facts import Known
from configurator.reasoning.compiled import Answers, CompiledFamily
from configurator.reasoning.evaluate.columns import DutyColumns
from configurator.rulebase.answers.reading import ambiguity_notices
from configurator.rulebase.model import Rulebase
from configurator.space import Region

Changes = Mapping[str, Known | None]
"""New answers by id. None withdraws an answer."""

Basis = Literal["answer", "forced", "ranked", "default", "first possible", "undecided"]
"""Why a choice has its value."""


class Tie(NamedTuple):
    """The value to which a typed figure holds a choice that nobody answered."""

    value: str
    basis: Basis


@dataclass(frozen=True)
class Dropped:
    """An earlier answer that had to go, and a sentence that says why."""

    name: str
    value: Known
    message: str


class State(NamedTuple):
    """The answers, and the region of the space that they leave. `select.answering` makes and changes it.

    It is a named tuple, since every step makes one, and a frozen dataclass is five times slower to make.
    """

    compiled: CompiledFamily
    answers: Answers
    binding: Answers
    """The answers, and the values of the ties."""
    duty: DutyColumns
    region: Region
    ties: Mapping[str, Tie]
    waived: frozenset[str] = frozenset()
    """The checks that remove nothing, so that a unit which fails them can be shown."""
    dropped: tuple[Dropped, ...] = ()
    foreign: tuple[str, ...] = ()
    """Parts of the duty for which this family has no question. They withhold `verified`."""
    ambiguities: tuple[tuple[str, str], ...] = ()
    """The id and a notice for each answer that was typed in a way with two readings."""
    checks_deferred: bool = False
    """Whether the region may still hold configurations that fail a check; see `select.deferred`."""

    def __reduce__(self) -> tuple[object, ...]:
        notes = {"dropped": self.dropped, "foreign": self.foreign, "ambiguities": self.ambiguities}
        return _unpickled, (self.compiled, self.answers, self.ties, self.waived, notes)

    @property
    def rulebase(self) -> Rulebase:
        """The family's rulebase."""
        return self.compiled.rulebase

    def values_left(self, choice: str) -> list[int]:
        """The positions of the choice's values that are still possible."""
        return self.region.values(self.compiled.variables[choice])

    def with_ambiguities(self, as_typed: Iterable[tuple[str, object]]) -> State:
        """A copy with a notice for each of these answers that has two readings, as 1.125 has."""
        notices = ambiguity_notices(self.compiled.rulebase, as_typed)
        return self._replace(ambiguities=(*self.ambiguities, *notices.items())) if notices else self


def with_ties(answers: Answers, ties: Mapping[str, Tie]) -> Answers:
    """The answers, with each tied choice added as if it were answered."""
    return {**answers, **{name: tie.value for name, tie in ties.items()}} if ties else answers


def tied_state(
    compiled: CompiledFamily, answers: Answers, ties: Mapping[str, Tie], waived: frozenset[str] = frozenset()
) -> State:
    """Makes the state of answers whose ties are already known."""
    binding = with_ties(answers, ties)
    duty, region = compiled.duty(binding), compiled.region(binding, waived)
    return State(compiled, answers, binding, duty, region, ties, waived)


def _unpickled(
    compiled: CompiledFamily,
    answers: Answers,
    ties: Mapping[str, Tie],
    waived: frozenset[str],
    notes: dict[str, Any],
) -> State:
    return tied_state(compiled, answers, ties, waived)._replace(**notes)
