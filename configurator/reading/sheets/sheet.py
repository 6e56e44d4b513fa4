"""A table as it was read from a file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from configurator.reading.sheets.grid import Cell
from configurator.reading.sheets.header import column_letters, is_error
from configurator.text import quote

_PLACEHOLDER = re.compile(r"Unnamed: [0-9]+|(?:Column|Spalte|Colonna|Field) ?[0-9]+")
"""What pandas and spreadsheets call a column that has no name."""


@dataclass(frozen=True)
class Sheet:
    """A table as trimmed text. Every row is as wide as the header, where a column with no name is ''."""

    path: str
    header: list[str]
    header_line: int
    rows: list[list[str]]
    lines: list[int]
    """The file's line, or the spreadsheet's row number, of each row."""
    decimal: str | None
    """The decimal mark, where the file makes it plain: pass it to `read_number` and `read_quantity`."""
    originals: Sequence[Sequence[Cell]] = ()
    """The rows as they were saved: untrimmed text, numbers and dates. A long row keeps its extra cells."""
    problems: dict[int, str] = field(default_factory=dict)
    """With `keep_bad_rows`, why a row must not be used, by its index in `rows`."""
    delimiter: str | None = None
    encoding: str | None = None
    """Python's name of a text file's codec."""
    worksheet: str | None = None
    unread_worksheets: tuple[str, ...] = ()
    """Other worksheets whose header fits too: the user should be told that they were not read."""
    guess: str | None = None
    """Where a text file does not say its encoding and is no UTF-8, a word whose reading was guessed."""
    above: dict[int, list[str]] = field(default_factory=dict)
    """The filled rows above the header, by line. Their cells stand where they do in the file."""
    places: Sequence[int] = ()
    """Where each column stands in the file, if some were left out."""
    extras: frozenset[str] = frozenset()
    """What a workbook holds beside the values of this worksheet, such as formulas."""
    notes: Sequence[tuple[str, str]] = ()
    """Text beside the rows, such as comments: where each stands, and what it says."""

    @property
    def warnings(self) -> list[str]:
        others = ", ".join(map(quote, self.unread_worksheets))
        read = f"{self.path}: only the worksheet {quote(self.worksheet or '')} is read, and not {others}."
        return [read] if others else []

    def place(self, column: int) -> int:
        return self.places[column] if self.places else column

    def is_named(self, column: int) -> bool:
        name = self.header[column]
        return bool(name) and not is_error(name) and not _PLACEHOLDER.fullmatch(name)

    def title(self, column: int) -> str:
        """How a message names a column."""
        if self.is_named(column):
            return f"the column {quote(self.header[column])}"
        return f"the unnamed column {column_letters(self.place(column))}"

    def with_columns(self, kept: Sequence[int]) -> Sheet:
        width = len(self.header)
        return replace(
            self,
            header=[self.header[index] for index in kept],
            rows=[[row[index] for index in kept] for row in self.rows],
            originals=[[*(row[index] for index in kept), *row[width:]] for row in self.originals],
            places=[self.place(index) for index in kept],
        )

    def with_rows(self, kept: Sequence[int]) -> Sheet:
        return replace(
            self,
            rows=[self.rows[index] for index in kept],
            lines=[self.lines[index] for index in kept],
            originals=[self.originals[index] for index in kept],
            problems={new: self.problems[old] for new, old in enumerate(kept) if old in self.problems},
        )
