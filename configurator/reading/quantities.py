"""Numbers with units, as engineers type them."""

from __future__ import annotations

import math
from decimal import Decimal
from numbers import Real

from configurator.errors import InputError
from configurator.reading.numbers import split_number
from configurator.reading.units.conversion import UnitError, convert
from configurator.text import msg, quote, sentences


def read_quantity(raw: object, unit: str | None, *, decimal: str | None = None) -> float:
    """Read a number, or a text with an optional unit, in the declared `unit`.

    A declared K is a difference of temperature, so 18 °F is 10 K; a declared °C is a temperature.
    """
    if not isinstance(raw, str):
        return _finite(raw)
    number, typed = split_number(raw, decimal)
    if not typed:
        return number
    try:
        converted = convert(number, typed, unit or "")
    except UnitError as error:
        problem = msg("{text} cannot be used: {cause}.", text=quote(raw), cause=str(error))
        remedy = msg("Give it in {unit}.", unit=unit) if unit else msg("Give a plain number.")
        raise InputError(sentences(problem, remedy)) from None
    if not math.isfinite(converted):
        raise InputError(msg("{text} is too large to be a finite number.", text=quote(raw)))
    return converted


def _finite(raw: object) -> float:
    if isinstance(raw, bool) or not isinstance(raw, Real | Decimal):
        if isinstance(raw, list | tuple | dict | set):
            raise InputError(msg("A {python_type} is not a number.", python_type=type(raw).__name__))
        raise InputError(msg("{text} is not a number.", text=quote(str(raw))))
    try:
        number = float(raw)
    except OverflowError:
        raise InputError(msg("The number is too large to be a finite number.")) from None
    except (TypeError, ValueError):  # a signalling NaN, or numpy's timedelta
        number = math.nan
    if not math.isfinite(number):
        raise InputError(msg("{text} is not a finite number.", text=quote(str(raw))))
    return number + 0.0
