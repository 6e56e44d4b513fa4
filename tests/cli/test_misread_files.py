"""No file of a user's is read as a lighter duty, or as a higher rating, than it states."""

import csv
import datetime

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

import configurator
from tests.reading.workbooks import ERROR, FORMATS, Shown, Tab, save

CODE = "RR 2500 L3 FS 99.86"
HEADER = ["code", "n1", "n2", "torque", "life", "service_factor"]
SOUND, HEAVY = [CODE, 1500, 15, 15000, 5000, 1.3], [CODE, 1500, 15, 25, 5000, 1.3]
OVERLOADED = "32 500 Nm against 20 480 Nm"  # 25 kNm x 1.3, and the catalogue's rating
ORDER = ["order", "reggiana-rr", "n1=1500", "life=5000", "service_factor=1.3", "output=FS", "--json"]
CYCLE = ["Share [%]", "Torque [Nm]", "Speed [rpm]"]
_ = None


@pytest.fixture(params=("csv", "tsv", *FORMATS))
def write(request, tmp_path):
    def write(*rows, merges=(), stem="in"):
        if request.param in FORMATS:
            return save(tmp_path, request.param, Tab(rows, merges=merges), stem=stem)
        path = tmp_path / f"{stem}.{request.param}"
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, delimiter=";" if request.param == "csv" else "\t").writerows(rows)
        return path

    return write


@pytest.fixture
def text(tmp_path):
    def text(content, name="in.csv"):
        (tmp_path / name).write_text(content, encoding="utf-8")
        return tmp_path / name

    return text


@pytest.fixture
def batch(cli, tmp_path_factory):
    def batch(path, *options):
        target = tmp_path_factory.mktemp("out") / "out.tsv"
        run = cli("batch", path, "-o", target, *options)
        lines = target.read_text("utf-8-sig").splitlines() if target.exists() else []
        run.path, run.rows = target, list(csv.DictReader(lines, delimiter="\t"))
        run.statuses = [row["status"] for row in run.rows]
        return run

    return batch


@pytest.mark.parametrize(
    "rows",
    [
        [[_, "rpm", "rpm", "kNm", "h"], HEADER],
        [["Order 12"], ["Units:", "[1/min]", "[min⁻¹]", "[kN·m]", "[h]", "[-]"], [], HEADER],
        [["Codice", "Giri", "Uscita", "Coppia (kNm)", "Durata", "Fattore"], HEADER],
        [HEADER, [_, _, _, "in kNm"]],
        [
            HEADER,
            ["Codice", "Giri", "Uscita", "Coppia", "Durata", "Fattore"],
            [_, "rpm", "rpm", "(kNm)", "h"],
        ],
        *([[*HEADER[:3], text, *HEADER[4:]]] for text in ("Torque in kNm", "Torque / kNm", "torque_kNm")),
    ],
)
def test_a_unit_near_the_header_is_taken(batch, write, rows):
    run = batch(write(*rows, HEAVY))
    assert OVERLOADED in run.rows[-1]["message"]
    assert OVERLOADED in batch(run.path).rows[-1]["message"]


@pytest.mark.parametrize(
    "rows",
    [
        [["All torques in kNm"], HEADER, HEAVY],
        [["Units: kNm, rpm"], ["Customer", "Acme"], [], HEADER, HEAVY],
        [HEADER, HEAVY, ["Torques are given in kNm at the shaft."]],
        [["Torque values are kNm unless stated!"], HEADER, HEAVY],
        [HEADER, HEAVY, ["Note", "Alle Drehmomente in kNm"]],
    ],
)
def test_a_title_that_names_another_unit_is_refused(batch, write, rows):
    run = batch(write(*rows))
    assert (run.status, run.rows) == (2, [])
    assert "Head it 'torque [kNm]' or 'torque [Nm]'" in run.err


