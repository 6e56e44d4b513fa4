"""Answers as key=value words: from a command line, and back into one."""

from __future__ import annotations

import os
import re
import shlex
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from configurator.cli.output import warn_of
from configurator.errors import InputError
from configurator.text import msg

if TYPE_CHECKING:
    from configurator.formula.facts import Known
    from configurator.reasoning.family import Family


def parse_answers(
    words: Iterable[str] | None, among: Iterable[Family] | None = None, ignored: list[str] | None = None
) -> dict[str, object]:
    """The answers in these words, as text, or as rows where one is KEY=@FILE.

    A file is read by the first of these families, or of the shipped ones, that has KEY. Its columns of
    figures that are not read are added to `ignored`; with no such list, they are an error.
    """
    among = None if among is None else list(among)
    answers: dict[str, object] = {}
    for key, text in split_pairs(words or ()):
        answer = from_file(key, text, among, ignored) if text.startswith("@") else text
        if answers.setdefault(key, answer) != answer:
            raise InputError(msg("{question} is answered twice, in different ways.", question=key), key)
    return answers


def split_pairs(words: Iterable[str]) -> list[tuple[str, str]]:
    """Each key with its text. A word without = continues the value before it, which the shell split."""
    pairs: list[tuple[str, list[str]]] = []
    for word in words:
        key, equals, text = word.partition("=")
        if equals and key.strip():
            pairs.append((key.strip(), [text]))
        elif pairs and not equals:
            pairs[-1][1].append(word)
        else:
            raise InputError(
                msg("'{word}' is not an answer. Write KEY=VALUE, with no space around the =.", word=word[:80])
            )
    return [(key, " ".join(parts).strip()) for key, parts in pairs]


def split_family(words: Sequence[str] | None) -> tuple[str | None, list[str]]:
    """The family, if the first word is one, and the other words."""
    if words and ("=" not in words[0] or os.path.exists(words[0])):  # noqa: PTH110 (it never raises)
        return words[0], list(words[1:])
    return None, list(words or ())


def from_file(
    key: str, text: str, among: Iterable[Family] | None, ignored: list[str] | None = None
) -> list[dict[str, float]]:
    """Reads the rows of the file that `text` names as @FILE. `parse_answers` explains the other arguments."""
    from configurator.reasoning.family import families, load
    from configurator.rulebase.user_tables.input_rows import read_rows_file

    rulebases = [family.compiled.rulebase for family in (map(load, families()) if among is None else among)]
    file = read_rows_file(key, _named_file(text), rulebases)
    if ignored is not None:
        ignored += file.ignored
    elif file.ignored:
        raise InputError(
            msg(
                "{key} cannot take {column}. Give it as an answer, and delete the column.",
                key=key,
                column=file.ignored[0],
            ),
            key,
        )
    warn_of(file.warnings)
    return file.rows


def named_files(words: Iterable[str] | None) -> list[Path]:
    """The files that answers name as KEY=@FILE."""
    return [_named_file(text) for _, text in split_pairs(words or ()) if text.startswith("@")]


def _named_file(text: str) -> Path:
    return Path(os.path.expanduser(text[1:].strip()))  # noqa: PTH111 (it never raises)


def command_line(
    command: str, family: str | None, answers: Mapping[str, Known], options: Mapping[str, object]
) -> str:
    """A command that the user can paste to get the same answers. Options with no value are left out."""
    words = ["configurator", command, *([_quoted(family)] if family else []), *pair_words(answers)]
    words += [f"{flag} {_quoted(str(value))}" for flag, value in options.items() if value]
    return " ".join(words)


def pair_words(answers: Mapping[str, Known]) -> list[str]:
    """Each answer as KEY=VALUE, quoted for the user's shell."""
    from configurator.rulebase.answers.wording import write_answer

    return [f"{name}={_quoted(write_answer(answer))}" for name, answer in answers.items()]


def _quoted(text: str) -> str:
    quoted = shlex.quote(text)
    if quoted == text:
        return text
    if sys.platform == "win32" and '"' not in text:
        # cmd.exe knows no single quotes, and a backslash before the closing quote would escape it.
        return '"' + re.sub(r"(\\+)$", r"\1\1", text) + '"'
    # Where they are safe, double quotes, which the shells of Windows read too.
    return quoted if re.search(r'["$`!]|\\(?:[\\\n]|$)', text) else f'"{text}"'
