"""What comes next: the duty, what it assumes, the unit, its options, then figures from its data sheet."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from configurator.cli.guide.progress import Progress, is_figure
from configurator.rulebase.model import Choice, Input

# Marks in `Progress.passed`. No question's id starts with a colon.
UNIT_LEFT = ":unit left to the ranking"
UNIT_BY_HAND = ":unit by hand"
FIGURES_WANTED = ":figures wanted"


@dataclass(frozen=True)
class Step:
    """A "form" offers its questions together, so that one stroke accepts them as they stand."""

    kind: Literal["question", "form", "makers", "units", "figures", "end"]
    names: tuple[str, ...] = ()
    title: str = ""


def next_step(progress: Progress) -> Step:
    return _duty(progress) or (
        Step("makers") if progress.family is None else _unit(progress) or _rest(progress)
    )


def _waiting(progress: Progress) -> list[str]:
    return [n for n, one in progress.pending.items() if n not in progress.passed and not one.detail]


def _duty(progress: Progress) -> Step | None:
    duty = [name for name in _waiting(progress) if _is_duty(progress, name)]
    needed = [name for name in duty if progress.pending[name].needed]
    for name in duty:
        if name in needed or _leads_to(progress, name, needed):
            return Step("question", (name,))
    # Once the unit is settled, what more of the duty comes to matter is offered with the options.
    return Step("form", tuple(duty), "The rest of the duty") if duty and not _has_unit(progress) else None


def _unit(progress: Progress) -> Step | None:
    rulebase = progress.preview._rulebase
    names = [name for name in _waiting(progress) if name in rulebase.unit.choices]
    if not names or UNIT_LEFT in progress.passed:
        return None
    if rulebase.unit.rank and UNIT_BY_HAND not in progress.passed:
        return Step("units")
    return Step("question", (names[0],))


def _rest(progress: Progress) -> Step:
    unit = progress.preview._rulebase.unit.choices
    waiting = _waiting(progress)
    needed = [name for name in waiting if progress.pending[name].needed]
    for name in needed:
        if isinstance(progress.questions[name], Choice):
            return Step("question", (name,))
    optional = [
        name
        for name in waiting
        if name not in needed and name not in unit and not is_figure(progress.questions[name])
    ]
    if optional:
        return Step("form", tuple(optional), "Options")
    if undecided := progress.preview.undecided:
        return Step("question", (undecided[0],))
    if len(needed) > 1 and FIGURES_WANTED not in progress.passed:
        return Step("figures", tuple(needed))
    return Step("question", (needed[0],)) if needed else Step("end")


def _has_unit(progress: Progress) -> bool:
    if progress.family is None:
        return False
    unit = progress.family._rulebase.unit.choices
    return bool(progress.picked or progress.passed & {UNIT_BY_HAND, UNIT_LEFT}) and bool(unit)


def _is_duty(progress: Progress, name: str) -> bool:
    """A detail that follows from the choices is a gap in a table, which can wait for the unit."""
    question = progress.questions[name]
    if not isinstance(question, Input) or question.per:
        return False
    if progress.family is None:
        return not question.detail
    rulebase = progress.family._rulebase
    return not (question.detail and rulebase.depends[name] & rulebase.choices.keys())


def _leads_to(progress: Progress, name: str, needed: list[str]) -> bool:
    """Whether it is an optional list from which a needed answer can be worked out."""
    question = progress.questions[name]
    if not (isinstance(question, Input) and question.optional and question.values):
        return False
    depends = progress.preview._rulebase.depends
    return any(name in depends[other] for other in needed)


def shortcuts(progress: Progress, name: str) -> list[str]:
    """The details that, once given, leave no check waiting for this input."""
    found = []
    for preview in progress.previews[:1]:
        rulebase, evaluation = preview._rulebase, preview._evaluation
        for other, one in progress.pending.items():
            if one.detail and other in rulebase.inputs and name in rulebase.depends[other]:
                trial = type(evaluation)(rulebase, evaluation.choices, {**evaluation.answers, other: 1.0})
                entry = rulebase.inputs[other]
                if entry.values or entry.columns or entry.per:
                    continue
                outcomes = (trial.judge(check)[0] for check in rulebase.checks.values())
                if not any(out and out.doubt is not None and name in out.doubt.missing for out in outcomes):
                    found.append(other)
    return found
