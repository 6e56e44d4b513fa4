"""What an input or a value comes to in the mildest duty that the answers allow."""

from __future__ import annotations

from collections.abc import Mapping

from configurator.formula.facts import AtBest, Fact, Unknown
from configurator.formula.scope import Scope
from configurator.reasoning.evaluate.outcomes import derive
from configurator.rulebase.model import Input, Rulebase


def mildest(rulebase: Rulebase, outer: Scope, names: tuple[str, ...]) -> Fact:
    """Works out the first name, with the answers to all the names set aside."""
    fact = _MildestDuty(rulebase, outer, names).read(names[0])
    return fact.figure if isinstance(fact, AtBest) else fact


class _MildestDuty:
    """A scope in which an unknown input takes its `mildest` answer."""

    def __init__(self, rulebase: Rulebase, outer: Scope, set_aside: tuple[str, ...]) -> None:
        self._computed, self._outer, self._set_aside = rulebase.computed, outer, set_aside
        self._facts: dict[str, Fact] = {}

    def read(self, name: str) -> Fact:
        if (entry := self._computed.get(name)) is None:
            return self._outer.read(name)
        if name not in self._facts:
            fact = derive(entry, self).fact
            if isinstance(fact, Unknown) and isinstance(entry, Input) and entry.mildest:
                fact = entry.mildest.compute(self)
            self._facts[name] = fact
        return self._facts[name]

    def typed(self, name: str) -> Fact:
        return Unknown.of(name) if name in self._set_aside else self._outer.typed(name)

    def lookup(self, table: str, keys: Mapping[str, Fact], column: str) -> Fact:
        return self._outer.lookup(table, keys, column)
