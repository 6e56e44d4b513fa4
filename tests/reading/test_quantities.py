import math
import re
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.errors import InputError
from configurator.reading.numbers import read_number
from configurator.reading.quantities import read_quantity
from configurator.text import format_exact, format_number

# By definition.
GRAVITY, POUND, FOOT, INCH = 9.80665, 0.45359237, 0.3048, 0.0254
LBF = POUND * GRAVITY
DECLARED = [
    *["rpm", "Nm", "kW", "W", "°C", "K", "%", "h", "min", "s", "1/h", "kg", "m/s", "m/s²", "mm", "m", "N"],
    *["l", "l/min", "kg·m²", "°", "arcmin", "mm²/s", "dB(A)", "widgets", "€/m"],
]
FINITE = st.floats(allow_nan=False, allow_infinity=False)


@pytest.mark.parametrize(
    ("value", "texts"),
    [
        (15000, ["15000", " 15000\t", "15 000", "15\u00a0000", "15\u202f000", "15\u2009000", "15'000"]),
        (15000, ["15’000", "+15000", "1.5e4", "1,5E+04", "15000.", "15.000,00", "１５０００", "1.500e4"]),
        (1.3, ["1.3", "1,3", "1,30", "1.3000", "01.3"]),
        (1234.5, ["1.234,5", "1,234.5", "1 234,5", "1'234.5"]),
        (1e6, ["1,000,000", "1.000.000", "1 000 000"]),
        (-5, ["-5", "−5", "–5", "- 5"]),
        (0.975, ["0,975", "0.975", ".975", ",975"]),
        (1500, ["1500,000", "1500.000"]),
        (1.125, ["1.125"]),
        (0.5, ["0.500", "0,500"]),
    ],
)
def test_numbers_as_typed(value, texts):
    assert [read_number(text) for text in texts] == [value] * len(texts)


@pytest.mark.parametrize(
    ("text", "ways"),
    [
        ("15,000", "15000 or 15."),
        ("15.000", "15000 or 15."),
        ("1.500", "1500 or 1.5."),
        ("-1,125", "-1125 or -1.125."),
    ],
)
def test_an_ambiguous_number_is_shown_both_ways(text, ways):
    with pytest.raises(InputError, match=f"'{text}' is ambiguous.*{re.escape(ways)}"):
        read_number(text)
    with pytest.raises(InputError, match="ambiguous"):
        read_quantity(f"{text} Nm", "Nm")


@pytest.mark.parametrize(
    ("text", "with_point", "with_comma"),
    [
        ("15,000", 15000, 15),
        ("15.000", 15, 15000),
        ("1.125", 1.125, 1125),
        ("1.5", 1.5, 1.5),
        ("0,975", 0.975, 0.975),
    ],
)
def test_the_files_mark_settles_it(text, with_point, with_comma):
    assert read_number(text, decimal=".") == with_point
    assert read_quantity(f"{text} Nm", "Nm", decimal=",") == with_comma


@pytest.mark.parametrize(
    ("cause", "texts"),
    [
        ("is empty", ["", "  "]),
        ("finite", ["nan", "NaN", "-inf", "Infinity", "∞", "1e999"]),
        ("groups of three", ["15 00", "1,2,3", "1.2.3", "1500 100", "1,000,00", "1 000.000,5", "21.12.2026"]),
        ("is not a number", ["abc", "--1", "½", "=1+1", "<5"]),
        ("follows it", ["10²", "1_000", "0x10", "5 Nm", "1/2", "10-20", "1e"]),
        ("too small", ["1e-999"]),
        ("limit is 100", ["1" * 1_000_000]),
    ],
)
def test_what_is_no_number(cause, texts):
    for text in texts:
        with pytest.raises(InputError, match=cause) as caught:
            read_number(text)
        assert text[:20] in str(caught.value)
        assert len(str(caught.value)) < 150


