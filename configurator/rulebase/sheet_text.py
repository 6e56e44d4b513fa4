"""The records of a CSV, TSV or text file, however it was saved."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Iterator
from itertools import islice

from configurator.errors import InputError

DELIMITERS = (",", ";", "\t")

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(r'"?sep=([^\w"])"?[,;\t ]*', re.IGNORECASE)


def decode(data: bytes, path: str) -> tuple[str, str]:
    """The text, and the name of the codec that writes it back the same way."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:2000]:
        even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
        if max(even, odd) * 8 > len(data[:2000]):
            encoding = "utf-16-le" if odd > even else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding is None and not _has_utf8_letters(data):
            text, encoding = _windows_text(data, path), "cp1252"
        else:
            line = error.object[: error.start].decode(error.encoding, "replace").count("\n") + 1
            raise InputError(
                f"{path}, row {line}: the text is damaged or mixes encodings. Save it as CSV UTF-8."
            ) from None
    if "\0" in text or text.startswith("%PDF-"):
        raise InputError(f"{path} is neither a text table nor a spreadsheet (xlsx, xls or ods).")
    return text, encoding or "utf-8"


def _has_utf8_letters(data: bytes) -> bool:
    return re.search(rb"\xc2[\xa0-\xbf]|\xc3[\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]", data) is not None


def _windows_text(data: bytes, path: str) -> str:
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:
        raise InputError(
            f"{path} is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8, or as xlsx."
        ) from None


def split_lines(text: str) -> tuple[list[str], str | None]:
    """The lines, and the delimiter that Excel's `sep=` line declares, which is then left blank."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    lines = text.lstrip("\ufeff").rstrip("\x1a").split("\n")
    if declared := _DECLARED.fullmatch(lines[0]):
        return ["", *lines[1:]], declared[1]
    return lines, None


def records(
    lines: list[str], delimiter: str, path: str, *, comments: bool
) -> Iterator[tuple[int, list[str]]]:
    """Each record with the number of its first line, but for blank lines and comments."""
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if not line or (comments and line[0] == "#"):
            continue
        if '"' not in line:
            yield number, line.split(delimiter)
            continue
        try:
            yield number, _quoted_record(line, numbered, delimiter)
        except csv.Error as error:
            cause = "is too long, or its quote is never closed" if "limit" in str(error) else "is left open"
            raise InputError(
                f'{path}, row {number}: a cell that starts with a quote (") {cause}. '
                'End it with a quote, and write a quote inside it as "".'
            ) from None


def _quoted_record(line: str, following: Iterator[tuple[int, str]], delimiter: str) -> list[str]:
    taken = [line]

    def feed() -> Iterator[str]:
        yield line + "\n"
        for _, more in following:
            taken.append(more)
            yield more + "\n"
        raise csv.Error("open quote")

    cells = next(csv.reader(feed(), delimiter=delimiter, skipinitialspace=' "' in line))
    if len(taken) > 1:
        # Two stray quotes would otherwise swallow the rows between them.
        next(csv.reader(["\n".join(taken)], delimiter=delimiter, skipinitialspace=True, strict=True))
    return cells


def first_records(lines: list[str], delimiter: str, count: int, *, comments: bool) -> list[list[str]]:
    """As many of the first `count` records as this delimiter can read."""
    found = []
    try:
        for _, cells in islice(records(lines, delimiter, "", comments=comments), count):
            found.append(cells)
    except InputError:
        pass
    return found
