"""One line of a batch: from its cells to a designation, a status and a message."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from configurator.codes.check import read_code
from configurator.codes.partial import judge_claim
from configurator.errors import ConfiguratorError, InputError
from configurator.formula.facts import Known, Unknown
from configurator.orders.batch.columns import Given, answers_of
from configurator.orders.unread import with_unread
from configurator.reasoning.advice import notes_of, part_text
from configurator.reasoning.confined import best_rated, judged, nearest_rated
from configurator.reasoning.conflict import Conflict
from configurator.reasoning.family import Family
from configurator.reasoning.figures import figures_in
from configurator.reasoning.ranking import rated_rows
from configurator.reasoning.result import Result
from configurator.reasoning.selection import across_makers, answers_for, is_none, worst_overload
from configurator.reasoning.session import Session
from configurator.reasoning.shortlist import unit_label, upgraded
from configurator.reasoning.state import State
from configurator.text import listing

REJECTED, ERROR = "rejected", "error"


@dataclass(frozen=True)
class Line:
    """`number` is its row in the file. `problem` is why it cannot be used; `unread` names columns."""

    number: int
    code: str
    family: str
    reference: str
    cells: tuple[Given, ...]
    problem: str = ""
    unread: tuple[str, ...] = ()


@dataclass(frozen=True)
class Outcome:
    """A line that failed has no designation."""

    status: str
    message: str
    designation: str = ""
    report: bytes | None = None

    @property
    def failed(self) -> bool:
        return not self.designation


class _Refused(ConfiguratorError):
    """The catalogue says no."""


@dataclass(frozen=True)
class _Share:
    """A family's own answers, and the inputs of the line that it has no rule on."""

    family: Family
    answers: dict[str, Known]
    foreign: tuple[str, ...]

    def judged(self) -> Result:
        return judged(self.family._solver, self.answers, self.foreign)

    def best(self) -> Result | None:
        return best_rated(self.family._solver, self.answers, self.foreign)

    def nearest(self) -> Result | None:
        return nearest_rated(self.family._solver, self.answers)


