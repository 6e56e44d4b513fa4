"""Answers as key=value words: from a command line, and back into one."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from configurator.errors import InputError

if TYPE_CHECKING:
    from configurator.reasoning.family import Family
    from configurator.rulebase.facts import Known


def parse_answers(words: Iterable[str] | None, among: Iterable[Family] | None = None) -> dict[str, object]:
    """A word without = continues the value before it, which the shell split.

    KEY=@FILE takes its columns from the first of these families, or of the shipped ones, that has KEY.
    """
    among = None if among is None else list(among)
    answers: dict[str, object] = {}
    for key, text in split_pairs(words or ()):
        answer = from_file(key, text, among) if text.startswith("@") else text
        if answers.setdefault(key, answer) != answer:
            raise InputError(f"{key} is answered twice, in different ways.", key)
    return answers


def split_pairs(words: Iterable[str]) -> list[tuple[str, str]]:
    pairs: list[tuple[str, list[str]]] = []
    for word in words:
        key, equals, text = word.partition("=")
        if equals and key.strip():
            pairs.append((key.strip(), [text]))
        elif pairs and not equals:
            pairs[-1][1].append(word)
        else:
            raise InputError(f"'{word[:80]}' is not an answer. Write KEY=VALUE, with no space around the =.")
    return [(key, " ".join(parts).strip()) for key, parts in pairs]


def split_family(words: Sequence[str] | None) -> tuple[str | None, list[str]]:
    """For commands whose FAMILY may be left out."""
    if words and ("=" not in words[0] or os.path.exists(words[0])):  # noqa: PTH110 (it never raises)
        return words[0], list(words[1:])
    return None, list(words or ())


def from_file(key: str, text: str, among: Iterable[Family] | None) -> list[dict[str, float]]:
    from configurator.cli.rows import read_rows

    return read_rows(key, Path(os.path.expanduser(text[1:].strip())), among)  # noqa: PTH111 (it never raises)


def command_line(
    command: str, family: str | None, answers: Mapping[str, Known], options: Mapping[str, object]
) -> str:
    words = ["configurator", command, *([_quoted(family)] if family else []), *pair_words(answers)]
    words += [f"{flag} {_quoted(str(value))}" for flag, value in options.items() if value]
    return " ".join(words)


def pair_words(answers: Mapping[str, Known]) -> list[str]:
    from configurator.rulebase.answers import write_answer

    return [f"{name}={_quoted(write_answer(answer))}" for name, answer in answers.items()]


def _quoted(text: str) -> str:
    quoted = shlex.quote(text)
    # Where they are safe, double quotes, which the shells of Windows read too.
    return f'"{text}"' if quoted != text and not re.search(r'["$`\\!]', text) else quoted
