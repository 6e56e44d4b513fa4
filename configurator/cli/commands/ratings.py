"""`configurator ratings`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from configurator.cli.common import FamilyArgument, JsonOption, print_json, say, table, warn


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
        print_json({"tables": [{"id": one.table, "file": str(one.path), "kept": one.kept} for one in tables]})
        return
    say(table([str(one.path), "kept" if one.kept else "written", one.label] for one in tables))
    warn(f"Fill in what you have, then add --catalog {folder} to any command.")
