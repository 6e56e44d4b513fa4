"""Rows that sum up the others."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from contextlib import suppress

from configurator.errors import InputError
from configurator.reading.numbers import split_number
from configurator.reading.sheets.sheet import Sheet

TOTAL = re.compile(r"(?i)\W*(?:(?:sub|grand )?totale?s?|tot|sum|summe|somma|gesamt|[Σ∑])\W*")
AVERAGE = re.compile(r"(?i)\W*(?:average|avg|mean|media|mittel(?:wert)?|durchschnitt|equivalente?)\W*")

_ROUNDING = 0.01


def sums_up(sheet: Sheet, index: int, columns: Iterable[int]) -> bool:
    """Whether a row is a total or an average. A figure must agree with its label: Total may be a customer."""
    label = next(filter(None, sheet.rows[index]), "")[:100]
    if index < 2 or not (TOTAL.fullmatch(label) or AVERAGE.fullmatch(label)):
        return False
    for at in columns:
        with suppress(InputError, ValueError):
            *parts, last = (
                split_number(row[at], sheet.decimal)[0] for row in sheet.rows[: index + 1] if row[at]
            )
            whole = sum(parts) / (1 if TOTAL.fullmatch(label) else len(parts) or 1)
            if sheet.rows[index][at] and len(parts) > 1 and math.isclose(last, whole, rel_tol=_ROUNDING):
                return True
    return False
