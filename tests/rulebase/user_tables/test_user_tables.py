"""A user's own tables. All figures in them are made up."""

import gettext
import re

import pytest

import configurator
from configurator import InputError
from configurator.reading.numbers import AmbiguousNumber
from configurator.text import Reader, render

HEADER = "series,size,ratio,n1,T2M,Rd,Pt0\n"
DUTY = {"series": "X", "size": 50, "ratio": 30, "n1": 1400, "torque": 50, "service_factor": 1}
RR_DUTY = {"size": 2500, "version": "L3", "ratio": "99.86", "n1": 1500, "n2": 15, "life": 5000, "torque": 1}


@pytest.fixture
def laid(tmp_path):
    def load(text, name="tramec-worm.ratings", encoding="utf-8"):
        (tmp_path / f"{name}.csv").write_bytes(text.encode(encoding))
        return configurator.load(name.partition(".")[0], tmp_path)

    return load


def rating(family, duty=DUTY, **more):
    return family.judge({**duty, **more}).values["rated_torque"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("My ratings\n\nSERIES;Size;Ratio;N1;t2m;RD;pt0\n\nx;50;7,5;1400;90,5;0,7;1\n;;;;;;\n", "cp1252"),
        ("series\tsize\tratio\tn1\tT2M\tRd\tPt0\r\nX\t50.0\t7.50\t1400.0\t90.5\t0.7\t1\r\n", "utf-16"),
        ("series,size,ratio,n1 [1/min],T2M [daNm],Rd [%],Pt0 [W]\nX,50,7.5,1400,9.05,70,1000\n", "utf-8-sig"),
        ("Pt0,Rd,Rated output torque (Nm),Input speed,ratio,size,series\n1,70 %,90.5,1400,7.5,50,X", "utf-8"),
        (HEADER + "X,50,7.5,1400,90.5,0.7,1\nX,50,7.5,1400,90.5,0.7,1\nX,50,7.5,900,,-,\n", "utf-8"),
    ],
)
def test_files_as_people_save_them_give_the_clean_table(laid, text, encoding):
    clean = laid(HEADER + "X,50,7.5,1400,90.5,0.7,1\n")
    assert rating(clean, ratio=7.5) == 90.5
    family = laid(text, encoding=encoding)
    assert (family.fingerprint, family.warnings) == (clean.fingerprint, ())


def test_keys_take_the_familys_spelling(laid):
    family = laid("size,stages,ratio,rated_torque\n75,1,5.0,40\n", "tramec-rep.ratings")
    assert family.session(size="075", stages=1).options()["ratio"] == ["5", "other"]
    family = laid("size;version;ratio;100000\n2500;l3;99,86;20000\n3200;l3;77,7;30000", "reggiana-rr.ratings")
    assert rating(family, RR_DUTY) == 20000
    assert family.session(size=3200, version="L3").options()["ratio"] == ["77.70", "other"]


def test_a_new_ratio_is_one_value_in_every_table_and_only_for_its_unit(laid):
    laid("series,size,ratio,peak_torque\nXX,40/75,312.5,700\n", "tramec-worm.peak-ratings")
    family = laid(HEADER + "XX,40/75,312.50,1400,300,0.5,1\n")
    result = family.judge({**DUTY, "series": "XX", "size": "40/75", "ratio": 312.5})
    assert (result.values["rated_peak_torque"], result.values["rated_torque"]) == (700, 300)
    assert "ratio_listed" not in [check.id for check in result.checks]
    assert family.session(series="XX", size="40/90").options()["ratio"] == ["other"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("X,50,30,1400,0,0.7,1", "column 'T2M': must be above 0"),
        ("X,50,30,1400,-90,0.7,1", "column 'T2M': must be above 0"),
        ("X,50,30,1400,inf,0.7,1", "column 'T2M': 'inf' is not a finite"),
        ("X,50,30,1400,90 kW,0.7,1", "column 'T2M': '90 kW' cannot be used"),
        ('X,50,30,1400,"1,200",1,1', "column 'T2M': '1,200' is ambiguous"),
        ("X,50,30,1400,90,70,1", r"column 'Rd': must be at most 1.*'Rd \[%\]'"),
        ("X,55,30,1400,90,0.7,1", "column 'size': '55' is not one of its values"),
        ("XX,40/75,12,1400,90,0.7,1", "column 'ratio': .*from 25 up to 10 000"),
        ("XX,40/75,other,1400,90,0.7,1", "column 'ratio': 'other' is no value"),
        ("X,50,07. Mai,1400,90,0.7,1", "column 'ratio': '07. Mai' is a date"),
        ("X,,30,1400,90,0.7,1", "column 'size': it is empty"),
        ("X,*,30,1400,90,0.7,1", r"column 'size': \* would give"),
        ("X,50,*,1400,90,0.7,1", r"column 'ratio': \* would give"),
        ("X,50,30,*,90,0.7,1", r"column 'n1': \* would give"),
    ],
)
def test_a_bad_cell_is_named_by_row_and_column(laid, row, message):
    with pytest.raises(InputError, match=f"ratings.csv, row 2, {message}"):
        laid(HEADER + row)


