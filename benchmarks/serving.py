"""The HTTP options route under load, on a server that this module starts on the loopback address."""

from __future__ import annotations

import http.client
import json
import random
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from benchmarks.families import random_duty
from benchmarks.timing import heading, row, timed

HOST = "127.0.0.1"
WORKERS = 2
CLIENTS = 16
ROUNDS = 5
FAMILY = "reggiana-rr"


def measure(requests: int) -> None:
    with socket.create_server((HOST, 0)) as probe:
        port = probe.getsockname()[1]
    command = ["-m", "configurator", "serve", "--host", HOST, "--port", str(port), "--workers", str(WORKERS)]
    server = subprocess.Popen(
        [sys.executable, *command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    try:
        _wait_for(port)
        title = f"The options route: {WORKERS} workers, {CLIENTS} clients on the same machine"
        heading(title, "requests so far", "a second", "errors", "server memory")
        each = requests // ROUNDS // CLIENTS
        with ThreadPoolExecutor(CLIENTS) as pool:
            list(pool.map(partial(_client, port, 20), range(-CLIENTS, 0)))
            for done in range(ROUNDS):
                seeds = range(done * CLIENTS, (done + 1) * CLIENTS)
                errors, elapsed = timed(partial(_round, pool, port, each, seeds))
                rate = f"{each * CLIENTS / elapsed:.0f}"
                row((done + 1) * each * CLIENTS, rate, errors, f"{_resident_mb(server.pid):.0f} MB")
    finally:
        server.terminate()
        server.wait(30)


def _round(pool: ThreadPoolExecutor, port: int, each: int, seeds: range) -> int:
    return sum(pool.map(partial(_client, port, each), seeds))


def _client(port: int, requests: int, seed: int) -> int:
    """Users who each give a new duty one number at a time, then pick four values. Returns the errors."""
    rng, errors = random.Random(seed), 0
    connection = http.client.HTTPConnection(HOST, port, timeout=60)
    answers: dict[str, object] = {}
    numbers: list[tuple[str, float]] = []
    options: dict[str, list[str]] = {}
    picks = 0
    for _ in range(requests):
        if not numbers and not picks:
            answers, numbers, picks = {}, list(random_duty(FAMILY, rng).items())[::-1], 4
        if numbers:
            answers.update([numbers.pop()])
        else:
            name = rng.choice([name for name in options if name not in answers])
            answers[name], picks = rng.choice(options[name]), picks - 1
        body, headers = json.dumps({"answers": answers}), {"Content-Type": "application/json"}
        connection.request("POST", f"/api/v1/families/{FAMILY}/options", body, headers)
        response = connection.getresponse()
        reply = response.read()
        if response.status == 200:
            options = options if numbers else json.loads(reply)["options"]
        else:
            errors, numbers, picks = errors + 1, [], 0
    connection.close()
    return errors


def _wait_for(port: int) -> None:
    for _ in range(300):
        try:
            socket.create_connection((HOST, port), timeout=1).close()
            return
        except OSError:
            time.sleep(0.1)
    raise TimeoutError("the server did not start")


def _resident_mb(pid: int) -> float:
    """Of a process and its children. Linux only."""
    lines = Path(f"/proc/{pid}/status").read_text().splitlines()
    own = next(int(line.split()[1]) for line in lines if line.startswith("VmRSS")) / 1024
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    return own + sum(_resident_mb(int(child)) for child in children)
