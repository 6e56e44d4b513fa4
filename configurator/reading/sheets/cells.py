"""What a cell can hold, and how a spreadsheet names its column."""

from __future__ import annotations

import datetime
import re

Cell = str | int | float | bool | datetime.date | datetime.time | datetime.timedelta

Note = tuple[int | str, str]
"""Text beside a table's data: its row, or else a phrase such as "a comment", and what it says."""

EMPTY = frozenset(("", "-", "–", "—"))
"""What people leave in a cell that has no figure."""

_ERROR = re.compile(r"#(?:N/[AD]|NV|NAME\?|(?:DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|WERT|BEZUG|VALORE|RIF)!)")


def is_error(cell: str) -> bool:
    """Whether the text is a spreadsheet's error, such as #N/A or #DIV/0!."""
    return _ERROR.match(cell.lstrip()) is not None


def column_letters(index: int) -> str:
    """A column as a spreadsheet names it: 0 is A, 26 is AA."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
