"""The `schema` command."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from configurator.cli.common import JsonOption
from configurator.cli.output import print_json


def schema(
    examples: Annotated[bool, typer.Option("--examples", help="The schema of an examples file.")] = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it here.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Print the JSON Schema of rulebases, for an editor's completion.

    \b
    Example:
      configurator schema -o rulebase.schema.json
    and then, as the first line of a rulebase:
      # yaml-language-server: $schema=rulebase.schema.json
    """
    from configurator.authoring.editor.json_schema import examples_schema, rulebase_schema
    from configurator.reading.files import write_whole

    document = examples_schema() if examples else rulebase_schema()
    if output:
        write_whole(output, f"{json.dumps(document, indent=2)}\n".encode())
    if as_json or not output:
        print_json(document)
