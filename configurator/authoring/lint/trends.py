"""Findings on cells that break the trends which their table declares."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.authoring.findings import Finding
from configurator.errors import RulebaseError
from configurator.rulebase import limits
from configurator.rulebase.model import Rulebase
from configurator.rulebase.trends.orders import key_orders
from configurator.rulebase.trends.suspects import suspects


def broken_trends(rulebase: Rulebase, own: bool = False) -> Iterator[Finding]:
    """At the shipped cells, or with `own` at those that a user wrote."""
    orders, budget = key_orders(rulebase), limits.Budget(limits.TREND_STEPS)
    for name, table in rulebase.tables.items():
        if own and not table.own:
            continue
        try:
            found = suspects(table, orders[name], budget)
        except RulebaseError as error:
            yield Finding("undecided", f"table-trend {name}", f"Not checked: {error.problem}.", table.place)
            continue
        for one in found:
            if one.is_own is own:
                yield Finding("table-trend", one.name, one.problem, one.place)
