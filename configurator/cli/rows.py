"""Reads the rows of an input, such as a load spectrum, from a file."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from configurator.errors import InputError
from configurator.reading.sheets.figures.decimal_marks import Decimals
from configurator.reading.sheets.figures.totals import AVERAGE, TOTAL
from configurator.reading.sheets.figures.unread_columns import UnreadColumns
from configurator.reading.sheets.headings.header_row import fold_name, heading_key, is_comment
from configurator.reading.sheets.headings.multirow import Headings
from configurator.reading.sheets.headings.unit_words import is_time, split_heading, unit_in
from configurator.reading.sheets.reading import read_sheet
from configurator.reading.sheets.sheet import Sheet
from configurator.reasoning.family import Family, families, load
from configurator.rulebase.answers.numbers import MAX_ROWS, match_key, read_limited
from configurator.rulebase.answers.reading import question_named
from configurator.rulebase.model import Input
from configurator.rulebase.schema import NumberSpec
from configurator.rulebase.user_tables.cells import settled_mark, with_unit
from configurator.text import did_you_mean, format_number, quote

SHARE = "share"
"""The column of this name, in %, divides a whole among the rows."""

_FIGURE = re.compile(r"[-+.]?[0-9]")
_ROUNDING_OF_A_SHARE, _MOST_ROUNDING = 0.5, 2.0

_Columns = Mapping[str, NumberSpec]


@dataclass(frozen=True)
class RowsFile:
    """`unread` names the columns whose figures are not read, and could bear on the verdict."""

    rows: list[dict[str, float]]
    unread: list[str]
    warnings: list[str]


def read_rows(key: str, path: Path, among: Iterable[Family] | None) -> RowsFile:
    """Headings are the columns' ids or labels, each with an optional unit: `Torque [kNm]`."""
    known = list(map(load, families()) if among is None else among)
    columns = _columns(key, known)
    inputs = (one for family in known for one in family.compiled.rulebase.inputs.values() if one.unit)
    answers = {heading_key(name) for one in inputs for name in (one.name, one.label)}
    try:
        return _read(key, path, columns, answers)
    except InputError as error:
        raise InputError(str(error), key) from None


def _read(key: str, path: Path, columns: _Columns, answers: Collection[str]) -> RowsFile:
    expected = [*columns, *(spec.label for spec in columns.values() if spec.label)]
    sheet = _without_comments(read_sheet(path, expected, comments=False, keep_bad_rows=True), columns)
    for index, problem in sheet.problems.items():
        raise InputError(f"{path}, row {sheet.lines[index]}: {problem}")
    headings = Headings(sheet, expected)
    sheet = headings.sheet
    found = _find_columns(sheet, columns)
    for name, (at, unit) in found.items():
        headings.hold_to_one_unit(at, unit, columns[name].unit)
    if not 0 < len(sheet.rows) <= MAX_ROWS:
        raise InputError(f"{path} has {len(sheet.rows)} rows, and {key} takes 1 to {MAX_ROWS}.")
    read = [at for at, _ in found.values()]
    has_shares = SHARE in found and columns[SHARE].unit == "%"
    _refuse_summary_row(sheet, TOTAL)
    decimals = Decimals(sheet, read)
    rows = [_row(sheet, index, found, columns, decimals) for index in range(len(sheet.rows))]
    if not has_shares:
        _refuse_summary_row(sheet, AVERAGE)  # beside shares that add up, it is the name of a step
    elif not _is_whole(shares := [row.get(SHARE, 0) for row in rows]):
        raise InputError(
            f"{path}: the shares add up to {format_number(sum(shares))} %, not 100 %. Delete a row of "
            "totals or averages, add a row that is missing, or scale the shares."
        )
    others = _unread_figures(sheet, read, columns, answers)
    # The shares say all that durations beside them would.
    unread = [at for at in others if not (has_shares and is_time(unit_in(sheet.header[at])))]
    warnings = [*sheet.warnings, *(f"{path}: {sheet.title(at)} is not read." for at in others)]
    return RowsFile(rows, [f"{sheet.title(at)} of {path.name}" for at in unread], warnings)