def test_contradictory_rows_are_refused_with_both_places(laid, tmp_path):
    with pytest.raises(InputError, match=r"row 4 contradicts .*row 2: for .*ratio 30.*T2M is 95 against 90"):
        laid(HEADER + "X|K,50,30,1400,90,0.7,1\nX,63,30,1400,150,0.7,1\nx,50,30.0,1400,95,0.7,1\n")
    (tmp_path / "tramec-worm.ratings.tsv").write_text(HEADER + "X,50,30,1400,80,0.7,1\n")
    with pytest.raises(InputError, match=r"ratings.tsv, row 2 contradicts .*ratings.csv, row 2"):
        laid(HEADER + "X,50,30,1400,90,0.7,1\n")


@pytest.mark.parametrize("typo", [900, 9])
@pytest.mark.parametrize("at", range(3))
@pytest.mark.parametrize("keys", ["X,50,30,{n1}", "X,50,{ratio},1400", "X,{size},30,1400"])
def test_a_figure_ten_times_off_its_neighbours_is_warned_of(laid, keys, at, typo):
    points = zip([500, 900, 1400], [20, 25, 30], [40, 50, 63], strict=True)
    rows = [keys.format(n1=n1, ratio=ratio, size=size) for n1, ratio, size in points]
    text = "".join(f"{row},{typo if index == at else 85 + index},0.7,1\n" for index, row in enumerate(rows))
    (warning,) = laid(HEADER + text).warnings
    assert f"row {at + 2}: T2M {typo} looks mistyped" in warning


def test_sizes_far_apart_are_not_neighbours(laid):
    assert laid(HEADER + "X,30,30,1400,20,0.7,1\nX,130,30,1400,900,0.7,2\n").warnings == ()


def test_a_figure_ten_times_the_shipped_one_is_warned_of(laid):
    family = laid("size,version,ratio,n2h 100000 [kNm]\n2500,L3,99.86,204.8\n", "reggiana-rr.ratings")
    assert "row 2: torque 204800 looks mistyped: it replaces the shipped 20480" in family.warnings[0]


def test_an_empty_cell_hides_no_shipped_limit(laid):
    text = "size,version,ratio,max_input_speed,thermal_power\n2500,L3,99.86,,20\n"
    family = laid(text, "reggiana-rr.limits")
    result = family.judge({**RR_DUTY, "n1": 3600, "n2": 36})
    assert (result.values["max_input_speed"], result.values["rated_thermal_power"]) == (3500, 20)
    table = family.compiled.rulebase.tables["limits"]
    (row,) = table.own
    assert table.own_place(row, "thermal_power").line == 2
    assert table.own_place(row, "max_input_speed") is None


def test_a_row_replaces_only_its_part_of_a_shipped_row(laid):
    family = laid("series,size,n1,radial\nXX,40/75,1400,200\n", "tramec-worm.input-loads")
    for size, radial in (("40/75", 200), ("40/90", 220)):
        values = family.judge(series="XX", size=size, n1=1400).values
        assert (values["rated_input_radial_load"], values["rated_input_axial_load"]) == (radial, 44)


def test_a_figure_is_not_multiplied_by_the_shipped_factor_of_another(laid):
    with pytest.raises(InputError, match=r"row 2: .*T2.*together with Fs \(shipped: 2\)"):
        laid("input,size,ratio,n1,T2\nVM,135,40,1400,132\n", "tramec-vsf.ratings")


def test_a_speed_without_its_row_is_not_rated(laid):
    family = laid(HEADER + "X,50,30,500,120,0.6,1\nX,50,30,900,,0.65,1\nX,50,30,1400,90,0.7,1\n")
    found = [rating(family, n1=n1) for n1 in (500, 700, 900, 1000, 1400, 1600)]
    assert found == [120, None, None, 90, 90, None]


def test_an_empty_cell_of_a_grid_is_a_gap_unless_it_is_shipped(laid):
    text = "size,version,ratio,50000,100000,500000\n3200,L3,99.86,30000,,25000\n2500,L3,99.86,21000,,\n"
    family = laid(text, "reggiana-rr.ratings")
    assert [rating(family, RR_DUTY, size=3200, life=h) for h in (3000, 5000, 9000)] == [30000, None, 25000]
    assert [rating(family, RR_DUTY, life=h) for h in (3000, 5000)] == [21000, 20480]


def test_a_star_may_stand_for_every_ratio_where_it_builds_no_unit(laid):
    family = laid("series,size,ratio,peak_torque\nX,50,*,200\nX,50,30,150\n", "tramec-worm.peak-ratings")
    peaks = [family.judge({**DUTY, "ratio": ratio}).values["rated_peak_torque"] for ratio in (20, 30)]
    assert peaks == [200, 150]


