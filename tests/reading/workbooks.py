"""Writes the same worksheets as xlsx, xls or ods."""

import datetime
import io
import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

import openpyxl
import xlwt

FORMATS = ("xlsx", "xls", "ods")
ERROR = "#REF!"


@dataclass(frozen=True)
class Shown:
    """A number whose format adds a unit."""

    number: float
    unit: str


@dataclass
class Tab:
    """`merges` are (top, left, bottom, right) from 0; `far` is the place of one stray cell."""

    rows: list
    name: str = "Lines"
    merges: list = field(default_factory=list)
    hidden: bool = False
    far: tuple = ()

    def cells(self):
        for row, cells in enumerate(self.rows):
            yield from ((row, column, cell) for column, cell in enumerate(cells) if cell is not None)
        if self.far:
            yield (*self.far, "x")


def save(folder, format, *tabs, stem="in"):
    path = folder / f"{stem}.{format}"
    path.write_bytes({"xlsx": _xlsx, "xls": _xls, "ods": _ods}[format](tabs))
    return path


def _code(cell):
    return f'0 "{cell.unit}"'


def _xlsx(tabs):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for tab in tabs:
        sheet = book.create_sheet(tab.name)
        sheet.sheet_state = "hidden" if tab.hidden else "visible"
        for row, column, cell in tab.cells():
            written = sheet.cell(row + 1, column + 1, getattr(cell, "number", cell))
            if isinstance(cell, Shown):
                written.number_format = _code(cell)
        for edges in tab.merges:
            sheet.merge_cells(None, *(edge + 1 for edge in edges))
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def _xls(tabs):
    book = xlwt.Workbook()
    for tab in tabs:
        sheet = book.add_sheet(tab.name, cell_overwrite_ok=True)
        sheet.visibility = int(tab.hidden)
        for top, left, bottom, right in tab.merges:
            sheet.merge(top, bottom, left, right)
        for row, column, cell in tab.cells():
            code = {datetime.date: "d-mmm", datetime.time: "h:mm"}.get(type(cell), "General")
            if isinstance(cell, Shown):
                cell, code = cell.number, _code(cell)
            elif isinstance(cell, datetime.timedelta):
                cell, code = cell / datetime.timedelta(1), "[h]:mm:ss"
            if cell == ERROR:
                sheet.row(row).set_cell_error(column, ERROR)
            else:
                sheet.write(row, column, cell, xlwt.easyxf(num_format_str=code))
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def _ods(tabs):
    units = {cell.unit for tab in tabs for _, _, cell in tab.cells() if isinstance(cell, Shown)}
    styles = '<style:style style:name="gone"><style:table-properties table:display="false"/></style:style>'
    for unit in units:
        styles += (
            f'<number:number-style style:name="N{unit}"><number:number/><number:text> {unit}</number:text>'
            f'</number:number-style><style:style style:name="{unit}" style:data-style-name="N{unit}"/>'
        )
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "style", "number"))
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{''.join(map(_ods_table, tabs))}</office:spreadsheet>"
            "</office:body></office:document-content>",
        )
    return saved.getvalue()


def _ods_table(tab):
    spans = {(top, left): (bottom - top + 1, right - left + 1) for top, left, bottom, right in tab.merges}
    rows = [
        "".join(_ods_cell(cell, *spans.get((row, column), (1, 1))) for column, cell in enumerate(cells))
        for row, cells in enumerate(tab.rows)
    ]
    xml = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    if tab.far:
        xml += f'<table:table-row table:number-rows-repeated="{tab.far[0] - len(rows)}"/><table:table-row>'
        xml += f'<table:table-cell table:number-columns-repeated="{tab.far[1]}"/>{_ods_cell("x", 1, 1)}'
        xml += "</table:table-row>"
    style = "gone" if tab.hidden else "seen"
    return f'<table:table table:name="{tab.name}" table:style-name="{style}">{xml}</table:table>'


def _ods_cell(cell, height, width):
    if cell is None:
        return "<table:table-cell/>"
    if cell == ERROR:
        value = 'table:formula="of:=[.#REF!]" office:value-type="float" office:value="0"'
    elif isinstance(cell, str):
        value = 'office:value-type="string"'
    elif isinstance(cell, Shown):
        value = f'office:value-type="float" office:value="{cell.number}" table:style-name="{cell.unit}"'
    elif isinstance(cell, datetime.date):
        value = f'office:value-type="date" office:date-value="{cell}"'
    elif isinstance(cell, datetime.time):
        value = f'office:value-type="time" office:time-value="PT{cell.hour}H{cell.minute}M00S"'
    elif isinstance(cell, datetime.timedelta):
        value = f'office:value-type="time" office:time-value="PT{cell.total_seconds():.0f}S"'
    else:
        value = f'office:value-type="float" office:value="{cell}"'
    spans = f'table:number-rows-spanned="{height}" table:number-columns-spanned="{width}"'
    text = escape(str(getattr(cell, "number", cell)))
    return f"<table:table-cell {value} {spans}><text:p>{text}</text:p></table:table-cell>"
