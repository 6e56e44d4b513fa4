import json

import pytest

# The selection example of the Reggiana catalogue.
EXAMPLE = ["reggiana-rr", "n1=1500", "n2=15", "life=5000", "service_factor=1.3", "output=FS"]
ORDER = ["order", *EXAMPLE, "torque=15000"]
CODE = "RR 2500 L3 FS 99.86"
UNVERIFIED = ["order", "siti-cmu", "size=40-75", "ratio=300", "pam=71", "B5"]


def test_the_code_stands_alone_on_stdout(cli):
    run = cli(*ORDER)
    assert (run.status, run.out) == (0, CODE + "\n")
    for words in ("Status: verified", "19 500 Nm against 20 480 Nm", "CSU 04"):
        assert words in run.err


def test_json_is_the_result(cli):
    run = cli(*ORDER, "--json")
    assert run.err == ""
    assert {"family", "status", "choices", "values", "assumed", "checks", "advice", "parts"} < run.json.keys()
    assert run.json["designation"] == CODE


@pytest.mark.parametrize("torque", [["torque=15", "kNm"], ["torque=15", "000"], ["torque=", "15000"]])
def test_an_answer_that_the_shell_split_is_joined(cli, torque):
    assert cli("order", *EXAMPLE, *torque, "--json").json["values"]["torque"] == 15000


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["torque=-1"], "torque"),
        (["torqe=1"], "Did you mean 'torque'"),
        (["torque=1", "torque=2"], "twice"),
        (["torque", "=", "1"], "KEY=VALUE"),
        (["torque=1", "--strcit"], "--strict"),
        (["torque=[/red]"], "[/red]"),
        (["torque=@x.csv"], "only rows"),
    ],
)
def test_bad_input_is_named(cli, words, cause):
    plain, as_json = cli("order", *EXAMPLE, *words), cli("order", *EXAMPLE, *words, "--json")
    assert (plain.status, plain.out, as_json.status, as_json.err) == (2, "", 2, "")
    assert cause in plain.err
    assert cause in as_json.json["error"]["message"]


def test_a_conflict_has_no_code(cli):
    clash = ["order", "siti-cmu", "size=40-75", "pam=80", "B5"]
    run = cli(*clash)
    assert (run.status, run.out) == (1, "")
    assert "size=50-110" in run.err
    run = cli(*clash, "--json")
    assert (run.status, list(run.json)) == (1, ["conflict"])
    assert sorted(run.json["conflict"]["answers"]) == ["pam", "size"]


def test_an_overloaded_unit_says_by_how_much(cli):
    run = cli("order", *EXAMPLE, "torque=20000", "size=2500", "version=L3", "ratio=99.86")
    assert (run.status, run.out) == (1, "")
    assert "RR 2500 L3, ratio 99.86, is rated 20 480 Nm. The duty needs 26 000 Nm." in run.err


def test_a_broken_rulebase_is_named_with_its_line(cli, shirt):
    shirt.write_text(shirt.read_text().replace("constraints:", "constraint:"))
    run = cli("order", shirt, "--json")
    assert (run.status, run.json["error"]["kind"], run.json["error"]["line"]) == (2, "rulebase", 9)


def test_reports_and_record_are_written(cli, tmp_path):
    page, text, record = tmp_path / "why.html", tmp_path / "why.md", tmp_path / "order.json"
    run = cli(*ORDER, "--report", page, "--report", text, "--record", record, "--project", "Quay 7")
    assert run.status == 0
    for written in (page.read_text(), text.read_text(), json.dumps(json.loads(record.read_text()))):
        assert "Quay 7" in written
        assert "99.86" in written


@pytest.mark.parametrize(
    ("report", "record"),
    [("why.html", "no/order.json"), ("why.doc", "order.json"), ("why.html", "why.html"), ("why.html", ".")],
)
def test_nothing_is_written_where_one_file_fails(cli, tmp_path, report, record):
    run = cli(*ORDER, "--report", tmp_path / report, "--record", tmp_path / record)
    assert (run.status, run.out, list(tmp_path.iterdir())) == (2, "", [])


def test_strict_refuses_what_is_not_verified(cli, tmp_path):
    assert (cli(*ORDER, "--strict").status, cli(*UNVERIFIED).status) == (0, 0)
    run = cli(*UNVERIFIED, "--strict", "--report", tmp_path / "why.html")
    assert (run.status, list(tmp_path.iterdir())) == (1, [])
    assert "Open points" in run.err


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("share,torque,speed\n40,15500,10\n60,9000,15\n", "utf-8"),
        ("Cycle\n\nSpeed (rpm);Step;TORQUE [kNm];Share [%]\n10;lift;15,5;40\n15;run;9,0;60\n", "utf-16"),
    ],
)
def test_rows_come_from_a_file(cli, tmp_path, text, encoding):
    (path := tmp_path / "my cycle.csv").write_text(text, encoding=encoding)
    run = cli("order", *EXAMPLE, f"spectrum=@{path}", "--json")
    assert run.json["values"]["spectrum"] == [
        {"share": 40, "torque": 15500, "speed": 10},
        {"share": 60, "torque": 9000, "speed": 15},
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("share,torque,speed\n100,much,10\n", "row 2, column 'torque'"),
        ("share,torque,speed\n100,,10\n", "the cell is empty"),
        ("share,torque [kg],speed\n100,5,10\n", "Give it in Nm"),
        ("share,torque\n100,5\n", "no column 'speed'"),
        ("share,torque,speed\n", "0 rows"),
    ],
)
def test_a_bad_file_of_rows_is_named(cli, tmp_path, text, cause):
    (path := tmp_path / "cycle.csv").write_text(text)
    run = cli("order", *EXAMPLE, f"spectrum=@{path}")
    assert run.status == 2
    assert cause in run.err


def test_the_parts_list_is_written(cli, tmp_path):
    assert cli(*ORDER, "--parts", tmp_path / "parts.csv").status == 0
    header, unit, cooler = (tmp_path / "parts.csv").read_text(encoding="utf-8-sig").splitlines()
    assert (header.split(",")[0], unit.split(",")[0]) == ("code", CODE)
    assert "CSU 04" in cooler


@pytest.mark.parametrize(
    ("parts", "cause"), [("x.xlsx", ".csv"), ("x.csv", "both name"), ("no/x.csv", "folder")]
)
def test_a_parts_list_that_cannot_be_written_leaves_no_record(cli, tmp_path, parts, cause):
    run = cli(*ORDER, "--record", tmp_path / "x.csv", "--parts", tmp_path / parts)
    assert (run.status, run.out, list(tmp_path.iterdir())) == (2, "", [])
    assert cause in run.err
