"""Tells a unit from other text in a sheet."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from configurator.reading.sheets.headings.header_row import split_unit
from configurator.reading.units.conversion import UnitError, convert

_LONGEST = 200

_FORCE = r"(?:k|da|m)n|(?:kilo|de[ck]a|mega)?newtons?|pounds?|kgf?|kgs|kp|lb[fs]?|ozf?|kips?|tf"
_LENGTH = r"[mck]m|(?:milli|centi)?met(?:er|re)s?|in|inch(?:es)?|ft|feet|foot"
_TIME = r"ms|sec(?:ond)?s?|min(?:ute)?s?|hrs?|hours?|std|ore"
_OTHER = (
    r"rpm|r\.p\.m|upm|rps|rad|deg(?:rees?)?|arc(?:min|sec)s?|hz|kw|(?:kilo)?watts?|horsepower|b?hp|cv|ps|bar|psi"
    r"|[mk]pa|cst|lt|lpm|fpm|tonnes?|tons?|kilograms?|celsius|fahrenheit|(?:°|deg) ?[cfk]"
)
_TORQUE = rf"(?:n|{_FORCE})(?:m|{_LENGTH})|(?:in|ft)lb[fs]?|mk[gp]"
# A single letter is a unit only in its own case.
_WORD = rf"(?:(?i:{_TORQUE}|{_FORCE}|{_LENGTH}|{_TIME}|{_OTHER})|[NWhlmst%°])(?:\^?-?[1-3])?"
_UNIT = re.compile(
    rf"(?:(?i:[1ur]|revs?|giri|tr)? ?/ ?)?{_WORD}(?:(?: ?[/*.·⋅×-] ?| )(?:{_WORD}|1')){{0,3}}\.?"
)
_INCH_POUNDS = re.compile(r"(?i)in[ .-]?(?:lb[fs]?|ozf?)")
_WORD_STARTS = re.compile(r"(?i)(?:^|[\s,:;/_]+)(?:(?:in|en|em) )?")
_QUANTITY = re.compile(
    r"(?i:(?:ca|approx|about|max|min)\.? ?)?[-+±~<>=≤≥ ]*[0-9][0-9.,' ]*(?:[-–…÷/][-+ ]*[0-9][0-9.,' ]*)?(.+)"
)
_ALSO_A_WORD = re.compile(
    r"(?:[lmst]|[Dd]an|DAN|Kip|(?i:in|min|std|bar|ps|cv|ore|ms|lt|sec|ton|rad|hr|hp|foot|feet|pounds?))\.?"
)
# Recognised here so that a heading's unit is not overlooked, even one that cannot be converted.
_CYRILLIC = {"об/мин": "rpm", "мин": "min", "Вт": "W", "кгс": "kgf", "кг": "kg", "да": "da", "к": "k"}
_CYRILLIC |= {"Н": "N", "м": "m", "ч": "h", "т": "t", "С": "C"}


def is_unit(text: str) -> bool:
    """Whether the whole text is a unit of measure that engineers use."""
    return len(text) <= _LONGEST and _UNIT.fullmatch(_tidy(text)) is not None


def is_also_a_word(unit: str) -> bool:
    """Whether a unit could as well be a word or a name, as `in`, `bar` and `Dan` could."""
    return _ALSO_A_WORD.fullmatch(unit) is not None


def is_time(unit: str) -> bool:
    """Whether it is a unit of time."""
    return re.fullmatch(rf"(?i:{_TIME})|[hs]", unit) is not None


def is_quantity(text: str) -> bool:
    """Whether the text is a number with a unit other than %, such as 900 kN."""
    found = _QUANTITY.fullmatch(_tidy(text[:_LONGEST]))
    return found is not None and found[1] != "%" and is_unit(found[1])


@lru_cache(maxsize=1024)
def scale(unit: str, declared: str) -> float | None:
    """What 1 of the unit is in the declared one; None where they are of different kinds."""
    try:
        return convert(1, _in_latin(unit), declared)
    except UnitError:
        return None


def is_other_scale(unit: str, declared: str) -> bool:
    """Whether the unit measures the same thing as the declared one, at another scale: kN against N."""
    return bool(unit) and scale(unit, declared) not in (None, 1)


def split_heading(text: str) -> tuple[str, str]:
    """A name and its unit: Torque [kNm], Torque (in kNm), Torque in kNm, Torque / kNm or torque_kNm."""
    name, unit = split_unit(text)
    if unit:
        words, inner = _split_off_unit(unit)
        return name, inner if inner and not words else unit
    return _split_off_unit(name)


def unit_in(text: str) -> str:
    """The unit that ends a heading or a title, or nothing."""
    unit = split_heading(text)[1]
    return unit if is_unit(unit) else ""


def _split_off_unit(text: str) -> tuple[str, str]:
    if len(text) > _LONGEST:
        return text, ""
    text = " ".join(text.split())
    for start in _WORD_STARTS.finditer(text):
        whole, rest = text[start.start() :].lstrip(" ,:;/_"), text[start.end() :]
        if _INCH_POUNDS.fullmatch(whole):
            return text[: start.start()], whole
        if is_unit(rest):
            return text[: start.start()], rest
    return text, ""


def _tidy(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _in_latin(text).replace("º", "°")).replace("−", "-")
    return " ".join(text.split())


def _in_latin(text: str) -> str:
    for theirs, ours in _CYRILLIC.items():
        text = text.replace(theirs, ours)
    return text
