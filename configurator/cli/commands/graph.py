"""The `graph` command."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import configurator
from configurator.cli.common import FamilyArgument, JsonOption
from configurator.cli.output import print_json, say
from configurator.errors import InputError
from configurator.text import did_you_mean


class Format(StrEnum):
    """The languages that a graph can be written in."""

    MERMAID = "mermaid"
    DOT = "dot"
    GRAPHML = "graphml"


_FORMAT_OF_SUFFIX = {".dot": Format.DOT, ".gv": Format.DOT, ".graphml": Format.GRAPHML}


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
        typer.Option(
            "--format", case_sensitive=False, help="Mermaid, unless the file ends in .dot, .gv or .graphml."
        ),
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
      configurator graph stm-ex -o stm-ex.graphml
    """
    from configurator.authoring import drawing
    from configurator.reading.files import write_whole
    from configurator.rulebase.graphs import dependency_graph, rule_graph

    suffix = output.suffix.lower() if output else ""
    if suffix in (".svg", ".png", ".pdf"):
        raise InputError(
            f"graph writes text, not {suffix}. Write a .dot file, then run: dot -T{suffix[1:]} FILE"
        )
    rulebase = configurator.load(family, catalog="").compiled.rulebase
    known = [*rulebase.rules, *rulebase.computed]
    if check is not None and check not in known:
        raise InputError(f"{rulebase.family} has no check '{check}'.{did_you_mean(check, known)}")
    drawn = rule_graph(rulebase, not constraints_only) if check is None else dependency_graph(rulebase, check)
    language = language or _FORMAT_OF_SUFFIX.get(suffix, Format.MERMAID)
    writers = {
        Format.MERMAID: drawing.as_mermaid,
        Format.DOT: drawing.as_dot,
        Format.GRAPHML: drawing.as_graphml,
    }
    text = writers[language](drawn)
    if output:
        fenced = f"```mermaid\n{text}\n```" if suffix == ".md" and language == Format.MERMAID else text
        write_whole(output, f"{fenced}\n".encode())
    if as_json:
        print_json(drawing.as_json(drawn))
    elif not output:
        say(text, wrap=False)
