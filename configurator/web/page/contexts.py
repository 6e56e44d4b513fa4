"""What the templates get for each of the page's views."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from configurator.codes.check import CodeError
from configurator.errors import InputError
from configurator.reasoning.family import Family
from configurator.rulebase.answers.numbers import MAX_TEXT
from configurator.rulebase.model import Choice, Input
from configurator.views.conflict import conflict_view, why_not_view
from configurator.web.page.address import CODE, FAMILY, PROJECT, REFERENCE
from configurator.web.page.boxes import duty_boxes, family_boxes, grouped
from configurator.web.page.candidates import Comparison, compare
from configurator.web.page.chips import choice_rows
from configurator.web.page.draft import Draft, read_texts, shared_inputs
from configurator.web.page.standing import Standing
from configurator.web.page.steps import Step, family_at
from configurator.web.site import Site

Context = dict[str, Any]


def view_of(site: Site, step: Step, why: tuple[str, str] | None = None) -> Context:
    address, family = step.address, family_at(site, step.address)
    context = {"address": address, "notices": step.notices, "families": site.summaries, "family": family}
    if step.unread:
        return context | {"view": "unread", "error": step.unread, "codes": _codes_to_try(step.unread)}
    if family:
        return context | _family_view(family, step, why)
    if address.get(FAMILY):
        lost = InputError(f"This server has no family '{address.get(FAMILY)[:80]}'.")
        return context | {"view": "unread", "error": lost, "codes": []}
    return context | _duty_view(site, address.answers)


def _codes_to_try(error: InputError) -> list[tuple[str, Mapping[str, str]]]:
    """Each with the changes that open it."""
    if not isinstance(error, CodeError):
        return []
    codes: list[tuple[str, Mapping[str, str]]] = [(code, {CODE: code}) for code in error.nearest]
    for one in error.readings:
        own = [
            f"{n} {v}" for n, v in one.answers.items() if any(o.answers.get(n) != v for o in error.readings)
        ]
        codes.append((f"{one.code} ({', '.join(own) or one.family})", {FAMILY: one.family, **one.answers}))
    return codes


def _duty_view(site: Site, texts: Mapping[str, str]) -> Context:
    inputs, among = shared_inputs(site), list(site.families.values())
    answers, refused = read_texts(inputs, texts)
    comparison = None
    if texts and not refused:
        try:
            comparison = compare(texts, among)
        except InputError as error:
            refused[error.key or ""] = str(error)
    boxes = duty_boxes(inputs, among, texts, answers, refused)
    for box in boxes:
        box.needed = bool(
            comparison and box.question.name in comparison.awaited and not box.question.optional
        )
        box.extra = box.extra and not box.needed
    return {
        "view": "duty",
        "questions": {box.question.name: box.question for box in boxes},
        "groups": grouped(boxes),
        "needed": [box.question for box in boxes if box.needed],
        "refused": refused,
        "comparison": comparison,
    }


def _family_view(family: Family, step: Step, why: tuple[str, str] | None) -> Context:
    draft = Draft(family, step.address.answers)
    standing = Standing(draft.result) if draft.result else None
    boxes = family_boxes(draft)
    too_long = [key for key in (PROJECT, REFERENCE) if len(step.address.get(key)) > MAX_TEXT]
    status = "refused" if draft.refused else standing.status if standing else "conflict"
    questions: Mapping[str, Choice | Input] = draft.rulebase.questions
    return {
        "view": "family",
        "questions": questions,
        "groups": grouped(box for box in boxes if not box.question.per),
        "figures": [box for box in boxes if box.question.per],
        "needed": [box.question for box in boxes if box.needed and not box.question.per],
        "unsettled": standing.unsettled([b.question.name for b in boxes if b.needed]) if standing else [],
        "choices": choice_rows(draft, standing),
        "count": f"{draft.state.region.count():,}".replace(",", " ")
        if standing and not draft.conflict
        else "",
        "undecided": [questions[name] for name in standing.to_choose] if standing else [],
        "refused": draft.refused,
        "clash": conflict_view(draft.conflict) if draft.conflict and not draft.refused else None,
        "why": why_not_view(draft.session, *why) if why and _is_listed(draft, *why) else None,
        "asked_why": why,
        "standing": standing,
        "status": status,
        "comparison": _alternatives(draft, standing) if standing else None,
        "line_errors": dict.fromkeys(too_long, f"This is over the limit of {MAX_TEXT} characters."),
        "order": draft.texts if status in ("verified", "unverified", "consult") else None,
    }


def _is_listed(draft: Draft, choice: str, value: str) -> bool:
    return choice in draft.rulebase.choices and value in draft.rulebase.choices[choice].values


def _alternatives(draft: Draft, standing: Standing) -> Comparison | None:
    """Once a unit is named, the others stay beside it."""
    rulebase, texts = draft.rulebase, draft.texts
    if not rulebase.unit.choices:
        return None
    named = all(name in texts for name in rulebase.unit.choices)
    figures = {name for name, entry in rulebase.inputs.items() if entry.per}
    released = figures | set(rulebase.unit.choices if named else ())
    return compare(
        {name: text for name, text in texts.items() if name not in released}, [draft.family], standing
    )
