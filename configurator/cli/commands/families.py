"""The `families` command: what can be configured, and what each family asks."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any

import typer

from configurator.cli.common import CatalogOption, JsonOption, load_families, print_json, say, table
from configurator.cli.completion import complete_family, complete_key

if TYPE_CHECKING:
    from configurator.reasoning.family import Family
    from configurator.rulebase.model import Choice, Input


def families(
    family: Annotated[
        str | None,
        typer.Argument(metavar="FAMILY", help="Show its questions.", autocompletion=complete_family),
    ] = None,
    key: Annotated[
        str | None,
        typer.Argument(metavar="KEY", help="Show this question in full.", autocompletion=complete_key),
    ] = None,
    catalog: CatalogOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the families, or the questions of one.

    A unit is rated where the loaded tables hold its rating. Others can be configured too, with figures from
    their data sheet.

    \b
    Examples:
      configurator families
      configurator families reggiana-rr
      configurator families reggiana-rr machine
    """
    from configurator.rulebase.answers.reading import question_named
    from configurator.views.family import summary

    if family is None:
        loaded = load_families(None, catalog)
        if as_json:
            print_json({"families": [summary(one) for one in loaded]})
        else:
            say(table(row for one in loaded for row in ([one.id, one.title], ["", _rated_text(one)])))
        return
    [one] = load_families(family, catalog)
    names = one.questions if key is None else [question_named(one.compiled.rulebase, key)]
    questions = [one.compiled.rulebase.questions[name] for name in names]
    if as_json:
        print_json({"families": [summary(one) | {"questions": [_as_dict(entry) for entry in questions]}]})
    elif key is None:
        _print_questions(one, questions)
    else:
        _print_question(questions[0])


def _rated_text(family: Family) -> str:
    from configurator.views.family import summary

    facts, choices = summary(family), family.compiled.rulebase.choices
    count = facts["rated_units"]
    if not facts["has_unrated_units"]:
        return f"Rated: all {count} units" if count else ""
    if not count:
        return "Rated: none; ratings are typed, or given with --catalog"
    shares = [
        f"{name} {len(values)} of {len(choices[name].values)}"
        for name, values in facts["rated_values"].items()
        if not choices[name].open and len(values) < len(choices[name].values)
    ]
    return f"Rated: {count} units, not all" + (f" ({', '.join(shares)})" if shares else "")


def _as_dict(question: Choice | Input) -> dict[str, Any]:
    from configurator.cli.describe import takes
    from configurator.rulebase.answers.wording import as_json

    return {
        "id": question.name,
        "label": question.label,
        "help": question.help,
        "group": question.group,
        "unit": getattr(question, "unit", None),
        "values": list(question.values),
        "default": None if question.default is None else as_json(question.default),
        "takes": takes(question),
    }


def _line(question: Choice | Input) -> str:
    from configurator.cli.describe import takes
    from configurator.rulebase.answers.wording import quantity
    from configurator.rulebase.model import Input

    remarks = [f"{question.label}: {takes(question)}"]
    if question.default is not None:
        remarks.append(f"default {quantity(question.default)}")
    elif isinstance(question, Input) and question.optional:
        remarks.append("optional")
    return "; ".join(remarks)


def _print_questions(family: Family, questions: list[Choice | Input]) -> None:
    say("\n".join(filter(None, [family.title, _rated_text(family)])))
    for group in dict.fromkeys(question.group for question in questions):
        say(f"\n{group or 'Questions'}")
        say(table(([one.name, _line(one)] for one in questions if one.group == group), "  "))


def _print_question(question: Choice | Input) -> None:
    from configurator.cli.describe import LISTED_VALUES, is_open_value

    say("\n".join(filter(None, [_line(question), question.help, question.source and f"({question.source})"])))
    if question.labels or len(question.values) > LISTED_VALUES:
        values = [value for value in question.values if not is_open_value(question, value)]
        say(table(([value, question.labels.get(value, "")] for value in values), "  "))
