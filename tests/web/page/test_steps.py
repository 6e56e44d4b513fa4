"""What a change does to the address."""

import html
import re
from urllib.parse import parse_qsl, urlencode

import pytest

from tests.web.serving import EXAMPLE

RR = {"family-id": "reggiana-rr", **EXAMPLE}
UNRATED = {**RR, "size": "3200", "version": "L3", "ratio": "104.5", "rated_torque": "26000"}


def step(client, address, changes):
    body = {"address": urlencode(address), "changes": changes}
    markup = client.post("/page/step", json=body).json()["html"]
    return dict(parse_qsl(html.unescape(re.search(r'data-address="(.*?)"', markup)[1]))), markup


@pytest.mark.parametrize(
    ("changes", "stays"),
    [
        ({"ratio": "100"}, False),
        ({"ratio": "abc"}, False),
        ({"size": None}, False),
        ({"life": "50000"}, False),
        ({"order-code": "RR 4000 L3 FS 104.5"}, False),
        ({"family-id": "stm-ex"}, False),
        ({"output": "MH"}, True),
        ({"customer-reference": "A-1"}, True),
    ],
    ids=str,
)
def test_a_figure_goes_with_its_unit(client, changes, stays):
    assert ("rated_torque" in step(client, UNRATED, changes)[0]) == stays


def test_the_duty_comes_along_to_another_family_and_the_rest_is_named(client):
    address, markup = step(client, {**RR, "radial_position": "150"}, {"family-id": "tramec-rep"})
    assert set(address) == set(RR) - {"output"}
    assert re.search(r"no longer judged: [^<]*\(150\)", markup)


def test_a_pasted_code_that_is_not_built_opens_on_its_conflict(client):
    address, markup = step(client, {}, {"order-code": "RR 15000 L3 MS 100"})
    assert (address["family-id"], address["size"]) == ("reggiana-rr", "15000")
    assert "end at size 10000" in markup


@pytest.mark.parametrize(
    ("query", "said"),
    [
        (urlencode({**RR, "radial_lod": 90000}), "radial_load"),
        (urlencode({**RR, "rated_torque": 30000}), "one named unit"),
        (urlencode(RR) + "&n1=900", "twice"),
        (urlencode({**RR, "family-id": "gone"}), "no family"),
    ],
)
def test_a_link_that_cannot_be_read_in_full_gives_no_result(client, query, said):
    page = client.get(f"/?{query}").text
    assert said in page
    assert "data-order" not in page


@pytest.mark.parametrize("key", ["torque", "ratio", "load_class", "spectrum", "order-code", "project-name"])
def test_markup_in_a_link_stays_text(client, key):
    text = "'\"></textarea><u>"
    page = client.get("/?" + urlencode({**RR, key: text, text: "1"})).text
    assert "&lt;u&gt;" in page
    assert "<u>" not in page


def test_a_partial_duty_says_what_is_missing_and_a_hopeless_one_why(client):
    assert 'data-focus="q-n2"' in client.get("/?n1=1400&torque=100").text
    assert "No unit for this duty" in client.get("/?n1=1&n2=1000&ambient=500").text
