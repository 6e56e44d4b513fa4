"""Runs the walk-through of docs/ratings.md and the example of docs/batch.md."""

import csv
import re
import shlex
from pathlib import Path

DOCS = Path(__file__).parents[2] / "docs"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


def commands(page):
    """Each command's arguments, and what it should print."""
    steps = (step.partition("\n") for step in "".join(blocks(page, "console")).split("$ configurator ")[1:])
    return [(shlex.split(command), printed.strip()) for command, _, printed in steps]


def test_the_ratings_walk_through(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (write, _), *uses = commands("ratings.md")
    assert cli(*write).status == 0
    path = Path("my-catalog/tramec-worm.ratings.csv")
    text = path.read_text("utf-8-sig")
    header, *rows = blocks("ratings.md", "csv")[0].splitlines()
    assert header in text
    for row in rows:
        series, size, ratio, n1 = row.split(",")[:4]
        text, count = re.subn(rf"(?m)^{series},{size},({ratio})?,{n1},+$", row, text)
        assert count == 1
    path.write_text(text, "utf-8-sig")
    assert "kept" in cli(*write).out
    assert len(uses) == 4
    for arguments, printed in uses:
        run = cli(*arguments)
        assert (run.status, printed in run.out, "Warning" in run.err) == (0, True, False), run


def test_the_batch_example(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("lines.csv").write_text(blocks("batch.md", "csv")[0])
    ((arguments, printed),) = commands("batch.md")
    run = cli(*arguments)
    assert (run.err + run.out).strip() == printed
    shown = re.findall(
        r"(?m)^\| \d+ \|(.*?)\| (\w+) \| (.*?)(?: …)? \|", (DOCS / "batch.md").read_text("utf-8")
    )
    rows = csv.DictReader(Path("codes.csv").read_text("utf-8").splitlines())
    for (designation, status, message), row in zip(shown, rows, strict=True):
        assert (row["designation"], row["status"]) == (designation.strip(), status)
        assert row["message"].startswith(message)


def test_a_warning_reaches_the_user(cli, tmp_path):
    (tmp_path / "notes.csv").write_text("a,b\n")
    assert "notes.csv is not read" in cli("options", "tramec-worm", "--catalog", tmp_path).err
