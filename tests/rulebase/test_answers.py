import pytest

from configurator import InputError
from configurator.text import DOCUMENT, render


@pytest.fixture
def family(make_family):
    return make_family("""
        choices:
          ratio: {values: [4.00, 99.86, 1000]}
          size: {values: [075, 100, 40-75]}
          cooler: {values: {CSU 04: Small cooler, A2(B): Bevel}}
          fitted: {values: [0, 1]}
          shaft: {open: {pattern: "AU[0-9]+", example: AU16}}
        inputs:
          peak_torque: {unit: Nm, above: 0}
          starts: {integer: true, max: 10}
          outdoor: {values: [yes, no]}
          spectrum: {columns: {share: {unit: "%"}, torque: {unit: Nm, min: 0}}}
        values: {double: {formula: 2 * starts}}
    """)


ROWS = [{"share": 10, "torque": 23000}, {"share": 90, "torque": 1.5}]


@pytest.mark.parametrize(
    ("key", "typed", "name", "read"),
    [
        ("ratio", "99,86", "ratio", "99.86"),
        ("ratio", 4, "ratio", "4.00"),
        ("Ratio", "1 000", "ratio", "1000"),
        ("size", 75.0, "size", "075"),
        ("size", " 40 – 75 ", "size", "40-75"),
        ("cooler", "csu04", "cooler", "CSU 04"),
        ("cooler", "CSU-04", "cooler", "CSU 04"),
        ("cooler", "a2b", "cooler", "A2(B)"),
        ("cooler", "small cooler", "cooler", "CSU 04"),
        ("shaft", "au 16", "shaft", "AU16"),
        ("Peak-Torque", "15 kNm", "peak_torque", 15000),
        ("outdoor", True, "outdoor", "yes"),
        ("outdoor", "N", "outdoor", "no"),
        ("spectrum", "10:23000; 90:1,5", "spectrum", ROWS),
        ("spectrum", "10 % @ 23 kNm\n90 % @ 1.5 Nm", "spectrum", ROWS),
        ("spectrum", "10, 23 000; 90 1.5;", "spectrum", ROWS),
        ("spectrum", "[[10, 23000], [90, 1.5]]", "spectrum", ROWS),
        ("spectrum", [{"Torque": "23 kNm", "share": 10}, (90, 1.5)], "spectrum", ROWS),
    ],
)
def test_an_answer_is_read_as_people_type_it(family, key, typed, name, read):
    assert family.session({key: typed}).answers == {name: read}


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        ({"peak_torqe": 1}, "Did you mean 'peak_torque'"),
        ({"double": 1}, "worked out"),
        ({"cooler": "CSU 4O"}, "Did you mean 'CSU 04'"),
        ({"fitted": "-1"}, "not one of its values"),
        ({"ratio": "1,000"}, "ratio: .*1,000"),
        ({"size": "1:00"}, "not one of its values"),
        ({"size": "1 00"}, "not one of its values"),
        ({"ratio": ["4.00"]}, "takes one value"),
        ({"shaft": "AE12"}, "a code such as AU16"),
        ({"peak_torque": 0}, "peak_torque: must be above 0 Nm"),
        ({"peak_torque": "5 kg"}, "peak_torque: .*kg"),
        ({"peak_torque": float("nan")}, "peak_torque: .*nan"),
        ({"peak_torque": 1, "Peak torque": 2}, "answered twice"),
        ({"starts": 1.5}, "whole number"),
        ({"starts": 11}, "at most 10"),
        ({"spectrum": "10:1; 90"}, "row 2: torque is missing"),
        ({"spectrum": "10:-1"}, "row 1: torque: must be at least 0"),
        ({"spectrum": "10:1:1"}, "share:torque"),
        ({"spectrum": [[1, 1]] * 201}, "limit of 200"),
        ({"size": "x" * 201}, "limit of 200"),
    ],
)
def test_a_bad_answer_is_refused_by_name(family, answers, cause):
    with pytest.raises(InputError, match=cause):
        family.session(answers)


LABELLED = """
    choices:
      series: {label: Range, values: [X], spellings: {XA: "X, pam=none", XC: "X, pam!=none"}}
      pam: {label: Motor flange, values: [none, B5]}
    inputs:
      n1: {label: Input speed, unit: rpm, max: 20000}
      steps: {label: Load spectrum, columns: {t_2: {label: Output torque, min: 0}}}
"""


@pytest.mark.parametrize(
    ("answers", "typed", "read"),
    [
        (
            {"n1": 30000},
            "n1: must be at most 20 000 rpm, not 30 000 rpm.",
            "Input speed: must be at most 20 000 rpm, not 30 000 rpm.",
        ),
        (
            {"steps": "-1"},
            "steps: row 1: t_2: must be at least 0, not -1.",
            "Load spectrum: row 1: output torque: must be at least 0, not -1.",
        ),
        (
            {"series": "XA", "pam": "B5"},
            "series: 'XA' stands for series=X with pam=none, which pam=B5 contradicts.",
            "Range: 'XA' stands for X with motor flange “none”, which motor flange “B5” contradicts.",
        ),
    ],
)
def test_a_refused_answer_shows_ids_only_to_those_who_type_them(make_family, answers, typed, read):
    with pytest.raises(InputError) as caught:
        make_family(LABELLED).session(answers)
    assert (str(caught.value), render(caught.value, DOCUMENT)) == (typed, read)
