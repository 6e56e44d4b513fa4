"""`configurator batch`."""

from __future__ import annotations

import sys
import time
from collections import Counter
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from configurator.cli.common import (
    REFUSED,
    CatalogOption,
    JsonOption,
    ProjectOption,
    TemplatesOption,
    print_json,
    say,
    warn,
    warn_of,
)
from configurator.errors import InputError

if TYPE_CHECKING:
    from configurator.orders.batch.line import Outcome
    from configurator.orders.batch.run import Batch

_MARKS = {",": ",", "comma": ",", ".": ".", "point": "."}
_FAILURES_SHOWN = 10
_SECONDS_ON_A_TERMINAL, _SECONDS_IN_A_LOG = 0.1, 5.0


class ReportFormat(StrEnum):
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
            "--jobs", metavar="N", min=1, max=64, help="Processes to use. Default: as many as help."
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
    from configurator.orders.batch.work import Reports

    if decimal is not None and decimal.lower() not in _MARKS:
        raise InputError("--decimal takes comma or point.")
    work = Batch(
        source,
        target,
        catalog=catalog,
        reports=Reports(reports, report_format.value, project, templates) if reports else None,
        encoding=encoding,
        decimal=_MARKS[decimal.lower()] if decimal else None,
        strict=strict,
    )
    warn_of(work.warnings)
    progress = _Progress(len(work.lines))
    try:
        outcomes = work.run(progress.show, jobs)
    finally:
        progress.clear()
    _summarise(work, outcomes, target, as_json=as_json)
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
            self._last, self._shown = time.monotonic(), f"{done} of {self._total} lines"
            print(self._shown, end="\r" if self._is_terminal else "\n", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._is_terminal and self._shown:
            print(" " * len(self._shown), end="\r", file=sys.stderr, flush=True)


def _summarise(work: Batch, outcomes: list[Outcome], target: Path, *, as_json: bool) -> None:
    from configurator.orders.batch.line import ERROR
    from configurator.reasoning.configuration import STATUSES

    counted = Counter(outcome.status for outcome in outcomes)
    counts = {status: counted[status] for status in (*STATUSES, ERROR)}
    failed = [(line.number, one) for line, one in zip(work.lines, outcomes, strict=True) if one.failed]
    if as_json:
        rows = [row for row, _ in failed]
        print_json(
            {"lines": len(outcomes), "statuses": counts, "failed_rows": rows, "warnings": work.warnings}
        )
        return
    for row, outcome in failed[:_FAILURES_SHOWN]:
        warn(outcome.message if outcome.status == ERROR else f"Row {row}: {outcome.message}")
    if len(failed) > _FAILURES_SHOWN:
        warn(f"{len(failed) - _FAILURES_SHOWN} more lines failed.")
    header, columns = work.file.sheet.header, work.file.columns
    read = {*columns.answers, *columns.special.values()}
    if passed := [name for at, name in enumerate(header) if name and at not in read]:
        warn(f"Passed through: {', '.join(passed)}.")
    tally = ", ".join(f"{count} {status}" for status, count in counts.items() if count)
    say(f"{len(outcomes)} line{'' if len(outcomes) == 1 else 's'}{tally and f': {tally}'}. Wrote {target}.")
