"""Why the neighbouring units were not chosen."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.formula.facts import OTHER, plain_number
from configurator.formula.spans import text_of
from configurator.orders.justification.document import Alternative
from configurator.orders.justification.formulas import Printer
from configurator.orders.justification.notation import against, figure, percent, sentence
from configurator.reasoning.evaluate.evaluation import Trace
from configurator.reasoning.evaluate.outcomes import derive
from configurator.reasoning.result import Result
from configurator.reasoning.select.answering import state_of
from configurator.reasoning.select.decision import judge_unit
from configurator.reasoning.select.ranking import Picks, least_overloaded, ranked_units, rated_rows
from configurator.reasoning.state import State
from configurator.rulebase.model import Choice, Value
from configurator.space import Region
from configurator.text import in_sentence, listing

_FAILURES_NAMED = 2


def alternatives(result: Result) -> list[Alternative]:
    """For each choice of the unit, the values on either side, with the choices before it held."""
    rulebase, compiled = result.configuration.rulebase, result.configuration.state.compiled
    if undecided := [rulebase.choices[name] for name in rulebase.unit.choices if name in result.undecided]:
        return [Alternative(_labels(undecided), "", "not decided", "No unit has been chosen yet.")]
    state = (
        state_of(compiled, result.configuration.state.answers)
        if result.configuration.state.waived
        else result.configuration.state
    )
    region, rows = compiled.built(state.binding), []
    if fixed := [rulebase.choices[name] for name in rulebase.unit.choices if name in state.binding]:
        rows.append(Alternative(_labels(fixed), "", "fixed by your answer", "No other value was considered."))
    for name in rulebase.unit.choices:
        if name not in state.binding:
            rows += _neighbours(result, state, region, rulebase.choices[name])
        region = region.narrow({compiled.variables[name]: result.configuration.completion.positions[name]})
    return [*rows, *_plainer_options(result, state)]


def _labels(choices: list[Choice]) -> str:
    return listing([choices[0].label, *(in_sentence(choice.label) for choice in choices[1:])])


def _plainer_options(result: Result, state: State) -> Iterator[Alternative]:
    """Where a check drove a choice off its default: that default, and the value before the one taken."""
    compiled, positions = state.compiled, result.configuration.completion.positions
    everything = {compiled.variables[name]: position for name, position in positions.items()}
    for name, choice in compiled.rulebase.choices.items():
        if choice.default is None or name in state.binding or name in compiled.rulebase.unit.choices:
            continue
        default, taken = choice.positions[choice.default], positions[name]
        for at in dict.fromkeys([default, max(taken - 1, default)] if taken != default else []):
            picks = {**everything, compiled.variables[name]: at}
            if not compiled.built(state.binding).narrow(picks).empty:
                outcome, reason = _compared(result, Result(judge_unit(state, picks)))
                yield Alternative(f"{choice.label}: {choice.values[at]}", "", outcome, reason)


def _neighbours(result: Result, state: State, region: Region, choice: Choice) -> Iterator[Alternative]:
    variable, position = (
        state.compiled.variables[choice.name],
        result.configuration.completion.positions[choice.name],
    )
    others = [at for at in region.values(variable) if at != position and not choice.is_other(at)]
    if not others:
        if choice.values[position] != choice.otherwise:
            yield Alternative(choice.label, "", "no other", "No other is listed for these answers.")
        return
    below, above = [at for at in others if at < position], [at for at in others if at > position]
    if not below and plain_number(choice.values[position]) is not None and _ascends(choice):
        reason = f"{choice.values[position]} is the smallest that is built with these answers."
        yield Alternative(choice.label, "", "none smaller", reason)
    for at in (*below[-1:], *above[:1]):
        heading = f"{choice.label}: {choice.values[at]}"
        unit = _contender(result, state, region.narrow({variable: at}))
        if unit is None:
            reason = "The loaded tables do not rate it, so it is never picked unasked."
            yield Alternative(heading, "", "not rated", reason)
        else:
            other = Result(judge_unit(state, unit))
            yield Alternative(heading, _name(other), *_compared(result, other))


def _ascends(choice: Choice) -> bool:
    numbers = [number for value in choice.values if (number := plain_number(value)) is not None]
    return numbers == sorted(numbers)


def _contender(result: Result, state: State, region: Region) -> Picks | None:
    """The best rated unit that fits; else the one most like the chosen unit; else the nearest miss."""
    compiled = state.compiled
    rated = region.narrow(filters=[(compiled.unit_scope, rated_rows(state))])
    if rated.empty:
        return None
    fitting = rated.narrow(filters=compiled.check_filters(state.duty).values())
    if not fitting.empty:
        return next(ranked_units(state, fitting))
    for name in reversed(compiled.rulebase.unit.choices):
        alike = rated.narrow({compiled.variables[name]: result.configuration.completion.positions[name]})
        rated = rated if alike.empty else alike
    return next(ranked_units(state, least_overloaded(state, rated, list(compiled.rulebase.checks))))


def _name(result: Result) -> str:
    """The unit's name, with those of its choices that the name leaves out."""
    unit = result.configuration.rulebase.unit
    unnamed = [name for name in unit.choices if unit.name and name not in unit.name.names]
    told = (
        f"{in_sentence(result.configuration.rulebase.choices[name].label)} {result.choices[name]}"
        for name in unnamed
        if result.choices[name] not in (OTHER, result.configuration.rulebase.choices[name].otherwise)
    )
    return ", ".join([result.unit, *told])


