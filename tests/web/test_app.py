import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from fastapi import FastAPI
from fastapi.testclient import TestClient

import configurator
from configurator.web import create_app, site
from tests.web.serving import DUTY, PUMP

ORIGIN = {"Origin": "https://shop.example"}


def test_cors_is_off_unless_origins_are_listed(pump_client):
    assert "access-control-allow-origin" not in pump_client.get("/api/v1/health", headers=ORIGIN).headers
    client = TestClient(create_app([PUMP], cors_origins=["https://Shop.example:443/"]))
    asking = {"Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": "content-type"}
    allowed = client.options("/api/v1/select", headers=ORIGIN | asking)
    assert (allowed.status_code, allowed.headers["access-control-allow-origin"]) == (200, ORIGIN["Origin"])
    other = client.get("/api/v1/health", headers={"Origin": "https://other.example"})
    assert "access-control-allow-origin" not in other.headers


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"families": []}, "no family"),
        ({"families": [PUMP, PUMP]}, "demo-pump"),
        ({"families": [PUMP], "templates": PUMP / "missing"}, "no folder"),
        ({"families": [PUMP], "cors_origins": ["shop.example"]}, "not an origin"),
    ],
)
def test_bad_settings_are_refused_at_once(settings, said):
    with pytest.raises(configurator.InputError, match=said):
        create_app(**settings)


def test_it_mounts_under_a_prefix_with_only_the_given_families():
    shop = FastAPI()
    shop.mount("/a/b", create_app([configurator.load(PUMP)]))
    client = TestClient(shop)
    assert [listed["id"] for listed in client.get("/a/b/api/v1/families").json()["families"]] == ["demo-pump"]
    assert client.post("/a/b/api/v1/check", json={"code": "RR 2500 L3 FS 99.86"}).status_code == 422
    assert client.post("/a/b/api/v1/check", json={"code": "P 075 DC NBR"}).status_code == 409
    assert client.get("/a/b/openapi.json").json()["servers"] == [{"url": "/a/b"}]
    assert client.get("/a/b/docs").status_code == 404


def test_own_templates_replace_the_shipped_ones_by_name(tmp_path):
    (tmp_path / "web/static").mkdir(parents=True)
    (tmp_path / "web/brand.html").write_text("Acme drives")
    (tmp_path / "web/static/theme.css").write_text(":root { --accent: red; }")
    client = TestClient(create_app([PUMP], templates=tmp_path))
    assert "<title>Acme drives</title>" in client.get("/").text
    assert client.get("/page/theme.css").text == ":root { --accent: red; }"
    assert client.get("/page/main.js").headers["content-type"].startswith("text/javascript")


def test_a_faulty_template_goes_to_the_log_and_not_to_the_client(tmp_path, caplog):
    (tmp_path / "web").mkdir()
    (tmp_path / "web/brand.html").write_text("{% if %}")
    reply = TestClient(create_app([PUMP], templates=tmp_path)).get("/")
    assert (reply.status_code, reply.json()["error"]["kind"]) == (500, "rulebase")
    assert "brand.html" in caplog.text
    assert "brand.html" not in reply.text


def test_own_ratings_are_served(tmp_path):
    (tmp_path / "reggiana-rr.ratings.csv").write_text("size,version,ratio,100000\n3200,L3,104.5,26000\n")
    client = TestClient(create_app(["reggiana-rr"], catalog=tmp_path))
    (best,) = client.post("/api/v1/select", json={"answers": {**DUTY, "size": 3200}}).json()["candidates"]
    assert best["values"]["rated_torque"] == 26000


def test_a_record_does_not_say_where_the_rulebase_lies(pump_client):
    answers = {"size": "075", "motor": "AC", "flow": 10}
    reply = pump_client.post("/api/v1/families/demo-pump/record", json={"answers": answers})
    assert (reply.json()["family"], reply.json()["rulebase"]) == ("demo-pump", None)
    assert str(PUMP) not in reply.text


@pytest.mark.parametrize(("quick", "in_the_loop"), [(float("inf"), [False, True]), (0, [False, False])])
def test_only_steps_that_have_proved_short_run_in_the_event_loop(monkeypatch, quick, in_the_loop):
    monkeypatch.setattr(site, "_QUICK_SECONDS", quick)
    served = site.Site([PUMP], None, None)

    async def two_steps():
        return [await served.step(served.family("demo-pump"), threading.get_ident) for _ in range(2)]

    with ThreadPoolExecutor(1) as pool:  # the browser tests keep a loop running in this thread
        loop, threads = pool.submit(lambda: (threading.get_ident(), asyncio.run(two_steps()))).result()
    assert [thread == loop for thread in threads] == in_the_loop