@pytest.mark.parametrize(
    "rows",
    [
        [[_, "rpm", "rpm", "1000 Nm", "h"], HEADER],
        [HEADER, [_, "rpm", "rpm", "10³ Nm", "h"]],
        [[_, _, _, "x1000"], HEADER],
        [["Torques in thousands of Nm"], HEADER],
        [[_, _, _, "kilonewton metres"], HEADER],
        [[_, "об/мин", "об/мин", "кНм", "ч"], HEADER],
    ],
)
def test_a_multiple_or_a_foreign_unit_is_not_dropped(batch, write, rows):
    run = batch(write(*rows, HEAVY))
    assert run.status > 0
    assert not any(row["designation"] for row in run.rows)
    assert "column 'torque" in run.err or OVERLOADED in run.err


@pytest.mark.parametrize("place", ["a comment", "a conditional format", "the worksheet's name"])
def test_a_unit_beside_the_cells_is_refused(batch, tmp_path, place):
    path = save(tmp_path, "xlsx", Tab([HEADER, HEAVY]))
    book = openpyxl.load_workbook(path)
    if place == "a comment":
        book.active["D1"].comment = Comment("in kNm", "Rossi")
    elif place == "a conditional format":
        style = DifferentialStyle(numFmt=NumberFormat(170, '0" kNm"'))
        book.active.conditional_formatting.add("D2:D9", Rule("expression", formula=["TRUE"], dxf=style))
    else:
        book.active.title = "Loads in kNm"
    book.save(path)
    run = batch(path)
    assert (run.status, f"{place}: " in run.err, "names kNm" in run.err) == (2, True, True)


@pytest.mark.parametrize("stated", [["Radial load", "900 kN"], ["Customer", "Acme", "ambient: 60"]])
def test_an_answer_in_the_title_block_is_not_ignored(batch, write, stated):
    run = batch(write(stated, [], HEADER, SOUND))
    assert (run.statuses, "in row 1 is not read" in run.err) == (["unverified"], True)


def test_a_total_under_the_lines_is_no_duty(batch, write):
    rows = [[name, *SOUND[1:3], torque, *SOUND[4:]] for name, torque in (("A", 7000), ("B", 8000))]
    for torque, status in ((15000, "error"), (14000, "verified")):  # Total is a customer too
        last = ["Total", *SOUND[1:3], torque, *SOUND[4:]]
        assert batch(write(["Customer", *HEADER[1:]], *rows, last)).statuses[-1] == status


@pytest.mark.parametrize("second", [[_, _, _, "kNm"], [*HEADER[:3], "torque [kNm]", *HEADER[4:]]])
def test_a_unit_that_changes_further_down_is_refused(batch, write, second):
    run = batch(write([*HEADER[:3], "torque [Nm]", *HEADER[4:]], SOUND, second, HEAVY))
    assert (run.status, "row 3: " in run.err, "changes the unit" in run.err) == (2, True, True)


def test_other_titles_change_nothing(batch, write):
    titles = [["Hoist 12 kNm, made in Italy"], ["Torques in Nm"], ["Motor", "30 kW", "Rev", "B"]]
    titles += [["Drawn by Dan, 4 x 100 holes"], ["Converted from lb-in"], ["Page", 1, "Limit", "1000 Nm"]]
    assert batch(write(*titles, HEADER, SOUND)).statuses == ["verified"]


def test_an_unknown_unit_in_a_row_of_units_is_not_dropped(batch, write):
    assert batch(write([_, "rpm", "rpm", "kiloNm.", "h"], HEADER, HEAVY)).statuses == ["error"]


def test_a_row_of_units_may_name_none(batch, write):
    assert batch(write(HEADER, [_, "-", "-", "[-]", "-", "-"], SOUND)).statuses == ["verified"]


def test_a_first_line_of_words_is_no_row_of_units(batch, text):
    assert len(batch(text("family,output,torque\nreggiana-rr,MS,\nreggiana-rr,FS,15000\n")).rows) == 2


@pytest.mark.parametrize("format", FORMATS)
def test_what_a_workbook_shows_is_what_is_judged(batch, tmp_path, format):
    rows = [[*HEADER, "radial_load"], [*HEAVY[:3], Shown(25, "kNm"), *HEAVY[4:]], [*SOUND, ERROR], SOUND]
    run = batch(save(tmp_path, format, Tab(rows)))
    assert run.statuses == ["rejected", "error", "verified"]
    assert OVERLOADED in run.rows[0]["message"]


