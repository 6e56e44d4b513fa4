"""The `options` and `list` commands: what a set of answers leaves."""

from __future__ import annotations

import itertools
from typing import TYPE_CHECKING, Annotated

import typer

from configurator.authoring.words import counted
from configurator.cli.common import (
    AnswersArgument,
    CatalogOption,
    FamilyArgument,
    JsonOption,
    load_families,
    parse_answers,
    print_json,
    say,
    table,
    warn,
)
from configurator.cli.pairs import pair_words
from configurator.errors import InputError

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
    from configurator.cli.describe import takes, value_texts

    [loaded] = load_families(family, catalog)
    session = loaded.session(parse_answers(answers, [loaded]))
    left, following = session.options(), session.next_question()
    reasons = _reasons(session) if why else {}
    if as_json:
        document = {"count": session.count(), "options": left, "next": following}
        print_json(document | ({"excluded": reasons} if why else {}))
        return
    questions = loaded.compiled.rulebase.questions
    say(f"{counted(session.count(), 'configuration')} left.")
    say(table(([name, ", ".join(value_texts(questions[name], left[name]))] for name in left), "  "))
    if reasons:
        say("Out:")
    for name, by_value in reasons.items():
        for reason in dict.fromkeys(by_value.values()):
            say(f"  - {name} {', '.join(value for value in by_value if by_value[value] == reason)}: {reason}")
    if following:
        question = questions[following]
        say(f"Next: {following}. {question.label}: {takes(question, left.get(following))}.")
    else:
        say("No question is left.")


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
    configurations = (one for _, one in zip(range(shown), session.configurations(), strict=False))
    if as_json:
        if shown > _MOST_IN_JSON:
            most = counted(_MOST_IN_JSON, "configuration")
            raise InputError(f"--json lists at most {most}. Without it there is no limit.")
        print_json({"count": count, "configurations": list(configurations)})
        return
    while lines := [" ".join(pair_words(one)) for one in itertools.islice(configurations, _LISTED)]:
        say("\n".join(lines), wrap=False)
    if shown < count:
        warn(f"These are {shown} of {counted(count, 'configuration')}. --limit or --all shows more.")


def _reasons(session: Session) -> dict[str, dict[str, str]]:
    return {
        name: {value: exclusion.message for value, exclusion in excluded.items()}
        for name, excluded in session.exclusions().items()
        if excluded
    }
