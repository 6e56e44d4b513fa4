"""What the guided session makes of doubtful numbers, other spellings and piped files."""

import os
import subprocess
import sys

import pytest

from configurator.cli.guide.lines import LineConsole


@pytest.fixture
def crate(tmp_path):
    path = tmp_path / "crate.yaml"
    path.write_text(
        """
format: 1
family: crate
inputs: {mass: {unit: kg, above: 0}, heat: {unit: °C, default: 20}}
choices: {gearing: {values: [10, 30], spellings: {"i=#": "#"}}}
checks: [{id: load, demand: mass + 0 * heat, capacity: 5000}]
""",
        encoding="utf-8",
    )
    return path


@pytest.fixture
def person(monkeypatch):
    class Keyboard(LineConsole):
        def __init__(self):
            super().__init__()
            self.scripted = False

    monkeypatch.setattr("configurator.cli.commands.ask._console", Keyboard)


def repeat(run):
    return run.out.splitlines()[-1]


@pytest.mark.parametrize(
    ("reply", "meant"), [("1", "mass=1.1250"), ("2", "mass=1125"), ("1125", "mass=1125")]
)
@pytest.mark.parametrize(("words", "first"), [([], "1.125\n"), ([], "mass=1.125\n"), (["mass=1.125"], "")])
def test_a_person_is_asked_which_is_meant(cli, crate, person, words, first, reply, meant):
    run = cli("ask", crate, "gearing=10", *words, stdin=f"{first}{reply}\ndone\n\n")
    assert "Is that 1.125 kg or 1125 kg?" in run.out
    assert repeat(run).endswith(meant)


def test_enter_picks_neither(cli, crate, person):
    run = cli("ask", crate, "gearing=10", stdin="1.125\n\n7\ndone\n\n")
    assert "mass is not taken" in run.out
    assert repeat(run).endswith("mass=7")


def test_a_script_gets_a_notice_and_loses_no_line(cli, crate):
    run = cli("ask", crate, stdin="1.125 kg\ngearing=30\n")
    assert "read as 1.125 kg, not as 1125 kg" in run.out
    assert (run.status, repeat(run).split(".yaml")[1]) == (0, ' mass="1.125 kg" gearing=30')


@pytest.mark.parametrize("line", ["i=30", "gearing=i=30"])
def test_a_spelling_with_an_equals_sign_is_an_answer(cli, crate, line):
    run = cli("ask", crate, "mass=1", "heat=20", stdin=f"{line}\n")
    assert (run.status, repeat(run).split()[-1]) == (0, "gearing=30")


@pytest.mark.parametrize("system", ["cp1252", "utf-8"])
@pytest.mark.parametrize("saved", ["utf-8-sig", "utf-8", "utf-16", "cp1252"])
def test_a_piped_file_is_read_in_its_own_encoding(crate, system, saved):
    run = subprocess.run(
        [sys.executable, "-m", "configurator", "ask", crate],
        input="mass=7\r\nheat=104 °F\r\ngearing=30\r\n".encode(saved),
        env={**os.environ, "PYTHONIOENCODING": system},
        capture_output=True,
    )
    assert (run.returncode, run.stdout.split()[-3:]) == (0, [b"mass=7", b"heat=40", b"gearing=30"])
