"""The prompt for one question, and the words for what stands as its answer."""

from __future__ import annotations

from collections.abc import Mapping

from configurator.cli.describe import is_open_value, takes
from configurator.cli.guide.progress import Progress, Question, is_figure
from configurator.cli.guide.prompt import SKIP, Entry, Prompt
from configurator.errors import InputError
from configurator.formula.facts import Fact, Unknown
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.reasoning.explain.checks import open_point
from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.family import Family
from configurator.rulebase.answers.reading import describe_open
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Choice, Input
from configurator.text import in_sentence, listing
from configurator.views.lists import instances_of


def question_prompt(progress: Progress, name: str) -> Prompt:
    question, now = progress.questions[name], standing(progress, name)
    is_answered = name in progress.answers
    if now is not None:
        enter = f"keeps {answer_words(question, now)}"
    else:
        enter = "leaves it for later" if isinstance(question, Choice) else "skips"
    helps = [question.help, *_awaiting(progress, name)]
    if is_answered:
        helps.append(f"Type {SKIP} to withdraw the answer.")
    elif isinstance(question, Input) and now is None and not question.per:
        helps += [f"Or type {other}=... instead." for other in _shortcuts(progress, name)]
    entries: list[Entry] = []
    is_open = False
    if isinstance(question, Choice):
        entries, is_open = _choice_entries(progress, question)
        if is_open:
            helps.append(f"It {'also ' if entries else ''}takes {describe_open(question)}.")
            helps += _to_look_for(progress, name)
    elif question.values:
        entries = [Entry(value, _value_text(question, value)) for value in question.values]
    elif question.columns:
        helps.append(f"Type {takes(question)}.")
    default = now if isinstance(now, str) else None
    if entries and isinstance(question, Input) and question.optional and now is None:
        entries, default = [Entry(SKIP, "(none of these)"), *entries], SKIP
    unit = f" [{question.unit}]" if isinstance(question, Input) and question.unit else ""
    title = f"{question.label}{unit}" + ("" if question.label == name else f"  ({name})")
    found = (
        instances_of(question, progress.among) if isinstance(question, Input) and not progress.family else []
    )
    examples = list(dict.fromkeys(Entry(one.value, one.text, one.meaning) for one in found))
    lists = list(dict.fromkeys(in_sentence(one.listed_as) for one in found))
    helps += [f"Or type a few words to search the makers' lists: {listing(lists)}."] if lists else []
    text = "\n".join(filter(None, helps))
    return Prompt(title, text, entries, default, enter, takes_other_text=is_open, examples=examples)


def standing(progress: Progress, name: str) -> Fact | None:
    """The answer, or what is taken without one. Across families, only what all agree on."""
    if name in progress.answers:
        return progress.answers[name]
    facts = [
        preview.configuration.evaluation.read(name)
        for preview in progress.previews
        if name in preview.configuration.rulebase.questions and name not in preview.undecided
    ]
    known = [fact for fact in facts if not isinstance(fact, Unknown)]
    return known[0] if known and all(fact == known[0] for fact in facts) else None


def answer_words(question: Question, fact: Fact | None, digits: int = 5) -> str:
    if fact is None:
        return "not given"
    if isinstance(fact, str):
        return _value_text(question, fact)
    unit = question.unit if isinstance(question, Input) else None
    # "2 1/h" would read as a fraction.
    return quantity(fact, unit and unit.removeprefix("1"), digits=digits)


def _value_text(question: Question, value: str) -> str:
    """A choice's value that is a code, not a word, is shown beside its label."""
    label = question.labels.get(value, value)
    if isinstance(question, Choice) and not value.islower() and not label.startswith(value):
        return f"{value} - {label}"
    return label


def _awaiting(progress: Progress, name: str) -> list[str]:
    """For a figure: whose it is, and what it must reach."""
    question = progress.questions[name]
    if progress.family is None or not is_figure(question):
        return []
    return [
        open_point(check)
        for check in progress.preview.checks
        if name in check.missing and (check.threshold is not None or check.missing == [name])
    ][:2] or [f"Look it up for {progress.preview.unit}."]


def _to_look_for(progress: Progress, name: str) -> list[str]:
    if progress.family is None or name not in progress.family.compiled.rulebase.unit.choices:
        return []
    figures = sought(progress.family, progress.preview.values)
    return [f"Look for: {figures}."] if figures else []


def sought(family: Family, values: Mapping[str, float | None]) -> str:
    """The figures by which a unit is found in its catalogue."""
    rulebase = family.compiled.rulebase
    return ", ".join(
        f"{in_sentence(rulebase.computed[name].label)} {quantity(values[name], rulebase.computed[name].unit)}"
        for name in rulebase.unit.look_for
        if values[name] is not None
    )


def _choice_entries(progress: Progress, choice: Choice) -> tuple[list[Entry], bool]:
    """The possible values first; and whether a value that is not listed may be typed."""
    excluded = progress.session.exclusions()[choice.name] if progress.family else {}
    entries = []
    for value in choice.values:
        if is_open_value(choice, value):
            continue
        text, exclusion = _value_text(choice, value), excluded.get(value)
        if exclusion is None:
            entries.append(Entry(value, text))
        elif choice.name in progress.answers and (cost := cost_of(progress, choice.name, value)):
            entries.append(Entry(value, text, note=f"drops {cost}"))
        else:
            entries.append(Entry(value, text, out=exclusion.message))
    is_open = choice.open is not None and choice.values[-1] not in excluded
    return sorted(entries, key=lambda entry: bool(entry.out)), is_open


def cost_of(progress: Progress, name: str, value: str) -> str:
    """The earlier answers that would have to go; nothing where that would not help either."""
    if progress.family is None:
        return ""
    try:
        return listing(one.name for one in progress.session.change({name: value}).dropped)
    except (Conflict, InputError):
        return ""


def _shortcuts(progress: Progress, name: str) -> list[str]:
    """The details that, once given, leave no check waiting for what this input is asked for."""
    if not progress.previews:
        return []
    rulebase, evaluation = progress.preview.configuration.rulebase, progress.preview.configuration.evaluation
    inputs = {n: rulebase.inputs[n] for n in progress.pending if n in rulebase.inputs}
    behind = [n for n in inputs if name in rulebase.depends[n]]
    served = {n for n in behind if progress.pending[n].needed}
    found = []
    for other in behind if served else ():
        entry = inputs[other]
        if progress.pending[other].detail and not (entry.values or entry.columns or entry.per):
            trial = Evaluation(rulebase, evaluation.choices, {**evaluation.answers, other: 1.0})
            outcomes = (trial.judge(check)[0] for check in rulebase.checks.values())
            if not any(one and one.unknown is not None and served & one.unknown.missing for one in outcomes):
                found.append(other)
    return found