class LineJudge:
    """`named` has the family of each text in the family column; a duty is put to the `shipped` ones."""

    def __init__(self, shipped: Sequence[Family], named: Mapping[str, Family], *, strict: bool) -> None:
        self._shipped, self._named, self._strict = shipped, named, strict
        self._known = list(dict.fromkeys([*shipped, *named.values()]))

    def judge(self, line: Line) -> tuple[Outcome, Result | None]:
        """The result is there for a line that has not failed."""
        try:
            result = self._result(line)
        except (Conflict, _Refused) as refusal:
            return Outcome(REJECTED, _naming_unread(str(refusal), line)), None
        except ConfiguratorError as error:
            hint = " Or give --decimal." if "may mark thousands" in str(error) else ""
            return Outcome(ERROR, _naming_unread(f"Row {line.number}: {error}{hint}", line)), None
        guessed = listing(f"{name}={result.choices[name]}" for name in result.undecided)
        sentences = [f"The line leaves a choice open; taken: {guessed}."] if guessed else []
        sentences += _points(result)
        if line.unread:
            sentences.append(_naming_unread("", line))
            result = with_unread(result, line.unread)
        if figures_in(result._state.solver, result._state.answers):
            sentences += result.notices
        sentences += _beside_the_code(result)
        if result.caveats:
            sentences += ["Caveats:", *result.caveats]
        message = " ".join(sentences)
        if self._strict and (result.status != "verified" or guessed):
            return Outcome(result.status, f"Held back by --strict. {message}"), None
        return Outcome(result.status, message, result.designation), result

    def _result(self, line: Line) -> Result:
        if line.problem:
            raise InputError(line.problem)
        family = self._named[line.family] if line.family else None
        if line.code:
            result = self._checked(line, [family] if family else self._known)
        elif family:
            result = self._ordered(self._share(line, family))
        elif line.cells:
            result = self._selected(line)
        else:
            raise InputError("it has no code, no family and no answer.")
        if result.status == REJECTED:
            raise _Refused(" ".join(_points(result, REJECTED)))
        return result

    def _share(self, line: Line, family: Family) -> _Share:
        answers = answers_of(line.cells, family)
        questions = family._rulebase.questions
        if others := {name: text for name, text in answers.items() if name not in questions}:
            try:
                answers_for(family, self._known, others)
            except InputError as error:
                raise InputError(f"{family.id} cannot take this line. {error}", error.key) from None
        own = {name: answer for name, answer in answers.items() if name in questions}
        return _Share(family, own, tuple(name for name in others if not is_none(others[name])))

    def _checked(self, line: Line, among: Sequence[Family]) -> Result:
        """The code alone finds its family; the answers are read only once that is known."""
        try:
            claim, _ = read_code(line.code, {}, among)
        except InputError as error:
            # Answers may settle which of one family's readings is meant.
            ids = {reading.family for reading in getattr(error, "readings", ())}
            if len(ids) != 1 or not line.cells:
                raise
            share = self._share(line, next(family for family in among if family.id in ids))
            claim, _ = read_code(line.code, share.answers, [share.family])
        share = self._share(line, claim.family)
        if not share.answers.keys().isdisjoint(share.family._rulebase.choices):
            claim, _ = read_code(line.code, share.answers, [share.family])
        if not claim.missing and not claim.loose:
            result = replace(share, answers={**share.answers, **claim.said}).judged()
            if not {"ranked", "undecided"} & set(result._completion.bases.values()):
                return result
        result, missing = judge_claim(claim, share.answers)
        if result.status != REJECTED and (missing or result.undecided):
            raise InputError(f"the code is not complete: it lacks {listing(missing or result.undecided)}.")
        result._state.foreign = share.foreign
        return Result(result._state, result._completion) if result.status != REJECTED else result

    def _ordered(self, share: _Share) -> Result:
        unit = share.family._rulebase.unit
        to_rank = unit.rank and not share.answers.keys() >= set(unit.choices)
        result = share.best() if to_rank else None
        if result is None:
            # Where the line names part of a unit, the rest may follow from it, rated or not.
            names_part = not share.answers.keys().isdisjoint(unit.choices)
            result = share.judged() if names_part or not to_rank else None
            if to_rank and (result is None or result.undecided) and (nearest := share.nearest()):
                raise _no_fit(nearest)
            result = result or share.judged()
        if result.undecided and result.status != REJECTED:
            return Session(share.family, result._state).result()  # raises, with what is undecided
        return result

    def _selected(self, line: Line) -> Result:
        fits: list[Result] = []
        shares, errors = [], []
        for family in self._rated:
            try:
                share = self._share(line, family)
                fits += filter(None, [share.best()])
                shares.append(share)
            except InputError as error:
                errors.append(error)
        if not fits:
            if errors and not shares:
                raise errors[0]
            misses = filter(None, (share.nearest() for share in shares))
            raise _no_fit(min(misses, key=worst_overload, default=None))
        best = min(fits, key=lambda fit: (fit.utilisation is None, across_makers(fit)))
        if awaited := best._completion.awaited:
            raise InputError(f"give {listing(awaited)} to have a unit picked, or name one.")
        if best.utilisation is None:
            raise InputError(f"the duty is not complete enough to pick a unit. {' '.join(_points(best))}")
        if untyped := [name for name, fact in best._completion.facts.items() if isinstance(fact, Unknown)]:
            raise InputError(
                f"{unit_label(best)} ({best.family}) fits, but its code needs {listing(untyped)}."
            )
        return best

    @cached_property
    def _rated(self) -> list[Family]:
        return [family for family in self._shipped if _has_ratings(family)]


def _has_ratings(family: Family) -> bool:
    rulebase = family._rulebase
    rating = rulebase.computed.get(rulebase.unit.rating or "")
    tables = [table for formula in (rating.formulas() if rating else ()) for table, _, _ in formula.lookups]
    if not tables or any(rulebase.tables[table].rows for table in tables):
        return True
    return bool(rated_rows(State.of(family._solver, {})).any())


def _beside_the_code(result: Result) -> Iterator[str]:
    """A code need not state a cooler or a tank, and the status holds only with them."""
    if needs := [f"{name}={result.choices[name]}" for name in upgraded(result)]:
        yield f"Only with {listing(needs)}."
    if notes := notes_of((rule for rule in result._fired if rule.on_order), result._evaluation):
        yield f"With the order: {' '.join(note.text for note in notes)}"
    if result.parts:
        yield f"Parts: {'; '.join(map(part_text, result.parts))}."


def _no_fit(nearest: Result | None) -> _Refused:
    if nearest is None:
        return _Refused("No rated unit has these options.")
    miss = " ".join(_points(nearest, REJECTED))
    return _Refused(f"No rated unit fits. The nearest is {unit_label(nearest)}. {miss}")


def _points(result: Result, status: str = "") -> list[str]:
    """Of a rejected result, only what fails."""
    if result.status == "verified":
        return []
    failed = (
        [f"{one.label}: {one.message}" for one in result.checks if one.verdict == "fail"] if status else []
    )
    return [point if point.endswith(".") else f"{point}." for point in failed or result.open_points]


def _naming_unread(message: str, line: Line) -> str:
    return f"{message} Not read: {listing(line.unread)}.".strip() if line.unread else message
