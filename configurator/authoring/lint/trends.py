"""Findings on cells that break the trends which their table declares."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from configurator.authoring.lint.findings import Finding
from configurator.errors import RulebaseError
from configurator.formula.limits import Budget
from configurator.rulebase import limits
from configurator.rulebase.model import Rulebase
from configurator.rulebase.tables.table import Table
from configurator.rulebase.trends.orders import key_orders
from configurator.rulebase.trends.suspects import suspects
from configurator.rulebase.user_tables.merging import Overlay
from configurator.rulebase.user_tables.trends import acknowledgement


def broken_trends(rulebase: Rulebase) -> list[Finding]:
    """The cells of the rulebase's own tables that break a trend."""
    return [finding for finding, _ in _findings(rulebase, rulebase.tables)]


def broken_own_trends(rulebase: Rulebase, overlay: Overlay) -> list[tuple[Finding, str | None]]:
    """The cells of a user's tables that break a trend, each with the row's note if that acknowledges it."""
    return list(_findings(rulebase, overlay.tables))


def _findings(rulebase: Rulebase, tables: Mapping[str, Table]) -> Iterator[tuple[Finding, str | None]]:
    orders, budget = key_orders(rulebase), Budget(limits.TREND_STEPS)
    for name, table in tables.items():
        try:
            found = suspects(table, orders[name], budget)
        except RulebaseError as error:
            message = f"Not checked: {error.problem}."
            yield Finding("undecided", f"table-trend {name}", message, table.place), None
            continue
        for suspect in found:
            if suspect.is_own or not table.own:
                yield (
                    Finding("table-trend", suspect.name, suspect.problem, suspect.place),
                    acknowledgement(table, suspect),
                )