def test_a_word_is_held_to_its_values(laid):
    text = "series,size,ratio,pam,fits\nX,50,30,71b5,{}\n"
    for typed, word in (("No", "no"), ("TRUE", "yes")):
        family = laid(text.format(typed), "tramec-worm.motor-flanges")
        assert family.judge(DUTY, pam="71 B5").values["pam_confirmed"] == word
    with pytest.raises(InputError, match="column 'fits': 'maybe' is not one"):
        laid(text.format("maybe"), "tramec-worm.motor-flanges")


@pytest.mark.parametrize(
    ("name", "text", "warning"),
    [
        ("tramec-worm.ratings", HEADER + "X,130,5,1400,900,0.9,3", "row 2: it is not used, since nothing is"),
        ("siti-cmu.ratings", "size,ratio,n1,torque\n40-75,300,1450,300", "and not at 1450"),
        ("tramec-worm.ratings", "series,size,ratio,n1,T2M,Pt\nX,50,30,1400,90,1", "Did you mean 'Pt0'"),
    ],
)
def test_what_is_not_used_is_warned_of(laid, name, text, warning):
    assert [warning in loaded_warning for loaded_warning in laid(text, name).warnings] == [True]


def test_a_header_without_a_key_is_refused(laid):
    with pytest.raises(InputError, match="row 1: the header has no column 'n1'"):
        laid("series,size,ratio,T2M\nX,50,30,90\n")


def test_no_file_or_folder_is_ignored_in_silence(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        configurator.load("tramec-worm", tmp_path / "nowhere")
    assert "is empty" in configurator.load("tramec-worm", tmp_path).warnings[0]
    for name in ("ratings.csv", "stm-ex.ratings.csv", "~$tramec-worm.ratings.xlsx"):
        (tmp_path / name).write_text(HEADER)
    (warning,) = configurator.load("tramec-worm", tmp_path).warnings
    assert warning.startswith(f"{tmp_path / 'ratings.csv'} is not read")
    (tmp_path / "tramec-worm.rating.csv").write_text(HEADER)
    with pytest.raises(InputError, match=r"Did you mean 'tramec-worm\.ratings\.csv'"):
        configurator.load("tramec-worm", tmp_path)


def test_the_environment_names_the_folder_and_an_edit_is_seen(laid, tmp_path, monkeypatch):
    monkeypatch.setenv("CONFIGURATOR_CATALOG", str(tmp_path))
    for torque in (90, 91):
        laid(HEADER + f"X,50,30,1400,{torque},0.7,1\n")
        assert rating(configurator.load("tramec-worm")) == torque
    assert rating(configurator.load("tramec-worm", catalog="")) is None


def test_a_flange_that_the_user_marks_as_unfit_is_rejected(laid):
    family = laid("series,size,ratio,pam,fits\nX,50,30,71 B5,no\n", "tramec-worm.motor-flanges")
    verdicts = [
        next(check.verdict for check in family.judge(DUTY, pam=pam).checks if check.id == "pam")
        for pam in ("71 B5", "80 B5")
    ]
    assert verdicts == ["fail", "unverified"]


class Blanked(gettext.NullTranslations):
    """Leaves of each message only its figures, so that any English that is left was not translatable."""

    def gettext(self, message):
        return " ".join(re.findall(r"\{\w+\}", message))


def words_left(text, folder):
    return set(
        re.findall(r"[a-z]{2,}", render(text, Reader(translations=Blanked())).replace(str(folder), ""))
    )


@pytest.mark.parametrize(
    "rows",
    [
        "X,50,30,1400,0,0.7,1",
        "X,50,30,1400,90 kW,0.7,1",
        "X,50,30,1400,1.440,,",
        "X,50,,1400,90,0.7,1",
        "X,50,30,1400,90,0,7,1",
        "X,50,30,1400,90,0.7,1\nX,50,30,1400,,0.7,1",
        "# Torques in kNm\nX,50,30,1400,90,0.7,1",
    ],
)
def test_a_refusal_can_be_translated_in_full(laid, tmp_path, rows):
    with pytest.raises(InputError) as raised:
        laid(HEADER + rows)
    typed = set(re.findall(r"[a-z]{2,}", HEADER + rows))
    assert words_left(raised.value, tmp_path) <= {"tramec", "worm", "ratings", "csv", *typed}


def test_the_warnings_can_be_translated_in_full(laid, tmp_path):
    rows = "X,50,30,900,90,0.7,1\nX,50,30,1400,120,0.7,1\nX,63,30,1400,150,0.7,1\nX,63,40,1400,1500,0.7,1"
    warnings = laid(HEADER + rows).warnings
    assert any("mistyped" in warning for warning in warnings)
    assert any("falls with" in warning for warning in warnings)
    for warning in warnings:
        assert words_left(warning, tmp_path) <= {"tramec", "worm", "ratings", "csv", "as", "printed"}


def test_an_ambiguous_figure_keeps_its_error_class_behind_the_row_and_column(laid):
    with pytest.raises(AmbiguousNumber, match=r"row 2, column 'T2M': '1.440' is ambiguous"):
        laid(HEADER + "X,110,30,1400,1.440,,")
