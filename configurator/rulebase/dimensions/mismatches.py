"""The unit mismatches of a whole rulebase, and the checks whose verdict they spoil."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import PurePath
from typing import NamedTuple

from configurator.formula.formula import Formula
from configurator.formula.syntax import shortened
from configurator.formula.units.agreement import Agreement
from configurator.formula.units.amounts import Branches, branches, in_unit
from configurator.formula.units.inference import Clash, Inference, Term
from configurator.rulebase.dimensions.declared import RulebaseUnits
from configurator.rulebase.model import Check, Declared, Input, Rulebase, UnitMismatch, Value
from configurator.text import format_number, msg, number

UNIT_MISMATCH = "unit-mismatch"
_MOST_WARNINGS = 5
_LONGEST_QUOTE = 60


class SpoiltCheck(NamedTuple):
    """A check whose verdict proves nothing where `when` holds, because of a mismatch."""

    check: Check
    when: Formula | None
    cause: UnitMismatch


def unit_mismatches(rulebase: Rulebase) -> tuple[list[UnitMismatch], list[SpoiltCheck]]:
    """Every mismatch, and the checks that rest on a certain one. The loader adds a check beside each."""
    mismatches: dict[UnitMismatch, None] = {}
    certain = defaultdict[Declared, list[UnitMismatch]](list)
    for entry, clash in _Survey(rulebase).all_clashes():
        mismatch = UnitMismatch(entry.name, _problem(rulebase, clash), clash.formula.place)
        mismatches[mismatch] = None
        if clash.comparison.agreement is Agreement.DIFFERS:
            certain[entry].append(mismatch)
    return list(mismatches), list(_spoilt_checks(rulebase, certain)) if certain else []


def _spoilt_checks(
    rulebase: Rulebase, certain: Mapping[Declared, list[UnitMismatch]]
) -> Iterator[SpoiltCheck]:
    real = _Survey(rulebase, trusts_labels=False)
    real_clashes = list(real.all_clashes())
    faulty, formulas = {entry for entry, _ in real_clashes}, {clash.formula for _, clash in real_clashes}
    for check in rulebase.checks.values():
        behind = [*_behind(rulebase, check.formulas()), check]
        if not (causes := [mismatch for entry in behind for mismatch in certain.get(entry, ())]):
            continue
        conditions = _behind(rulebase, filter(None, [check.when]))
        trusts_when = check.when not in formulas and certain.keys().isdisjoint(conditions)
        # A wrong `unit` on a value or a check does no harm where the check's two sides agree all the same.
        if not (trusts_when and check in real.agreeing and faulty.isdisjoint(behind)):
            yield SpoiltCheck(check, check.when if trusts_when else None, causes[0])


def mismatch_warnings(rulebase: Rulebase) -> Iterator[str]:
    """The first few mismatches that the rulebase does not acknowledge."""
    left = [
        mismatch
        for mismatch in rulebase.unit_mismatches
        if not any(accepted.covers(UNIT_MISMATCH, mismatch.subject) for accepted, _ in rulebase.acknowledged)
    ]
    for mismatch in left[:_MOST_WARNINGS]:
        # Without its folder, since a warning is also shown to those who use the family over HTTP.
        yield msg(
            "{file}, line {line}: unit mismatch. {problem}",
            file=PurePath(mismatch.place.file).name,
            line=mismatch.place.line,
            problem=mismatch.problem,
        )
    if len(left) > _MOST_WARNINGS:
        yield msg(
            "`configurator lint` lists all {count} unit mismatches of {family}.",
            count=number(len(left)),
            family=rulebase.family,
        )


def _behind(rulebase: Rulebase, formulas: Iterable[Formula]) -> list[Declared]:
    names = {read for formula in formulas for name in formula.names for read in rulebase.depends[name]}
    return [rulebase.computed[name] for name in sorted(names) if name in rulebase.computed]


class _Survey:
    """Finds a rulebase's unit clashes. Unless it `trusts_labels`, a value has its formula's unit."""

    def __init__(self, rulebase: Rulebase, trusts_labels: bool = True) -> None:
        self._rulebase, self._trusts_labels = rulebase, trusts_labels
        self._units = RulebaseUnits(rulebase)
        self._inference = Inference(self._units)
        self.agreeing: set[Check] = set()
        """The checks whose demand and capacity are known to be in one unit."""

    def all_clashes(self) -> Iterator[tuple[Declared, Clash]]:
        rulebase, clashes = self._rulebase, self._inference.clashes
        # `depends` lists each name after those that it reads.
        entries: list[Declared] = [rulebase.computed[n] for n in rulebase.depends if n in rulebase.computed]
        entries += [*rulebase.checks.values(), *rulebase.unit.rank]
        for entry in entries:
            if isinstance(entry, Value):
                self._value(entry)
            elif isinstance(entry, Check):
                self._check(entry)
            yield from ((entry, clash) for clash in clashes)
            clashes.clear()
        for entry, formula, unit in _other_formulas(rulebase):
            term = self._inference.term(formula)
            self._inference.match(formula, term, Term(f"the part of {entry.name}", _declared(unit)))
            yield from ((entry, clash) for clash in clashes)
            clashes.clear()

    def _value(self, entry: Value) -> None:
        inference, label = self._inference, Term(entry.name, _declared(entry.unit))
        for when in filter(None, (case.when for case in entry.cases)):
            inference.term(when)
        formulas = [case.formula for case in entry.cases]
        if isinstance(entry, Input) and entry.mildest:
            formulas.append(entry.mildest)
        results = [inference.term(formula) for formula in formulas]
        self._units.learn(entry, results)
        before = len(inference.clashes)
        agreements = [inference.match(*pair, label) for pair in zip(formulas, results, strict=True)]
        if Agreement.DIFFERS in agreements and not self._trusts_labels and not isinstance(entry, Input):
            del inference.clashes[before:]
            self._units.learnt[entry.name] = branches(
                amount for result in results for amount in result.amounts
            )

    def _check(self, check: Check) -> None:
        inference = self._inference
        for condition in filter(None, (check.when, check.require)):
            inference.term(condition)
        if not check.demand or not check.capacity:
            return
        demand, capacity = inference.term(check.demand), inference.term(check.capacity)
        agreement = inference.match(check.capacity, capacity, demand)
        if agreement is Agreement.AGREES:
            self.agreeing.add(check)
        if agreement <= Agreement.UNDECIDED and self._trusts_labels:
            label = Term(f"the check {check.name}", _declared(check.unit))
            if inference.match(check.capacity, capacity, label) <= Agreement.UNDECIDED:
                inference.match(check.demand, demand, label)


def _declared(unit: str | None) -> Branches:
    return in_unit(unit) if unit else ()


def _other_formulas(rulebase: Rulebase) -> Iterator[tuple[Declared, Formula, str | None]]:
    """The formulas on which no check's verdict rests, each with its entry and expected unit."""
    asked: list[tuple[Declared, Formula | None]] = []
    for entry in rulebase.inputs.values():
        asked += [(entry, entry.when), (entry, entry.harmless)]
    for rule in rulebase.advice.values():
        asked.append((rule, rule.when))
        if rule.part:
            yield rule, rule.part.quantity, rule.part.unit
    for plot in rulebase.plots.values():
        points = (formula for point in plot.points for formula in point)
        asked += [(plot, formula) for formula in (plot.when, plot.limit, *points, *(plot.curve or ())[:2])]
    yield from ((entry, formula, None) for entry, formula in asked if formula)


