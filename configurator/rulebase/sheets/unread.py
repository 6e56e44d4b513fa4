"""Cells that no column of the reader takes, though they hold a figure that could bear on a verdict."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from configurator.rulebase.sheets.header import is_error
from configurator.rulebase.sheets.sheet import Sheet
from configurator.rulebase.sheets.unit_words import is_quantity, is_unit, split_heading

_NOTHING = frozenset(("", "-", "–", "—"))
_NUMBER = re.compile(r"[-+−]?[0-9][0-9.,' ]*(?:[eE][-+]?[0-9]+)?")
_ALSO_A_WORD = re.compile(r"(?:[lmst]|(?i:in|min|std|bar|ps|cv|ore|ms|lt|sec|ton|rad|hr|hp|foot|feet))\.?")
_ONLY_IN_BRACKETS = re.compile(r"(?i)[nhmtwkcfgvaj]|k[vj]a?|db ?\(?a?\)?|[µμ]m")
_OF_UNITS = re.compile(r"(?i)(?:.*\W)?(?:units?|unità|einheit|uom|u\.?m\.?)")


def is_filled(cell: str) -> bool:
    return cell not in _NOTHING


class UnreadColumns:
    """A figure counts if it has a unit, in its heading or in its cell, or has no heading at all.

    % is no such unit: beside an order it is mostly a discount or a tax.
    """

    def __init__(self, sheet: Sheet, columns: Iterable[int]) -> None:
        self._cells = {at: cells for at in columns if (cells := _figures(sheet, at))}

    def holding(self) -> list[int]:
        return list(self._cells)

    def of(self, row: Sequence[str]) -> list[int]:
        return [at for at, cells in self._cells.items() if row[at] in cells]


def _figures(sheet: Sheet, column: int) -> set[str]:
    cells = [row[column] for row in sheet.rows if is_filled(row[column])]
    heading, distinct = sheet.header[column], set(cells)
    if _has_unit(heading):
        return distinct
    found = set(filter(is_quantity, distinct))
    # A column of units, as in 25 | kNm, changes what its neighbour means.
    is_of_units = not heading or _OF_UNITS.fullmatch(heading)
    found |= {
        one for one in distinct - {"%"} if is_unit(one) and (is_of_units or not _ALSO_A_WORD.fullmatch(one))
    }
    if not sheet.is_named(column) and not (column == 0 and _counts_rows(cells)):
        found |= {cell for cell in distinct if _NUMBER.fullmatch(cell) or is_error(cell)}
    return found


def _has_unit(heading: str) -> bool:
    unit = split_heading(heading)[1]
    if heading.endswith("]") and _ONLY_IN_BRACKETS.fullmatch(unit):
        return True
    return (
        unit != "%" and is_unit(unit) and (heading.endswith(("]", ")")) or not _ALSO_A_WORD.fullmatch(unit))
    )


def _counts_rows(cells: list[str]) -> bool:
    if not all(cell.isdecimal() and len(cell) < 8 for cell in cells):
        return False
    numbers = list(map(int, cells))
    return all(first <= 10 for first in numbers[:1]) and all(a < b for a, b in pairwise(numbers))
