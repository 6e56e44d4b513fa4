"""Units followed through formulas. All figures are made up; the factors are those of the SI brochure."""

import math
import subprocess
import sys

import pint
import pytest

import configurator
from configurator.authoring.lint.run import lint
from configurator.formula.units.measures import USUAL

INPUTS = {
    "torque": "Nm", "t_kNm": "kNm", "t_lbin": "lbf*in", "t_lbft": "lb-ft", "t_kgm": "kgm", "force": "N",
    "f_kN": "kN", "f_kgf": "kgf", "f_daN": "daN", "mass": "kg", "arm": "m", "d": "mm", "n": "rpm",
    "n_min": "1/min", "omega": "rad/s", "power": "kW", "p_hp": "hp", "life": "h", "time": "s", "v": "m/s",
    "share": "'%'", "hot": "°C", "hot_F": "°F", "rise": "K", "slope": "deg", "turn": "rad", "J": "kg*m^2",
    "p_MPa": "MPa", "area": "mm2", "pieces": "pcs", "noise": "dB(A)", "current": "A", "voltage": "V",
}  # fmt: skip
SANDBOX = (
    "choices: {size: {values: [31, 40]}}\n"
    "tables:\n"
    "  t: {file: t.csv, keys: {size: exact, n1: next_up}, columns: {n1: {unit: rpm}, T2: {unit: lbf*in}}}\n"
    "inputs:\n"
    "  service_factor: {}\n  lever: {}\n  to_Nm: {default: 0.113}\n"
    "  steps: {columns: {load: {unit: kNm}, part: {unit: '%'}}}\n"
    + "".join(f"  {name}: {{unit: {unit}}}\n" for name, unit in INPUTS.items())
)
TABLE = "size,n1,T2,k,i\n31,1400,176,0.113,5\n31,2800,150,0.113,10\n40,1400,350,0.113,80\n"
CELL = "t(size=size, n1=n)"


@pytest.fixture
def outcome(make_family):
    """What becomes of a formula that is declared in `unit`, and held against a figure in it."""

    def load(formula, unit):
        family = make_family(
            f"{SANDBOX}  limit: {{unit: '{unit}'}}\n"
            f"values: {{x: {{formula: '{formula}', unit: '{unit}'}}}}\n"
            "checks: [{id: x, demand: x, capacity: limit}]\n",
            t=TABLE,
        )
        if "x_units" in [check.id for check in family.judge(size=31).checks]:
            assert family.warnings
            return "certain"
        return "doubtful" if family.warnings else "fine"

    return load


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        (f"{CELL}.T2", "Nm"),
        ("t_lbft", "Nm"),
        ("torque", "kNm"),
        ("p_hp", "kW"),
        ("hot_F", "°C"),
        ("mass", "N"),
        ("omega", "rpm"),
        ("p_MPa", "bar"),
        ("current * voltage", "kW"),
        ("force + torque", "Nm"),
        ("1.5 * (torque - force)", "Nm"),
        ("max(torque, t_kNm)", "Nm"),
        ("min(torque, force)", "Nm"),
        ("first(torque, t_lbin)", "Nm"),
        ('t_lbin if size == "31" else torque', "Nm"),
        ("torque if force > torque else 0", "Nm"),
        ("torque if 0 < time < life else 0", "Nm"),
        ("torque if d in [1, arm] else 0", "Nm"),
        ("abs(round(-t_lbin))", "Nm"),
        ("typed(t_lbin)", "Nm"),
        ("at_best(t_lbin, 5)", "Nm"),
        ("at_best(torque, t_lbin)", "Nm"),
        ("mildest(t_lbin, force)", "Nm"),
        ("max(row.load for row in steps)", "Nm"),
        ("sqrt(t_lbin**2 + t_lbin**2)", "Nm"),
        ("force * d", "Nm"),
        ("torque * n", "kW"),
        ("torque * share", "Nm"),
        ("torque * (1 + share)", "Nm"),
        ("force * sin(turn)", "N"),
        ("t(size=size, n1=omega).T2", "lbf*in"),
        ("t_lbin * service_factor", "Nm"),
        ("t_lbin * lever / number(size)", "Nm"),
        (f"t_lbin * {CELL}.i", "Nm"),
        ("t_lbin * 1.5", "Nm"),
        ("t_lbin * 0.8", "Nm"),
        ("torque * 3", "lbf*in"),
        ("t_lbin * 8.85", "Nm"),
        ("t_lbin * 1.356", "Nm"),
        ("t_kNm / 1000", "Nm"),
        ("t_lbin * n / 9550", "kW"),
        ("t_lbft * n / 9550", "kW"),
        ("torque * n / 9.55", "kW"),
        ("t_lbin * (1 - share / 100)", "Nm"),
        ("t_lbin * 0.113 + t_lbin", "Nm"),
    ],
)
def test_a_certain_mismatch(outcome, formula, unit):
    assert outcome(formula, unit) == "certain"


