import os
import re
import shlex
import subprocess
import sys

import pytest

COMMAND = [sys.executable, "-m", "configurator"]


def test_a_closed_pipe_ends_quietly():
    with subprocess.Popen(
        [*COMMAND, "list", "stm-ex", "--all"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_an_ascii_terminal_gets_the_nearest_characters():
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run([*COMMAND, "families", "reggiana-rr"], capture_output=True, env=environment)
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"a number in degC" in done.stdout


def test_order_imports_nothing_heavy():
    words = "order reggiana-rr n1=1500 n2=15 torque=15kNm life=5000 service_factor=1.3 output=FS"
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], *words.split()], capture_output=True, text=True
    )
    imported = set(re.findall(r"\| +(\w+)$", done.stderr, re.MULTILINE))
    assert done.stdout.startswith("RR 2500")
    assert "typer" in imported
    assert not imported & {"rich", "prompt_toolkit", "pint", "fastapi", "typst", "xlsxwriter"}


@pytest.mark.parametrize(("raised", "status"), [(KeyboardInterrupt, 130), (ZeroDivisionError, 70)])
def test_no_traceback(cli, monkeypatch, raised, status):
    def failing(*_):
        raise raised

    monkeypatch.delenv("CONFIGURATOR_DEBUG")
    monkeypatch.setattr("configurator.load", failing)
    run = cli("options", "stm-ex")
    assert run.status == status
    assert "Traceback" not in run.err


def test_control_characters_never_reach_the_terminal(cli):
    assert "\x1b" not in cli("options", "stm-ex", "\x1b[2J=1").err


def test_version_and_an_unknown_command(cli):
    assert cli("--version").out.startswith("configurator ")
    run = cli("ordr")
    assert run.status == 2
    assert "ordr" in run.err


@pytest.mark.parametrize("command", ["families", "options", "list", "select", "order"])
def test_the_examples_in_help_run(cli, command, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"^ +configurator ([^|\n]*)", cli(command, "--help").out.replace("\\\n", ""), re.M)
    assert examples
    for example in examples:
        assert cli(*shlex.split(example.replace("--all", ""))).status == 0, example
