"""Finds the header among a table's first rows, and compares the names in it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from configurator.reading.sheets.cells import Note, is_error

SEARCHED_ROWS = 50

_UNIT = re.compile(r"\[[^\[\]]*\]\s*$|\((?:[^()]|\([^()]*\))*\)\s*$")
_SPACING = re.compile(r"[\s_-]+")
_NUMBER = re.compile(r"[-+−]?[\d.,' ]+")


class Header(NamedTuple):
    """A row that may be the header: its place, how many expected names it has, and how many in all."""

    place: int
    matches: int
    names: int


def fold_name(name: str) -> str:
    """A name without letter case, spaces, hyphens and underscores, for comparing."""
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
    """A heading's folded name, without the unit in brackets."""
    return fold_name(split_unit(name[:200])[0])


def is_comment(first_cell: str) -> bool:
    """Whether a row is a comment. One that starts with an error such as #N/A is data."""
    return first_cell.lstrip().startswith("#") and not is_error(first_cell)


def comment_rows(lines: Iterable[str]) -> list[Note]:
    """The lines that are comments, each with its number."""
    return [(number, line) for number, line in enumerate(lines, 1) if "#" in line and is_comment(line)]


def is_content(row: Sequence[str], *, comments: bool) -> bool:
    """Whether a row holds anything, and is no comment where `comments` are allowed."""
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
            # A lone name with only figures under it is the header, not a title.
            first_wide = first if all(map(_NUMBER.fullmatch, names)) else header
        if first_wide and matches == len(wanted):
            break
    return best or first_wide or first