@pytest.mark.parametrize(
    ("formula", "unit"),
    [("t_lbft * 1.1", "Nm"), ("torque * service_factor + force", "Nm"), ("force + time", "N")],
)
def test_a_mismatch_that_a_number_might_explain_only_warns(outcome, formula, unit):
    assert outcome(formula, unit) == "doubtful"


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        (f"{CELL}.T2 * 0.113", "Nm"),
        (f"{CELL}.T2 * {CELL}.k", "Nm"),
        ("t_lbin * to_Nm", "Nm"),
        ("t_lbin / 8.85 * 1.2", "Nm"),
        ("t_lbin * 0.09", "Nm"),
        ("t_lbin * 1.356 / 12", "Nm"),
        ("t_lbft * 1.36", "N·m"),
        ("t_kgm * 9.81", "Nm"),
        ('(t_lbin if size == "31" else torque) * (0.113 if size == "31" else 1)', "Nm"),
        ("f_kN * 200", "N"),
        ("f_kN * 1000 + force", "N"),
        ("f_daN", "kgf"),
        ("mass", "kgf"),
        ("mass * arm", "kgm"),
        ("mass * 9.81 * sin(slope)", "N"),
        ("force * 0.25 + torque", "Nm"),
        ("force * lever", "Nm"),
        ("f_kN * d", "Nm"),
        ("force * d / 2000", "Nm"),
        ("torque * n / 9550", "kW"),
        ("torque * n_min / 9550", "kW"),
        ("torque * 2 * pi * n / 60", "W"),
        ("torque * omega", "W"),
        ("t_lbin * n / 63025", "hp"),
        ("t_lbft * n / 5252", "hp"),
        ("9550 * power / n", "Nm"),
        ("p_hp * 0.75", "kW"),
        ("n_min", "rpm"),
        ("60000 * v / (pi * d)", "rpm"),
        ("n * d / 19100", "m/s"),
        ("J * n / (9.55 * time)", "Nm"),
        ("16667 / n * (force / force) ** 3", "h"),
        ("n * life * 60", "cycles"),
        ("(hot_F - 32) / 1.8", "°C"),
        ("hot + rise", "°C"),
        ("torque * (1 + share / 100)", "Nm"),
        ("100 * torque / torque", "%"),
        ("lever * d / d", "%"),
        ("force * sin(turn * 180 / pi)", "N"),
        ("(torque**3) ** 0.33", "Nm"),
        ("torque ** number(size)", "N"),
        ("1000 * sum(row.load * row.part for row in steps) / sum(row.part for row in steps)", "Nm"),
        ("p_MPa * area", "N"),
        ("current * voltage", "W"),
        ("pieces * force", "N"),
        ("noise + 3", "dBA"),
        ("at_best(torque, 5) + mildest(torque, force)", "Nm"),
        ('unknown("no figure") if n > 1400 else 20', "Nm"),
    ],
)
def test_a_sound_formula_is_no_finding(outcome, formula, unit):
    assert outcome(formula, unit) == "fine"


POUND_INCH = """
tables: {ratings: {file: ratings.csv, keys: {size: exact}, columns: {T2: {unit: lbf*in}}}}
choices: {size: {values: [31]}}
inputs: {torque: {unit: Nm}, use: {values: [light, heavy], default: heavy}}
values: {rated: {formula: "RATED", unit: Nm}}
checks: [{id: torque, demand: torque, capacity: rated, unit: Nm, source: Made up}]
designation: "W {{ size }}"
"""


@pytest.fixture
def pound_inch(make_family):
    def load(*changes, rated="ratings(size=size).T2", more=""):
        text = POUND_INCH.replace("RATED", rated) + more
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        return make_family(text, ratings="size,T2\n31,176\n")

    return load


