"""Numbers with units, as engineers type them."""

from __future__ import annotations

import math
from decimal import Decimal
from numbers import Real

from configurator.errors import InputError
from configurator.reading.numbers import split_number
from configurator.reading.units.conversion import UnitError, convert
from configurator.text import quote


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
        wanted = f"Give it in {unit}." if unit else "Give a plain number."
        raise InputError(f"{quote(raw)} cannot be used: {error}. {wanted}") from None
    if not math.isfinite(converted):
        raise InputError(f"{quote(raw)} is too large to be a finite number.")
    return converted


def _finite(raw: object) -> float:
    if isinstance(raw, bool) or not isinstance(raw, Real | Decimal):
        shown = f"A {type(raw).__name__}" if isinstance(raw, list | tuple | dict | set) else quote(str(raw))
        raise InputError(f"{shown} is not a number.")
    try:
        number = float(raw)
    except OverflowError:
        raise InputError("The number is too large to be a finite number.") from None
    except (TypeError, ValueError):  # a signalling NaN, or numpy's timedelta
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f"{quote(str(raw))} is not a finite number.")
    return number + 0.0
