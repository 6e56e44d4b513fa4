"""What lint finds, and the rulebase's own list of known gaps."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from configurator.errors import Place
from configurator.rulebase.model import Rulebase
from configurator.rulebase.shipped import RULEBASES

Severity = Literal["error", "warning"]

KINDS: dict[str, Severity] = {
    "unsatisfiable": "error",
    "dead-value": "error",
    "impossible-default": "error",
    "ambiguous-code": "error",
    "duplicate-key": "error",
    "unit-mismatch": "error",
    "table-trend": "error",
    "outside-file": "warning",
    "duplicate-row": "warning",
    "redundant-rule": "warning",
    "lookup-gap": "warning",
    "unused-row": "warning",
    "unused-input": "warning",
    "unused-value": "warning",
    "unused-table": "warning",
    "missing-source": "warning",
    "undecided": "warning",
    "stale-acknowledgement": "warning",
}
UNTESTED = "untested-rule"
"""The one kind that `test` finds, and lint does not."""


@dataclass(frozen=True)
class Finding:
    """`rules` are the ids of the rules behind it, with none to spare."""

    kind: str
    subject: str
    message: str
    place: Place
    rules: tuple[str, ...] = ()

    @property
    def severity(self) -> Severity:
        return KINDS.get(self.kind, "warning")

    def to_dict(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "subject": self.subject,
            "severity": self.severity,
            "message": self.message,
            "file": self.place.file,
            "line": self.place.line,
            "rules": list(self.rules),
        }


def is_shared(rulebase: Rulebase, place: Place) -> bool:
    """Whether something is declared in an include that lies outside the family's folder."""
    home, folder = Path(place.file).parent.resolve(), rulebase.path.parent.resolve()
    is_shipped_include = home.is_relative_to(RULEBASES) and not folder.is_relative_to(RULEBASES)
    return is_shipped_include or not home.is_relative_to(folder)
