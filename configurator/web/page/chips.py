"""Each choice as a row of values, the impossible ones among them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from configurator.formula.facts import OTHER
from configurator.reasoning.select.answering import with_changes
from configurator.reasoning.select.figures import figures_in
from configurator.reasoning.select.ranking import rated_rows
from configurator.rulebase.answers.reading import describe_open
from configurator.rulebase.model import Choice
from configurator.web.page.draft import Draft
from configurator.web.page.standing import Standing

_SPELT_OUT_UP_TO = 6
_ASSUMED = {"ranked": "assumed, best fit", "default": "default", "first possible": "assumed, first to fit"}


@dataclass(frozen=True)
class Chip:
    """`mark` is empty for a value that is merely possible. `rated`: it leads to a rated unit."""

    value: str
    code: str
    words: str
    title: str
    mark: str
    rated: bool = False


@dataclass
class Row:
    """`other` is the box for a value that the tables do not list; its `code` is what was typed."""

    choice: Choice
    chips: list[Chip]
    other: Chip | None
    mark: str
    remark: str
    meaning: str
    error: str
    extra: bool

    @property
    def tab_stop(self) -> str:
        """Tab reaches one value of a row, and the arrow keys the others."""
        chips = sorted(self.chips, key=lambda chip: {"": 1, "out": 2}.get(chip.mark, 0))
        return chips[0].value if chips else ""


def choice_rows(draft: Draft, standing: Standing | None) -> dict[str, list[Row]]:
    """By group. Those that name the unit come first."""
    excluded = draft.session.exclusions()
    groups: dict[str, list[Row]] = {}
    for name, choice in draft.rulebase.choices.items():
        reasons = {value: reason.message for value, reason in excluded[name].items()}
        row = _row(draft, standing, choice, reasons)
        # Where all that is left of a choice is that it does not apply, it is no question.
        idle = name not in draft.texts and all(v in reasons for v in choice.values if v != choice.otherwise)
        row.extra = row.extra or idle
        groups.setdefault(choice.group or "Choices", []).append(row)
    unit = draft.rulebase.unit.choices
    return dict(
        sorted(groups.items(), key=lambda group: not any(row.choice.name in unit for row in group[1]))
    )


def _row(draft: Draft, standing: Standing | None, choice: Choice, reasons: dict[str, str]) -> Row:
    name = choice.name
    value, mark, remark = str(draft.answers.get(name, "")), "", ""
    if value:
        mark = "clash" if draft.conflict and name in draft.conflict.answers else "own"
    elif standing and name not in draft.refused:
        mark = standing.marks[name]
        value = "" if mark == "open" else standing.result.choices[name]
        remarks = {"open": "to choose", "forced": "only one left"}
        remark = remarks.get(mark) or _ASSUMED.get(
            standing.result.configuration.completion.bases[name], "assumed"
        )
    listed = [one for one in choice.values if not (choice.open and one == OTHER)]
    spelt_out = len(listed) <= _SPELT_OUT_UP_TO
    chips, rated = [], _rated_values(draft, choice) if standing and not draft.conflict else set()
    for one in listed:
        label = choice.labels.get(one, "")
        code, words = _face(one, label, spelt_out)
        state = mark if one == value else "out" if one in reasons else ""
        title = ". ".join(filter(None, (label, reasons.get(one, "") if state == "out" else "")))
        chips.append(Chip(one, code, words, title, state, one in rated))
    other = None
    if choice.open:
        typed = draft.texts.get(name, "") if name in draft.refused or value not in listed else ""
        state = mark if typed else "out" if OTHER in reasons else ""
        other = Chip(OTHER, typed, choice.open.example, f"Not listed: type {describe_open(choice)}", state)
        if value in listed and name in draft.texts and (not standing or _is_typed(standing, choice)):
            other = Chip(OTHER, draft.texts[name], other.words, other.title, mark)
    meaning = "" if spelt_out or value.islower() else choice.labels.get(value, "")
    extra = choice.detail and name not in draft.texts and value in ("", choice.default, choice.otherwise)
    return Row(choice, chips, other, mark, remark, meaning, draft.refused.get(name, ""), extra)


def _rated_values(draft: Draft, choice: Choice) -> set[str]:
    """Nothing where the family is rated throughout, since the mark would then say nothing."""
    state = draft.session.state
    if choice.name not in draft.rulebase.unit.choices or not draft.rulebase.unit.rating:
        return set()
    # A typed rating is not the tables'.
    freed = with_changes(
        state, dict.fromkeys([choice.name, *(one.name for one in figures_in(state.compiled, state.answers))])
    )
    if (rated := rated_rows(freed)).all():
        return set()
    region = freed.region.narrow(filters=[(state.compiled.unit_scope, rated)])
    return {choice.values[at] for at in region.values(state.compiled.variables[choice.name])}


def _face(value: str, label: str, spelt_out: bool) -> tuple[str, str]:
    """The code and the words on a chip. A lower-case value such as `none` is an id, and no code."""
    if label and (value.islower() or (spelt_out and re.search(rf"\b{re.escape(value)}\b", label, re.I))):
        return "", label
    return value, label if spelt_out else ""


def _is_typed(standing: Standing, choice: Choice) -> bool:
    return choice.is_other(standing.result.configuration.completion.positions[choice.name])
