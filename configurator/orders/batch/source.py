"""A batch file, read into lines."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from configurator.errors import ConfiguratorError, InputError
from configurator.orders.batch import columns as batch_columns
from configurator.orders.batch.columns import CODE, FAMILY, REFERENCE, Given
from configurator.orders.batch.line import ERROR, Line
from configurator.orders.spreadsheets import unguarded
from configurator.reasoning.family import Family, families, load
from configurator.reasoning.result import STATUSES
from configurator.rulebase.numerals import quote
from configurator.rulebase.quantities import read_quantity
from configurator.rulebase.sheets.header import fold_name
from configurator.rulebase.sheets.reading import Sheet, read_sheet
from configurator.rulebase.sheets.text import UnknownEncoding, decimal_mark

ADDED = ("designation", "status", "message")
REPORT = "report"

_NO_ANSWER = frozenset(("", "-", "–", "—"))


class BatchFile:
    """`sheet` is without the columns that an earlier batch added."""

    def __init__(self, path: Path, catalog: str, encoding: str | None, decimal: str | None) -> None:
        known = [load(name, catalog) for name in families()]
        self.sheet = _without_results(_read(path, known, encoding))
        self.rulebases: dict[str, str] = {}
        """The id or path for each text in the family column."""
        self._unknown: dict[str, str] = {}
        known += self._own_families(path.parent, catalog)
        self.columns = batch_columns.read_columns(self.sheet.header, known)
        if not self.columns.answers and not self.columns.special.keys() - {REFERENCE}:
            raise InputError(
                f"{path}, row {self.sheet.header_line}: the header has no column '{CODE}', "
                f"no column '{FAMILY}', and no id or label of an answer."
            )
        self._refuse_a_row_of_units(known)
        self.decimal = decimal or self._decimal()
        self.warnings = list(dict.fromkeys(self._warnings(known)))

    def lines(self) -> list[Line]:
        return [self._line(index) for index in range(len(self.sheet.rows))]

    def _line(self, index: int) -> Line:
        sheet, columns = self.sheet, self.columns
        row, saved = [unguarded(cell) for cell in sheet.rows[index]], sheet.originals[index]
        code, family, reference = (
            row[columns.special[name]] if name in columns.special else ""
            for name in (CODE, FAMILY, REFERENCE)
        )
        code, family = ("" if text in _NO_ANSWER else text for text in (code, family))
        cells = tuple(
            # A spreadsheet's own number is written with a point, whatever mark its text cells have.
            Given(column, row[at], self.decimal if isinstance(saved[at], str) and saved[at] else ".")
            for at, column in columns.answers.items()
            if row[at] not in _NO_ANSWER
        )
        unread = tuple(f"the column {quote(sheet.header[at])}" for at in columns.doubtful if row[at])
        problem = sheet.problems.get(index) or self._unknown.get(family, "")
        return Line(sheet.lines[index], code, family, reference, cells, problem, unread)

    def _own_families(self, beside: Path, catalog: str) -> list[Family]:
        """Finds each text of the family column: a shipped id, or a path from the file or from here."""
        at, own = batch_columns.family_column(self.sheet.header), {}
        shipped = {fold_name(name): name for name in families()}
        for text in dict.fromkeys(unguarded(row[at]) for row in self.sheet.rows if at is not None):
            if name := shipped.get(fold_name(text)):
                self.rulebases[text] = name
            elif text not in _NO_ANSWER:
                path = str(beside / text) if os.path.exists(beside / text) else text[:300]  # noqa: PTH110
                try:
                    own[text] = load(path, catalog)
                    self.rulebases[text] = path
                except ConfiguratorError as error:
                    self._unknown[text] = f"column {quote(FAMILY)}: {error}"
        return list(own.values())

    def _refuse_a_row_of_units(self, known: Sequence[Family]) -> None:
        """Failing that one line is not enough: every other would be read in the wrong unit."""
        sheet = self.sheet
        numbers = {at: column for at, column in self.columns.answers.items() if column.is_number}
        cells = {at: row[at].strip("[]() ") for row in sheet.rows[:1] for at in numbers}
        if any(re.match(r"[-+]?[0-9]+(?![0-9]*/)", cell) for cell in cells.values()):
            return
        for at, cell in cells.items():
            inputs = (family._rulebase.inputs.get(numbers[at].usual_id) for family in known)
            if cell not in _NO_ANSWER and any(
                one and one.unit and _is_unit(cell, one.unit) for one in inputs
            ):
                raise InputError(
                    f"{sheet.path}, row {sheet.lines[0]}, column {quote(sheet.header[at])}: "
                    f"{quote(cell)} is a unit. Put units in the header, as in "
                    f"'{numbers[at].usual_id} [{cell}]', and delete this row."
                )

    def _decimal(self) -> str | None:
        """The answers speak first: a price or a position number beside them may be written another way."""
        sheet = self.sheet
        numbers = [at for at, column in self.columns.answers.items() if column.is_number]
        typed = [
            [row[at] for at in numbers if isinstance(saved[at], str)]
            for row, saved in zip(sheet.rows, sheet.originals, strict=True)
        ]
        if mark := decimal_mark(typed, ",", has_commas=True):
            return mark
        return sheet.decimal or (None if sheet.delimiter == "," else "?")

    def _warnings(self, known: Sequence[Family]) -> Iterator[str]:
        sheet = self.sheet
        yield from (warning for family in known for warning in family.warnings)
        yield from sheet.warnings
        if sheet.guess:
            yield (
                f"{sheet.path} does not say its encoding, and is read as Windows-1252. "
                f"If {quote(sheet.guess)} is wrong, give --encoding, such as cp1250."
            )
        for at, like in self.columns.doubtful.items():
            yield f"The column {quote(sheet.header[at])} is passed through, not read. Did you mean '{like}'?"


def _read(path: Path, known: Sequence[Family], encoding: str | None) -> Sheet:
    names = batch_columns.column_names(known)
    try:
        return read_sheet(path, names, comments=False, keep_bad_rows=True, encoding=encoding)
    except UnknownEncoding as error:
        raise InputError(f"{error} Or give --encoding, such as cp1250, cp1251 or gbk.") from None


def _is_unit(text: str, like: str) -> bool:
    try:
        read_quantity(f"1 {text}", like)
    except InputError:
        return False
    return True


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
    kept = [index for index in range(len(sheet.header)) if index not in ours]
    return replace(
        sheet,
        header=[sheet.header[index] for index in kept],
        rows=[[row[index] for index in kept] for row in sheet.rows],
        originals=[[cell for index, cell in enumerate(row) if index not in ours] for row in sheet.originals],
    )
