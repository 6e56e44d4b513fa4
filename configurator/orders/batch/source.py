"""A batch file, read into lines."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from configurator.errors import ConfiguratorError, InputError
from configurator.orders.batch import columns as batch_columns
from configurator.orders.batch.columns import CODE, FAMILY, REFERENCE, AnswerCell
from configurator.orders.batch.extra_columns import ExtraColumns
from configurator.orders.batch.line import ERROR, Line
from configurator.reading.problems import at_place, in_row
from configurator.reading.sheets.cells import EMPTY
from configurator.reading.sheets.figures.decimal_marks import Decimals
from configurator.reading.sheets.figures.totals import sums_up
from configurator.reading.sheets.formats.encodings import UnknownEncoding
from configurator.reading.sheets.headings.header_row import fold_name
from configurator.reading.sheets.headings.multirow import Headings
from configurator.reading.sheets.reading import read_sheet
from configurator.reading.sheets.sheet import Sheet
from configurator.reading.sheets.writing import unguarded
from configurator.reasoning.configuration import STATUSES
from configurator.reasoning.family import Family, families, load
from configurator.rulebase.load.confinement import confined_to
from configurator.text import msg, quote, sentences

ADDED = ("designation", "status", "message")
REPORT = "report"

_ROWS_THAT_MAY_BE_TOTALS = 5


class BatchFile:
    """The input file. Its `sheet` has the headings in one row, and no column that an earlier batch added."""

    def __init__(self, path: Path, catalog: str, encoding: str | None, decimal: str | None) -> None:
        known = [load(name, catalog) for name in families()]
        saved = _without_results(_read(path, known, encoding))
        self.rulebases: dict[str, str] = {}
        """The id or path for each text in the family column."""
        self._family_problems: dict[str, str] = {}
        self.families = [*known, *self._own_families(saved, path.parent, catalog)]
        headings = Headings(saved, batch_columns.column_names(self.families))
        self.sheet = headings.sheet
        self.columns = batch_columns.read_columns(self.sheet, self.families)
        self._extra = ExtraColumns(self.sheet, self.columns, self.families)
        if not self.columns.answers and not self.columns.special.keys() - {REFERENCE}:
            problem = msg(
                "the header has no column '{code}', no column '{family}', and no id or label of an answer.",
                code=CODE,
                family=FAMILY,
            )
            raise InputError(at_place(in_row(path, self.sheet.header_line), problem))
        self._refuse_other_units(headings)
        numbers = [at for at, column in self.columns.answers.items() if column.is_number]
        last = range(len(self.sheet.rows))[-_ROWS_THAT_MAY_BE_TOTALS:]
        self._totals = {index for index in last if sums_up(self.sheet, index, numbers)}
        self.decimals = Decimals(self.sheet, numbers, decimal)
        self.warnings = list(dict.fromkeys(self._warnings()))

    def lines(self) -> list[Line]:
        """A line for each row, in the order of the file."""
        return [self._line(index) for index in range(len(self.sheet.rows))]

    def _line(self, index: int) -> Line:
        sheet, columns = self.sheet, self.columns
        row = [unguarded(cell) for cell in sheet.rows[index]]
        code, family, reference = (
            row[columns.special[name]] if name in columns.special else ""
            for name in (CODE, FAMILY, REFERENCE)
        )
        code, family = ("" if text in EMPTY else text for text in (code, family))
        cells = tuple(
            AnswerCell(column, row[at], self.decimals.of(index, at))
            for at, column in columns.answers.items()
            if row[at] not in EMPTY
        )
        ignored = self._extra.ignored_in(sheet.rows[index], code)
        problem = sheet.problems.get(index) or self._family_problems.get(family, "")
        if index in self._totals and not code and not family:
            problem = msg("it is a total or an average of the other lines. Delete it.")
        return Line(sheet.lines[index], code, family, reference, cells, problem, ignored)

    def _own_families(self, saved: Sheet, beside: Path, catalog: str) -> list[Family]:
        """Finds each text of the family column: a shipped id, or a path below the file's folder."""
        at, own = batch_columns.family_column(saved.header), {}
        shipped = {fold_name(name): name for name in families()}
        for text in dict.fromkeys(unguarded(row[at]) for row in saved.rows if at is not None):
            if name := shipped.get(fold_name(text)):
                self.rulebases[text] = name
            elif text not in EMPTY:
                path = str(beside / text) if os.path.exists(beside / text) else text[:300]  # noqa: PTH110
                try:
                    with confined_to(beside):
                        own[text] = load(path, "")
                    own[text] = load(path, catalog) if catalog else own[text]
                    self.rulebases[text] = path
                except ConfiguratorError as error:
                    self._family_problems[text] = at_place(batch_columns.in_column(FAMILY), error)
        return list(own.values())

    def _refuse_other_units(self, headings: Headings) -> None:
        for at, column in self.columns.answers.items():
            if column.is_number:
                inputs = (family.compiled.rulebase.inputs.get(column.usual_id) for family in self.families)
                for unit in {entry.unit for entry in inputs if entry}:
                    headings.refuse_other_units(at, column.unit, unit)

    def _warnings(self) -> Iterator[str]:
        sheet = self.sheet
        yield from (warning for family in self.families for warning in family.warnings)
        yield from sheet.warnings
        if sheet.guess:
            yield msg(
                "{file} does not say its encoding, and is read as Windows-1252. "
                "If {word} is wrong, give --encoding, such as cp1250.",
                file=sheet.path,
                word=quote(sheet.guess),
            )
        yield from self._extra.warnings()


def _read(path: Path, known: Sequence[Family], encoding: str | None) -> Sheet:
    names = batch_columns.column_names(known)
    try:
        return read_sheet(path, names, comments=False, keep_bad_rows=True, encoding=encoding)
    except UnknownEncoding as error:
        raise InputError(
            sentences(str(error), msg("Or give --encoding, such as cp1250, cp1251 or gbk."))
        ) from None


def _without_results(sheet: Sheet) -> Sheet:
    """Drops the results of an earlier batch: all three columns, with our own statuses in `status`."""
    at = {name: index for index, name in enumerate(sheet.header)}
    if not at.keys() >= set(ADDED) or any(
        row[at["status"]] not in (*STATUSES, ERROR, "") for row in sheet.rows
    ):
        return sheet
    ours = {at[name] for name in ADDED}
    if REPORT in at and all(re.fullmatch(r"(\d+-[\w.-]*)?", row[at[REPORT]]) for row in sheet.rows):
        ours.add(at[REPORT])
    return sheet.with_columns([index for index in range(len(sheet.header)) if index not in ours])
