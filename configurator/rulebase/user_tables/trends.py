"""Holds a user's own figures to the trends that their table declares."""

from __future__ import annotations

import math
from collections.abc import Iterator

from configurator.errors import RulebaseError
from configurator.formula.limits import Budget
from configurator.rulebase import limits
from configurator.rulebase.model import Rulebase
from configurator.rulebase.tables.table import NOTE, Table
from configurator.rulebase.tables.trends.breaks import Break, SlopeBreak
from configurator.rulebase.tables.trends.orders import key_orders
from configurator.rulebase.tables.trends.suspects import Suspect, suspects
from configurator.rulebase.user_tables.file import where
from configurator.rulebase.user_tables.merging import Overlay

AS_PRINTED = "[as printed]"
"""In a row's note, the user's word that the maker prints its figures so."""
# Catalogues round their figures, and many have such a small step the wrong way.
_SLIGHT = 0.05


def acknowledgement(table: Table, suspect: Suspect) -> str | None:
    """The note of a user's row, where it acknowledges a misprint."""
    note = table.rows[suspect.row][table.header.index(NOTE)] if NOTE in table.header else ""
    return note if AS_PRINTED in note.casefold() else None


def trend_warnings(rulebase: Rulebase, overlay: Overlay) -> Iterator[str]:
    """Not of a figure that has its warning already, nor of a break that is left to lint."""
    orders, budget = key_orders(rulebase), Budget(limits.TREND_STEPS)
    for name, table in overlay.tables.items():
        try:
            found = suspects(table, orders[name], budget)
        except RulebaseError as error:
            yield f"Your rows for '{name}' are not held to its trends: {error.problem}."
            continue
        for one in found:
            is_news = any(_is_marked(its) and not _is_told(overlay, table, its) for its in one.breaks)
            if one.is_own and is_news and not acknowledgement(table, one):
                yield (
                    f"{where(one.place)}: {one.problem} "
                    f"Correct it, or if the maker prints it so, write {AS_PRINTED} in the row's note."
                )


def _is_told(overlay: Overlay, table: Table, one: Break) -> bool:
    return any((table.own_place(*spot), spot.column) in overlay.mistyped for spot in one.spots)


def _is_marked(one: Break) -> bool:
    """Only a figure that runs the wrong way. A table with few rows may take large steps, and be right."""
    if not isinstance(one, SlopeBreak) or one.allowed is not None:
        return False
    return not math.isclose(one.line[one.at].value, one.line[one.at + 1].value, rel_tol=_SLIGHT)
