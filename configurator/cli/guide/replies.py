"""Reads one reply: a value, a search, KEY=VALUE answers, or a word that steers the session."""

from __future__ import annotations

import re
import shlex
from dataclasses import dataclass

from configurator.cli.guide.progress import Question
from configurator.cli.guide.prompt import WORDS, Prompt
from configurator.errors import InputError
from configurator.rulebase.answers.reading import read_answer
from configurator.rulebase.answers.spellings import meant_by
from configurator.text import did_you_mean

_MATCHES_IN_A_MESSAGE = 12
_STARTS_WITH_KEY = re.compile(r"[^\W\d][\w-]*\s*=")


@dataclass(frozen=True)
class Reply:
    """One of the three is set, or none for an empty line."""

    value: str = ""
    word: str = ""
    pairs: tuple[str, ...] = ()


def read_reply(text: str, prompt: Prompt, question: Question | None = None) -> Reply:
    if not text:
        return Reply()
    word, named = text.casefold(), prompt.exact(text)
    word = "?" if word == "help" else word
    if word in WORDS and not (question and named and named.value in question.values):
        return Reply(word=word)
    if named:
        return Reply(named.value)
    if _STARTS_WITH_KEY.match(text) and not (question and _is_a_spelling(question, text)):
        return Reply(pairs=tuple(_words(text)))
    if not prompt.entries:
        return Reply(text)
    problem = InputError(
        f"'{text[:80]}' is not in the list.{did_you_mean(text, (e.value for e in prompt.entries))}"
    )
    if question:
        try:
            read_answer(question, text)
            return Reply(text)
        except InputError as error:
            problem = error
    found = prompt.matching(text) if prompt.is_search(text) else []
    if len(found) == 1:
        return Reply(found[0].value)
    if found:
        lines = [f"  - {entry.text}  {entry.note}".rstrip() for entry in found[:_MATCHES_IN_A_MESSAGE]]
        problem = InputError("\n".join([f"'{text}' matches {len(found)} values. Be more exact:", *lines]))
    raise problem


def _is_a_spelling(question: Question, text: str) -> bool:
    """Such as i=30, with no further answer after it."""
    return text.count("=") == 1 and meant_by(question, text) is not None


def _words(text: str) -> list[str]:
    """As a shell splits them, but a backslash stays, and a quote need not be closed."""
    text = re.sub(r"\s*=\s*(?![\w-]+=)", "=", text)
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split, lexer.commenters, lexer.escape = True, "", ""
    try:
        return list(lexer)
    except ValueError:
        return text.split()
