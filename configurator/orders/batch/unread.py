"""The columns of a batch file that are no answer, and the cells in them that a verdict must not ignore."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from configurator.orders.batch.code_cells import CodeFinder, Holds, is_code_like
from configurator.orders.batch.columns import CODE, FAMILY, Columns
from configurator.reading.sheets.figures.unread_columns import UnreadColumns, is_filled
from configurator.reading.sheets.headings.header_row import heading_key
from configurator.reading.sheets.sheet import Sheet
from configurator.reasoning.family import Family
from configurator.text import quote


class Unread:
    """Making it gives `columns` a code column, where the file has codes under another heading."""

    def __init__(self, sheet: Sheet, columns: Columns, families: Sequence[Family]) -> None:
        self._sheet, self._columns = sheet, columns
        read = {*columns.answers, *(columns.special.get(name) for name in (CODE, FAMILY))}
        others = [at for at in range(len(sheet.header)) if at not in read]
        finder = CodeFinder(families)
        self._codes = {at: codes for at in others if (codes := finder.codes_in(self._cells(at)))}
        whole = {at: list(codes.values()).count(Holds.CODE) for at, codes in self._codes.items()}
        mostly = [at for at, count in whole.items() if 2 * count >= len(self._cells(at))]
        self._adopted = mostly[0] if len(mostly) == 1 and CODE not in columns.special else None
        if self._adopted is not None:
            columns.special[CODE] = self._adopted
            columns.doubtful.pop(self._adopted, None)
            del self._codes[self._adopted]
        for at, codes in self._codes.items():
            if whole[at]:  # among codes that can be read, one that cannot is a code too
                codes |= {
                    cell: Holds.START for cell in self._cells(at) if cell not in codes and is_code_like(cell)
                }
        self._above = list(_answers_above(sheet, columns, families))
        self._figures = UnreadColumns(sheet, [at for at in others if at not in columns.special.values()])

    def of(self, row: Sequence[str], code: str) -> tuple[str, ...]:
        """The columns whose cell in this row keeps it from being verified."""
        found = {*self._figures.of(row)}
        found.update(at for at, like in self._columns.doubtful.items() if like != CODE and is_filled(row[at]))
        for at, codes in self._codes.items():
            holds = codes.get(row[at])
            if holds and not (code and (holds is Holds.START or _bare(code) in _bare(row[at]))):
                found.add(at)
        # A code that cannot be read is still not to be replaced by another unit.
        found.update(
            at
            for at, like in self._columns.doubtful.items()
            if like == CODE and not code and is_filled(row[at])
        )
        return (*map(self._sheet.title, sorted(found)), *self._above)

    def warnings(self) -> Iterator[str]:
        sheet, doubtful = self._sheet, self._columns.doubtful
        if self._adopted is not None:
            yield f"The codes in {sheet.title(self._adopted)} are checked. Head it '{CODE}' to say so."
        for stated in self._above:
            yield f"Above the header, {stated} is not read, so no line is verified. Give it a column."
        for at in sorted(self._codes.keys() - doubtful.keys()):
            if CODE in self._columns.special and set(self._codes[at].values()) == {Holds.START}:
                continue
            yield (
                f"The codes in {sheet.title(at)} are not checked, so a line with another code or none is not "
                f"verified. Head it '{CODE}', or delete it."
            )
        for at, like in doubtful.items():
            yield f"The column {quote(sheet.header[at])} is passed through, not read. Did you mean '{like}'?"
        holding = self._figures.holding()
        for at in range(len(sheet.header)):
            if at in holding and at not in doubtful:
                yield (
                    f"The figures in {sheet.title(at)} are not read, so their lines are not verified. "
                    "Head it with the id of an answer, or delete it."
                )
            elif not sheet.is_named(at) and at not in self._codes and at != self._adopted:
                yield f"The cells of {sheet.title(at)} are passed through, not read."

    def _cells(self, at: int) -> list[str]:
        return list(dict.fromkeys(row[at] for row in self._sheet.rows if is_filled(row[at])))


def _answers_above(sheet: Sheet, columns: Columns, families: Sequence[Family]) -> Iterator[str]:
    """A title block may give a figure for every line, as in `Ambient | 60` or `Radial load: 9 kN`."""
    if not sheet.above:
        return
    inputs = [one for family in families for one in family.compiled.rulebase.inputs.values()]
    given = {name for column in columns.answers.values() for ids in column.ids.values() for name in ids}
    names = {heading_key(name) for one in inputs if one.name not in given for name in (one.name, one.label)}
    for line, row in sheet.above.items():
        parts = [part.strip() for cell in row for part in re.split("[:=;]", cell) if part.strip()]
        for name, figure in pairwise(parts):
            if heading_key(name) in names and re.match(r"[-+−]?[0-9]", figure):
                yield f"{quote(name)} in row {line}"


def _bare(code: str) -> str:
    return re.sub(r"[\W_]", "", code).casefold()
