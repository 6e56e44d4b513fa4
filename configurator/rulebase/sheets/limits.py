"""How large a tabular file may be."""

from __future__ import annotations

from configurator.errors import InputError
from configurator.rulebase.numerals import format_number

MAX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_ROWS = 500_000
MAX_COLUMNS = 2_000
MAX_CELLS = 10_000_000


def check_size(where: str, rows: int, columns: int) -> None:
    for count, limit, what in (
        (rows, MAX_ROWS, "rows"),
        (columns, MAX_COLUMNS, "columns"),
        (rows * columns, MAX_CELLS, "cells"),
    ):
        if count > limit:
            raise InputError(
                f"{where} is too large: it reaches {format_number(count)} {what}, "
                f"and the limit is {format_number(limit)}."
            )
