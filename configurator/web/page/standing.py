"""How far a result is settled: what stands behind each choice, and each field of the code."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from configurator.codes.fields import code_fields
from configurator.reasoning.explain.checks import CheckResult
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Input
from configurator.views.result import Mark, ResultView

_LEAST_SETTLED_FIRST: tuple[Mark, ...] = ("open", "assumed", "own", "forced")


@dataclass(frozen=True)
class CodeField:
    text: str
    label: str
    meaning: str
    choice: str
    mark: Mark | Literal["fixed"]


class Standing(ResultView):
    """The view of a result, with what only the page draws."""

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

    @property
    def outline(self) -> str:
        """The code, with a gap for each field that is still to choose."""
        if not self.to_choose:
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

    def unsettled(self, asked: Collection[str]) -> list[CheckResult]:
        """The open checks that none of these empty boxes accounts for."""
        checks = (check for check in self.checks if check.verdict != "pass")
        return [check for check in checks if not any(name in asked for name in check.missing)]
