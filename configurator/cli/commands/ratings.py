"""The `ratings` command."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from configurator.cli.common import FamilyArgument, JsonOption
from configurator.cli.output import print_json, say, table, warn
from configurator.text import msg


def ratings(
    family: FamilyArgument,
    folder: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write the tables into.")
    ],
    xlsx: Annotated[
        bool, typer.Option("--xlsx", help="Write xlsx, in which a spreadsheet leaves keys as typed.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """Write blank tables for your own ratings.

    Fill in what your catalogue has, then give the folder to any command as --catalog DIR. A table that the
    folder has already is never overwritten.

    \b
    Example:
      configurator ratings tramec-worm -o my-catalog
    """
    from configurator.orders.ratings import write_blank_tables
    from configurator.reasoning.family import load

    tables = write_blank_tables(load(family, catalog=""), folder, xlsx=xlsx)
    if as_json:
        print_json(
            {"tables": [{"id": blank.table, "file": str(blank.path), "kept": blank.kept} for blank in tables]}
        )
        return
    say(
        table(
            [str(blank.path), msg("kept") if blank.kept else msg("written"), blank.label] for blank in tables
        )
    )
    warn(msg("Fill in what you have, then add --catalog {folder} to any command.", folder=folder))
