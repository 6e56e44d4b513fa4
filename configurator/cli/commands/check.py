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
    parse_answers,
    print_json,
    say,
    table,
    warn,
    warn_of,
)
from configurator.cli.order_files import OrderFiles
from configurator.cli.output import bullets
from configurator.cli.pairs import named_files
from configurator.errors import InputError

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
    papers = OrderFiles(project, reference, templates, tuple(named_files(pairs)))
    if _is_a_file(subject):
        if any(is_same_file(report, Path(subject)) for report in reports or ()):
            raise InputError(f"--report names the record itself, {subject}. Give it a file of its own.")
        result, document, lines, papers = _review(Path(subject), pairs, named, catalog, papers)
    else:
        result, document, lines = _read(subject, pairs, named, catalog)
    if reports and result:
        if result.undecided:
            problem = f"A justification needs every choice. Still missing: {', '.join(result.undecided)}."
            raise InputError(problem, result.undecided[0])
        papers.write(result, reports)
    if as_json:
        print_json(document)
    else:
        say("\n".join(lines))
        if reports and result:
            warn(f"Wrote {', '.join(map(str, reports))}")
    if result is None or result.status == "rejected" or (strict and result.status != "verified"):
        raise typer.Exit(REFUSED)


def _split(words: Sequence[str], questions: Collection[str]) -> tuple[str, list[str]]:
    """The words before the first answer are one code, which the shell split."""
    count = next((at for at, word in enumerate(words) if _is_answer(word, at, questions)), len(words))
    if count == 0 and os.path.isfile(words[0]):  # noqa: PTH113 (unlike Path.is_file, it never raises)
        count = 1
    if count == 0:
        raise InputError("Give the code or the record first, then the answers.")
    return " ".join(words[:count]), list(words[count:])


def _is_answer(word: str, place: int, questions: Collection[str]) -> bool:
    """A code may hold a = too, after a lone letter: X 63 i=30."""
    key, equals, _ = word.partition("=")
    ends_in_a_letter = re.fullmatch(r"[A-Za-z] ?" if place else r".*[0-9][ .,/-]*[A-Za-z] ?", key)
    return bool(equals) and (not ends_in_a_letter or key.casefold() in map(str.casefold, questions))


def _is_a_file(subject: str) -> bool:
    return subject.lower().endswith(".json") or os.path.isfile(subject)  # noqa: PTH113


def _read(
    code: str, pairs: list[str], named: Family | None, catalog: Path | None
) -> tuple[Result, dict[str, Any], list[str]]:
    from configurator.codes.check import check_code
    from configurator.orders.unread import with_unread

    among = [named] if named else None
    unread: list[str] = []
    checked = check_code(code, parse_answers(pairs, among, unread), among, catalog=catalog)
    checked.result = with_unread(checked.result, unread)
    warn_of(checked.family.warnings)
    shown = {name for field in checked.fields for name in field.choices}
    silent = [name for name in checked.answers if name not in shown]
    return checked.result, checked.to_dict(), _result_lines(checked.result, checked.fields, silent)


def _review(
    path: Path, pairs: list[str], named: Family | None, catalog: Path | None, papers: OrderFiles
) -> tuple[Result | None, dict[str, Any], list[str], OrderFiles]:
    from configurator.codes.fields import code_fields
    from configurator.orders.records.review import family_of, read_record, review_record

    record = read_record(path)
    family = named or family_of(record, path.parent, catalog)
    warn_of(family.warnings)
    review = review_record(record, family, parse_answers(pairs, [family]))
    about = ", ".join(filter(None, (record["date"], record["project"], record["reference"])))
    if review.result:
        lines = _result_lines(review.result, code_fields(review.result), [])
    else:
        lines = [record["result"]["designation"], "Status: it can no longer be ordered as recorded."]
        lines += bullets("Try:", review.conflict.suggestions if review.conflict else [])
    rules = "have changed since" if review.rules_changed else "are the same as then"
    lines += [*bullets("Take note:", review.notices), "", f"Recorded {about}. The rules and tables {rules}."]
    lines += bullets("What changed for this order:", review.changes) or ["Nothing changed for this order."]
    papers = replace(
        papers, project=papers.project or record["project"], reference=papers.reference or record["reference"]
    )
    return review.result, review.to_dict(), lines, papers


def _result_lines(result: Result, fields: list[Field], silent: list[str]) -> list[str]:
    """`silent` are the choices that the code states by printing nothing."""
    from configurator.cli.summary import result_lines
    from configurator.codes.fields import meaning_of
    from configurator.text import percent

    rulebase = result.configuration.rulebase
    rows = [[f.text, f.label, "" if f.meaning == f.text else f.meaning] for f in fields if f.choices]
    rows += [
        ["(none)", rulebase.choices[name].label, meaning_of(result.configuration, (name,))] for name in silent
    ]
    settled = [
        [one.label, one.message + (f", {percent(one.utilisation)}" if one.utilisation else "")]
        for one in result.checks
        if one.verdict == "pass" and one.demand is not None
    ]
    return [
        result.designation,
        f"{rulebase.title} ({rulebase.family})",
        *([table(rows, "  ")] if rows else []),
        "",
        *result_lines(result),
        *(["Figures that pass:", table(settled, "  ")] if settled else []),
    ]
