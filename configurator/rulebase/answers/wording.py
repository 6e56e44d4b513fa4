"""Questions and answers as they stand in a message: labels to read, and ids only to type."""

from __future__ import annotations

import re

from configurator.formula.facts import OTHER, Fact, Known, Unknown
from configurator.reading.numbers import write_unmistakably
from configurator.rulebase.model import Choice, Input, Question, Rulebase
from configurator.text import (
    amount,
    by_reader,
    format_exact,
    in_sentence,
    joined,
    msg,
    named,
    sentences,
    spaced,
)

_ANSWER_DIGITS = 8
_MENTION = re.compile(r"`(\w+)(?:=([^`=]+))?`")
_FOR_TYPING = re.compile(r"\[\[([^\[\]]+)\]\]")


def quantity(fact: Fact | None, unit: str | None = None, digits: int = 4) -> str:
    """Any fact for people to read: a number has its unit, and an unknown says so."""
    if fact is None or isinstance(fact, Unknown):
        return msg("unknown")
    if isinstance(fact, bool):
        return msg("yes") if fact else msg("no")
    return amount(fact, unit, digits) if isinstance(fact, float) else write_answer(fact)


def write_answer(answer: Known) -> str:
    """The text that reads back as this answer."""
    if isinstance(answer, tuple):
        return "; ".join(":".join(format_exact(cell) for cell in row.values()) for row in answer)
    return answer if isinstance(answer, str) else write_unmistakably(answer)


def question_to_type(question: Question) -> str:
    """Names a question that the user is to answer: its label, and its id where ids are typed."""
    return named(in_sentence(question.label), question.name)


def id_or_label(question: Question) -> str:
    """Names a question in a list of what to type: by its id where ids are typed, else by its label."""
    return by_reader(typing=question.name, reading=in_sentence(question.label))


def as_subject(question: Question) -> str:
    """Names a question at the start of a message on its answer: by id where ids are typed, else by label."""
    return by_reader(typing=question.name, reading=question.label)


def foreign_to_type(name: str) -> str:
    """Names an answer that the family has no question for, and so no label."""
    return by_reader(typing=name, reading=spaced(name)) if name.isidentifier() else name


def answer_in_words(question: Question, answer: Known) -> str:
    """An answer behind its question's label, as in "input speed 1400 rpm"."""
    label = in_sentence(question.label)
    if isinstance(answer, tuple):
        return msg("the {label}", label=label)
    if answer == OTHER and isinstance(question, Choice) and question.open:
        return msg("an unlisted {label}", label=label)
    if answer in ("yes", "no") and answer not in question.labels:
        word = msg("yes") if answer == "yes" else msg("no")
        return msg("{yes_or_no} to “{label}”", yes_or_no=word, label=question.label)
    if isinstance(answer, str) and answer.islower():
        return msg("{label} “{value}”", label=label, value=question.labels.get(answer, answer))
    return msg("{label} {value}", label=label, value=_with_unit(question, answer))


def answer_to_type(question: Question, answer: Known) -> str:
    """Words an answer that the user is to give: id=value where ids are typed, else in words."""
    typed = joined([question.name, _with_unit(question, answer)], "=")
    return by_reader(typing=typed, reading=answer_in_words(question, answer))


def with_labels(rulebase: Rulebase, text: str) -> str:
    """A rulebase's own text, in which backticks mark the questions that it mentions.

    `id` reads as the label. A sentence in [[ ]] that has `id=value` is shown only to those who type.
    """
    if "`" not in text:
        return text
    pieces, rest, end = [], "", 0
    for marked in _FOR_TYPING.finditer(text):
        if any(value and name in rulebase.questions for name, value in _MENTION.findall(marked[1])):
            rest += (before := text[end : marked.start()])
            pieces += [
                _with_mentions(rulebase, before),
                by_reader(typing=_with_mentions(rulebase, marked[1])),
            ]
            end = marked.end()
    if not pieces:
        return _with_mentions(rulebase, text)
    if not (rest + text[end:]).strip():
        return _with_mentions(rulebase, _FOR_TYPING.sub(r"\1", text))
    return sentences(*pieces, _with_mentions(rulebase, text[end:]))


def mentioned_ids(text: str) -> list[str]:
    """The ids in backticks, as `with_labels` finds them. A number in backticks is none."""
    return [name for name, _ in _MENTION.findall(text) if not name[0].isdecimal()]


def _with_mentions(rulebase: Rulebase, text: str) -> str:
    pieces, end = [], 0
    for mention in _MENTION.finditer(text):
        name, value = mention.groups()
        if question := rulebase.questions.get(name):
            words = answer_to_type(question, value) if value else question_to_type(question)
            pieces += [text[end : mention.start()], words]
            end = mention.end()
    return joined([*pieces, text[end:]])


def _with_unit(question: Question, answer: Known | None) -> str:
    return quantity(answer, question.unit if isinstance(question, Input) else None, _ANSWER_DIGITS)
