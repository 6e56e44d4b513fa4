"""The session over a pipe or a plain terminal: one answer a line."""

from __future__ import annotations

import sys

from configurator.cli.guide.prompt import Prompt
from configurator.cli.output import say, table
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
            rows = (
                [
                    entry.value,
                    "" if entry.text == entry.value else entry.text.removeprefix(f"{entry.value} - "),
                    f"not possible: {entry.out}" if entry.out else entry.note,
                ]
                for entry in prompt.entries
            )
            say(table(rows, "  "))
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
