"""The top of the document: what the status means, and what to settle before ordering."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from configurator.formula.facts import OTHER
from configurator.orders.justification.cells import own_rows
from configurator.orders.justification.document import Point
from configurator.orders.justification.names import label_of, table_label, value_in_words
from configurator.orders.justification.notation import EXACT, figure
from configurator.reasoning.configuration import Configuration
from configurator.reasoning.evaluate.evaluation import Trace
from configurator.reasoning.select.ranking import awaited_by_rank
from configurator.text import in_sentence, joined, listing, msg, sentence, sentences
from configurator.views.result import ResultView

_LABELS = {
    "verified": msg("Verified"),
    "unverified": msg("Unverified"),
    "consult": msg("Ask the maker"),
    "rejected": msg("Rejected"),
    "incomplete": msg("Incomplete"),
}
_MEANINGS = {
    "verified": msg("Every check that applies passes, for the duty and the assumptions below."),
    "unverified": msg("No check fails, but not all could be made. Settle the open points before ordering."),
    "consult": msg("No check fails, but the catalogue says to ask the maker about this duty."),
    "rejected": msg("This unit fails a check. Do not order it for this duty."),
    "incomplete": msg("Some choices are not decided, so this code is only an example. Do not order it yet."),
}


def status_label(view: ResultView) -> str:
    """The status as a heading."""
    return _LABELS[view.status]


def status_text(view: ResultView) -> str:
    """What the status means for the one who signs."""
    if view.status != "incomplete":
        has_checks = bool(view.result.checks)
        return (
            _MEANINGS[view.status]
            if has_checks
            else msg("The choices go together. No check applies to them.")
        )
    if view.is_sized or not (lacking := _lacking_to_size(view)):
        is_undecided = bool(view.result.undecided)
        return (
            _MEANINGS["incomplete"] if is_undecided else _not_sized(msg("A figure that sizes it is unknown."))
        )
    return _not_sized(msg("The duty lacks the {inputs}.", inputs=listing(lacking)))


def points(view: ResultView, traces: Iterable[Trace]) -> list[Point]:
    """All that belongs under "Before ordering", the gravest first. The traces are all that counted."""
    result = view.result
    return [
        *(
            Point(verdict, check.label, sentence(check.message), check.source)
            for verdict in ("fail", "consult", "unverified")
            for check in result.checks
            if check.verdict == verdict
        ),
        *_undecided(view),
        *(Point("notice", "", notice) for notice in view.notices),
        *_upgrades(view),
        *_typed_figures(result.configuration),
        *_own_ratings(traces),
        *(Point("on_order", "", note.text, note.source) for note in result.advice if note.on_order),
    ]


def _not_sized(why: str) -> str:
    return sentences(
        msg("This unit is unverified: it has not been sized, and may be far too small."),
        why,
        msg("Do not order it yet."),
    )


def _lacking_to_size(view: ResultView) -> list[str]:
    """The labels of the inputs that the unit's own check or the ranking waits for."""
    missing = {*awaited_by_rank(view.result.configuration.state)}
    missing.update(view.unit_check.missing if view.unit_check else ())
    inputs = view.rulebase.inputs
    return [label_of(view.rulebase, name) for name in inputs if name in missing and not inputs[name].per]


def _undecided(view: ResultView) -> Iterator[Point]:
    if awaited := view.result.configuration.completion.awaited:
        inputs = listing(label_of(view.rulebase, name) for name in awaited)
        yield Point("undecided", "", msg("No unit can be picked without the {inputs}.", inputs=inputs))
    for name in view.to_choose:
        choice, value = view.rulebase.choices[name], view.result.choices[name]
        stand_in = msg("This document shows {value} in its place.", value=value_in_words(choice, value))
        yield Point(
            "undecided", choice.label, sentences(msg("Not chosen yet."), None if value == OTHER else stand_in)
        )


def _upgrades(view: ResultView) -> Iterator[Point]:
    for upgrade in view.upgrades:
        if upgrade.choice.name not in view.to_choose and view.status != "rejected":
            value = value_in_words(upgrade.choice, upgrade.value)
            text = msg("The status holds only with {value}, which is not the default.", value=value)
            yield Point("notice", upgrade.choice.label, text)


def _typed_figures(configuration: Configuration) -> Iterator[Point]:
    typed = [
        joined([in_sentence(entry.label), figure(configuration.answers[name], entry.unit, EXACT)], ": ")
        for name, entry in configuration.rulebase.inputs.items()
        if entry.per and name in configuration.used and configuration.evaluation.origin(name) == "answer"
    ]
    if typed:
        yield Point("typed", msg("Compare with the data sheet"), sentence(joined(typed, "; ")))


def _own_ratings(traces: Iterable[Trace]) -> Iterator[Point]:
    places = dict.fromkeys(
        msg("“{table}”: {rows}", table=table_label(cell.table), rows=rows)
        for trace in traces
        for cell in trace.cells
        if (rows := own_rows(cell))
    )
    if places:
        yield Point("own", msg("Figures from the user's own ratings"), sentence(joined(places, "; ")))