def _compared(chosen: Result, other: Result) -> tuple[str, str]:
    if failed := [check for check in other.checks if check.verdict == "fail"]:
        # What the chosen unit fails too does not tell them apart.
        shared = {check.id for check in chosen.checks if check.verdict == "fail"}
        failed.sort(key=lambda check: check.id in shared)
        reasons = []
        for check in failed[:_FAILURES_NAMED]:
            if check.demand is None:
                reasons.append(sentence(f"{check.label}: {check.because or 'does not hold'}"))
                continue
            is_told = check.utilisation and check.unit != "%"
            share = f" ({percent(check.utilisation, False)})" if is_told else ""
            reasons.append(f"{check.label}: {against(check)}{share}.")
        if further := [in_sentence(check.label) for check in failed[_FAILURES_NAMED:]]:
            reasons.append(f"It also fails: {listing(further)}.")
        return "fails", " ".join(reasons)
    standing = f"It would be {'one to ask the maker about' if other.status == 'consult' else other.status}"
    if other.utilisation is not None:
        standing += f", at {percent(other.utilisation, other.utilisation <= 1)} utilisation"
    if chosen.status != "rejected":
        for key in chosen.configuration.rulebase.unit.rank:
            ours, theirs = (_rank(key, result) for result in (chosen, other))
            if ours != theirs:
                outcome = "ranked lower" if theirs > ours else "ranked higher"
                return outcome, f"{_criterion(key, chosen, ours, theirs)} {standing}."
    return "fails no check", f"{standing}."


def _rank(key: Value, result: Result) -> float:
    fact = derive(key, Trace(result.configuration.evaluation)).fact
    return round(fact, 9) if isinstance(fact, (float, bool)) else float("inf")


def _criterion(key: Value, chosen: Result, ours: float, theirs: float) -> str:
    rulebase, formula, unit = chosen.configuration.rulebase, key.cases[0].formula, None
    name = formula.name_passed_to("position", "number")
    if name and name in rulebase.choices:
        order, label = "before" if theirs > ours else "after", in_sentence(rulebase.choices[name].label)
        return f"The ranking puts {label} {chosen.choices[name]} {order} it."
    if entry := rulebase.computed.get(formula.name or ""):
        label, unit = entry.label, entry.unit
    elif formula.kind == "if":
        read = [rulebase.questions.get(name) or rulebase.values[name] for name in formula.names]
        return f"The ranking decides by {listing(in_sentence(entry.label) for entry in read)}."
    else:
        printed = text_of(Printer(chosen.configuration.evaluation).symbols(formula))
        label = f"Ranked by {printed}, lowest first"
    shown = ["unknown" if side == float("inf") else figure(float(side), unit) for side in (theirs, ours)]
    return f"{label}: {shown[0]}, against {shown[1]} for the chosen unit."
