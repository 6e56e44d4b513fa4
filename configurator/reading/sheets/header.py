"""Finding the header among the first rows of a table."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

SEARCHED_ROWS = 50

_UNIT = re.compile(r"\[[^\[\]]*\]\s*$|\((?:[^()]|\([^()]*\))*\)\s*$")
_SPACING = re.compile(r"[\s_-]+")
_ERROR = re.compile(r"#(?:N/[AD]|NV|NAME\?|(?:DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|WERT|BEZUG|VALORE|RIF)!)")
_NUMBER = re.compile(r"[-+−]?[\d.,' ]+")


class Header(NamedTuple):
    """A row that may be the header: its place, how many expected names it has, and how many in all."""

    place: int
    matches: int
    names: int


def fold_name(name: str) -> str:
    return _SPACING.sub("", name).casefold()


def split_unit(name: str) -> tuple[str, str]:
    """A header's name, and the unit in brackets at its end. Catalogues write [-] for none."""
    found = _UNIT.search(name[:200])
    if found is None:
        return name, ""
    unit = found[0].strip()[1:-1].strip()
    return name[: found.start()].strip(), "" if unit in ("-", "–") else unit


@lru_cache(maxsize=4096)
def heading_key(name: str) -> str:
    return fold_name(split_unit(name[:200])[0])


def is_error(cell: str) -> bool:
    return _ERROR.match(cell.lstrip()) is not None


def is_comment(first_cell: str) -> bool:
    """A spreadsheet's error, such as #N/A, is none: its row must not vanish."""
    return first_cell.lstrip().startswith("#") and not is_error(first_cell)


def is_content(row: Sequence[str], *, comments: bool) -> bool:
    return any(cell.strip() for cell in row) and not (comments and is_comment(row[0]))


def find_header(rows: Sequence[Sequence[str]], expected: Collection[str], *, comments: bool) -> Header | None:
    """The row with most of the `expected` names or, failing that, the first that is no title."""
    wanted = {heading_key(name) for name in expected} - {""}
    filled = ((place, row) for place, row in enumerate(rows) if is_content(row, comments=comments))
    best = first = first_wide = None
    for place, row in islice(filled, SEARCHED_ROWS):
        names = [name for cell in row if (name := cell.strip())]
        matches = len(wanted.intersection(heading_key(name[:200]) for name in names)) if wanted else 0
        header = Header(place, matches, len(names))
        if matches and (best is None or (matches, len(names)) > (best.matches, best.names)):
            best = header
        first = first or header
        if first_wide is None and len(names) > 1:
            # Figures under a lone name are that column's, and the name is no title.
            first_wide = first if all(map(_NUMBER.fullmatch, names)) else header
        if first_wide and matches == len(wanted):
            break
    return best or first_wide or first


def column_letters(index: int) -> str:
    """A column as a spreadsheet names it: 0 is A, 26 is AA."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
