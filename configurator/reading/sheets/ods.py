"""The worksheets of an ods file.

calamine loads every table at once, hidden ones too, and gives no errors, formats or merged cells. The pass
over the XML that finds those has the values as well.
"""

from __future__ import annotations

import datetime
import re
import zipfile
from itertools import product

from configurator.reading.sheets.archive import Attributes, parse
from configurator.reading.sheets.grid import Cell, Grid, Merge, duration
from configurator.reading.sheets.limits import MAX_COLUMNS, Budget
from configurator.reading.sheets.ods_styles import Styles

_CELLS = ("table:table-cell", "table:covered-table-cell")
_SPAN = re.compile(r"(-?)P(?:([0-9]+)D)?T?(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9.]+)S)?")
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_MOST_SPACES = 100
_FEW_REPEATS = 10
_LONGEST_NOTE = 1000


def read_ods(archive: zipfile.ZipFile, budget: Budget) -> list[Grid]:
    styles = Styles()
    if "styles.xml" in archive.namelist():
        parse(archive, "styles.xml", styles.start, styles.end, styles.text)
    reader = _Reader(styles, budget)
    parse(archive, "content.xml", reader.start, reader.end, reader.text)
    return reader.grids


class _Reader:
    def __init__(self, styles: Styles, budget: Budget) -> None:
        self.grids: list[Grid] = []
        self._styles, self._budget = styles, budget
        self._in_body = self._in_paragraph = False
        self._skipped = 0
        """The depth inside a hidden table, a comment or a drawing."""
        self._in_note = False
        self._rows = self._columns = range(0)
        self._width = 0
        self._row_style = ""
        self._column_styles: list[str] = []
        self._cell: Attributes = {}
        self._paragraphs: list[list[str]] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        if not self._in_body:
            self._in_body = tag == "office:spreadsheet"
            self._styles.start(tag, attributes)
        elif self._skipped or tag == "office:annotation" or tag.startswith(("draw:", "table:dde-link")):
            if not self._skipped and tag != "table:dde-links" and self.grids:
                self._in_note = True
                self.grids[-1].notes.append(("a comment", ""))
            self._skipped += 1
        elif tag in _CELLS:
            self._cell, self._paragraphs = attributes, []
            self._columns = _following(self._columns, attributes.get("table:number-columns-repeated"))
        elif tag == "text:p":
            self._in_paragraph = True
            self._paragraphs.append([])
        elif tag in _SPACES:
            self.text(_SPACES[tag] * min(int(attributes.get("text:c", 1)), _MOST_SPACES))
        elif tag == "table:table-row":
            self._rows = _following(self._rows, attributes.get("table:number-rows-repeated"))
            self._columns, self._row_style = range(0), attributes.get("table:default-cell-style-name", "")
        elif tag == "table:table-column":
            count = int(attributes.get("table:number-columns-repeated", 1))
            room = MAX_COLUMNS - len(self._column_styles)
            self._column_styles += [attributes.get("table:default-cell-style-name", "")] * min(count, room)
        elif tag == "table:table" and attributes.get("table:style-name") in self._styles.hidden_tables:
            self._skipped = 1
        elif tag == "table:table":
            self.grids.append(Grid(attributes.get("table:name", ""), extras={"ods format"}))
            self._rows, self._width, self._column_styles = range(0), 0, []

    def text(self, text: str) -> None:
        if not self._in_body:
            self._styles.text(text)
        elif self._in_note:
            kind, said = self.grids[-1].notes[-1]
            self.grids[-1].notes[-1] = (kind, f"{said} {text}".strip()[:_LONGEST_NOTE])
        elif self._in_paragraph and not self._skipped:
            self._paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        if not self._in_body:
            self._styles.end(tag)
        elif self._skipped:
            self._skipped -= 1
            self._in_note &= self._skipped > 0
        elif tag == "text:p":
            self._in_paragraph = False
        elif tag in _CELLS and (value := _value(self._cell, self._paragraphs)) != "":
            self._keep(value)

    def _keep(self, value: Cell) -> None:
        grid, cell = self.grids[-1], self._cell
        self._width = max(self._width, self._columns.stop)
        self._budget.reach(grid.name, self._rows.stop, self._width)
        if (cells := len(self._rows) * len(self._columns)) > _FEW_REPEATS:
            self._budget.repeat(cells)
        for column in self._columns:
            code = self._format(column) if isinstance(value, float | str) else ""
            for row in self._rows:
                grid.put(row, column, value)
                if code:
                    grid.formats[row, column] = code
        height, width = (int(cell.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if height * width > 1:
            for row, column in product(self._rows, self._columns):
                grid.merges.append(Merge(range(row, row + height), range(column, column + width)))

    def _format(self, column: int) -> str:
        of_column = "".join(self._column_styles[column : column + 1])
        code = self._styles.format(self._cell.get("table:style-name") or self._row_style or of_column)
        return code or ("0%" if self._cell.get("office:value-type") == "percentage" else "")


def _following(last: range, repeated: str | None) -> range:
    return range(last.stop, last.stop + max(int(repeated or 1), 1))


def _value(cell: Attributes, paragraphs: list[list[str]]) -> Cell:
    formula, text = cell.get("table:formula"), "\n".join(map("".join, paragraphs))
    # An error is saved as its text, beside a value of 0 or an empty string.
    if cell.get("calcext:value-type") == "error" or (formula and re.fullmatch(r"#.+[!?A]|Err:\d+", text)):
        return text if text.startswith("#") else "#VALUE!"
    if "office:value" in cell:
        return float(cell["office:value"])
    if "office:boolean-value" in cell:
        return cell["office:boolean-value"].lower() == "true"
    if day := cell.get("office:date-value"):
        return (
            datetime.datetime.fromisoformat(day).replace(tzinfo=None)
            if "T" in day
            else datetime.date.fromisoformat(day)
        )
    if span := _SPAN.fullmatch(cell.get("office:time-value", "")):
        days, hours, minutes, seconds = (float(part or 0) for part in span.groups()[1:])
        return duration((-1 if span[1] else 1) * (days + hours / 24 + minutes / 1440 + seconds / 86_400))
    if formula and not paragraphs and "office:string-value" not in cell:  # never calculated
        return "=" + formula.partition("=")[2]
    return cell.get("office:string-value") or text
