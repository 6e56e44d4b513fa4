"""The `check` command."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import configurator
from configurator.cli.common import (
    REFUSED,
    CatalogOption,
    JsonOption,
    ProjectOption,
    ReferenceOption,
    ReportsOption,
    TemplatesOption,
)
from configurator.cli.order_files import OrderFiles
from configurator.cli.output import as_lines, bullets, print_json, say, table, warn, warn_of
from configurator.cli.pairs import named_files, parse_answers
from configurator.errors import InputError
from configurator.text import joined, listing, msg, percent

if TYPE_CHECKING:
    from configurator.codes.fields import Field
    from configurator.reasoning.family import Family
    from configurator.reasoning.result import Result


def check(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="CODE-or-RECORD [KEY=VALUE]...",
            help="An order code, with or without quotes, or the file of an order record; then the duty.",
        ),
    ],
    family: Annotated[
        str | None,
        typer.Option(
            "--family", metavar="FAMILY", help="Read it by this family, or this rulebase of your own."
        ),
    ] = None,
    reports: ReportsOption = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 1 unless the result is verified.")
    ] = False,
    project: ProjectOption = "",
    reference: ReferenceOption = "",
    templates: TemplatesOption = None,
    catalog: CatalogOption = None,
    as_json: JsonOption = False,
) -> None:
    """Read a code or an order record back, and judge the unit.

    A code is explained field by field; separators, letter case and decimal commas are free. A record is
    judged by today's rules, with what has changed. Exit status 1: the unit fails a check, or cannot be built.

    \b
    Examples:
      configurator check RR2500L3FS99,86 n1=1500 torque=15 kNm life=5000 service_factor=1.3
      configurator check order.json
    """
    from configurator.orders.overwriting import is_same_file

    named = configurator.load(family, catalog) if family else None
    subject, pairs = _split(words, named.compiled.rulebase.questions if named else ())
    order_files = OrderFiles(project, reference, templates, tuple(named_files(pairs)))
    if _is_a_file(subject):
        if any(is_same_file(report, Path(subject)) for report in reports or ()):
            raise InputError(
                msg("--report names the record itself, {file}. Give it a file of its own.", file=subject)
            )
        result, document, lines, order_files = _check_record(
            Path(subject), pairs, named, catalog, order_files
        )
    else:
        result, document, lines = _check_code(subject, pairs, named, catalog)
    if reports and result:
        if result.undecided:
            problem = msg(
                "A justification needs every choice. Still missing: {choices}.",
                choices=listing(result.undecided),
            )
            raise InputError(problem, result.undecided[0])
        order_files.write(result, reports)
    if as_json:
        print_json(document)
    else:
        say(as_lines(lines))
        if reports and result:
            warn(msg("Wrote {files}", files=listing(reports)))
    if result is None or result.status == "rejected" or (strict and result.status != "verified"):
        raise typer.Exit(REFUSED)


def _split(words: Sequence[str], questions: Collection[str]) -> tuple[str, list[str]]:
    """Splits the words into the code, which the shell may have split too, and the answers after it."""
    count = next((at for at, word in enumerate(words) if _is_answer(word, at, questions)), len(words))
    if count == 0 and os.path.isfile(words[0]):  # noqa: PTH113 (unlike Path.is_file, it never raises)
        count = 1
    if count == 0:
        raise InputError(msg("Give the code or the record first, then the answers."))
    return " ".join(words[:count]), list(words[count:])


def _is_answer(word: str, place: int, questions: Collection[str]) -> bool:
    """Whether a word is KEY=VALUE. A code may hold a = too, after a lone letter: X 63 i=30."""
    key, equals, _ = word.partition("=")
    ends_in_a_letter = re.fullmatch(r"[A-Za-z] ?" if place else r".*[0-9][ .,/-]*[A-Za-z] ?", key)
    return bool(equals) and (not ends_in_a_letter or key.casefold() in map(str.casefold, questions))


def _is_a_file(subject: str) -> bool:
    return subject.lower().endswith(".json") or os.path.isfile(subject)  # noqa: PTH113


def _check_code(
    code: str, pairs: list[str], named: Family | None, catalog: Path | None
) -> tuple[Result, dict[str, Any], list[str]]:
    from configurator.codes.check import check_code
    from configurator.orders.ignored_input import with_ignored_input

    among = [named] if named else None
    ignored: list[str] = []
    checked = check_code(code, parse_answers(pairs, among, ignored), among, catalog=catalog)
    checked.result = with_ignored_input(checked.result, ignored)
    warn_of(checked.family.warnings)
    shown = {name for field in checked.fields for name in field.choices}
    silent = [name for name in checked.answers if name not in shown]
    return checked.result, checked.to_dict(), _result_lines(checked.result, checked.fields, silent)


def _check_record(
    path: Path, pairs: list[str], named: Family | None, catalog: Path | None, order_files: OrderFiles
) -> tuple[Result | None, dict[str, Any], list[str], OrderFiles]:
    from configurator.codes.fields import code_fields
    from configurator.orders.records.review import family_of, read_record, review_record

    record = read_record(path)
    family = named or family_of(record, path.parent, catalog)
    warn_of(family.warnings)
    review = review_record(record, family, parse_answers(pairs, [family]))
    about = joined([record["date"], record["project"], record["reference"]], ", ")
    if review.result:
        lines = _result_lines(review.result, code_fields(review.result), [])
    else:
        lines = [record["result"]["designation"], msg("Status: it can no longer be ordered as recorded.")]
        lines += bullets(msg("Try:"), review.conflict.suggestions if review.conflict else [])
    lines += [*bullets(msg("Take note:"), review.notices), ""]
    if review.rules_changed:
        lines.append(msg("Recorded {about}. The rules and tables have changed since.", about=about))
    else:
        lines.append(msg("Recorded {about}. The rules and tables are the same as then.", about=about))
    changes = bullets(msg("What changed for this order:"), review.changes)
    lines += changes or [msg("Nothing changed for this order.")]
    order_files = replace(
        order_files,
        project=order_files.project or record["project"],
        reference=order_files.reference or record["reference"],
    )
    return review.result, review.to_dict(), lines, order_files


def _result_lines(result: Result, fields: list[Field], silent: list[str]) -> list[str]:
    """Lays out the fields and the result. `silent` choices are those stated by printing nothing."""
    from configurator.cli.summary import result_lines
    from configurator.codes.fields import meaning_of
    from configurator.views.result import ResultView

    rulebase = result.configuration.rulebase
    rows = [
        [field.text, field.label, "" if field.meaning == field.text else field.meaning]
        for field in fields
        if field.choices
    ]
    rows += [
        [msg("(none)"), rulebase.choices[name].label, meaning_of(result.configuration, (name,))]
        for name in silent
    ]
    passing = [
        [
            check.label,
            joined([check.message, percent(check.utilisation) if check.utilisation else None], ", "),
        ]
        for check in ResultView(result).checks
        if check.verdict == "pass" and check.demand is not None
    ]
    return [
        result.designation,
        joined([rulebase.title, " (", rulebase.family, ")"]),
        *([table(rows, "  ")] if rows else []),
        "",
        *result_lines(result),
        *([msg("Checks that pass:"), table(passing, "  ")] if passing else []),
    ]
