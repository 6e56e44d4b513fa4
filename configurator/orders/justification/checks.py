"""Each check with its working."""

from __future__ import annotations

from configurator.errors import Place
from configurator.formula.formula import Formula
from configurator.formula.spans import Line, Span, joined_lines, plain, text_of
from configurator.orders.justification.conditions import findings
from configurator.orders.justification.document import CheckSheet, Document
from configurator.orders.justification.formulas import Printer
from configurator.orders.justification.notation import against, digits_apart, percent, sentence, unit_text
from configurator.orders.justification.steps import Ledger
from configurator.reasoning.explain.checks import CheckResult
from configurator.reasoning.result import Result
from configurator.rulebase.model import Check, ListingCheck


def add_checks(document: Document, result: Result, ledger: Ledger) -> None:
    """The check that stands for the unit comes first; conditions that hold share one table."""
    # The engine may add a check of its own, which has no formula.
    rules = {
        c.id: Check(name=c.id, place=Place(result.family)) for c in result.checks
    } | result.configuration.rulebase.checks
    in_order = sorted(result.checks, key=lambda check: check.id != result.configuration.rulebase.unit.check)
    held = [check for check in in_order if check.verdict == "pass" and rules[check.id].require]
    document.checks = [_sheet(rules[check.id], check, ledger) for check in in_order if check not in held]
    for check in held:
        sheet = _sheet(rules[check.id], check, ledger)
        document.conditions.append(sheet)
        document.condition_steps += sheet.steps
    applying = {check.label for check in result.checks}
    idle = (
        rule.label
        for rule in result.configuration.rulebase.checks.values()
        if rule.demand and rule.label not in applying
    )
    document.not_applicable = list(dict.fromkeys(idle))
    for sheet in document.checks:
        if sheet.id == result.configuration.rulebase.unit.check and sheet.percent:
            document.headline = f"{sheet.label}: {sheet.figures} ({sheet.percent})"


def _sheet(rule: Check, check: CheckResult, ledger: Ledger) -> CheckSheet:
    printer = Printer(ledger.evaluation)
    holds = check.verdict == "pass"
    working: Line = []
    remarks: list[Line] = []
    if rule.demand and rule.capacity:
        working = _comparison(printer, rule.demand, rule.capacity, check)
    elif isinstance(rule, ListingCheck) and rule.when:
        value = ledger.evaluation.read(next(iter(rule.when.names)))
        working = plain(f"{value}, confirmed by the user") if holds else []
    elif rule.require and not rule.implied:
        found = joined_lines(findings(printer, [rule.require]), ", ")
        working = found
        if not holds and found:
            working = [Span("Required: "), *printer.symbols(rule.require), Span(".")]
            remarks.append([Span("Found: "), *found, Span(".")])
    if rule.when and not rule.implied and (reasons := findings(printer, [rule.when], presence=not working)):
        opening = "Applies where " if printer.value(rule.when) is True else "It may apply: "
        remarks.append([Span(opening), *joined_lines(reasons, ", "), Span(".")])
    remarks += ledger.remarks(printer, [])
    steps = ledger.steps(printer.names)
    remarks += ledger.references(printer, ledger.notes.of_entry(rule))
    message = "" if holds or (check.because and check.because in check.message) else check.message
    return CheckSheet(
        id=check.id,
        label=check.label,
        verdict=check.verdict,
        figures=against(check),
        utilisation=check.utilisation,
        percent=percent(check.utilisation, holds),
        message=sentence(message),
        because=check.because,
        source=check.source,
        working=working,
        remarks=[joined_lines(remarks, " ")] if remarks else [],
        steps=steps,
    )


def _comparison(printer: Printer, demand: Formula, capacity: Formula, check: CheckResult) -> Line:
    digits = digits_apart(check.demand, check.capacity)
    sides = []
    for side in (demand, capacity):
        figures, amount = printer.figures(side), printer.amount(side, digits)
        if amount.text == "?":
            sides.append(figures)
            continue
        is_worked = len(figures) > 1 and text_of(figures) != amount.text
        amount = Span(f"{amount.text} {unit_text(check.unit)}".strip(), "figure")
        sides.append([*figures, Span(" = "), amount] if is_worked else [amount])
    exceeds = check.verdict != "pass" and check.demand is not None and (check.capacity or 0) < check.demand
    relation = " > " if exceeds and check.capacity is not None else " ≤ "
    rule = joined_lines([printer.symbols(demand), printer.symbols(capacity)], " ≤ ")
    return [Span("Required: "), *rule, Span(". Here: "), *joined_lines(sides, relation), Span(".")]
