"""What was typed into a cell that a spreadsheet took for a time or a date, such as 1:30 or 1/30."""

from __future__ import annotations

import re

_TIME = re.compile(r"([0-9]+):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]+)?))?")
_ISO_DATE = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})(?: 00:00:00)?")
_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?[./]\d\d?[./]\d{2,4}|\d\d?[.-] ?[^\W\d]{3}|[^\W\d]{3}[- ]\d\d")


def is_date(cell: str) -> bool:
    """Whether the text is a date, in any of the ways that spreadsheets write one."""
    return _DATE.fullmatch(cell) is not None


def time_as_typed(cell: str) -> str:
    """01:30:00 was typed as 1:30, 30:01:00 as 30:1, and 00:01:07.5 as 1:7.5. Other text stays."""
    if not (found := _TIME.fullmatch(cell)):
        return cell
    parts = [float(part or 0) for part in found.groups()]
    if parts[2] and parts[0]:
        return cell
    return "{:g}:{:g}".format(*(parts[1:] if parts[2] else parts[:2]))


def date_as_typed(cell: str) -> tuple[int, int] | None:
    """The fraction that a spreadsheet took for this date: (1, 30) for 30 January. None if there is none."""
    if not (found := _ISO_DATE.fullmatch(cell)):
        return None
    year, month, day = map(int, found.groups())
    if month == day == 1:  # 1/40 is January 1940
        return (1, year % 100) if year < 2000 else None
    return (1, max(month, day)) if 1 in (month, day) else None
