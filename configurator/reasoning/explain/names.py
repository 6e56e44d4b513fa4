"""What a unit and a status are called."""

from __future__ import annotations

from configurator.formula.facts import OTHER, Unknown
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.rulebase.answers.wording import quantity
from configurator.text import in_sentence, joined, msg

_STATUS_WORDS = {
    "verified": msg("verified"),
    "unverified": msg("unverified"),
    "consult": msg("consult"),
    "rejected": msg("rejected"),
}


def status_word(status: str) -> str:
    """A status as people read it. The status itself is an id, and never changes with the language."""
    return _STATUS_WORDS[status]


def unit_name(evaluation: Evaluation) -> str:
    """Renders the rulebase's `unit.name`; without one, the family's title and the unit's values."""
    rulebase = evaluation.rulebase
    if rulebase.unit.name:
        return rulebase.unit.name.render(evaluation.read)
    return joined([rulebase.title, *(quantity(evaluation.read(name)) for name in rulebase.unit.choices)], " ")


def full_unit_name(evaluation: Evaluation) -> str:
    """The unit's name, and the choices that the name leaves out, as in "RR 2500 L3, ratio 99.86"."""
    rulebase, template = evaluation.rulebase, evaluation.rulebase.unit.name
    pieces = [unit_name(evaluation)]
    if template:
        in_name = {behind for name in template.names for behind in rulebase.depends[name]}
        for choice in (rulebase.choices[name] for name in rulebase.unit.choices if name not in in_name):
            if (value := evaluation.read(choice.name)) != choice.otherwise:
                pieces.append(f"{in_sentence(choice.label)} {OTHER if isinstance(value, Unknown) else value}")
    return joined(pieces, ", ")


def unit_or_code(evaluation: Evaluation) -> str:
    """What tells a candidate from the others: its unit, or its code in a family that declares no unit."""
    rulebase = evaluation.rulebase
    if rulebase.unit.choices:
        return full_unit_name(evaluation)
    if rulebase.designation:
        return rulebase.designation.render(evaluation.read)
    return " ".join(OTHER if isinstance(fact, Unknown) else str(fact) for fact in evaluation.choices.values())
