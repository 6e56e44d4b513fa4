"""Reads the rows of an input, such as a load spectrum, from a file."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from configurator.errors import InputError
from configurator.reading.problems import at_place, in_cell, in_row, reworded, with_place
from configurator.reading.sheets.figures.decimal_marks import Decimals
from configurator.reading.sheets.figures.totals import AVERAGE, TOTAL
from configurator.reading.sheets.figures.unread_columns import UnreadColumns
from configurator.reading.sheets.headings.header_row import fold_name, heading_key, is_comment
from configurator.reading.sheets.headings.multirow import Headings
from configurator.reading.sheets.headings.unit_words import is_time, split_heading, unit_in
from configurator.reading.sheets.reading import read_sheet
from configurator.reading.sheets.sheet import Sheet
from configurator.rulebase.answers.numbers import MAX_ROWS, match_key, read_limited
from configurator.rulebase.answers.reading import question_named
from configurator.rulebase.model import Input, Rulebase
from configurator.rulebase.schema import NumberSpec
from configurator.rulebase.user_tables.cells import settled_mark, with_unit
from configurator.text import did_you_mean, listing, msg, plural, quote

SHARE = "share"
"""The column of this name, in %, divides a whole among the rows."""

_FIGURE = re.compile(r"[-+.]?[0-9]")
_ROUNDING_OF_A_SHARE, _MOST_ROUNDING = 0.5, 2.0

_Columns = Mapping[str, NumberSpec]


@dataclass(frozen=True)
class RowsFile:
    """A file's rows. `ignored` names the columns of figures that are not read, but could matter."""

    rows: list[dict[str, float]]
    ignored: list[str]
    warnings: list[str]


def read_rows_file(key: str, path: Path, rulebases: Sequence[Rulebase]) -> RowsFile:
    """The rows for the input `key`, as the first of the rulebases that has it declares them.

    Headings are the columns' ids or labels, each with an optional unit: `Torque [kNm]`.
    """
    columns = _columns(key, rulebases)
    inputs = (entry for rulebase in rulebases for entry in rulebase.inputs.values() if entry.unit)
    answers = {heading_key(name) for entry in inputs for name in (entry.name, entry.label)}
    try:
        return _read(key, path, columns, answers)
    except InputError as error:
        raise reworded(error, str(error), key) from None


def _read(key: str, path: Path, columns: _Columns, answers: Collection[str]) -> RowsFile:
    expected = [*columns, *(spec.label for spec in columns.values() if spec.label)]
    sheet = _without_comments(read_sheet(path, expected, comments=False, keep_bad_rows=True), columns)
    for index, problem in sheet.problems.items():
        raise InputError(at_place(in_row(path, sheet.lines[index]), problem))
    headings = Headings(sheet, expected)
    sheet = headings.sheet
    found = _find_columns(sheet, columns)
    for name, (at, unit) in found.items():
        headings.refuse_other_units(at, unit, columns[name].unit)
    if not 0 < len(sheet.rows) <= MAX_ROWS:
        raise InputError(
            plural(
                "{file} has {count} row, and {key} takes 1 to {most}.",
                "{file} has {count} rows, and {key} takes 1 to {most}.",
                len(sheet.rows),
                file=path,
                key=key,
                most=MAX_ROWS,
            )
        )
    read = [at for at, _ in found.values()]
    has_shares = SHARE in found and columns[SHARE].unit == "%"
    _refuse_summary_row(sheet, TOTAL)
    decimals = Decimals(sheet, read)
    rows = [_row(sheet, index, found, columns, decimals) for index in range(len(sheet.rows))]
    if not has_shares:
        _refuse_summary_row(sheet, AVERAGE)  # beside shares that add up, it is the name of a step
    elif not _adds_up_to_a_whole(shares := [row.get(SHARE, 0) for row in rows]):
        raise InputError(
            msg(
                "{file}: the shares add up to {sum} %, not 100 %. Delete a row of "
                "totals or averages, add a row that is missing, or scale the shares.",
                file=path,
                sum=float(sum(shares)),
            )
        )
    others = _unread_figures(sheet, read, columns, answers)
    # The shares say all that durations beside them would.
    ignored = [at for at in others if not (has_shares and is_time(unit_in(sheet.header[at])))]
    warnings = (msg("{file}: {column} is not read.", file=path, column=sheet.title(at)) for at in others)
    titles = [msg("{column} of {file}", column=sheet.title(at), file=path.name) for at in ignored]
    return RowsFile(rows, titles, [*sheet.warnings, *warnings])


def _unread_figures(sheet: Sheet, read: list[int], columns: _Columns, answers: Collection[str]) -> list[int]:
    """The unread columns with figures, also those headed like an answer or a column, as `Max torque` is."""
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
                raise InputError(msg("the cell is empty."))
        except InputError as error:
            raise with_place(in_cell(sheet.path, sheet.lines[index], sheet.header[at]), error) from None
    return row


def _without_comments(sheet: Sheet, columns: _Columns) -> Sheet:
    """Drops rows that start with #, unless that is in the step's name, as in `#1 lift,40,31000,10`."""
    read = [at for at, heading in enumerate(sheet.header) if _column_named(heading, columns)[0]]

    def is_data(row: list[str]) -> bool:
        if sheet.place(0) > 0 or not is_comment(row[0]):
            return True
        return 0 not in read and any(_FIGURE.match(row[at]) for at in read)

    rows = zip(sheet.lines, sheet.rows, strict=True)
    notes = [(line, ", ".join(filter(None, row))) for line, row in rows if not is_data(row)]
    kept = [index for index, row in enumerate(sheet.rows) if is_data(row)]
    return replace(sheet.with_rows(kept), notes=[*sheet.notes, *notes])


def _refuse_summary_row(sheet: Sheet, label: re.Pattern[str]) -> None:
    for line, row in zip(sheet.lines, sheet.rows, strict=True):
        for cell in row:
            if label.fullmatch(cell[:100]):
                problem = msg(
                    "{text} sums up the other rows, and would count as one more of them. Delete this row.",
                    text=quote(cell),
                )
                raise InputError(at_place(in_row(sheet.path, line), problem))


def _adds_up_to_a_whole(shares: list[float]) -> bool:
    """Whether the shares come to 100 %, or to 1, within rounding."""
    slack = min(_ROUNDING_OF_A_SHARE * len(shares), _MOST_ROUNDING)
    return any(abs(sum(shares) * scale - 100) <= slack + 1e-9 for scale in (1, 100))


def _columns(key: str, rulebases: Sequence[Rulebase]) -> _Columns:
    rulebase = next((rulebase for rulebase in rulebases if match_key(key, rulebase.questions)), rulebases[0])
    question = rulebase.questions[question_named(rulebase, key)]
    if not isinstance(question, Input) or not question.columns:
        raise InputError(
            msg("{key} takes one value, and only rows are read from @FILE.", key=question.name), question.name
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
    others, where = [], in_row(sheet.path, sheet.header_line)
    for index, heading in enumerate(sheet.header):
        name, unit = _column_named(heading, columns)
        if name is None:
            others.append(split_heading(heading)[0])
        elif found.setdefault(name, (index, unit))[0] != index:
            raise InputError(at_place(where, msg("two columns give {column}.", column=name)))
    for name, spec in columns.items():
        if name not in found and (spec.default is None or did_you_mean(name, others)):
            problem = msg(
                "there is no column '{column}'. The header must name {columns}.",
                column=name,
                columns=listing(columns),
            )
            raise InputError(at_place(where, problem))
    return found
