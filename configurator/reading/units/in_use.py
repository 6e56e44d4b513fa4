"""Which of pint's units engineers really use: pint takes any prefix, and reads mt as a millitonne."""

from __future__ import annotations

# A short word counts only if it is listed, since it may stand for something else: gr is a grain to pint.
_SHORT = 4
_SYMBOLS = """
    m g s A V W J N K C F H S T L l t h d B P M G
    cd mol Hz Pa Wh Ah VA eV Wb lm lx Bq Gy Sv sr St Bd Oe Ci Ω µ μ Å ℓ
    volt watt ohm ohms mho gram mole bit bits byte baud bps lux gray dyn dyne erg rem
    sec min hr hour day days week year yr yrs turn rad deg gon rpm rps cps
    inch foot feet yd yds yard mi mile nmi thou mph MPH kph KPH mps fps kn kt kts knot ha acre
    cc gal gals qt pint floz bbl cup cups tsp tbsp slm slpm
    ton tons cwt slug kgf gf tf ozf lbf kip kips pond pdl
    bar bars atm at torr psi ksi mHg inHg cal Btu BTU hp
    degC degF degK degR °R ppm px dpi ppi PPI DPI tex dtex den
"""
_SMALL, _LARGE = "pico nano micro milli", "kilo mega giga"
_PREFIXED = {
    f"{_SMALL} {_LARGE} tera": "watt joule watt_hour hertz ohm electron_volt becquerel",
    f"{_SMALL} {_LARGE}": "volt ampere volt_ampere ampere_hour coulomb siemens gray sievert mole",
    f"{_SMALL} femto": "second farad henry tesla weber",
    f"{_SMALL} centi deci kilo": "meter",
    f"{_SMALL} centi deci hecto kilo": "liter",
    f"{_SMALL} deca hecto kilo mega": "gram",
    f"{_SMALL} {_LARGE} centi deca": "newton",
    f"{_LARGE} micro milli hecto deca": "pascal",
    f"{_LARGE} tera peta kibi mebi gibi tebi": "bit byte baud",
    "micro milli": "radian kelvin inch torr candela degree curie rem",
    "micro milli centi": "meter_Hg meter_H2O",
    "milli kilo": "bar lux lumen gauss",
    "milli centi": "poise stokes",
    "kilo mega giga": "calorie",
    "kilo": "hour revolutions_per_minute force_pound force_gram pound pound_force_per_square_inch"
    " british_thermal_unit",
}
_SHORT_WORDS = frozenset(_SYMBOLS.split())
_WITH_PREFIX = frozenset(
    (prefix, name)
    for prefixes, names in _PREFIXED.items()
    for prefix in prefixes.split()
    for name in names.split()
)


def is_in_use(word: str, prefix: str, name: str) -> bool:
    """Whether engineers would write this word for the unit that pint reads as `prefix` and `name`."""
    if prefix:
        return (prefix, name) in _WITH_PREFIX
    return len(word) > _SHORT or word in _SHORT_WORDS
