"""Reads the rows of an input, such as a load spectrum, from a file."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from configurator.errors import InputError, did_you_mean
from configurator.reasoning.family import Family, families, load
from configurator.rulebase.answers import MAX_ROWS, match_key, question_named, read_limited
from configurator.rulebase.model import Input
from configurator.rulebase.numerals import format_exact, split_number
from configurator.rulebase.schema import NumberSpec
from configurator.rulebase.sheets.reading import Sheet, read_sheet

_HEADING = re.compile(r"(.*?)\s*(?:\[([^\]]*)\]|\((.*)\))?", re.DOTALL)


def read_rows(key: str, path: Path, among: Iterable[Family] | None) -> list[dict[str, float]]:
    """Headings are the columns' ids or labels, each with an optional unit: `Torque [kNm]`."""
    columns = _columns(key, list(map(load, families()) if among is None else among))
    labels = {spec.label: name for name, spec in columns.items() if spec.label}
    sheet = read_sheet(path, [*columns, *labels])
    found = _find_columns(key, sheet, columns, labels)
    if not 0 < len(sheet.rows) <= MAX_ROWS:
        raise InputError(f"{path} has {len(sheet.rows)} rows, and {key} takes 1 to {MAX_ROWS}.", key)
    rows = []
    for line, cells in zip(sheet.lines, sheet.rows, strict=True):
        row = {}
        for name, (index, unit) in found.items():
            try:
                if cells[index]:
                    number, typed = split_number(cells[index], sheet.decimal)
                    row[name] = read_limited(columns[name], f"{format_exact(number)} {typed or unit}")
                elif columns[name].default is None:
                    raise InputError("the cell is empty.")
            except InputError as error:
                raise InputError(f"{path}, row {line}, column {sheet.header[index]}: {error}", key) from None
        rows.append(row)
    return rows


def _columns(key: str, among: list[Family]) -> Mapping[str, NumberSpec]:
    having = [family for family in among if match_key(key, family._rulebase.questions)]
    rulebase = (having or among)[0]._rulebase
    question = rulebase.questions[question_named(rulebase, key)]
    if not isinstance(question, Input) or not question.columns:
        raise InputError(
            f"{question.name} takes one value, and only rows are read from @FILE.", question.name
        )
    return question.columns


def _find_columns(
    key: str, sheet: Sheet, columns: Mapping[str, NumberSpec], labels: Mapping[str, str]
) -> dict[str, tuple[int, str]]:
    """Each column's place and unit. Other columns are ignored, unless one may be a misspelt column."""
    found: dict[str, tuple[int, str]] = {}
    others, where = [], f"{sheet.path}, row {sheet.header_line}"
    for index, heading in enumerate(sheet.header):
        title, square, round_ = _HEADING.fullmatch(heading[:200]).groups()  # type: ignore[union-attr]
        label = match_key(title, {"_".join(one.split()) for one in labels})
        by_label = next((name for one, name in labels.items() if "_".join(one.split()) == label), None)
        name = match_key(title, columns) or by_label
        if name is None:
            others.append(title)
        elif found.setdefault(name, (index, square or round_ or ""))[0] != index:
            raise InputError(f"{where}: two columns give {name}.", key)
    for name, spec in columns.items():
        if name not in found and (spec.default is None or did_you_mean(name, others)):
            problem = f"{where}: there is no column '{name}'. The header must name {', '.join(columns)}."
            raise InputError(problem, key)
    return found
