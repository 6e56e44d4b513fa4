"""Writes files whole or not at all, and makes their names and folders."""

from __future__ import annotations

import contextlib
import os
import re
import secrets
import shutil
from collections.abc import Mapping
from pathlib import Path

from configurator.errors import InputError
from configurator.reading.problems import system_cause
from configurator.text import msg, sentences

_LONGEST_STEM = 80


def file_stem(designation: str) -> str:
    """A designation as a file name: ASCII, so that it is safe in any folder and in an HTTP header."""
    return re.sub(r"[^A-Za-z0-9.]+|\.{2,}", "-", designation)[:_LONGEST_STEM].strip("-.") or "order"


def write_whole(path: Path, content: bytes) -> None:
    """Write one file. A failure leaves its old content in place."""
    write_all({path: content})


def write_all(contents: Mapping[Path, bytes]) -> None:
    """Write all the files or none: each is drafted beside its place before any is replaced."""
    drafts: dict[Path, Path] = {}
    backups: dict[Path, Path] = {}
    replaced: list[Path] = []
    path = None
    try:
        for path, content in contents.items():
            drafts[path] = _beside(path.resolve(), "part")
            _write_draft(path, drafts[path], content)
        for path in list(contents)[:-1]:
            if path.exists():
                backups[path] = _beside(path.resolve(), "old")
                shutil.copy2(path, backups[path])
        for path, draft in drafts.items():
            draft.replace(path.resolve())
            replaced.append(path)
    except BaseException as error:
        left = _undo(replaced, backups) if len(replaced) < len(contents) else []
        if isinstance(error, FileNotFoundError):
            problem = msg("Cannot write {file}: its folder does not exist.", file=path)
        elif isinstance(error, OSError | ValueError):
            problem = msg("Cannot write {file}: {cause}.", file=path, cause=system_cause(error))
        else:
            raise
        raise InputError(sentences(problem, *left)) from None
    finally:
        for spare in (*drafts.values(), *backups.values()):
            with contextlib.suppress(OSError, ValueError):
                spare.unlink()


def make_folder(folder: Path) -> None:
    """Make a folder and its parents, unless they exist."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise InputError(
            msg("Cannot make the folder {folder}: a file has that name.", folder=folder)
        ) from None
    except (OSError, ValueError) as error:
        raise InputError(
            msg("Cannot make the folder {folder}: {cause}.", folder=folder, cause=system_cause(error))
        ) from None


def _beside(target: Path, ending: str) -> Path:
    return target.parent / f".{secrets.token_hex(6)}.{ending}"


def _write_draft(path: Path, draft: Path, content: bytes) -> None:
    if path.exists() and not path.is_file():
        raise InputError(msg("Cannot write {file}: it is not a regular file.", file=path))
    if path.exists() and not os.access(path, os.W_OK):
        raise InputError(msg("Cannot write {file}: it is read-only.", file=path))
    with draft.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    if path.exists():
        shutil.copymode(path, draft)


def _undo(replaced: list[Path], backups: dict[Path, Path]) -> list[str]:
    """Put the old files back. Returns a sentence for each that cannot be, and keeps its backup."""
    left = []
    for path in replaced:
        backup = backups.pop(path, None)
        try:
            if backup:
                backup.replace(path.resolve())
            else:
                path.resolve().unlink()
        except OSError:
            left.append(
                msg("{file} is written, and its old content is in {backup}.", file=path, backup=backup)
                if backup
                else msg("{file} is written.", file=path)
            )
    return left
