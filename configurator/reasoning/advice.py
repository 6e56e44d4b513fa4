"""The notes and parts that a configuration's advice concludes."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from configurator.reasoning.evaluation import Evaluation, Trace
from configurator.reasoning.solver import Solver
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Advice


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


def conclude(solver: Solver, evaluation: Evaluation, plain: Trace, warning: Trace) -> list[Advice]:
    """The rules that fire, in the order of the rulebase.

    `plain` learns what those without a caveat read, and `warning` what the others with a text or a part do.
    """
    rules = list(solver.rulebase.advice.values())
    if not rules:
        return []
    aside = Trace(evaluation)
    traces = [plain if not rule.caveat else warning if rule.text or rule.part else aside for rule in rules]
    facts = [
        f"when {rule.name}"
        for rule, trace in zip(rules, traces, strict=True)
        if rule.when is None or rule.when.compute(trace) is True
    ]
    fired = solver.chainer.fired(facts)
    for index in fired:
        rule, trace = rules[index], traces[index]
        for name in rule.text.names if rule.text else ():
            trace.read(name)
        if part := rule.part:
            part.quantity.compute(trace)
            for name in (*part.code.names, *part.label.names):
                trace.read(name)
    return [rules[index] for index in fired]


def notes_of(rules: Iterable[Advice], evaluation: Evaluation) -> list[Note]:
    return [Note(r.name, r.text.render(evaluation.read), r.on_order, r.source) for r in rules if r.text]


def parts_of(rules: Iterable[Advice], evaluation: Evaluation) -> list[PartLine]:
    parts = []
    for rule in rules:
        if part := rule.part:
            amount = part.quantity.compute(Trace(evaluation))
            code, label = part.code.render(evaluation.read), part.label.render(evaluation.read)
            count = amount if isinstance(amount, float) else None
            parts.append(PartLine(rule.name, code, label, count, part.unit, rule.source))
    return parts


def part_text(part: PartLine) -> str:
    code = f" ({part.code})" if part.code and part.code not in part.label else ""
    return f"{quantity(part.quantity, part.unit)}{'' if part.unit else ' x'} {part.label}{code}"
