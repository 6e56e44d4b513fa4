"""Many lines at once: a file of codes, orders and duties in, and the same file with its results out."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from configurator.orders.batch.line import LineOutcome
from configurator.orders.batch.output import check_in_place, check_output, output_bytes, renamed
from configurator.orders.batch.source import ADDED, REPORT, BatchFile
from configurator.orders.batch.worker import BatchSettings, ReportSettings, Worker
from configurator.orders.overwriting import files_of, is_same_file, refuse_inputs
from configurator.reading.files import file_stem, make_folder, write_whole
from configurator.rulebase.user_tables.folder import catalog_folder
from configurator.text import msg, quote

_MOST_JOBS_BY_DEFAULT = 8
_LINES_WORTH_A_WORKER = 500
"""Fewer are done before a worker has started and loaded the families."""
_COST_OF_A_REPORT = 20
"""Writing a justification takes as long as judging this many lines."""
_LINES_IN_A_CHUNK = 50
_REPORT_NAME = re.compile(r"\d{5,}-.*\.(html|md|pdf)")


class Batch:
    """One batch job. Making it reads the file and checks the places to write to; `run` does the work."""

    def __init__(
        self,
        source: Path,
        target: Path,
        *,
        catalog: str | os.PathLike[str] | None = None,
        reports: ReportSettings | None = None,
        encoding: str | None = None,
        decimal: str | None = None,
        strict: bool = False,
    ) -> None:
        check_output(target)
        folder = str(catalog_folder(catalog) or "")
        self.file = BatchFile(source, folder, encoding, decimal)
        if is_same_file(source, target):
            check_in_place(self.file)
        refuse_inputs([target], (path for family in self.file.families for path in files_of(family.compiled)))
        self.lines = self.file.lines()
        self._target = target
        self._settings = BatchSettings(self.file.rulebases, folder, strict, reports)
        self._added = (*ADDED, REPORT) if reports else ADDED
        if reports:
            make_folder(reports.folder)
        self.warnings = [*self.file.warnings, *self._output_warnings()]

    def run(self, progress: Callable[[int], object] = int, jobs: int | None = None) -> list[LineOutcome]:
        """One outcome for each line. `progress` is told how many are done. The target is written last."""
        done, cells, reports = [], [], self._settings.reports
        with closing(self._outcomes(jobs)) as outcomes:
            for outcome, line in zip(outcomes, self.lines, strict=True):
                name = ""
                if reports and outcome.report is not None:
                    name = _report_name(line.number, outcome.designation, reports.format)
                    write_whole(reports.folder / name, outcome.report)
                cells.append(
                    [outcome.designation, outcome.status, outcome.message, *([name] if reports else [])]
                )
                done.append(replace(outcome, report=None))
                progress(len(done))
        write_whole(self._target, output_bytes(self.file, self._target, self._added, cells))
        return done

    def _outcomes(self, jobs: int | None) -> Generator[LineOutcome, None, None]:
        """The same outcomes in the same order, however many `jobs` there are."""
        lines, weight = self.lines, _COST_OF_A_REPORT if self._settings.reports else 1
        if jobs is None:
            cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
            jobs = min(cores, _MOST_JOBS_BY_DEFAULT, len(lines) * weight // _LINES_WORTH_A_WORKER)
        if jobs <= 1:
            yield from map(Worker(self._settings).outcome, lines)
            return
        from configurator.orders.batch.pool import pooled_outcomes

        size = _LINES_IN_A_CHUNK // weight
        chunks = [lines[at : at + size] for at in range(0, len(lines), size)]
        yield from pooled_outcomes(chunks, self._settings, jobs)

    def _output_warnings(self) -> Iterator[str]:
        header, reports = self.file.sheet.header, self._settings.reports
        for old, new in zip(header, renamed(header, self._added), strict=True):
            if old != new:
                yield msg("The column {old} is kept as {new}.", old=quote(old), new=quote(new))
        if reports and any(_REPORT_NAME.fullmatch(path.name) for path in reports.folder.iterdir()):
            yield msg(
                "{folder} has reports of an earlier batch. "
                "Those of this one are named in the column '{column}'.",
                folder=reports.folder,
                column=REPORT,
            )


def _report_name(row: int, designation: str, format: str) -> str:
    """A report's file name. The row's number makes it unique, and never a name that is reserved."""
    return f"{row:05}-{file_stem(designation)}.{format}"
