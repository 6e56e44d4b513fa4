"""Judges the lines of a batch in order, in this process or in several."""

from __future__ import annotations

import gc
import os
import signal
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from configurator.errors import ConfiguratorError, InputError
from configurator.orders.batch_line import ERROR, Line, LineJudge, Outcome
from configurator.reasoning.completion import complete
from configurator.reasoning.family import families, load
from configurator.reasoning.result import Result
from configurator.reasoning.state import State

MAX_WORKERS = 8

# Fewer lines are done before a worker has started and loaded the families.
_LINES_A_WORKER = 500
_LINES_A_REPORT = 20
_CHUNK = 50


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


class _Worker:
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
    state = replace(State.of(result._state.solver, result._state.answers), foreign=result._state.foreign)
    whole = complete(state)
    completion = whole if whole.positions == result._completion.positions else result._completion
    return render_report(
        Result(state, completion),
        reports.format,
        project=reports.project,
        reference=reference,
        templates=reports.templates,
    )


def outcomes(lines: Sequence[Line], work: Work, jobs: int | None = None) -> Iterator[Outcome]:
    """The same outcomes in the same order, however many `jobs` there are."""
    if jobs is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        jobs = min(
            cores, MAX_WORKERS, len(lines) * (_LINES_A_REPORT if work.reports else 1) // _LINES_A_WORKER
        )
    return _from_workers(lines, work, jobs) if jobs > 1 else map(_Worker(work).outcome, lines)


def _from_workers(lines: Sequence[Line], work: Work, jobs: int) -> Iterator[Outcome]:
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    try:
        # Not fork, which is unsafe once a library has started a thread.
        pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start, (work,))
    except (OSError, NotImplementedError):  # a sandbox without semaphores
        yield from map(_Worker(work).outcome, lines)
        return
    try:
        yield from pool.map(_outcome, lines, chunksize=2 if work.reports else _CHUNK)
    except BrokenProcessPool:
        raise InputError("A worker process was stopped, perhaps for lack of memory. Try --jobs 1.") from None
    finally:
        pool.shutdown(cancel_futures=True)


_worker: _Worker


def _start(work: Work) -> None:
    import threading

    global _worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _worker = _Worker(work)
    # The collector would spend a tenth of the time on the families and their caches.
    gc.freeze()
    gc.set_threshold(20_000)


def _end_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _outcome(line: Line) -> Outcome:
    return _worker.outcome(line)
