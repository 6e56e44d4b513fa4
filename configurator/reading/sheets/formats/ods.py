"""The worksheets of an ods file.

calamine loads every table at once, hidden ones too, and gives no errors, formats or merged cells. The pass
over the XML that finds those has the values as well.
"""

from __future__ import annotations

import datetime
import math
import re
import zipfile
from itertools import product

from configurator.reading.sheets.cells import Cell
from configurator.reading.sheets.formats.grid import Grid, Merge, duration
from configurator.reading.sheets.formats.number_formats import shows_unit
from configurator.reading.sheets.formats.xml_parts import Attributes, parse
from configurator.reading.sheets.limits import MAX_COLUMNS, CellBudget
from configurator.text import msg

_CELLS = ("table:table-cell", "table:covered-table-cell")
_SPAN = re.compile(r"(-?)P(?:([0-9]+)D)?T?(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9.]+)S)?")
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_MOST_SPACES = 100
_FEW_REPEATS = 10
_LONGEST_NOTE = 1000
_NUMBER_STYLES = (
    "number:number-style",
    "number:percentage-style",
    "number:currency-style",
    "number:text-style",
)
_DIGITS = ("number:number", "number:scientific-number", "number:fraction")
_LITERALS = ("number:text", "number:currency-symbol")
_DEEPEST_PARENT = 20


def read_ods(archive: zipfile.ZipFile, budget: CellBudget) -> list[Grid]:
    """The visible worksheets, with their errors, number formats and merged cells."""
    styles = _Styles()
    if "styles.xml" in archive.namelist():
        parse(archive, "styles.xml", styles.start, styles.end, styles.text)
    reader = _Reader(styles, budget)
    parse(archive, "content.xml", reader.start, reader.end, reader.text)
    return reader.grids


class _Reader:
    def __init__(self, styles: _Styles, budget: CellBudget) -> None:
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
                self.grids[-1].notes.append((msg("a comment"), ""))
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
            self.grids.append(Grid(attributes.get("table:name", ""), extras={msg("ods format")}))
            self._rows, self._width, self._column_styles = range(0), 0, []

    def text(self, text: str) -> None:
        if not self._in_body:
            self._styles.text(text)
        elif self._in_note:
            kind, so_far = self.grids[-1].notes[-1]
            self.grids[-1].notes[-1] = (kind, f"{so_far} {text}".strip()[:_LONGEST_NOTE])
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


class _Styles:
    """The hidden tables and the number formats, as xlsx codes, from styles.xml and content.xml."""

    def __init__(self) -> None:
        self.hidden_tables: set[str] = set()
        self._codes: dict[str, str] = {}
        self._conditions: dict[str, list[tuple[str, str]]] = {}
        self._styles: dict[str, Attributes] = {}
        self._formats: dict[str, str] = {}
        self._name = self._kind = ""
        self._in_literal = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "style:style" or (tag.startswith("number:") and tag.endswith("-style")):
            self._name, self._kind = attributes.get("style:name", ""), tag
            if tag == "style:style":
                self._styles[self._name] = attributes
            elif tag in _NUMBER_STYLES:
                self._codes[self._name] = "%" if tag == "number:percentage-style" else ""
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hidden_tables.add(self._name)
        elif self._kind in _NUMBER_STYLES:
            self._in_literal = tag in _LITERALS
            if tag in _DIGITS:
                thousands = round(math.log(float(attributes.get("number:display-factor", 1)), 1000))
                self._codes[self._name] += "0" + "," * thousands
            elif tag == "number:text-content":
                self._codes[self._name] += "@"
            elif tag == "style:map":
                test = attributes["style:condition"].removeprefix("value()").replace("!=", "<>")
                self._conditions.setdefault(self._name, []).append(
                    (test, attributes["style:apply-style-name"])
                )

    def end(self, tag: str) -> None:
        self._in_literal = False
        if tag == self._kind:
            self._kind = ""

    def text(self, text: str) -> None:
        if self._in_literal:
            self._codes[self._name] += '"' + text.replace('"', "") + '"'

    def format(self, cell_style: str) -> str:
        """The number format of a cell's style, if it shows a unit."""
        if cell_style not in self._formats:
            name = self._data_style(cell_style)
            cases = [
                f"[{test}]{self._codes.get(other, '')}" for test, other in self._conditions.get(name, ())
            ]
            code = ";".join([*cases, self._codes.get(name, "")])
            self._formats[cell_style] = code if shows_unit(code) else ""
        return self._formats[cell_style]

    def _data_style(self, name: str) -> str:
        for _ in range(_DEEPEST_PARENT):
            style = self._styles.get(name, {})
            if "style:data-style-name" in style:
                return style["style:data-style-name"]
            name = style.get("style:parent-style-name", "")
        return ""
