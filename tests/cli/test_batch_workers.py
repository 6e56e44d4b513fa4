"""The batch's worker processes, seen from outside: how they start, stop and fail."""

import contextlib
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from benchmarks.batch_lines import generate

# As the installed script does it. A spawned worker imports this file again.
SCRIPT = "from configurator.cli import main\nif __name__ == '__main__':\n    main()\n"
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}
LINES = "code\nX 63 30\nnonsense\n"

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="finds the workers in /proc")


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def workers_of(process):
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
    workers = [int(pid) for pid in children if b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes()]
    return workers if len(workers) == 2 else []


@pytest.fixture
def running(tmp_path):
    """A long batch whose two workers have just been started."""
    generate(tmp_path / "in.csv", 5000)
    command = [sys.executable, "-m", "configurator", "batch", "in.csv", "-o", "out.csv", "--jobs", "2"]
    with subprocess.Popen(
        command, cwd=tmp_path, env=ENVIRONMENT, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        try:
            yield process, wait_for(lambda: workers_of(process))
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    assert not (tmp_path / "out.csv").exists()


@on_linux
def test_ctrl_c_ends_the_batch_quietly_and_leaves_no_worker(running):
    process, workers = running
    os.killpg(process.pid, signal.SIGINT)
    _, errors = process.communicate(timeout=120)
    assert (process.returncode, errors.strip(), any(map(is_running, workers))) == (130, "", False)


@on_linux
def test_a_worker_that_dies_is_a_clear_error(running):
    process, workers = running
    time.sleep(0.5)
    os.kill(workers[0], signal.SIGKILL)
    _, errors = process.communicate(timeout=120)
    assert (process.returncode, any(map(is_running, workers))) == (2, False)
    assert (
        errors.splitlines()[-1]
        == "Error: A worker process stopped, perhaps for lack of memory. Try --jobs 1."
    )
    assert "Traceback" not in errors


@on_linux
def test_no_worker_outlives_a_killed_batch(running):
    process, workers = running
    process.kill()
    wait_for(lambda: not any(map(is_running, workers)))


def test_workers_start_from_a_script_and_import_nothing_from_the_current_folder(tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "start.py").write_text(SCRIPT)
    (tmp_path / "in.csv").write_text(LINES)
    (tmp_path / "signal.py").write_text("raise SystemExit('a file of the user')")
    command = [sys.executable, "bin/start.py", "batch", "in.csv", "-o", "out.csv", "--jobs", "2"]
    done = subprocess.run(command, cwd=tmp_path, env=ENVIRONMENT, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (1, "2 lines: 1 unverified, 1 error. Wrote out.csv.\n")
    assert "a file of the user" not in done.stderr


def test_a_system_without_semaphores_works_in_one_process(cli, tmp_path, monkeypatch):
    def unavailable(*arguments):
        raise OSError(38, "Function not implemented")

    monkeypatch.setattr("configurator.orders.batch.pool.ProcessPoolExecutor", unavailable)
    (tmp_path / "in.csv").write_text(LINES)
    run = cli("batch", tmp_path / "in.csv", "-o", tmp_path / "out.csv", "--jobs", 2, "--json")
    assert (run.status, run.json["lines"], run.json["failed_rows"]) == (1, 2, [3])