@pytest.mark.parametrize(
    ("rows", "merges"),
    [
        ([["Unit and duty", *[_] * 5, "radial_load"], [*HEADER, _]], [(0, 0, 0, 5), (0, 6, 1, 6)]),
        ([[*HEADER, "Loads"], [*[_] * 6, "radial_load"]], [(0, at, 1, at) for at in range(6)]),
    ],
)
def test_a_heading_of_two_rows_is_read(batch, write, rows, merges):
    (line,) = batch(write(*rows, [*SOUND, 900_000], merges=merges)).rows
    assert (line["radial_load"], line["status"]) == ("900000", "consult")


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Fr2 [kN]", 900),
        ("Carico [daN]", 90000),
        ("Fr2 kN", 900),
        ("Fr2", "900 kN"),
        ("Fr2", 900_000),
        ("Fr [kN] max*", 900),
        ("Fr [кН]", 900),
        ("Avviamenti/ora", 300),
        ("Betrieb [h/d]", 24),
        ("Remark", "belt pull about 800-900 kN"),
        ("Unit", "kNm"),
        ("Radialkraft", 900_000),
        ("Temperatura", 60),
        ("radial_laod", 900_000),
        ("", 900_000),
        ("Replaces", "RR 2500 L3 FS 109.41"),
    ],
)
def test_an_unread_figure_keeps_its_line_from_verified(batch, text, heading, cell):
    line = ";".join(map(str, SOUND))
    run = batch(text(f"{';'.join(HEADER)};{heading}\n{line};{cell}\n{line};\n"))
    assert (run.status, run.statuses) == (0, ["unverified", "verified"])
    title = f"'{heading}'" if heading else "unnamed column G"
    assert title in run.rows[0]["message"]
    assert title in run.err


def test_clerical_columns_do_not(batch, write):
    others = {
        "": 1,
        "Position": 10,
        "Quantity": 2,
        "Price [EUR]": 1200,
        "Discount [%]": 5,
        "Lead time (days)": 30,
        "Rev": 2,
        "Nr": 12,
        "ID": 4711,
        "Rate [€/h]": 60,
        "Motor(s)": "4 kW, by Dan",
        "Shelf": "K 40",
        "Plant": "Albuquerque NM",
        "Machine no": 4,
        "Finish": "std",
        "Item": "K-2026-10",
        "Description": f"Gearbox {CODE}",
        "Note": "Plate 40 x 50 x 10",
    }
    assert batch(write([*others, *HEADER], [*others.values(), *SOUND]), "--strict").statuses == ["verified"]


def test_a_report_agrees_with_its_line(batch, write, tmp_path):
    run = batch(write([*HEADER, "Fr2 [kN]"], [*SOUND, 900]), "--reports", tmp_path, "--report-format", "md")
    assert "could not be taken into account" in (tmp_path / run.rows[0]["report"]).read_text("utf-8")


def test_codes_under_another_heading_are_checked(batch, write):
    codes = ["RR 2500 L3 FS 109.41", "RR 2501 L3 FS 99.86", f"Reggiana {CODE}"]
    run = batch(write(["Part number", *HEADER[1:]], *([code, *SOUND[1:]] for code in codes)))
    assert [row["designation"] for row in run.rows] == [codes[0], "", CODE]
    assert "The codes in the column 'Part number' are checked" in run.err


@pytest.mark.parametrize(
    ("cells", "statuses"),
    [
        (["RR 2500", "X 50"], ["unverified"] * 2),
        (["RR 2500 L3 FS 109.41", "NMRV 050 30", "open"], ["unverified", "unverified", "verified"]),
    ],
)
def test_no_other_unit_is_verified_in_place_of_a_partial_or_foreign_code(batch, write, cells, statuses):
    assert batch(write(["Type", *HEADER[1:]], *([cell, *SOUND[1:]] for cell in cells))).statuses == statuses


