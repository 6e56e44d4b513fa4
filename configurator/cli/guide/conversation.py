"""Asks one thing at a time, and deals with what may be typed at any of them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from configurator.cli.guide import menus
from configurator.cli.guide.progress import UNIT_BY_HAND, UNIT_LEFT, Progress, Question, is_figure
from configurator.cli.guide.prompt import BACK, CHANGE, DONE, HELP, SKIP, WORDS, Console, Entry, Prompt
from configurator.cli.guide.questions import answer_words, cost_of, question_prompt, standing
from configurator.cli.guide.replies import read_reply
from configurator.cli.output import say
from configurator.cli.pairs import from_file, parse_answers
from configurator.cli.summary import conflict_text
from configurator.errors import ConfiguratorError, InputError
from configurator.reasoning.explain.conflict import Conflict
from configurator.rulebase.answers.thousands import doubt_of
from configurator.rulebase.model import Choice, Input
from configurator.text import listing
from configurator.views.conflict import closest_unit

_HELP = """At any question:
  Enter      takes what is marked, or skips
  back       undoes the last step (also Esc)
  skip       leaves the question open, or withdraws its answer
  change     lists the answers, to change one
  KEY=VALUE  answers or changes any question; KEY= withdraws an answer
  done       takes the rest as it stands
  Ctrl-C     stops, and prints the command that resumes
