"""Gathers the entries of a rulebase's files: includes first, then refinements."""

from __future__ import annotations

import dataclasses
import keyword
import os
import re
from collections import ChainMap
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from configurator.errors import Place, RulebaseError
from configurator.formula.limits import Budget
from configurator.rulebase import limits, schema
from configurator.rulebase.declarations import Entry
from configurator.rulebase.load.confinement import Confinement
from configurator.rulebase.load.document import Extent, parse_document, read_text
from configurator.rulebase.load.shorthands import write_out
from configurator.rulebase.load.validation import validate
from configurator.rulebase.shipped import RULEBASES
from configurator.text import did_you_mean

_COMMON = (RULEBASES / "common").resolve()
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,79}")
# A formula or a template would take these for its own, and never read the entry.
_CONSTANTS = ("pi", "true", "false", "none", "self")
_SECTIONS = frozenset(field.name for field in dataclasses.fields(schema.FileSpec))
_NAMED = ("tables", "choices", "inputs", "values")
_LISTED = ("constraints", "checks", "advice", "plots")
_FORMULA_KEYS = frozenset(
    ("when", "require", "formula", "demand", "capacity", "rank", "points", "curve", "limit", "text", "part")
) | {"message", "caveat", "harmless", "mildest"}


@dataclass
class _File:
    """A YAML file that fits the schema. Each entry has its section, its id and the keys that it sets."""

    whole: Entry[schema.FileSpec]
    entries: list[tuple[str, str, Entry[Any], list[str]]]

    @cached_property
    def by_id(self) -> dict[tuple[str, str], tuple[Entry[Any], list[str]]]:
        return {(section, name): (entry, keys) for section, name, entry, keys in self.entries}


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
        self._parsed: dict[Path, _File] = {}
        self._declared_files: set[Path] = set()
        self._reading: list[Path] = []
        self._extent = Extent()
        self._size = Budget(limits.YAML_TEXT)
        self._formulas = Budget(limits.ALL_FORMULAS)
        self._included: set[tuple[Path, str]] = set()
        self.confinement = Confinement(path)
        self.main = self._read(path, None)
        self._drop_foreign_cases()

    def _parse(self, path: Path, named_at: Place | None) -> _File:
        if parsed := self._parsed.get(Path(os.path.realpath(path))):
            return parsed
        limits.FILES.hold(len(self.texts) + 1, "with its includes, the rulebase", named_at)
        text = read_text(path, named_at)
        self.texts[path.resolve()] = text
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
        parsed = self._parsed[path.resolve()] = _File(file, list(_entries(file, data)))
        return parsed

    def _read(self, path: Path, named_at: Place | None) -> Entry[schema.FileSpec]:
        parsed = self._parse(path, named_at)
        file = parsed.whole
        self._declared_files.add(path.resolve())
        self._reading.append(path.resolve())
        for index, name in enumerate(file.spec.include):
            self._include(file, name, file.at("include", index))
        self._reading.pop()
        if file.spec.gives_way and path.resolve().is_relative_to(_COMMON):
            self._giving_way.add(file.origin.file)
        for section, name, entry, keys in parsed.entries:
            if section == "refine":
                self._refine(name, entry, keys)
            else:
                self._complete(section, name, entry, keys)
                self._declare_entry(section, name, entry)
        self._declare_rest(file)
        self._admit_named_files(file)
        return file

    def _admit_named_files(self, file: Entry[schema.FileSpec]) -> None:
        for name, table in file.spec.tables.items():
            self.confinement.admit(file.beside(table.file), file.at("tables", name, "file"))
        if isinstance(designation := file.spec.designation, schema.DesignationSpec):
            self.confinement.admit(file.beside(designation.template), file.at("designation"))

    def _include(self, file: Entry[schema.FileSpec], name: str, place: Place) -> None:
        if (file.origin.file, name) in self._included:
            return
        self._included.add((file.origin.file, name))
        path = self._locate(file, name, "an include", place)
        real = Path(os.path.realpath(path))  # Path.resolve raises on a loop of links
        if real in self._reading:
            raise RulebaseError(f"a cycle of includes: {name} includes this file", place)
        if real not in self._declared_files:
            self._read(path, place)

    def _locate(self, entry: Entry[Any], name: str, what: str, place: Place) -> Path:
        if not name.endswith((".yaml", ".yml")) or "\0" in name:
            raise RulebaseError(f"{what} must be a .yaml file, not '{name}'", place)
        path = entry.beside(name)
        if not os.path.exists(path) and os.path.exists(RULEBASES / name):  # noqa: PTH110 (never raises)
            path = Path(os.path.normpath(RULEBASES / name))
        self.confinement.admit(path, place)
        return path

    def _complete(self, section: str, name: str, entry: Entry[Any], keys: list[str]) -> None:
        """Gives an entry the keys that it leaves to the file named under `as_in`."""
        if (source := getattr(entry.spec, "as_in", None)) is None:
            return
        place = entry.at("as_in")
        others = self._parse(self._locate(entry, source, "'as_in'", place), place).by_id
        if (section, name) not in others:
            similar = did_you_mean(name, (other for part, other in others if part == section))
            raise RulebaseError(f"{source} has no '{name}' under '{section}'.{similar}", place)
        definition, defined = others[section, name]
        if definition.spec.as_in is not None:
            problem = f"'{name}' in {source} has an 'as_in' itself; name the file that writes it out"
            raise RulebaseError(problem, place)
        for key in defined:
            if key not in keys:
                setattr(entry.spec, key, getattr(definition.spec, key))
                entry.elsewhere[key] = definition.origin

    def _declare_entry(self, section: str, name: str, entry: Entry[Any]) -> None:
        rivals: list[dict[str, Any]] = []
        if section in _LISTED:
            limits.WORD.hold(len(name), "the id", entry.place)
        elif not _NAME.fullmatch(name) or keyword.iskeyword(name):
            problem = f"'{name}' cannot be a name: use letters, digits and _, and no Python keyword"
            raise RulebaseError(problem, entry.place)
        if section in ("constraints", "checks"):
            rivals = [self.constraints, self.checks]
        elif section in ("choices", "inputs", "values"):
            if name in _CONSTANTS:
                raise RulebaseError(f"'{name}' cannot be a name: it has a meaning already", entry.place)
            rivals = [self.choices, self.inputs, self.values]
        entry.cases = _cases(entry)
        self._declare(name, entry, getattr(self, section), rivals)

    def _declare_rest(self, file: Entry[schema.FileSpec]) -> None:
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

    def _refine(self, name: str, change: Entry[schema.RefineSpec], keys: list[str]) -> None:
        entries: ChainMap[str, Any] = ChainMap(self.choices, self.inputs, self.values, self.checks)
        if name not in entries:
            problem = f"no included file declares '{name}'." + did_you_mean(name, entries)
            raise RulebaseError(problem, change.place)
        entry = entries[name]
        if name in self.taken:
            return  # The files are read again, and it is then plain which of the two is meant.
        for key in keys:
            if key == "as_in":
                raise RulebaseError("'as_in' belongs to a declaration, not to 'refine'", change.at(key))
            if not hasattr(entry.spec, key):
                raise RulebaseError(f"'{name}' cannot have '{key}'", change.at(key))
            new = getattr(change.spec, key)
            setattr(entry.spec, key, {**entry.spec.spellings, **new} if key == "spellings" else new)
            entry.elsewhere[key] = change.origin
        if "formula" in keys and entry.cases and _closes_declaration(entry.cases[-1]):
            entry.cases = [case for case in entry.cases if _is_refinement(case)]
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


def _entries(
    file: Entry[schema.FileSpec], data: dict[str, Any]
) -> Iterator[tuple[str, str, Entry[Any], list[str]]]:
    for section in ("refine", *_NAMED, *_LISTED):
        specs = getattr(file.spec, section)
        for step, spec in enumerate(specs) if section in _LISTED else specs.items():
            origin = file.origin(section, step)
            keys = write_out(spec, data[section][step], origin)
            yield section, spec.id if section in _LISTED else str(step), Entry(spec, origin), keys


def _is_refinement(case: Entry[schema.CaseSpec]) -> bool:
    return case.origin.steps[0] == "refine"


def _closes_declaration(case: Entry[schema.CaseSpec]) -> bool:
    """Cases that end without `when` leave no room for a formula after them, so a new one replaces them."""
    return case.spec.when is None and not case.spec.where_declared and not _is_refinement(case)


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
    return [Entry(case, entry.origin_of("cases")(index)) for index, case in enumerate(cases)]
