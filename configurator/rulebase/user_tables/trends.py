"""Checks a user's own figures against the trends that their table declares."""

from __future__ import annotations

import math
from collections.abc import Iterator

from configurator.errors import RulebaseError
from configurator.formula.limits import Budget
from configurator.reading.problems import at_place
from configurator.rulebase import limits
from configurator.rulebase.model import Rulebase
from configurator.rulebase.tables.table import NOTE, Table
from configurator.rulebase.trends.breaks import Break, SlopeBreak
from configurator.rulebase.trends.orders import key_orders
from configurator.rulebase.trends.suspects import Suspect, suspects
from configurator.rulebase.user_tables.merging import Overlay
from configurator.rulebase.user_tables.rows import file_and_row
from configurator.text import msg, sentences

AS_PRINTED = "[as printed]"
"""A user writes this in a row's note to say that the catalogue really has these figures."""
# Catalogues round their figures, so a step this small may run the wrong way.
_SLIGHT = 0.05


def acknowledgement(table: Table, suspect: Suspect) -> str | None:
    """The note of a user's row, where it acknowledges a misprint."""
    note = table.rows[suspect.row][table.header.index(NOTE)] if NOTE in table.header else ""
    return note if AS_PRINTED in note.casefold() else None


def trend_warnings(rulebase: Rulebase, overlay: Overlay) -> Iterator[str]:
    """A warning for each figure that clearly runs the wrong way, unless it was warned of as mistyped."""
    orders, budget = key_orders(rulebase), Budget(limits.TREND_STEPS)
    for name, table in overlay.tables.items():
        try:
            found = suspects(table, orders[name], budget)
        except RulebaseError as error:
            yield msg(
                "Your rows for '{table}' are not checked against its trends: {cause}.",
                table=name,
                cause=error.problem,
            )
            continue
        for suspect in found:
            is_new = any(
                _runs_clearly_wrong(break_) and not _is_warned_of(overlay, table, break_)
                for break_ in suspect.breaks
            )
            if suspect.is_own and is_new and not acknowledgement(table, suspect):
                remedy = msg(
                    "Correct it, or if the maker prints it so, write {mark} in the row's note.",
                    mark=AS_PRINTED,
                )
                yield sentences(at_place(file_and_row(suspect.place), suspect.problem), remedy)


def _is_warned_of(overlay: Overlay, table: Table, break_: Break) -> bool:
    return any((table.own_place(*spot), spot.column) in overlay.mistyped for spot in break_.spots)


def _runs_clearly_wrong(break_: Break) -> bool:
    """Whether a figure runs the wrong way by more than rounding. Large steps are left to lint."""
    if not isinstance(break_, SlopeBreak) or break_.allowed is not None:
        return False
    return not math.isclose(break_.line[break_.at].value, break_.line[break_.at + 1].value, rel_tol=_SLIGHT)
