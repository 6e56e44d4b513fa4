"""Shares a batch's lines among worker processes."""

from __future__ import annotations

import atexit
import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from contextlib import contextmanager
from itertools import chain
from multiprocessing.connection import Connection

from configurator.errors import InputError
from configurator.orders.batch.line import Line, LineOutcome
from configurator.orders.batch.worker import BatchSettings, Worker
from configurator.text import msg

_MOST_ON_WINDOWS = 61

# These two are set only in a worker process.
_stop_requested: Callable[[], bool] = bool
_worker: Worker | None = None


def pooled_outcomes(
    chunks: Sequence[Sequence[Line]], settings: BatchSettings, jobs: int
) -> Generator[LineOutcome, None, None]:
    """The outcomes in the order of the lines. No worker is left once this ends or is closed."""
    stop_reader, stop_writer = multiprocessing.Pipe(duplex=False)
    with stop_reader, stop_writer:
        if (pool := _new_pool(jobs, stop_reader)) is None:
            yield from map(Worker(settings).outcome, chain.from_iterable(chunks))
            return
        try:
            # Not `map`, which cancels futures while a broken pool is failing them: Python 3.11 can then hang.
            with _safe_import_path(), _interrupts_blocked():
                pending = deque(pool.submit(_judge_chunk, settings, chunk) for chunk in chunks)
            while pending:
                yield from pending.popleft().result()
        except BrokenProcessPool:
            problem = msg("A worker process stopped, perhaps for lack of memory. Try --jobs 1.")
            raise InputError(problem) from None
        finally:
            # A shutdown waits for the chunks that are handed out already, so their workers drop them.
            stop_writer.send_bytes(b"stop")
            pool.shutdown(cancel_futures=True)


def _new_pool(jobs: int, stop: Connection) -> ProcessPoolExecutor | None:
    """Starts a pool; None on a system without semaphores, as some containers are."""
    workers = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
    # Spawned on every system: a fork is unsafe once a library has started a thread.
    context = multiprocessing.get_context("spawn")
    try:
        with _safe_import_path():
            return ProcessPoolExecutor(workers, context, _start_worker, (stop,))
    except (NotImplementedError, OSError):
        return None


@contextmanager
def _safe_import_path() -> Iterator[None]:
    """Keeps new processes from importing a file in the current folder, such as a user's own select.py."""
    before = os.environ.get("PYTHONSAFEPATH")
    os.environ["PYTHONSAFEPATH"] = "1"
    try:
        yield
    finally:
        if before is None:
            del os.environ["PYTHONSAFEPATH"]
        else:
            os.environ["PYTHONSAFEPATH"] = before


@contextmanager
def _interrupts_blocked() -> Iterator[None]:
    """Blocks Ctrl-C. New processes inherit that, so one that is still starting prints no traceback."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker(stop: Connection) -> None:
    global _stop_requested
    _stop_requested = stop.poll
    gc.set_threshold(20_000)
    # Ctrl-C is for the parent, which then shuts the pool down. So is stdout, which may hold JSON.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.stdout = sys.stderr
    # Every result is sent by then, and freeing the caches one by one would keep the parent waiting.
    atexit.register(os._exit, 0)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    """Ends this worker with its parent, for which it would otherwise wait for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _judge_chunk(settings: BatchSettings, lines: Sequence[Line]) -> list[LineOutcome]:
    global _worker
    outcomes = []
    for line in lines:
        if _stop_requested():
            break
        if _worker is None:
            # Here and not in `_start_worker`, so that an error in loading reaches the parent as it is.
            _worker = Worker(settings)
            # The collector would spend a tenth of the time on the families and their caches.
            gc.freeze()
        outcomes.append(_worker.outcome(line))
    return outcomes
