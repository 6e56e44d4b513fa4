import io
import json
from dataclasses import dataclass

import pytest

from configurator.cli import main


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command line in this process."""
    monkeypatch.setenv("CONFIGURATOR_DEBUG", "1")

    def run(*arguments, stdin=""):
        monkeypatch.setattr("sys.stdin", io.StringIO(stdin))
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Run(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def shirt(tmp_path):
    path = tmp_path / "shirt.yaml"
    path.write_text(
        """
format: 1
family: shirt
title: Shirt
choices:
  colour: {values: [blue, green]}
  size: {values: [S, M]}
  print: {values: {plain: "[bold]Plain[/bold]", logo: Logo}}
constraints:
  - {id: m-blue, when: size == "M", require: colour == "blue", because: "M comes in [blue] only."}
designation: "{{ colour }}-{{ size }}-{{ print }}"
"""
    )
    return path
