"""Tells a unit from other text in a sheet."""

from __future__ import annotations

import re
import unicodedata

from configurator.rulebase.sheets.header import split_unit
from configurator.rulebase.units import UnitError, convert

_LONGEST = 200

_FORCE = r"(?:k|da|m)n|kgf?|kgs|kp|lb[fs]?|ozf?|kips?|tf"
_LENGTH = r"[mck]m|in|inch(?:es)?|ft|feet|foot"
_TIME = r"ms|sec(?:ond)?s?|min(?:ute)?s?|hrs?|hours?|std|ore"
_OTHER = (
    r"rpm|r\.p\.m|upm|rps|rad|deg(?:rees?)?|arc(?:min|sec)s?|hz|kw|watts?|b?hp|cv|ps|bar|psi"
    r"|[mk]pa|cst|lt|lpm|fpm|tonnes?|tons?|newtons?|met(?:er|re)s?|celsius|fahrenheit|(?:°|deg) ?[cfk]"
)
_TORQUE = rf"(?:n|{_FORCE})(?:m|{_LENGTH})|(?:in|ft)lb[fs]?|mk[gp]"
# A single letter is a unit only in its own case.
_WORD = rf"(?:(?i:{_TORQUE}|{_FORCE}|{_LENGTH}|{_TIME}|{_OTHER})|[NWhlmst%°])(?:\^?-?[1-3])?"
_UNIT = re.compile(
    rf"(?:(?i:[1ur]|revs?|giri|tr)? ?/ ?)?{_WORD}(?:(?: ?[/*.·⋅×-] ?| )(?:{_WORD}|1')){{0,3}}\.?"
)
_INCH_POUNDS = re.compile(r"(?i)in[ .-]?(?:lb[fs]?|ozf?)")
_WORD_STARTS = re.compile(r"(?i)(?:^|[\s,:;/_]+)(?:(?:in|en|em) )?")
_QUANTITY = re.compile(r"[-+−~<>≤≥ ]*[0-9][0-9.,' ]*(.+)")


def is_unit(text: str) -> bool:
    return len(text) <= _LONGEST and _UNIT.fullmatch(_tidy(text)) is not None


def is_time(unit: str) -> bool:
    return re.fullmatch(rf"(?i:{_TIME})|[hs]", unit) is not None


def is_quantity(text: str) -> bool:
    """A number with a unit other than %, such as 900 kN."""
    found = _QUANTITY.fullmatch(_tidy(text[:_LONGEST]))
    return found is not None and found[1] != "%" and is_unit(found[1])


def scale(unit: str, declared: str) -> float | None:
    """What 1 of the unit is in the declared one; None where they are of different kinds."""
    try:
        return convert(1, unit, declared)
    except UnitError:
        return None


def is_other_scale(unit: str, declared: str) -> bool:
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
    return " ".join(unicodedata.normalize("NFKC", text.replace("º", "°")).replace("−", "-").split())
