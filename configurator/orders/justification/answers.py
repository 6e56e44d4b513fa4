"""What was asked for: the code's fields, the further choices, and the duty."""

from __future__ import annotations

from configurator.codes.fields import code_fields
from configurator.formula.facts import Picked, Unknown
from configurator.orders.justification.document import Document, Entry, Grid, Mark, Step
from configurator.orders.justification.notation import EXACT, figure, spoken, unit_text
from configurator.orders.justification.steps import Ledger
from configurator.reasoning.evaluate.evaluation import Trace
from configurator.reasoning.result import Result
from configurator.rulebase.model import Input

_BASES: dict[str, tuple[Mark, str]] = {
    "answer": ("given", ""),
    "forced": ("chosen", "the only one possible"),
    "ranked": ("chosen", "best-ranked rated unit"),
    "default": ("assumed", "default"),
    "first possible": ("chosen", "the first that is possible"),
    "undecided": ("undecided", ""),
}


def add_choices(document: Document, result: Result) -> None:
    coded: set[str] = set()
    for field in code_fields(result):
        coded.update(field.choices)
        mark, basis = _basis(result, field.choices) if field.choices else ("", "")
        meaning = "" if field.meaning == field.text else field.meaning
        document.fields.append(
            Entry(field.label or "Fixed text", field.text, meaning=meaning, mark=mark, basis=basis)
        )
    for name, choice in result.configuration.rulebase.choices.items():
        value = result.choices[name]
        is_idle = (
            value == choice.otherwise
            and choice.when
            and choice.when.compute(Trace(result.configuration.evaluation)) is False
        )
        if name not in coded and not is_idle:
            mark, basis = _basis(result, (name,))
            document.options.append(
                Entry(choice.label, value, name, choice.labels.get(value, ""), mark, basis)
            )


def duty_steps(result: Result, ledger: Ledger) -> list[Step]:
    """The working of each derived input that is the same for any unit, such as a load calculator's."""
    evaluation, rulebase = result.configuration.evaluation, result.configuration.rulebase
    needed = _checked_names(result)
    names = []
    for name, entry in rulebase.inputs.items():
        working = evaluation.working(name)
        if name in needed and not entry.per and not isinstance(working.derivation.fact, Unknown):
            traces = [
                working.trace,
                *(evaluation.working(one).trace for one in evaluation.behind([working.trace])),
            ]
            if not any(read in rulebase.choices for trace in traces for read in trace.reads):
                names.append(name)
    return ledger.steps(names)


def add_duty(document: Document, result: Result, ledger: Ledger) -> None:
    """Called once every step has its number."""
    checked = _checked_names(result)
    awaited = {name for check in result.checks for name in check.missing}
    for name, entry in result.configuration.rulebase.inputs.items():
        derivation = result.configuration.evaluation.working(name).derivation
        fact, basis = derivation.fact, ""
        mark: Mark
        if name in result.configuration.state.answers:
            fact = result.configuration.state.answers[name]
            mark, basis = ("typed", "by the user") if entry.per else ("given", "")
            if name not in result.configuration.used:
                basis = "not used"
            elif derivation.origin != "answer":
                basis = "the table's is safer"
        elif name in result.assumed or (derivation.origin == "default" and name in ledger.inputs_read):
            mark = "assumed"
        elif name in awaited and not entry.per:
            mark = "missing"
        elif name in checked and name in ledger.numbers and not entry.per and not isinstance(fact, Unknown):
            mark, basis = "derived", f"step {ledger.numbers[name]}"
        else:
            continue
        value = figure(fact, entry.unit) if mark == "derived" else figure(fact, entry.unit, EXACT)
        if isinstance(fact, tuple):
            value = f"{len(fact)} row{'s' * (len(fact) != 1)}, below"
            rows = [[figure(cell, digits=EXACT) for cell in row.values()] for row in fact]
            document.grids.append(Grid(entry.label, _header(entry), rows))
        meaning = entry.labels.get(fact, "") if isinstance(fact, str) else ""
        document.duty.append(Entry(entry.label, value, spoken(name), meaning, mark, basis))


def _checked_names(result: Result) -> set[str]:
    return set(
        result.configuration.evaluation.behind(
            trace for outcome, trace in result.configuration.checks.values() if outcome
        )
    )


def _header(entry: Input) -> list[str]:
    return [
        f"{column.label or spoken(key)}" + (f" [{unit_text(column.unit)}]" if column.unit else "")
        for key, column in entry.columns.items()
    ]


def _basis(result: Result, names: tuple[str, ...]) -> tuple[Mark, str]:
    """That of the least certain among the choices."""
    basis = max((result.configuration.completion.bases[name] for name in names), key=list(_BASES).index)
    facts = [result.configuration.completion.facts[name] for name in names]
    if basis != "undecided" and any(isinstance(fact, Picked) and fact.is_open for fact in facts):
        return "typed", "not in the loaded tables"
    if result.status == "rejected" and basis in ("forced", "ranked"):
        return "chosen", "although it fails"
    return _BASES[basis]
