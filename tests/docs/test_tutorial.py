"""Follows the tutorial in an empty folder: saves its files, runs its commands, compares what they print."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import httpx
from pypdf import PdfReader

PAGE = Path(__file__).parents[2] / "docs" / "tutorial.md"
BLOCK = re.compile(r"^([^\n]*)\n\n```(\w+)\n(.*?)^```", re.DOTALL | re.MULTILINE)
ENVIRONMENT = {
    "COLUMNS": "100",
    "PYTHONUNBUFFERED": "1",
    "PYTHONUTF8": "1",
    "PYTHONPATH": str(PAGE.parents[1]),
}


def start(arguments, folder):
    return subprocess.Popen(
        [sys.executable, "-m", *arguments],
        cwd=folder,
        env={**os.environ, **ENVIRONMENT},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )


def run(command, folder):
    piped, _, command = command.rpartition(" | ")
    lines = "".join(f"{word}\n" for word in shlex.split(piped)[2:])
    return start(shlex.split(command), folder).communicate(lines, timeout=120)[0]


def serve(command, folder):
    """On any free port. Gives what it prints, as on the port that the page shows."""
    with start([*shlex.split(command), "--port", "0"], folder) as server:
        try:
            said = server.stdout.readline()
            address = re.search(r"http://\S+", said)[0]
            transport = httpx.HTTPTransport(retries=8)
            with httpx.Client(base_url=address, transport=transport, timeout=60, trust_env=False) as client:
                assert "Mass of the camera" in client.get("/", follow_redirects=True).text
                duty = {"answers": {"payload": 2500, "flight": 20}}
                order = client.post("/api/v1/families/kestrel/order", json=duty)
                assert order.json()["designation"] == "KS 650 B10"
        finally:
            server.terminate()
    return said.replace(address, "http://127.0.0.1:8000/")


def test_the_tutorial_does_what_it_shows(tmp_path):
    page = PAGE.read_text(encoding="utf-8")
    blocks = BLOCK.findall(page)
    assert 2 * len(blocks) == page.count("```")
    for lead, language, body in blocks:
        if language != "console":
            verb, name = re.search(r"(Save|Add) this [^`]*`(.+)`:$", lead).groups()
            with (tmp_path / name).open("w" if verb == "Save" else "a", encoding="utf-8") as file:
                file.write(body)
            continue
        for step in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:]:
            command, _, shown = step.partition("\n")
            printed = (serve if " serve " in command else run)(command, tmp_path)
            assert printed.split() == shown.split(), f"{command} prints:\n{printed}"
    justification = " ".join(PdfReader(tmp_path / "kestrel.pdf").pages[0].extract_text().split())
    assert "KS 650 B10" in justification
    assert "24 min against 27 min" in justification
