"""The `lint` command."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from configurator.cli.common import REFUSED, FamilyArgument, JsonOption, print_json, say, warn_of


def lint(
    family: FamilyArgument,
    everything: Annotated[
        bool, typer.Option("--all", help="Every row of a table that has many findings, and the known gaps.")
    ] = False,
    as_json: JsonOption = False,
    catalog: Annotated[
        Path | None,
        typer.Option("--catalog", metavar="DIR", help="Also hold your own ratings to their tables' trends."),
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
    from configurator.authoring.lint.run import lint as examine
    from configurator.authoring.words import counted, shown_place

    whole = examine(family, catalog)
    warn_of(whole.warnings)
    report = whole if everything else whole.condensed()
    if as_json:
        print_json(report.to_dict())
    else:
        for one in report.findings:
            say(f"{shown_place(one.place)}: {one.severity}: {one.kind} {one.subject}", wrap=False)
            say(f"    {one.message}")
        for one, because in report.acknowledged if everything else ():
            say(f"{shown_place(one.place)}: acknowledged: {one.kind} {one.subject}", wrap=False)
            say(f"    {because}")
        errors, known = len(report.errors), len(report.acknowledged)
        totals = f"{counted(errors, 'error')}, {counted(len(report.findings) - errors, 'warning')}"
        say((totals if report.findings else "No findings") + (f"; {known} acknowledged." if known else "."))
    if report.errors:
        raise typer.Exit(REFUSED)
