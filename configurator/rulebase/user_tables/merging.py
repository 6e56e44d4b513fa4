"""Lays a user's own rows over a rulebase's fill-in tables."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from configurator.errors import InputError, Place
from configurator.formula.facts import plain_number
from configurator.rulebase.model import Rulebase
from configurator.rulebase.tables.table import ANY_CELL, NOTE, Table, alternatives_in
from configurator.rulebase.user_tables.cells import Cells
from configurator.rulebase.user_tables.columns import Layout, layouts
from configurator.rulebase.user_tables.file import OwnRow, read_own_rows, where
from configurator.rulebase.user_tables.folder import files_by_table
from configurator.rulebase.user_tables.warnings import Figure, is_far, mistyped, never_read
from configurator.text import format_exact

WARNINGS_A_KIND = 20

Keys = tuple[str, ...]


@dataclass
class Overlay:
    """`tables` holds only those that gain or change a figure."""

    tables: dict[str, Table]
    warnings: list[str]
    mistyped: set[Figure] = field(default_factory=set)
    """The figures that have such a warning."""


def read_overlay(rulebase: Rulebase, folder: Path) -> Overlay:
    overlay, cells, fill_in = Overlay({}, []), Cells(), layouts(rulebase)
    files = files_by_table(folder, rulebase.family, fill_in, overlay.warnings)
    for name, layout in fill_in.items():
        rows = [
            row
            for path in files.get(name, ())
            for row in read_own_rows(path, layout, cells, overlay.warnings)
        ]
        if not rows:
            continue
        merger = _Merger(layout)
        table = merger.merge(_without_repeats(layout, rows))
        if table.own:
            overlay.tables[name] = table
            for slips in (merger.slips, list(mistyped(layout, table))):
                overlay.mistyped.update(figure for figure, _ in slips)
                overlay.warnings += first_few(warning for _, warning in slips)
            overlay.warnings += first_few(never_read(layout, table))
    return overlay


def first_few(warnings: Iterable[str]) -> list[str]:
    distinct = list(dict.fromkeys(warnings))
    more = len(distinct) - WARNINGS_A_KIND
    return distinct[:WARNINGS_A_KIND] + ([f"There are {more} more rows like the last."] if more > 0 else [])


def shipped_rows(layout: Layout) -> dict[Keys, list[str]]:
    """The rows by their keys, with each a|b written out."""
    table, rows = layout.table, {}
    positions = [table.header.index(key.name) for key in layout.keys]
    for row in table.rows:
        for keys in itertools.product(*(alternatives_in(row[position]) for position in positions)):
            rows[_comparable(layout, keys)] = row
    return rows


def _comparable(layout: Layout, keys: Keys) -> Keys:
    numbers = (
        plain_number(cell) if key.is_number else None for key, cell in zip(layout.keys, keys, strict=True)
    )
    return tuple(cell if n is None else format_exact(n) for cell, n in zip(keys, numbers, strict=True))


def _same(one: str, other: str) -> bool:
    return one == other or (plain_number(one) is not None and plain_number(one) == plain_number(other))


def _without_repeats(layout: Layout, rows: list[OwnRow]) -> list[OwnRow]:
    """Two rows for the same keys must say the same, even in what they leave empty."""
    merged: dict[Keys, OwnRow] = {}
    for row in rows:
        first = merged.setdefault(row.keys, row)
        if not first.figures:
            merged[row.keys] = row
        elif row.figures and row.figures != first.figures:
            names = (one.name for one in layout.figures)
            name = next(name for name in names if row.figures.get(name) != first.figures.get(name))
            keys = ", ".join(f"{key.name} {cell}" for key, cell in zip(layout.keys, row.keys, strict=True))
            raise InputError(
                f"{where(row.place)} contradicts {where(first.place)}: for {keys}, {name} is "
                f"{row.figures.get(name, 'empty')} against {first.figures.get(name, 'empty')}."
            )
    return list(merged.values())


class _Merger:
    def __init__(self, layout: Layout) -> None:
        self.slips: list[tuple[Figure, str]] = []
        self._layout, self._header = layout, layout.table.header
        self._shipped = shipped_rows(layout)
        self._wildcards = [keys for keys in self._shipped if ANY_CELL in keys]
        self._wildcards.sort(key=lambda keys: keys.count(ANY_CELL))
        across = layout.table.spec.across
        self._beside_grid = [at for at, key in enumerate(layout.keys) if not across or key.name != across.key]

    def merge(self, rows: list[OwnRow]) -> Table:
        shipped = self._layout.table
        started = {self._grid_row(keys) for keys in self._shipped}
        changes = {}
        for row in rows:
            # An empty cell of a new grid row stays a gap, so that no lookup steps over it to the next.
            if not row.figures and self._layout.figures and self._grid_row(row.keys) in started:
                continue
            under = self._under(row.keys)
            own = self._own_figures(row, under or {})
            if own or under is None:
                changes[row.keys] = (row, under or {}, own)
        has_note = NOTE in self._header or any(row.note for row, _, _ in changes.values())
        header = [*(name for name in self._header if name != NOTE), *([NOTE] if has_note else [])]
        table = replace(shipped, header=header, rows=[], lines=[], own={}, own_columns={})
        for line, cells in self._kept(set(changes)):
            _append(table, cells, line)
        # Sorted, so that the order of a file's rows changes no fingerprint.
        for keys, (row, under, own) in sorted(changes.items()):
            named = {key.name: cell for key, cell in zip(self._layout.keys, keys, strict=True)}
            note = " ".join(filter(None, (under.get(NOTE, ""), row.note)))
            self._mark(table, row.place, own, under)
            _append(table, {**under, **named, **own, NOTE: note}, row.place.line or 0)
        return table

    def _mark(self, table: Table, place: Place, own: dict[str, str], under: dict[str, str]) -> None:
        table.own[len(table.rows)] = place
        if under:
            table.own_columns[len(table.rows)] = frozenset(own)

    def _grid_row(self, keys: Keys) -> Keys:
        return tuple(keys[at] for at in self._beside_grid)

    def _under(self, keys: Keys) -> dict[str, str] | None:
        """The shipped row that a row with these keys would hide."""
        fitting = (
            w for w in self._wildcards if all(a in (b, ANY_CELL) for a, b in zip(w, keys, strict=True))
        )
        row = self._shipped.get(keys) or self._shipped.get(next(fitting, ()))
        return None if row is None else dict(zip(self._header, row, strict=True))

    def _own_figures(self, row: OwnRow, under: dict[str, str]) -> dict[str, str]:
        """The figures that are news. An empty cell keeps the shipped figure, and so hides no limit."""
        own = {name: cell for name, cell in row.figures.items() if not _same(cell, under.get(name, ""))}
        for column in self._layout.figures:
            if column.name not in own or not (old := under.get(column.name)):
                continue
            for partner in sorted(column.partners):
                if partner not in row.figures and partner in self._figure_names and under.get(partner):
                    raise InputError(
                        f"{where(row.place)}: it replaces the shipped {column.name}, which holds only "
                        f"together with {partner} (shipped: {under[partner]}). Give {partner} too."
                    )
            if is_far(plain_number(own[column.name]) or 0, plain_number(old) or 0):
                warning = (
                    f"{where(row.place)}: {column.name} {own[column.name]} looks mistyped: "
                    f"it replaces the shipped {old}."
                )
                self.slips.append(((row.place, column.name), warning))
        return own

    @property
    def _figure_names(self) -> list[str]:
        return [column.name for column in self._layout.figures]

    def _kept(self, replaced: set[Keys]) -> Iterable[tuple[int, dict[str, str]]]:
        """The shipped rows that stay. Of a row with a|b, the part that is not replaced does."""
        layout = self._layout
        names = [key.name for key in layout.keys]
        for row, line in zip(layout.table.rows, layout.table.lines, strict=True):
            cells = dict(zip(self._header, row, strict=True))
            each = list(itertools.product(*(alternatives_in(cells[name]) for name in names)))
            left = [keys for keys in each if _comparable(layout, keys) not in replaced]
            if len(left) == len(each):
                yield line, cells
            else:
                yield from ((line, {**cells, **dict(zip(names, keys, strict=True))}) for keys in left)


def _append(table: Table, cells: dict[str, str], line: int) -> None:
    table.rows.append([cells.get(name, "") for name in table.header])
    table.lines.append(line)
