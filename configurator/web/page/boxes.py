"""The boxes that inputs are typed into."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.formula.facts import Known, Unknown
from configurator.reasoning.evaluate.evaluation import Evaluation, Trace
from configurator.reasoning.family import Family
from configurator.reasoning.questions import pending_questions
from configurator.rulebase.answers.thousands import Meaning, doubt_of
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.load.implied import confirmation_of
from configurator.rulebase.model import Input
from configurator.views.lists import Instance, instances_of
from configurator.web.api.description import kind_of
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
    instances: Sequence[Instance] = ()

    @property
    def kind(self) -> str:
        return kind_of(self.question)

    @property
    def wide(self) -> bool:
        words = (self.question.labels.get(value, value) for value in self.question.values)
        return max(map(len, words), default=0) > _NARROW

    @property
    def findable(self) -> list[tuple[str, str, str]]:
        return list(dict.fromkeys((one.text, one.meaning, one.value) for one in self.instances))

    @property
    def meanings(self) -> Sequence[Meaning]:
        """What to choose between, where the text reads two ways."""
        doubt = doubt_of(self.question, self.text) if self.error else None
        return doubt.meanings if doubt else ()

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
    preview, rulebase, undecided = standing.result, draft.rulebase, set(standing.to_choose)
    pending = {one.id: one for one in pending_questions(preview.configuration)}
    clashing = draft.conflict.answers if draft.conflict and not draft.refused else []
    to_come = undecided | {n for n, one in pending.items() if one.needed and not rulebase.questions[n].detail}
    fixtures, boxes = _fixtures(draft.family), []
    for name in (name for name in draft.family.questions if name in rulebase.inputs):
        entry, asked = rulebase.inputs[name], pending.get(name)
        box = _box(entry, draft.texts, draft.answers, draft.refused)
        if entry.per:
            is_named = draft.judged is not None and not undecided.intersection(entry.per)
            if not box.text and not (is_named and name in preview.configuration.used):
                continue
            unanswered = (one for one in entry.per if one in rulebase.choices and one not in draft.texts)
            box.names = {one: preview.choices[one] for one in unanswered if is_named}
            box.hint = _hint(standing, entry) if draft.result and is_named else ""
        elif not (box.text or asked or name in fixtures or _applies(entry, preview.configuration.evaluation)):
            continue
        # A detail that the rulebase works out will most likely follow from what is still to come.
        if entry.detail and entry.cases and not entry.per and rulebase.depends[name] & to_come:
            asked = None
        box.needed = bool(asked and asked.needed and not box.text)
        is_usual = name in fixtures or (asked and not entry.detail and not entry.per)
        box.extra = not (box.text or box.needed or is_usual)
        box.clashes = name in clashing
        if not entry.cases or (draft.result and not rulebase.depends[name] & undecided):
            _stand_in(box, [preview.configuration.evaluation])
        boxes.append(box)
    return boxes


@lru_cache(maxsize=64)
def _fixtures(family: Family) -> frozenset[str]:
    """The inputs that an empty form asks. They stay once they cease to matter, so the form keeps still."""
    inputs = family.compiled.rulebase.inputs
    asked = (inputs[one.id] for one in family.session().questions() if one.id in inputs)
    blank = Evaluation(family.compiled.rulebase, {}, {})
    return frozenset(one.name for one in asked if not one.detail and not one.per and _applies(one, blank))


def duty_boxes(
    inputs: Mapping[str, Input],
    among: Sequence[Family],
    texts: Mapping[str, str],
    answers: Mapping[str, Known],
    refused: Mapping[str, str],
) -> list[Box]:
    boxes = []
    evaluations = [Evaluation(family.compiled.rulebase, {}, answers) for family in among]
    for name in inputs:
        asking = [one for one in evaluations if name in one.rulebase.inputs]
        entries = [one.rulebase.inputs[name] for one in asking]
        # Each maker has its own name for a factor; the shortest is the one that they share.
        box = _box(min(entries, key=lambda entry: len(entry.label)), texts, answers, refused)
        is_fixture = any(name in _fixtures(family) for family in among)
        if box.text or is_fixture or any(map(_applies, entries, asking)):
            is_usual = all(entry.when and not entry.detail for entry in entries)
            box.extra = not (box.text or is_fixture or is_usual)
            if not refused or not any(entry.cases for entry in entries):
                _stand_in(box, asking)
            box.instances = _instances(name, tuple(among))
            boxes.append(box)
    return boxes


@lru_cache(maxsize=256)
def _instances(name: str, among: tuple[Family, ...]) -> list[Instance]:
    question = next(
        one.compiled.rulebase.inputs[name] for one in among if name in one.compiled.rulebase.inputs
    )
    return instances_of(question, among)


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


def _hint(standing: Standing, figure: Input) -> str:
    if figure.implied:
        typed = next(name for name in figure.per if confirmation_of(name) == figure.name)
        return f"is {standing.result.choices[typed]} in the catalogue?"
    bounds = [c.threshold for c in standing.result.checks if c.threshold and c.missing == [figure.name]]
    if not bounds:
        return ""
    wanted = f"must be at least {quantity(max(bounds), figure.unit)}"
    return wanted if figure.safe == "lower" else f"must be at most {quantity(min(bounds), figure.unit)}"
