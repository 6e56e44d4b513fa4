"""What the page makes of a number that reads two ways, and of a type name."""

import html
import json
import re

import pytest

from tests.web.page.test_steps import RR, step


@pytest.mark.parametrize("address", [RR, {"n1": "1500"}], ids=["family", "duty"])
def test_the_page_asks_which_is_meant(client, address):
    address, markup = step(client, address, {"torque": "15.125"})
    assert "Is that 15.125 Nm or 15125 Nm?" in markup
    assert "RR 2500 L3 FS" not in markup
    buttons = re.findall(r"""data-then="q-torque" data-set='(.*?)'""", markup)
    offers = [json.loads(html.unescape(attribute)) for attribute in buttons]
    assert offers == [{"torque": "15.1250"}, {"torque": "15125"}]
    for offer in offers:
        assert "Is that" not in step(client, address, offer)[1]


def test_a_default_that_the_code_rules_out_is_named(client):
    assert "The code rules out the default" in step(client, {}, {"order-code": "XC 63 30"})[1]
    assert "rules out the default" not in step(client, {}, {"order-code": "X 63 ..."})[1]