@pytest.mark.parametrize(
    ("unit", "value", "texts"),
    [
        ("Nm", 15000, ["15 kNm", "15kN·m", "15 KNM", "15 knm", "15 kN-m", "1500 daNm", "1500 m.daN"]),
        ("Nm", 15000, ["15 000 N m", "15000 N.m", "15000 N*m", "15000 nm", "15000NM", "0,015 MNm"]),
        ("Nm", 0.015, ["15 mNm", "15 mN·m", "1.5 Ncm", "15 Nmm"]),
        ("Nm", 98.0665, ["10 kgm", "10 kgf·m", "10 kg m", "10 kpm", "1000 kgcm"]),
        ("rpm", 1500, ["1500 min-1", "1500 min⁻¹", "1500 min^-1", "1500 1/min", "1 500 1/min", "1500/min"]),
        ("rpm", 1500, ["1500 U/min", "1500 r/min", "1500RPM", "1500 r.p.m.", "1500 tr/min", "25 rev/s"]),
        ("rpm", 1500, ["1500 min -1", "1500 giri/min", "1500 per minute", "1500 min−1", "1500 min–1"]),
        ("1/min", 1500, ["1500 rpm", "1500 min-1"]),
        ("°C", 40, ["104 °F", "104F", "104 deg F", "104 ℉", "40 C", "40ºC", "40° c", "40 ℃", "313.15 K"]),
        ("°C", 39.85, ["313 K"]),
        ("°C", 0, ["32 °F", "273.15 K"]),
        ("°C", -40, ["−40 °F"]),
        ("K", 10, ["18 °F", "10 °C", "10 k"]),
        ("kW", 7.5, ["7,5 KW", "7.5kw", "7500 W", "0.0075 MW", "7500000 mW"]),
        ("%", 10, ["10 %", "10%", "10", "10 percent", "100 ‰"]),
        (None, 0.95, ["95 %", "0,95"]),
        ("h", 1.5, ["90 min", "5400 s", "1.5 H", "1.5 hours", "1.5 hrs."]),
        ("1/h", 120, ["120/h", "120 h-1", "2 1/min", "120 per hour", "120 starts/h"]),
        ("kg", 2500, ["2,5 t", "2500 KG"]),
        ("m/s", 0.5, ["30 m/min", "500 mm/s", "1.8 km/h"]),
        ("m/s²", 2, ["2 m/s2", "2 m/s^2", "2 m s-2", "200 cm/s²"]),
        ("mm", 254, ["10 in", "0.254 m", "25.4 CM", '10"']),
        ("N", 5000, ["5 kN", "5 KN", "500 daN"]),
        ("l/min", 2, ["120 l/h", "2 L/min", "0.12 m³/h"]),
        ("kg·m²", 0.002, ["0.002 kgm2", "20 kgcm²", "20 kg cm^2", "2e-3 kg.m²"]),
        ("arcmin", 30, ["0.5°", "30'", "30′"]),
        ("mm²/s", 220, ["220 cSt", "220 mm2/s"]),
        ("dB(A)", 70, ["70", "70 dB(A)", "70 dBA", "70 db (a)"]),
        ("widgets", 3, ["3 widgets", "3 Widgets"]),
        ("rpm", 1400, ["1400 giri/1'", "1400 g/1’", "1400 giri al minuto", "1400 Umdr/min", "1400 t/min"]),
        ("rpm", 1400, ["1400 U/Min", "1400 об/мин", "1.4 krpm"]),
        ("°C", 40, ["40°", "40 deg", "40 gradi", "40 Grad", "40 Grad Celsius"]),
        ("h", 8, ["8 ore", "8 Std.", "8 Stunden", "8 heures", "8 hs", "480 minuti", "0.008 kh"]),
        ("1/h", 10, ["10 avv/h", "10 avviamenti all'ora", "10 Schaltungen pro Stunde"]),
        ("mm", 300, ["300 MM", "300 Mm", "300000 µm", "300000 um", "3 dm", "300 millimetres"]),
        ("m/s", 0.5, ["30 m/1'", "500 MM/S"]),
        ("kg", 2, ["2000 g", "2 kilograms", "2e6 mg", "0.002 tonnes"]),
        ("V", 400, ["0.4 kV", "400000 mV", "400 volts"]),
        ("mA", 20, ["0.02 A", "20000 µA", "0.02 amps"]),
        ("ohm", 4700, ["4.7 kΩ", "4.7 kohm"]),
        ("µF", 0.1, ["100 nF"]),
        ("kWh", 1, ["3.6 MJ", "1000 Wh"]),
        ("mPa·s", 5, ["5 cP"]),
        ("GB", 2, ["2000 MB"]),
        ("l/min", 2, ["2000 ml/min", "1.2 hl/h", "2000 cc/min"]),
        ("dt/h", 120, ["2 dt/min"]),
        ("bar", 2, ["0.2 MPa", "200 kPa", "2000 mbar"]),
    ],
)
def test_units_convert_with_no_noise(unit, value, texts):
    assert {text: read_quantity(text, unit) for text in texts} == dict.fromkeys(texts, value)


