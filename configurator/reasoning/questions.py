"""Which questions still matter, and in what order."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from configurator.reasoning.evaluation import Trace
from configurator.reasoning.result import Result
from configurator.rulebase.model import Choice, Input, Rulebase


@dataclass(frozen=True)
class Pending:
    """An unanswered question. `needed`: the result waits for it. `detail`: ask it only on request."""

    id: str
    needed: bool
    detail: bool


def question_order(rulebase: Rulebase) -> list[str]:
    """Inputs by group, each after those that it is derived from; then choices; then figures."""
    inputs = rulebase.inputs
    plain = [name for name, entry in inputs.items() if not entry.per]
    groups = list(dict.fromkeys(inputs[name].group for name in plain))
    ordered: dict[str, None] = {}

    def place(name: str) -> None:
        for source in plain:
            derives = source in rulebase.depends[name] and name not in rulebase.depends[source]
            if derives and source not in ordered and source not in placing:
                placing.add(source)
                place(source)
        ordered[name] = None

    placing: set[str] = set()
    for name in plain:
        place(name)
    duty = sorted(ordered, key=lambda name: groups.index(inputs[name].group))
    return [*duty, *rulebase.choices, *(name for name, entry in inputs.items() if entry.per)]


def pending_questions(preview: Result, order: list[str]) -> Iterator[Pending]:
    """Judged on the configuration that the answers point to so far, so a later answer may bring more."""
    state, rulebase = preview._state, preview._rulebase
    outcomes = (outcome for outcome, _ in preview._judged.values() if outcome and outcome.doubt is not None)
    awaited = {name for outcome in outcomes for name in outcome.doubt.missing}  # type: ignore[union-attr]
    awaited.update(preview._completion.awaited)
    open_choices = set(preview.undecided)
    for name in order:
        question, undecided = rulebase.questions[name], name in open_choices
        if isinstance(question, Choice):
            left = state.region.values(state.solver.variables[name])
            if undecided or (name not in state.binding and len(left) > 1):
                yield Pending(name, undecided, question.detail and not undecided)
        elif name in state.answers:
            continue
        elif name not in awaited and name in preview._judgement.from_the_maker:
            if _matters(question, preview, awaited=True):
                yield Pending(name, needed=False, detail=False)
        elif _matters(question, preview, name in awaited):
            needed = name in awaited and not question.optional
            derived = preview._evaluation.working(name).derivation.origin == "formula"
            yield Pending(name, needed, not needed and (question.detail or derived))


def _matters(entry: Input, preview: Result, awaited: bool) -> bool:
    evaluation, bases = preview._evaluation, preview._completion.bases
    if any(bases.get(name) == "undecided" for name in entry.per):
        return False
    if awaited:
        return True
    if entry.name not in preview._used or (entry.when and entry.when.compute(Trace(evaluation)) is not True):
        return False
    return not entry.per or evaluation.working(entry.name).derivation.origin != "formula"
