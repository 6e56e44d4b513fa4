"""The `options` and `list` commands: what a set of answers leaves."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from configurator.cli.common import (
    AnswersArgument,
    CatalogOption,
    FamilyArgument,
    JsonOption,
    load_families,
)
from configurator.cli.output import as_lines, bullets, print_json, say, table, warn
from configurator.cli.pairs import pair_words, parse_answers
from configurator.errors import InputError
from configurator.text import joined, msg, number, plural

if TYPE_CHECKING:
    from configurator.reasoning.family import Session

_LISTED = 100
_MOST_IN_JSON = 100_000


def options(
    family: FamilyArgument,
    answers: AnswersArgument = None,
    why: Annotated[bool, typer.Option("--why", help="Also say why each other value is out.")] = False,
    catalog: CatalogOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show the values that are left, and the next question.

    Every value shown belongs to a complete configuration that breaks no rule and fails no check.

    \b
    Examples:
      configurator options siti-cmu size=40-75 pam=71 B5
      configurator options stm-ex size=40 --why
    """
    from configurator.views.question import questions_of

    [loaded] = load_families(family, catalog)
    session = loaded.session(parse_answers(answers, [loaded]))
    left, following = session.options(), session.next_question()
    reasons = _reasons(session) if why else {}
    if as_json:
        document = {"count": session.count(), "options": left, "next": following}
        print_json(document | ({"excluded": reasons} if why else {}))
        return
    questions = questions_of(loaded)
    lines = [
        plural("{count} configuration left.", "{count} configurations left.", session.count()),
        table(([name, joined(questions[name].to_type(values), ", ")] for name, values in left.items()), "  "),
        *bullets(msg("Out:"), _by_reason(reasons)),
    ]
    if following:
        question = questions[following]
        takes = question.takes(left.get(following))
        lines.append(msg("Next: {id}. {label}: {takes}.", id=following, label=question.label, takes=takes))
    else:
        lines.append(msg("No question is left."))
    say(as_lines(lines))


def list_configurations(
    family: FamilyArgument,
    answers: AnswersArgument = None,
    limit: Annotated[int, typer.Option(min=0, metavar="N", help="At most so many.")] = _LISTED,
    everything: Annotated[bool, typer.Option("--all", help="Every one, whatever --limit says.")] = False,
    catalog: CatalogOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the configurations that are left.

    Each line holds one, as answers that `order` takes. The value `other` stands for any that the tables do
    not list.

    \b
    Examples:
      configurator list tramec-vsf --limit 5
      configurator list siti-cmu size=40-75 ratio=300 --all | wc -l
    """
    [loaded] = load_families(family, catalog)
    session = loaded.session(parse_answers(answers, [loaded]))
    count = session.count()
    shown = count if everything else min(limit, count)
    configurations = (values for _, values in zip(range(shown), session.configurations(), strict=False))
    if as_json:
        if shown > _MOST_IN_JSON:
            problem = msg(
                "--json lists at most {most} configurations. Without it there is no limit.",
                most=number(_MOST_IN_JSON),
            )
            raise InputError(problem)
        print_json({"count": count, "configurations": list(configurations)})
        return
    while lines := [" ".join(pair_words(values)) for values in itertools.islice(configurations, _LISTED)]:
        say("\n".join(lines), wrap=False)
    if shown < count:
        warn(
            plural(
                "These are {shown} of {count} configuration. --limit or --all shows more.",
                "These are {shown} of {count} configurations. --limit or --all shows more.",
                count,
                shown=number(shown),
            )
        )


def _reasons(session: Session) -> dict[str, dict[str, str]]:
    return {
        name: {value: exclusion.message for value, exclusion in excluded.items()}
        for name, excluded in session.exclusions().items()
        if excluded
    }


def _by_reason(reasons: dict[str, dict[str, str]]) -> Iterator[str]:
    """A line for the values of a choice that are out for the same reason."""
    for name, by_value in reasons.items():
        for reason in dict.fromkeys(by_value.values()):
            values = ", ".join(value for value in by_value if by_value[value] == reason)
            yield joined([f"{name} {values}", reason], ": ")
