import json

import pytest

from tests.web.serving import EXAMPLE, RR

JSON = {"Content-Type": "application/json"}


def test_a_body_may_have_one_megabyte_and_no_more(client):
    full = b"{}".ljust(1_000_000)
    assert client.post(f"{RR}/options", content=full, headers=JSON).status_code == 200
    for over in (full + b" ", iter([full, b" "])):
        reply = client.post(f"{RR}/options", content=over, headers=JSON)
        assert (reply.status_code, reply.json()["error"]["kind"]) == (413, "too_large")


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("", "JSON object"),
        ("[]", "JSON object"),
        ('{"answers": ', "not JSON"),
        (b"\xff\xfe\xfa", "not JSON"),
        ("[" * 100_000, "too deeply"),
        ('{"n1": 1500}', "under 'answers'"),
        ('{"answers": {"n1": NaN}}', "not a finite number"),
        ('{"answers": {"n1": 1500, "n1": 900}}', "twice"),
        ('{"answers": {"size": "\\ud800"}}', "not valid Unicode"),
        ('{"answers": {"\\ud800": 1}}', ""),
        ('{"limit": 201}', "200"),
        (json.dumps({"answers": {"spectrum": [[0.1, 100, 10]] * 201}}), "limit of 200"),
        (json.dumps({"answers": {f"a{n}": 1 for n in range(1001)}}), "1000"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_body_is_422_with_its_cause(client, body, said):
    reply = client.post(f"{RR}/select", content=body, headers=JSON)
    assert reply.status_code == 422
    assert said in reply.json()["error"]["message"]


def test_a_body_with_a_byte_order_mark_or_in_utf_16_is_read(client):
    for encoding in ("utf-8-sig", "utf-16"):
        body = json.dumps({"answers": EXAMPLE}).encode(encoding)
        assert client.post(f"{RR}/order", content=body, headers=JSON).json()["status"] == "verified"


def test_a_form_post_is_told_the_content_type(client):
    assert "Content-Type" in client.post(f"{RR}/options", data={"n1": "1"}).json()["error"]["message"]


@pytest.mark.parametrize("reference", ["x" * 201, "\ud800"], ids=["long", "half a pair"])
def test_a_reference_that_no_document_can_hold_is_refused(client, reference):
    body = json.dumps({"answers": EXAMPLE, "reference": reference})
    assert client.post(f"{RR}/record", content=body, headers=JSON).json()["error"]["key"] == "reference"
