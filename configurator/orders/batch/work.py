"""The work on one line of a batch, report included, in whichever process does it."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from configurator.errors import ConfiguratorError
from configurator.orders.batch.line import ERROR, Line, LineJudge, Outcome
from configurator.reasoning.family import families, load
from configurator.reasoning.result import Result
from configurator.reasoning.select.answering import state_of
from configurator.reasoning.select.completion import complete


@dataclass(frozen=True)
class Reports:
    folder: Path
    format: str = "html"
    project: str = ""
    templates: Path | None = None


@dataclass(frozen=True)
class Work:
    """All that a worker needs. `rulebases` has the id or path for each text in the family column."""

    rulebases: Mapping[str, str]
    catalog: str
    strict: bool
    reports: Reports | None


class Worker:
    def __init__(self, work: Work) -> None:
        loaded = {name: load(name, work.catalog) for name in {*families(), *work.rulebases.values()}}
        named = {text: loaded[name] for text, name in work.rulebases.items()}
        self._judge = LineJudge([loaded[name] for name in families()], named, strict=work.strict)
        self._reports = work.reports

    def outcome(self, line: Line) -> Outcome:
        try:
            outcome, result = self._judge.judge(line)
        except Exception as fault:
            if os.environ.get("CONFIGURATOR_DEBUG"):
                raise
            cause = f"{type(fault).__name__}: {fault}"
            return Outcome(ERROR, f"Row {line.number}: a fault in configurator itself ({cause}).")
        if result is None or self._reports is None:
            return outcome
        try:
            return replace(outcome, report=_report(result, line.reference, self._reports))
        except ConfiguratorError as error:
            return Outcome(ERROR, f"Row {line.number}: its report cannot be written. {error}")


def _report(result: Result, reference: str, reports: Reports) -> bytes:
    from configurator.orders.justification import render_report

    # A justification also tells of the units that were out, which the line's quick state never judged.
    deferred = result.configuration
    state = replace(state_of(deferred.state.compiled, deferred.answers), foreign=deferred.state.foreign)
    whole = complete(state)
    is_same = whole.completion.positions == deferred.completion.positions
    return render_report(
        Result(whole) if is_same else result.restated(state),
        reports.format,
        project=reports.project,
        reference=reference,
        templates=reports.templates,
    )
