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
    """No file is replaced until every one has been written in full beside its place."""
    drafts: dict[Path, Path] = {}
    path = None
    try:
        for path, content in contents.items():
            target = path.resolve()
            if target.exists() and not target.is_file():
                raise InputError(f"Cannot write {path}: it is not a regular file.")
            draft = drafts[path] = target.with_name(f".{secrets.token_hex(6)}.part")
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
        for path, draft in drafts.items():
            draft.replace(path.resolve())
    except FileNotFoundError:
        raise InputError(f"Cannot write {path}: its folder does not exist.") from None
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot write {path}: {getattr(error, 'strerror', None) or error}.") from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()
