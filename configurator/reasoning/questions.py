"""Which questions still matter."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from configurator.reasoning.configuration import Configuration
from configurator.rulebase.model import Choice, Input


@dataclass(frozen=True)
class Pending:
    """An unanswered question. `needed`: the result waits for it. `detail`: ask it only on request."""

    id: str
    needed: bool
    detail: bool


def pending_questions(preview: Configuration) -> Iterator[Pending]:
    """The unanswered questions that matter for this preview. A later answer may bring more."""
    state = preview.state
    awaited, undecided = preview.missing.union(preview.completion.awaited), set(preview.undecided)
    for name in state.compiled.question_order:
        question = state.rulebase.questions[name]
        if isinstance(question, Choice):
            if name in undecided:
                yield Pending(name, needed=True, detail=False)
            elif name not in state.binding and len(state.values_left(name)) > 1:
                yield Pending(name, needed=False, detail=question.detail)
        elif name in state.answers or any(choice in undecided for choice in question.per):
            continue
        elif name not in awaited and name in preview.from_the_maker:
            yield Pending(name, needed=False, detail=False)
        elif name in awaited or _is_read(question, preview):
            needed = name in awaited and not question.optional
            derived = preview.evaluation.origin(name) == "formula"
            yield Pending(name, needed, detail=not needed and (question.detail or derived))


def _is_read(entry: Input, preview: Configuration) -> bool:
    """Whether an answer would count. It would not for a figure that the tables already give."""
    evaluation = preview.evaluation
    if entry.name not in preview.used or not evaluation.surely(entry.when):
        return False
    return not entry.per or evaluation.origin(entry.name) != "formula"
