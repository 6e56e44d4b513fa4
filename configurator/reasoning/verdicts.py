"""A check's outcome as users get it, with a sentence on what is wrong or missing."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from configurator.formula.facts import OTHER, AtBest, Unknown
from configurator.reasoning.evaluation import Evaluation, Trace
from configurator.reasoning.judging import Outcome, Verdict
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Check, Input, ListingCheck, Question
from configurator.text import in_sentence, listing


@dataclass(frozen=True)
class CheckResult:
    """`threshold` is what the one missing figure must reach, where that can be worked out."""

    id: str
    label: str
    verdict: Verdict
    demand: float | None
    capacity: float | None
    unit: str | None
    utilisation: float | None
    missing: list[str]
    threshold: float | None
    message: str
    because: str
    source: str

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def check_result(check: Check, outcome: Outcome, evaluation: Evaluation) -> CheckResult:
    doubt = Unknown() if outcome.doubt is None else outcome.doubt
    questions = evaluation.rulebase.questions
    missing = [name for name in questions if name in doubt.missing] if doubt.missing else []
    figures = [entry for name in missing if isinstance(entry := questions[name], Input) and entry.per]
    bound = _bound(check, figures[0], evaluation) if len(figures) == 1 and not check.require else None
    if own_words := _own_words(check, outcome, evaluation):
        message = own_words
    elif outcome.doubt is None:
        message = _settled(check, outcome)
    else:
        message = _unsettled(check, outcome, evaluation, missing, bound)
    return CheckResult(
        id=check.name,
        label=check.label,
        verdict=outcome.verdict,
        demand=outcome.demand,
        capacity=outcome.capacity,
        unit=check.unit,
        utilisation=outcome.utilisation,
        missing=missing,
        threshold=bound[1] if bound else None,
        message=message,
        because=check.because,
        source=check.source,
    )


def unjudged_result(foreign: Sequence[str], unread: Sequence[str]) -> CheckResult:
    """For answers that the family has no question for, and for those that no rule read for this unit."""
    sentences = [f"{listing(foreign)} could not be taken into account for this family"] if foreign else []
    if unread:
        them = "it" if len(unread) == 1 else "them"
        sentences.append(
            f"no rule reads {listing(unread)} with these answers: give the answers that go with {them}, "
            f"or leave {them} out if the unit is not affected"
        )
    return CheckResult(
        id="unjudged",
        label="Every answer is judged",
        verdict="unverified",
        demand=None,
        capacity=None,
        unit=None,
        utilisation=None,
        missing=[],
        threshold=None,
        message="; ".join(sentences),
        because="The family has no rule on this answer, so its effect on the unit is not known.",
        source="",
    )


def unit_name(evaluation: Evaluation) -> str:
    rulebase = evaluation.rulebase
    if rulebase.unit.name:
        return rulebase.unit.name.render(evaluation.read)
    return " ".join([rulebase.title, *(quantity(evaluation.read(name)) for name in rulebase.unit.choices)])


def full_unit_name(evaluation: Evaluation) -> str:
    """The unit's name, with those of its choices that the name leaves out."""
    rulebase = evaluation.rulebase
    name = rulebase.unit.name
    said = rulebase.unit.choices if name is None else {n for one in name.names for n in rulebase.depends[one]}
    rest = [
        f"{in_sentence(rulebase.choices[one].label)} {OTHER if isinstance(value, Unknown) else value}"
        for one in rulebase.unit.choices
        if one not in said and (value := evaluation.read(one)) != rulebase.choices[one].otherwise
    ]
    return ", ".join([unit_name(evaluation), *rest])


def _own_words(check: Check, outcome: Outcome, evaluation: Evaluation) -> str:
    """The rulebase's message, where the check surely applies. A missing figure is worded by the engine."""
    if check.message is None or outcome.verdict == "pass":
        return ""
    if check.when and check.when.compute(Trace(evaluation)) is not True:
        return ""
    if outcome.doubt is not None and not check.require:
        return ""
    return check.message.render(evaluation.read)


