import json

import pytest

from configurator.cli import main

PUMP = """\
format: 1
family: pump
tables:
  built: {file: built.csv, source: Catalogue 1}
  ratings: {file: ratings.csv, keys: {size: exact, head: next_up}}
choices:
  size: {values: [040, 075]}
  motor: {values: [AC, DC]}
  seal: {values: [NBR, FKM], default: NBR}
inputs:
  flow: {unit: l/min, min: 0}
  head: {unit: m, min: 0, default: 10}
constraints:
  - {id: built, table: built}
  - id: small-seal
    when: size == "040" and motor in ["DC"]
    require: seal != "FKM"
    source: Catalogue 2
values:
  rated_flow: {formula: "ratings(size=size, head=head).flow", unit: l/min}
checks:
  - {id: flow, demand: flow * 1.1, capacity: rated_flow, unit: l/min, source: Catalogue 3}
designation: "P {{ size }} {{ motor }} {{ seal }}"
"""
BUILT = "size,motor\n040,*\n075,AC\n"
RATINGS = "size,head,flow\n040,10,40\n040,20,30\n075,10,75\n075,20,60\n"


@pytest.fixture
def pump(tmp_path):
    """Writes a pump of five configurations, with each (old, new) text replaced and `more` appended."""
    folders = []

    def write(*edits, more="", built=BUILT, ratings=RATINGS):
        folder = tmp_path / f"pump{len(folders)}"
        folders.append(folder)
        folder.mkdir()
        text = PUMP
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        for name, content in (("family.yaml", text + more), ("built.csv", built), ("ratings.csv", ratings)):
            (folder / name).write_text(content)
        return folder / "family.yaml"

    return write


@pytest.fixture
def run(capsys):
    """The exit status and the output of a command; with --json, the object."""

    def command(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return stop.value.code, json.loads(out) if "--json" in arguments else out + err

    return command
