"""Caveats stand beside the status, whichever way a result is asked for."""

import csv

import pytest
from pypdf import PdfReader

DUTY = ["n1=1500", "n2=15", "torque=15000", "life=5000", "service_factor=1.3"]
CODE = "RR 2500 L3 FS 99.86"
WORDS = ("model-transcribed", "No peak torque is given")


def flowing(text):
    return " ".join(text.split())


@pytest.mark.parametrize(
    "command",
    [["order", "reggiana-rr", "output=FS"], ["check", CODE], ["select"], ["ask", "reggiana-rr", "output=FS"]],
)
def test_in_the_terminal(cli, command):
    run = cli(*command, *DUTY)
    assert [words for words in WORDS if words not in flowing(run.out + run.err)] == []


def test_in_a_batch_line(cli, tmp_path):
    lines, out = tmp_path / "lines.csv", tmp_path / "out.csv"
    lines.write_text(f"code,n1,torque,life,service_factor\n{CODE},1500,15000,5000,1.3\n")
    cli("batch", lines, "-o", out)
    [line] = csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines())
    assert line["status"] == "verified"
    assert [words for words in WORDS if words not in line["message"]] == []


@pytest.mark.parametrize("suffix", ["pdf", "md", "html"])
def test_on_page_one_of_the_justification(cli, tmp_path, suffix):
    report = tmp_path / f"why.{suffix}"
    cli("order", "reggiana-rr", "output=FS", *DUTY, "--report", report)
    text = (
        PdfReader(report).pages[0].extract_text() if suffix == "pdf" else report.read_text(encoding="utf-8")
    )
    opening = flowing(text).partition("field by field")[0]
    assert [words for words in WORDS if words not in opening] == []


@pytest.mark.parametrize("command", [["order", "reggiana-rr", "output=FS"], ["check", CODE], ["select"]])
def test_a_point_that_may_mark_thousands_is_named_once(cli, command):
    run = cli(*command, "n1=1500", "n2=15", "torque=1.125", "life=5000", "service_factor=1.125")
    said = flowing(run.out + run.err)
    assert said.count("torque is read as 1.125 Nm, not as 1125 Nm") == 1
    assert "service_factor is read as" not in said
