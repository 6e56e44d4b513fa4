"""A look inside an xlsx or ods file before calamine loads it.

calamine allocates a worksheet's whole rectangle, so its size is checked first. It also reads an error or an
uncalculated formula as an empty cell, and drops the unit that a cell's format shows: 10 % comes out as 0.1.
"""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from configurator.errors import InputError
from configurator.rulebase.sheets.limits import MAX_UNPACKED_BYTES, check_size

_Attributes = dict[str, str]

_PERCENT_FORMATS = {"9": "%", "10": "%"}  # built into every xlsx
_SHOWN_UNIT = re.compile(r'(?:General|[#0,.]*[#0])((?: |\\.|"[^"]*"|%)+)')
_ADDRESS = re.compile(r"([A-Z]{1,3})([0-9]{1,9})")


@dataclass
class Survey:
    """What calamine leaves out of one worksheet, by row and column from 0."""

    units: dict[tuple[int, int], str] = field(default_factory=dict)
    faults: dict[tuple[int, int], str] = field(default_factory=dict)


def survey(data: bytes, path: str) -> dict[str, Survey]:
    """Survey each worksheet, by name."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise InputError(
                    f"{path} is too large: the limit is {MAX_UNPACKED_BYTES // 1_000_000} MB when unpacked."
                )
            if "xl/workbook.xml" in archive.namelist():
                return _survey_xlsx(archive, path)
            if "content.xml" in archive.namelist():
                return _OdsReader(path).read(archive)
    except (
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        EOFError,
        LookupError,
        ValueError,
        RuntimeError,
    ):
        raise InputError(f"{path} is damaged, and cannot be read as a spreadsheet. Save it again.") from None
    raise InputError(f"{path} is a zip archive, but no xlsx or ods spreadsheet. Save it as xlsx or CSV.")


def _parse(
    archive: zipfile.ZipFile,
    member: str,
    start: Callable[[str, _Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    with archive.open(member) as stream:
        while chunk := stream.read(1 << 20):
            parser.Parse(chunk)
    parser.Parse(b"", True)


def _elements(archive: zipfile.ZipFile, member: str) -> list[tuple[str, _Attributes]]:
    found: list[tuple[str, _Attributes]] = []
    _parse(archive, member, lambda tag, attributes: found.append((tag.rpartition(":")[2], attributes)))
    return found


def _survey_xlsx(archive: zipfile.ZipFile, path: str) -> dict[str, Survey]:
    members = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    targets = {
        link["Id"]: "xl/" + link["Target"].lower().lstrip("/").removeprefix("xl/")
        for tag, link in _elements(archive, members["xl/_rels/workbook.xml.rels"])
        if tag == "Relationship"
    }
    units = (
        _units_by_style(_elements(archive, members["xl/styles.xml"])) if "xl/styles.xml" in members else {}
    )
    surveys = {}
    for tag, sheet in _elements(archive, "xl/workbook.xml"):
        link = next((value for key, value in sheet.items() if key.endswith(":id")), None)
        if tag == "sheet" and link:
            reader = _XlsxReader(f"{path}, worksheet '{sheet['name']}',", units)
            _parse(archive, members[targets[link]], reader.start, reader.end, reader.text)
            surveys[sheet["name"]] = reader.survey
    return surveys


def _units_by_style(styles: list[tuple[str, _Attributes]]) -> dict[str, str]:
    by_format = dict(_PERCENT_FORMATS)
    formats: list[str] = []
    for tag, attributes in styles:
        if tag == "numFmt":
            by_format[attributes["numFmtId"]] = _shown_unit(attributes["formatCode"])
        elif tag == "cellXfs":
            formats = []
        elif tag == "xf":
            formats.append(attributes.get("numFmtId", "0"))
        elif tag in ("cellStyles", "dxfs"):
            break
    return {str(style): by_format[number] for style, number in enumerate(formats) if by_format.get(number)}


def _shown_unit(code: str) -> str:
    """The unit in a format such as 0.0% or 0 "kNm". A quoted % is only a label, and scales nothing."""
    found = _SHOWN_UNIT.fullmatch(re.sub(r"_.|\[[^\]]*\]", "", code.split(";")[0]))
    if not found:
        return ""
    if "%" in re.sub(r'\\.|"[^"]*"', "", found[1]):
        return "%"
    unit = re.sub(r'["\\]', "", found[1]).strip()
    return unit if re.match(r"[^\W\d]|°", unit) else ""


class _XlsxReader:
    def __init__(self, where: str, units: dict[str, str]) -> None:
        self.survey = Survey()
        self._where, self._units = where, units
        self._row = self._column = -1
        self._height = self._width = 0
        self._cell: _Attributes = {}
        self._parts: dict[str, str] = {}
        self._inside = ""

    def start(self, tag: str, attributes: _Attributes) -> None:
        self._inside = tag = tag.rpartition(":")[2]
        if tag == "c":
            self._cell, self._parts = attributes, {}
            self._column += 1
            if address := _ADDRESS.fullmatch(attributes.get("r", "").upper()):
                self._row, self._column = int(address[2]) - 1, _column_index(address[1])
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag in ("f", "v", "is"):
            self._parts[tag] = ""

    def text(self, text: str) -> None:
        if self._inside in ("f", "v"):
            self._parts[self._inside] += text

    def end(self, tag: str) -> None:
        self._inside = ""
        if tag.rpartition(":")[2] != "c" or not self._parts:
            return
        if self._row >= self._height or self._column >= self._width:
            self._height, self._width = max(self._height, self._row + 1), max(self._width, self._column + 1)
            check_size(self._where, self._height, self._width)
        place, kind, value = (self._row, self._column), self._cell.get("t", "n"), self._parts.get("v")
        if kind == "e":
            self.survey.faults[place] = value or "#N/A"
        elif kind == "n" and "f" in self._parts and not value:
            self.survey.faults[place] = f"={self._parts['f']}"
        elif unit := self._units.get(self._cell.get("s", "0")):
            self.survey.units[place] = unit


def _column_index(letters: str) -> int:
    index = 0
    for letter in letters:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


class _OdsReader:
    def __init__(self, path: str) -> None:
        self._path = path
        self._surveys: dict[str, Survey] = {}
        self._name = ""
        self._rows = range(0)
        self._column = self._width = 0

    def read(self, archive: zipfile.ZipFile) -> dict[str, Survey]:
        _parse(archive, "content.xml", self._start)
        return self._surveys

    def _start(self, tag: str, attributes: _Attributes) -> None:
        if tag == "table:table":
            self._name, self._rows, self._width = attributes.get("table:name", ""), range(0), 0
            self._surveys[self._name] = Survey()
        elif tag == "table:table-row":
            count = int(attributes.get("table:number-rows-repeated", 1))
            self._rows, self._column = range(self._rows.stop, self._rows.stop + count), 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            first = self._column
            self._column += int(attributes.get("table:number-columns-repeated", 1))
            if any(key.startswith("office:") or key == "table:formula" for key in attributes):
                self._note(range(first, self._column), attributes)

    def _note(self, columns: range, cell: _Attributes) -> None:
        self._width = max(self._width, columns.stop)
        check_size(f"{self._path}, worksheet '{self._name}',", self._rows.stop, self._width)
        places = ((row, column) for row in self._rows for column in columns)
        if cell.get("calcext:value-type") == "error":
            self._surveys[self._name].faults.update(dict.fromkeys(places, "#VALUE!"))
        elif cell.get("office:value-type") == "percentage":
            self._surveys[self._name].units.update(dict.fromkeys(places, "%"))
