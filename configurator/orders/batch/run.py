"""Many lines at once: a file of codes, orders and duties in, and the same file with its results out."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from configurator.orders.batch.line import Outcome
from configurator.orders.batch.output import check_in_place, check_output, output_bytes, renamed
from configurator.orders.batch.processes import outcomes
from configurator.orders.batch.source import ADDED, REPORT, BatchFile
from configurator.orders.batch.work import Reports, Work
from configurator.orders.overwriting import files_of, is_same_file, refuse_inputs
from configurator.reading.files import file_stem, make_folder, write_whole
from configurator.rulebase.user_tables.folder import catalog_folder
from configurator.text import quote

_REPORT_NAME = re.compile(r"\d{5,}-.*\.(html|md|pdf)")


class Batch:
    """Making it reads the file and checks the places to write to; `run` does the work."""

    def __init__(
        self,
        source: Path,
        target: Path,
        *,
        catalog: str | os.PathLike[str] | None = None,
        reports: Reports | None = None,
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
        self._work = Work(self.file.rulebases, folder, strict, reports)
        self._added = (*ADDED, REPORT) if reports else ADDED
        self.warnings = list(self.file.warnings)
        header = self.file.sheet.header
        for old, new in zip(header, renamed(header, self._added), strict=True):
            if old != new:
                self.warnings.append(f"The column {quote(old)} is kept as {quote(new)}.")
        if reports:
            make_folder(reports.folder)
            if any(_REPORT_NAME.fullmatch(path.name) for path in reports.folder.iterdir()):
                self.warnings.append(
                    f"{reports.folder} has reports of an earlier batch. "
                    f"Those of this one are named in the column '{REPORT}'."
                )

    def run(self, progress: Callable[[int], object] = int, jobs: int | None = None) -> list[Outcome]:
        """One outcome for each line. `progress` is told how many are done. The target is written last."""
        done, cells, reports = [], [], self._work.reports
        for outcome, line in zip(outcomes(self.lines, self._work, jobs), self.lines, strict=True):
            name = ""
            if reports and outcome.report is not None:
                name = report_name(line.number, outcome.designation, reports.format)
                write_whole(reports.folder / name, outcome.report)
            cells.append([outcome.designation, outcome.status, outcome.message, *([name] if reports else [])])
            done.append(replace(outcome, report=None))
            progress(len(done))
        write_whole(self._target, output_bytes(self.file, self._target, self._added, cells))
        return done


def report_name(row: int, designation: str, format: str) -> str:
    """The row's number makes it unique, and keeps it from being a name that a system reserves."""
    return f"{row:05}-{file_stem(designation)}.{format}"