Typing searches a list. A number may carry its unit."""


class Moved(Exception):
    """The reply was not for this prompt, and has been dealt with."""


class Conversation:
    def __init__(self, start: Progress, console: Console) -> None:
        self.progress = start
        self.console = console
        self.refused: dict[str, ConfiguratorError] = {}
        """Each reply that was refused and not mended, by its question."""
        self.failing_figures: dict[str, str] = {}
        """For each figure that failed a check, the unit that it was typed for."""
        self.hurried = False
        """Every prompt is skipped unseen: the user said so, or the replies have ended."""
        self._ended = False
        self._history: list[Progress] = []

    def slow_down(self) -> None:
        self.hurried = self._ended

    def reply(self, prompt: Prompt, question: Question | None = None, *, aside: bool = False) -> str | None:
        """None for a skip. An empty reply is a menu's default. Going back from an `aside` only leaves it."""
        while not self.hurried and (text := self._read(prompt)) is not None:
            try:
                reply = read_reply(text, prompt, question)
            except InputError as error:
                self.refuse(question.name if question else "", error)
                continue
            if reply.word == HELP:
                say(_HELP)
            elif reply.word == SKIP:
                return None
            elif reply.word == DONE:
                self.hurried = True
            elif reply.word or reply.pairs:
                self._steer(reply.word, reply.pairs, aside)
                raise Moved
            else:
                if reply.value:
                    self.refused.pop("", None)
                return reply.value or (prompt.default if prompt.menu else "")
        if aside:
            raise Moved
        return None

    def ask(self, name: str, *, aside: bool = False) -> None:
        progress, question = self.progress, self.progress.questions[name]
        prompt = question_prompt(progress, name)
        while text := self.reply(prompt, question, aside=aside):
            try:
                raw = from_file(name, text, progress.families) if text.startswith("@") else text
                self._answer({**self._owners(question), name: raw}, revise=name in progress.answers)
                return
            except (InputError, Conflict) as error:
                self.refuse(name, error)
                if isinstance(question, Choice) and (cost := cost_of(progress, name, text)):
                    say(f"Type {name}={text} to take it and drop {cost}.")
        if name in progress.answers and text is None:
            self._answer({name: None}, revise=True)
        elif not aside:
            self._pass(question, accepted=text == "")

    def settle_first_answers(self) -> None:
        """Those from the command line may be in doubt too."""
        for name, text in self.progress.typed.items():
            try:
                if (meant := self._meant(name, text)) != text:
                    self.progress, _ = self.progress.answered({name: meant}, revise=False)
            except (InputError, Conflict) as error:
                self.refuse(name, error)
                self.progress, _ = self.progress.answered({name: None}, revise=False)

    def move(self, progress: Progress, notes: Iterable[str] = ()) -> None:
        self._history.append(self.progress)
        self.progress = progress
        for note in notes:
            say(note)

    def taken(self, label: str, answer: str) -> None:
        if not self.hurried:
            say(f"  {label}: {answer}")

    def refuse(self, key: str, error: ConfiguratorError) -> None:
        self.refused[key] = error
        question = self.progress.questions.get(key)
        if not isinstance(error, Conflict):
            say(str(error))
        elif question and is_figure(question) and (miss := closest_unit(error)):
            # No repairs here: a data sheet's figure is not for adjusting.
            self.failing_figures[key] = miss.unit
            say(f"{miss.miss}\nIf that figure is right, this unit will not do: type {CHANGE}.")
        else:
            say(conflict_text(error))

    def _read(self, prompt: Prompt) -> str | None:
        try:
            return self.console.ask(prompt)
        except EOFError:
            if not self.console.scripted:
                raise KeyboardInterrupt from None
            self.hurried = self._ended = True
            return None

    def _pass(self, question: Question, *, accepted: bool) -> None:
        name, progress = question.name, self.progress
        now = standing(progress, name)
        if isinstance(question, Choice) and now is not None and accepted:
            self._answer({name: now}, revise=False)
        elif name not in progress.passed:
            self.taken(question.label, "skipped" if now is None else answer_words(question, now))
            self.move(progress.passing(name))
        elif self._ended:
            progress.session.result()
        else:
            self.slow_down()
            say(f"There is no code without an answer to {name}.")

    def _owners(self, question: Question) -> dict[str, object]:
        """A figure is for the unit on show, which the answers may not name in full."""
        if self.progress.family is None or not isinstance(question, Input):
            return {}
        pending, choices = self.progress.pending, self.progress.preview.choices
        return {name: choices[name] for name in question.per if name in pending and name in choices}

    def _steer(self, word: str, pairs: tuple[str, ...], aside: bool) -> None:
        if word == CHANGE:
            self._change()
        elif word == BACK and not aside:
            self._back()
        elif pairs:
            key = pairs[0].partition("=")[0]
            try:
                answers = parse_answers(pairs, self.progress.families)
                changes = {self.progress.named(one): raw for one, raw in answers.items()}
                key = next((n for n in changes if is_figure(self.progress.questions[n])), next(iter(changes)))
                self._answer(changes, revise=True)
            except InputError as error:
                self.refuse(error.key or key, error)
            except Conflict as error:
                self.refuse(key, error)

    def _change(self) -> None:
        name = self.reply(menus.change_menu(self.progress), aside=True)
        if name == menus.UNIT and self.progress.family:
            unit = self.progress.family.compiled.rulebase.unit.choices
            progress, notes = self.progress.answered(dict.fromkeys(unit), revise=True)
            self.move(progress.forgetting([*unit, UNIT_BY_HAND, UNIT_LEFT]), notes)
        elif name and name != menus.ACCEPT:
            self.ask(name, aside=True)

    def _back(self) -> None:
        if not self._history:
            say(f"This is the first step. Type {CHANGE} to change an answer from the command line.")
            return
        undone, self.progress = self.progress, self._history.pop()
        names = [n for n in undone.questions if undone.answers.get(n) != self.progress.answers.get(n)]
        say(f"Back{': undid ' + listing(names) if names else ''}.")

    def _meant(self, name: str, raw: object) -> object:
        """A script's next line is for the next question, so it gets a notice where a person is asked."""
        doubt = doubt_of(self.progress.questions[name], raw)
        if doubt is None:
            return raw
        if self.console.scripted:
            say(doubt.notice)
            return raw
        entries = [Entry(str(number), one.shown) for number, one in enumerate(doubt.meanings, 1)]
        title = (
            f"{self.progress.questions[name].label}: a point may mark decimals or thousands. {doubt.question}"
        )
        prompt = Prompt(title, entries=entries, enter="leaves it unanswered", menu=True)
        while (reply := self._read(prompt)) and reply.casefold() not in WORDS:
            for entry, meaning in zip(entries, doubt.meanings, strict=True):
                if reply in (entry.value, meaning.shown, meaning.shown.split()[0]):
                    return meaning.text
            say("Type 1 or 2.")
        raise InputError(
            f"{name} is not taken: it may be {listing((one.text for one in entries), 'or')}.", name
        )

    def _answer(self, changes: Mapping[str, object], *, revise: bool) -> None:
        changes = {name: self._meant(name, raw) for name, raw in changes.items()}
        progress, notes = self.progress.answered(changes, revise=revise)
        for name in changes:
            self.refused.pop(name, None)
            self.failing_figures.pop(name, None)
            question = progress.questions[name]
            self.taken(question.label, answer_words(question, progress.answers.get(name), digits=8))
        self.move(progress, notes)
