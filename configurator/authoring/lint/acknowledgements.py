"""A rulebase's own list of the findings that it knows of and accepts."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.authoring.lint.findings import KINDS, UNTESTED, Finding, is_shared
from configurator.rulebase.model import Rulebase
from configurator.rulebase.schema import AcknowledgedSpec
from configurator.text import did_you_mean


def accepted_because(rulebase: Rulebase, kind: str, subject: str) -> str | None:
    """The reason for which the rulebase accepts a finding, or None if it does not."""
    reasons = (gap.because for gap, _ in rulebase.acknowledged if gap.covers(kind, subject))
    return None if kind == "unsatisfiable" else next(reasons, None)


def stale_acknowledgements(rulebase: Rulebase, found: list[Finding]) -> Iterator[Finding]:
    """A finding for each acknowledgement that matches no finding, or never could."""
    for gap, place in rulebase.acknowledged:
        if (problem := _why_stale(rulebase, gap, found)) and not is_shared(rulebase, place):
            yield Finding("stale-acknowledgement", f"{gap.kind} {gap.subject}", problem, place)


def _why_stale(rulebase: Rulebase, gap: AcknowledgedSpec, found: list[Finding]) -> str | None:
    if gap.kind not in (*KINDS, UNTESTED):
        return f"There is no kind of finding '{gap.kind}'." + did_you_mean(gap.kind, (*KINDS, UNTESTED))
    if not gap.because.strip():
        return "An acknowledgement counts only with its reason. Write it under 'because'."
    of_the_kind = (finding.subject for finding in found if finding.kind == gap.kind)
    if not any(
        gap.covers(gap.kind, name) for name in (rulebase.rules if gap.kind == UNTESTED else of_the_kind)
    ):
        return f"No {gap.kind} matches '{gap.subject}'. Correct or remove the acknowledgement."
    return None