def test_a_code_inside_a_description_is_not_replaced_in_silence(batch, write):
    rows = [["Riduttore RR 2500 L3 FS 109.41", *SOUND[1:]], ["Mixer", *SOUND[1:]]]
    rows += [[f"Spare for line {n}, was RR 2500 L3 FS 109.41 until May", *SOUND[1:]] for n in "AB"]
    statuses = batch(write(["Description", *HEADER[1:]], *rows)).statuses
    assert statuses == ["unverified", "verified", "unverified", "unverified"]


@pytest.mark.parametrize("delimiter", ";\t")
def test_a_point_may_mark_thousands_whatever_another_column_has(batch, text, delimiter):
    content = f"{';'.join(HEADER)}\n{CODE};1500;15;25.000;5000;1.3\n".replace(";", delimiter)
    assert "Write 25000 or 25." in batch(text(content)).rows[0]["message"]
    assert OVERLOADED in batch(text(content), "--decimal", "comma").rows[0]["message"]
    assert OVERLOADED in batch(text(content.replace("1.3", "1,3"))).rows[0]["message"]


def test_a_point_is_decimal_where_its_column_or_its_limits_say_so(batch, text):
    lines = [f"{CODE};1500;{n2};15000;5000;1.3;7.125\n" for n2 in ("15.021", "15.1")]
    assert batch(text(f"{';'.join(HEADER)};speed_tolerance\n{''.join(lines)}")).statuses == ["verified"] * 2


@pytest.mark.parametrize("format", FORMATS)
def test_a_ratio_that_became_a_time_or_a_date(batch, tmp_path, format):
    thirty = [datetime.time(1, 30), datetime.timedelta(hours=30, minutes=1), datetime.date(2026, 1, 30)]
    ratios = [*thirty, "1:30", "30:1", "1/30", "i=30", datetime.date(2026, 5, 7)]
    rows = [["family", "series", "size", "ratio"], *(["tramec-worm", "X", 50, ratio] for ratio in ratios)]
    run = batch(save(tmp_path, format, Tab(rows)))
    assert [row["designation"] for row in run.rows] == ["X 50 30"] * 7 + [""]
    assert "is a date" in run.rows[-1]["message"]


def test_a_cell_is_read_as_the_same_answer_typed(batch, text):
    run = batch(text(f"{','.join(HEADER)},hours_per_day\n{','.join(map(str, SOUND))},24/7\n"))
    assert run.rows[0]["designation"] == CODE


def test_a_rulebase_in_a_cell_reads_only_below_the_file(batch, shirt, tmp_path):
    (folder := tmp_path / "mail").mkdir()
    (folder / "in.csv").write_text(f"family,size,print\n../shirt.yaml,m,logo\n{shirt},m,logo\n")
    run = batch(folder / "in.csv")
    assert run.statuses == ["error", "error"]
    assert all("leads outside" in row["message"] for row in run.rows)


def torques(run):
    return [step["torque"] for step in run.json["values"]["spectrum"]]


@pytest.mark.parametrize(
    "rows",
    [
        [["Step", *CYCLE], ["#1 lift", 40, 15500, 10], ["# a remark"], ["return", 60, 9000, 15]],
        [["#", *CYCLE], ["#1", 40, 15500, 10], ["Average", 60, 9000, 15]],
        [CYCLE, [40, 15500, 10], ["# 40", 31000, 10], [60, 9000, 15]],
        [["%", "kNm", "rpm"], ["share", "torque", "speed"], [40, 15.5, 10], [60, 9, 15]],
        [["share", "torque", "speed"], ["%", "kNm", "1/min"], [0.4, 15.5, 10], [0.6, 9, 15]],
        [[*CYCLE, "Duration [s]"], [33, 15500, 10, 1], [66, 9000, 15, 2]],
    ],
)
def test_the_steps_of_a_spectrum(cli, write, rows):
    run = cli(*ORDER, f"spectrum=@{write(*rows)}")
    assert (torques(run), run.json["status"]) == ([15500, 9000], "verified")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([[1, 40, 15500, 10], [2, 60, 9000, 15], ["Average", 100, 11600, 13]], "add up to 200 %"),
        ([[1, 40, 15500, 10]], "add up to 40 %"),
        ([[1, 20, 15500, 10], [2, 30, 9000, 15], ["Total", 50, 9, 25]], "row 4: 'Total' sums up"),
        ([[1, 100, ERROR, 10]], "'#REF!' is not a number"),
    ],
)
def test_a_spectrum_that_is_not_one_whole_cycle(cli, write, rows, message):
    run = cli(*ORDER, f"spectrum=@{write(['Step', *CYCLE], *rows)}")
    assert (run.status, message in run.out + run.err) == (2, True)


