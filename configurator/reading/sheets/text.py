"""The records of a CSV, TSV or text file, however it was saved."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from configurator.errors import InputError
from configurator.reading.sheets.header import is_comment, is_content
from configurator.reading.sheets.limits import MAX_COLUMNS, check_size

DELIMITERS = (",", ";", "\t")

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ODD_SPACES = "\t\v\f\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000" + "".join(
    map(chr, range(0x2000, 0x200B))
)
# A number, perhaps with a unit, whose mark can only be decimal: 1,3 or 0,975 or 1.234,5, but not 15,000.
_PLAINLY_DECIMAL = (
    r"[-+−]?(?:[0-9]+{mark}(?:[0-9]{{1,2}}|[0-9]{{4,}})|(?:0|[0-9]{{4,}}){mark}[0-9]+"
    r"|[0-9]{{1,3}}(?:[{group}'\s][0-9]{{3}})+{mark}[0-9]+)(?:\s?(?:%|°?[A-Za-z/·]{{1,5}}))?"
)
_POINT = re.compile(_PLAINLY_DECIMAL.format(mark=r"\.", group=","))
_COMMA = re.compile(_PLAINLY_DECIMAL.format(mark=",", group="."))
_DECLARED = re.compile(r'"?sep=([^\w"])"?[,;\t ]*', re.IGNORECASE)
# No Western word has four accented letters in a row; Cyrillic or Greek read as Windows-1252 is all such.
_OTHER_SCRIPT = re.compile(r"[À-ÿ]{4}")


class UnknownEncoding(InputError):
    """The file could be read if its encoding were named."""


def decode(data: bytes, path: str, named: str | None = None) -> tuple[str, str]:
    """The text, and the name of the codec that writes it back the same way."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and named:
        return _named_text(data, path, named)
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


def guessed_word(text: str) -> str | None:
    """The first word with a letter that another code page would read differently."""
    found = re.search(r"[^\s,;\"]{0,20}[^\x00-\x7f°·µ§«»±\xa0–—‘’“”…€][^\s,;\"]{0,20}", text)
    return found[0] if found else None


def _named_text(data: bytes, path: str, named: str) -> tuple[str, str]:
    try:
        return data.decode(named), codecs.lookup(named).name
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise InputError(f"{path}, row {line}: the text is not in the encoding {named}.") from None
    except (LookupError, ValueError):
        raise InputError(f"There is no encoding '{named}'. Examples: utf-8, cp1250, cp1251, gbk.") from None


def _has_utf8_letters(data: bytes) -> bool:
    return re.search(rb"\xc2[\xa0-\xbf]|\xc3[\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]", data) is not None


def _windows_text(data: bytes, path: str) -> str:
    try:
        text = data.decode("cp1252")
    except UnicodeDecodeError:
        text = None
    if text is None or _OTHER_SCRIPT.search(text):
        raise UnknownEncoding(
            f"{path} is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8, or as xlsx."
        )
    return text


def split_lines(text: str) -> tuple[list[str], str | None]:
    """The lines, and the delimiter that Excel's `sep=` line declares, which is then left blank."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    lines = text.lstrip("\ufeff").rstrip("\x1a").split("\n")
    if declared := _DECLARED.fullmatch(lines[0]):
        return ["", *lines[1:]], declared[1]
    return lines, None


def check_widths(lines: list[str], delimiters: Iterable[str], path: str) -> None:
    """Before any line is split: millions of cells take long to make, and are refused anyway."""
    for number, line in enumerate(lines, 1):
        if len(line) >= MAX_COLUMNS:
            unquoted = re.sub(r'"[^"]*(?:"|$)', "", line, count=10 * MAX_COLUMNS)
            check_size(f"{path}, row {number},", 1, 1 + max(map(unquoted.count, delimiters)))


def records(
    lines: list[str], delimiter: str, path: str, *, comments: bool
) -> Iterator[tuple[int, list[str]]]:
    """Each record with the number of its first line, but for empty rows and comments."""
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if not line or (comments and "#" in line and is_comment(line)):
            continue
        if '"' not in line:
            cells = line.split(delimiter)
        else:
            cells = _quoted_record(number, line, numbered, delimiter, path)
        if is_content(cells, comments=comments):
            yield number, cells


def _quoted_record(
    number: int, line: str, following: Iterator[tuple[int, str]], delimiter: str, path: str
) -> list[str]:
    taken = [line]

    def feed() -> Iterator[str]:
        yield line + "\n"
        for _, more in following:
            taken.append(more)
            yield more + "\n"
        raise csv.Error("open quote")

    # A quote after a space opens a cell too; otherwise leading spaces are the user's to keep.
    spaced = f'{delimiter} "' in line
    try:
        cells = next(csv.reader(feed(), delimiter=delimiter, skipinitialspace=spaced))
        if len(taken) > 1:
            # Two stray quotes would otherwise swallow the rows between them.
            next(csv.reader(["\n".join(taken)], delimiter=delimiter, skipinitialspace=spaced, strict=True))
    except csv.Error as error:
        cause = f"is over {csv.field_size_limit()} characters long or " if "limit" in str(error) else ""
        raise InputError(
            f'{path}, row {number}: a cell that starts with a quote (") {cause}is not closed. '
            'End it with a quote, and write a quote inside it as "".'
        ) from None
    return cells


def plain_rows(lines: list[str], delimiter: str, width: int) -> list[list[str]] | None:
    """The fast path: the rows, if each line is one full row with nothing to unquote, trim or leave out."""
    text = "\n".join(["", *lines, ""])
    if any(sign in text for sign in '"#' + _ODD_SPACES if sign != delimiter):
        return None
    if " " in text and any(edge in text for edge in (f"{delimiter} ", f" {delimiter}", "\n ", " \n")):
        return None
    if delimiter * (width - 1) in lines:
        return None
    rows = [line.split(delimiter) for line in lines]
    return rows if set(map(len, rows)) <= {width} else None


def plain_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks of the numbers that can be read only one way."""
    distinct = set(cells)
    patterns = {".": _POINT, ",": _COMMA}
    return {mark for mark, one in patterns.items() if any(one.fullmatch(c) for c in distinct if mark in c)}


def decimal_mark(rows: list[list[str]], delimiter: str, *, has_commas: bool) -> str | None:
    """The mark of the numbers that can be read only one way, if they agree."""
    cells = chain.from_iterable(rows)
    if not has_commas:
        points, commas = delimiter == "," and any(_POINT.fullmatch(c) for c in cells if "." in c), False
    else:
        marks = plain_marks(cells)
        points, commas = "." in marks, "," in marks
    if points == commas:
        return None
    if commas:
        return ","
    # Semicolons and tabs are how decimal-comma countries save, where 99.86 or 1.2 may be a mere label.
    return "." if delimiter == "," else None


def first_records(lines: list[str], delimiter: str, count: int, *, comments: bool) -> list[list[str]]:
    """As many of the first `count` records as this delimiter can read."""
    found = []
    try:
        for _, cells in islice(records(lines, delimiter, "", comments=comments), count):
            found.append(cells)
    except InputError:
        pass
    return found
