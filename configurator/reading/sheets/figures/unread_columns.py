"""Finds figures in the columns that are not read, since they could bear on a verdict."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from configurator.reading.sheets.cells import EMPTY, is_error
from configurator.reading.sheets.headings.unit_words import (
    is_also_a_word,
    is_quantity,
    is_unit,
    split_heading,
)
from configurator.reading.sheets.headings.units_in_text import speaks_of_a_load, units_named
from configurator.reading.sheets.sheet import Sheet

_NUMBER = re.compile(r"[-+−]?[0-9][0-9.,' ]*(?:[eE][-+]?[0-9]+)?")
_BRACKETS = re.compile(r"\[([^\[\]]+)\]|\(([^()]+)\)")
_ONLY_IN_BRACKETS = re.compile(r"(?i)[nhmtwkcfgvaj'′]|k[vj]a?|db ?\(?a?\)?|[µμ]m")
_RATE = re.compile(r"(?i)(?<![€$£])(?<!eur)(?<!usd) ?/ ?(?:h|hr|hour|ora|std|min)\b|\b(?:h|hrs?|ore|std) ?/")
_SYMBOL = re.compile(
    r"(?i)(?!(?:n[or]?|id|qt?|p[zco]|st|wk|ln|[sw]o|c[cw]|[ev]k)$)[a-z]{1,2}[ _]?[0-9]?(?: ?max)?"
)
_MAY_NAME_A_LOAD = re.compile(r"(?i)n ?[.·*-]? ?m|(?:k|da|m|[0-9] ?)n\b|lb|kgf|kp|kip|tf|newton|Н")
_OF_UNITS = re.compile(r"(?i)(?:.*\W)?(?:units?|unità|einheit|uom|u\.?m\.?)")


def is_filled(cell: str) -> bool:
    """Whether a cell holds more than a dash."""
    return cell not in EMPTY


class UnreadColumns:
    """The figures in columns that nothing reads.

    A figure counts if its heading or its cell has a unit, or if its heading is a mere symbol or missing.
    % does not count as a unit: beside an order it is mostly a discount or a tax.
    """

    def __init__(self, sheet: Sheet, columns: Iterable[int]) -> None:
        self._cells = {at: cells for at in columns if (cells := _figures(sheet, at))}

    def holding(self) -> list[int]:
        """The columns that hold such a figure in any row."""
        return list(self._cells)

    def of(self, row: Sequence[str]) -> list[int]:
        """The columns that hold such a figure in this row."""
        return [at for at, cells in self._cells.items() if row[at] in cells]


def _figures(sheet: Sheet, column: int) -> set[str]:
    cells = [row[column] for row in sheet.rows if is_filled(row[column])]
    heading, distinct = sheet.header[column], set(cells)
    if _has_unit(heading):
        return distinct
    found = set(filter(is_quantity, distinct))
    if column > 0:  # the first column names the row, as in `Lift 20 kN`
        found.update(filter(speaks_of_a_load, filter(_MAY_NAME_A_LOAD.search, distinct)))
    # A column of units, as in 25 | kNm, changes what its neighbour means.
    is_of_units = not heading or _OF_UNITS.fullmatch(heading)
    found |= {
        cell for cell in distinct - {"%"} if is_unit(cell) and (is_of_units or not is_also_a_word(cell))
    }
    has_no_plain_name = not sheet.is_named(column) or _SYMBOL.fullmatch(split_heading(heading)[0])
    if has_no_plain_name and not _counts_rows(cells, is_first=column == 0):
        found |= {cell for cell in distinct if _NUMBER.fullmatch(cell) or is_error(cell)}
    return found


def _has_unit(heading: str) -> bool:
    heading = heading[:200]
    for square, round in _BRACKETS.findall(heading):
        unit = (square or round).strip()
        if (unit != "%" and is_unit(unit) and round != "s") or _ONLY_IN_BRACKETS.fullmatch(square):
            return True
    last = split_heading(heading)[1]
    if last != "%" and is_unit(last) and (heading.endswith(f" ({last})") or not is_also_a_word(last)):
        return True
    return bool(_RATE.search(heading)) or any(unit != "%" for unit in units_named(heading))


def _counts_rows(cells: list[str], *, is_first: bool) -> bool:
    if not all(cell.isdecimal() and len(cell) < 8 for cell in cells):
        return False
    numbers = list(map(int, cells))
    if not is_first:
        return len(numbers) > 2 and numbers == list(range(1, len(numbers) + 1))
    return all(first <= 10 for first in numbers[:1]) and all(a < b for a, b in pairwise(numbers))
