"""A batch file, read into lines."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from configurator.errors import ConfiguratorError, InputError
from configurator.orders.batch import columns as batch_columns
from configurator.orders.batch.columns import CODE, FAMILY, REFERENCE, Given
from configurator.orders.batch.line import ERROR, Line
from configurator.orders.batch.unread import Unread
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
from configurator.text import quote

ADDED = ("designation", "status", "message")
REPORT = "report"

_NO_ANSWER = frozenset(("", "-", "–", "—"))
_CLOSING_ROWS = 5


class BatchFile:
    """`saved` is without the columns that an earlier batch added, and `sheet` has its headings in one row."""

    def __init__(self, path: Path, catalog: str, encoding: str | None, decimal: str | None) -> None:
        known = [load(name, catalog) for name in families()]
        self.saved = _without_results(_read(path, known, encoding))
        self.rulebases: dict[str, str] = {}
        """The id or path for each text in the family column."""
        self._unknown: dict[str, str] = {}
        self.families = [*known, *self._own_families(path.parent, catalog)]
        headings = Headings(self.saved, batch_columns.column_names(self.families))
        self.sheet = headings.sheet
        self.columns = batch_columns.read_columns(self.sheet, self.families)
        self._unread = Unread(self.sheet, self.columns, self.families)
        if not self.columns.answers and not self.columns.special.keys() - {REFERENCE}:
            raise InputError(
                f"{path}, row {self.sheet.header_line}: the header has no column '{CODE}', "
                f"no column '{FAMILY}', and no id or label of an answer."
            )
        self._hold_to_units(headings)
        numbers = [at for at, column in self.columns.answers.items() if column.is_number]
        last = range(len(self.sheet.rows))[-_CLOSING_ROWS:]
        self._totals = {index for index in last if sums_up(self.sheet, index, numbers)}
        self.decimals = Decimals(self.sheet, numbers, decimal)
        self.warnings = list(dict.fromkeys(self._warnings(self.families)))

    def lines(self) -> list[Line]:
        return [self._line(index) for index in range(len(self.sheet.rows))]

    def _line(self, index: int) -> Line:
        sheet, columns = self.sheet, self.columns
        row = [unguarded(cell) for cell in sheet.rows[index]]
        code, family, reference = (
            row[columns.special[name]] if name in columns.special else ""
            for name in (CODE, FAMILY, REFERENCE)
        )
        code, family = ("" if text in _NO_ANSWER else text for text in (code, family))
        cells = tuple(
            Given(column, row[at], self.decimals.of(index, at))
            for at, column in columns.answers.items()
            if row[at] not in _NO_ANSWER
        )
        unread = self._unread.of(sheet.rows[index], code)
        problem = sheet.problems.get(index) or self._unknown.get(family, "")
        if index in self._totals and not code and not family:
            problem = "it sums up the other lines, and is no duty. Delete it."
        return Line(sheet.lines[index], code, family, reference, cells, problem, unread)

    def _own_families(self, beside: Path, catalog: str) -> list[Family]:
        """Finds each text of the family column: a shipped id, or a path below the file's folder."""
        at, own = batch_columns.family_column(self.saved.header), {}
        shipped = {fold_name(name): name for name in families()}
        for text in dict.fromkeys(unguarded(row[at]) for row in self.saved.rows if at is not None):
            if name := shipped.get(fold_name(text)):
                self.rulebases[text] = name
            elif text not in _NO_ANSWER:
                path = str(beside / text) if os.path.exists(beside / text) else text[:300]  # noqa: PTH110
                try:
                    with confined_to(beside):
                        own[text] = load(path, "")
                    own[text] = load(path, catalog) if catalog else own[text]
                    self.rulebases[text] = path
                except ConfiguratorError as error:
                    self._unknown[text] = f"column {quote(FAMILY)}: {error}"
        return list(own.values())

    def _hold_to_units(self, headings: Headings) -> None:
        for at, column in self.columns.answers.items():
            if column.is_number:
                inputs = (family.compiled.rulebase.inputs.get(column.usual_id) for family in self.families)
                for unit in {one.unit for one in inputs if one}:
                    headings.hold_to_one_unit(at, column.unit, unit)

    def _warnings(self, known: Sequence[Family]) -> Iterator[str]:
        sheet = self.sheet
        yield from (warning for family in known for warning in family.warnings)
        yield from sheet.warnings
        if sheet.guess:
            yield (
                f"{sheet.path} does not say its encoding, and is read as Windows-1252. "
                f"If {quote(sheet.guess)} is wrong, give --encoding, such as cp1250."
            )
        yield from self._unread.warnings()


def _read(path: Path, known: Sequence[Family], encoding: str | None) -> Sheet:
    names = batch_columns.column_names(known)
    try:
        return read_sheet(path, names, comments=False, keep_bad_rows=True, encoding=encoding)
    except UnknownEncoding as error:
        raise InputError(f"{error} Or give --encoding, such as cp1250, cp1251 or gbk.") from None


def _without_results(sheet: Sheet) -> Sheet:
    """A customer's own column called Status is not ours to drop: ours come as three, and hold our words."""
    at = {name: index for index, name in enumerate(sheet.header)}
    if not at.keys() >= set(ADDED) or any(
        row[at["status"]] not in (*STATUSES, ERROR, "") for row in sheet.rows
    ):
        return sheet
    ours = {at[name] for name in ADDED}
    if REPORT in at and all(re.fullmatch(r"(\d+-[\w.-]*)?", row[at[REPORT]]) for row in sheet.rows):
        ours.add(at[REPORT])
    return sheet.with_columns([index for index in range(len(sheet.header)) if index not in ours])
