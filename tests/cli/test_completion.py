import pytest


@pytest.fixture
def bash(cli, monkeypatch):
    """The words are as bash splits them, and the cursor is in the last."""

    def complete(*words):
        monkeypatch.setenv("_CONFIGURATOR_COMPLETE", "complete_bash")
        monkeypatch.setenv("COMP_WORDS", "\n".join(["configurator", *words]))
        monkeypatch.setenv("COMP_CWORD", str(len(words)))
        return [line for line in cli().out.splitlines() if line]

    return complete


def test_commands_families_and_keys(bash):
    assert bash("or") == ["order"]
    assert bash("order", "siti") == bash("ask", "siti") == ["siti-cmu", "siti-worm"]
    assert bash("order", "reggiana-rr", "n1", "=", "1500", "n") == ["n2=", "n2= "]
    assert bash("select", "amb") == ["ambient=", "ambient= "]


def test_only_values_that_are_left(bash, shirt):
    assert bash("order", str(shirt), "size", "=") == ["S", "M"]
    assert bash("order", str(shirt), "colour", "=", "green", "size", "=") == ["S"]
    assert bash("order", str(shirt), "size", "=", "") == ["S", "M"]
    assert bash("ask", str(shirt), "colour", "=", "g") == ["green"]


def test_a_shell_that_keeps_the_word_whole(cli, monkeypatch, shirt):
    monkeypatch.setenv("_CONFIGURATOR_COMPLETE", "complete_zsh")
    monkeypatch.setenv("_TYPER_COMPLETE_ARGS", f"configurator order {shirt} size=M colour=")
    out = cli().out
    assert "colour=blue" in out
    assert "green" not in out
