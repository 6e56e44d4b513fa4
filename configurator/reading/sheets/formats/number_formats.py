"""What a cell's number format adds to its number: 0.1 shown as 10 %, or 25 shown as 25 kNm."""

from __future__ import annotations

import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from configurator.reading.sheets.headings.unit_words import is_unit, unit_in
from configurator.reading.sheets.headings.units_in_text import names_a_multiple
from configurator.text import format_exact

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:General)|[#0?][#0?.,]*(?:[eE][-+][0#]+)?|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_BARE_NUMBER = re.compile(r"[-+−]?[0-9][0-9.,' ]*")
_LONGEST_CODE = 500


class _Section(NamedTuple):
    """The number is shown times ten to the `power`, where it meets the `condition`."""

    unit: str
    power: int
    condition: tuple[str, float] | None
    is_for_text: bool = False


def shows_unit(code: str) -> bool:
    """Whether a number format shows a unit, or scales the number."""
    return any(section.unit or section.power for section in _sections(code))


def shown(number: float, code: str) -> str:
    """The number, unrounded, with the unit that its format shows."""
    for unit, power, condition, _ in _sections(code):
        if condition is None or _TESTS[condition[0]](number, condition[1]):
            return f"{format_exact(float(Decimal(repr(number)).scaleb(power)))} {unit}".rstrip()
    return format_exact(number)


def shown_text(text: str, code: str) -> str:
    """A number that is saved as text, with the unit that its format gives the numbers around it."""
    sections = _sections(code)
    section = next((section for section in sections if section.is_for_text and section.unit), sections[0])
    is_bare = _BARE_NUMBER.fullmatch(text) or (section.is_for_text and not unit_in(text))
    return f"{text} {section.unit}" if is_bare and section.unit and not section.power else text


def units_shown(code: str) -> list[str]:
    """The units in all sections of a number format."""
    return [section.unit for section in _sections(code) if section.unit]


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_CODE]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts))


def _section(tokens: list[str]) -> _Section:
    tests = (found for token in tokens if (found := _CONDITION.fullmatch(token)))
    condition = next(((found[1], float(found[2])) for found in tests), None)
    digits = [at for at, token in enumerate(tokens) if token[0] in "#0?@" or token.lower() == "general"]
    if not digits:
        return _Section("", 0, condition)
    if "%" in tokens:  # a quoted % is only a label, and scales nothing
        return _Section("%", 2, condition)
    before, after = (
        "".join(map(_literal, part)).strip() for part in (tokens[: digits[0]], tokens[digits[-1] + 1 :])
    )
    unit = unit_in(after) or unit_in(before)
    number = tokens[digits[-1]]
    thousands = len(number) - len(number.rstrip(","))
    if not thousands and (zeros := re.match(r"[ .,']?(0{3})+(?![0-9])", after)):  # 25 shown as 25 000
        return _Section(after[zeros.end() :].strip() or unit, zeros[0].count("0"), condition)
    if not is_unit(after) and (re.match(r"[^\W\d]|°", after) or names_a_multiple(after)):
        unit = after  # an unknown one must be refused, not dropped
    if thousands and not is_unit(unit):
        unit = ""  # 15000 shown as 15 k
    return _Section(unit, -3 * thousands if unit else 0, condition, number == "@")


def _literal(token: str) -> str:
    if token.startswith("[$"):  # a currency symbol of the user's own, with its locale
        return re.sub(r"-[0-9A-Fa-f]+$", "", token[2:-1])
    if len(token) > 1 and token[0] in "[_*":
        return ""
    return token.strip('"').removeprefix("\\")
