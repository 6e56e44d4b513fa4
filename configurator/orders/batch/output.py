"""The file that a batch writes: the input's columns as they were, and the results beside them."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Sequence
from pathlib import Path

from configurator.errors import InputError
from configurator.orders.batch.source import BatchFile
from configurator.orders.overwriting import is_same_file
from configurator.reading.numbers import split_number
from configurator.reading.sheets.cells import Cell
from configurator.reading.sheets.figures.decimal_marks import EITHER
from configurator.reading.sheets.writing import Measured, csv_bytes, unguarded, xlsx_bytes
from configurator.text import format_exact, listing, msg

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")


def check_output(path: Path) -> None:
    """Refuses a target that cannot be written, so that no work is lost to a mistyped name."""
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(
            msg("Cannot tell the format of {file}: end its name in .csv, .tsv or .xlsx.", file=path)
        )
    if os.path.isdir(path):  # noqa: PTH112 (never raises)
        raise InputError(msg("Cannot write {file}: it is a folder.", file=path))
    if not os.path.isdir(path.parent):  # noqa: PTH112
        raise InputError(msg("Cannot write {file}: its folder does not exist.", file=path))


def check_in_place(batch: BatchFile) -> None:
    """Refuses to write over an input file that holds more than the output's one table of values."""
    sheet = batch.sheet
    lost = sorted(sheet.extras) + ([msg("rows above the header")] if sheet.above else [])
    if lost:
        raise InputError(
            msg(
                "Cannot write over {file}: the output would not keep its {contents}. Give -o another file.",
                file=sheet.path,
                contents=listing(lost),
            )
        )


def renamed(header: Sequence[str], added: Sequence[str]) -> list[str]:
    """The input's headings, with " (input)" after any that an added column has too."""
    names, taken = [], {name.casefold() for name in (*header, *added)}
    for name in header:
        new = name
        while name.casefold() in added and new.casefold() in taken:
            new += " (input)"
        names.append(new)
    return names


def output_bytes(
    batch: BatchFile, path: Path, added: Sequence[str], results: Sequence[Sequence[str]]
) -> bytes:
    """The output file, in the format that the path's suffix names."""
    sheet, suffix = batch.sheet, path.suffix.lower()
    width, header = len(sheet.header), [*renamed(sheet.header, added), *added]
    if suffix == ".xlsx":
        cells = ([_xlsx_cell(batch, index, at) for at in range(width)] for index in range(len(sheet.rows)))
        rows = zip(cells, results, sheet.originals, strict=True)
        name = sheet.worksheet if is_same_file(path, Path(sheet.path)) else None
        body = ([*row, *result, *saved[width:]] for row, result, saved in rows)
        return xlsx_bytes([header, *body], name=name)
    delimiter = "\t" if suffix == ".tsv" else sheet.delimiter or ","
    texts = [header]
    for row, saved, result in zip(sheet.rows, sheet.originals, results, strict=True):
        kept = [
            cell if isinstance(cell, str) and cell else text for text, cell in zip(row, saved, strict=False)
        ]
        # The cells of a row that is too long go last, so that its result stays under the right heading.
        texts.append([*kept, *result, *map(str, saved[width:])])
    # Excel needs the byte-order mark to read UTF-8; a program that wrote none may not expect one.
    return csv_bytes(
        texts, delimiter=delimiter, encoding="utf-8" if sheet.encoding == "utf-8" else "utf-8-sig"
    )


def _xlsx_cell(batch: BatchFile, index: int, at: int) -> Cell | Measured:
    text, saved = batch.sheet.rows[index][at], batch.sheet.originals[index][at]
    if isinstance(saved, int | float) and (unit := text.partition(" ")[2]):
        return Measured(saved if unit == "%" else float(text.partition(" ")[0]), unit)
    if not isinstance(saved, str):
        return saved
    column = batch.columns.answers.get(at)
    mark = batch.decimals.of(index, at)
    if column and column.is_number and batch.sheet.delimiter and mark != EITHER:
        # A workbook has no decimal mark, so a text file's number must not be left to be read another way.
        with contextlib.suppress(InputError):
            number, unit = split_number(unguarded(text), mark)
            if not unit or "." in text or "," in text:
                return f"{format_exact(number)} {unit}" if unit else number
    return saved or text
