"""Runs the guided session: asks each step, and moves on by the reply."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from configurator.cli.guide import menus
from configurator.cli.guide.progress import Progress, Question, is_figure
from configurator.cli.guide.prompt import BACK, CHANGE, DONE, HELP, SKIP, Console, Entry, Prompt
from configurator.cli.guide.questions import answer_words, question_prompt, standing
from configurator.cli.guide.replies import read_reply
from configurator.cli.guide.steps import FIGURES_WANTED, UNIT_BY_HAND, UNIT_LEFT, Step, next_step
from configurator.cli.output import bullets, say
from configurator.cli.pairs import from_file, parse_answers
from configurator.cli.papers import Papers
from configurator.cli.summary import conflict_text, miss_text, result_lines, selection_lines, unit_label
from configurator.errors import ConfiguratorError, InputError
from configurator.reasoning.conflict import Conflict
from configurator.reasoning.result import Result
from configurator.reasoning.selection import select
from configurator.reasoning.wording import listing
from configurator.rulebase.model import Choice

_HELP = """At any question:
  Enter      takes what is marked, or skips
  back       undoes the last step (Esc on a terminal)
  skip       leaves the question open, or withdraws its answer
  change     lists the answers, to change one
  KEY=VALUE  answers or changes any question; KEY= withdraws an answer
  done       takes all the rest as it stands
  Ctrl-C     stops, and prints the command that resumes
