"""The `lint` command."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from configurator.authoring.notation import relative_place
from configurator.cli.common import REFUSED, FamilyArgument, JsonOption
from configurator.cli.output import print_json, say, warn_of
from configurator.text import plural


def lint(
    family: FamilyArgument,
    everything: Annotated[
        bool, typer.Option("--all", help="List every finding, also repeated and acknowledged ones.")
    ] = False,
    as_json: JsonOption = False,
    catalog: Annotated[
        Path | None,
        typer.Option("--catalog", metavar="DIR", help="Also check your own ratings against the trends."),
    ] = None,
) -> None:
    """Prove what is wrong with a rulebase.

    Finds rules that clash or change nothing, dead values, ambiguous codes, gaps in tables, figures that break
    their table's trend, and what is never used. Errors exit with 1, warnings with 0.

    \b
    Examples:
      configurator lint siti-cmu
      configurator lint pump.yaml --json
    """
    from configurator.authoring.lint.run import lint as lint_rulebase

    whole = lint_rulebase(family, catalog)
    warn_of(whole.warnings)
    report = whole if everything else whole.condensed()
    if as_json:
        print_json(report.to_dict())
    else:
        for finding in report.findings:
            say(
                f"{relative_place(finding.place)}: {finding.severity}: {finding.kind} {finding.subject}",
                wrap=False,
            )
            say(f"    {finding.message}")
        for finding, because in report.acknowledged if everything else ():
            say(
                f"{relative_place(finding.place)}: acknowledged: {finding.kind} {finding.subject}", wrap=False
            )
            say(f"    {because}")
        errors, known = len(report.errors), len(report.acknowledged)
        warnings = plural("{count} warning", "{count} warnings", len(report.findings) - errors)
        totals = f"{plural('{count} error', '{count} errors', errors)}, {warnings}"
        say((totals if report.findings else "No findings") + (f"; {known} acknowledged." if known else "."))
    if report.errors:
        raise typer.Exit(REFUSED)