def findings(folder):
    return [finding for finding in lint(folder / "demo.yaml").findings if finding.kind == "unit-mismatch"]


def test_pound_inches_do_not_pass_as_newton_metres(pound_inch, tmp_path):
    family = pound_inch()
    result = family.session(torque=150).result()
    assert result.status == "unverified"
    (check,) = (check for check in result.checks if check.verdict == "unverified")
    (finding,) = findings(tmp_path)
    (warning,) = family.warnings
    assert (finding.subject, finding.severity, finding.place.line) == ("rated", "error", 7)
    assert warning.startswith("demo.yaml, line 7: ")
    for text in (check.message, finding.message, warning):
        assert "is in lbf*in, but rated is in Nm" in text
        assert "0.113" in text
        assert "`convert_to: Nm`" in text


def test_a_conversion_by_hand_keeps_its_result(pound_inch, tmp_path):
    family = pound_inch(rated="ratings(size=size).T2 * 0.113")
    result = family.judge(torque=19)
    assert (result.status, result.values["rated"]) == ("verified", pytest.approx(19.888))
    assert (family.warnings, findings(tmp_path)) == ((), [])


@pytest.mark.parametrize(
    ("change", "status"),
    [
        (("capacity: rated", "capacity: rated * 0.113"), "verified"),
        (("torque: {unit: Nm}", "torque: {unit: lbf*in}"), "verified"),
        ((", unit: Nm}}", "}}"), "unverified"),
        (("torque: {unit: Nm}", "torque: {}"), "unverified"),
        (("demand: torque, capacity: rated", "require: torque <= rated"), "unverified"),
        (("id: torque,", "id: torque, when: torque > rated,"), "unverified"),
    ],
)
def test_a_wrong_label_spoils_the_check_unless_its_sides_agree(pound_inch, change, status):
    family = pound_inch(change)
    assert family.warnings
    assert family.judge(torque=15).status == status


def test_a_check_that_does_not_apply_is_not_spoilt(pound_inch):
    family = pound_inch(("id: torque,", """id: torque, when: 'use == "heavy" and torque > 5',"""))
    assert family.judge(torque=3).status == "verified"
    assert family.judge(torque=15).status == "unverified"


def test_a_mismatch_in_advice_warns_and_spoils_no_check(pound_inch):
    advice = "advice: [{id: spare, when: 'ratings(size=size).T2 > torque', text: Plenty.}]"
    family = pound_inch(rated="19.9", more=advice)
    assert len(family.warnings) == 1
    assert family.judge(torque=15).status == "verified"


def test_an_acknowledgement_ends_the_warning_but_verifies_nothing(pound_inch, tmp_path):
    family = pound_inch(more="acknowledged: [{kind: unit-mismatch, subject: rat*, because: Known.}]")
    assert (family.warnings, findings(tmp_path)) == ((), [])
    assert family.judge(torque=150).status == "unverified"


def test_a_column_that_is_converted_twice(pound_inch):
    family = pound_inch(("lbf*in}", "lbf*in, convert_to: Nm}"), rated="ratings(size=size).T2 * 0.113")
    assert "converts by hand a column that has convert_to" in family.warnings[0]


def test_the_usual_units_have_pints_sizes():
    registry = pint.UnitRegistry()
    for name, measure in USUAL.items():
        base = registry.Quantity(1, f"delta_{name}" if name.startswith("degree_") else name).to_base_units()
        powers = dict(base.unit_items())
        assert powers.pop("radian", 0) == measure.angle, name
        assert powers == dict(measure.powers), name
        assert math.exp(measure.size) * math.tau**measure.angle == pytest.approx(base.magnitude), name


def test_the_shipped_families_have_no_mismatch_and_load_without_pint():
    script = (
        "import sys, configurator as c\n"
        "print([w for f in c.families() for w in c.load(f).warnings], 'pint' in sys.modules)"
    )
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert configurator.families()
    assert printed.stdout == "[] False\n"


def test_a_branch_of_zero_has_the_unit_of_the_other(outcome):
    mean = "sum(row.load * row.part for row in steps) / sum(row.part if row.load > 0 else 0 for row in steps)"
    assert outcome(mean, "kNm") == "fine"
