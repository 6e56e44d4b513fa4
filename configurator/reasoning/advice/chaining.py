"""Forward chaining: which implications fire, given some facts."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Protocol

from configurator.errors import ConfiguratorError
from configurator.reasoning.advice.durable import DurableChainer, why_not_durable
from configurator.text import msg

__all__ = ["Chainer", "Implication", "make_chainer"]

_VARIABLE = "CONFIGURATOR_CHAINER"


@dataclass(frozen=True)
class Implication:
    """A rule for the chainer: once all its premises are facts, its conclusion is a fact too."""

    premises: frozenset[str]
    conclusion: str


class Chainer(Protocol):
    """A fixed set of implications, ready to run."""

    def fired(self, facts: Collection[str]) -> list[int]:
        """The ascending indices of the implications that fire at the fixed point."""
        ...


class BuiltinChainer:
    """Counts down the premises that each implication still lacks: linear in the size of the rules."""

    def __init__(self, implications: Sequence[Implication]) -> None:
        self._implications = tuple(implications)
        self._waiting_for: dict[str, list[int]] = defaultdict(list)
        for index, implication in enumerate(implications):
            for premise in implication.premises:
                self._waiting_for[premise].append(index)

    def fired(self, facts: Collection[str]) -> list[int]:
        """The ascending indices of the implications that fire, given these facts."""
        lacking = [len(implication.premises) for implication in self._implications]
        known = {*facts, *(rule.conclusion for rule in self._implications if not rule.premises)}
        agenda = list(known)
        while agenda:
            for index in self._waiting_for.get(agenda.pop(), ()):
                lacking[index] -= 1
                conclusion = self._implications[index].conclusion
                if not lacking[index] and conclusion not in known:
                    known.add(conclusion)
                    agenda.append(conclusion)
        return [index for index, count in enumerate(lacking) if not count]


def make_chainer(implications: Sequence[Implication]) -> Chainer:
    """Picks durable-rules where it is installed and safe for these rules, else the built-in chainer.

    CONFIGURATOR_CHAINER=builtin or durable forces one.
    """
    forced = os.environ.get(_VARIABLE, "").strip().lower()
    if forced not in ("", "builtin", "durable"):
        raise ConfiguratorError(
            msg(
                "{variable} is '{value}', but must be 'builtin' or 'durable'.",
                variable=_VARIABLE,
                value=forced,
            )
        )
    if forced == "builtin":
        return BuiltinChainer(implications)
    rules = [(implication.premises, implication.conclusion) for implication in implications]
    obstacle = why_not_durable(rules)
    if obstacle is None:
        return DurableChainer(rules)
    if forced:
        raise ConfiguratorError(
            msg("{variable} is 'durable', but {obstacle}.", variable=_VARIABLE, obstacle=obstacle)
        )
    return BuiltinChainer(implications)
