"""The columns of a batch file that are no answer, and the cells in them that a verdict must not ignore."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from configurator.orders.batch.code_cells import CodeFinder
from configurator.orders.batch.columns import CODE, FAMILY, Columns
from configurator.reasoning.family import Family
from configurator.rulebase.numerals import quote
from configurator.rulebase.sheets.sheet import Sheet
from configurator.rulebase.sheets.unread import UnreadColumns, is_filled


class Unread:
    """Making it gives `columns` a code column, where the file has codes under another heading."""

    def __init__(self, sheet: Sheet, columns: Columns, families: Sequence[Family]) -> None:
        self._sheet, self._columns = sheet, columns
        read = {*columns.answers, *(columns.special.get(name) for name in (CODE, FAMILY))}
        others = [at for at in range(len(sheet.header)) if at not in read]
        finder = CodeFinder(families)
        self._codes = {at: codes for at in others if (codes := finder.codes_in(self._cells(at)))}
        whole = {at: list(codes.values()).count(0) for at, codes in self._codes.items()}
        mostly = [at for at, count in whole.items() if 2 * count >= len(self._cells(at))]
        self._adopted = mostly[0] if len(mostly) == 1 and CODE not in columns.special else None
        if self._adopted is not None:
            columns.special[CODE] = self._adopted
            columns.doubtful.pop(self._adopted, None)
            del self._codes[self._adopted]
        self._figures = UnreadColumns(sheet, [at for at in others if at not in columns.special.values()])

    def of(self, row: Sequence[str], code: str) -> tuple[str, ...]:
        """The columns whose cell in this row keeps it from being verified."""
        found = {*self._figures.of(row)}
        found.update(at for at, like in self._columns.doubtful.items() if like != CODE and is_filled(row[at]))
        for at, codes in self._codes.items():
            if row[at] in codes and not (code and _bare(code) in _bare(row[at])):
                found.add(at)
        # A code that cannot be read is still not to be replaced by another unit.
        found.update(
            at
            for at, like in self._columns.doubtful.items()
            if like == CODE and not code and is_filled(row[at])
        )
        return tuple(map(self._sheet.title, sorted(found)))

    def warnings(self) -> Iterator[str]:
        sheet, doubtful = self._sheet, self._columns.doubtful
        if self._adopted is not None:
            yield f"The codes in {sheet.title(self._adopted)} are checked. Head it '{CODE}' to say so."
        for at in self._codes.keys() - doubtful.keys():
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


def _bare(code: str) -> str:
    return re.sub(r"[\W_]", "", code).casefold()
