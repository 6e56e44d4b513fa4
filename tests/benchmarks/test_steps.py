"""The benchmark's own check, that every solver gives the same options, must be able to fail."""

import pytest

from benchmarks import steps
from benchmarks.models import chain
from benchmarks.peers import Peer


class Naive(Peer):
    """Extends every partial solution along the chain."""

    def __init__(self, model):
        super().__init__(model)
        (header, rows), *tables = model.read_tables()
        solutions = [dict(zip(header, row, strict=True)) for row in rows]
        for (first, second, third), rows in tables:
            solutions = [
                solution | {third: c}
                for solution in solutions
                for a, b, c in rows
                if (solution[first], solution[second]) == (a, b)
            ]
        self.solutions = [frozenset(solution.items()) for solution in solutions]

    def solve(self, wanted):
        return next((solution for solution in self.solutions if solution >= {wanted, *self.answers}), None)


class Forgetful(Naive):
    def answer(self, answer):
        self.answers = [answer]


def test_a_peer_that_agrees_gets_its_row(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(steps, "PEERS", {"naive": Naive})
    steps.compare(chain(5, tmp_path), seconds=60)
    assert "| naive |" in capsys.readouterr().out


def test_a_peer_that_differs_stops_the_run(tmp_path, monkeypatch):
    monkeypatch.setattr(steps, "PEERS", {"forgetful": Forgetful})
    with pytest.raises(steps.DisagreementError, match="forgetful"):
        steps.compare(chain(5, tmp_path), seconds=60)


def test_a_wrong_count_stops_the_run(tmp_path):
    with pytest.raises(steps.DisagreementError, match="not 1"):
        steps.compare(chain(5, tmp_path), seconds=60, expected_count=1)
