"""Names a file after a code, and writes a file whole or not at all."""

from __future__ import annotations

import contextlib
import os
import re
import secrets
import shutil
from collections.abc import Mapping
from pathlib import Path

from configurator.errors import InputError

_LONGEST_STEM = 80


def file_stem(designation: str) -> str:
    """ASCII, so that it is safe in any folder and in an HTTP header."""
    return re.sub(r"[^A-Za-z0-9.]+|\.{2,}", "-", designation)[:_LONGEST_STEM].strip("-.") or "order"


def write_whole(path: Path, content: bytes) -> None:
    write_all({path: content})


def write_all(contents: Mapping[Path, bytes]) -> None:
    """Every file is first written in full beside its place. If one cannot be replaced, none stays so."""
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
        left = _undo(replaced, backups) if len(replaced) < len(contents) else ""
        if isinstance(error, FileNotFoundError):
            raise InputError(f"Cannot write {path}: its folder does not exist.{left}") from None
        if isinstance(error, OSError | ValueError):
            raise InputError(
                f"Cannot write {path}: {getattr(error, 'strerror', None) or error}.{left}"
            ) from None
        raise
    finally:
        for spare in (*drafts.values(), *backups.values()):
            with contextlib.suppress(OSError, ValueError):
                spare.unlink()


def _beside(target: Path, ending: str) -> Path:
    return target.parent / f".{secrets.token_hex(6)}.{ending}"


def _write_draft(path: Path, draft: Path, content: bytes) -> None:
    if path.exists() and not path.is_file():
        raise InputError(f"Cannot write {path}: it is not a regular file.")
    if path.exists() and not os.access(path, os.W_OK):
        raise InputError(f"Cannot write {path}: it is read-only.")
    with draft.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    if path.exists():
        shutil.copymode(path, draft)


def _undo(replaced: list[Path], backups: dict[Path, Path]) -> str:
    """Returns a sentence for each file that cannot be put back. Its backup is then kept."""
    left = ""
    for path in replaced:
        backup = backups.pop(path, None)
        try:
            if backup:
                backup.replace(path.resolve())
            else:
                path.resolve().unlink()
        except OSError:
            left += f" {path} is written{f', and its old content is in {backup}' if backup else ''}."
    return left
