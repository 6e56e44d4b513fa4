"""Answers on a command line, and back into one."""

import shlex

import pytest

from configurator.cli.pairs import command_line


@pytest.mark.parametrize("folder", ["C:\\ratings", "C:\\my ratings\\", "\\\\server\\a", "$a", "a\\$b", 'a"b'])
def test_a_repeated_command_reads_back_in_a_shell(monkeypatch, folder):
    monkeypatch.setattr("sys.platform", "linux")
    assert shlex.split(command_line("select", None, {}, {"--catalog": folder}))[-1] == folder


@pytest.mark.parametrize(
    ("platform", "folder", "quoted"),
    [
        ("linux", "C:\\ratings", '"C:\\ratings"'),
        ("win32", "\\\\server\\my ratings\\", '"\\\\server\\my ratings\\\\"'),
    ],
)
def test_a_windows_path_has_the_quotes_that_cmd_takes(monkeypatch, platform, folder, quoted):
    monkeypatch.setattr("sys.platform", platform)
    assert command_line("select", None, {}, {"--catalog": folder}).endswith(f"--catalog {quoted}")


@pytest.mark.parametrize("words", [["X 63 i=30"], ["X", "63", "i=30"], ["X63i=30"]])
def test_a_code_may_hold_an_equals_sign(cli, words):
    document = cli("check", *words, "n1=1400", "--json").json
    assert (document["designation"], document["values"]["n1"]) == ("X 63 30", 1400)
