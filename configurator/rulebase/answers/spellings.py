"""The other spellings that a rulebase declares for a question, such as `"1:#": "#"` or `XA: X, pam=none`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from configurator.errors import RulebaseError
from configurator.reading.numbers import MAX_LENGTH
from configurator.rulebase.model import Choice, Question

NUMBER = "#"

Tokens = tuple[str, ...]

_TOKEN = re.compile(r"[^\W\d_]+|\d+|\S")
_IMPLIED = re.compile(r" ?([A-Za-z]\w*) ?(!?=) ?(.+)")
# Cyrillic and Greek capitals that print as Latin ones.
_LOOK_ALIKES = str.maketrans("АВЕЅІЈКМНОРСТУХΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "ABESIJKMHOPCTYXABEZHIKMNOPTYX")


@dataclass(frozen=True)
class Implied:
    """What a spelling says of another choice: that it has this value, or that it has any other."""

    name: str
    value: str
    is_equal: bool

    def __str__(self) -> str:
        return f"{self.name}={self.value}" if self.is_equal else f"{self.name} other than {self.value}"

    def allows(self, answer: object) -> bool:
        return (answer == self.value) == self.is_equal


@dataclass(frozen=True)
class Meant:
    """`texts` are read as if they had been typed. Several mean that the spelling does not tell them apart."""

    texts: tuple[str, ...]
    implies: tuple[Implied, ...] = ()

    def describe(self, name: str) -> str:
        return f"{name}={' or '.join(self.texts)} with {' and '.join(map(str, self.implies))}"


def in_latin(capitals: str) -> str:
    return capitals if capitals.isascii() else capitals.translate(_LOOK_ALIKES)


def meant_by(question: Question, text: str) -> Meant | None:
    """Letter case and spaces are free. Of the spellings with a number that fit, the longest counts."""
    if not question.spellings:
        return None
    whole, around = _index(question)
    found = list(_TOKEN.finditer(text))
    tokens = tuple(_folded(one[0]) for one in found)
    if tokens in whole:
        return _parsed(whole[tokens], NUMBER)
    for before, after, meaning in around:
        start, end = len(before), len(tokens) - len(after)
        if start < end and tokens[:start] == before and tokens[end:] == after and tokens[start].isdigit():
            number = text[found[start].start() : found[end - 1].end()]
            if meaning == NUMBER and number not in question.positions:
                meaning = whole.get(tokens[start:end], NUMBER)  # PAM 19/200
            return _parsed(meaning, number)
    return None


def respelled_number(question: Question, raw: object) -> object:
    """What to read in place of the answer to a question that takes a number."""
    if not question.spellings or not isinstance(raw, str) or len(raw) > MAX_LENGTH:
        return raw
    meant = meant_by(question, raw)
    return meant.texts[0] if meant else raw


def check_spellings(question: Question, choices: Mapping[str, Choice]) -> None:
    """A slip shows on loading, and not first to the user who happens to type that spelling."""
    is_number = not isinstance(question, Choice) and not question.values
    for spelling, meaning in question.spellings.items():
        meant, subject = _parsed(meaning, NUMBER), f"the spelling '{spelling}' of '{question.name}'"
        if spelling.count(NUMBER) > 1:
            raise RulebaseError(f"{subject} may have one {NUMBER} at most", question.place)
        if is_number and (meant.implies or len(meant.texts) > 1):
            raise RulebaseError(f"{subject} must stand for one number", question.place)
    implied_choices(question, choices)


def implied_choices(question: Question, choices: Mapping[str, Choice]) -> list[Choice]:
    """Those that the question's spellings say something of."""
    implied = [one for meaning in question.spellings.values() for one in _parsed(meaning, NUMBER).implies]
    for one in implied:
        if one.name not in choices or one.value not in choices[one.name].positions:
            problem = f"a spelling of '{question.name}' implies {one}, but no choice has that name and value"
            raise RulebaseError(problem, question.place)
    return [choices[name] for name in dict.fromkeys(one.name for one in implied)]


def _parsed(meaning: str, number: str) -> Meant:
    parts = meaning.split(",")
    implies: list[Implied] = []
    while len(parts) > 1 and (found := _IMPLIED.fullmatch(parts[-1])):
        implies.append(Implied(found[1], found[3].strip(), found[2] == "="))
        parts.pop()
    texts = (text.strip().replace(NUMBER, number) for text in ",".join(parts).split("|"))
    return Meant(tuple(texts), tuple(reversed(implies)))


@lru_cache(maxsize=256)
def _index(question: Question) -> tuple[dict[Tokens, str], list[tuple[Tokens, Tokens, str]]]:
    whole, around = {}, []
    for spelling, meaning in question.spellings.items():
        before, number, after = spelling.partition(NUMBER)
        if number:
            around.append((_tokens(before), _tokens(after), meaning))
        else:
            whole[_tokens(spelling)] = meaning
    return whole, sorted(around, key=lambda one: -len(one[0]) - len(one[1]))


def _tokens(text: str) -> Tokens:
    return tuple(map(_folded, _TOKEN.findall(text)))


def _folded(token: str) -> str:
    return in_latin(unicodedata.normalize("NFKC", token).upper())
