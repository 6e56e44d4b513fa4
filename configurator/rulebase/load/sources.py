"""Gathers the entries of a rulebase's files: includes first, then refinements."""

from __future__ import annotations

import dataclasses
import keyword
import os
import re
from collections import ChainMap
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, TypeVar

from configurator.errors import Place, RulebaseError
from configurator.formula.limits import Budget
from configurator.rulebase import limits, schema
from configurator.rulebase.load.confinement import Confinement
from configurator.rulebase.load.document import Extent, Origin, parse_document, read_text
from configurator.rulebase.load.validation import validate
from configurator.rulebase.shipped import RULEBASES
from configurator.text import did_you_mean

T = TypeVar("T")
_COMMON = (RULEBASES / "common").resolve()
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,79}")
# A formula or a template would take these for its own, and never read the entry.
_CONSTANTS = ("pi", "true", "false", "none", "self")
_SECTIONS = frozenset(field.name for field in dataclasses.fields(schema.FileSpec))
_FORMULA_KEYS = frozenset(
    ("when", "require", "formula", "demand", "capacity", "rank", "points", "curve", "limit", "text", "part")
) | {"message", "caveat", "harmless", "mildest"}


@dataclass
class Entry(Generic[T]):
    """One declaration, with where each of its keys was written."""

    spec: T
    origin: Origin
    refined: dict[str, Origin] = field(default_factory=dict)
    cases: list[Entry[schema.CaseSpec]] = field(default_factory=list)

    @property
    def place(self) -> Place:
        return self.origin.place

    def at(self, key: str, *steps: str | int) -> Place:
        return self.refined.get(key, self.origin)(key, *steps).place

    def beside(self, relative: str) -> Path:
        return Path(os.path.normpath(self.origin.file.parent / relative.replace("\\", "/")))


def read_sources(path: Path) -> Sources:
    """A shipped file that `gives_way` may gain ids in a release, and a stored rulebase may have them too."""
    sources = Sources(path)
    return Sources(path, frozenset(sources.taken)) if sources.taken else sources


