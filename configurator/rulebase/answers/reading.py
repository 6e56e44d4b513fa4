"""Reads answers as people type them into the facts that the rulebase expects."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterable
from numbers import Real

from configurator.errors import InputError
from configurator.formula.facts import OTHER, Known, is_unicode, plain_number
from configurator.reading.numbers import may_hold_thousands, read_number, write_unmistakably
from configurator.reading.quantities import read_quantity
from configurator.rulebase.answers.numbers import MAX_TEXT, match_key, read_limited, read_rows
from configurator.rulebase.answers.spellings import Meant, in_latin, meant_by, respelled_number
from configurator.rulebase.answers.thousands import doubt_of
from configurator.rulebase.model import Choice, Input, Question, Rulebase
from configurator.rulebase.patterns import MAX_OPEN_TEXT
from configurator.text import did_you_mean, format_exact, format_number, quote

_LISTED_IN_A_MESSAGE = 16
# Also as people and their spreadsheets say it in the languages of the trade.
_SWITCH = {
    **dict.fromkeys("y true 1 si sì sí si' vero ja j wahr oui vrai verdadero sim да".split(), "yes"),  # noqa: SIM905
    **dict.fromkeys("n false 0 falso nein falsch non faux não nao nee nej нет".split(), "no"),  # noqa: SIM905
}


class _SaysMore(InputError):
    """A spelling speaks of other choices too, which the answer to one question cannot hold."""

    def __init__(self, name: str, text: str, value: str, meant: Meant) -> None:
        super().__init__(f"{name}: {quote(text)} stands for {meant.describe(name)}. Answer each.", name)
        self.value = value
        self.meant = meant


def read_answers(rulebase: Rulebase, raw: Iterable[tuple[str, object]]) -> dict[str, Known | None]:
    """None, or empty text, withdraws an answer."""
    answers: dict[str, Known | None] = {}
    implying: list[tuple[Question, str, Meant]] = []
    for key, given in raw:
        name = key if key in rulebase.questions else question_named(rulebase, key)
        question = rulebase.questions[name]
        try:
            answer = read_answer(question, given)
        except _SaysMore as more:
            implying.append((question, str(given), more.meant))
            answer = more.value
        if answers.setdefault(name, answer) != answer:
            raise InputError(f"{name} is answered twice, in different ways.", name)
    for asked, text, meant in implying:
        _add_implied(answers, asked.name, text, meant)
    return answers


def _add_implied(answers: dict[str, Known | None], name: str, text: str, meant: Meant) -> None:
    means = f"{name}: {quote(text)} stands for {meant.describe(name)}"
    for implied in meant.implies:
        given = answers.get(implied.name)
        if given is None and implied.is_equal:
            answers[implied.name] = implied.value
        elif given is None:
            raise InputError(f"{means}, so give {implied.name} with it.", name)
        elif not implied.allows(given):
            raise InputError(f"{means}, which {implied.name}={given} contradicts.", name)


def doubtful_readings(rulebase: Rulebase, raw: Iterable[tuple[str, object]]) -> dict[str, str]:
    """A notice, by its question, for each answer such as 1.125 whose point may as well mark thousands."""
    notices = {}
    for key, given in raw:
        if isinstance(given, (int, float)) or (isinstance(given, str) and not may_hold_thousands(given)):
            continue
        name = key if key in rulebase.questions else match_key(key, rulebase.questions)
        if name and (doubt := doubt_of(rulebase.questions[name], given)):
            notices[name] = doubt.notice
    return notices


def question_named(rulebase: Rulebase, key: object) -> str:
    if name := match_key(key, rulebase.questions):
        return name
    if name := match_key(key, rulebase.values):
        raise InputError(f"{name} is worked out by {rulebase.family}, and cannot be given.", name)
    shown = str(key)[:MAX_TEXT].encode(errors="replace").decode()
    problem = f"{rulebase.family} has no question '{shown}'." + did_you_mean(shown, rulebase.questions)
    raise InputError(problem, shown)


def read_answer(question: Choice | Input, raw: object) -> Known | None:
    if type(raw) is str and raw in question.positions:
        return raw
    if raw is None or (isinstance(raw, str) and not raw.strip()):
        return None
    try:
        if isinstance(question, Choice) or question.values:
            return _read_word(question, raw)
        if question.columns:
            return read_rows(question.columns, raw)
        return read_limited(question.limits, respelled_number(question, raw))
    except _SaysMore:
        raise
    except InputError as error:
        raise InputError(f"{question.name}: {error}", question.name) from None


def write_answer(answer: Known) -> str:
    """The text that reads back as this answer."""
    if isinstance(answer, tuple):
        return "; ".join(":".join(format_exact(cell) for cell in row.values()) for row in answer)
    return answer if isinstance(answer, str) else write_unmistakably(answer)


def describe_open(choice: Choice) -> str:
    """What the choice accepts beside its listed values."""
    limits = choice.open
    if limits is None:
        return ""
    if not limits.numeric and limits.pattern:
        return (
            f"a code such as {limits.example}" if limits.example else f"a code like {limits.pattern.pattern}"
        )
    low = "" if limits.min is None else f" from {format_number(limits.min)}"
    high = "" if limits.max is None else f" up to {format_number(limits.max)}"
    return f"a number{low}{high}" + (f", such as {limits.example}" if limits.example else "")


def _read_word(question: Question, raw: object) -> str:
    if isinstance(raw, bool):
        text = "yes" if raw else "no"
    elif isinstance(raw, str):
        text = " ".join(raw.split())
    elif isinstance(raw, Real):
        text = format_exact(read_quantity(raw, None))
    else:
        raise InputError(f"takes one value, not {type(raw).__name__}.")
    if not is_unicode(text):
        raise InputError(f"{quote(text)} is not valid Unicode text.")
    if len(text) > MAX_TEXT:
        raise InputError(f"the answer is over the limit of {MAX_TEXT} characters.")
    found = _listed_as(question, text)
    meant = None if found else meant_by(question, text)
    if meant is None:
        return _one_value(question, text, found)
    if len(meant.texts) > 1:
        value = _one_value(question, text, [one for one in meant.texts if one in question.positions])
    else:
        value = read_value(question, meant.texts[0])
    if meant.implies:
        raise _SaysMore(question.name, text, value, meant)
    return value


def read_value(question: Question, text: str) -> str:
    """The listed or open value that the text is, with no look at the declared spellings."""
    return _one_value(question, text, _listed_as(question, text))


def _one_value(question: Question, text: str, found: list[str]) -> str:
    if len(found) > 1:
        raise InputError(f"'{text}' could be {' or '.join(found)}.")
    if found:
        return found[0]
    if isinstance(question, Choice) and (typed := _as_open(question, text)):
        return typed
    if not text.isascii() and (latin := in_latin(text.upper())).isascii():
        with contextlib.suppress(InputError):
            return read_value(question, latin)
    raise InputError(_not_a_value(question, text))


def _listed_as(question: Question, text: str) -> list[str]:
    """The values that the text spells, by the strictest reading that finds any."""
    values = question.values
    if text in values:
        return [text]
    # 1:5 and 1 5 are not 15, so digits that stand apart are never run together into a number.
    is_split = re.search(r"[0-9][ ():]+[0-9]", text)
    words = [value for value in values if plain_number(value) is None] if is_split else values
    if found := [value for value in words if _fold(value) == _fold(text)]:
        return found
    if any(plain_number(value) is not None for value in values):
        try:
            number = read_number(text)
        except InputError:
            if re.fullmatch(r"[0-9]+[.,][0-9]+", text):
                raise
        else:
            return [value for value in values if plain_number(value) == number]
    if set(values) == {"yes", "no"} and _fold(text) in _SWITCH:
        return [_SWITCH[_fold(text)]]
    if found := [value for value in words if _bare(value) == _bare(text)]:
        return found
    labels = {value: _fold(label) for value, label in question.labels.items()}
    return [v for v, label in labels.items() if label == _fold(text) or label.endswith(f"({_fold(text)})")]


def _fold(text: str) -> str:
    return re.sub(r"[‐-―−]", "-", "".join(text.split())).casefold().replace(",", ".")


def _bare(text: str) -> str:
    """Without the marks between a letter and what stands beside it: CSU-04, A2(B)."""
    return re.sub(r"(?<=[a-z])[-_]|[-_](?=[a-z])|[():]", "", _fold(text))


def _as_open(choice: Choice, text: str) -> str | None:
    if choice.open is None or len(text) > MAX_OPEN_TEXT:
        return None
    spellings = [text.replace(" ", "").upper(), text.upper(), text]
    if choice.open.numeric:
        try:
            number = read_number(text)
        except InputError:
            if re.fullmatch(r"[0-9]+[.,][0-9]+", text):
                raise
            return None
        # 53.30 keeps its last zero, since a code prints the value as the catalogue does.
        written = text.replace(",", ".")
        is_plain = re.fullmatch(r"(0|[1-9][0-9]*)\.[0-9]+", written) and float(written) == number
        spellings = [written if is_plain else format_exact(number)]
    return next((spelling for spelling in spellings if choice.accepts(spelling)), None)


def _not_a_value(question: Question, text: str) -> str:
    is_open = isinstance(question, Choice) and question.open is not None
    listed = [value for value in question.values if not (is_open and value == OTHER)]
    offers = [", ".join(listed)] if 0 < len(listed) <= _LISTED_IN_A_MESSAGE else []
    if isinstance(question, Choice) and is_open:
        offers.append(describe_open(question))
    words = text.casefold().split()
    holding = [value for value in listed if all(word in value.casefold() for word in words)][:5]
    hint = did_you_mean(text, listed)
    if holding and not offers:
        hint = " Did you mean " + " or ".join(f"'{value}'" for value in holding) + "?"
    return f"'{text}' is not one of its values.{hint}" + (
        f" It takes {', or '.join(offers)}." if offers else ""
    )
