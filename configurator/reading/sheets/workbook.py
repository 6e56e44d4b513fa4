"""The cells of a spreadsheet, xlsx, xls or ods, as text that says what each shows."""

from __future__ import annotations

import datetime
import io
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from configurator.errors import InputError
from configurator.reading.sheets.grid import Cell, Grid
from configurator.reading.sheets.header import Header, find_header
from configurator.reading.sheets.limits import MAX_CELLS, MAX_UNPACKED_BYTES, Budget
from configurator.text import format_exact

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Worksheet:
    """Every row from the first, as saved and as text. The rows of `texts` are equally wide."""

    name: str
    cells: list[list[Cell]]
    texts: list[list[str]]
    header: Header
    extras: frozenset[str]
    notes: list[tuple[str, str]]

    @property
    def has_rows(self) -> bool:
        return any(map(any, self.texts[self.header.place + 1 :]))


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_worksheets(data: bytes, path: str, expected: Collection[str], *, comments: bool) -> list[Worksheet]:
    """The visible worksheets whose headers have any of the `expected` names: the best first."""
    found = [one for grid in _grids(data, path) if (one := _read(grid, path, expected, comments))]
    found.sort(key=lambda each: (-each.header.matches, not each.has_rows))
    return [each for each in found if each.header.matches * 2 >= found[0].header.matches]


def _grids(data: bytes, path: str) -> Iterator[Grid]:
    try:
        yield from _grids_by_format(data, path)
    except (InputError, KeyboardInterrupt, SystemExit, GeneratorExit, MemoryError, ImportError):
        raise
    # A damaged file makes the parsers raise nearly anything, and a panic in calamine's Rust is no Exception.
    except BaseException as error:
        if "EncryptedPackage".encode("utf-16-le") in data or "encrypted" in str(error).lower():
            raise InputError(f"{path} is protected by a password. Save a copy without one.") from None
        raise InputError(f"{path} is damaged, and cannot be read as a spreadsheet. Save it again.") from None


def _grids_by_format(data: bytes, path: str) -> Iterator[Grid]:
    import zipfile

    from configurator.reading.sheets.ods import read_ods
    from configurator.reading.sheets.xlsx import read_xlsx

    if not data.startswith(_ZIP):
        from configurator.reading.sheets.xls import read_xls

        yield from read_xls(data, Budget(path))
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            limit = MAX_UNPACKED_BYTES // 1_000_000
            raise InputError(f"{path} is too large: the limit is {limit} MB when unpacked.")
        if "xl/workbook.xml" in names:
            yield from read_xlsx(data, archive, Budget(path))
        elif "content.xml" not in names:
            raise InputError(
                f"{path} is a zip archive, but no xlsx or ods spreadsheet. Save it as xlsx or CSV."
            )
        elif "META-INF/manifest.xml" in names and b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise ValueError("encrypted")
        else:
            yield from read_ods(archive, Budget(path))


def _read(grid: Grid, path: str, expected: Collection[str], comments: bool) -> Worksheet | None:
    from configurator.reading.sheets.formats import shown, shown_text

    cells, width = grid.rows, max(map(len, grid.rows), default=0)
    blank, texts = [""] * width, []
    for index, row in enumerate(cells):
        if row.count("") == len(row):
            cells[index] = []
            texts.append(blank)
        else:
            row += blank[len(row) :]
            texts.append([_text(cell) for cell in row])
    header = find_header(texts, expected, comments=comments)
    if header is None:
        return None
    for (index, column), code in grid.formats.items():
        cell = cells[index][column] if index < len(cells) and column < len(cells[index]) else ""
        if index > header.place and isinstance(cell, int | float) and not isinstance(cell, bool):
            texts[index][column] = shown(cell, code)
        elif index >= header.place and isinstance(cell, str) and cell:
            cells[index][column] = texts[index][column] = shown_text(cell.strip(), code)
    _spread_merged(grid, texts, header.place, path)
    return Worksheet(grid.name, cells, texts, header, frozenset(grid.extras), grid.notes)


def _spread_merged(grid: Grid, texts: list[list[str]], header: int, path: str) -> None:
    """A merged cell speaks for each of its rows; a figure, or text above the header, for each column too."""
    work = 0
    for rows, columns in sorted(grid.merges, key=lambda merge: merge.rows.start):
        rows, columns = (
            rows[: max(len(texts) - rows.start, 0)],
            columns[: max(len(texts[0]) - columns.start, 0)],
        )
        if not rows or not columns or rows[0] < 0 or not (text := texts[rows[0]][columns[0]]):
            continue
        if (work := work + len(rows) * len(columns)) > MAX_CELLS:
            raise InputError(f"{path} is damaged: its merged cells overlap. Save it again.")
        cell = grid.rows[rows[0]][columns[0]]
        for row in rows:
            # What is merged from the header downwards is a heading, and no figure of the rows below.
            if not grid.rows[row] or rows[0] <= header < row:
                continue
            for column in columns:
                is_figure = row > header and isinstance(cell, int | float) and texts[header][column]
                if column == columns[0] or row < header or is_figure:
                    grid.rows[row][column], texts[row][column] = cell, text


def _text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    if isinstance(cell, int | float):
        return format_exact(cell)
    if isinstance(cell, datetime.timedelta) and cell.days >= 0:
        return (
            f"{cell.days * 24 + cell.seconds // 3600:02}:{cell.seconds // 60 % 60:02}:{cell.seconds % 60:02}"
        )
    return str(cell)
