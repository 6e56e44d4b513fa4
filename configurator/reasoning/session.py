"""A session is its answers: an immutable value that every front end goes through."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from configurator.errors import InputError
from configurator.formula.facts import OTHER
from configurator.reasoning.completion import complete
from configurator.reasoning.conflict import Conflict
from configurator.reasoning.exclusions import Exclusion, exclusions
from configurator.reasoning.figures import Dropped
from configurator.reasoning.offers import Offer
from configurator.reasoning.questions import Pending, pending_questions
from configurator.reasoning.result import Result, plain
from configurator.reasoning.revision import revise
from configurator.reasoning.shortlist import candidates, nearest_miss
from configurator.reasoning.state import Changes, State
from configurator.rulebase.answers.reading import describe_open, read_answers
from configurator.text import listing

if TYPE_CHECKING:
    from configurator.reasoning.family import Family

SHORTLIST = 50
_VALUES_IN_A_MESSAGE = 14


def pairs_of(
    answers: Mapping[str, object] | None, more: Mapping[str, object]
) -> Iterable[tuple[str, object]]:
    if answers is None:
        return more.items()
    if not hasattr(answers, "items"):
        raise InputError(f"Answers are a mapping of ids to values, not {type(answers).__name__}.")
    return [*answers.items(), *more.items()]


class Session:
    """Made by `Family.session`. It always leaves at least one configuration."""

    __slots__ = ("_offer", "_state", "family")

    def __init__(self, family: Family, state: State, earlier: Offer | None = None) -> None:
        if state.region.empty:
            raise Conflict(state)
        self.family = family
        self._state = state
        self._offer = earlier

    def __repr__(self) -> str:
        return f"<Session {self.family.id} {self.answers}>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Session) or self._state.answers != other._state.answers:
            return False
        return self.family is other.family or self.family.fingerprint == other.family.fingerprint

    def __hash__(self) -> int:
        return hash((self.family.id, frozenset(self._state.answers.items())))

    def __reduce__(self) -> tuple[object, ...]:
        return Session, (self.family, self._state)

    @property
    def answers(self) -> dict[str, Any]:
        """In the order given, as read: numbers in their declared unit, values as the rulebase spells them."""
        return {name: plain(answer) for name, answer in self._state.answers.items()}

    @property
    def dropped(self) -> tuple[Dropped, ...]:
        """The earlier answers that the last step had to let go."""
        return self._state.dropped

    def answer(self, answers: Mapping[str, object] | None = None, /, **more: object) -> Session:
        """Adds or replaces answers; None withdraws one. Raises Conflict if the answers then clash."""
        raw = pairs_of(answers, more)
        return Session(self.family, self._state.changed(self._read(raw)).noting(raw), self._offer)

    def change(self, answers: Mapping[str, object] | None = None, /, **more: object) -> Session:
        """As `answer`, but earlier choices give way, and are listed in `dropped`. The duty never does."""
        raw = pairs_of(answers, more)
        return Session(self.family, revise(self._state, self._read(raw)).noting(raw))

    def options(self) -> dict[str, list[str]]:
        """The values of each choice that belong to at least one configuration."""
        offers = self.family._offers
        offer = self._offer = offers.at(self._state.region, self._offer)
        options = offers.options(offer)
        for name in self._state.solver.open_choices:
            if name in self._state.answers:
                options[name] = [str(self._state.answers[name])]
        return options

    def count(self) -> int:
        return self._state.region.count()

    def configurations(self) -> Iterator[dict[str, str]]:
        typed = self._state.solver.typed(self._state.answers)
        choices = self._state.solver.rulebase.choices
        texts = [
            (*one.values[:-1], typed[name]) if name in typed else one.values for name, one in choices.items()
        ]
        for solution in self._state.region.solutions():
            yield {name: values[at] for name, values, at in zip(choices, texts, solution, strict=False)}

    def select(self, limit: int = SHORTLIST) -> list[Result]:
        """A result for each rated unit that fails no check, best first."""
        if limit < 0:
            raise InputError(f"limit must be at least 0, not {limit}.")
        return list(itertools.islice(candidates(self._state), limit))

    def nearest(self) -> Result | None:
        """Of the rated units that the answers allow, the one whose worst check fails by least."""
        return nearest_miss(self._state)

    def preview(self) -> Result:
        """As `result`, but a choice that is undecided takes its first value and is listed in `undecided`."""
        return Result(self._state, complete(self._state))

    def result(self) -> Result:
        """Completes the answers: what is forced, then the best-ranked rated unit, then defaults."""
        result = self.preview()
        if result.undecided:
            raise InputError(self._undecided(result), result.undecided[0])
        return result

    def questions(self) -> list[Pending]:
        """The unanswered questions that still matter, in the order to ask them."""
        return list(pending_questions(self.preview(), self.family.questions))

    def next_question(self) -> str | None:
        return next((question.id for question in self.questions() if not question.detail), None)

    def exclusions(self) -> dict[str, dict[str, Exclusion]]:
        """For each choice, a short reason for each value that is out."""
        return exclusions(self._state)

    def why_not(self, choice: str, value: object) -> Conflict | None:
        """The conflict that this answer would raise, with repairs that keep it; None if it is possible."""
        changes = self._read([(choice, value)])
        state = self._state.changed(changes)
        return Conflict(state, keep=list(changes)) if state.region.empty else None

    def _read(self, raw: Iterable[tuple[str, object]]) -> Changes:
        return read_answers(self._state.solver.rulebase, raw)

    def _undecided(self, preview: Result) -> str:
        rulebase, options, names = self._state.solver.rulebase, self.options(), preview.undecided
        asks = []
        for name in names:
            choice = rulebase.choices[name]
            values = [describe_open(choice) if choice.open and one == OTHER else one for one in options[name]]
            shown = listing(values, "or") if len(values) <= _VALUES_IN_A_MESSAGE else f"{len(values)} values"
            asks.append(f"{name} ({shown})")
        problem = f"Still undecided: {'; '.join(asks)}."
        if awaited := preview._completion.awaited:
            return f"Give {listing(awaited)} to have a unit picked, or name one. {problem}"
        if not rulebase.unit.rank or not set(names) & set(rulebase.unit.choices):
            return problem
        if nearest := self.nearest():
            miss = " ".join(f"{one.label}: {one.message}" for one in nearest.checks if one.verdict == "fail")
            return f"No rated unit fits. The nearest is {nearest.designation}. {miss} {problem}"
        return problem if self.select(1) else f"No unit is rated for these answers, so name one. {problem}"
