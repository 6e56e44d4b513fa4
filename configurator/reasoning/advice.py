"""The notes and parts that a configuration's advice concludes."""

from __future__ import annotations

from dataclasses import dataclass

from configurator.reasoning.evaluation import Trace
from configurator.reasoning.solver import Solver


@dataclass(frozen=True)
class Note:
    id: str
    text: str
    on_order: bool
    source: str


@dataclass(frozen=True)
class PartLine:
    id: str
    code: str
    label: str
    quantity: float | None
    unit: str | None
    source: str


def conclude(solver: Solver, trace: Trace) -> tuple[list[str], list[Note], list[PartLine]]:
    """The ids of the rules that fire, in the order of the rulebase, with their notes and parts."""
    rules = list(solver.rulebase.advice.values())
    if not rules:
        return [], [], []
    facts = [f"when {rule.name}" for rule in rules if rule.when is None or rule.when.compute(trace) is True]
    fired = [rules[index] for index in solver.chainer.fired(facts)]
    notes = [Note(r.name, r.text.render(trace.read), r.on_order, r.source) for r in fired if r.text]
    parts = []
    for rule in fired:
        if part := rule.part:
            amount = part.quantity.compute(trace)
            code, label = part.code.render(trace.read), part.label.render(trace.read)
            count = amount if isinstance(amount, float) else None
            parts.append(PartLine(rule.name, code, label, count, part.unit, rule.source))
    return [rule.name for rule in fired], notes, parts
