"""The prompts that offer several things at once."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from configurator.cli.guide.progress import Progress
from configurator.cli.guide.prompt import CHANGE, Entry, Prompt
from configurator.cli.guide.questions import answer_words, sought, standing
from configurator.cli.output import aligned
from configurator.cli.summary import candidate_cells
from configurator.reasoning.result import Result
from configurator.reasoning.selection import Selection
from configurator.rulebase.answers.wording import quantity
from configurator.text import in_sentence, listing
from configurator.views.result import ResultView
from configurator.views.selection import selection_view

ACCEPT, DETAILS, OTHER_UNIT, UNIT = "ok", "details", "other", "unit"
FINISH, SAVE, YES, NO = "finish", "save", "yes", "no"
RANKED_UNITS = 8


def form(progress: Progress, title: str, names: Sequence[str]) -> Prompt:
    entries = [Entry(ACCEPT, "Accept these"), *_question_entries(progress, names)]
    if details(progress):
        entries.append(Entry(DETAILS, "More details..."))
    return _menu(title, entries, "accepts these", "Accept them as they stand, or pick one to change it.")


def details(progress: Progress) -> list[str]:
    return [name for name, one in progress.pending.items() if one.detail]


def details_menu(progress: Progress) -> Prompt:
    entries = [Entry(ACCEPT, "None of these"), *_question_entries(progress, details(progress))]
    return _menu("Details", entries, "goes on")


def change_menu(progress: Progress) -> Prompt:
    given = [name for name in progress.questions if name in progress.answers and name not in progress.picked]
    unit = progress.family.compiled.rulebase.unit.choices if progress.family else ()
    is_named = any(name in progress.answers for name in unit)
    passed = [name for name in progress.pending if name in progress.passed]
    entries = [
        Entry(ACCEPT, "Nothing"),
        *([Entry(UNIT, "The unit", ResultView(progress.preview).unit)] if is_named else []),
        *_question_entries(progress, [*given, *passed]),
    ]
    return _menu("Change which answer?", entries, "changes nothing")


def units_menu(progress: Progress, selection: Selection) -> Prompt:
    """A rated unit is named by its rank, and an unrated family by its id."""
    across = progress.family is None
    view = selection_view(selection, progress.families)
    rows = [candidate_cells(candidate, across=across) for candidate in view.candidates]
    entries = [Entry(str(rank), text) for rank, text in enumerate(aligned(rows), 1)]
    if not across:
        entries += [Entry(OTHER_UNIT, "Another unit, step by step: an unrated one too")]
        return _menu(f"{view.heading}, best first", entries, "takes the first")
    families = {family.id: family for family in progress.among}
    margin = max(map(len, families))
    for unrated in selection.unrated:
        text = f"{unrated.family:{margin}}  unrated: {sought(families[unrated.family], unrated.look_for)}"
        entries.append(Entry(unrated.family, text.removesuffix(": ")))
    entries += [Entry(one.family, f"{one.family:{margin}}", out=one.message) for one in selection.out]
    if selection.candidates:
        return _menu(f"{view.heading}, then unrated families", entries, "takes the first")
    title = "Unrated families that could serve" if selection.unrated else "No family can serve"
    return Prompt(title, entries=entries, enter="ends the session", menu=True)


def figures_menu(progress: Progress, names: Sequence[str]) -> Prompt:
    wanted = listing(_wanted(progress.preview, name) for name in names)
    entries = [Entry(NO, "Leave them open: the result stays unverified"), Entry(YES, "Type them now")]
    title = f"{len(names)} things to look up for {ResultView(progress.preview).unit}"
    return _menu(title, entries, "leaves them open", f"{wanted[:1].upper()}{wanted[1:]}.")


def end_menu(progress: Progress) -> Prompt:
    entries = [
        Entry(FINISH, "Finish"),
        Entry(SAVE, "Save the justification"),
        Entry(CHANGE, "Change an answer"),
        *([Entry(DETAILS, "More details...")] if details(progress) else []),
    ]
    return _menu(
        f"{progress.preview.designation} ({progress.preview.status}). What next?", entries, "finishes"
    )


def replace_menu(path: Path) -> Prompt:
    return _menu(f"{path} exists", [Entry(NO, "Keep it"), Entry(YES, "Replace it")], "keeps it")


def _wanted(preview: Result, name: str) -> str:
    question = preview.configuration.rulebase.inputs[name]
    bounds = [c.threshold for c in preview.checks if c.missing == [name] and c.threshold is not None]
    needs = f" (this duty: {quantity(bounds[0], question.unit)})" if len(bounds) == 1 else ""
    return in_sentence(question.label) + needs


def _question_entries(progress: Progress, names: Sequence[str]) -> list[Entry]:
    questions = [progress.questions[name] for name in names]
    return [Entry(one.name, one.label, answer_words(one, standing(progress, one.name))) for one in questions]


def _menu(title: str, entries: Sequence[Entry], enter: str, help: str = "") -> Prompt:
    return Prompt(title, help, entries, entries[0].value, enter, menu=True)
