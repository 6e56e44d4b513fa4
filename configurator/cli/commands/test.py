"""The `test` command."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

import configurator
from configurator.authoring.notation import relative_place
from configurator.cli.common import REFUSED, FamilyArgument, JsonOption
from configurator.cli.output import print_json, say, table
from configurator.text import plural

_LACKS = {
    ("met", "broken"): "Rules that no example exercises:",
    ("broken",): "Rules that no example breaks:",
    ("met",): "Rules that no example meets:",
}


def run_examples(
    family: FamilyArgument,
    examples: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Run these, not those beside the rulebase.")
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Also list untested rules that are acknowledged or shared.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """Run a rulebase's examples, and name the rules that they leave untested.

    The examples are in examples.yaml beside family.yaml, or in pump.examples.yaml beside pump.yaml. One that
    fails exits with 1.

    \b
    Examples:
      configurator test tramec-vsf
      configurator test pump.yaml --json
    """
    from configurator.authoring.examples.suite import run_suite

    suite = run_suite(configurator.load(family, catalog=""), examples)
    if as_json:
        print_json(suite.to_dict())
    else:
        for run in suite.failures:
            say(f"{relative_place(run.place)}: failed: {run.name}", wrap=False)
            say("\n".join(f"  - {fault}" for fault in run.faults))
        named = [
            untested for untested in suite.untested if everything or not (untested.shared or untested.because)
        ]
        for lacks, title in _LACKS.items():
            if rows := [
                (untested.rule, relative_place(untested.place), untested.because or "")
                for untested in named
                if untested.lacks == lacks
            ]:
                say(f"{title}\n{table(rows, '  ')}")
        if others := len(suite.untested) - len(named):
            more = plural("{count} more untested rule", "{count} more untested rules", others)
            say(f"--all lists {more}, acknowledged or from shared files.")
        failed, total = len(suite.failures), plural("{count} example", "{count} examples", len(suite.runs))
        say(
            f"{total}: {len(suite.runs) - failed} passed, {failed} failed."
            if suite.runs
            else f"There are no examples in {suite.file}."
        )
    if suite.failures:
        raise typer.Exit(REFUSED)
