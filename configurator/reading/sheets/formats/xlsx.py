"""The worksheets of an xlsx file: calamine's values, and a survey of the XML for what it leaves out.

calamine allocates a worksheet's whole rectangle, so every size is checked first. It also reads an error or
an uncalculated formula as an empty cell, and drops number formats.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator

from configurator.reading.sheets.formats.grid import Grid, Merge
from configurator.reading.sheets.formats.number_formats import shows_unit, units_shown
from configurator.reading.sheets.formats.xml_parts import Attributes, elements, parse, texts
from configurator.reading.sheets.limits import CellBudget
from configurator.text import msg

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_ADDRESS = re.compile(r"([A-Z]{1,3})([0-9]{1,9})")
_EXTRAS = {
    "f": msg("formulas"),
    "drawing": msg("pictures"),
    "legacyDrawing": msg("comments"),
    "hyperlink": msg("links"),
}
_NOTES = {"comments": (msg("a comment"), "comment"), "drawing": (msg("a text box"), "p")}


def read_xlsx(data: bytes, archive: zipfile.ZipFile, budget: CellBudget) -> Iterator[Grid]:
    """The visible worksheets, with their errors, uncalculated formulas and number formats."""
    from python_calamine import CalamineWorkbook

    surveys = list(_surveys(archive, budget))
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    while surveys:
        survey = surveys.pop(0)
        grid = survey.grid
        grid.rows = book.get_sheet_by_name(grid.name).to_python(skip_empty_area=False)
        for (row, column), fault in survey.faults.items():
            grid.put(row, column, fault)
        yield grid


def _surveys(archive: zipfile.ZipFile, budget: CellBudget) -> Iterator[_Survey]:
    members = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    targets = {
        link["Id"]: "xl/" + link["Target"].lower().lstrip("/").removeprefix("xl/")
        for tag, link in elements(archive, members["xl/_rels/workbook.xml.rels"])
        if tag == "Relationship" and link["Type"].endswith("/worksheet")
    }
    styles = elements(archive, members["xl/styles.xml"]) if "xl/styles.xml" in members else []
    formats, workbook = _formats_by_style(styles), elements(archive, "xl/workbook.xml")
    conditional = _conditional_formats(styles)
    uncalculated = any(attributes.get("fullCalcOnLoad") in ("1", "true") for _, attributes in workbook)
    sheets = [attributes for tag, attributes in workbook if tag == "sheet"]
    for sheet in sheets:
        link = next((value for key, value in sheet.items() if key.endswith(":id")), None)
        if link in targets and sheet.get("state", "visible") == "visible":
            survey = _Survey(sheet["name"], formats, budget, uncalculated)
            parse(archive, members[targets[link]], survey.start, survey.end, survey.text)
            survey.grid.notes += _notes(archive, members, targets[link])
            survey.grid.notes += [
                (msg("a conditional format"), unit)
                for style in survey.conditional_styles
                for unit in units_shown(conditional.get(style, ""))
            ]
            if len(sheets) > 1:
                survey.grid.extras.add(msg("other worksheets"))
            yield survey


def _notes(archive: zipfile.ZipFile, members: dict[str, str], worksheet: str) -> Iterator[tuple[str, str]]:
    folder, name = posixpath.split(worksheet)
    links = members.get(f"{folder}/_rels/{name}.rels")
    targets = {
        posixpath.normpath(posixpath.join(folder, link["Target"].lower())).lstrip("/"): _NOTES[kind]
        for _, link in (elements(archive, links) if links else ())
        if (kind := link.get("Type", "").rpartition("/")[2]) in _NOTES
    }
    for target, (what, tag) in targets.items():
        if target in members:
            yield from ((what, text) for text in texts(archive, members[target], (tag,)))


def _conditional_formats(styles: list[tuple[str, Attributes]]) -> dict[str, str]:
    codes, style = {}, -1
    for tag, attributes in styles:
        style += tag == "dxf"
        if tag == "numFmt" and style >= 0:
            codes[str(style)] = attributes.get("formatCode", "")
    return codes


def _formats_by_style(styles: list[tuple[str, Attributes]]) -> dict[str, str]:
    codes = dict(_BUILT_IN_FORMATS)
    numbers: list[str] = []
    for tag, attributes in styles:
        if tag == "numFmt":
            codes[attributes["numFmtId"]] = attributes["formatCode"]
        elif tag == "cellXfs":
            numbers = []
        elif tag == "xf":
            numbers.append(attributes.get("numFmtId", "0"))
        elif tag in ("cellStyles", "dxfs"):
            break
    return {str(at): codes[number] for at, number in enumerate(numbers) if shows_unit(codes.get(number, ""))}


class _Survey:
    """Collects from one worksheet's XML what calamine leaves out.

    In a workbook that is `uncalculated`, the program that wrote it stored 0 for each formula.
    """

    def __init__(self, name: str, formats: dict[str, str], budget: CellBudget, uncalculated: bool) -> None:
        self.grid = Grid(name)
        self.faults: dict[tuple[int, int], str] = {}
        self.conditional_styles: set[str] = set()
        self._formats, self._budget = formats, budget
        self._no_result = ("", "0") if uncalculated else ("",)
        self._row = self._column = -1
        self._height = self._width = 0
        self._cell: Attributes = {}
        self._parts: dict[str, str] = {}
        self._inside = ""

    def start(self, tag: str, attributes: Attributes) -> None:
        self._inside = tag = tag.rpartition(":")[2]
        if tag == "c":
            self._cell, self._parts = attributes, {}
            self._row, self._column = _place(attributes.get("r", "")) or (self._row, self._column + 1)
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag in ("f", "v", "is"):
            self._parts[tag] = ""
        elif tag == "cfRule":
            self.conditional_styles.add(attributes.get("dxfId", ""))
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            if (start := _place(first)) and (end := _place(last)):
                self.grid.merges.append(Merge(range(start[0], end[0] + 1), range(start[1], end[1] + 1)))
        if tag in _EXTRAS:
            self.grid.extras.add(_EXTRAS[tag])

    def text(self, text: str) -> None:
        if self._inside in ("f", "v"):
            self._parts[self._inside] += text

    def end(self, tag: str) -> None:
        self._inside = ""
        if tag.rpartition(":")[2] != "c" or not self._parts:
            return
        if self._row >= self._height or self._column >= self._width:
            self._height, self._width = max(self._height, self._row + 1), max(self._width, self._column + 1)
            self._budget.reach(self.grid.name, self._height, self._width)
        place, kind, value = (self._row, self._column), self._cell.get("t", "n"), self._parts.get("v")
        if kind == "e":
            self.faults[place] = value or "#N/A"
        elif "f" in self._parts and (value is None or (kind == "n" and value in self._no_result)):
            self.faults[place] = f"={self._parts['f']}"
        elif code := self._formats.get(self._cell.get("s", "0")):
            self.grid.formats[place] = code


def _place(address: str) -> tuple[int, int] | None:
    if not (found := _ADDRESS.fullmatch(address.upper())):
        return None
    column = 0
    for letter in found[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(found[2]) - 1, column - 1
