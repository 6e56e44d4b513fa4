"""A table as it was read from a file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from configurator.reading.sheets.cells import Cell, Note, column_letters, is_error
from configurator.text import joined, msg, quote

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
    """If the encoding had to be guessed, a word that another encoding would read differently."""
    above: dict[int, list[str]] = field(default_factory=dict)
    """The filled rows above the header, by line. Their cells stand where they do in the file."""
    places: Sequence[int] = ()
    """Where each column stands in the file, if some were left out."""
    extras: frozenset[str] = frozenset()
    """What a workbook holds beside the values of this worksheet, such as formulas."""
    notes: Sequence[Note] = ()
    """Text beside the rows, such as comments: where each stands, and what it says."""

    @property
    def warnings(self) -> list[str]:
        """What to tell the user about parts of the file that were not read."""
        if not self.unread_worksheets:
            return []
        others = joined(map(quote, self.unread_worksheets), ", ")
        return [
            msg(
                "{file}: only the worksheet {read} is read, and not {others}.",
                file=self.path,
                read=quote(self.worksheet or ""),
                others=others,
            )
        ]

    def place(self, column: int) -> int:
        """A column's index in the file, where columns that were left out count too."""
        return self.places[column] if self.places else column

    def is_named(self, column: int) -> bool:
        """Whether a column has a real heading, and no placeholder such as `Column 3`."""
        name = self.header[column]
        return bool(name) and not is_error(name) and not _PLACEHOLDER.fullmatch(name)

    def title(self, column: int) -> str:
        """How a message names a column."""
        if self.is_named(column):
            return msg("the column {heading}", heading=quote(self.header[column]))
        return msg("the unnamed column {letters}", letters=column_letters(self.place(column)))

    def with_columns(self, kept: Sequence[int]) -> Sheet:
        """A copy with only these columns."""
        width = len(self.header)
        return replace(
            self,
            header=[self.header[index] for index in kept],
            rows=[[row[index] for index in kept] for row in self.rows],
            originals=[[*(row[index] for index in kept), *row[width:]] for row in self.originals],
            places=[self.place(index) for index in kept],
        )

    def with_rows(self, kept: Sequence[int]) -> Sheet:
        """A copy with only these rows."""
        return replace(
            self,
            rows=[self.rows[index] for index in kept],
            lines=[self.lines[index] for index in kept],
            originals=[self.originals[index] for index in kept],
            problems={new: self.problems[old] for new, old in enumerate(kept) if old in self.problems},
        )
