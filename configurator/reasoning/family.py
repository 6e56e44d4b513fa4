"""A loaded family, and how to load one."""

from __future__ import annotations

import gc
import os
from collections.abc import Mapping
from functools import cache, cached_property, lru_cache
from pathlib import Path

from configurator.errors import InputError
from configurator.reasoning.completion import complete
from configurator.reasoning.conflict import Conflict
from configurator.reasoning.offers import Offers
from configurator.reasoning.questions import question_order
from configurator.reasoning.result import Result
from configurator.reasoning.session import Session, pairs_of
from configurator.reasoning.shortlist import waiving
from configurator.reasoning.solver import Solver
from configurator.reasoning.state import State
from configurator.rulebase.answers.reading import read_answers
from configurator.rulebase.dimensions.mismatches import unit_warnings
from configurator.rulebase.load.loader import load_rulebase
from configurator.rulebase.model import Rulebase
from configurator.rulebase.shipped import MAIN_FILE, shipped_families
from configurator.rulebase.user_tables.folder import catalog_folder, folder_stamp
from configurator.text import did_you_mean


class Family:
    """Made by `load`. It never changes, and threads may share it."""

    def __init__(self, rulebase: Rulebase) -> None:
        self._rulebase = rulebase
        self._source = rulebase.path.resolve()
        self._catalog: Path | None = None
        self._solver = Solver(rulebase, self)
        self._offers = Offers(self._solver)
        self.id = rulebase.family
        self.title = rulebase.title
        self.maker = rulebase.maker
        self.version = rulebase.version
        self.warnings: tuple[str, ...] = tuple(unit_warnings(rulebase))
        """What looks wrong in the rulebase's units, and in the user's own tables."""

    def __repr__(self) -> str:
        return f"<Family {self.id}>"

    def __deepcopy__(self, memo: object) -> Family:
        return self

    def __reduce__(self) -> tuple[object, ...]:
        source = self.id if shipped_families().get(self.id) == self._rulebase.path else self._source
        return _loaded_again, (source, self._catalog, self.fingerprint)

    @property
    def fingerprint(self) -> str:
        return self._rulebase.fingerprint

    @cached_property
    def questions(self) -> list[str]:
        """The id of every choice and input, in the order to ask them."""
        return question_order(self._rulebase)

    def session(self, answers: Mapping[str, object] | None = None, /, **more: object) -> Session:
        return Session(self, self._state(answers, more))

    def judge(self, answers: Mapping[str, object] | None = None, /, **more: object) -> Result:
        """As a session's `preview`, but a unit that fails checks comes back "rejected", with its figures.

        Raises Conflict only for what cannot be built.
        """
        state = self._state(answers, more)
        judged = waiving(state) if state.region.empty else state
        if judged.region.empty:
            raise Conflict(state)
        return Result(judged, complete(judged))

    def _state(self, answers: Mapping[str, object] | None, more: Mapping[str, object]) -> State:
        raw = pairs_of(answers, more)
        read = {name: one for name, one in read_answers(self._rulebase, raw).items() if one is not None}
        return State.of(self._solver, read).noting(raw)


def families() -> list[str]:
    """The ids of the shipped families."""
    return list(shipped_families())


def load(family: str | os.PathLike[str], catalog: str | os.PathLike[str] | None = None) -> Family:
    """A shipped family by its id, or any rulebase by its path or its folder.

    `catalog` is a folder of the user's own tables. Without one, CONFIGURATOR_CATALOG may name it.
    """
    folder = catalog_folder(catalog)
    shipped = shipped_families()
    if isinstance(family, str) and (path := shipped.get(family.strip().lower().replace("_", "-"))):
        plain = _shipped(path)
    else:
        plain = _read(_locate(os.fspath(family), list(shipped)))
    return plain if folder is None else _with_catalog(plain, folder, folder_stamp(folder))


@lru_cache(maxsize=32)
def _with_catalog(plain: Family, folder: Path, stamp: object) -> Family:
    """`stamp` changes with the folder's files, so that an edit is never missed."""
    from configurator.reasoning.own_rows import unbuilt_rows
    from configurator.rulebase.user_tables.merging import first_few, read_overlay
    from configurator.rulebase.user_tables.trends import trend_warnings

    overlay = read_overlay(plain._rulebase, folder)
    if not overlay.tables and not overlay.warnings:
        return plain
    family = Family(
        load_rulebase(plain._rulebase.path, overlay.tables) if overlay.tables else plain._rulebase
    )
    family._catalog = folder.resolve()
    family.warnings += (
        *overlay.warnings,
        *first_few(trend_warnings(plain._rulebase, overlay)),
        *first_few(unbuilt_rows(family._solver)),
    )
    return family


@lru_cache(maxsize=32)
def _loaded_again(source: str | Path, catalog: Path | None, fingerprint: str) -> Family:
    """A family is pickled as where it lies, so its files must still say the same."""
    family = load(source, catalog or "")
    if family.fingerprint != fingerprint:
        raise InputError(f"The rulebase or the tables of {family.id} have changed since this was pickled.")
    return family


def _read(path: Path) -> Family:
    # Large tables are many small lists and no cycles; looking for cycles would take a third of the time.
    collecting = gc.isenabled()
    gc.disable()
    try:
        return Family(load_rulebase(path))
    finally:
        if collecting:
            gc.enable()


_shipped = cache(_read)


def _locate(text: str, shipped: list[str]) -> Path:
    path = Path(text)
    if os.path.isdir(path):  # noqa: PTH112 (unlike Path.is_dir, it never raises)
        path /= MAIN_FILE
    if os.path.exists(path):  # noqa: PTH110
        return path
    if path.suffix or len(path.parts) > 1:
        raise InputError(f"There is no rulebase at {path}.")
    raise InputError(
        f"There is no family '{text}'.{did_you_mean(text, shipped)} Shipped: {', '.join(shipped)}."
    )
