"""A rulebase's own list of the findings that it knows of and accepts."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.authoring.lint.findings import KINDS, UNTESTED, Finding, is_shared
from configurator.rulebase.model import Rulebase
from configurator.rulebase.schema import AcknowledgedSpec
from configurator.text import did_you_mean


def accepted_because(rulebase: Rulebase, kind: str, subject: str) -> str | None:
    """The reason for which the rulebase accepts a finding, or None if it does not."""
    reasons = (accepted.because for accepted, _ in rulebase.acknowledged if accepted.covers(kind, subject))
    return None if kind == "unsatisfiable" else next(reasons, None)


def stale_acknowledgements(rulebase: Rulebase, found: list[Finding]) -> Iterator[Finding]:
    """A finding for each acknowledgement that matches no finding, or never could."""
    for accepted, place in rulebase.acknowledged:
        if (problem := _why_stale(rulebase, accepted, found)) and not is_shared(rulebase, place):
            yield Finding("stale-acknowledgement", f"{accepted.kind} {accepted.subject}", problem, place)


def _why_stale(rulebase: Rulebase, accepted: AcknowledgedSpec, found: list[Finding]) -> str | None:
    if accepted.kind not in (*KINDS, UNTESTED):
        return f"There is no kind of finding '{accepted.kind}'." + did_you_mean(
            accepted.kind, (*KINDS, UNTESTED)
        )
    if not accepted.because.strip():
        return "An acknowledgement counts only with its reason. Write it under 'because'."
    of_the_kind = (finding.subject for finding in found if finding.kind == accepted.kind)
    if not any(
        accepted.covers(accepted.kind, name)
        for name in (rulebase.rules if accepted.kind == UNTESTED else of_the_kind)
    ):
        return f"No {accepted.kind} matches '{accepted.subject}'. Correct or remove the acknowledgement."
    return None
