"""The rules that follow from how a choice is declared, or from a fault in the units."""

from __future__ import annotations

from collections.abc import Container

from configurator.errors import RulebaseError
from configurator.formula.formula import Formula
from configurator.formula.prose import in_words
from configurator.rulebase.model import Check, Choice, Constraint, Input, ListingCheck, Rulebase, UnitMismatch


def confirmation_of(choice: str) -> str:
    return f"{choice}_confirmed"


def listing_check_of(choice: str) -> str:
    return f"{choice}_listed"


def add_applicability(rulebase: Rulebase, choice: Choice, when: Formula, offered: bool) -> None:
    """`offered` is whether the `otherwise` value may also be chosen while the choice applies."""
    for name in when.names:
        if name in rulebase.inputs or name in rulebase.values:
            raise when.error(f"a choice's 'when' may read only choices, and '{name}' is none; use a check")
    is_idle = f"{choice.name} == {choice.otherwise!r}"
    require = f"({when.text}) or {is_idle}"
    if not offered:
        require = f"({require}) and not (({when.text}) and {is_idle})"
    name = _free(f"{choice.name}_applies", choice, rulebase.constraints, rulebase.checks)
    rulebase.constraints[name] = Constraint(
        name=name,
        place=choice.place,
        implied=True,
        label=f"When {choice.label} applies",
        because=choice.because or _only_when(choice, when, offered),
        source=choice.source,
        require=Formula(require, when.place),
    )


def _only_when(choice: Choice, when: Formula, offered: bool) -> str:
    condition = in_words(when.tree)
    if offered:
        return f"The answer to {choice.name} must be {choice.otherwise}, except where {condition}."
    return (
        f"The answer to {choice.name} is needed where {condition}, and is {choice.otherwise} everywhere else."
    )


def add_confirmation(rulebase: Rulebase, choice: Choice, per: tuple[str, ...]) -> None:
    is_open = Formula(f"is_open({choice.name})", choice.place)
    if choice.name in rulebase.unit.choices:
        per = (*rulebase.unit.choices, *per)
    name = _free(confirmation_of(choice.name), choice, rulebase.choices, rulebase.inputs, rulebase.values)
    rulebase.inputs[name] = Input(
        name=name,
        place=choice.place,
        implied=True,
        label=f"{choice.label} confirmed",
        help="Answer yes once you have found this value in the maker's catalogue, for this very unit.",
        group=next((other.group for other in rulebase.inputs.values() if other.per), choice.group),
        values=("yes", "no"),
        when=is_open,
        per=tuple(dict.fromkeys((*per, choice.name))),
    )
    check = _free(listing_check_of(choice.name), choice, rulebase.constraints, rulebase.checks)
    rulebase.checks[check] = ListingCheck(
        name=check,
        place=choice.place,
        implied=True,
        label=f"{choice.label} is in the catalogue",
        because="The loaded tables do not list this value, so the user must confirm that it is built.",
        source=choice.source,
        when=is_open,
        require=Formula(f'{name} == "yes"', choice.place),
        otherwise="unverified",
    )


def add_unit_check(rulebase: Rulebase, spoilt: Check, when: Formula | None, cause: UnitMismatch) -> None:
    """It never passes: no answer can make up for a figure in the wrong unit."""
    name = f"{spoilt.name}_units"
    while name in rulebase.checks or name in rulebase.constraints:
        name += "_"
    rulebase.checks[name] = Check(
        name=name,
        place=cause.place,
        implied=True,
        label=f"{spoilt.label} (units)",
        because=f"The rulebase mixes units, so the check {spoilt.name} proves nothing. {cause.problem}",
        when=when,
        require=Formula("False", cause.place),
        otherwise="unverified",
    )


def _free(name: str, choice: Choice, *taken: Container[str]) -> str:
    if any(name in names for names in taken):
        raise RulebaseError(f"the name '{name}' is reserved for the choice '{choice.name}'", choice.place)
    return name
