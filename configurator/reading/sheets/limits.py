"""How large a tabular file may be."""

from __future__ import annotations

from configurator.errors import InputError
from configurator.text import format_number, quote

MAX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_ROWS = 500_000
MAX_COLUMNS = 2_000
MAX_CELLS = 10_000_000
MAX_REPEATED_CELLS = 1_000_000


def check_size(where: str, rows: int, columns: int) -> None:
    _hold(where, rows, MAX_ROWS, "rows")
    _hold(where, columns, MAX_COLUMNS, "columns")
    check_cells(where, rows * columns)


def check_cells(where: str, cells: int) -> None:
    _hold(where, cells, MAX_CELLS, "cells")


def _hold(where: str, count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InputError(
            f"{where} is too large: it reaches {format_number(count)} {what}, "
            f"and the limit is {format_number(limit)}."
        )


class Budget:
    """The cells of a file's visible worksheets together, each up to its last filled row and column."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._cells: dict[str, int] = {}
        self._total = self._repeated = 0

    def repeat(self, cells: int) -> None:
        """A few bytes of an ods file can fill any number of cells with one value."""
        self._repeated += cells
        _hold(self._path, self._repeated, MAX_REPEATED_CELLS, "repeated cells")

    def reach(self, worksheet: str, rows: int, columns: int) -> None:
        check_size(f"{self._path}, worksheet {quote(worksheet)},", rows, columns)
        self._total += rows * columns - self._cells.get(worksheet, 0)
        self._cells[worksheet] = rows * columns
        if self._total > MAX_CELLS:
            raise InputError(
                f"{self._path} is too large: its worksheets reach {format_number(self._total)} cells, and "
                f"the limit is {format_number(MAX_CELLS)}. Delete stray cells, or hide some worksheets."
            )
