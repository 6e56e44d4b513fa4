"""Reads numbers as people write them, with any country's marks."""

from __future__ import annotations

import math
import re

from configurator.errors import InputError
from configurator.text import format_exact, msg, quote

MAX_LENGTH = 100

# Not NFKC, which would turn 10² into 102.
_TYPOGRAPHY = {
    **dict.fromkeys(map(ord, "−–‒‐‑"), "-"),
    **dict.fromkeys(map(ord, "’‘ʼ´`′"), "'"),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff")),
    **{fullwidth: chr(fullwidth - 0xFEE0) for fullwidth in range(0xFF01, 0xFF5F)},
}
_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.(?:[0-9]{1,2}|[0-9]{4,17}))?")
_LEADING = re.compile(
    r"(?P<sign>[+-]?) ?"
    r"(?P<digits>[.,]?[0-9]+(?:[.,'][0-9]+| (?!1 ?/)[0-9]+)*(?:[.,](?= |$|[eE][+-]?[0-9]))?)"
    r"(?P<exponent>[eE][+-]?[0-9]+)?"
)
_UNGROUPED = re.compile(r"([0-9]*)(?:[.,]([0-9]*))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<group>[ '.,])[0-9]{3}(?:(?P=group)[0-9]{3})*)"
    r"(?:(?!(?P=group))[.,](?P<fraction>[0-9]*))?"
)
_AMBIGUOUS = re.compile(r"([1-9][0-9]{0,2})([.,])([0-9]{3})")
_POINT_AND_THREE = re.compile(r"[0-9]\.[0-9]{3}")
_NOT_FINITE = re.compile(r"[+-]? ?(?:nan|inf|infinity|∞)(?!\w)", re.IGNORECASE)


class AmbiguousNumber(InputError):
    """A number such as 15,000, whose mark may be for thousands or for decimals."""


def ambiguous_number(text: str, mark: str, as_thousands: str, as_decimals: str) -> AmbiguousNumber:
    """The error for such a number, which shows how to write each meaning."""
    return AmbiguousNumber(
        msg(
            "{text} is ambiguous: '{mark}' may mark thousands or decimals. Write {large} or {small}.",
            text=quote(text),
            mark=mark,
            large=as_thousands,
            small=as_decimals,
        )
    )


def read_number(text: str, *, decimal: str | None = None) -> float:
    """Read a bare number. `decimal` is the file's decimal mark, which settles `15,000` and `15.000`."""
    if _PLAIN.fullmatch(text):
        return float(text) + 0.0
    number, rest = split_number(text, decimal)
    if rest:
        raise InputError(
            msg("{text} is not a plain number: {rest} follows it.", text=quote(text), rest=quote(rest))
        )
    return number


def split_number(text: str, decimal: str | None) -> tuple[float, str]:
    """The number that a text starts with, and what follows it."""
    if len(text) > MAX_LENGTH:
        raise InputError(
            msg(
                "{text} is too long for a number: the limit is {limit} characters.",
                text=quote(text),
                limit=MAX_LENGTH,
            )
        )
    tidy = " ".join(text.translate(_TYPOGRAPHY).split())
    if not tidy:
        raise InputError(msg("{text} is empty: a number is needed.", text=quote(text)))
    if _NOT_FINITE.match(tidy):
        raise InputError(msg("{text} is not a finite number.", text=quote(text)))
    found = _LEADING.match(tidy)
    if not found:
        raise InputError(msg("{text} is not a number.", text=quote(text)))
    digits = _without_groups(found, text, decimal)
    number = float(found["sign"] + digits + (found["exponent"] or ""))
    if math.isinf(number):
        raise InputError(msg("{text} is too large to be a finite number.", text=quote(text)))
    if number == 0 and digits.strip("0."):
        raise InputError(msg("{text} is too small to tell from zero.", text=quote(text)))
    return number + 0.0, tidy[found.end() :].strip()


def _without_groups(found: re.Match[str], text: str, decimal: str | None) -> str:
    digits = found["digits"]
    if not found["exponent"] and (ambiguous := _AMBIGUOUS.fullmatch(digits)):
        whole, mark, tail = ambiguous.groups()
        if decimal is None and (mark == "," or tail.endswith("0")):
            small = f"{whole}.{tail}".rstrip("0").rstrip(".")
            raise ambiguous_number(text, mark, found["sign"] + whole + tail, found["sign"] + small)
        return f"{whole}.{tail}" if decimal in (None, mark) else whole + tail
    if ungrouped := _UNGROUPED.fullmatch(digits):
        return f"{ungrouped[1]}.{ungrouped[2] or ''}"
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped['whole'].replace(grouped['group'], '')}.{grouped['fraction'] or ''}"
    raise InputError(
        msg("{text} is not a number: thousands go in groups of three, as in 1 234 567.5.", text=quote(text))
    )


def may_hold_thousands(text: str) -> bool:
    """Whether the text has a point before three digits, as 1.125 and 1.1250 have."""
    return _POINT_AND_THREE.search(text if text.isascii() else text.translate(_TYPOGRAPHY)) is not None


def write_unmistakably(value: float) -> str:
    """Writes a number exactly. 1.125 gains a zero, so that its point cannot mark thousands."""
    text = format_exact(value)
    return f"{text}0" if _AMBIGUOUS.fullmatch(text.removeprefix("-")) else text
