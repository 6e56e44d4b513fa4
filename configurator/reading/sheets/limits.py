"""How large a tabular file may be."""

from __future__ import annotations

from configurator.errors import InputError
from configurator.reading.problems import in_row
from configurator.text import msg, number, quote

MAX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_ROWS = 500_000
MAX_COLUMNS = 2_000
MAX_CELLS = 10_000_000
MAX_REPEATED_CELLS = 1_000_000


def check_size(path: str, rows: int, columns: int) -> None:
    """Refuse a table with too many rows, columns or cells."""
    if excess := _excess(rows, columns):
        raise InputError(msg("{file} is too large: {excess}.", file=path, excess=excess))


def check_cells(path: str, cells: int) -> None:
    """Refuse a table with too many cells, before its shape is known."""
    if excess := _excess_of_cells(cells):
        raise InputError(msg("{file} is too large: {excess}.", file=path, excess=excess))


def check_width(path: str, row: int, columns: int) -> None:
    """Refuse one row with too many cells."""
    if excess := _excess(1, columns):
        raise InputError(msg("{place}, is too large: {excess}.", place=in_row(path, row), excess=excess))


def _excess(rows: int, columns: int) -> str | None:
    if rows > MAX_ROWS:
        return msg(
            "it reaches {count} rows, and the limit is {limit}", count=number(rows), limit=number(MAX_ROWS)
        )
    if columns > MAX_COLUMNS:
        return msg(
            "it reaches {count} columns, and the limit is {limit}",
            count=number(columns),
            limit=number(MAX_COLUMNS),
        )
    return _excess_of_cells(rows * columns)


def _excess_of_cells(cells: int) -> str | None:
    if cells > MAX_CELLS:
        return msg(
            "it reaches {count} cells, and the limit is {limit}", count=number(cells), limit=number(MAX_CELLS)
        )
    return None


class CellBudget:
    """Counts the cells of a workbook's visible worksheets, each up to its last filled row and column."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._cells: dict[str, int] = {}
        self._total = self._repeated = 0

    def repeat(self, cells: int) -> None:
        """Count cells that repeat one value: a few bytes of an ods file can fill any number of them."""
        self._repeated += cells
        if self._repeated > MAX_REPEATED_CELLS:
            raise InputError(
                msg(
                    "{file} is too large: it reaches {count} repeated cells, and the limit is {limit}.",
                    file=self._path,
                    count=number(self._repeated),
                    limit=number(MAX_REPEATED_CELLS),
                )
            )

    def reach(self, worksheet: str, rows: int, columns: int) -> None:
        """Record that a worksheet has grown to this size, and refuse the file if that is too much."""
        if excess := _excess(rows, columns):
            raise InputError(
                msg(
                    "{file}, worksheet {worksheet}, is too large: {excess}.",
                    file=self._path,
                    worksheet=quote(worksheet),
                    excess=excess,
                )
            )
        self._total += rows * columns - self._cells.get(worksheet, 0)
        self._cells[worksheet] = rows * columns
        if self._total > MAX_CELLS:
            raise InputError(
                msg(
                    "{file} is too large: its worksheets reach {count} cells, and the limit is {limit}. "
                    "Delete stray cells, or hide some worksheets.",
                    file=self._path,
                    count=number(self._total),
                    limit=number(MAX_CELLS),
                )
            )
