"""`convert_to`. All figures are made up; 1 lbf·in is 0.112 984 8 Nm, and 1 in is 25.4 mm."""

import pytest

import configurator
from configurator import InputError, RulebaseError
from configurator.orders.ratings import write_blank_tables

RULES = """
tables:
  ratings:
    file: ratings.csv
    fill_in: true
    keys: {size: exact, arm: MATCH}
    columns:
      arm: {unit: in, convert_to: mm}
      T2: {unit: lbf*in, convert_to: Nm}
      Rd: {unit: "%", convert_to: 1}
      hot: {unit: °F, convert_to: °C}
choices: {size: {values: [31, 40]}}
inputs:
  torque: {unit: Nm}
  arm: {unit: mm, default: 25.4}
  efficiency: {max: 1, per: [size], formula: "ratings(size=size, arm=arm).Rd"}
values:
  rated: {formula: "ratings(size=size, arm=arm).T2", unit: Nm}
  hot: {formula: "ratings(size=size, arm=arm).hot", unit: °C}
checks:
  - {id: torque, demand: torque, capacity: rated, unit: Nm}
  - {id: other, require: hot > 0 and efficiency > 0}
designation: "W {{ size }}"
"""
RATINGS = "size,arm,T2,Rd,hot\n31,1,176,70,212\n31,3,100,70,212\n"


@pytest.fixture
def converted(make_family):
    def load(old="", new="", match="next_up"):
        return make_family(RULES.replace("MATCH", match).replace(old, new), ratings=RATINGS)

    return load


@pytest.fixture
def with_own_rows(converted, tmp_path):
    def load(text):
        converted()
        (tmp_path / "own").mkdir(exist_ok=True)
        (tmp_path / "own" / "demo.ratings.csv").write_text(text, encoding="utf-8")
        return configurator.load(tmp_path / "demo.yaml", tmp_path / "own")

    return load


def test_formulas_see_the_converted_figures(converted):
    family = converted()
    result = family.judge(size=31, torque=19.8)
    assert (family.warnings, result.status) == ((), "verified")
    assert (result.values["rated"], result.values["hot"]) == (pytest.approx(19.88533), 100)
    assert family.judge(size=31, torque=19.9).status == "rejected"


@pytest.mark.parametrize(
    ("match", "arm", "pound_inches"),
    [("next_up", 25.4, 176), ("next_up", 26, 100), ("next_down", 76, 176), ("linear", 50.8, 138)],
)
def test_a_key_is_converted(converted, match, arm, pound_inches):
    result = converted(match=match).judge(size=31, torque=1, arm=arm)
    assert result.values["rated"] == pytest.approx(pound_inches * 0.1129848)


@pytest.mark.parametrize(
    "text",
    [
        "size,arm,T2,Rd,hot\n40,2,400,80,212\n",
        "size,arm [mm],T2 [Nm],Rd [%],hot [°C]\n40,50.8,45.19393,80,100\n",
    ],
)
def test_own_rows_are_converted_once(with_own_rows, text):
    family = with_own_rows(text)
    assert family.judge(size=40, torque=1, arm=50.8).values["rated"] == pytest.approx(45.19393)
    assert family.judge(size=40, torque=1, arm=51).status == "unverified"
    assert family.judge(size=31, torque=1).values["rated"] == pytest.approx(19.88533)


def test_own_rows_are_held_to_the_limits_of_the_input_that_reads_them(with_own_rows):
    with pytest.raises(InputError, match="at most 1"):
        with_own_rows("size,arm,T2,Rd,hot\n40,2,400,180,212\n")


@pytest.mark.parametrize(
    ("match", "words"),
    [
        ("next_up", ["→ row 3 in", "converted from 100 lbf·in", "11.298 Nm"]),
        ("linear", ["between rows 1 in and 3 in", "between 176 lbf·in and 100 lbf·in", "15.592 Nm"]),
    ],
)
def test_the_justification_shows_the_printed_figure_too(converted, match, words):
    text = configurator.report(converted(match=match).judge(size=31, torque=1, arm=50.8), "md").decode()
    for expected in words:
        assert expected in " ".join(text.split())


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("convert_to: Nm", "convert_to: N", "wrong dimension"),
        ("convert_to: Nm", "convert_to: newtonmetres", "cannot be converted"),
        ("unit: lbf*in, ", "", "the 'unit' that they are written in"),
        ("arm: next_up", "arm: exact", "seldom matches exactly"),
    ],
)
def test_a_conversion_that_cannot_be_made_is_a_load_error(converted, old, new, words):
    with pytest.raises(RulebaseError, match=words) as raised:
        converted(old, new)
    assert "demo.yaml" in str(raised.value)


def test_a_blank_table_asks_for_its_keys_as_they_are_printed(make_family, tmp_path):
    rules = RULES.replace("MATCH", "next_up").replace("arm=arm", "arm=50.8")
    write_blank_tables(make_family(rules, ratings="size,arm,T2,Rd,hot\n"), tmp_path / "own")
    text = (tmp_path / "own" / "demo.ratings.csv").read_text(encoding="utf-8-sig")
    assert "size,arm [in],T2 [lbf*in]," in text
    assert "\n31,2," in text
