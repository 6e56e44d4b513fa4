"""Finds the rows of a user's tables that no configuration can ever reach."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from configurator.reasoning.solver import Solver
from configurator.rulebase.tables.table import ANY_CELL
from configurator.rulebase.user_tables.file import where
from configurator.text import listing


def unbuilt_rows(solver: Solver) -> Iterator[str]:
    @cache
    def is_built(named: tuple[tuple[str, str], ...]) -> bool:
        return not solver.space.everything.narrow(solver.values(dict(named))).empty

    for table in solver.rulebase.tables.values():
        keys = [(at, n) for at, n in enumerate(table.header) if n in (table.spec.keys or table.header)]
        for index, place in table.own.items():
            row = table.rows[index]
            named = tuple((n, row[at]) for at, n in keys if n in solver.variables and row[at] != ANY_CELL)
            if not is_built(named):
                said = listing(f"{name}={value}" for name, value in named)
                yield f"{where(place)}: it is not used, since nothing is built with {said}."
