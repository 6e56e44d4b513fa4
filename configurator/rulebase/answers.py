"""Reads answers as people type them into the facts that the rulebase expects."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from numbers import Real
from typing import Any

from configurator.errors import InputError, did_you_mean
from configurator.rulebase.facts import OTHER, Known, Row, Rows, is_unicode, plain_number
from configurator.rulebase.model import Choice, Input, Question, Rulebase
from configurator.rulebase.numerals import quote
from configurator.rulebase.patterns import MAX_OPEN_TEXT as MAX_OPEN_TEXT
from configurator.rulebase.quantities import format_exact, format_number, read_number, read_quantity
from configurator.rulebase.schema import NumberSpec

MAX_TEXT = 200
MAX_ROWS = 200

_LISTED_IN_A_MESSAGE = 16
_SWITCH = {"y": "yes", "true": "yes", "1": "yes", "n": "no", "false": "no", "0": "no"}


def read_answers(rulebase: Rulebase, raw: Iterable[tuple[str, object]]) -> dict[str, Known | None]:
    """None, or empty text, withdraws an answer."""
    answers: dict[str, Known | None] = {}
    for key, given in raw:
        name = key if key in rulebase.questions else question_named(rulebase, key)
        answer = read_answer(rulebase.questions[name], given)
        if answers.setdefault(name, answer) != answer:
            raise InputError(f"{name} is answered twice, in different ways.", name)
    return answers


def match_key(key: object, names: Collection[str]) -> str | None:
    """The name that a key spells, in any letter case and with - or a space for _."""
    folded = re.sub(r"[\s_-]+", "_", str(key).strip()).casefold()
    found = [name for name in names if name.casefold() == folded]
    return found[0] if len(found) == 1 else None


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
            return _read_rows(question.columns, raw)
        return read_limited(question.limits, raw)
    except InputError as error:
        raise InputError(f"{question.name}: {error}", question.name) from None


def read_limited(limits: NumberSpec, raw: object) -> float:
    number = read_quantity(raw, limits.unit)
    unit = f" {limits.unit}" if limits.unit else ""
    if limits.above is not None and number <= limits.above:
        wanted = f"above {format_exact(limits.above)}{unit}"
    elif limits.min is not None and number < limits.min:
        wanted = f"at least {format_exact(limits.min)}{unit}"
    elif limits.max is not None and number > limits.max:
        wanted = f"at most {format_exact(limits.max)}{unit}"
    elif limits.integer and not float(number).is_integer():
        wanted = "a whole number"
    else:
        return float(number)
    raise InputError(f"must be {wanted}, not {format_number(number, digits=8)}{unit}.")


def write_answer(answer: Known) -> str:
    """The text that reads back as this answer."""
    if isinstance(answer, tuple):
        return "; ".join(":".join(format_exact(cell) for cell in row.values()) for row in answer)
    return answer if isinstance(answer, str) else format_exact(answer)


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
    if len(found) > 1:
        raise InputError(f"'{text}' could be {' or '.join(found)}.")
    if found:
        return found[0]
    if isinstance(question, Choice) and (typed := _as_open(question, text)):
        return typed
    raise InputError(_not_a_value(question, text))


def _listed_as(question: Question, text: str) -> list[str]:
    """The values that the text spells, by the strictest reading that finds any."""
    values = question.values
    if text in values:
        return [text]
    if found := [value for value in values if _fold(value) == _fold(text)]:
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
    if found := [value for value in values if _bare(value) == _bare(text)]:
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


def _read_rows(columns: Mapping[str, NumberSpec], raw: Any) -> Rows:
    if isinstance(raw, str):
        raw = _split_rows(raw, len(columns))
    if not isinstance(raw, (list, tuple)) or not raw:
        raise InputError(f"takes rows of {':'.join(columns)}, with ; between them.")
    if len(raw) > MAX_ROWS:
        raise InputError(f"{len(raw)} rows are over the limit of {MAX_ROWS}.")
    rows = []
    for number, cells in enumerate(raw, 1):
        try:
            rows.append(_read_row(columns, cells))
        except InputError as error:
            raise InputError(f"row {number}: {error}") from None
    return tuple(rows)


def _split_rows(text: str, width: int) -> Any:
    if len(text) > MAX_ROWS * MAX_TEXT:
        raise InputError(f"the answer is over the limit of {MAX_ROWS * MAX_TEXT} characters.")
    if text.lstrip().startswith("["):
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            raise InputError("it starts with [, but is not a JSON list.") from None
    rows = []
    for line in filter(str.strip, re.split(r"[;\n]", text)):
        splits = [re.split(mark, line.strip()) for mark in (r"[:@\t]", r",\s", ",", r"\s+")]
        fitting = [cells for cells in splits if len(cells) == width]
        rows.append(fitting[0] if fitting and len(splits[0]) == 1 else splits[0])
    return rows


def _read_row(columns: Mapping[str, NumberSpec], cells: object) -> Row:
    given: dict[str, object] = {}
    if isinstance(cells, Mapping):
        for key, cell in cells.items():
            if (name := match_key(key, columns)) is None:
                raise InputError(f"there is no column {quote(str(key))}." + did_you_mean(str(key), columns))
            given[name] = cell
    elif isinstance(cells, Sequence) and not isinstance(cells, str) and len(cells) <= len(columns):
        given = dict(zip(columns, cells, strict=False))
    else:
        raise InputError(f"write it as {':'.join(columns)}.")
    row = Row()
    for name, limits in columns.items():
        cell = given.get(name)
        if cell is None or (isinstance(cell, str) and not cell.strip()):
            if limits.default is None:
                raise InputError(f"{name} is missing; write the row as {':'.join(columns)}.")
            cell = float(limits.default)
        try:
            row[name] = read_limited(limits, cell)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
    return row