@pytest.mark.parametrize(
    ("unit", "value", "texts"),
    [
        ("Nm", LBF * FOOT, ["1 lbf·ft", "1 lb-ft", "1 ft-lbs", "1 ft.lb", "1 LBFT", "12 in-lb", "12 lbf in"]),
        ("kW", 20 * 0.550 * LBF * FOOT, ["20 hp", "20 HP"]),
        ("kW", 20 * 0.075 * GRAVITY, ["20 PS", "20 CV", "20 ps"]),
        ("rpm", 3000 / math.pi, ["100 rad/s"]),
        ("rad/s", 50 * math.pi, ["1500 rpm", "1500 min-1"]),
        ("N", LBF, ["1 lbf", "1 lb"]),
        ("kg", POUND, ["1 lb"]),
        ("kg·m²", POUND * INCH**2, ["1 lb·in²"]),
        ("°", 180 / math.pi, ["1 rad"]),
    ],
)
def test_units_with_long_factors(unit, value, texts):
    for text in texts:
        assert read_quantity(text, unit) == pytest.approx(value, rel=1e-11), text


@pytest.mark.parametrize(
    ("unit", "cause", "texts"),
    [
        ("rpm", "ambiguous", ["50 Hz", "50 hz", "25 1/s", "25 s-1"]),
        ("rad/s", "ambiguous|dimension", ["50 Hz"]),
        ("rpm", "wrong dimension", ["15 Nm", "15 min", "15 m/s", "15 rad"]),
        ("Nm", "wrong dimension", ["15 kW", "15 kN", "15 N/m", "15 kJ", "15 kWh", "15 kg", "15 mN", "15 k"]),
        ("Nm", "m means milli and M mega", ["15 mnm", "15 MNM"]),
        ("kW", "m means milli and M mega", ["15 mw", "15 Mw"]),
        ("kW", "wrong dimension|apparent", ["15 kVA"]),
        (
            "kg",
            "not a known unit",
            ["2 mt", "2 Mt", "2 mts", "2 mtons", "2 dt", "2 gr", "2 ct", "2 millitonne"],
        ),
        ("h", "not a known unit", ["2 mh", "2 ks", "2 Ms", "2 a", "2 dh"]),
        ("mm", "not a known unit", ["2 pc", "2 Gm", "2 hm", "2 kft", "2 am"]),
        ("°", "not a known unit", ["30 grad", "30 mil", "30 krad"]),
        ("l", "not a known unit", ["2 ML"]),
        ("h", "wrong dimension", ["8 h/day"]),
        ("K", "wrong dimension", ["40°"]),
        ("kg·m²", "wrong dimension", ["1 kgf·m²", "1 kgm"]),
        ("kg", "ambiguous", ["2 ton", "2 tons"]),
        ("l", "ambiguous", ["2 gal"]),
        ("°C", "wrong dimension", ["40 rad", "40 %", "40 °C/h"]),
        ("%", "wrong dimension|not a known", ["10 °", "1 pi", "2 pi pi"]),
        ("1/h", "wrong dimension", ["10 rpm"]),
        (None, "plain number", ["5 Nm", "5 x", "5 rad", "5 dB"]),
        ("dB(A)", "cannot be converted", ["70 dB", "70 dB(C)"]),
        ("widgets", "cannot be converted", ["3 kg", "3 gadgets", "3 kilowidgets"]),
        (
            "Nm",
            "not a known unit",
            ["15 bananas", "9**9**9", "1 m**9**9**9", "1 (((Nm)))", "5 Nm 3", "2*3 Nm"],
        ),
        ("Nm", "finite", ["nan Nm", "inf", "1e308 kNm"]),
    ],
)
def test_what_is_refused(unit, cause, texts):
    for text in texts:
        with pytest.raises(InputError, match=cause) as caught:
            read_quantity(text, unit)
        assert f"'{text}'" in str(caught.value)


