"""The `graph` command."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import configurator
from configurator.cli.common import FamilyArgument, JsonOption, print_json, say


class Format(StrEnum):
    MERMAID = "mermaid"
    DOT = "dot"


def graph(
    family: FamilyArgument,
    check: Annotated[
        str | None, typer.Option(metavar="ID", help="Draw what this check, constraint or value depends on.")
    ] = None,
    constraints_only: Annotated[
        bool, typer.Option("--no-checks", help="Draw the constraints alone.")
    ] = False,
    language: Annotated[
        Format | None,
        typer.Option("--format", case_sensitive=False, help="Mermaid, unless the file ends in .dot or .gv."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it here.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Draw the constraint graph, or what one check depends on.

    \b
    Examples:
      configurator graph siti-cmu --no-checks
      configurator graph reggiana-rr --check torque --format dot | dot -Tsvg > torque.svg
    """
    from configurator.authoring.graph import constraint_graph, dependency_graph
    from configurator.errors import InputError
    from configurator.reading.files import write_whole

    suffix = output.suffix.lower() if output else ""
    if suffix in (".svg", ".png", ".pdf"):
        raise InputError(
            f"graph writes text, not {suffix}. Write a .dot file, then run: dot -T{suffix[1:]} FILE"
        )
    rulebase = configurator.load(family, catalog="").compiled.rulebase
    drawn = (
        constraint_graph(rulebase, not constraints_only)
        if check is None
        else dependency_graph(rulebase, check)
    )
    is_dot = language == Format.DOT if language else suffix in (".dot", ".gv")
    text = drawn.dot() if is_dot else drawn.mermaid()
    if output:
        fenced = f"```mermaid\n{text}\n```" if suffix == ".md" and not is_dot else text
        write_whole(output, f"{fenced}\n".encode())
    if as_json:
        print_json(drawn.to_dict())
    elif not output:
        say(text, wrap=False)
