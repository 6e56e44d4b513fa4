"""The `test` command."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

import configurator
from configurator.cli.common import REFUSED, FamilyArgument, JsonOption, print_json, say, table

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
        bool, typer.Option("--all", help="Also name untested rules that are acknowledged or of shared files.")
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
    from configurator.authoring.examples.suite import try_examples
    from configurator.authoring.words import counted, shown_place

    trial = try_examples(configurator.load(family, catalog=""), examples)
    if as_json:
        print_json(trial.to_dict())
    else:
        for run in trial.failures:
            say(f"{shown_place(run.place)}: failed: {run.name}", wrap=False)
            say("\n".join(f"  - {fault}" for fault in run.faults))
        named = [one for one in trial.untested if everything or not (one.shared or one.because)]
        for lacks, title in _LACKS.items():
            if rows := [
                (one.rule, shown_place(one.place), one.because or "") for one in named if one.lacks == lacks
            ]:
                say(f"{title}\n{table(rows, '  ')}")
        if others := len(trial.untested) - len(named):
            say(f"--all also names {counted(others, 'rule')} of shared files, or acknowledged.")
        failed, total = len(trial.failures), counted(len(trial.runs), "example")
        say(
            f"{total}: {len(trial.runs) - failed} passed, {failed} failed."
            if trial.runs
            else f"There are no examples in {trial.file}."
        )
    if trial.failures:
        raise typer.Exit(REFUSED)
