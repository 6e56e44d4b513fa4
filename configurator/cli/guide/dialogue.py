"""Runs the guided session, step by step."""

from __future__ import annotations

import contextlib
import os
from pathlib import Path

from configurator.cli.guide import menus
from configurator.cli.guide.conversation import Conversation, Moved
from configurator.cli.guide.progress import FIGURES_WANTED, UNIT_BY_HAND, UNIT_LEFT
from configurator.cli.guide.prompt import Prompt
from configurator.cli.guide.steps import Step, next_step
from configurator.cli.order_files import Papers
from configurator.cli.output import bullets, say
from configurator.cli.summary import result_lines, selection_lines
from configurator.errors import ConfiguratorError, InputError
from configurator.reading.files import file_stem
from configurator.reasoning.result import Result
from configurator.reasoning.selection import Selection, select
from configurator.text import listing
from configurator.views.result import ResultView
from configurator.views.selection import selection_view


class Dialogue:
    def __init__(self, talk: Conversation, papers: Papers) -> None:
        self._talk = talk
        self._papers = papers
        self._finished = False
        self._shown: object = None

    def run(self) -> None:
        """Raises InputError if the replies end before a code is decided."""
        self._talk.settle_first_answers()
        while not self._finished:
            with contextlib.suppress(Moved):
                self._take(next_step(self._talk.progress))

    def _take(self, step: Step) -> None:
        talk = self._talk
        if step.kind == "end":
            self._end()
            return
        self._shown = None
        if step.kind == "question":
            talk.ask(step.names[0])
        elif step.kind == "form":
            self._form(step)
        elif step.kind == "makers":
            self._makers()
        elif step.kind == "units":
            self._units()
        else:
            wanted = talk.reply(menus.figures_menu(talk.progress, step.names)) == menus.YES
            talk.move(talk.progress.passing(*([FIGURES_WANTED] if wanted else step.names)))

    def _form(self, step: Step) -> None:
        """It stays open, with what has been answered in it, until it is accepted."""
        talk, names = self._talk, list(step.names)
        while (reply := talk.reply(menus.form(talk.progress, step.title, names))) and reply != menus.ACCEPT:
            with contextlib.suppress(Moved):
                if reply == menus.DETAILS:
                    self._details()
                else:
                    talk.ask(reply, aside=True)
            following = next_step(talk.progress)
            if following.title != step.title:
                return
            kept = {*following.names, *(name for name in names if name in talk.progress.answers)}
            names = [name for name in talk.progress.questions if name in kept]
        talk.taken(step.title, "accepted")
        talk.move(talk.progress.passing(*names))

    def _details(self) -> None:
        name = self._talk.reply(menus.details_menu(self._talk.progress), aside=True)
        if name and name != menus.ACCEPT:
            self._talk.ask(name, aside=True)

    def _selection(self) -> Selection:
        progress = self._talk.progress
        selection = select(progress.as_typed, progress.families, limit=menus.RANKED_UNITS)
        if selection.nearest and not self._talk.hurried:
            say(
                "\n".join(
                    bullets(
                        "\nNo rated unit fits. Nearest:",
                        (ResultView(miss).miss for miss in selection.nearest),
                    )
                )
            )
        return selection

    def _makers(self) -> None:
        talk = self._talk
        talk.slow_down()
        selection = self._selection()
        reply = talk.reply(menus.units_menu(talk.progress, selection))
        if not reply:
            self._finished = True
            say(
                "\n".join(
                    ["", *selection_lines(selection_view(selection, talk.progress.families), across=True)]
                )
            )
        elif out := next((one for one in selection.out if one.family == reply), None):
            talk.refuse("", InputError(f"{out.family} is out. {out.message}"))
        else:
            unit = selection.candidates[int(reply) - 1] if reply.isdecimal() else None
            family = next(one for one in talk.progress.among if one.id == (unit.family if unit else reply))
            progress = talk.progress.entering(family)
            talk.taken("Family", family.title)
            if unit:
                talk.taken("Unit", ResultView(unit).unit)
                progress = progress.with_unit(unit)
            elif any(one.family == reply for one in selection.candidates):
                progress = progress.passing(UNIT_BY_HAND)
            talk.move(progress, self._unjudged(family.id, progress.unjudged))

    def _units(self) -> None:
        talk, selection = self._talk, self._selection()
        unrated = [one.message for one in selection.unrated]
        if not selection.candidates:
            # No step of its own: going back would only come straight here again.
            talk.progress = talk.progress.passing(UNIT_BY_HAND)
            say("\n".join(["", *unrated]))
        elif not (reply := talk.reply(menus.units_menu(talk.progress, selection))):
            talk.move(talk.progress.passing(UNIT_LEFT))
        elif reply == menus.OTHER_UNIT:
            talk.move(talk.progress.passing(UNIT_BY_HAND), unrated)
        else:
            unit = selection.candidates[int(reply) - 1]
            talk.taken("Unit", ResultView(unit).unit)
            talk.move(talk.progress.with_unit(unit))

    def _end(self) -> None:
        talk = self._talk
        result = talk.progress.session.result()
        if self._shown != talk.progress.answers:
            self._shown = talk.progress.answers
            failing = [name for name, unit in talk.failing_figures.items() if unit == ResultView(result).unit]
            warnings = [f"This unit fails with the {name} that you typed and left out." for name in failing]
            warnings += self._unjudged(result.family, talk.progress.unjudged)
            say(f"\n{result.designation}\n", wrap=False)
            say("\n".join([*result_lines(result), *bullets("Beware:", warnings)]))
        talk.slow_down()
        reply = talk.reply(menus.end_menu(talk.progress))
        if reply == menus.SAVE:
            self._save(result)
        elif reply == menus.DETAILS:
            self._details()
        else:
            self._finished = True

    def _save(self, result: Result) -> None:
        talk = self._talk
        name = f"{file_stem(result.designation)}.html"
        endings = f"It may end in .html, .md or .pdf. Default: {name}"
        prompt = Prompt("File for the justification", endings, enter="takes the default")
        while (text := talk.reply(prompt, aside=True)) is not None:
            path = Path(os.path.expanduser(text or name))  # noqa: PTH111 (it never raises)
            if os.path.lexists(path) and talk.reply(menus.replace_menu(path), aside=True) != menus.YES:
                continue
            try:
                self._papers.write(result, [path])
            except ConfiguratorError as error:
                talk.refuse(menus.SAVE, error)
            else:
                talk.refused.pop(menus.SAVE, None)
                say(f"Wrote {path}")
                return

    @staticmethod
    def _unjudged(family: str, names: tuple[str, ...]) -> list[str]:
        return [f"{family} has no rule on {listing(names)}, and does not judge it."] if names else []
