"""What comes next: the duty, what it assumes, the unit, its options, then figures from its data sheet."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from configurator.cli.guide.progress import FIGURES_WANTED, UNIT_BY_HAND, UNIT_LEFT, Progress, is_figure
from configurator.rulebase.model import Choice, Input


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
    rulebase = progress.preview.configuration.rulebase
    names = [name for name in _waiting(progress) if name in rulebase.unit.choices]
    if not names or UNIT_LEFT in progress.passed:
        return None
    if rulebase.unit.rank and UNIT_BY_HAND not in progress.passed:
        return Step("units")
    return Step("question", (names[0],))


def _rest(progress: Progress) -> Step:
    unit = progress.preview.configuration.rulebase.unit.choices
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
    return bool(progress.picked or progress.passed & {UNIT_BY_HAND, UNIT_LEFT})


def _is_duty(progress: Progress, name: str) -> bool:
    """A detail that follows from the choices is a gap in a table, which can wait for the unit."""
    question = progress.questions[name]
    if not isinstance(question, Input) or question.per:
        return False
    if progress.family is None:
        return not question.detail
    rulebase = progress.family.compiled.rulebase
    return not (question.detail and rulebase.depends[name] & rulebase.choices.keys())


def _leads_to(progress: Progress, name: str, needed: list[str]) -> bool:
    """Whether it is an optional list from which a needed answer can be worked out."""
    question = progress.questions[name]
    if not (isinstance(question, Input) and question.optional and question.values):
        return False
    return any(
        name in one.configuration.rulebase.depends[other] for one in progress.previews for other in needed
    )
