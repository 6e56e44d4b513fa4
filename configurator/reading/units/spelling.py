"""Parses a typed unit of measure into the products of named units that it may mean."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from itertools import product

Reading = frozenset[tuple[str, int]]
"""pint's names of units, each with its power."""

MAX_LENGTH = 40
_MAX_FACTORS = 5

# What a word may mean, likeliest first, and its spellings in any letter case.
_ANY_CASE = {
    "revolution minute/": "rpm upm",
    "revolution second/": "rps",
    "revolution": "r u rev revs tr giri giro revolutions umdr umdrehungen tours omw obr об",
    "radian": "rad",
    "degree": "° deg degree degrees gradi grados degrés",
    "arcminute": "arcmin arcmins '",
    "arcsecond": "arcsec",
    "hertz": "hz",
    "second": "s sec secs seconds secondi secondo sek sekunde sekunden",
    "minute": "min mins minute minutes minuti minuto minutos minuten мин",
    "hour": "h hr hrs hour hours hs std stunde stunden ora ore heure heures hora horas ч",
    "newton": "n newton newtons",
    "decanewton": "dan",
    "kilonewton": "kn",
    "force_kilogram": "kgf kp",
    "force_pound": "lbf",
    "kilogram": "kg kgs kilo kilos кг",
    "metric_ton": "t tonne tonnes tonnen tonnellate",
    "pound|force_pound": "lb lbs",
    "ounce|force_ounce": "oz",
    "meter": "m metri",
    "millimeter": "mm мм",
    "centimeter": "cm",
    "kilometer": "km",
    "inch": 'in inch inches "',
    "foot": "ft foot feet",
    "foot minute/": "fpm",
    "liter": "l lt ltr litre litres",
    "liter minute/": "lpm",
    "newton meter": "nm нм",
    "newton centimeter": "ncm",
    "newton millimeter": "nmm",
    "decanewton meter": "danm",
    "kilonewton meter": "knm",
    "kilogram meter": "kgm mkg",
    "kilogram centimeter": "kgcm",
    "kilogram millimeter": "kgmm",
    "force_kilogram meter": "kgfm kpm mkp",
    "force_kilogram centimeter": "kgfcm",
    "force_pound foot": "lbfft ftlbf",
    "force_pound inch": "lbfin inlbf",
    "force_pound foot|pound foot": "lbft ftlb ftlbs lbsft",
    "force_pound inch|pound inch": "lbin inlb inlbs lbsin",
    "ampere": "amp amps",
    "watt": "w watt watts",
    "kilowatt": "kw квт",
    "horsepower": "hp bhp",
    "metric_horsepower": "ps cv",
    "degree_Celsius": "°c degc c celsius",
    "degree_Fahrenheit": "°f degf f fahrenheit",
    "kelvin": "k °k kelvin",
    "percent": "% percent pct",
    "count": "starts start cycles avv avviamenti cicli schaltungen anläufe démarrages arranques",
    "permille": "‰",
    "centistokes": "cst",
    "bar": "bar",
    "psi": "psi",
}
# Where the letter case decides the meaning.
_EXACT_CASE = {
    "Grad": "degree",
    "nm": "nanometer|newton meter",
    "mNm": "millinewton meter",
    "MNm": "meganewton meter",
    "Min": "minute",
}
# Capitals that are units of their own in a rulebase, but may be a slip of the shift key in an answer.
_SI_SYMBOLS = {"H": "henry", "S": "siemens", "T": "tesla", "C": "coulomb", "F": "farad", "ps": "picosecond"}
_MEANINGS = {word: meaning for meaning, words in _ANY_CASE.items() for word in words.split()}

_SIGNS = str.maketrans({"º": "°", "˚": "°", "⁄": "/", "∕": "/", **dict.fromkeys("·⋅∙•×", "*")})
_FACTOR = re.compile(
    r"(?P<joint> ?[/*.-] ?| |)(?P<word>°?[^\W\d]+|[°%‰'\"])(?:(?:\^|\*\*)?(?P<power>-?[1-4])(?![0-9]))?"
)


def tidy(text: str) -> str:
    """The unit with one spelling for each sign and word that can be typed in several ways."""
    text = unicodedata.normalize("NFKC", text.translate(_SIGNS)).replace("−", "-")
    text = re.sub(r"(?i)(?:°|\bdeg(?:rees?)?\.?|\bgrad[i]?\b) ?([cfk])(?:elsius|ahrenheit)?\b", r"°\1", text)
    text = re.sub(r"(?i)\br\.p\.m\b", "rpm", " ".join(text.split())).replace(" -1", "-1")
    text = re.sub(r"(?i)(?:^| )(?:per |pro |par |por |al |all')", "/", text)
    # Italian catalogues write a minute as 1'.
    return re.sub(r"/ ?1 ?'$", "/min", text).removesuffix(".")


def readings(text: str, *, declared: bool = False) -> list[Reading]:
    """What a unit may mean, likeliest first; nothing where it is outside the grammar.

    The grammar is a few words with small powers, so that pint never evaluates a user's expression.
    A word that the tables lack is passed on as it is.
    """
    if len(text) > MAX_LENGTH:
        return []
    factors = _factors(re.sub(r"^1 ?/", "/", tidy(text)))
    meanings = [_meanings(word, declared) for word, _, _ in factors]
    found = []
    for chosen in product(*meanings) if factors else ():
        powers: Counter[str] = Counter()
        for meaning, (_, sign, power) in zip(chosen, factors, strict=True):
            *first, last = meaning.split()
            # The power belongs to the last name alone: kgm² is kg·m².
            for name, times in [*((name, 1) for name in first), (last, power)]:
                powers[name.rstrip("/")] += sign * times * (-1 if name.endswith("/") else 1)
        found.append(frozenset((name, power) for name, power in powers.items() if power and name != "count"))
    # Beside a length, kg stands for its weight: kg·m is a torque.
    weights = [
        frozenset(("force_kilogram" if name == "kilogram" else name, power) for name, power in reading)
        for reading in found
        if len(reading) == 2 and ("kilogram", 1) in reading
    ]
    # g/min and t/min are also short for giri and tours per minute.
    turns = (
        [frozenset({("revolution", 1), ("minute", -1)})] if tidy(text).lower() in ("g/min", "t/min") else []
    )
    return found + weights + turns


def _factors(text: str) -> list[tuple[str, int, int]]:
    """Each word, with its side of the fraction bar and its power."""
    factors: list[tuple[str, int, int]] = []
    position, sign = 0, 1
    while position < len(text):
        found = _FACTOR.match(text, position)
        if not found or len(factors) == _MAX_FACTORS:
            return []
        joint = found["joint"].strip()
        if joint == "/":
            sign = -1
        elif joint and not factors:
            return []
        factors.append((found["word"], sign, int(found["power"] or 1)))
        position = found.end()
    return factors


def _meanings(word: str, declared: bool) -> list[str]:
    if word in _EXACT_CASE:
        return _EXACT_CASE[word].split("|")
    if word.lower() not in _MEANINGS:
        return [word]
    meanings = _MEANINGS[word.lower()].split("|")
    if word == "Mm" and declared:
        return ["megameter"]
    if word in _SI_SYMBOLS:
        meanings.insert(0 if declared and word not in "CF" else len(meanings), _SI_SYMBOLS[word])
    return meanings