Typing searches a list. A number may carry its unit."""


class _Moved(Exception):
    """The reply was not for this prompt, and has been dealt with."""


class Dialogue:
    def __init__(self, start: Progress, console: Console, papers: Papers) -> None:
        self.progress = start
        self.refused: dict[str, ConfiguratorError] = {}
        """Each reply that was refused and not mended, by its question."""
        self._console = console
        self._papers = papers
        self._history: list[Progress] = []
        self._hurried = self._finished = False
        self._shown: object = None

    def run(self) -> None:
        """Raises InputError if the replies end before a code is decided."""
        while not self._finished:
            try:
                self._take(next_step(self.progress))
            except _Moved:
                continue

    def _take(self, step: Step) -> None:
        if step.kind == "question":
            self._question(step.names[0])
        elif step.kind == "form":
            self._form(step)
        elif step.kind in ("makers", "units"):
            self._units()
        elif step.kind == "figures":
            wanted = self._reply(menus.figures_menu(self.progress, step.names)) == "yes"
            self._move(self.progress.passing(*([FIGURES_WANTED] if wanted else step.names)))
        else:
            self._end()

    def _question(self, name: str, *, on_request: bool = False) -> None:
        progress, question = self.progress, self.progress.questions[name]
        prompt = question_prompt(progress, name)
        while (text := self._reply(prompt, question, on_request=on_request)) not in ("", None):
            assert text is not None
            try:
                is_file = text.startswith("@")
                raw = from_file(name, text, self.progress.families) if is_file else text
                return self._answer({**self._owners(question), name: raw}, revise=name in progress.answers)
            except (InputError, Conflict) as error:
                self._refuse(name, error)
                if isinstance(error, Conflict):
                    self._way_out(question, text)
        if name in progress.answers:
            return self._answer({name: None}, revise=True) if text is None else None
        if on_request:
            return None
        if isinstance(question, Choice) and name in progress.passed:
            return self._insist(question)
        now = standing(progress, name)
        if isinstance(question, Choice) and now is not None and text == "":
            return self._answer({name: now}, revise=False)
        if not self._hurried:
            self._console.taken(question.label, "skipped" if now is None else answer_words(question, now))
        return self._move(progress.passing(name))

    def _owners(self, question: Question) -> dict[str, object]:
        """A figure is for the unit on show, which the answers may not name in full."""
        if self.progress.family is None or not is_figure(question):
            return {}
        pending, choices = self.progress.pending, self.progress.preview.choices
        return {
            name: choices[name] for name in getattr(question, "per", ()) if name in pending.keys() & choices
        }

    def _way_out(self, question: Question, text: str) -> None:
        if is_figure(question):
            say(f"With that figure, this unit must not be ordered. Type {CHANGE} to take another.")
        elif self.progress.family:
            try:
                dropped = self.progress.session.change({question.name: text}).dropped
            except (Conflict, InputError):
                return
            say(f"Type {question.name}={text} to take it and drop {listing(one.name for one in dropped)}.")

    def _insist(self, question: Choice) -> None:
        if self._hurried:
            if self._console.scripted:
                self.progress.session.result()
            self._hurried = False
        say(f"There is no code without an answer to {question.name}.")

    def _form(self, step: Step) -> None:
        """It stays open, with what has been answered in it, until it is accepted."""
        names = list(step.names)
        while (reply := self._reply(menus.form(self.progress, step.title, names))) not in (
            menus.ACCEPT,
            None,
        ):
            assert reply is not None
            self._details() if reply == menus.DETAILS else self._question(reply, on_request=True)
            following = next_step(self.progress)
            if following.title != step.title:
                return
            kept = {*following.names, *(name for name in names if name in self.progress.answers)}
            names = [name for name in self.progress.questions if name in kept]
        if not self._hurried:
            self._console.taken(step.title, "accepted")
        self._move(self.progress.passing(*names))

    def _details(self) -> None:
        if (name := self._reply(menus.details_menu(self.progress), on_request=True)) not in (
            menus.ACCEPT,
            None,
        ):
            self._question(str(name), on_request=True)

    def _change(self) -> None:
        name = self._reply(menus.change_menu(self.progress), on_request=True)
        if name == menus.UNIT and self.progress.family:
            unit = self.progress.family._rulebase.unit.choices
            progress, notes = self.progress.answered(dict.fromkeys(unit), revise=True)
            self._move(progress.forgetting([*unit, UNIT_BY_HAND, UNIT_LEFT]), notes)
        elif name not in (menus.ACCEPT, None):
            self._question(str(name), on_request=True)

    def _units(self) -> None:
        progress, across = self.progress, self.progress.family is None
        selection = select(progress.answers, self.progress.families, limit=menus.RANKED_UNITS)
        unrated = [one.message for one in selection.unrated]
        if selection.nearest:
            say("\n".join(bullets("\nNo rated unit fits. Nearest:", map(miss_text, selection.nearest))))
        if not across and not selection.candidates:
            self.progress = progress.passing(UNIT_BY_HAND)
            return say("\n".join(["", *unrated]))
        reply = self._reply(menus.units_menu(selection, across=across))
        if out := next((one for one in selection.out if one.family == reply), None):
            return self._refuse("", InputError(f"{out.family} is out. {out.message}"))
        if not reply or (across and self._hurried):
            if not across:
                return self._move(progress.passing(UNIT_LEFT))
            self._finished = True
            return say("\n".join(["", *selection_lines(selection, across=True)]))
        result = selection.candidates[int(reply) - 1] if reply.isdecimal() else None
        notes: list[str] = []
        if across:
            family = next(one for one in progress.among if one.id == (result.family if result else reply))
            progress, notes = progress.entering(family)
            self._console.taken("Family", family.title)
            unrated = [one.message for one in selection.unrated if one.family == reply]
        if result is None:
            return self._move(progress.passing(UNIT_BY_HAND), [*notes, *unrated])
        self._console.taken("Unit", unit_label(result))
        return self._move(_with_unit(progress, result), notes)

    def _end(self) -> None:
        result = self.progress.session.result()
        if self._shown != self.progress.answers:
            self._shown = self.progress.answers
            say(f"\n{result.designation}\n", wrap=False)
            say("\n".join(result_lines(result)))
        self._hurried = self._hurried and self._console.scripted and self._exhausted
        reply = self._reply(menus.end_menu(self.progress))
        if reply == menus.SAVE:
            self._save(result)
        elif reply == menus.DETAILS:
            self._details()
        else:
            self._finished = True

    _exhausted = False

    def _save(self, result: Result) -> None:
        name = re.sub(r"[^\w.]+", "-", result.designation).strip("-.")[:80] + ".html"
        prompt = Prompt(
            "File for the justification", "It may end in .html, .md or .pdf.", enter=f"writes {name}"
        )
        while (text := self._reply(prompt, on_request=True)) is not None:
            try:
                path = Path(text or name).expanduser()
                entries = [Entry("no", "Keep it"), Entry("yes", "Replace it")]
                replacing = Prompt(f"{path} exists", "", entries, "no", "keeps it", menu=True)
                if not path.exists() or self._reply(replacing, on_request=True) == "yes":
                    self._papers.write(result, [path])
                    self.refused.pop(menus.SAVE, None)
                    return say(f"Wrote {path}")
            except (ConfiguratorError, OSError, RuntimeError) as error:
                self._refuse(menus.SAVE, InputError(str(error)))
        return None

    def _reply(
        self, prompt: Prompt, question: Question | None = None, *, on_request: bool = False
    ) -> str | None:
        """None for a skip. An empty reply is a menu's default, and else stays empty."""
        key = question.name if question else ""
        while not self._hurried:
            try:
                text = self._console.ask(prompt)
            except EOFError:
                if not self._console.scripted:
                    raise KeyboardInterrupt from None
                self._hurried = self._exhausted = True
                break
            try:
                reply = read_reply(text, prompt, question)
            except InputError as error:
                self._refuse(key, error)
                continue
            if reply.word == HELP:
                say(_HELP)
            elif reply.word == SKIP:
                return None
            elif reply.word == DONE:
                self._hurried = True
            elif reply.word or reply.pairs:
                self._steer(reply.word, reply.pairs, on_request)
                raise _Moved
            else:
                self.refused.pop("", None)
                return reply.value or (prompt.default if prompt.menu else "")
        if on_request:
            raise _Moved
        return None

    def _steer(self, word: str, pairs: tuple[str, ...], on_request: bool) -> None:
        if word == CHANGE:
            self._change()
        elif word == BACK and not on_request:
            self._back()
        elif pairs:
            key = pairs[0].partition("=")[0]
            try:
                answers = parse_answers(pairs, self.progress.families)
                changes = {self.progress.named(one): raw for one, raw in answers.items()}
                key = next(iter(changes))
                self._answer(changes, revise=True)
            except (InputError, Conflict) as error:
                self._refuse(getattr(error, "key", None) or key, error)

    def _back(self) -> None:
        if not self._history:
            return say(f"This is the first step. Type {CHANGE} to change an answer from the command line.")
        undone, self.progress, self._shown = self.progress, self._history.pop(), None
        names = [n for n in undone.questions if undone.answers.get(n) != self.progress.answers.get(n)]
        return say(f"Back{': undid ' + listing(names) if names else ''}.")

    def _answer(self, changes: Mapping[str, object], *, revise: bool) -> None:
        progress, notes = self.progress.answered(changes, revise=revise)
        for name in changes:
            self.refused.pop(name, None)
            question = progress.questions[name]
            self._console.taken(question.label, answer_words(question, progress.answers.get(name), digits=8))
        self._move(progress, notes)

    def _move(self, progress: Progress, notes: list[str] | None = None) -> None:
        self._history.append(self.progress)
        self.progress = progress
        for note in notes or ():
            say(note)

    def _refuse(self, key: str, error: ConfiguratorError) -> None:
        self.refused[key] = error
        say(conflict_text(error) if isinstance(error, Conflict) else str(error))


def _with_unit(progress: Progress, result: Result) -> Progress:
    names = [n for n in result._rulebase.unit.choices if n not in (*progress.answers, *result.undecided)]
    progress, _ = progress.answered({name: result.choices[name] for name in names}, revise=False)
    return replace(progress, picked=frozenset(names))
