"""Ranked units side by side, and an account of the families that have none."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from configurator.formula.facts import Fact
from configurator.reasoning.explain.checks import CheckResult
from configurator.reasoning.explain.unrated import Unrated
from configurator.reasoning.family import Family
from configurator.reasoning.select.ranking import awaited_by_rank
from configurator.reasoning.select.shortlist import is_sized, upgraded
from configurator.reasoning.selection import Out, select
from configurator.rulebase.model import Value
from configurator.web.page.address import FAMILY
from configurator.web.page.plot import Plot, plot_of, shared_label
from configurator.web.page.standing import Standing

_ACROSS_FAMILIES = 5
_BESIDE_THE_FORM = 4


@dataclass(frozen=True)
class Candidate:
    """`changes` choose it. `tightest` is the check that uses most of its capacity."""

    standing: Standing
    family: Family
    changes: dict[str, str]
    figures: list[tuple[Value, Fact]]
    is_current: bool
    main: CheckResult | None
    tightest: CheckResult | None
    needs: list[str]
    open_checks: list[CheckResult]


@dataclass(frozen=True)
class Lookup:
    """A family with unrated units that could serve, and the figures to find in its catalogue."""

    unrated: Unrated
    family: Family
    figures: list[tuple[Value, float]]
    missing: list[str]


@dataclass(frozen=True)
class Comparison:
    """`awaited` are the inputs that the candidates' checks wait for. With `misses`, no candidate fits."""

    candidates: list[Candidate]
    misses: bool
    more: bool
    rows: list[str]
    plot: Plot | None
    lookups: list[Lookup]
    out: list[Out]
    awaited: list[str]

    @property
    def sized(self) -> bool:
        """Whether the duty is far enough along for there to be something to show."""
        if not self.misses or self.candidates:
            return bool(self.candidates)
        return any(one.figures for one in self.lookups) if self.lookups else bool(self.out)


def compare(texts: Mapping[str, str], among: Sequence[Family], current: Standing | None = None) -> Comparison:
    families = {family.id: family for family in among}
    shown = _ACROSS_FAMILIES if len(among) > 1 else _BESIDE_THE_FORM
    selection = select(texts, among, limit=shown + 1)
    found = selection.candidates or selection.nearest
    sized = [result for result in found if is_sized(result.configuration)]
    candidates = [
        _candidate(Standing(result), families[result.family], len(among) > 1, current)
        for result in sized[:shown]
    ]
    awaited = [name for result in found for check in result.checks for name in check.missing]
    awaited += [name for result in found for name in awaited_by_rank(result.configuration.state)]
    described = [one.figures for one in candidates if one.figures]
    return Comparison(
        candidates=candidates,
        misses=not selection.candidates,
        more=len(sized) > shown,
        rows=[shared_label(entry for entry, _ in row) for row in zip(*described, strict=True)],
        plot=plot_of([one.standing.result for one in candidates]),
        lookups=[_lookup(one, families[one.family]) for one in selection.unrated],
        out=selection.out,
        awaited=list(dict.fromkeys(awaited or (name for one in selection.unrated for name in one.missing))),
    )


def _candidate(standing: Standing, family: Family, across: bool, current: Standing | None) -> Candidate:
    result, rulebase = standing.result, standing.rulebase
    names = rulebase.unit.choices or [
        name for name, basis in standing.result.configuration.completion.bases.items() if basis == "ranked"
    ]
    changes = {name: result.choices[name] for name in names if name not in standing.to_choose}
    axes = rulebase.unit.compare
    shown = [rulebase.computed[name] for name in (axes.x, axes.y, axes.duty_y)] if axes else []
    others = [one for one in standing.checks if one.utilisation and one.id != rulebase.unit.check]
    return Candidate(
        standing=standing,
        family=family,
        changes={FAMILY: family.id, **changes} if across else changes,
        figures=[(one, result.configuration.evaluation.read(one.name)) for one in shown],
        is_current=bool(
            current and current.is_unit_named and changes.items() <= current.result.choices.items()
        ),
        main=next((c for c in result.checks if c.id == rulebase.unit.check and c.utilisation), None),
        tightest=max(others, key=lambda check: check.utilisation or 0, default=None),
        needs=[
            f"{rulebase.choices[name].label} {result.choices[name]}"
            for name in upgraded(result.configuration)
        ],
        open_checks=[check for check in result.checks if check.verdict != "pass"],
    )


def _lookup(unrated: Unrated, family: Family) -> Lookup:
    rulebase = family.compiled.rulebase
    figures = [(rulebase.computed[name], need) for name, need in unrated.look_for.items() if need is not None]
    return Lookup(unrated, family, figures, [rulebase.inputs[name].label for name in unrated.missing])
