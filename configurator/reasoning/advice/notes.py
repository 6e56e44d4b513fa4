"""The notes and parts that a configuration's advice concludes."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from configurator.reasoning.advice.chaining import Chainer, Implication, make_chainer
from configurator.reasoning.evaluate.evaluation import Evaluation, Trace
from configurator.rulebase.answers.wording import with_labels
from configurator.rulebase.model import Advice, Rulebase


@dataclass(frozen=True)
class Note:
    """A piece of advice. One that is `on_order` must be stated with the order."""

    id: str
    text: str
    on_order: bool
    source: str


@dataclass(frozen=True)
class PartLine:
    """Something to order beside the code. `quantity` is None where a figure for it is missing."""

    id: str
    code: str
    label: str
    quantity: float | None
    unit: str | None
    source: str


class FiredAdvice(NamedTuple):
    """The advice that fires, and what all advice read, traced apart for rules with and without a caveat.

    A rule that gives nothing but a caveat is in neither trace.
    """

    rules: list[Advice]
    without_caveat: Trace
    with_caveat: Trace

    @property
    def traces(self) -> tuple[Trace, Trace]:
        """The trace of the rules without a caveat, and that of the rules with one."""
        return self.without_caveat, self.with_caveat


def chainer_of(rulebase: Rulebase) -> Chainer:
    """Makes the chainer for a rulebase's advice. A rule's premises are its `after` and its `when`."""
    rules = rulebase.advice.values()
    return make_chainer(
        [Implication(frozenset((*rule.after, _applies(rule))), rule.concludes) for rule in rules]
    )


def fire_advice(chainer: Chainer, evaluation: Evaluation) -> FiredAdvice:
    """Chains the advice for one configuration. The rules keep the order of the rulebase."""
    rules = list(evaluation.rulebase.advice.values())
    without_caveat, with_caveat, untraced = Trace(evaluation), Trace(evaluation), Trace(evaluation)
    traces = [
        without_caveat if not rule.caveat else with_caveat if rule.text or rule.part else untraced
        for rule in rules
    ]
    facts = [
        _applies(rule)
        for rule, trace in zip(rules, traces, strict=True)
        if rule.when is None or rule.when.compute(trace) is True
    ]
    fired = chainer.fired(facts) if rules else []
    for index in fired:
        rule, trace = rules[index], traces[index]
        for name in rule.text.names if rule.text else ():
            trace.read(name)
        if part := rule.part:
            part.quantity.compute(trace)
            for name in (*part.code.names, *part.label.names):
                trace.read(name)
    return FiredAdvice([rules[index] for index in fired], without_caveat, with_caveat)


def notes_of(rules: Iterable[Advice], evaluation: Evaluation) -> list[Note]:
    """Renders a note for each of these rules that has a text."""
    rulebase = evaluation.rulebase
    return [
        Note(rule.name, with_labels(rulebase, rule.text.render(evaluation.read)), rule.on_order, rule.source)
        for rule in rules
        if rule.text
    ]


def parts_of(rules: Iterable[Advice], evaluation: Evaluation) -> list[PartLine]:
    """Works out a line of the parts list for each of these rules that has a part."""
    parts = []
    for rule in rules:
        if part := rule.part:
            amount = part.quantity.compute(Trace(evaluation))
            code, label = part.code.render(evaluation.read), part.label.render(evaluation.read)
            count = amount if isinstance(amount, float) else None
            parts.append(PartLine(rule.name, code, label, count, part.unit, rule.source))
    return parts


def _applies(rule: Advice) -> str:
    return f"when {rule.name}"