def _unread_figures(sheet: Sheet, read: list[int], columns: _Columns, answers: Collection[str]) -> list[int]:
    """With those that are headed like one of the family's `answers`, or like a column, as `Max torque` is."""
    others = [at for at in range(len(sheet.header)) if at not in read]
    alike = (
        at
        for at in others
        if heading_key(sheet.header[at]) in answers
        or not columns.keys().isdisjoint(re.findall(r"[a-z]+", sheet.header[at].casefold()))
    )
    holding = (at for at in alike if any(_FIGURE.match(row[at]) for row in sheet.rows))
    return sorted({*holding, *UnreadColumns(sheet, others).holding()})


def _row(
    sheet: Sheet, index: int, found: Mapping[str, tuple[int, str]], columns: _Columns, decimals: Decimals
) -> dict[str, float]:
    row = {}
    for name, (at, unit) in found.items():
        try:
            if cell := sheet.rows[index][at]:
                mark = settled_mark(cell, decimals.of(index, at), unit, columns[name])
                row[name] = read_limited(columns[name], with_unit(cell, unit, mark))
            elif columns[name].default is None:
                raise InputError("the cell is empty.")
        except InputError as error:
            where = f"{sheet.path}, row {sheet.lines[index]}, column {sheet.header[at]}"
            raise InputError(f"{where}: {error}") from None
    return row


def _without_comments(sheet: Sheet, columns: _Columns) -> Sheet:
    """A row that starts with # is a comment, unless that is in its name, as in `#1 lift,40,31000,10`."""
    read = [at for at, heading in enumerate(sheet.header) if _column_named(heading, columns)[0]]

    def is_data(row: list[str]) -> bool:
        if sheet.place(0) > 0 or not is_comment(row[0]):
            return True
        return 0 not in read and any(_FIGURE.match(row[at]) for at in read)

    rows = zip(sheet.lines, sheet.rows, strict=True)
    notes = [(f"row {line}", ", ".join(filter(None, row))) for line, row in rows if not is_data(row)]
    kept = [index for index, row in enumerate(sheet.rows) if is_data(row)]
    return replace(sheet.with_rows(kept), notes=[*sheet.notes, *notes])


def _refuse_summary_row(sheet: Sheet, label: re.Pattern[str]) -> None:
    for line, row in zip(sheet.lines, sheet.rows, strict=True):
        for cell in row:
            if label.fullmatch(cell[:100]):
                raise InputError(
                    f"{sheet.path}, row {line}: {quote(cell)} sums up the other rows, and would count as one "
                    "more of them. Delete this row."
                )


def _is_whole(shares: list[float]) -> bool:
    """In per cent, or as fractions of 1."""
    slack = min(_ROUNDING_OF_A_SHARE * len(shares), _MOST_ROUNDING)
    return any(abs(sum(shares) * scale - 100) <= slack + 1e-9 for scale in (1, 100))


def _columns(key: str, among: list[Family]) -> _Columns:
    having = [family for family in among if match_key(key, family.compiled.rulebase.questions)]
    rulebase = (having or among)[0].compiled.rulebase
    question = rulebase.questions[question_named(rulebase, key)]
    if not isinstance(question, Input) or not question.columns:
        raise InputError(
            f"{question.name} takes one value, and only rows are read from @FILE.", question.name
        )
    return question.columns


def _column_named(heading: str, columns: _Columns) -> tuple[str | None, str]:
    """The column, and the unit of the heading."""
    names = {fold_name(spec.label): name for name, spec in columns.items() if spec.label}
    names |= {fold_name(name): name for name in columns}
    title, unit = (heading, "") if fold_name(heading) in names else split_heading(heading)
    return names.get(fold_name(title)), unit


def _find_columns(sheet: Sheet, columns: _Columns) -> dict[str, tuple[int, str]]:
    """Each column's place and unit. One that has a default may be missing, unless it seems misspelt."""
    found: dict[str, tuple[int, str]] = {}
    others, where = [], f"{sheet.path}, row {sheet.header_line}"
    for index, heading in enumerate(sheet.header):
        name, unit = _column_named(heading, columns)
        if name is None:
            others.append(split_heading(heading)[0])
        elif found.setdefault(name, (index, unit))[0] != index:
            raise InputError(f"{where}: two columns give {name}.")
    for name, spec in columns.items():
        if name not in found and (spec.default is None or did_you_mean(name, others)):
            raise InputError(
                f"{where}: there is no column '{name}'. The header must name {', '.join(columns)}."
            )
    return found
