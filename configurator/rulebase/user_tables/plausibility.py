"""Warnings about a user's figures that can be used, but look wrong."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from configurator.errors import Place
from configurator.formula.facts import plain_number
from configurator.rulebase.model import Choice
from configurator.rulebase.tables.table import Table, cell_number
from configurator.rulebase.user_tables.columns import Column, Layout
from configurator.rulebase.user_tables.rows import file_and_row
from configurator.text import joined, msg

# Not 10: the table's own slope can hide half of a slipped decimal point.
_SUSPECT_RATIO = 5.0
_NEIGHBOURS_A_SIDE = 2
_NEAR_POSITIONS = 3

OwnCell = tuple[Place, str]
"""A user's row, and a column of it."""
_Point = tuple[float, int, float]
"""Where a row lies along one key, its index, and its figure."""


def is_far(figure: float, other: float) -> bool:
    """Whether two figures differ enough to suggest a slipped decimal point."""
    return figure > 0 and other > 0 and max(figure / other, other / figure) >= _SUSPECT_RATIO


def mistyped_figures(layout: Layout, table: Table) -> Iterator[tuple[OwnCell, str]]:
    """Each of a user's figures that is far from its neighbours, with a warning."""
    for column in layout.figures:
        if column.is_number:
            outliers = _outliers(layout, table, column.name)
            # A row whose only neighbour is suspect needs no warning of its own.
            warned = {row for row, others in outliers.items() if len(others) > 1}
            for row, others in sorted(outliers.items()):
                if len(others) > 1 or others[0][1] not in warned:
                    warned.add(row)
                    warning = msg(
                        "{row}: {column} {figure} looks mistyped: its neighbours in the table have {others}.",
                        row=file_and_row(table.own[row]),
                        column=column.name,
                        figure=float(table.rows[row][table.header.index(column.name)]),
                        others=joined((figure for _, _, figure in others), ", "),
                    )
                    yield (table.own[row], column.name), warning


def unused_rows(layout: Layout, table: Table) -> Iterator[str]:
    """A warning for each row that no formula looks up, such as one between the catalogue's speeds."""
    for key in layout.keys:
        if key.asked and not key.asked_freely and table.spec.keys.get(key.name) == "exact":
            position = table.header.index(key.name)
            for row, place in table.own.items():
                if (cell := table.rows[row][position]) not in key.asked:
                    yield msg(
                        "{row}: it is not used, since the rules read this table at {key} {values} "
                        "and not at {value}.",
                        row=file_and_row(place),
                        key=key.name,
                        values=joined(key.asked, ", "),
                        value=cell,
                    )


def _outliers(layout: Layout, table: Table, column: str) -> dict[int, list[_Point]]:
    """The rows whose figure stands out, each with the neighbours that show it.

    A row is compared along the last key in which it has neighbours, as those are the most alike.
    Along the other keys it stands out only if it is far from the rows on both sides.
    """
    found: dict[int, list[_Point]] = {}
    compared: set[int] = set()
    for key in reversed(layout.keys):
        is_list = isinstance(key.question, Choice) and key.question.open is None
        for line in _lines(layout, table, key, column):
            for at, (position, row, figure) in enumerate(line):
                if table.own_place(row, column) is None or row in found:
                    continue
                before = line[max(at - _NEIGHBOURS_A_SIDE, 0) : at]
                after = line[at + 1 : at + 1 + _NEIGHBOURS_A_SIDE]
                near = [p for p in before + after if not is_list or abs(p[0] - position) <= _NEAR_POSITIONS]
                if before and after and _stands_out(figure, [before[-1], after[0]], 2):
                    found[row] = [before[-1], after[0]]
                elif row not in compared and _stands_out(figure, near, len(near) // 2 + 1):
                    found[row] = near
                if near:
                    compared.add(row)
    return found


def _stands_out(figure: float, others: Sequence[_Point], needed: int) -> bool:
    far = [other for _, _, other in others if is_far(figure, other)]
    return max(sum(other < figure for other in far), sum(other > figure for other in far)) >= needed


def _lines(layout: Layout, table: Table, along: Column, column: str) -> list[list[_Point]]:
    """The rows that differ in one key alone, in its order."""
    fixed = [table.header.index(key.name) for key in layout.keys if key is not along]
    moving, figures = table.header.index(along.name), table.header.index(column)
    question = along.question
    by_list = question is not None and not (isinstance(question, Choice) and question.open)
    lines: dict[tuple[str, ...], list[_Point]] = defaultdict(list)
    for index, row in enumerate(table.rows):
        position = question.positions.get(row[moving]) if question and by_list else cell_number(row[moving])
        if position is not None and (figure := plain_number(row[figures])) is not None:
            lines[tuple(row[at] for at in fixed)].append((position, index, figure))
    return [sorted(line) for line in lines.values() if len(line) > 1]
