"""The units that running text names: a title, a footnote, a cell's comment."""

from __future__ import annotations

import re
from collections.abc import Iterator

from configurator.reading.sheets.headings.unit_words import is_also_a_word, is_unit, scale

_LONGEST = 1000
_MOST_WORDS_IN_A_UNIT = 3
_CLAUSE_ENDS = re.compile(r"[,;:=()\[\]!?\t\n\"]|\.(?: |$)| - ")
_FIGURE = re.compile(r"[-+−~<>≤≥]?[0-9][0-9.,'–-]*")
_FIGURE_BEFORE_A_LETTER = re.compile(r"(?<![^\W_])([0-9][0-9.,']*)(?=[^\W\d_]|°)")
_NOT_THIS_UNIT = frozenset(("from", "not", "von", "aus", "nicht", "da", "non"))
_CONVERTED = re.compile(r"(?i)(?<!be )(?<!not )\b(?:converted|convertit[aeio]|umgerechnet)")
_POWER = r"1[ .,']?000|10 ?(?:[²³]|\^ ?[1-6])"
_MULTIPLE = re.compile(
    rf"(?i)(?<![0-9])(?<![0-9] )(?:(?<![^\W_])x|[×*·⋅]) ?(?:{_POWER}|100?)(?![0-9])"
    rf"|\bin (?:{_POWER})(?![0-9])|10 ?(?:[²³]|\^ ?[1-6])|\bthousands\b"
)
_BEFORE_A_UNIT = re.compile(rf"[\[(]?(?:{_POWER}|100?) ?(.+?)[\])]?")


def units_named(text: str) -> Iterator[str]:
    """The units that a text sets for other cells, as in `Torques in kNm`. `Motor 4 kW` sets none."""
    if _CONVERTED.search(text):
        return
    for before, unit in _units(_MULTIPLE.sub(" ", text[:_LONGEST])):
        if not _FIGURE.fullmatch(before) and before.casefold() not in _NOT_THIS_UNIT:
            yield unit


def speaks_of_a_load(text: str) -> bool:
    """Whether the text names a force or a torque. Any description of goods may name a power or a size."""
    return any(scale(unit, "N") or scale(unit, "N*m") for _, unit in _units(text[:_LONGEST]))


def names_a_multiple(text: str) -> bool:
    """Whether the text scales figures, as `x 1000`, `10³ Nm` and `in thousands` do."""
    return _MULTIPLE.search(text[:_LONGEST]) is not None


def is_multiple_of_a_unit(cell: str) -> bool:
    """Whether a cell is like `1000 Nm`, which in a row of units is a scale and not a figure."""
    found = _BEFORE_A_UNIT.fullmatch(cell[:_LONGEST])
    return found is not None and is_unit(found[1])


def _units(text: str) -> Iterator[tuple[str, str]]:
    """Each unit, with the word before it."""
    for clause in _CLAUSE_ENDS.split(_FIGURE_BEFORE_A_LETTER.sub(r"\1 ", text)):
        words, at = clause.split(), 0
        while at < len(words):
            before = words[at - 1] if at else ""
            sizes = range(min(_MOST_WORDS_IN_A_UNIT, len(words) - at), 0, -1)
            size = next((size for size in sizes if _is_meant(before, words[at : at + size])), 0)
            if size:
                yield before, " ".join(words[at : at + size])
            at += size or 1


def _is_meant(before: str, words: list[str]) -> bool:
    unit = " ".join(words)
    if words[0].casefold() == "in" and not re.fullmatch(r"(?i)in (?:lb[fs]?|ozf?)", unit):
        return False
    if not is_unit(unit) or (len(words) > 1 and words[-1].casefold() == "in" and "lb" not in unit.lower()):
        return False
    is_introduced = before.casefold() == "in" or _FIGURE.fullmatch(before) is not None
    is_initials = re.fullmatch(r"[A-Z]{2}", unit) is not None
    return is_introduced or not (len(unit) == 1 or is_initials or is_also_a_word(unit))
