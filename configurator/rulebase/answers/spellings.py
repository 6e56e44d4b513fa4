"""The other spellings that a rulebase declares for a question, such as `"1:#": "#"` or `XA: X, pam=none`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.errors import RulebaseError
from configurator.reading.numbers import MAX_LENGTH
from configurator.rulebase.model import Choice, Question
from configurator.text import by_reader, in_sentence, joined, listing, msg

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
    label: str = field(default="", compare=False)

    def describe(self) -> str:
        """The implication in words, such as pam=none, or pam other than none."""
        choice = self.choice_in_words
        if self.is_equal:
            in_words = msg("{choice} “{value}”", choice=choice, value=self.value)
            return by_reader(typing=f"{self.name}={self.value}", reading=in_words)
        return msg("{choice} other than {value}", choice=choice, value=self.value)

    @property
    def choice_in_words(self) -> str:
        """The choice's id for someone who types, and its label for someone who reads."""
        return by_reader(typing=self.name, reading=in_sentence(self.label or self.name))

    def allows(self, answer: object) -> bool:
        """Whether an answer to that choice agrees with the spelling."""
        return (answer == self.value) == self.is_equal


@dataclass(frozen=True)
class Meant:
    """What a spelling stands for. `texts` are read as if typed; several mean that it could be any of them."""

    texts: tuple[str, ...]
    implies: tuple[Implied, ...] = ()

    def describe(self, name: str) -> str:
        """The answers that it stands for, where it is given to the question of this id."""
        answer = joined([by_reader(typing=f"{name}="), listing(self.texts, "or")])
        others = listing(implied.describe() for implied in self.implies)
        return msg("{answer} with {others}", answer=answer, others=others)


def in_latin(capitals: str) -> str:
    """The text with each Cyrillic or Greek capital that looks Latin made so."""
    return capitals if capitals.isascii() else capitals.translate(_LOOK_ALIKES)


def meant_by(question: Question, text: str) -> Meant | None:
    """What the text stands for, if it is one of the question's spellings.

    Letter case and spaces do not count. Of the spellings with a number that fit, the longest is taken.
    """
    if not question.spellings:
        return None
    whole, around = _index(question)
    found = list(_TOKEN.finditer(text))
    tokens = tuple(_folded(token[0]) for token in found)
    if tokens in whole:
        return _parsed(question, whole[tokens])
    for before, after, meaning in around:
        start, end = len(before), len(tokens) - len(after)
        if start < end and tokens[:start] == before and tokens[end:] == after and tokens[start].isdigit():
            number = text[found[start].start() : found[end - 1].end()]
            if meaning == NUMBER and number not in question.positions:
                meaning = whole.get(tokens[start:end], NUMBER)  # PAM 19/200
            return _parsed(question, meaning, number)
    return None


def respelled_number(question: Question, raw: object) -> object:
    """What to read in place of the answer to a question that takes a number."""
    if not question.spellings or not isinstance(raw, str) or len(raw) > MAX_LENGTH:
        return raw
    meant = meant_by(question, raw)
    return meant.texts[0] if meant else raw


def link_spellings(question: Question, choices: Mapping[str, Choice]) -> None:
    """Checks a question's spellings on loading, and notes the labels of the choices that they imply."""
    is_number = not isinstance(question, Choice) and not question.values
    for spelling, meaning in question.spellings.items():
        meant, subject = _parsed(question, meaning), f"the spelling '{spelling}' of '{question.name}'"
        if spelling.count(NUMBER) > 1:
            raise RulebaseError(f"{subject} may have one {NUMBER} at most", question.place)
        if is_number and (meant.implies or len(meant.texts) > 1):
            raise RulebaseError(f"{subject} must stand for one number", question.place)
    question.implied_labels = {choice.name: choice.label for choice in implied_choices(question, choices)}


def implied_choices(question: Question, choices: Mapping[str, Choice]) -> list[Choice]:
    """The other choices that the question's spellings say something of."""
    names = []
    for meaning in question.spellings.values():
        for implied in _parsed(question, meaning).implies:
            if implied.name not in choices or implied.value not in choices[implied.name].positions:
                problem = f"a spelling of '{question.name}' implies {implied.describe()}"
                raise RulebaseError(f"{problem}, but no choice has that name and value", question.place)
            names.append(implied.name)
    return [choices[name] for name in dict.fromkeys(names)]


def _parsed(question: Question, meaning: str, number: str = NUMBER) -> Meant:
    parts = meaning.split(",")
    implies: list[Implied] = []
    while len(parts) > 1 and (found := _IMPLIED.fullmatch(parts[-1])):
        name, relation, value = found.groups()
        implies.append(Implied(name, value.strip(), relation == "=", question.implied_labels.get(name, "")))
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
    return whole, sorted(around, key=lambda spelling: -len(spelling[0]) - len(spelling[1]))


def _tokens(text: str) -> Tokens:
    return tuple(map(_folded, _TOKEN.findall(text)))


def _folded(token: str) -> str:
    return in_latin(unicodedata.normalize("NFKC", token).upper())
