"""How today's result differs from the recorded one, in sentences."""

from __future__ import annotations

import math
from collections.abc import Iterator

from configurator.orders.records.file import Saved, SavedCheck
from configurator.orders.records.making import own_rows
from configurator.reasoning.explain.checks import CheckResult
from configurator.reasoning.result import Result
from configurator.rulebase.answers.wording import quantity
from configurator.text import listing


def differences(saved: Saved, result: Result) -> Iterator[str]:
    if saved.result.status != result.status:
        yield f"The status was {saved.result.status}, and is now {result.status}."
    if saved.result.designation != result.designation:
        yield f"The code was {saved.result.designation}, and is now {result.designation}."
    for part in (_checks, _choices, _defaults, _supply, _own_rows):
        yield from part(saved, result)


def _checks(saved: Saved, result: Result) -> Iterator[str]:
    before = {check.id: check for check in saved.result.checks}
    for now in result.checks:
        then, name = before.pop(now.id, None), f"{now.label} ({now.id})"
        if then is None:
            yield f"{name} is a new check, with the verdict {now.verdict}: {now.message}"
        elif then.verdict != now.verdict:
            verdicts = f"{then.verdict}{_figures(then)}, and now has {now.verdict}"
            yield f"{name} had the verdict {verdicts}: {now.message}"
        elif not (_same(then.demand, now.demand) and _same(then.capacity, now.capacity)):
            figures = f"its figures{_figures(then)} are now{_figures(now) or ' unknown'}"
            yield f"{name} keeps the verdict {now.verdict}, but {figures}."
    for then in before.values():
        yield f"{then.label} ({then.id}) had the verdict {then.verdict}, and is no longer checked."


def _figures(check: SavedCheck | CheckResult) -> str:
    if check.demand is None and check.capacity is None:
        return ""
    return f" ({quantity(check.demand, check.unit, 6)} against {quantity(check.capacity, check.unit, 6)})"


def _same(then: float | None, now: float | None) -> bool:
    """A record holds infinity as null."""
    if then is None or now is None or math.isinf(now):
        return then is None and (now is None or math.isinf(now))
    return math.isclose(then, now, rel_tol=1e-6)


def _choices(saved: Saved, result: Result) -> Iterator[str]:
    for name, value in result.choices.items():
        if name not in saved.result.choices:
            now = "nothing decides it" if name in result.undecided else f"{value} is assumed"
            yield f"{name} is a new choice: {now}."


def _defaults(saved: Saved, result: Result) -> Iterator[str]:
    for name, entry in result.configuration.rulebase.inputs.items():
        if name in saved.assumed and saved.assumed[name].value != result.values[name]:
            unit = saved.units.get(name)
            then = _shown(saved.assumed[name].value, unit if isinstance(unit, str) else None)
            yield f"{name} was assumed to be {then}, and is now {_shown(result.values[name], entry.unit)}."


def _shown(value: object, unit: str | None) -> str:
    return quantity(value, unit) if value is None or isinstance(value, float) else str(value)


def _supply(saved: Saved, result: Result) -> Iterator[str]:
    """The parts, and the notes that must stand on the order. A label or a note may be reworded freely."""
    then = [f"{quantity(part.quantity, part.unit, 6)} × {part.code or part.label}" for part in saved.parts]
    now = [f"{quantity(part.quantity, part.unit, 6)} × {part.code or part.label}" for part in result.parts]
    if gone := [part for part in then if part not in now]:
        yield f"The parts list no longer has {listing(gone)}."
    if added := [part for part in now if part not in then]:
        yield f"The parts list now has {listing(added)}."
    stated = {note.id: note.text for note in saved.result.advice if note.on_order}
    for note in result.advice:
        if note.on_order and stated.pop(note.id, None) is None:
            yield f"The order must now state: {note.text}"
    for text in stated.values():
        yield f"The order need no longer state: {text}"


def _own_rows(saved: Saved, result: Result) -> Iterator[str]:
    today = [(row["table"], row["cells"]) for row in own_rows(result)] if saved.own_rows else []
    if files := dict.fromkeys(row.file for row in saved.own_rows if (row.table, row.cells) not in today):
        cause = "which now say otherwise" if today else "which are not loaded now (--catalog)"
        yield f"The order rested on rows of your own {listing(files)}, {cause}."
