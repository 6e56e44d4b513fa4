"""Findings on tables: rows that are never used or stand twice, and built units that a lookup misses."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator

from configurator.authoring.analysis.product_range import ProductRange
from configurator.authoring.lint.findings import Finding, is_shared
from configurator.authoring.lint.lookups import ReachedLookup, reached_lookups
from configurator.authoring.lint.uses import UseGraph
from configurator.authoring.notation import as_pairs
from configurator.errors import Place
from configurator.formula.facts import Fact, Picked, Unknown, Untyped, plain_number
from configurator.formula.operations import as_number
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Choice, Constraint, Rulebase
from configurator.rulebase.tables.lookup import Lookup
from configurator.rulebase.tables.table import ANY_CELL, NOTE, Table, alternatives_in
from configurator.space import ANY, TooTangled
from configurator.text import listing


def gaps_and_unused_rows(product: ProductRange, graph: UseGraph) -> Iterator[Finding]:
    """Lookups that give a configuration no figure, then rows that no configuration uses."""
    rulebase = product.rulebase
    used = defaultdict[str, set[int]](
        set, {name: set() for name in rulebase.tables if name in graph.used_tables}
    )
    for rule in rulebase.constraints.values():
        for table in rule.tables:
            used[table.name].update(_built_rows(product, rule, table))
    try:
        yield from _lookup_gaps(product, graph, used)
    except TooTangled:
        message = "The lookups are too tangled to prove which rows they use and which units they miss."
        yield Finding("undecided", "lookup-gap", message, Place(str(rulebase.path), 1))
        used = defaultdict(set, {name: rows for name, rows in used.items() if name not in rulebase.lookups})
    for name, rows in used.items():
        if not is_shared(rulebase, rulebase.tables[name].place):
            yield from _unused_rows(rulebase, rulebase.tables[name], rows)


def duplicate_rows(rulebase: Rulebase) -> Iterator[Finding]:
    """Rows that repeat an earlier one."""
    for name, table in rulebase.tables.items():
        if name in rulebase.lookups:
            repeats = {later: earlier for earlier, later in rulebase.lookups[name].repeats}
        else:
            seen: dict[tuple[str, ...], int] = {}
            firsts = (seen.setdefault(tuple(row), index) for index, row in enumerate(table.rows))
            repeats = {later: earlier for later, earlier in enumerate(firsts) if later != earlier}
        for later, earlier in repeats.items():
            message = f"This row of {name} repeats line {table.row_place(earlier).line}."
            yield Finding("duplicate-row", _row_name(table, later), message, table.row_place(later))


def _row_name(table: Table, index: int) -> str:
    cells = dict(zip(table.header, table.rows[index], strict=True))
    keys = table.spec.keys or [column for column in table.header if column != NOTE]
    return f"{table.name}({as_pairs({key: cells[key] for key in keys})})"


def _unused_rows(rulebase: Rulebase, table: Table, used: set[int]) -> Iterator[Finding]:
    lookup = rulebase.lookups.get(table.name)
    repeats = {later for _, later in lookup.repeats} if lookup else set()
    for index in sorted(set(range(len(table.rows))) - used - repeats):
        if not table.spec.across or table.rows[index][-1]:
            subject = _row_name(table, index)
            yield Finding("unused-row", subject, f"No configuration uses {subject}.", table.row_place(index))


def _built_rows(product: ProductRange, rule: Constraint, table: Table) -> Iterator[int]:
    choices = [product.rulebase.choices[column] for column in rule.columns]
    columns = [table.header.index(column) for column in rule.columns]
    scope = tuple(product.compiled.variables[column] for column in rule.columns)
    try:
        built = set(map(tuple, product.compiled.space.rows(scope)[product.region.kept(scope)].tolist()))
    except ValueError:  # A table with many wildcards is never written out.
        built = None
    for index, row in enumerate(table.rows):
        if table.spec.across and not row[-1]:
            continue
        plain = tuple(choice.positions.get(row[at], ANY) for choice, at in zip(choices, columns, strict=True))
        if built is not None and ANY not in plain:
            is_built = plain in built
        else:
            values = {
                variable: [_position(choice, cell) for cell in cells]
                for variable, choice, at in zip(scope, choices, columns, strict=True)
                if ANY_CELL not in (cells := alternatives_in(row[at]))
            }
            is_built = not product.region.narrow(values).empty
        if is_built:
            yield index


def _position(choice: Choice, cell: str) -> int:
    """The position of a cell's value. The loader has checked that it spells exactly one."""
    if cell in choice.positions:
        return choice.positions[cell]
    return [plain_number(value) for value in choice.values].index(plain_number(cell.replace(",", ".")))


def _lookup_gaps(
    product: ProductRange, graph: UseGraph, used: defaultdict[str, set[int]]
) -> Iterator[Finding]:
    """Finds the lookups that miss a built unit, and notes in `used` the rows that some duty may read."""
    rulebase = product.rulebase
    gaps = defaultdict[tuple[str, str], dict[str, None]](dict)
    for reached in reached_lookups(product, graph) if rulebase.lookups else ():
        lookup = rulebase.lookups[reached.table]
        rows = _rows_read(lookup, reached)
        used[reached.table] |= rows
        is_blank = lookup.table.spec.fill_in and not lookup.table.rows
        if reached.optional or is_blank or any(isinstance(key, Unknown) for key in reached.keys.values()):
            continue
        if all(lookup.figure(row, reached.column) is None for row in rows):
            keys = {
                key: quantity(reached.keys[key], digits=8)
                for key in lookup.table.spec.keys
                if key in reached.keys
            }
            gaps[reached.table, as_pairs(keys)][reached.column] = None
    for (name, unit), columns in gaps.items():
        message = f"{name} gives no {listing(columns, 'or')}" + (
            f" for {unit}, which is built." if unit else "."
        )
        yield Finding("lookup-gap", f"{name}({unit})", message, rulebase.tables[name].place)


def _rows_read(lookup: Lookup, reached: ReachedLookup) -> set[int]:
    matches = lookup.table.spec.keys
    exact = [key for key, match in matches.items() if match == "exact"]
    points = [as_number(reached.keys.get(key, Unknown())) for key in matches if key not in exact]
    rows: set[int] = set()
    for facts in itertools.product(*(_candidates(lookup, key, reached) for key in exact)):
        found = lookup.matching_rows(facts) or []
        if found and points and all(isinstance(point, float) for point in points):
            cell = lookup.find({**reached.keys, **dict(zip(exact, facts, strict=True))}, reached.column)
            found = list(cell.rows)
        rows.update(found)
    return rows


def _candidates(lookup: Lookup, key: str, reached: ReachedLookup) -> list[Fact]:
    """A fact for each way in which an exact key can match. The empty text stands for any that no cell has."""
    fact = reached.keys.get(key, Unknown())
    if not isinstance(fact, Unknown):
        return [fact]
    if key in reached.words:
        return list(reached.words[key])
    position = lookup.table.header.index(key)
    cells = {cell for row in lookup.table.rows for cell in alternatives_in(row[position])}
    if isinstance(fact, Untyped):
        return [Picked(cell, is_open=True) for cell in ("", *filter(fact.accepts, cells))]
    return ["", Picked("", is_open=True), *cells]
