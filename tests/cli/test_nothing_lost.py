"""No command writes over what it reads, or leaves part of what it writes."""

import os
from pathlib import Path

import openpyxl
import pytest

from tests.reading.workbooks import Tab, save

ORDER = ["order", "reggiana-rr", "n1=1500", "life=5000", "service_factor=1.3", "output=FS"]
LINES = [["code", "n1"], ["RR 2500 L3 FS 99.86", 1500]]
RATINGS = "series,size,ratio,n1,T2M,Rd,Pt0\nX,50,30,1400,90,0.7,1\n"


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("tabs", "lost"),
    [
        ([Tab(LINES), Tab([["call Rossi"]], "Notes")], "other worksheets"),
        ([Tab(LINES), Tab([[1]], "Prices", hidden=True)], "other worksheets"),
        ([Tab([["Order 12"], *LINES])], "rows above the header"),
        ([Tab([[*LINES[0], "Sum"], [*LINES[1], "=B2*2"]])], "formulas"),
    ],
)
def test_a_workbook_that_holds_more_than_its_lines_is_not_replaced(cli, tmp_path, tabs, lost):
    path = save(tmp_path, "xlsx", *tabs)
    before = contents(tmp_path)
    run = cli("batch", path, "-o", tmp_path / ".." / tmp_path.name / path.name)
    assert (run.status, lost in run.err, contents(tmp_path)) == (2, True, before)


def test_a_plain_workbook_may_be_replaced(cli, tmp_path):
    path = save(tmp_path, "xlsx", Tab(LINES))
    assert [cli("batch", path, "-o", path).status for _ in range(2)] == [0, 0]
    book = openpyxl.load_workbook(path)
    assert (book.sheetnames, book.active["C2"].value) == (["Lines"], LINES[1][0])


@pytest.mark.parametrize(
    "command",
    [
        [*ORDER, "spectrum=@cycle.csv", "--parts", "cycle.csv"],
        [*ORDER, "spectrum=@cycle.csv", "--record", "./link.csv"],
        ["order", "shirt.yaml", "size=M", "print=logo", "--record", "shirt.yaml"],
        ["order", "tramec-worm", "series=X", "size=50", "ratio=30", "--parts", "own/tramec-worm.ratings.csv"],
        ["batch", "lines.csv", "-o", "own/tramec-worm.ratings.csv"],
    ],
)
def test_an_output_is_never_an_input(cli, shirt, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    Path("cycle.csv").write_text("share,torque,speed\n100,9000,15\n")
    os.link("cycle.csv", "link.csv")
    Path("lines.csv").write_text("code\nX 50 30\n")
    Path("own").mkdir()
    Path("own/tramec-worm.ratings.csv").write_text(RATINGS)
    before = contents(tmp_path)
    run = cli(*command, "--catalog", tmp_path / "own")
    assert (run.status, "this command reads that file" in run.err, contents(tmp_path)) == (2, True, before)


@pytest.mark.parametrize("existing", [("why.md", "order.json", "parts.csv"), ("order.json", "parts.csv")])
def test_a_locked_last_file_leaves_the_others_as_they_were(cli, tmp_path, monkeypatch, existing):
    monkeypatch.chdir(tmp_path)
    for name in existing:
        Path(name).write_text(f"old {name}")
    before, replace = contents(tmp_path), Path.replace

    def locked(draft, target):
        if target.name == "parts.csv":
            raise PermissionError(13, "Access is denied")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", locked)
    files = ["--report", "why.md", "--record", "order.json", "--parts", "parts.csv"]
    run = cli(*ORDER, "n2=15", "torque=15000", *files)
    assert (run.status, contents(tmp_path)) == (2, before)
    assert "Cannot write parts.csv: Access is denied" in run.err
