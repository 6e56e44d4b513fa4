"""What qualifies a status: warnings, what was not checked, and what rests on an inferred reading."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.reasoning.evaluation import Trace
from configurator.reasoning.judgement import Judgement
from configurator.reasoning.verdicts import full_unit_name
from configurator.rulebase.tables.table import NOTE
from configurator.text import in_sentence, listing

_LONGEST_NOTE = 200
_NAMED_READINGS = 4


def caveats_of(judgement: Judgement, load_warnings: tuple[str, ...]) -> list[str]:
    evaluation = judgement.evaluation
    sentences = [
        *_of_loading(load_warnings),
        *(rule.caveat.render(evaluation.read) for rule in judgement.fired if rule.caveat),
        *_of_typed_figures(judgement),
        *_of_inferences(judgement),
    ]
    return list(dict.fromkeys(filter(None, sentences)))


def _of_loading(warnings: tuple[str, ...]) -> Iterator[str]:
    if len(warnings) == 1:
        yield f"Loading the family raised a warning: {warnings[0]}"
    elif warnings:
        yield f"Loading the family raised {len(warnings)} warnings. The first: {warnings[0]}"


def _of_typed_figures(judgement: Judgement) -> Iterator[str]:
    evaluation = judgement.evaluation
    inputs = evaluation.rulebase.inputs
    figures = [entry for name, entry in inputs.items() if entry.per and name in evaluation.answers]
    labels = [
        in_sentence(entry.label)
        for entry in figures
        if not entry.values
        and entry.name in judgement.used
        and evaluation.working(entry.name).derivation.origin == "answer"
    ]
    if labels:
        yield f"Taken as typed for {full_unit_name(evaluation)}: {listing(labels)}."


def _of_inferences(judgement: Judgement) -> Iterator[str]:
    notes = {" ".join(text.split()): label for label, text in _notes(judgement) if text.strip()}
    labels = list(dict.fromkeys(map(in_sentence, notes.values())))
    if len(notes) == 1 and len(text := next(iter(notes))) <= _LONGEST_NOTE:
        yield f"Inferred reading ({notes[text]}): {text}"
    elif notes:
        if len(labels) > _NAMED_READINGS:
            labels = [*labels[: _NAMED_READINGS - 1], f"{len(labels) - _NAMED_READINGS + 1} more"]
        yield f"Inferred readings, which the justification explains: {'; '.join(labels)}."


def _notes(judgement: Judgement) -> Iterator[tuple[str, str]]:
    """The label and the note of all that an applying check rests on."""
    evaluation = judgement.evaluation
    rulebase, traces = evaluation.rulebase, []
    for name, (outcome, trace) in judgement.checks.items():
        if outcome:
            traces.append(trace)
            yield rulebase.checks[name].label, rulebase.checks[name].note
            yield from _of_cells(trace)
    for name in evaluation.behind(traces):
        entry, (derivation, trace) = rulebase.computed[name], evaluation.working(name)
        yield entry.label, entry.note
        if derivation.case:
            yield entry.label, derivation.case.note
        yield from _of_cells(trace)


def _of_cells(trace: Trace) -> Iterator[tuple[str, str]]:
    for cell in trace.cells:
        if cell.rows:
            table = cell.table
            columns = (table.spec.columns.get(name) for name in (*cell.keys, cell.column))
            notes = [table.spec.note, *(column.note for column in columns if column)]
            if NOTE in table.header:
                notes += [table.rows[row][table.header.index(NOTE)] for row in cell.rows]
            yield from ((table.label, note) for note in notes)
