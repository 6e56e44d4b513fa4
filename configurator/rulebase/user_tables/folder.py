"""The files of a catalog folder: FAMILY.TABLE.csv, so that one folder serves several families."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Collection
from pathlib import Path

from configurator.errors import InputError
from configurator.reading.sheets.header import fold_name
from configurator.reading.sheets.limits import MAX_BYTES
from configurator.rulebase.shipped import shipped_families
from configurator.text import did_you_mean

VARIABLE = "CONFIGURATOR_CATALOG"

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_LEFT_BY_PROGRAMS = (".", "~$", "thumbs.db", "desktop.ini")


def catalog_folder(catalog: str | os.PathLike[str] | None) -> Path | None:
    """The folder that is named, or else the one in the environment. Empty text names none."""
    text = os.environ.get(VARIABLE, "") if catalog is None else os.fspath(catalog)
    if not text:
        return None
    folder = os.path.expanduser(text)  # noqa: PTH111 (never raises)
    if not os.path.isdir(folder):  # noqa: PTH112 (never raises)
        problem = "is not a folder" if os.path.exists(folder) else "does not exist"  # noqa: PTH110
        named_in = f" It is named in {VARIABLE}." if text == os.environ.get(VARIABLE) else ""
        raise InputError(f"The catalog folder {text} {problem}.{named_in}")
    return Path(folder)


def file_stem(family: str, table: str) -> str:
    return f"{family}.{table.replace('_', '-')}"


def folder_entries(folder: Path) -> list[Path]:
    try:
        return sorted(one for one in folder.iterdir() if not one.name.lower().startswith(_LEFT_BY_PROGRAMS))
    except OSError as error:
        raise InputError(f"The catalog folder {folder} cannot be read: {error.strerror}.") from None


def folder_stamp(folder: Path) -> tuple[tuple[str, bytes], ...]:
    """By content: a file's time can stay the same over two quick edits."""
    return tuple((path.name, _digest(path)) for path in folder_entries(folder))


def _digest(path: Path) -> bytes:
    try:
        if path.suffix.lower() not in _SUFFIXES or not path.is_file() or path.stat().st_size > MAX_BYTES:
            return b""
        return hashlib.sha256(path.read_bytes()).digest()
    except OSError:
        return b""  # reading the table will name the cause


def table_of(path: Path, family: str, tables: Collection[str]) -> str | None:
    """The table that a file is named after, in any letter case and with any marks between the words."""
    if path.suffix.lower() not in _SUFFIXES:
        return None
    return next((table for table in tables if _fold(path.stem) == _fold(family + table)), None)


def files_by_table(
    folder: Path, family: str, tables: Collection[str], warnings: list[str]
) -> dict[str, list[Path]]:
    """Another shipped family's files are left to it. No other file is passed over in silence."""
    files: dict[str, list[Path]] = {}
    others = tuple(f"{name}." for name in shipped_families() if name != family)
    entries = folder_entries(folder)
    if not entries:
        warnings.append(f"The catalog folder {folder} is empty.")
    for path in entries:
        name = path.name.lower()
        if table := table_of(path, family, tables):
            files.setdefault(table, []).append(path)
        elif name.startswith(f"{family.lower()}.") and path.suffix.lower() in _SUFFIXES:
            known = [file_stem(family, table) + path.suffix for table in tables]
            hint = did_you_mean(path.name, known) or f" It takes: {', '.join(known) or 'none'}."
            raise InputError(f"{path} is named after no table that {family} takes.{hint}")
        elif not name.startswith(others):
            warnings.append(
                f"{path} is not read: a table is a file named FAMILY.TABLE.csv or FAMILY.TABLE.xlsx, "
                "after a family in use."
            )
    return files


def _fold(name: str) -> str:
    return fold_name(name).replace(".", "")
