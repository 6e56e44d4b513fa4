"""Shares a batch's lines among worker processes.

Not multiprocessing: its fork is unsafe once a library has started a thread, and its spawn runs the
caller's script again in every worker.
"""

from __future__ import annotations

import contextlib
import gc
import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from queue import SimpleQueue

from configurator.errors import InputError
from configurator.orders.batch.line import Line, Outcome
from configurator.orders.batch.work import Work, Worker

MAX_WORKERS = 8

# Fewer lines are done before a worker has started and loaded the families.
_LINES_A_WORKER = 500
_LINES_A_REPORT = 20
_CHUNK = 50


def outcomes(lines: Sequence[Line], work: Work, jobs: int | None = None) -> Iterator[Outcome]:
    """The same outcomes in the same order, however many `jobs` there are."""
    weight = _LINES_A_REPORT if work.reports else 1
    if jobs is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        jobs = min(cores, MAX_WORKERS, len(lines) * weight // _LINES_A_WORKER)
    if jobs <= 1:
        return map(Worker(work).outcome, lines)
    size = _CHUNK // weight
    return _from_workers([lines[at : at + size] for at in range(0, len(lines), size)], work, jobs)


def _from_workers(chunks: Sequence[Sequence[Line]], work: Work, jobs: int) -> Iterator[Outcome]:
    idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()

    def judge(chunk: Sequence[Line]) -> list[Outcome]:
        process = idle.get()
        assert process.stdin and process.stdout
        try:
            pickle.dump((work, chunk), process.stdin)
            process.stdin.flush()
            return list(pickle.load(process.stdout))
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            raise InputError("A worker process stopped, perhaps for lack of memory. Try --jobs 1.") from None
        finally:
            idle.put(process)

    threads, processes = ThreadPoolExecutor(jobs), []
    try:
        for _ in range(jobs):
            processes.append(_start())
            idle.put(processes[-1])
        for done in threads.map(judge, chunks):
            yield from done
    finally:
        for process in processes:
            process.kill()
        threads.shutdown(cancel_futures=True)
        for process in processes:
            with contextlib.suppress(OSError), process:
                pass  # closes its pipes and waits for it


def _start() -> subprocess.Popen[bytes]:
    """In a session of its own, so that Ctrl-C reaches the parent alone."""
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        start_new_session=True,
    )


def serve() -> None:
    """A worker's life. It ends with its pipes, and so never outlives the parent."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    requests, replies, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    worker = None
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            work, lines = pickle.load(requests)
            if worker is None:
                worker = Worker(work)
                # The collector would spend a tenth of the time on the families and their caches.
                gc.freeze()
                gc.set_threshold(20_000)
            pickle.dump([worker.outcome(line) for line in lines], replies)
            replies.flush()
