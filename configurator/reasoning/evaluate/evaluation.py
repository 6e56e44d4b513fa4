"""One configuration worked out, with a record of how each figure came about."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from configurator.formula.facts import Fact, Known, Unknown
from configurator.formula.formula import Formula
from configurator.reasoning.evaluate.mildest import mildest
from configurator.reasoning.evaluate.outcomes import Derivation, Origin, Outcome, derive, judge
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
        """Reads a choice, an input or a computed value, and notes it in `reads`."""
        fact = self._evaluation.facts.get(name)
        self.reads[name] = fact = self._evaluation.read(name) if fact is None else fact
        return fact

    def typed(self, name: str) -> Fact:
        """Reads the user's own answer to an input, and notes it in `answers`."""
        fact = self.answers[name] = self._evaluation.answers.get(name, Unknown.of(name))
        return fact

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        """Reads a table's cell, and notes it in `cells`."""
        cell = self._evaluation.rulebase.lookups[table].find(keys, column)
        self.cells.append(cell)
        return cell.value

    def mildest(self, names: tuple[str, ...]) -> Fact:
        """Works out the first name at the mildest duty, and notes that in `reworks`."""
        self.reworks = True
        return mildest(self._evaluation.rulebase, self, names)


class Working(NamedTuple):
    """How one input or computed value came about."""

    derivation: Derivation
    trace: Trace


class Evaluation:
    """Works out each value of one configuration when it is first read. A missing choice is unknown."""

    def __init__(self, rulebase: Rulebase, choices: Mapping[str, Fact], answers: Mapping[str, Known]) -> None:
        self.rulebase = rulebase
        self.choices = choices
        self.answers = answers
        self.facts = dict(choices)
        self._workings: dict[str, Working] = {}

    def read(self, name: str) -> Fact:
        """What a choice, an input or a computed value comes to."""
        if name in self.facts:
            return self.facts[name]
        return Unknown.of(name) if name in self.rulebase.choices else self.working(name).derivation.fact

    def working(self, name: str) -> Working:
        """The derivation and the trace of an input or a computed value."""
        working = self._workings.get(name)
        if working is None:
            trace = Trace(self)
            derivation = derive(self.rulebase.computed[name], trace)
            working = self._workings[name] = Working(derivation, trace)
            self.facts[name] = derivation.fact
        return working

    def origin(self, name: str) -> Origin:
        """Whether an input's fact is an answer, a formula's result, a default, or missing."""
        return self.working(name).derivation.origin

    def surely(self, condition: Formula | None) -> bool:
        """Whether a condition is known to hold. One that is left out, such as a `when`, always does."""
        return condition is None or condition.compute(Trace(self)) is True

    def adopt(self, facts: Mapping[str, Fact], workings: Mapping[str, Working]) -> None:
        """Takes over results that are known to be the same here, to save working them out."""
        self.facts.update(facts)
        self._workings.update(workings)

    def judge(self, check: Check) -> tuple[Outcome | None, Trace]:
        """A check's outcome, None where it does not apply, and its trace."""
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
