"""Which way a number such as 31.255 is meant, in a column of a user's file."""

from __future__ import annotations

import re
from collections.abc import Iterable

from configurator.reading.sheets.sheet import Sheet
from configurator.reading.sheets.text import plain_marks

EITHER = "?"
"""In place of a decimal mark: the point of this cell may as well mark thousands."""

_THREE_PLACES = re.compile(r"(?<![0-9.,])([-+−]?[1-9][0-9]{0,2})\.([0-9]{3})(?![0-9.,]|[eE][-+]?[0-9])")


class Decimals:
    """The `columns` of figures speak first: a price or a position number may be written another way.

    Semicolons and tabs are how decimal-comma countries save, and a 1.3 there may come from another hand.
    So only its own column can show that a point is a decimal one. The same holds for text in a workbook.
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


def both_readings(text: str) -> tuple[str, str]:
    """A cell whose mark is EITHER, as thousands and as decimals, each written so that it reads one way."""
    return _THREE_PLACES.sub(r"\1\2", text, count=1), _THREE_PLACES.sub(_as_decimals, text, count=1)


def _as_decimals(found: re.Match[str]) -> str:
    return found[0].rstrip("0").rstrip(".") if found[0].endswith("0") else f"{found[0]}0"
