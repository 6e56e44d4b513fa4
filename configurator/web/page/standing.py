"""How far a result is settled: what stands behind each choice, and each field of the code."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from configurator.codes.fields import code_fields
from configurator.reasoning.result import Result
from configurator.reasoning.shortlist import is_sized
from configurator.reasoning.verdicts import CheckResult
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Input

Mark = Literal["own", "forced", "assumed", "open"]
_LEAST_SETTLED_FIRST: tuple[Mark, ...] = ("open", "assumed", "own", "forced")
_WORST_FIRST = ("fail", "consult", "unverified", "pass")


@dataclass(frozen=True)
class CodeField:
    text: str
    label: str
    meaning: str
    choice: str
    mark: Mark | Literal["fixed"]


class Standing:
    def __init__(self, result: Result) -> None:
        self.result = result
        self.rulebase = result._rulebase
        self.bases = result._completion.bases
        self.marks = {name: self._mark(name) for name in self.bases}
        self.undecided = [name for name, mark in self.marks.items() if mark == "open"]

    @property
    def status(self) -> str:
        return "incomplete" if self.undecided and self.result.status != "rejected" else self.result.status

    @cached_property
    def fields(self) -> list[CodeField]:
        fields = []
        for one in code_fields(self.result):
            if one.choices:
                choice = min(one.choices, key=lambda name: _LEAST_SETTLED_FIRST.index(self.marks[name]))
                fields.append(CodeField(one.text, one.label, one.meaning, choice, self.marks[choice]))
            else:
                fields.append(CodeField(one.text, "", "", "", "fixed"))
        return fields

    @cached_property
    def checks(self) -> list[CheckResult]:
        """Without those that would pass or wait only for the stand-in value of an undecided choice."""
        rulebase, undecided = self.rulebase, set(self.undecided)
        return [
            check
            for check in self.result.checks
            if check.verdict == "fail"
            or check.id not in rulebase.checks
            or not rulebase.depends_of(rulebase.checks[check.id]) & undecided
        ]

    @property
    def outline(self) -> str:
        """The code, with a gap for each field that is still to choose."""
        if not self.undecided:
            return self.result.designation
        outline, rest = "", self.result.designation
        for field in self.fields:
            before, _, rest = rest.partition(field.text.strip())
            outline += before + ("…" if field.mark == "open" else field.text.strip())
        return outline

    @property
    def defaults(self) -> list[tuple[Input, str]]:
        """The inputs that nobody answered and the verdicts rest on."""
        entries = (entry for name, entry in self.rulebase.inputs.items() if name in self.result.assumed)
        return [(one, one.labels.get(str(one.default)) or quantity(one.default, one.unit)) for one in entries]

    @property
    def named(self) -> bool:
        return not set(self.rulebase.unit.choices) & set(self.undecided)

    def unsettled(self, asked: Collection[str]) -> list[CheckResult]:
        """The open checks that none of these empty boxes accounts for."""
        checks = (check for check in self.by_urgency if check.verdict != "pass")
        return [check for check in checks if not any(name in asked for name in check.missing)]

    @property
    def by_urgency(self) -> list[CheckResult]:
        """The worst verdict first, then the unit's own check, then the fullest."""
        main = self.rulebase.unit.check
        return sorted(
            self.checks, key=lambda c: (_WORST_FIRST.index(c.verdict), c.id != main, -(c.utilisation or -1))
        )

    def _mark(self, name: str) -> Mark:
        basis, state = self.bases[name], self.result._state
        if basis == "answer":
            return "own"
        if basis == "undecided":
            return "open"
        if name not in state.binding and len(state.region.values(state.solver.variables[name])) == 1:
            return "forced"
        return "open" if basis == "ranked" and not is_sized(self.result) else "assumed"
