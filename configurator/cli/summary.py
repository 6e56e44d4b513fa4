"""Results, rankings and conflicts as lines of text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from configurator.cli.output import bullets, table
from configurator.reasoning.advice import part_text
from configurator.reasoning.completion import complete
from configurator.reasoning.evaluation import Evaluation
from configurator.reasoning.result import Result
from configurator.reasoning.shortlist import is_sized, nearest_miss, unit_label, upgraded, waiving
from configurator.rulebase.answers.wording import answer_text, quantity
from configurator.text import in_sentence

if TYPE_CHECKING:
    from configurator.reasoning.conflict import Conflict
    from configurator.reasoning.selection import Selection


def result_lines(result: Result) -> list[str]:
    """All but the code: the status, what qualifies it, what must be ordered too, and what was assumed."""
    rulebase = result._rulebase
    main = next((check for check in result.checks if check.id == rulebase.unit.check), None)
    status: str = result.status
    if main and main.verdict == "pass" and main.utilisation is not None:
        status += f" ({in_sentence(main.label)}: {main.message}, {percent(main.utilisation)})"
    assumed = [
        f"{name}={answer_text(rulebase, name, result._evaluation.read(name))}"  # type: ignore[arg-type]
        for name in result.assumed
        if not rulebase.questions[name].detail
        and name not in result.undecided
        and result._completion.bases.get(name) != "forced"
    ]
    notices = [notice for notice in result.notices if notice not in result.caveats]
    return [
        f"Status: {status}",
        *bullets("Open points:", result.open_points),
        *bullets("Caveats:", result.caveats),
        *bullets("Take note:", [*(_upgrade_text(result, name) for name in upgraded(result)), *notices]),
        *bullets("State on the order:", [note.text for note in result.advice if note.on_order]),
        *bullets("Parts:", map(part_text, result.parts)),
        *(["Assumed:", f"  {', '.join(assumed)}"] if assumed else []),
    ]


def percent(share: float | None) -> str:
    return "" if share is None else f"{100 * share:.0f} %"


def ranked_heading(candidates: Sequence[Result]) -> str:
    if all(map(is_sized, candidates)):
        return "Rated units that fit"
    return "The duty is not complete. Rated units not yet ruled out"


def candidate_cells(result: Result) -> list[str]:
    """The unit, what it is compared by, its utilisation, and its status with what it cannot do without."""
    rulebase = result._rulebase
    compare, figure = rulebase.unit.compare, ""
    if compare and compare.x in rulebase.computed and result.values[compare.x] is not None:
        figure = quantity(result.values[compare.x], rulebase.computed[compare.x].unit, digits=3)
    needs = [f"needs {result.choices[name]}" for name in upgraded(result)]
    used = percent(result.utilisation)
    return [unit_label(result), figure, used and f"{used:>5} used", ", ".join([result.status, *needs])]


def miss_text(result: Result) -> str:
    """By how much the unit fails."""
    misses = (
        f"{check.label}: {check.message.replace(check.because, '') if check.demand else check.message}"
        for check in result.checks
        if check.verdict == "fail"
    )
    return " ".join(f"{sentence.rstrip('. ')}." for sentence in (unit_label(result), *misses))


def selection_lines(selection: Selection, *, across: bool) -> list[str]:
    rows = [
        [*([result.family] if across else []), *candidate_cells(result)] for result in selection.candidates
    ]
    heading = f"{ranked_heading(selection.candidates)}, best first:"
    ranked = [heading, table(rows, "  ")] if rows else ["No rated unit fits."]
    best = selection.candidates[0] if selection.candidates else None
    blocks = [
        ranked,
        bullets("Open points of the first:", best.open_points if best else []),
        bullets("Caveats of the first:", best.caveats if best else []),
        bullets("Nearest:", map(miss_text, selection.nearest)),
        bullets(
            "Unrated units that could serve:", (f"{one.family}: {one.message}" for one in selection.unrated)
        ),
        bullets("Out:", (f"{one.family}: {one.message}" for one in selection.out)),
        bullets("Take note:", selection.notices),
    ]
    return [line for block in blocks if block for line in ("", *block)][1:]


def conflict_text(conflict: Conflict) -> str:
    return "\n".join(
        [
            conflict.summary,
            *bullets("Because:", conflict.reasons),
            *bullets("Nearest:", map(miss_text, closest(conflict))),
            *bullets("Try:", conflict.suggestions),
        ]
    )


def closest(conflict: Conflict) -> list[Result]:
    """The unit that shows by how much the checks fail, where the answers point to one."""
    judged = waiving(conflict._state)
    if judged.region.empty:
        return []
    result = nearest_miss(conflict._state) or Result(judged, complete(judged))
    is_named = not set(result.undecided) & set(result._rulebase.unit.choices)
    has_figures = any(check.verdict == "fail" and check.demand is not None for check in result.checks)
    return [result] if is_named and has_figures else []


def _upgrade_text(result: Result, name: str) -> str:
    rulebase = result._rulebase
    choice = rulebase.choices[name]
    plainer = {**result._completion.facts, name: choice.fact(choice.positions[str(choice.default)])}
    evaluation = Evaluation(rulebase, plainer, result._evaluation.answers)
    taken = f"{choice.label} is {result.choices[name]}, not {choice.default}."
    for check in rulebase.rules.values():
        if name in rulebase.depends_of(check):
            outcome, _ = evaluation.judge(check)
            if outcome and outcome.verdict == "fail" and not check.implied:
                return f"{taken} {check.because}".strip()
    return taken
