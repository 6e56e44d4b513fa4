"""One configuration worked out, with a record of how each figure came about."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from configurator.formula.facts import Fact, Known, Unknown
from configurator.reasoning.judging import Derivation, Outcome, derive, judge
from configurator.reasoning.mildest import mildest
from configurator.rulebase.model import Check, Rulebase
from configurator.rulebase.tables.lookup import Cell


class Trace:
    """A scope that notes the names and the table cells that formulas read through it."""

    __slots__ = ("_evaluation", "answers", "cells", "reads", "reworks")

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self.reads: dict[str, Fact] = {}
        self.answers: dict[str, Fact] = {}
        self.cells: list[Cell] = []
        self.reworks = False

    def read(self, name: str) -> Fact:
        fact = self._evaluation.facts.get(name)
        self.reads[name] = fact = self._evaluation.read(name) if fact is None else fact
        return fact

    def typed(self, name: str) -> Fact:
        fact = self.answers[name] = self._evaluation.answers.get(name, Unknown.of(name))
        return fact

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        cell = self._evaluation.rulebase.lookups[table].find(keys, column)
        self.cells.append(cell)
        return cell.value

    def mildest(self, names: tuple[str, ...]) -> Fact:
        self.reworks = True
        return mildest(self._evaluation.rulebase, self, names)


class Working(NamedTuple):
    derivation: Derivation
    trace: Trace


class Evaluation:
    """Lazy: a value is worked out when first read. A choice that `choices` lacks is unknown."""

    def __init__(self, rulebase: Rulebase, choices: Mapping[str, Fact], answers: Mapping[str, Known]) -> None:
        self.rulebase = rulebase
        self.choices = choices
        self.answers = answers
        self.facts = dict(choices)
        self._workings: dict[str, Working] = {}

    def read(self, name: str) -> Fact:
        if name in self.facts:
            return self.facts[name]
        return Unknown.of(name) if name in self.rulebase.choices else self.working(name).derivation.fact

    def working(self, name: str) -> Working:
        working = self._workings.get(name)
        if working is None:
            trace = Trace(self)
            derivation = derive(self.rulebase.computed[name], trace)
            working = self._workings[name] = Working(derivation, trace)
            self.facts[name] = derivation.fact
        return working

    def adopt(self, facts: Mapping[str, Fact], workings: Mapping[str, Working]) -> None:
        """Takes over what another has worked out, which must come to the same here."""
        self.facts.update(facts)
        self._workings.update(workings)

    def judge(self, check: Check) -> tuple[Outcome | None, Trace]:
        trace = Trace(self)
        return judge(check, trace), trace

    def behind(self, traces: Iterable[Trace]) -> list[str]:
        """The inputs and values that the traces rest on, each after those that it reads."""
        computed = self.rulebase.computed
        found: dict[str, None] = {}

        def visit(trace: Trace) -> None:
            for name in trace.reads:
                if name not in found and name in computed:
                    visit(self.working(name).trace)
                    found[name] = None

        for trace in traces:
            visit(trace)
        return list(found)
