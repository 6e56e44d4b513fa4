"""A worksheet as each format's reader hands it over."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.reading.sheets.cells import Cell, Note


class Merge(NamedTuple):
    """The rows and columns of a merged cell."""

    rows: range
    columns: range


@dataclass
class Grid:
    """A visible worksheet, by row and column from 0. Rows may be ragged, and an error is its text."""

    name: str
    rows: list[list[Cell]] = field(default_factory=list)
    formats: dict[tuple[int, int], str] = field(default_factory=dict)
    """The number formats that show a unit."""
    merges: list[Merge] = field(default_factory=list)
    extras: set[str] = field(default_factory=set)
    """What the file holds beside this worksheet's values, such as formulas or other worksheets."""
    notes: list[Note] = field(default_factory=list)
    """Comments, text boxes and conditional formats: what each is, and what it says."""

    def put(self, row: int, column: int, cell: Cell) -> None:
        """Set a cell, and grow the grid to reach it."""
        self.rows += [[] for _ in range(len(self.rows), row + 1)]
        cells = self.rows[row]
        cells += [""] * (column + 1 - len(cells))
        cells[column] = cell


def duration(days: float) -> datetime.time | datetime.timedelta:
    """A span of days as a time of day if it is under 24 hours, else as a timedelta."""
    span = datetime.timedelta(milliseconds=round(days * 86_400_000))
    return (datetime.datetime.min + span).time() if span.days == 0 else span
