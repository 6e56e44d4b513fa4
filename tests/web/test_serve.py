import socket
import subprocess

import httpx
import pytest

from tests.web.serving import PUMP, in_process, serve_command


def test_two_servers_take_alternate_steps_of_one_configuration():
    def ask(address, route):
        url = f"{address}/api/v1/families/demo-pump/{route}"
        return httpx.post(url, json={"answers": answers}, timeout=60, trust_env=False).json()

    with in_process(str(PUMP)) as first, in_process(str(PUMP), "--workers", "2") as second:
        assert first.startswith("http://127.0.0.1:")
        answers, counts = {}, []
        steps = {"flow": 30, "size": "040", "motor": "AC", "seal": "FKM"}
        for address, (name, answer) in zip([first, second] * 2, steps.items(), strict=True):
            answers[name] = answer
            counts.append(ask(address, "options")["count"])
        assert counts == [5, 3, 2, 1]
        assert ask(first, "order") == ask(second, "order")
        assert ask(first, "order")["designation"] == "P 040 AC FKM"


@pytest.mark.parametrize(("family", "said"), [(str(PUMP), "Cannot listen"), ("missing.yaml", "no rulebase")])
def test_a_taken_port_or_a_missing_rulebase_is_one_message(family, said):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        command = serve_command(family, "--port", str(taken.getsockname()[1]), "--workers", "2")
        run = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert run.returncode == 2
    assert said in run.stderr
    assert len(run.stderr.splitlines()) == 1


def test_several_workers_close_a_connection_now_and_then():
    with in_process(str(PUMP), "--workers", "2") as address, httpx.Client(trust_env=False) as client:
        replies = [client.get(f"{address}/api/v1/health", timeout=60) for _ in range(60)]
    assert {reply.status_code for reply in replies} == {200}
    assert 1 <= sum(reply.headers.get("connection") == "close" for reply in replies) <= 3
