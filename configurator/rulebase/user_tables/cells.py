"""Reads one cell of a user's table, and spells it as the shipped tables do."""

from __future__ import annotations

import re

from configurator.errors import InputError
from configurator.formula.facts import OTHER, plain_number
from configurator.reading.numbers import ambiguous_number, read_number, split_number
from configurator.reading.problems import reworded, with_place, without_place
from configurator.reading.quantities import read_quantity
from configurator.reading.sheets.figures.decimal_marks import EITHER, both_readings
from configurator.reading.sheets.figures.mistaken_dates import date_as_typed, is_date, time_as_typed
from configurator.reading.units.conversion import PLAIN
from configurator.rulebase.answers.numbers import read_limited
from configurator.rulebase.answers.reading import read_answer
from configurator.rulebase.model import Choice, Input
from configurator.rulebase.schema import NumberSpec
from configurator.rulebase.tables.table import ANY_CELL, alternatives_in
from configurator.rulebase.user_tables.columns import Column, Layout
from configurator.text import format_exact, msg, quote, sentences

_ENDLESS = {"next_up": ("inf", "infinity", "∞"), "next_down": ("-inf", "-infinity", "-∞")}
_FEWEST_VALUES_FOR_A_STYLE = 5


def with_unit(cell: str, unit: str, decimal: str | None) -> str:
    """A cell's number in unambiguous digits, with the cell's own unit or else its heading's."""
    if is_date(cell) and not cell[-1].isalpha():
        raise _changed_to_a_date(cell)
    number, own_unit = split_number(cell, decimal)
    if own_unit and "." not in cell and "," not in cell:
        return cell
    return f"{format_exact(number)} {own_unit or unit}".rstrip()


def settled_mark(cell: str, decimal: str | None, unit: str, limits: NumberSpec) -> str | None:
    """The decimal mark to read a cell with. An ambiguous 1.125 is refused, unless 1125 is out of range."""
    if decimal != EITHER:
        return decimal
    try:
        as_thousands = read_limited(limits, with_unit(cell, unit, ","))
    except InputError:
        return "."
    if limits.absurd_above is not None and as_thousands > limits.absurd_above:
        return "."
    raise ambiguous_number(cell, ".", *both_readings(cell))


def read_word(question: Choice | Input, cell: str, decimal: str | None) -> str:
    """The question's value that a cell names. The file's decimal mark settles a number such as 1,500."""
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
    raise with_place(question.name, _changed_to_a_date(cell), question.name)


def _changed_to_a_date(cell: str) -> InputError:
    return InputError(
        msg(
            "{text} is a date: a spreadsheet has changed it. Format the column as text, and type it again.",
            text=quote(cell),
        )
    )


def _word_behind_date(question: Choice | Input, cell: str) -> str | None:
    """The value that a spreadsheet made a date of: 30 January was 1/30, unless 30.1 is a value too."""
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


class CellReader:
    """Reads the cells of one family's tables. It remembers new values, so 53.3 and 53.30 are one ratio."""

    def __init__(self) -> None:
        self._spellings: dict[tuple[str, float], str] = {}

    def keys(self, layout: Layout, key: Column, cell: str, unit: str, decimal: str | None) -> list[str]:
        """The values that a key's cell stands for: several for `a|b`."""
        if not cell:
            raise InputError(msg("it is empty, but the row has figures. Each row needs all its keys."))
        if cell == ANY_CELL:
            if layout.names_units or not (isinstance(key.question, Choice) and key.question.open):
                raise InputError(msg("* would give these figures to every value. Name each, as a or as a|b."))
            return [cell]
        if key.question:
            return [self._word(key.question, part, decimal) for part in alternatives_in(cell)]
        if not key.is_number:
            return [next((value for value in key.asked if value.casefold() == cell.casefold()), cell)]
        endless = _ENDLESS.get(layout.table.spec.keys.get(key.name, ""))
        if endless and cell.casefold() in endless:
            return [endless[0]]
        number = read_quantity(with_unit(cell, unit, decimal), key.unit)
        if number < 0 and key.readers and not _may_be_negative(key):
            raise InputError(msg("{text} is below zero.", text=quote(cell)))
        return [format_exact(number)]

    def figure(self, layout: Layout, column: Column, cell: str, unit: str, decimal: str | None) -> str:
        """A figure in the column's own unit, checked against the limits of the inputs that it stands for."""
        if column.question:
            return self._word(column.question, cell, decimal)
        if not column.is_number:
            return cell
        number = read_quantity(with_unit(cell, unit, decimal), column.unit)
        if number <= 0 and not _may_be_negative(column):
            raise InputError(
                msg(
                    "must be above 0, not {text}. Leave the cell empty if there is no figure.",
                    text=quote(cell),
                )
            )
        for reader in column.readers:
            if (reader.unit or PLAIN) == (layout.table.unit_in_formulas(column.name) or column.unit or PLAIN):
                try:
                    read_limited(reader.limits, layout.table.converted(column.name, number))
                except InputError as error:
                    if reader.limits.max == 1 and number <= 100 and not column.unit:
                        hint = msg("For a percentage, head the column '{column} [%]'.", column=column.name)
                        raise reworded(error, sentences(str(error), hint)) from None
                    raise
        return format_exact(number)

    def _word(self, question: Choice | Input, cell: str, decimal: str | None) -> str:
        if not cell:
            raise InputError(msg("there is nothing on one side of a |."))
        try:
            word = read_word(question, cell, decimal)
        except InputError as error:
            raise reworded(error, without_place(error)) from None
        if word == OTHER and isinstance(question, Choice) and question.open:
            raise InputError(msg("'{other}' is no value: write the one that the catalogue has.", other=OTHER))
        if word in question.positions or (number := plain_number(word)) is None:
            return word
        return self._spellings.setdefault((question.name, number), _spelt_as_listed(word, number, question))


def _may_be_negative(column: Column) -> bool:
    limits = [reader.limits for reader in column.readers]
    floors = [limit.min if limit.above is None else limit.above for limit in limits]
    return bool(floors) and all(floor is None or floor < 0 for floor in floors)


def _spelt_as_listed(word: str, number: float, question: Choice | Input) -> str:
    """A new number with as many decimals as the listed values, since an order code prints it so.

    A spreadsheet drops the last zero of 53.30, and a script writes 30 as 30.0.
    """
    listed = [value for value in question.values if plain_number(value) is not None]
    places = {len(value.partition(".")[2]) for value in listed}
    if len(listed) >= _FEWEST_VALUES_FOR_A_STYLE and len(places) == 1:
        padded = f"{number:.{places.pop()}f}"
        return padded if float(padded) == number else word
    return format_exact(number) if number.is_integer() else word
