"""The one number formatter. It writes English decimal and group marks; a `Reader` may replace them."""

from __future__ import annotations

import math
from decimal import ROUND_HALF_UP, Context, Decimal

_FINEST_PERCENT = 6
_MOST_DIGITS = 12


def format_number(value: float, *, digits: int = 4) -> str:
    """A number for people: `digits` significant digits, or all the whole ones, grouped from 10 000 up."""
    if type(value) is int:  # A count of configurations may be too large for a float.
        return f"{value:,}".replace(",", " ") if abs(value) >= 10_000 else str(value)
    value = float(value)
    if not math.isfinite(value):
        return str(value)
    if value == 0:
        return "0"
    # From the shortest text and half up, as a reviewer with a pencil would round.
    exact = Decimal(repr(value))
    if not 1e-6 <= abs(value) < 1e15:
        short = Context(prec=digits, rounding=ROUND_HALF_UP).normalize(exact)
        return f"{short:e}".replace("e+", "e")
    rounded = Context(prec=max(digits, exact.adjusted() + 1), rounding=ROUND_HALF_UP).normalize(exact)
    return f"{rounded:,f}".replace(",", " ") if abs(float(rounded)) >= 10_000 else f"{rounded:f}"


def digits_apart(first: object, second: object, least: int) -> int:
    """Enough significant digits that two numbers which differ do not look equal."""
    if isinstance(first, float) and isinstance(second, float):
        for digits in range(least, _MOST_DIGITS):
            if format_number(first, digits=digits) != format_number(second, digits=digits):
                return digits
    return least


def format_percent(share: float, decimals: int = 0) -> str:
    """A share times 100. Just over 1 or just over 0, it gains decimals until it reads as more."""
    exact = Decimal(repr(min(float(share), 1e300))).scaleb(2)
    if abs(exact) >= 10_000:
        return format_number(float(exact))
    while True:
        rounded = exact.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
        if rounded not in (0, 100) or exact <= rounded or decimals >= _FINEST_PERCENT:
            return format_number(float(rounded), digits=12)
        decimals += 1


def format_exact(value: float) -> str:
    """The shortest text that `read_number` reads back to the same float. Ordinary sizes get no exponent."""
    mantissa, _, exponent = repr(float(value) + 0.0).partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa.removesuffix(".0")