class Sources:
    """Everything that a main file and its includes declare.

    `taken` are the ids that a file must give way on. Read again with them, the shipped files prefix them.
    """

    def __init__(self, path: Path, given_up: frozenset[str] = frozenset()) -> None:
        self.taken: set[str] = set()
        self._given_up = given_up
        self._giving_way: set[Path] = set()
        self.tables: dict[str, Entry[schema.TableSpec]] = {}
        self.choices: dict[str, Entry[schema.ChoiceSpec]] = {}
        self.inputs: dict[str, Entry[schema.InputSpec]] = {}
        self.values: dict[str, Entry[schema.ValueSpec]] = {}
        self.constraints: dict[str, Entry[schema.ConstraintSpec]] = {}
        self.checks: dict[str, Entry[schema.CheckSpec]] = {}
        self.advice: dict[str, Entry[schema.AdviceSpec]] = {}
        self.plots: dict[str, Entry[schema.PlotSpec]] = {}
        self.acknowledged: list[Entry[schema.AcknowledgedSpec]] = []
        self.once: dict[str, Entry[schema.FileSpec]] = {}
        self.texts: dict[Path, str] = {}
        self._reading: list[Path] = []
        self._extent = Extent()
        self._size = Budget(limits.YAML_TEXT)
        self._formulas = Budget(limits.ALL_FORMULAS)
        self._included: set[tuple[Path, str]] = set()
        self.confinement = Confinement(path)
        self.main = self._read(path, None)
        self._drop_foreign_cases()

    def _read(self, path: Path, named_at: Place | None) -> Entry[schema.FileSpec]:
        text = self.texts[path.resolve()] = read_text(path, named_at)
        self._size.spend(len(text), "with its includes, the rulebase", named_at)
        if self._given_up and path.resolve().is_relative_to(_COMMON):
            text = _with_prefix(text, self._given_up)
        data, origin = parse_document(text, path, self._extent)
        if not isinstance(data, dict):
            raise RulebaseError("a rulebase is a mapping that starts with 'format: 1'", origin.place)
        if data.get("format", None if named_at is None else "1") != "1":
            raise RulebaseError("this release reads 'format: 1' only", origin("format").place)
        data = {key: value for key, value in data.items() if value is not None or key not in _SECTIONS}
        for section, limit in limits.SECTIONS.items():
            count = len(getattr(self, section)) + _length(data.get(section))
            limit.hold(count, "the rulebase", origin(section).place)
        file = Entry(validate(schema.FileSpec, data, origin), origin)
        for section, part in data.items():
            length = _formula_length(part, section in _FORMULA_KEYS)
            self._formulas.spend(length, "the rulebase", origin(section).place)
        self._reading.append(path.resolve())
        for index, name in enumerate(file.spec.include):
            self._include(file, name, file.at("include", index))
        self._reading.pop()
        if file.spec.gives_way and path.resolve().is_relative_to(_COMMON):
            self._giving_way.add(origin.file)
        for name, refinement in file.spec.refine.items():
            self._refine(name, Entry(refinement, origin("refine", name)), data["refine"][name])
        self._declare_all(file)
        self._admit_named_files(file)
        return file

    def _admit_named_files(self, file: Entry[schema.FileSpec]) -> None:
        for name, table in file.spec.tables.items():
            self.confinement.admit(file.beside(table.file), file.at("tables", name, "file"))
        if isinstance(designation := file.spec.designation, schema.DesignationSpec):
            self.confinement.admit(file.beside(designation.template), file.at("designation"))

    def _include(self, file: Entry[schema.FileSpec], name: str, place: Place) -> None:
        if not name.endswith((".yaml", ".yml")) or "\0" in name:
            raise RulebaseError(f"an include must be a .yaml file, not '{name}'", place)
        if (file.origin.file, name) in self._included:
            return
        self._included.add((file.origin.file, name))
        path = file.beside(name)
        if not os.path.exists(path) and os.path.exists(RULEBASES / name):  # noqa: PTH110 (never raises)
            path = Path(os.path.normpath(RULEBASES / name))
        self.confinement.admit(path, place)
        real = Path(os.path.realpath(path))  # Path.resolve raises on a loop of links
        if real in self._reading:
            raise RulebaseError(f"a cycle of includes: {name} includes this file", place)
        if real not in self.texts:
            limits.FILES.hold(len(self.texts) + 1, "with its includes, the rulebase", place)
            self._read(path, place)

    def _declare_all(self, file: Entry[schema.FileSpec]) -> None:
        names: list[dict[str, Any]] = [self.choices, self.inputs, self.values]
        rules: list[dict[str, Any]] = [self.constraints, self.checks]
        for section in ("tables", "choices", "inputs", "values"):
            for name, spec in getattr(file.spec, section).items():
                entry = Entry(spec, file.origin(section, name))
                if not _NAME.fullmatch(name) or keyword.iskeyword(name):
                    problem = f"'{name}' cannot be a name: use letters, digits and _, and no Python keyword"
                    raise RulebaseError(problem, entry.place)
                if name in _CONSTANTS and section != "tables":
                    raise RulebaseError(f"'{name}' cannot be a name: it has a meaning already", entry.place)
                entry.cases = _cases(entry)
                self._declare(name, entry, getattr(self, section), [] if section == "tables" else names)
        for section in ("constraints", "checks", "advice", "plots"):
            for index, spec in enumerate(getattr(file.spec, section)):
                rivals = rules if section in ("constraints", "checks") else []
                limits.WORD.hold(len(spec.id), "the id", file.at(section, index))
                rule = Entry(spec, file.origin(section, index))
                self._declare(spec.id, rule, getattr(self, section), rivals)
        for section, limit in limits.SECTIONS.items():
            limit.hold(len(getattr(self, section)), "the rulebase", file.at(section))
        limits.RANK.hold(len(file.spec.rank), "'rank'", file.at("rank"))
        for index, gap in enumerate(file.spec.acknowledged):
            self.acknowledged.append(Entry(gap, file.origin("acknowledged", index)))
        for key in ("unit", "rank", "designation"):
            if getattr(file.spec, key):
                if key in self.once:
                    problem = f"'{key}' is already declared at {self.once[key].at(key)}"
                    raise RulebaseError(problem, file.at(key), "duplicate-key")
                self.once[key] = file

    def _refine(self, name: str, change: Entry[schema.RefineSpec], keys: dict[str, Any]) -> None:
        entries: ChainMap[str, Any] = ChainMap(self.choices, self.inputs, self.values, self.checks)
        if name not in entries:
            problem = f"no included file declares '{name}'." + did_you_mean(name, entries)
            raise RulebaseError(problem, change.place)
        entry = entries[name]
        if name in self.taken:
            return  # The files are read again, and it is then plain which of the two is meant.
        for key in keys:
            if not hasattr(entry.spec, key):
                raise RulebaseError(f"'{name}' cannot have '{key}'", change.at(key))
            new = getattr(change.spec, key)
            setattr(entry.spec, key, {**entry.spec.spellings, **new} if key == "spellings" else new)
            entry.refined[key] = change.origin
        entry.cases = _cases(change) + entry.cases
        if "id" in keys:
            limits.WORD.hold(len(entry.spec.id), "the id", change.at("id"))
            self._declare(entry.spec.id, self.checks.pop(name), self.checks, [self.constraints])

    def _declare(
        self, name: str, entry: Entry[Any], section: dict[str, Any], rivals: list[dict[str, Any]]
    ) -> None:
        for earlier in (entries[name] for entries in (section, *rivals) if name in entries):
            files = [one.origin.file for one in (entry, earlier)]
            all_shipped = all(file.resolve().is_relative_to(_COMMON.parent) for file in files)
            if self._giving_way.isdisjoint(files) or all_shipped or self._given_up:
                problem = f"'{name}' is declared twice: it is already at {earlier.place}"
                raise RulebaseError(problem, entry.place, "duplicate-key")
            self.taken.add(name)
        section[name] = entry

    def _drop_foreign_cases(self) -> None:
        names = {*self.choices, *self.inputs, *self.values}
        entries: list[Entry[Any]] = [*self.inputs.values(), *self.values.values()]
        for entry in entries:
            entry.cases = [case for case in entry.cases if names.issuperset(case.spec.where_declared)]


def _with_prefix(text: str, ids: frozenset[str]) -> str:
    any_id = "|".join(map(re.escape, ids))
    return re.sub(rf"(?<![\w-])({any_id})(?![\w-])", r"common_\1", text)


def _length(section: object) -> int:
    return len(section) if isinstance(section, (list, dict)) else 0


def _formula_length(data: object, inside: bool) -> int:
    if isinstance(data, dict):
        return sum(_formula_length(part, inside or key in _FORMULA_KEYS) for key, part in data.items())
    if isinstance(data, list):
        return sum(_formula_length(part, inside) for part in data)
    return len(data) if inside and isinstance(data, str) else 0


def _cases(entry: Entry[Any]) -> list[Entry[schema.CaseSpec]]:
    cases = getattr(entry.spec, "cases", [])
    return [Entry(case, entry.origin("cases", index)) for index, case in enumerate(cases)]
