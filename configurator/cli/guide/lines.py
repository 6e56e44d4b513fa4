"""The session over a pipe or a plain terminal: one answer a line."""

from __future__ import annotations

import re
import sys
from collections.abc import Sequence

from configurator.cli.guide.prompt import Entry, Prompt
from configurator.cli.output import aligned, say, table
from configurator.errors import InputError

MAX_LINE = 50_000
_LISTED = 45


class LineConsole:
    def __init__(self) -> None:
        self.scripted = not sys.stdin.isatty()

    def ask(self, prompt: Prompt) -> str:
        say("\n".join(filter(None, [f"\n{prompt.title}", prompt.help])))
        if len(prompt.entries) > _LISTED and not prompt.menu:
            say(f"  {len(prompt.entries)} values: type a few words to search them.")
        elif prompt.entries:
            say(table(_rows(prompt.entries), "  "))
        print(f"[Enter {prompt.enter}] > ", end="", flush=True)
        line = sys.stdin.readline(MAX_LINE + 1)
        if len(line) > MAX_LINE:
            raise InputError(f"A line is over the limit of {MAX_LINE} characters.")
        reply = line.lstrip("\ufeff").strip()
        if self.scripted or not line:
            say(reply)
        if not line:
            raise EOFError
        return reply


def _rows(entries: Sequence[Entry]) -> list[list[str]]:
    """What to type, and what it means. Only entries with a remark are aligned with each other."""
    rows, remarked = [], {}
    for entry in entries:
        is_repeated = re.match(rf"{re.escape(entry.value)}($| - |  | $)", entry.text)
        text = entry.text[is_repeated.end() if is_repeated else 0 :].strip()
        rows.append([entry.value, text])
        if entry.out or entry.note:
            remarked[len(rows) - 1] = [text, f"not possible: {entry.out}" if entry.out else entry.note]
    for at, line in zip(remarked, aligned(list(remarked.values())), strict=True):
        rows[at][1] = line
    return rows
