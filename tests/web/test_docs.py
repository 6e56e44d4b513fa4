"""The examples in docs/http.md, run as they are printed."""

import re
from pathlib import Path

from fastapi.testclient import TestClient

from tests.web.serving import CODE, EXAMPLE

TEXT = (Path(__file__).parents[2] / "docs/http.md").read_text("utf-8")
OVER_HTTP, IN_PYTHON = re.findall(r"```python\n(.*?)```", TEXT, re.DOTALL)
(PRINTED,) = re.findall(r"```text\n(.*?)```", TEXT, re.DOTALL)


def test_the_client_prints_what_the_page_says(server, capsys, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    exec(OVER_HTTP.replace("http://127.0.0.1:8000", server), {})
    assert capsys.readouterr().out == PRINTED


def test_the_mounted_application_serves_the_page_and_the_api():
    names = {}
    exec(IN_PYTHON, names)
    client = TestClient(names["shop"])
    order = client.post("/gearboxes/api/v1/families/reggiana-rr/order", json={"answers": EXAMPLE})
    assert order.json()["designation"] == CODE
    assert "VSF.2USC" in client.get("/gearboxes/").text


def test_every_route_is_listed(client):
    paths = client.get("/openapi.json").json()["paths"]
    served = {f"{method.upper()} {path.removeprefix('/api/v1')}" for path in paths for method in paths[path]}
    assert set(re.findall(r"^\| `((?:GET|POST) \S+)`", TEXT, re.MULTILINE)) == served
