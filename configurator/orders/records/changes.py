"""How today's result differs from the recorded one, in sentences.

It compares ids, codes and figures, so that a release may reword any label, note or message.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from configurator.orders.records.file import SavedCheck, SavedOrder, SavedPart
from configurator.orders.records.making import own_rows
from configurator.reasoning.advice.notes import PartLine
from configurator.reasoning.explain.checks import CheckResult
from configurator.reasoning.explain.names import status_word
from configurator.reasoning.result import Result
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.tables.table import NOTE
from configurator.text import joined, listing, msg, sentence, sentences

_DIGITS = 6
_NUMBER = re.compile(r"[0-9]+")
_VERDICT_WORDS = {
    "pass": msg("pass"),
    "unverified": msg("unverified"),
    "consult": msg("consult"),
    "fail": msg("fail"),
}


def differences(saved: SavedOrder, result: Result) -> Iterator[str]:
    """A sentence for each change, the status and the code first."""
    if saved.result.status != result.status:
        yield msg(
            "The status was {then}, and is now {now}.",
            then=status_word(saved.result.status),
            now=status_word(result.status),
        )
    if saved.result.designation != result.designation:
        yield msg(
            "The code was {then}, and is now {now}.", then=saved.result.designation, now=result.designation
        )
    for compare in (_checks, _choices, _defaults, _parts, _order_notes, _own_rows):
        yield from compare(saved, result)


def _checks(saved: SavedOrder, result: Result) -> Iterator[str]:
    before = {check.id: check for check in saved.result.checks}
    for now in result.checks:
        then, verdict = before.pop(now.id, None), _VERDICT_WORDS[now.verdict]
        if then is None:
            change = msg("{check} is a new check, with the verdict {now}", check=now.label, now=verdict)
            yield sentence(joined([change, now.message], ": "))
        elif then.verdict != now.verdict:
            was = joined(
                [_VERDICT_WORDS[then.verdict], _figures(then) and joined(["(", _figures(then), ")"])], " "
            )
            change = msg(
                "{check}: the verdict was {then}, and is now {now}.", check=now.label, then=was, now=verdict
            )
            yield sentences(
                change, "" if now.verdict == "pass" and not _figures(now) else sentence(now.message)
            )
        elif not (_same(then.demand, now.demand) and _same(then.capacity, now.capacity)):
            yield msg(
                "{check}: now {now}; it was {then}. The verdict is still {verdict}.",
                check=now.label,
                now=_figures(now) or msg("unknown"),
                then=_figures(then) or msg("unknown"),
                verdict=verdict,
            )
    for then in before.values():
        yield msg(
            "{check} is no longer checked. Its verdict was {then}.",
            check=then.label,
            then=_VERDICT_WORDS[then.verdict],
        )


def _figures(check: SavedCheck | CheckResult) -> str:
    if check.demand is None and check.capacity is None:
        return ""
    return msg(
        "{demand} against {capacity}",
        demand=quantity(check.demand, check.unit, _DIGITS),
        capacity=quantity(check.capacity, check.unit, _DIGITS),
    )


def _same(then: float | None, now: float | None) -> bool:
    """Whether a recorded number equals today's. A record holds infinity as null."""
    if then is None or now is None or math.isinf(now):
        return then is None and (now is None or math.isinf(now))
    return math.isclose(then, now, rel_tol=1e-6)


def _choices(saved: SavedOrder, result: Result) -> Iterator[str]:
    for name, value in result.choices.items():
        if name in saved.result.choices:
            continue
        label = result.configuration.rulebase.choices[name].label
        if name in result.undecided:
            yield msg("{choice} is a new choice: nothing decides it.", choice=label)
        else:
            yield msg("{choice} is a new choice: {value} is assumed.", choice=label, value=value)


def _defaults(saved: SavedOrder, result: Result) -> Iterator[str]:
    for name, entry in result.configuration.rulebase.inputs.items():
        if name in saved.assumed and saved.assumed[name].value != result.values[name]:
            unit = saved.units.get(name)
            yield msg(
                "{question} was assumed to be {then}, and is now {now}.",
                question=entry.label,
                then=_shown(saved.assumed[name].value, unit if isinstance(unit, str) else None),
                now=_shown(result.values[name], entry.unit),
            )


def _shown(value: object, unit: str | None) -> str:
    return quantity(value, unit) if value is None or isinstance(value, float) else str(value)


def _parts(saved: SavedOrder, result: Result) -> Iterator[str]:
    kept = [
        (then, now) for then in saved.parts for now in result.parts if _is_same_part(then, now, saved, result)
    ]
    if gone := [part for part in saved.parts if not any(part is then for then, _ in kept)]:
        yield msg("The parts list no longer has {parts}.", parts=listing(map(_part_text, gone)))
    if added := [part for part in result.parts if not any(part is now for _, now in kept)]:
        yield msg("The parts list now has {parts}.", parts=listing(map(_part_text, added)))


def _is_same_part(then: SavedPart, now: PartLine, saved: SavedOrder, result: Result) -> bool:
    """Whether two parts match. One with no code is known by its rule and by what its label shows."""
    if (then.code, then.unit) != (now.code, now.unit) or not _same(then.quantity, now.quantity):
        return False
    if now.code or then.label == now.label:
        return True
    part = result.configuration.rulebase.advice[now.id].part
    recorded, today = {**saved.result.values, **saved.result.choices}, {**result.values, **result.choices}
    return (
        then.id == now.id
        and all(recorded.get(name) == today.get(name) for name in (part.label.names if part else ()))
        and sorted(_NUMBER.findall(then.label)) == sorted(_NUMBER.findall(now.label))
    )


def _part_text(part: SavedPart | PartLine) -> str:
    return joined([quantity(part.quantity, part.unit, _DIGITS), part.code or part.label], " × ")


def _order_notes(saved: SavedOrder, result: Result) -> Iterator[str]:
    recorded = {note.id: note.text for note in saved.result.advice if note.on_order}
    for note in result.advice:
        if note.on_order and recorded.pop(note.id, None) is None:
            yield msg("The order must now state: {note}", note=note.text)
    for text in recorded.values():
        yield msg("The order need no longer state: {note}", note=text)


def _own_rows(saved: SavedOrder, result: Result) -> Iterator[str]:
    today = (
        [(row["table"], _without_note(row["cells"])) for row in own_rows(result)] if saved.own_rows else []
    )
    gone = (row for row in saved.own_rows if (row.table, _without_note(row.cells)) not in today)
    if not (files := list(dict.fromkeys(row.file for row in gone))):
        return
    if today:
        yield msg("The order rested on rows of your own {files}, which have changed.", files=listing(files))
    else:
        yield msg(
            "The order rested on rows of your own {files}, which are not loaded now. Give --catalog.",
            files=listing(files),
        )


def _without_note(cells: dict[str, str]) -> dict[str, str]:
    return {column: cell for column, cell in cells.items() if column != NOTE}
