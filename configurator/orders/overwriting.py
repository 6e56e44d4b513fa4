"""Keeps a command from writing over a file that it reads."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from configurator.errors import InputError
from configurator.rulebase.user_tables.folder import folder_entries, table_of
from configurator.text import msg

if TYPE_CHECKING:
    from configurator.reasoning.compiled import CompiledFamily


def is_same_file(path: Path, other: Path) -> bool:
    """Whether both name one file: through links, and in any letter case where the system ignores it."""
    try:
        return path.samefile(other)
    except (OSError, ValueError):
        return False


def refuse_inputs(targets: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Raises InputError if a file to be written is one of those that were read."""
    existing = [target for target in targets if os.path.exists(target)]  # noqa: PTH110 (never raises)
    for source in inputs if existing else ():
        for target in existing:
            if is_same_file(target, source):
                raise InputError(
                    msg("Cannot write {file}: this command reads that file. Name another.", file=target)
                )


def files_of(compiled: CompiledFamily) -> Iterator[Path]:
    """The files that a family was loaded from: its rulebase, tables and templates, and the user's ratings."""
    rulebase = compiled.rulebase
    yield from rulebase.texts
    yield from (table.file for table in rulebase.tables.values())
    if compiled.catalog:
        yield from (
            path
            for path in folder_entries(compiled.catalog)
            if table_of(path, rulebase.family, rulebase.tables)
        )