def _problem(rulebase: Rulebase, clash: Clash) -> str:
    found, expected = _quoted(clash.found), _quoted(clash.expected)
    (ours,), (theirs,), factor = clash.found.amounts, clash.expected.amounts, clash.comparison.factor
    if clash.comparison.twice:
        twice = found if ours.converted else expected
        return f"{twice} converts by hand a column that has convert_to. Take out one of the two."
    units = f"{found} is in {ours.text}, but {expected} is in {theirs.text}"
    if factor is None:
        return f"{units}, which is another kind of quantity. Correct the formula or the unit."
    needs = f"{units}. It needs the factor {format_number(factor)}"
    if ours.factors != {0} or theirs.factors != {0}:
        needs += ", and no number in the formula is that"
    if len(theirs.units) == 1 and (column := _column_in(rulebase, clash.found, ours.text)):
        return f"{needs}: write it in, or give the column {column} `convert_to: {theirs.text}`."
    return f"{needs}: write it in, or correct the unit."


def _column_in(rulebase: Rulebase, term: Term, unit: str) -> str | None:
    """A column with this unit that the term reads."""
    lookups = () if isinstance(term.what, str) else term.what.inner_lookups()
    for table, _, column in lookups:
        if rulebase.tables[table].unit_in_formulas(column) == unit:
            return column
    return None


def _quoted(term: Term) -> str:
    return term.what if isinstance(term.what, str) else f"`{shortened(str(term.what), _LONGEST_QUOTE)}`"
