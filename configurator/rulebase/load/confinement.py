"""Which files a rulebase may read. It may come from a stranger, and what it reads can end up in a code."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from configurator.errors import Place, RulebaseError
from configurator.rulebase.shipped import DATA

# In a checkout DATA is the whole project, so its three folders are named.
_SHIPPED = tuple(DATA / name for name in ("rulebases", "catalogs", "templates"))
_allowed_folders: ContextVar[tuple[Path, ...]] = ContextVar("allowed_folders", default=())


@contextmanager
def confined_to(folder: str | os.PathLike[str]) -> Iterator[None]:
    """Within this block, the calling thread's rulebases read only this folder and the shipped data.

    That holds for the main file too. Any other file is a RulebaseError, before it is opened.
    """
    token = _allowed_folders.set((*_allowed_folders.get(), _absolute(folder)))
    try:
        yield
    finally:
        _allowed_folders.reset(token)


class Confinement:
    """Admits the files of one rulebase, and remembers where each was named."""

    def __init__(self, main: Path) -> None:
        _require_allowed(main, None)
        # Whoever names a link as the main file means the rulebase that it leads to.
        self._folders = (_real(_absolute(main).parent), _real(main).parent)
        self._named: dict[Path, Place] = {}

    def admit(self, path: Path, named_at: Place) -> None:
        """Raises a RulebaseError for a file that the rulebase may not read."""
        if _is_below(_absolute(path), _SHIPPED):
            return
        _require_allowed(path, named_at)
        if os.path.exists(path):  # noqa: PTH110 (never raises; the reader reports a missing file)
            self._named.setdefault(self._follow(_absolute(path), named_at), named_at)

    def outside(self) -> Iterator[tuple[Path, Place]]:
        """Each file that lies neither in the rulebase's folder nor in the shipped data."""
        for path, named_at in self._named.items():
            if not _is_below(path, (*self._folders, *_SHIPPED)):
                yield path, named_at

    def _follow(self, path: Path, named_at: Place) -> Path:
        """Where the path really leads.

        Outside the rulebase's folder a link to a folder is allowed, since the rulebase could name its target.
        """
        here = _real(Path(path.anchor))
        for part in path.parts[1:]:
            step = here / part
            target = _real(step)
            if target != step and not _is_below(target, (*self._folders, *_SHIPPED)):
                if _is_below(here, self._folders):
                    raise _leaving(step, "the rulebase's folder", named_at)
                if not target.is_dir() and not target.is_relative_to(here):
                    raise _leaving(step, "its folder", named_at)
            here = target
        return here


def _leaving(link: Path, folder: str, named_at: Place) -> RulebaseError:
    problem = f"{link} is a link that leads outside {folder}; put a copy in its place, or name the real path"
    return RulebaseError(problem, named_at)


def _require_allowed(path: Path, named_at: Place | None) -> None:
    for allowed in _allowed_folders.get():
        if not _is_below(_real(path), (allowed, _real(allowed), *_SHIPPED)):
            problem = (
                f"{path} leads outside {allowed}, and a rulebase that is named in a cell reads only below "
                "that folder and the shipped data; copy the file there"
            )
            raise RulebaseError(problem, named_at)


def _is_below(path: Path, folders: Iterable[Path]) -> bool:
    return any(path.is_relative_to(folder) for folder in folders)


def _absolute(path: str | os.PathLike[str]) -> Path:
    return Path(os.path.abspath(path))  # noqa: PTH100 (follows no link)


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path)) if os.path.exists(path) else _absolute(path)  # noqa: PTH110
