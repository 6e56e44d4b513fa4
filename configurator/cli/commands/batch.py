"""The `batch` command."""

from __future__ import annotations

import sys
import time
from collections import Counter
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from configurator.cli.common import REFUSED, CatalogOption, JsonOption, ProjectOption, TemplatesOption
from configurator.cli.output import print_json, say, warn, warn_of
from configurator.errors import InputError
from configurator.text import joined, listing, msg, number, plural, sentences

if TYPE_CHECKING:
    from configurator.orders.batch.line import LineOutcome
    from configurator.orders.batch.run import Batch

_MARKS = {",": ",", "comma": ",", ".": ".", "point": "."}
_FAILURES_SHOWN = 10
_SECONDS_ON_A_TERMINAL, _SECONDS_IN_A_LOG = 0.1, 5.0


class ReportFormat(StrEnum):
    """The formats that --report-format takes."""

    html = "html"
    md = "md"
    pdf = "pdf"


def batch(
    source: Annotated[Path, typer.Argument(metavar="FILE", help="The lines: CSV, xlsx, xls or ods.")],
    target: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write: .csv, .tsv or .xlsx.")
    ],
    reports: Annotated[
        Path | None, typer.Option("--reports", metavar="DIR", help="Write each line's justification here.")
    ] = None,
    report_format: Annotated[
        ReportFormat, typer.Option("--report-format", help="The format of the justifications.")
    ] = ReportFormat.html,
    strict: Annotated[bool, typer.Option("--strict", help="Fail every line that is not verified.")] = False,
    encoding: Annotated[
        str | None, typer.Option("--encoding", metavar="NAME", help="A text file's encoding, such as cp1250.")
    ] = None,
    decimal: Annotated[
        str | None, typer.Option("--decimal", metavar="MARK", help="The decimal mark: comma or point.")
    ] = None,
    jobs: Annotated[
        int | None,
        typer.Option(
            "--jobs", metavar="N", min=1, max=64, help="Processes to use. Default: by the size of the file."
        ),
    ] = None,
    project: ProjectOption = "",
    templates: TemplatesOption = None,
    catalog: CatalogOption = None,
    as_json: JsonOption = False,
) -> None:
    """Check, order or select for every line of a file.

    A line has a code to check, or a family and answers, or only a duty. Headers are ids or labels, with an
    optional unit: Torque [kNm]. The output is the input with designation, status and message added. Exit
    status 1 means that a line failed; such a line has no designation.

    \b
    Example:
      configurator batch lines.xlsx -o codes.xlsx --reports why
    """
    from configurator.orders.batch.run import Batch
    from configurator.orders.batch.worker import ReportSettings

    if decimal is not None and decimal.lower() not in _MARKS:
        raise InputError(msg("--decimal takes comma or point."))
    job = Batch(
        source,
        target,
        catalog=catalog,
        reports=ReportSettings(reports, report_format.value, project, templates) if reports else None,
        encoding=encoding,
        decimal=_MARKS[decimal.lower()] if decimal else None,
        strict=strict,
    )
    warn_of(job.warnings)
    progress = _Progress(len(job.lines))
    try:
        outcomes = job.run(progress.show, jobs)
    finally:
        progress.clear()
    _summarise(job, outcomes, target, as_json=as_json)
    if any(outcome.failed for outcome in outcomes):
        raise typer.Exit(REFUSED)


class _Progress:
    """One line that counts up on a terminal; in a log, a line now and then."""

    def __init__(self, total: int) -> None:
        self._total, self._is_terminal = total, sys.stderr.isatty()
        self._last, self._shown = time.monotonic(), ""

    def show(self, done: int) -> None:
        if time.monotonic() - self._last >= (
            _SECONDS_ON_A_TERMINAL if self._is_terminal else _SECONDS_IN_A_LOG
        ):
            self._last = time.monotonic()
            self._shown = msg("{done} of {total} lines", done=number(done), total=number(self._total))
            print(self._shown, end="\r" if self._is_terminal else "\n", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._is_terminal and self._shown:
            print(" " * len(self._shown), end="\r", file=sys.stderr, flush=True)


def _summarise(job: Batch, outcomes: list[LineOutcome], target: Path, *, as_json: bool) -> None:
    from configurator.orders.batch.line import ERROR, about_row
    from configurator.reasoning.configuration import STATUSES

    counted = Counter(outcome.status for outcome in outcomes)
    counts = {status: counted[status] for status in (*STATUSES, ERROR)}
    failed = [
        (line.number, outcome) for line, outcome in zip(job.lines, outcomes, strict=True) if outcome.failed
    ]
    if as_json:
        rows = [row for row, _ in failed]
        print_json(
            {"lines": len(outcomes), "statuses": counts, "failed_rows": rows, "warnings": job.warnings}
        )
        return
    for row, outcome in failed[:_FAILURES_SHOWN]:
        warn(outcome.message if outcome.status == ERROR else about_row(row, outcome.message))
    if len(failed) > _FAILURES_SHOWN:
        warn(plural("{count} more line failed.", "{count} more lines failed.", len(failed) - _FAILURES_SHOWN))
    header, columns = job.file.sheet.header, job.file.columns
    read = {*columns.answers, *columns.special.values()}
    if copied := [name for at, name in enumerate(header) if name and at not in read]:
        warn(msg("Copied, but not read: {columns}.", columns=listing(copied)))
    total = plural("{count} line", "{count} lines", len(outcomes))
    tally = joined((_counted(status, count) for status, count in counts.items() if count), ", ")
    say(sentences(joined([joined([total, tally], ": "), "."]), msg("Wrote {file}.", file=target)))


def _counted(status: str, count: int) -> str:
    return {
        "verified": msg("{count} verified", count=number(count)),
        "unverified": msg("{count} unverified", count=number(count)),
        "consult": msg("{count} consult", count=number(count)),
        "rejected": msg("{count} rejected", count=number(count)),
        "error": plural("{count} error", "{count} errors", count),
    }[status]
