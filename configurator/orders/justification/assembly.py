"""From a result to its document."""

from __future__ import annotations

from datetime import date
from functools import cache

from configurator.formula.facts import OTHER
from configurator.orders.justification.alternatives import alternatives
from configurator.orders.justification.answers import add_choices, add_duty, duty_steps
from configurator.orders.justification.cells import own_rows
from configurator.orders.justification.checks import add_checks
from configurator.orders.justification.document import Document, PartRow, Point, Remark
from configurator.orders.justification.notation import DIGITS, EXACT, figure, sentence
from configurator.orders.justification.plots import draw
from configurator.orders.justification.steps import Ledger
from configurator.reasoning.evaluate.evaluation import Trace
from configurator.reasoning.evaluate.outcomes import derive, judge
from configurator.reasoning.result import Result
from configurator.rulebase.shipped import RULEBASES
from configurator.text import in_sentence, listing

_STATUSES = {
    "verified": ("Verified", "Every check that applies passes, for the duty and the assumptions below."),
    "unverified": (
        "Unverified",
        "No check fails, but not all could be made. Settle the open points before ordering.",
    ),
    "consult": (
        "Consult the maker",
        "No check fails, but the catalogue asks for the maker's word on this duty.",
    ),
    "rejected": ("Rejected", "This unit fails a check. Do not order it for this duty."),
}
_TRANSCRIBED = (
    "The rules and tables are model-transcribed from catalogue excerpts, and are not the maker's own data. "
    "Compare the figures with the maker's current catalogue before ordering."
)
_FOREIGN = (
    "This rulebase is not shipped with the configurator: its author answers for its rules and tables. "
    "Whatever it takes from the shipped ones is model-transcribed from catalogue excerpts."
)


def assemble(result: Result, project: str = "", reference: str = "") -> Document:
    """Parts are made in the order of the page, which numbers the steps and the notes."""
    ledger = Ledger(result.configuration.evaluation)
    document = _head(result, ledger, project, reference)
    add_choices(document, result)
    document.duty_steps = duty_steps(result, ledger)
    add_checks(document, result, ledger)
    document.alternatives = alternatives(result)
    plotted = _add_plots(document, result, ledger)
    advised = _add_advice(document, result, ledger)
    add_duty(document, result, ledger)
    traces = _all_traces(result, [*plotted, advised])
    ledger.notes.add_remaining(result, traces)
    document.notes = ledger.notes.all()
    document.points = _points(result, traces)
    return document


def _head(result: Result, ledger: Ledger, project: str, reference: str) -> Document:
    rulebase, status = result.configuration.rulebase, str(result.status)
    label, text = _STATUSES[status]
    if result.undecided and status != "rejected":
        label = "Incomplete"
        text = "Some choices are not decided, so this code is only an example. Do not order it yet."
        status = "incomplete"
    elif not result.checks:
        text = "The choices go together. No check applies to them."
    legend = f"Worked figures are shown to {DIGITS} digits, and carried unrounded."
    if ledger.catalogue:
        legend += f" § marks a section of: {ledger.catalogue}."
    return Document(
        designation=result.designation,
        status=status,
        status_label=label,
        status_text=text,
        caveats=list(result.caveats),
        title=rulebase.title,
        family=rulebase.family,
        maker=rulebase.maker,
        description=rulebase.description,
        version=rulebase.version,
        fingerprint=rulebase.fingerprint,
        provenance=_TRANSCRIBED if rulebase.path.resolve().is_relative_to(RULEBASES) else _FOREIGN,
        program=_program(),
        legend=legend,
        project=project,
        reference=reference,
        date=date.today().isoformat(),
    )


@cache
def _program() -> str:
    from importlib import metadata

    try:
        return f"gearbox-configurator {metadata.version('gearbox-configurator')}"
    except metadata.PackageNotFoundError:
        return "gearbox-configurator"


def _all_traces(result: Result, printed: list[Trace]) -> list[Trace]:
    """Of all that decided something. A rule that waits for a fact which never came decided nothing."""
    rulebase, evaluation = result.configuration.rulebase, result.configuration.evaluation
    rest = Trace(evaluation)
    concluded = {rule.concludes for rule in result.configuration.fired}
    for rule in rulebase.advice.values():
        if rule.when and concluded.issuperset(rule.after):
            rule.when.compute(rest)
    for constraint in rulebase.constraints.values():
        judge(constraint, rest)
    for key in rulebase.unit.rank:
        derive(key, rest)
    if rulebase.designation:
        rulebase.designation.render(rest.read)
    traces = [*(trace for _, trace in result.configuration.checks.values()), *printed, rest]
    return traces + [evaluation.working(name).trace for name in evaluation.behind(traces)]


def _points(result: Result, traces: list[Trace]) -> list[Point]:
    rulebase, points = result.configuration.rulebase, []
    for verdict in ("fail", "consult", "unverified"):
        for check in result.checks:
            if check.verdict == verdict:
                points.append(Point(verdict, check.label, sentence(check.message), check.source))
    if awaited := result.configuration.completion.awaited:
        points.append(Point("undecided", "", f"To pick a unit, the ranking needs {listing(awaited)}."))
    for name in result.undecided:
        value = result.choices[name]
        shown = "" if value == OTHER else f" The document shows {value} in its place."
        points.append(Point("undecided", rulebase.choices[name].label, f"Answer {name}.{shown}"))
    points += [Point("notice", "", notice) for notice in result.notices if notice not in result.caveats]
    typed = [
        f"{in_sentence(entry.label)}: {figure(result.configuration.state.answers[name], entry.unit, EXACT)}"
        for name, entry in rulebase.inputs.items()
        if entry.per
        and name in result.configuration.used
        and result.configuration.evaluation.working(name).derivation.origin == "answer"
    ]
    if typed:
        points.append(Point("typed", "Compare with the data sheet", sentence("; ".join(typed))))
    own = {
        f"“{cell.table.label}”: {own_rows(cell)}": None for t in traces for cell in t.cells if own_rows(cell)
    }
    if own:
        points.append(Point("own", "Figures from the user's own ratings", sentence("; ".join(own))))
    return points + [Point("on_order", "", note.text, note.source) for note in result.advice if note.on_order]


def _add_plots(document: Document, result: Result, ledger: Ledger) -> list[Trace]:
    traces = []
    for plot in result.configuration.rulebase.plots.values():
        if drawn := draw(plot, result.configuration.evaluation):
            document.plots.append(drawn[0])
            traces.append(drawn[1])
            ledger.notes.of_entry(plot)
    document.plot_steps = ledger.steps(name for trace in traces for name in trace.reads)
    return traces


def _add_advice(document: Document, result: Result, ledger: Ledger) -> Trace:
    """The working covers the numbers that the advice prints."""
    trace = Trace(result.configuration.evaluation)
    for rule in result.configuration.fired:
        ledger.notes.of_entry(rule)
        for text in (rule.text, *((rule.part.code, rule.part.label) if rule.part else ())):
            if text:
                text.render(trace.read)
        if rule.part:
            rule.part.quantity.compute(trace)
    document.advice_steps = ledger.steps(trace.reads)
    document.parts = [PartRow(result.designation, result.configuration.rulebase.title, "1", "")] + [
        PartRow(part.code, part.label, figure(part.quantity, part.unit), ledger.section(part.source))
        for part in result.parts
    ]
    document.advice = [Remark(n.text, ledger.section(n.source)) for n in result.advice if not n.on_order]
    return trace
