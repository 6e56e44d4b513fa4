"""Finds the decimal mark of a file, and how a number such as 31.255 is meant in each column."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import chain

from configurator.reading.sheets.sheet import Sheet

EITHER = "?"
"""In place of a decimal mark: the point of this cell may as well mark thousands."""

# A number, perhaps with a unit, whose mark can only be decimal: 1,3 or 0,975 or 1.234,5, but not 15,000.
_PLAINLY_DECIMAL = (
    r"[-+−]?(?:[0-9]+{mark}(?:[0-9]{{1,2}}|[0-9]{{4,}})|(?:0|[0-9]{{4,}}){mark}[0-9]+"
    r"|[0-9]{{1,3}}(?:[{group}'\s][0-9]{{3}})+{mark}[0-9]+)(?:\s?(?:%|°?[A-Za-z/·]{{1,5}}))?"
)
_POINT = re.compile(_PLAINLY_DECIMAL.format(mark=r"\.", group=","))
_COMMA = re.compile(_PLAINLY_DECIMAL.format(mark=",", group="."))
_THREE_PLACES = re.compile(r"(?<![0-9.,])([-+−]?[1-9][0-9]{0,2})\.([0-9]{3})(?![0-9.,]|[eE][-+]?[0-9])")


class Decimals:
    """The decimal mark of each cell. `given` is a mark that the user has named.

    The `columns` of figures decide before the rest of the file, where a price may be written another way.
    Files with semicolons or tabs often come from decimal-comma countries, so there a point counts as
    decimal only if its own column shows that it is. The same holds for text cells in a workbook.
    """

    def __init__(self, sheet: Sheet, columns: Iterable[int], given: str | None = None) -> None:
        self._sheet = sheet
        rows = list(zip(sheet.rows, sheet.originals, strict=True))
        marks = {
            at: plain_marks(row[at] for row, saved in rows if isinstance(saved[at], str)) for at in columns
        }
        seen = set().union(*marks.values())
        self.mark = given or (min(seen) if len(seen) == 1 else None if seen else sheet.decimal)
        is_settled = given or self.mark == "," or (sheet.delimiter == "," and "," not in seen)
        self._settled = {at for at in range(len(sheet.header)) if is_settled or marks.get(at) == {"."}}

    def of(self, row: int, column: int) -> str | None:
        """The decimal mark of a cell, or EITHER."""
        if not isinstance(self._sheet.originals[row][column], str):
            return "."  # a spreadsheet's own number
        is_open = column not in self._settled and _THREE_PLACES.search(self._sheet.rows[row][column])
        return EITHER if is_open else self.mark


def plain_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks of the numbers that can be read only one way."""
    distinct = set(cells)
    patterns = {".": _POINT, ",": _COMMA}
    return {
        mark for mark, pattern in patterns.items() if any(pattern.fullmatch(c) for c in distinct if mark in c)
    }


def decimal_mark(rows: list[list[str]], delimiter: str, *, has_commas: bool) -> str | None:
    """A file's decimal mark, if the numbers that can be read only one way agree on it."""
    cells = chain.from_iterable(rows)
    if not has_commas:
        points, commas = delimiter == "," and any(_POINT.fullmatch(c) for c in cells if "." in c), False
    else:
        marks = plain_marks(cells)
        points, commas = "." in marks, "," in marks
    if points == commas:
        return None
    if commas:
        return ","
    # Semicolons and tabs are how decimal-comma countries save, where 99.86 or 1.2 may be a mere label.
    return "." if delimiter == "," else None


def both_readings(text: str) -> tuple[str, str]:
    """A cell whose mark is EITHER, as thousands and as decimals, each written so that it reads one way."""
    return _THREE_PLACES.sub(r"\1\2", text, count=1), _THREE_PLACES.sub(_as_decimals, text, count=1)


def _as_decimals(found: re.Match[str]) -> str:
    return found[0].rstrip("0").rstrip(".") if found[0].endswith("0") else f"{found[0]}0"
