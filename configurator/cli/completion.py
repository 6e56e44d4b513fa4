"""Shell completion of family ids, keys and values."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

import typer

import configurator
from configurator.cli.pairs import split_family, split_pairs
from configurator.errors import ConfiguratorError
from configurator.rulebase.shipped import shipped_families

if TYPE_CHECKING:
    from configurator.reasoning.family import Family


def complete_family(incomplete: str) -> list[str]:
    """The shipped ids that start with the text typed so far."""
    return [name for name in shipped_families() if name.startswith(incomplete)]


def complete_key(context: typer.Context) -> list[str]:
    """The ids of the family's questions."""
    return [name for family in _loaded(context.params.get("family"), context) for name in family.questions]


def complete_answer(context: typer.Context, incomplete: str) -> list[str]:
    """The keys not yet answered, or after KEY= the values that are still possible."""
    return _answers(context, context.params.get("family"), _words(context), incomplete)


def complete_family_or_answer(context: typer.Context, incomplete: str) -> list[str]:
    """Completes the first word as a family's id where one fits, and any other as an answer."""
    words = _words(context)
    if not words and (ids := complete_family(incomplete)):
        return ids
    return _answers(context, *split_family(words), incomplete)


def _words(context: typer.Context) -> list[str]:
    """The words before the cursor. Bash makes three of KEY=VALUE, which are joined again."""
    words: list[str] = []
    for word in context.params.get("answers") or context.params.get("words") or ():
        if words and (word == "=" or words[-1].endswith("=")):
            words[-1] += word
        else:
            words.append(word)
    if _bash_word() == "=" and words:
        words[-1] += "="
    return words


def _bash_word() -> str | None:
    words, at = os.environ.get("COMP_WORDS", "").split(), os.environ.get("COMP_CWORD", "")
    return words[int(at)] if at.isdecimal() and int(at) < len(words) else None


def _answers(context: typer.Context, family: str | None, words: Sequence[str], incomplete: str) -> list[str]:
    key, prefix = "", ""
    if "=" in incomplete:
        key = incomplete.partition("=")[0]
        prefix = f"{key}="
    elif words and words[-1].endswith("="):
        key, words = words[-1][:-1], words[:-1]
    try:
        answers = dict(split_pairs(words))
    except ConfiguratorError:
        answers = {}
    among = _loaded(family, context)
    if not key:
        keys = {f"{name}=" for each in among for name in each.questions if name not in answers}
        found = sorted(key for key in keys if key.startswith(incomplete))
        # Bash puts a space after a lone match, but none after what two have in common.
        return [found[0], f"{found[0]} "] if len(found) == 1 and _bash_word() else found
    # A space needs no quoting: the words that the shell splits are joined again.
    return list(dict.fromkeys(prefix + value for each in among for value in _values(each, key, answers)))


def _values(family: Family, key: str, answers: dict[str, str]) -> list[str]:
    from configurator.rulebase.answers.reading import listed_values

    if (question := family.compiled.rulebase.questions.get(key)) is None:
        return []
    listed = listed_values(question)
    try:
        options = family.session({**answers, key: None}).options().get(key, listed)
    except ConfiguratorError:
        return listed
    return [value for value in options if value in listed]


def _loaded(family: str | None, context: typer.Context) -> list[Family]:
    try:
        names = [family] if family else configurator.families()
        return [configurator.load(name, context.params.get("catalog")) for name in names]
    except ConfiguratorError:
        return []
