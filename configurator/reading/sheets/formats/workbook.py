"""Reads an xlsx, xls or ods workbook into a sheet whose text says what each cell shows."""

from __future__ import annotations

import datetime
import io
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from configurator.errors import InputError
from configurator.reading.sheets.cells import Cell, Note
from configurator.reading.sheets.formats.grid import Grid
from configurator.reading.sheets.headings.header_row import Header, comment_rows, find_header, is_content
from configurator.reading.sheets.limits import MAX_CELLS, MAX_UNPACKED_BYTES, CellBudget
from configurator.reading.sheets.sheet import Sheet
from configurator.text import amount, format_exact, msg

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class _Worksheet:
    """Every row from the first, as saved and as text. The rows of `texts` are equally wide."""

    name: str
    cells: list[list[Cell]]
    texts: list[list[str]]
    header: Header
    extras: frozenset[str]
    notes: list[Note]

    @property
    def has_rows(self) -> bool:
        """Whether anything stands below the header."""
        return any(map(any, self.texts[self.header.place + 1 :]))


def is_workbook(data: bytes) -> bool:
    """Whether a file starts as an xlsx, xls or ods file does."""
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(data: bytes, path: str, expected: Collection[str], *, comments: bool) -> Sheet | None:
    """The table on the worksheet whose header fits best, or None if all are empty."""
    found = _fitting_worksheets(data, path, expected, comments=comments)
    if not found:
        return None
    cells, texts, header = found[0].cells, found[0].texts, found[0].header
    kept = [
        index for index in range(header.place + 1, len(texts)) if is_content(texts[index], comments=comments)
    ]
    # No decimal mark: numeric cells need none, and say nothing of how the text cells were typed.
    return Sheet(
        path,
        texts[header.place],
        header.place + 1,
        rows=[texts[index] for index in kept],
        lines=[index + 1 for index in kept],
        decimal=None,
        originals=[cells[index] for index in kept],
        worksheet=found[0].name,
        unread_worksheets=tuple(other.name for other in found[1:] if other.has_rows),
        above={
            index + 1: row
            for index, row in enumerate(texts[: header.place])
            if is_content(row, comments=comments)
        },
        extras=found[0].extras,
        notes=[
            (msg("the worksheet's name"), found[0].name),
            *found[0].notes,
            *comment_rows(
                (", ".join(filter(None, row)) if row[0] else "" for row in texts) if comments else ()
            ),
        ],
    )


def _fitting_worksheets(
    data: bytes, path: str, expected: Collection[str], *, comments: bool
) -> list[_Worksheet]:
    """The visible worksheets whose headers have any of the `expected` names: the best first."""
    found = [
        worksheet for grid in _grids(data, path) if (worksheet := _worksheet(grid, path, expected, comments))
    ]
    found.sort(key=lambda worksheet: (-worksheet.header.matches, not worksheet.has_rows))
    return [worksheet for worksheet in found if worksheet.header.matches * 2 >= found[0].header.matches]


def _grids(data: bytes, path: str) -> Iterator[Grid]:
    try:
        yield from _grids_by_format(data, path)
    except (InputError, KeyboardInterrupt, SystemExit, GeneratorExit, MemoryError, ImportError):
        raise
    # A damaged file makes the parsers raise nearly anything, and a panic in calamine's Rust is no Exception.
    except BaseException as error:
        if "EncryptedPackage".encode("utf-16-le") in data or "encrypted" in str(error).lower():
            raise InputError(
                msg("{file} is protected by a password. Save a copy without one.", file=path)
            ) from None
        raise InputError(
            msg("{file} is damaged, and cannot be read as a spreadsheet. Save it again.", file=path)
        ) from None


def _grids_by_format(data: bytes, path: str) -> Iterator[Grid]:
    import zipfile

    from configurator.reading.sheets.formats.ods import read_ods
    from configurator.reading.sheets.formats.xlsx import read_xlsx

    if not data.startswith(_ZIP):
        from configurator.reading.sheets.formats.xls import read_xls

        yield from read_xls(data, CellBudget(path))
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            limit = amount(MAX_UNPACKED_BYTES / 1e6, "MB")
            raise InputError(
                msg("{file} is too large: the limit is {limit} when unpacked.", file=path, limit=limit)
            )
        if "xl/workbook.xml" in names:
            yield from read_xlsx(data, archive, CellBudget(path))
        elif "content.xml" not in names:
            raise InputError(
                msg(
                    "{file} is a zip archive, but no xlsx or ods spreadsheet. Save it as xlsx or CSV.",
                    file=path,
                )
            )
        elif "META-INF/manifest.xml" in names and b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise ValueError("encrypted")
        else:
            yield from read_ods(archive, CellBudget(path))


def _worksheet(grid: Grid, path: str, expected: Collection[str], comments: bool) -> _Worksheet | None:
    from configurator.reading.sheets.formats.number_formats import shown, shown_text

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
    return _Worksheet(grid.name, cells, texts, header, frozenset(grid.extras), grid.notes)


def _spread_merged(grid: Grid, texts: list[list[str]], header: int, path: str) -> None:
    """Copy a merged cell to each of its rows. Figures, and text above the header, fill its columns too."""
    work = 0
    for rows, columns in sorted(grid.merges, key=lambda merge: merge.rows.start):
        rows, columns = (
            rows[: max(len(texts) - rows.start, 0)],
            columns[: max(len(texts[0]) - columns.start, 0)],
        )
        if not rows or not columns or rows[0] < 0 or not (text := texts[rows[0]][columns[0]]):
            continue
        if (work := work + len(rows) * len(columns)) > MAX_CELLS:
            raise InputError(msg("{file} is damaged: its merged cells overlap. Save it again.", file=path))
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