def test_numbers_of_any_type():
    for raw in (15, 15.0, Decimal("15.000"), np.float32(15), np.int64(15)):
        assert repr(read_quantity(raw, "Nm")) == "15.0"


@pytest.mark.parametrize(
    "raw",
    [
        True,
        np.True_,
        None,
        [1],
        1j,
        b"1",
        math.nan,
        -math.inf,
        Decimal("sNaN"),
        pytest.param(10**5000, id="huge"),
    ],
)
def test_other_objects_are_refused(raw):
    with pytest.raises(InputError, match="number"):
        read_quantity(raw, "Nm")


def test_pint_loads_only_when_needed_and_from_any_thread():
    script = """
import sys
from concurrent.futures import ThreadPoolExecutor
from configurator.reading.quantities import read_quantity
for text, unit in [("15", "Nm"), ("15 N m", "Nm"), ("15 kNm", "Nm"), ("1500 min-1", "rpm"), ("40 C", "°C")]:
    read_quantity(text, unit)
print("pint" in sys.modules)
with ThreadPoolExecutor(4) as pool:
    print(*pool.map(read_quantity, ["104 F", "2 h", "1 in", "1 t"], ["°C", "min", "mm", "kg"]))
"""
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed.split() == ["False", "40.0", "120.0", "25.4", "1000.0"]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        *[(19500, "19 500"), (0.8974, "0.8974"), (99.86, "99.86"), (1471, "1471"), (123456.7, "123 457")],
        *[(-0.0, "0"), (1.5, "1.5"), (9999.6, "10 000"), (-20480, "-20 480"), (0.000012344, "0.00001234")],
        *[(1.0005, "1.001"), (0.1 + 0.2, "0.3"), (100, "100"), (2.5e22, "2.5e22"), (np.float64(2), "2")],
    ],
)
def test_format_number(value, text):
    assert format_number(value) == text


def test_format_number_digits():
    assert (format_number(99.86, digits=2), format_number(1471.26, digits=5)) == ("100", "1471.3")


def test_format_exact_is_short():
    assert [format_exact(each) for each in (75.0, 1.5, -0.0, 1e-7, 1e22)] == [
        "75",
        "1.5",
        "0",
        "1e-7",
        "1e22",
    ]


@given(FINITE | st.integers(-(10**6), 10**6).map(lambda n: n / 1000))
def test_what_is_written_reads_back(value):
    assert read_number(format_exact(value)) == value
    if abs(value) < 1e308:
        assert read_number(format_number(value)) == pytest.approx(value, rel=5.1e-4)


@given(
    st.integers(0, 10**10),
    st.integers(0, 4),
    st.sampled_from([(",", "."), (".", ","), (" ", ","), ("'", "."), ("", ","), ("", ".")]),
)
def test_a_number_in_any_countrys_style_is_never_misread(count, places, style):
    group, mark = style
    number = Decimal(count).scaleb(-places)
    text = f"{number:,f}".translate({ord(","): group, ord("."): mark})
    assert read_number(text, decimal=mark) == float(number)
    if not re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text):
        assert read_number(text) == float(number)


PIECES = [
    *DECLARED,
    *"0123456789.,' -+e/*^()²⁻¹°%_µkMm",
    "lb",
    "nan",
    "dB",
    "degR",
    "delta_degC",
    "Np",
    "yotta",
]


@settings(max_examples=600)
@given(
    st.text(max_size=12) | st.lists(st.sampled_from(PIECES), max_size=6).map("".join),
    st.none() | st.sampled_from(DECLARED) | st.lists(st.sampled_from(PIECES), max_size=3).map("".join),
)
def test_any_text_gives_a_finite_number_or_a_message(text, unit):
    for typed in (text, f"2 {text}"):
        try:
            assert math.isfinite(read_quantity(typed, unit))
        except InputError as error:
            assert str(error).startswith("'")


@pytest.mark.parametrize("unit", DECLARED)
def test_the_declared_unit_is_always_accepted(unit):
    assert read_quantity(f"0.1234567890123456 {unit}", unit) == 0.1234567890123456
