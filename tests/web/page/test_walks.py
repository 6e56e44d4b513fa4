"""Seeded walks that do whatever the page offers. It must always draw, and never say more than the engine."""

import html
import json
import random
import re

import pytest

import configurator

TYPED = ["1400", "35", "100", "5000", "1.3", "8", "0.5", "yes", "0", "-1", "1e300", "1e-300", "abc", ""]
DUTY = "n1=1400&n2=35&torque=100&life=5000&service_factor=1.2"


def attributes(markup, name):
    return [html.unescape(found) for _, found in re.findall(rf"""\s{name}=(["'])(.*?)\1""", markup)]


def next_step(markup, chance):
    kind = chance.choice(["data-set", "data-set", "data-why", "name"])
    offered = [
        attribute
        for attribute in attributes(markup, kind)
        if "family-id" not in attribute and "order-code" not in attribute
    ]
    if not offered:
        return {}
    clicked = chance.choice(offered)
    if kind == "name":
        return {"changes": {clicked: chance.choice(TYPED)}}
    return {"changes" if kind == "data-set" else "why": json.loads(clicked)}


def walk(client, address, steps, seed):
    chance, step, orders = random.Random(seed), {}, []
    for _ in range(steps):
        reply = client.post("/page/step", json={"address": address, **step})
        assert reply.status_code == 200, (address, step, reply.text)
        markup = reply.json()["html"]
        ids = attributes(markup, "id")
        assert len(ids) == len(set(ids)), address
        orders += [(json.loads(attribute), markup) for attribute in attributes(markup, "data-order")]
        if 'id="refusals"' in markup:
            assert 'class="tag verified"' not in markup, address
            assert 'class="bar' not in markup, address
        else:
            (address,) = attributes(markup, "data-address")
        step = next_step(markup, chance)
    return orders


@pytest.mark.parametrize("name", configurator.families())
def test_the_page_offers_only_what_the_engine_orders(client, name):
    family = configurator.load(name)
    for order, markup in walk(client, f"family-id={name}&{DUTY}", 12, name):
        result = family.session(order["answers"]).result()
        assert attributes(markup, "data-code") == [result.designation]
        assert f'class="strip {result.status}"' in markup


def test_the_duty_view_always_draws(client):
    assert walk(client, DUTY, 12, 1) == []


def test_a_rulebase_without_unit_groups_or_labels_reaches_an_order(pump_client):
    assert walk(pump_client, "", 40, 1)
