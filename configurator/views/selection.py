"""A selection as every front end shows it: the ranked units, and an account of the other families."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from configurator.formula.facts import Fact
from configurator.reasoning.explain.checks import CheckResult
from configurator.reasoning.explain.unrated import Unrated
from configurator.reasoning.family import Family
from configurator.reasoning.result import Result
from configurator.reasoning.select.ranking import awaited_by_rank
from configurator.reasoning.selection import Out, Selection
from configurator.rulebase.model import Input, Value
from configurator.text import msg
from configurator.views.result import ResultView


@dataclass(frozen=True)
class Candidate:
    """A ranked unit, with what sets it apart from the others."""

    view: ResultView
    family: Family
    picks: dict[str, str]
    """The answers that choose it."""
    figures: list[tuple[Value, Fact]]
    """What the rulebase compares units by: the unit's x and y, and the duty's y."""
    tightest: CheckResult | None
    """Beside the unit's own check, the one that uses most of its capacity."""


@dataclass(frozen=True)
class UnratedFamily:
    """A family whose unrated units could serve, the figures to look for, and the inputs that others lack."""

    unrated: Unrated
    family: Family
    figures: list[tuple[Value, float]]
    missing: list[Input]


@dataclass(frozen=True)
class SelectionView:
    """`nearest` has each family's closest miss, where there is no candidate."""

    candidates: list[Candidate]
    nearest: list[Candidate]
    unrated: list[UnratedFamily]
    out: list[Out]
    notices: list[str]

    @property
    def heading(self) -> str:
        """What the candidates are. While the duty is not complete, some may be far too small."""
        if not self.candidates:
            return msg("No rated unit fits")
        if all(candidate.view.is_sized for candidate in self.candidates):
            return msg("Rated units that fit")
        return msg("The duty is not complete. Rated units not yet ruled out")

    @property
    def awaited(self) -> list[str]:
        """The ids of the questions that the units' checks and ranking wait for."""
        results = [candidate.view.result for candidate in self.candidates or self.nearest]
        names = [name for result in results for check in result.checks for name in check.missing]
        names += [name for result in results for name in awaited_by_rank(result.configuration.state)]
        return list(
            dict.fromkeys(names or (entry.name for family in self.unrated for entry in family.missing))
        )


def selection_view(selection: Selection, among: Iterable[Family]) -> SelectionView:
    """Of a selection that was made among these families."""
    families = {family.id: family for family in among}
    return SelectionView(
        [_candidate(result, families[result.family]) for result in selection.candidates],
        [_candidate(result, families[result.family]) for result in selection.nearest],
        [_unrated(unrated, families[unrated.family]) for unrated in selection.unrated],
        selection.out,
        selection.notices,
    )


def _candidate(result: Result, family: Family) -> Candidate:
    view, configuration = ResultView(result), result.configuration
    unit, bases = view.rulebase.unit, configuration.completion.bases
    names = unit.choices or [name for name, basis in bases.items() if basis == "ranked"]
    compared = (unit.compare.x, unit.compare.y, unit.compare.duty_y) if unit.compare else ()
    others = [check for check in view.checks if check.utilisation and check is not view.unit_check]
    return Candidate(
        view,
        family,
        picks={name: result.choices[name] for name in names if bases[name] != "undecided"},
        figures=[(view.rulebase.computed[name], configuration.read(name)) for name in compared],
        tightest=max(others, key=lambda check: check.utilisation or 0, default=None),
    )


def _unrated(unrated: Unrated, family: Family) -> UnratedFamily:
    rulebase = family.compiled.rulebase
    figures = [(rulebase.computed[name], need) for name, need in unrated.look_for.items() if need is not None]
    return UnratedFamily(unrated, family, figures, [rulebase.inputs[name] for name in unrated.missing])
