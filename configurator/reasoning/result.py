"""One configuration, judged."""

from __future__ import annotations

from dataclasses import asdict
from functools import cached_property
from typing import Any

from configurator.formula.facts import OTHER, Fact, Unknown, best_case
from configurator.reasoning.advice import Note, PartLine, notes_of, parts_of
from configurator.reasoning.caveats import caveats_of
from configurator.reasoning.completion import Basis, Completion
from configurator.reasoning.evaluation import Trace
from configurator.reasoning.judgement import SEVERITY, Judgement
from configurator.reasoning.judgement import STATUSES as STATUSES
from configurator.reasoning.judgement import Status as Status
from configurator.reasoning.state import State
from configurator.reasoning.verdicts import CheckResult, check_result, unit_name, unjudged_result
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Advice
from configurator.text import listing


class Result:
    """Made by a session. Each part is worked out when it is first read."""

    def __init__(self, state: State, completion: Completion) -> None:
        self._state = state
        self._completion = completion
        self._rulebase = state.solver.rulebase
        judgement = completion.judgement
        if (
            judgement is None
            or judgement.evaluation.answers is not state.answers
            or judgement.evaluation.choices is not completion.facts
        ):
            judgement = Judgement(state.solver, completion.facts, state.answers)
        self._judgement = judgement
        self._evaluation, self._judged = judgement.evaluation, judgement.checks

    def __repr__(self) -> str:
        return f"<Result {self.designation!r}: {self.status}>"

    def __reduce__(self) -> tuple[object, ...]:
        completion = self._completion
        return _restored, (self._state, completion.positions, completion.bases, completion.awaited)

    @property
    def family(self) -> str:
        return self._rulebase.family

    @cached_property
    def designation(self) -> str:
        """The order code. A rulebase without one prints its choices."""
        if self._rulebase.designation is None:
            return " ".join(self.choices.values())
        return self._rulebase.designation.render(self._evaluation.read)

    @cached_property
    def status(self) -> Status:
        status = self._judgement.status
        return "unverified" if status == "verified" and self._state.foreign else status

    @cached_property
    def choices(self) -> dict[str, str]:
        return {
            name: OTHER if isinstance(f, Unknown) else str(f) for name, f in self._completion.facts.items()
        }

    @cached_property
    def values(self) -> dict[str, Any]:
        """Every input and computed value, in its declared unit; None where unknown."""
        return {name: plain(self._evaluation.read(name)) for name in self._rulebase.computed}

    @cached_property
    def assumed(self) -> dict[str, Any]:
        """What was filled in: each choice without an answer, and each default that was used."""
        bases = self._completion.bases
        filled: dict[str, Any] = {name: self.choices[name] for name in bases if bases[name] != "answer"}
        for name in self._rulebase.inputs:
            if name in self._used and self._evaluation.working(name).derivation.origin == "default":
                filled[name] = plain(self._evaluation.read(name))
        return filled

    @property
    def undecided(self) -> list[str]:
        """Choices that nothing decided. Only a candidate or a preview has any; each shows its first value."""
        return self._completion.undecided

    @cached_property
    def checks(self) -> list[CheckResult]:
        rules = self._rulebase.checks
        checks = [
            check_result(rules[n], outcome, self._evaluation)
            for n, (outcome, _) in self._judged.items()
            if outcome
        ]
        foreign, unread = self._state.foreign, self._judgement.unread
        return [*checks, unjudged_result(foreign, unread)] if foreign or unread else checks

    @cached_property
    def advice(self) -> list[Note]:
        return notes_of(self._fired, self._evaluation)

    @cached_property
    def parts(self) -> list[PartLine]:
        return parts_of(self._fired, self._evaluation)

    @cached_property
    def unit(self) -> str:
        return unit_name(self._evaluation)

    @cached_property
    def utilisation(self) -> float | None:
        """That of the check which stands for the unit."""
        outcome, _ = self._judged.get(self._rulebase.unit.check or "", (None, None))
        return outcome.utilisation if outcome else None

    @cached_property
    def open_points(self) -> list[str]:
        """A sentence for each check that does not pass, the worst first."""
        unsettled = [check for check in self.checks if check.verdict != "pass"]
        unsettled.sort(key=lambda check: -SEVERITY[check.verdict])
        return [f"{check.label}: {check.message}" for check in unsettled]

    @cached_property
    def caveats(self) -> list[str]:
        """What qualifies the status: warnings, what was not checked, and inferred readings."""
        load_warnings = getattr(self._state.solver.family, "warnings", ())
        return [*self._doubtful_readings, *caveats_of(self._judgement, load_warnings)]

    @cached_property
    def notices(self) -> list[str]:
        """Answers that did not count as the user may think."""
        notices, rulebase = self._doubtful_readings, self._rulebase
        given = [name for name in self._state.answers if name in rulebase.inputs]
        if idle := [name for name in given if name not in self._used]:
            notices.append(f"Given, but not used for this unit: {listing(idle)}.")
        for name in given:
            derivation, unit = self._evaluation.working(name).derivation, rulebase.inputs[name].unit
            if derivation.overruled is not None:
                figures = quantity(best_case(derivation.fact), unit), quantity(derivation.overruled, unit)
                typed, listed = figures if derivation.origin == "answer" else figures[::-1]
                notices.append(
                    f"{name} is given as {typed}, and the table has {listed}. The safer one counts."
                )
        return notices

    def to_dict(self) -> dict[str, Any]:
        return {
            "family": self.family,
            "designation": self.designation,
            "status": self.status,
            "unit": self.unit,
            "utilisation": self.utilisation,
            "choices": dict(self.choices),
            "values": dict(self.values),
            "assumed": dict(self.assumed),
            "undecided": self.undecided,
            "checks": [check.to_dict() for check in self.checks],
            "open_points": list(self.open_points),
            "caveats": list(self.caveats),
            "notices": list(self.notices),
            "advice": [asdict(note) for note in self.advice],
            "parts": [asdict(part) for part in self.parts],
        }

    def _restated(self, state: State) -> Result:
        return Result(state, self._completion)

    @property
    def _doubtful_readings(self) -> list[str]:
        return [notice for name, notice in self._state.doubtful if name in self._state.answers]

    @property
    def _fired(self) -> list[Advice]:
        return self._judgement.fired

    @property
    def _traces(self) -> list[Trace]:
        return self._judgement.traces

    @property
    def _used(self) -> frozenset[str]:
        return self._judgement.used


def _restored(state: State, positions: dict[str, int], bases: dict[str, Basis], awaited: list[str]) -> Result:
    choices, typed = state.solver.rulebase.choices, state.solver.typed(state.binding)
    facts = {name: choices[name].fact(at, typed.get(name)) for name, at in positions.items()}
    return Result(state, Completion(positions, facts, bases, awaited))


def plain(fact: Fact) -> Any:
    """A fact as JSON holds it."""
    if isinstance(fact, Unknown):
        return None
    if isinstance(fact, tuple):
        return [dict(row) for row in fact]
    return str(fact) if isinstance(fact, str) else fact
