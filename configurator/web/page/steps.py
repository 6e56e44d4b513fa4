"""From one address and a user's change to the next address."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from configurator.codes.check import CheckedCode, check_code
from configurator.errors import InputError
from configurator.reasoning.explain.conflict import Conflict
from configurator.reasoning.family import Family
from configurator.reasoning.select.figures import stale_figures
from configurator.rulebase.answers.reading import write_answer
from configurator.rulebase.model import Input
from configurator.text import in_sentence, listing
from configurator.web.page.address import CODE, FAMILY, Address
from configurator.web.page.draft import read_texts, shared_inputs
from configurator.web.site import Site


@dataclass
class Step:
    """`notices` tell of answers that had to go. `unread` is why a pasted code could not be read."""

    address: Address
    notices: list[str] = field(default_factory=list)
    unread: InputError | None = None


def take_step(site: Site, address: Address, changes: Mapping[str, str | None]) -> Step:
    step = Step(address)
    if FAMILY in changes:
        _move(site, step, changes[FAMILY] or "")
    before, step.address = step.address, step.address.changed(changes)
    if code := step.address.get(CODE):
        _read_code(site, step, code)
    elif changes and (family := family_at(site, step.address)):
        _drop_stale_figures(family, step, before, changes)
    return step


def family_at(site: Site, address: Address) -> Family | None:
    if len(site.families) == 1 and not address.get(FAMILY):
        return next(iter(site.families.values()))
    return site.families.get(address.get(FAMILY))


def _move(site: Site, step: Step, target: str) -> None:
    """The duty comes along to another family. Choices and data-sheet figures do not."""
    source = family_at(site, step.address)
    family = site.families.get(target)
    asked = family.compiled.rulebase.inputs if family else shared_inputs(site)
    own = source.compiled.rulebase.questions if source else {}
    gone, left_behind = [], []
    for name, text in step.address.answers.items():
        was = own.get(name)
        if was and (not isinstance(was, Input) or was.per):
            gone.append(name)
        elif name not in asked or asked[name].per or (asked[name].values and text not in asked[name].values):
            gone.append(name)
            left_behind.append(f"{in_sentence(was.label) if was else name} ({text})")
    if left_behind:
        step.notices.append(f"Not asked here, so no longer judged: {listing(left_behind)}.")
    step.address = step.address.changed({**dict.fromkeys(gone), FAMILY: target, CODE: None})


def _read_code(site: Site, step: Step, code: str) -> None:
    try:
        checked = check_code(code, {}, site.families.values())
        family, answers = checked.result.family, {name: str(text) for name, text in checked.answers.items()}
        if checked.missing:
            choices = checked.family.compiled.rulebase.choices
            lacking = listing(in_sentence(choices[name].label) for name in checked.missing)
            step.notices.append(f"The code does not give the {lacking}.")
            step.notices += _defaults_ruled_out(checked)
    except Conflict as conflict:
        # The family's own page shows the clash, and its repairs.
        family = conflict.state.rulebase.family
        answers = {name: write_answer(answer) for name, answer in conflict.state.answers.items()}
    except InputError as error:
        step.unread = error
        return
    _move(site, step, family)
    step.address = step.address.changed(answers)


def _defaults_ruled_out(checked: CheckedCode) -> Iterator[str]:
    """The page goes on with defaults, which must not pass for what the code says."""
    for name in checked.missing:
        choice = checked.family.compiled.rulebase.choices[name]
        if choice.default is not None and checked._claim.contradicted({name: choice.default}):
            default = choice.labels.get(choice.default) or choice.default
            yield f"The code rules out the default, '{default}'. Choose the {in_sentence(choice.label)}."


def _drop_stale_figures(family: Family, step: Step, before: Address, fresh: Mapping[str, object]) -> None:
    rulebase = family.compiled.rulebase
    earlier, _ = read_texts(rulebase.questions, before.answers)
    while stale := stale_figures(
        family.compiled, earlier, read_texts(rulebase.questions, step.address.answers)[0], fresh
    ):
        labels = listing(in_sentence(rulebase.inputs[one.name].label) for one in stale)
        step.notices.append(f"Cleared, as it was given for another unit or working point: {labels}.")
        step.address = step.address.changed(dict.fromkeys(one.name for one in stale))
