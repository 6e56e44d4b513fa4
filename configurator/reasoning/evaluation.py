"""One configuration worked out, with a record of how each figure came about."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from configurator.reasoning.judging import Derivation, Outcome, derive, judge
from configurator.rulebase.facts import Fact, Known, Unknown
from configurator.rulebase.lookup import Cell
from configurator.rulebase.model import Check, Rulebase


class Trace:
    """A scope that notes the names and the table cells that formulas read through it."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self.reads: dict[str, Fact] = {}
        self.answers: dict[str, Fact] = {}
        self.cells: list[Cell] = []

    def read(self, name: str) -> Fact:
        fact = self.reads[name] = self._evaluation.read(name)
        return fact

    def typed(self, name: str) -> Fact:
        fact = self.answers[name] = self._evaluation.answers.get(name, Unknown.of(name))
        return fact

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        cell = self._evaluation.rulebase.lookups[table].find(keys, column)
        self.cells.append(cell)
        return cell.value


@dataclass(frozen=True)
class Working:
    derivation: Derivation
    trace: Trace


class Evaluation:
    """Lazy: a value is worked out when first read. A choice that `choices` lacks is unknown."""

    def __init__(self, rulebase: Rulebase, choices: Mapping[str, Fact], answers: Mapping[str, Known]) -> None:
        self.rulebase = rulebase
        self.choices = choices
        self.answers = answers
        self._workings: dict[str, Working] = {}

    def read(self, name: str) -> Fact:
        if name in self.rulebase.choices:
            return self.choices[name] if name in self.choices else Unknown.of(name)
        return self.working(name).derivation.fact

    def working(self, name: str) -> Working:
        if name not in self._workings:
            trace = Trace(self)
            self._workings[name] = Working(derive(self.rulebase.computed[name], trace), trace)
        return self._workings[name]

    def judge(self, check: Check) -> tuple[Outcome | None, Trace]:
        trace = Trace(self)
        return judge(check, trace), trace

    def behind(self, traces: Iterable[Trace]) -> list[str]:
        """The inputs and values that the traces rest on, each after those that it reads."""
        seen: set[str] = set()

        def visit(trace: Trace) -> Iterator[str]:
            for name in trace.reads:
                if name not in seen and name in self.rulebase.computed:
                    seen.add(name)
                    yield from visit(self.working(name).trace)
                    yield name

        return [name for trace in traces for name in visit(trace)]
