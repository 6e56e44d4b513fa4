"""Everything that can be proved wrong with a rulebase without a duty."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from configurator.authoring.findings import KINDS, UNTESTED, Finding, is_shared
from configurator.authoring.lint import built as lint_range
from configurator.authoring.lint.code import ambiguous_codes
from configurator.authoring.lint.outside import outside_files
from configurator.authoring.lint.tables import duplicate_rows, table_findings
from configurator.authoring.lint.trends import broken_own_trends, broken_trends
from configurator.authoring.product_range import ProductRange
from configurator.authoring.uses import read_from, root_uses
from configurator.errors import RulebaseError
from configurator.reasoning.family import Family, load
from configurator.rulebase.dimensions.mismatches import UNIT_MISMATCH
from configurator.rulebase.model import Constraint, Rulebase
from configurator.rulebase.schema import AcknowledgedSpec
from configurator.rulebase.user_tables.folder import catalog_folder
from configurator.rulebase.user_tables.merging import read_overlay
from configurator.text import did_you_mean

MOST_FOR_A_TABLE = 10
_BY_TABLE = ("unused-row", "duplicate-row", "lookup-gap")


@dataclass(frozen=True)
class Lint:
    """`acknowledged` are the findings that the rulebase knows of, each with its reason."""

    findings: list[Finding]
    acknowledged: list[tuple[Finding, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    """What else looks wrong in a user's own tables, as loading them says it."""

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    def condensed(self) -> Lint:
        """With one finding for a table that has many of a kind."""
        groups = defaultdict[tuple[str, str], list[Finding]](list)
        for finding in self.findings:
            groups[finding.kind, finding.subject.partition("(")[0]].append(finding)
        findings = []
        for (kind, table), group in groups.items():
            if kind in _BY_TABLE and len(group) > MOST_FOR_A_TABLE:
                message = f"{group[0].message} The table has {len(group) - 1} more like it; --all lists them."
                group = [Finding(kind, f"{table}(*)", message, group[0].place)]
            findings += group
        return Lint(findings, self.acknowledged, self.warnings)

    def to_dict(self) -> dict[str, Any]:
        return {
            "findings": [finding.to_dict() for finding in self.findings],
            "acknowledged": [{**one.to_dict(), "because": because} for one, because in self.acknowledged],
        }


def lint(name: str | os.PathLike[str], catalog: str | os.PathLike[str] | None = None) -> Lint:
    """A duplicate key is a finding. Any other fault that keeps the rulebase from loading is raised.

    `catalog` is a folder of a user's own tables, to hold to their trends.
    """
    folder = catalog_folder(catalog or "")
    try:
        family = load(name, catalog="")
    except RulebaseError as error:
        if error.kind != "duplicate-key" or error.place is None:
            raise
        quoted = re.search(r"'(.+?)'", error.problem)
        subject = quoted[1] if quoted else Path(error.place.file).name
        return Lint([Finding("duplicate-key", subject, f"{error.problem}.", error.place)])
    report = _lint(family)
    if folder is not None:
        _add_own_tables(report, family.compiled.rulebase, folder)
    order = {kind: index for index, kind in enumerate(KINDS)}
    report.findings.sort(key=lambda finding: order[finding.kind])
    return report


def _add_own_tables(report: Lint, rulebase: Rulebase, folder: Path) -> None:
    """The rulebase's acknowledgements do not count here: its author has not seen these rows."""
    overlay = read_overlay(rulebase, folder)
    report.warnings.extend(overlay.warnings)
    for finding, note in broken_own_trends(rulebase, overlay):
        if note:
            report.acknowledged.append((finding, note))
        else:
            report.findings.append(finding)


def _lint(family: Family) -> Lint:
    rulebase, product = family.compiled.rulebase, ProductRange(family)
    found = [*duplicate_rows(rulebase), *_unused(rulebase), *_without_source(rulebase)]
    found += outside_files(rulebase)
    found += (Finding(UNIT_MISMATCH, one.subject, one.problem, one.place) for one in rulebase.unit_mismatches)
    found += broken_trends(rulebase)
    if product.region.empty:
        # Every value would be dead and every rule redundant, which says nothing more.
        found.append(lint_range.unsatisfiable(product))
    else:
        found += lint_range.dead_values(product)
        found += lint_range.impossible_input_defaults(product)
        found += ambiguous_codes(product)
        found += lint_range.redundant_rules(product)
        found += table_findings(product)
    report = Lint([])
    for finding in found:
        gap = next(
            (gap for gap, _ in rulebase.acknowledged if gap.covers(finding.kind, finding.subject)), None
        )
        if gap and finding.kind != "unsatisfiable":
            report.acknowledged.append((finding, " ".join(gap.because.split())))
        else:
            report.findings.append(finding)
    if not product.region.empty:
        report.findings.extend(_stale(rulebase, found))
    return report


def _unused(rulebase: Rulebase) -> Iterator[Finding]:
    names, tables = read_from(rulebase, root_uses(rulebase))
    tables |= {table.name for rule in rulebase.constraints.values() for table in rule.tables}
    tables |= {one.values_from.partition(".")[0] for one in rulebase.questions.values() if one.values_from}
    for kind, entries, used in (
        ("input", rulebase.inputs, names),
        ("value", rulebase.values, names),
        ("table", rulebase.tables, tables),
    ):
        for name, entry in entries.items():
            if name not in used and not is_shared(rulebase, entry.place):
                message = f"No rule, advice, plot, ranking or code depends on the {kind} {name}."
                yield Finding(f"unused-{kind}", name, message, entry.place)


def _without_source(rulebase: Rulebase) -> Iterator[Finding]:
    for rule in (*rulebase.rules.values(), *rulebase.advice.values()):
        tables = rule.tables if isinstance(rule, Constraint) else ()
        if not (rule.implied or rule.source or (tables and all(table.spec.source for table in tables))):
            yield Finding("missing-source", rule.name, f"The rule {rule.name} names no source.", rule.place)


def _stale(rulebase: Rulebase, found: list[Finding]) -> Iterator[Finding]:
    for gap, place in rulebase.acknowledged:
        if (problem := _staleness(rulebase, gap, found)) and not is_shared(rulebase, place):
            yield Finding("stale-acknowledgement", f"{gap.kind} {gap.subject}", problem, place)


def _staleness(rulebase: Rulebase, gap: AcknowledgedSpec, found: list[Finding]) -> str | None:
    if gap.kind not in (*KINDS, UNTESTED):
        return f"There is no kind of finding '{gap.kind}'." + did_you_mean(gap.kind, (*KINDS, UNTESTED))
    if not gap.because.strip():
        return "An acknowledgement counts only with its reason."
    subjects = (
        rulebase.rules if gap.kind == UNTESTED else (one.subject for one in found if one.kind == gap.kind)
    )
    if not any(gap.covers(gap.kind, subject) for subject in subjects):
        return f"No {gap.kind} matches '{gap.subject}'."
    return None
