"""Decodes a text file, in whichever encoding it was saved."""

from __future__ import annotations

import codecs
import re

from configurator.errors import InputError
from configurator.reading.problems import at_place, in_row
from configurator.text import msg

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# No Western word has four accented letters in a row; Cyrillic or Greek read as Windows-1252 is all such.
_OTHER_SCRIPT = re.compile(r"[À-ÿ]{4}")


class UnknownEncoding(InputError):
    """The file could be read if its encoding were named."""


def decode(data: bytes, path: str, named: str | None = None) -> tuple[str, str]:
    """The text, and the name of the codec that writes it back the same way."""
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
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
            problem = msg("the text is damaged or mixes encodings. Save it as CSV UTF-8.")
            raise InputError(at_place(in_row(path, line), problem)) from None
    if "\0" in text or text.startswith("%PDF-"):
        raise InputError(
            msg("{file} is neither a text table nor a spreadsheet (xlsx, xls or ods).", file=path)
        )
    return text, encoding or "utf-8"


def guessed_word(text: str) -> str | None:
    """The first word with a letter that another code page would read differently."""
    found = re.search(r"[^\s,;\"]{0,20}[^\x00-\x7f°·µ§«»±\xa0–—‘’“”…€][^\s,;\"]{0,20}", text)
    return found[0] if found else None


def _named_text(data: bytes, path: str, named: str) -> tuple[str, str]:
    """The text in the encoding that the user named."""
    try:
        return data.decode(named), codecs.lookup(named).name
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        problem = msg("the text is not in the encoding {encoding}.", encoding=named)
        raise InputError(at_place(in_row(path, line), problem)) from None
    except (LookupError, ValueError):
        raise InputError(
            msg("There is no encoding '{encoding}'. Examples: utf-8, cp1250, cp1251, gbk.", encoding=named)
        ) from None


def _has_utf8_letters(data: bytes) -> bool:
    return re.search(rb"\xc2[\xa0-\xbf]|\xc3[\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]", data) is not None


def _windows_text(data: bytes, path: str) -> str:
    try:
        text = data.decode("cp1252")
    except UnicodeDecodeError:
        text = None
    if text is None or _OTHER_SCRIPT.search(text):
        raise UnknownEncoding(
            msg(
                "{file} is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8, or as xlsx.",
                file=path,
            )
        )
    return text
