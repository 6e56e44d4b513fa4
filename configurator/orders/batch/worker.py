"""The work on one line of a batch, report included, in whichever process does it."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from configurator.errors import ConfiguratorError, describe_fault
from configurator.orders.batch.line import ERROR, Line, LineJudge, LineOutcome, about_row
from configurator.reasoning.family import families, load
from configurator.reasoning.result import Result
from configurator.reasoning.select.answering import state_of
from configurator.reasoning.select.completion import complete
from configurator.text import msg, sentences


@dataclass(frozen=True)
class ReportSettings:
    """Where and how to write each line's justification."""

    folder: Path
    format: str = "html"
    project: str = ""
    templates: Path | None = None


@dataclass(frozen=True)
class BatchSettings:
    """All that a worker needs. `rulebases` has the id or path for each text in the family column."""

    rulebases: Mapping[str, str]
    catalog: str
    strict: bool
    reports: ReportSettings | None


class Worker:
    """Loads the families once, then judges any number of lines."""

    def __init__(self, settings: BatchSettings) -> None:
        loaded = {name: load(name, settings.catalog) for name in {*families(), *settings.rulebases.values()}}
        named = {text: loaded[name] for text, name in settings.rulebases.items()}
        self._judge = LineJudge([loaded[name] for name in families()], named, strict=settings.strict)
        self._reports = settings.reports

    def outcome(self, line: Line) -> LineOutcome:
        """The line's outcome, with its report. Even a bug fails only this line."""
        outcome = self._outcome(line)
        # The cell needs only the text, and a message's parts are slow to send to another process.
        return replace(outcome, message=str(outcome.message))

    def _outcome(self, line: Line) -> LineOutcome:
        try:
            outcome, result = self._judge.judge(line)
        except Exception as bug:
            if os.environ.get("CONFIGURATOR_DEBUG"):
                raise
            return LineOutcome(ERROR, about_row(line.number, describe_fault(bug)))
        if result is None or self._reports is None:
            return outcome
        try:
            return replace(outcome, report=_report(result, line.reference, self._reports))
        except ConfiguratorError as error:
            problem = sentences(msg("its report cannot be written."), str(error))
            return LineOutcome(ERROR, about_row(line.number, problem))


def _report(result: Result, reference: str, reports: ReportSettings) -> bytes:
    from configurator.orders.justification import render_report

    # A justification also lists the units that failed, which a state with deferred checks never judged.
    deferred = result.configuration
    state = state_of(deferred.state.compiled, deferred.answers)._replace(foreign=deferred.state.foreign)
    whole = complete(state)
    is_same = whole.completion.positions == deferred.completion.positions
    return render_report(
        Result(whole) if is_same else result.restated(state),
        reports.format,
        project=reports.project,
        reference=reference,
        templates=reports.templates,
    )