def _settled(check: Check, outcome: Outcome) -> str:
    figures = ""
    if outcome.demand is not None:
        least, most = (
            "at least " * ("demand" in outcome.bounded),
            "at most " * ("capacity" in outcome.bounded),
        )
        demand, capacity = quantity(outcome.demand, check.unit), quantity(outcome.capacity, check.unit)
        figures = f"{least}{demand} against {most}{capacity}"
    if outcome.verdict == "pass":
        return figures or "holds"
    if outcome.utilisation:
        figures += f", {quantity(100 * (outcome.utilisation - 1), '%', digits=2)} over"
    advice = "Ask the maker." if outcome.verdict == "consult" else ""
    return " ".join(filter(None, (figures and f"{figures}.", check.because, advice))) or "does not hold"


def _unsettled(
    check: Check,
    outcome: Outcome,
    evaluation: Evaluation,
    missing: list[str],
    bound: tuple[str, float] | None,
) -> str:
    questions = evaluation.rulebase.questions
    figures = [entry for name in missing if isinstance(entry := questions[name], Input) and entry.per]
    others = [questions[name] for name in missing if questions[name] not in figures]
    if isinstance(check, ListingCheck) and check.when and figures:
        choice = next(iter(check.when.names))
        if isinstance(value := evaluation.read(choice), Unknown):
            return f"needs {choice}, as the catalogue gives it for {unit_name(evaluation)}"
        return (
            f"{value} is not in the loaded tables: find it in the catalogue for {unit_name(evaluation)}, "
            f"then answer {figures[0].name}=yes"
        )
    sentences = []
    if others:
        sentences.append("needs " + listing(map(_named, others)))
    if figures:
        labels = [in_sentence(figure.label) for figure in figures]
        wanted = listing(f"the {label}" for label in labels)
        if bound:
            article = "an" if labels[0][:1] in "aeiou" else "a"
            wanted = f"{article} {labels[0]} of {bound[0]} {quantity(bound[1], figures[0].unit)}"
        them = "it" if len(figures) == 1 else "them"
        where = f"look {them} up"
        if all(isinstance(evaluation.read(figure.name), AtBest) for figure in figures):
            where = f"the loaded tables end before this duty, so get {them} from the maker"
        sentences.append(
            f"needs {wanted}: {where} for {unit_name(evaluation)}, "
            f"and give {listing(figure.name for figure in figures)}"
        )
    if outcome.doubt is not None and outcome.doubt.causes and (outcome.doubt.stranded or not figures):
        sentences.append("; ".join(sorted(outcome.doubt.causes)))
    return "; ".join(sentences)


def _named(question: Question) -> str:
    label = in_sentence(question.label)
    return label if label == question.name else f"{label} ({question.name})"


def _bound(check: Check, figure: Input, evaluation: Evaluation) -> tuple[str, float] | None:
    """Solves for the figure where the check is a straight line in it, rounding to the safe side."""

    def margin(trial: float) -> float | None:
        answers = {**evaluation.answers, figure.name: trial}
        outcome, _ = Evaluation(evaluation.rulebase, evaluation.choices, answers).judge(check)
        if outcome is None or outcome.demand is None or outcome.capacity is None:
            return None
        return outcome.capacity - outcome.demand

    low, high = margin(1.0), margin(2.0)
    if figure.values or figure.columns or low is None or high is None or low == high:
        return None
    root = 1 - low / (high - low)
    at_root = margin(root)
    if not 0 < root < 1e15 or at_root is None or abs(at_root) > 1e-6 * max(abs(low), abs(high)):
        return None
    step = min(1.0, 10.0 ** (math.floor(math.log10(root)) - 3))
    if high > low:
        return "at least", round(math.ceil(round(root / step, 6)) * step, 12)
    return "at most", round(math.floor(round(root / step, 6)) * step, 12)
