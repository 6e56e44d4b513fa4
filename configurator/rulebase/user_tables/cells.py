"""One cell of a user's table, rewritten as the shipped tables spell it."""

from __future__ import annotations

import re

from configurator.errors import InputError
from configurator.formula.facts import OTHER, plain_number
from configurator.reading.numbers import read_number, split_number
from configurator.reading.quantities import read_quantity
from configurator.reading.sheets.decimals import EITHER, both_readings
from configurator.reading.sheets.retyped import date_as_typed, is_date, time_as_typed
from configurator.reading.units.conversion import PLAIN
from configurator.rulebase.answers.numbers import read_limited
from configurator.rulebase.answers.reading import read_answer
from configurator.rulebase.model import Choice, Input
from configurator.rulebase.schema import NumberSpec
from configurator.rulebase.tables.table import ANY_CELL, alternatives_in
from configurator.rulebase.user_tables.columns import Column, Layout
from configurator.text import format_exact, quote

_ENDLESS = {"next_up": ("inf", "infinity", "∞"), "next_down": ("-inf", "-infinity", "-∞")}
_IS_A_DATE = "is a date: a spreadsheet has changed it. Format the column as text, and type it again."
_ENOUGH_TO_COPY = 5


def with_unit(cell: str, unit: str, decimal: str | None) -> str:
    """A number under a header's unit, as text that reads one way. A unit in the cell itself wins."""
    if is_date(cell) and not cell[-1].isalpha():
        raise InputError(f"{quote(cell)} {_IS_A_DATE}")
    number, own_unit = split_number(cell, decimal)
    if own_unit and "." not in cell and "," not in cell:
        return cell
    return f"{format_exact(number)} {own_unit or unit}".rstrip()


def settled_mark(cell: str, decimal: str | None, unit: str, limits: NumberSpec) -> str | None:
    """A point that may mark thousands is a decimal one only where thousands are beyond the limits."""
    if decimal != EITHER:
        return decimal
    try:
        as_thousands = read_limited(limits, with_unit(cell, unit, ","))
    except InputError:
        return "."
    if limits.absurd_above is not None and as_thousands > limits.absurd_above:
        return "."
    large, small = both_readings(cell)
    raise InputError(
        f"{quote(cell)} is ambiguous: '.' may mark thousands or decimals. Write {large} or {small}."
    )


def read_word(question: Choice | Input, cell: str, decimal: str | None) -> str:
    """A value of the question. The file's decimal mark settles what reads two ways, such as 1,500."""
    decimal = None if decimal == EITHER else decimal
    try:
        return str(read_answer(question, cell))
    except InputError as error:
        if decimal and re.fullmatch(r"[0-9]+[.,][0-9]{3}", cell):
            return str(read_answer(question, read_number(cell, decimal=decimal)))
        if (typed := time_as_typed(cell)) != cell:
            return str(read_answer(question, typed))
        if not is_date(cell):
            raise error from None
    if word := _word_behind_date(question, cell):
        return word
    raise InputError(f"{question.name}: {quote(cell)} {_IS_A_DATE}", question.name)


def _word_behind_date(question: Choice | Input, cell: str) -> str | None:
    """30 January was typed as 1/30, unless 30.1 or 1.30 is a value too."""
    if (numbers := date_as_typed(cell)) is None:
        return None
    first, second = numbers
    rivals = {float(text) for text in (f"{first}.{second}", f"{first}.{second:02}", f"{second}.{first}")}
    if not rivals.isdisjoint(map(plain_number, question.values)):
        return None
    try:
        word = read_answer(question, f"{first}/{second}")
    except InputError:
        return None
    return str(word) if word in question.values else None


class Cells:
    """It remembers each new value, so that 53.3 and 53.30 are one ratio in all of a family's tables."""

    def __init__(self) -> None:
        self._spellings: dict[tuple[str, float], str] = {}

    def keys(self, layout: Layout, key: Column, cell: str, unit: str, decimal: str | None) -> list[str]:
        """The values that a key's cell stands for: several for `a|b`."""
        if not cell:
            raise InputError("it is empty, but the row has figures. Each row needs all its keys.")
        if cell == ANY_CELL:
            if layout.names_units or not (isinstance(key.question, Choice) and key.question.open):
                raise InputError("* would give these figures to every value. Name each, as a or as a|b.")
            return [cell]
        if key.question:
            return [self._word(key.question, part, decimal) for part in alternatives_in(cell)]
        if not key.is_number:
            return [next((one for one in key.asked if one.casefold() == cell.casefold()), cell)]
        endless = _ENDLESS.get(layout.table.spec.keys.get(key.name, ""))
        if endless and cell.casefold() in endless:
            return [endless[0]]
        number = read_quantity(with_unit(cell, unit, decimal), key.unit)
        if number < 0 and key.readers and not _may_be_negative(key):
            raise InputError(f"{quote(cell)} is below zero.")
        return [format_exact(number)]

    def figure(self, layout: Layout, column: Column, cell: str, unit: str, decimal: str | None) -> str:
        if column.question:
            return self._word(column.question, cell, decimal)
        if not column.is_number:
            return cell
        number = read_quantity(with_unit(cell, unit, decimal), column.unit)
        if number <= 0 and not _may_be_negative(column):
            raise InputError(
                f"must be above 0, not {quote(cell)}. Leave the cell empty if there is no figure."
            )
        for reader in column.readers:
            if (reader.unit or PLAIN) == (layout.table.unit_in_formulas(column.name) or column.unit or PLAIN):
                try:
                    read_limited(reader.limits, layout.table.converted(column.name, number))
                except InputError as error:
                    is_share = reader.limits.max == 1 and number <= 100 and not column.unit
                    hint = f" For a percentage, head the column '{column.name} [%]'." if is_share else ""
                    raise InputError(f"{error}{hint}") from None
        return format_exact(number)

    def _word(self, question: Choice | Input, cell: str, decimal: str | None) -> str:
        if not cell:
            raise InputError("there is nothing on one side of a |.")
        try:
            word = read_word(question, cell, decimal)
        except InputError as error:
            raise InputError(str(error).removeprefix(f"{question.name}: ")) from None
        if word == OTHER and isinstance(question, Choice) and question.open:
            raise InputError(f"'{OTHER}' is no value: write the one that the catalogue has.")
        if word in question.positions or (number := plain_number(word)) is None:
            return word
        return self._spellings.setdefault((question.name, number), _like_the_others(word, number, question))


def _may_be_negative(column: Column) -> bool:
    limits = [reader.limits for reader in column.readers]
    floors = [one.min if one.above is None else one.above for one in limits]
    return bool(floors) and all(floor is None or floor < 0 for floor in floors)


def _like_the_others(word: str, number: float, question: Choice | Input) -> str:
    """A spreadsheet drops the last zero of 53.30, and a script adds one to 30; the code must not change."""
    listed = [value for value in question.values if plain_number(value) is not None]
    places = {len(value.partition(".")[2]) for value in listed}
    if len(listed) >= _ENOUGH_TO_COPY and len(places) == 1:
        padded = f"{number:.{places.pop()}f}"
        return padded if float(padded) == number else word
    return format_exact(number) if number.is_integer() else word