def test_a_point_in_a_spectrum_may_mark_thousands(cli, text):
    run = cli(
        *ORDER[:-1], "spectrum=@" + str(text("share;torque;speed\n33.333;31.255;10\n66.667;18.125;15\n"))
    )
    assert (run.status, "Write 31255 or 31.2550" in run.err) == (2, True)


@pytest.mark.parametrize("format", FORMATS)
def test_a_second_spectrum_is_warned_of(cli, tmp_path, format):
    tabs = [Tab([CYCLE, [100, Shown(9, "kNm"), 15]], name) for name in ("Rev A", "Rev B")]
    run = cli(*ORDER, f"spectrum=@{save(tmp_path, format, *tabs)}")
    assert torques(run) == [9000]
    assert "only the worksheet 'Rev A' is read, and not 'Rev B'" in run.err


def test_a_unit_in_a_comment_of_a_spectrum(cli, write):
    path = write(["share", "torque", "speed"], ["# torque in kNm"], [100, 25, 15])
    assert "row 2: '# torque in kNm' names kNm" in cli(*ORDER[:-1], f"spectrum=@{path}").err


@pytest.mark.parametrize("heading", ["Fr [kN]", "radial_load", "Max torque"])
def test_an_unread_force_in_a_spectrum(cli, write, heading):
    answer = f"spectrum=@{write([*CYCLE, heading], [100, 9000, 15, 900])}"
    assert cli(*ORDER, answer).json["status"] == "unverified"
    assert cli("check", CODE, *ORDER[2:], answer).json["status"] == "unverified"
    assert f"cannot take the column '{heading}'" in cli("select", *ORDER[1:-1], answer).err


RATINGS = ["series", "size", "ratio", "n1", "T2M", "Rd", "Pt0"]
RATED = ["X", 50, 30, 1400, 440, 0.7, 2]


def rating(folder):
    family = configurator.load("tramec-worm", folder)
    return family.judge(series="X", size=50, ratio=30, n1=1400).values["rated_torque"], family.warnings


@pytest.mark.parametrize(
    "rows",
    [
        [[_, _, _, "rpm", "lb-in", _, "kW"], RATINGS],
        [RATINGS, [_, _, _, "1/min", "in lbf", "-", "kW"]],
        [[*RATINGS[:4], "T2M lb-in", *RATINGS[5:]]],
    ],
)
def test_own_ratings_take_a_unit_near_the_header(write, rows):
    path = write(*rows, RATED, stem="tramec-worm.ratings")
    assert rating(path.parent)[0] == pytest.approx(440 * 4.448222 * 0.0254)


@pytest.mark.parametrize(
    "rows",
    [
        [["Torques in lb-in"], RATINGS, RATED],
        [["# Imperial ratings (lb-in)"], RATINGS, RATED],
        [[*RATINGS, "unit"], [*RATED, "lb-in"]],
    ],
)
def test_own_ratings_refuse_a_unit_that_stands_elsewhere(write, rows):
    with pytest.raises(configurator.InputError, match="lb-in"):
        rating(write(*rows, stem="tramec-worm.ratings").parent)


def test_a_numbered_row_of_own_ratings_is_not_dropped_in_silence(write):
    path = write(["pos", *RATINGS], ["#1", *RATED], [2, "X", 63, *RATED[2:]], stem="tramec-worm.ratings")
    assert "row 2 starts with #" in configurator.load("tramec-worm", path.parent).warnings[0]


def test_a_doubtful_point_in_own_ratings_is_the_smaller_figure(text):
    path = text(f"{';'.join(RATINGS)}\nX;50;30;1400;1.125;0.7;2\n", "tramec-worm.ratings.csv")
    figure, (warning,) = rating(path.parent)
    assert (figure, "If the point marks thousands, write 1125" in warning) == (1.125, True)
