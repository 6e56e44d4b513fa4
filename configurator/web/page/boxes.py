"""The boxes that inputs are typed into."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from configurator.reasoning.evaluation import Evaluation, Trace
from configurator.reasoning.family import Family
from configurator.reasoning.questions import pending_questions
from configurator.reasoning.wording import quantity
from configurator.rulebase.facts import Known, Unknown
from configurator.rulebase.model import Input
from configurator.web.description import kind_of
from configurator.web.page.draft import Draft
from configurator.web.page.standing import Standing

_NARROW = 16


@dataclass
class Box:
    """`stand_in` is what counts while it is empty. An `extra` box shows on request.

    `names` are the choices to send with a data-sheet figure, so that it belongs to the unit on show.
    """

    question: Input
    text: str = ""
    error: str = ""
    stand_in: str = ""
    origin: str = ""
    needed: bool = False
    extra: bool = False
    clashes: bool = False
    hint: str = ""
    names: dict[str, str] = field(default_factory=dict)

    @property
    def kind(self) -> str:
        return kind_of(self.question)

    @property
    def wide(self) -> bool:
        words = (self.question.labels.get(value, value) for value in self.question.values)
        return max(map(len, words), default=0) > _NARROW

    @property
    def typed_unit(self) -> bool:
        """Then the declared unit must not stand beside the text."""
        return bool(re.search(r"[^\d\s.,'eE+−-]", self.text))


def grouped(boxes: Iterable[Box]) -> dict[str, list[Box]]:
    groups: dict[str, list[Box]] = {}
    for box in boxes:
        groups.setdefault(box.question.group or "Requirements", []).append(box)
    return groups


def family_boxes(draft: Draft) -> list[Box]:
    """In the order of asking, which never changes, so that no box moves while it is typed into."""
    standing = Standing(draft.judged or draft.session.preview())
    preview, rulebase = standing.result, draft.rulebase
    pending = {one.id: one for one in pending_questions(preview, draft.family.questions)}
    boxes = []
    for entry in (rulebase.inputs[name] for name in draft.family.questions if name in rulebase.inputs):
        box, asked = _box(entry, draft.texts, draft.answers, draft.refused), pending.get(entry.name)
        if entry.per:
            unnamed = any(name in standing.undecided for name in entry.per)
            if not box.text and (unnamed or not draft.judged or entry.name not in preview._used):
                continue
            if not unnamed:
                box.names = {
                    n: preview.choices[n] for n in entry.per if n in rulebase.choices and n not in draft.texts
                }
            box.hint = _threshold(standing, entry) if draft.result else ""
        elif not (box.text or asked or _applies(entry, preview._evaluation)):
            continue
        box.needed = bool(asked and asked.needed and not box.text)
        box.extra = not (box.text or box.needed or (asked and not entry.detail and not entry.per))
        box.clashes = bool(draft.conflict and not draft.refused and entry.name in draft.conflict.answers)
        if draft.result and not rulebase.depends[entry.name] & set(standing.undecided):
            _stand_in(box, [preview._evaluation])
        elif entry.default is not None and not entry.cases:
            _stand_in(box, [preview._evaluation])
        boxes.append(box)
    return boxes


def duty_boxes(
    inputs: Mapping[str, Input],
    among: Sequence[Family],
    texts: Mapping[str, str],
    answers: Mapping[str, Known],
    refused: Mapping[str, str],
) -> list[Box]:
    boxes = []
    evaluations = [Evaluation(family._rulebase, {}, answers) for family in among]
    for name in inputs:
        asking = [one for one in evaluations if name in one.rulebase.inputs]
        entries = [one.rulebase.inputs[name] for one in asking]
        # Each maker has its own name for a factor; the shortest is the one that they share.
        box = _box(min(entries, key=lambda entry: len(entry.label)), texts, answers, refused)
        if box.text or any(map(_applies, entries, asking)):
            box.extra = not box.text and 2 * sum(entry.detail for entry in entries) > len(entries)
            if not refused or not any(entry.cases for entry in entries):
                _stand_in(box, asking)
            boxes.append(box)
    return boxes


def _box(
    entry: Input, texts: Mapping[str, str], answers: Mapping[str, Known], refused: Mapping[str, str]
) -> Box:
    text, answer = texts.get(entry.name, ""), answers.get(entry.name)
    box = Box(entry, answer if isinstance(answer, str) else text, refused.get(entry.name, ""))
    if isinstance(answer, float) and text.replace(" ", "") != (read := quantity(answer, digits=8)).replace(
        " ", ""
    ):
        box.stand_in, box.origin = read, "read"
    return box


def _applies(entry: Input, evaluation: Evaluation) -> bool:
    return entry.when is None or entry.when.compute(Trace(evaluation)) is True


def _stand_in(box: Box, evaluations: Sequence[Evaluation]) -> None:
    """Only what every family agrees on."""
    if box.text:
        return
    first, *others = (one.working(box.question.name).derivation for one in evaluations)
    if not isinstance(first.fact, Unknown) and all(one.fact == first.fact for one in others):
        shown = quantity(first.fact)
        box.stand_in, box.origin = box.question.labels.get(shown, shown), first.origin


def _threshold(standing: Standing, figure: Input) -> str:
    bounds = [c.threshold for c in standing.result.checks if c.threshold and c.missing == [figure.name]]
    if not bounds:
        return ""
    wanted = f"at least {quantity(max(bounds), figure.unit)}"
    return wanted if figure.safe == "lower" else f"at most {quantity(min(bounds), figure.unit)}"
