"""The error for answers that do not yet come to one order code."""

from __future__ import annotations

from configurator.errors import InputError
from configurator.formula.facts import OTHER
from configurator.reasoning.configuration import Configuration
from configurator.reasoning.explain.checks import failures
from configurator.reasoning.explain.names import unit_or_code
from configurator.reasoning.select.shortlist import candidates
from configurator.rulebase.answers.reading import describe_open
from configurator.rulebase.answers.wording import id_or_label, question_to_type
from configurator.text import joined, listing, msg, plural, sentences

_VALUES_IN_A_MESSAGE = 14


def undecided_error(preview: Configuration, nearest: Configuration | None = None) -> InputError:
    """Says why no unit was picked, and what each undecided choice can be. `nearest` is the near miss."""
    rulebase, state = preview.rulebase, preview.state
    cause = ""
    if preview.completion.awaited:
        cause = awaiting(preview)
    elif nearest:
        cause = no_fit(nearest)
    elif rulebase.unit.rank and not preview.is_unit_decided and next(candidates(state), None) is None:
        cause = msg("No unit is rated for these answers, so name one.")
    choices = joined((_with_options(preview, name) for name in preview.undecided), "; ")
    return InputError(
        sentences(cause, msg("Still undecided: {choices}.", choices=choices)), preview.undecided[0]
    )


def awaiting(preview: Configuration) -> str:
    """Asks for the inputs without which the ranking cannot pick a unit."""
    inputs = listing(question_to_type(preview.rulebase.inputs[name]) for name in preview.completion.awaited)
    return msg("Give the {inputs} to have a unit picked, or name one.", inputs=inputs)


def no_fit(nearest: Configuration) -> str:
    """Says that no rated unit fits, and by how much the nearest one misses."""
    unit = unit_or_code(nearest.evaluation)
    return sentences(msg("No rated unit fits. The nearest is {unit}.", unit=unit), *failures(nearest))


def _with_options(preview: Configuration, name: str) -> str:
    choice = preview.rulebase.choices[name]
    values = [choice.values[position] for position in preview.state.values_left(name)]
    if len(values) > _VALUES_IN_A_MESSAGE:
        options = plural("{count} value", "{count} values", len(values))
    else:
        options = listing(
            (describe_open(choice) if choice.open and value == OTHER else value for value in values), "or"
        )
    return msg("{choice} ({options})", choice=id_or_label(choice), options=options)
