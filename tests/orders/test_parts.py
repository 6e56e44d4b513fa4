import csv
import io

import pytest

import configurator
from configurator.orders.parts import parts_csv


def rows(result):
    return list(csv.reader(io.StringIO(parts_csv(result).decode("utf-8-sig"))))


def test_the_unit_comes_before_its_parts():
    duty = {"n1": 1500, "n2": 15, "torque": 15000, "life": 5000, "service_factor": 1.3, "output": "FS"}
    header, unit, cooler = rows(configurator.load("reggiana-rr").session(duty).result())
    assert header == ["code", "description", "quantity", "unit", "source"]
    assert (unit[0], unit[2]) == ("RR 2500 L3 FS 99.86", "1")
    assert "Mounting position A." in unit[1]
    assert cooler[:3] == ["154F7016", "Air-oil cooler CSU 04", "1"]


@pytest.mark.parametrize("sign", "=+-@")
def test_no_cell_is_a_formula(tmp_path, sign):
    (tmp_path / "family.yaml").write_text(
        f"""
format: 1
family: demo
title: "{sign}Demo"
choices: {{size: {{values: ["{sign}1"]}}}}
inputs: {{length: {{}}}}
advice:
  - id: oil
    source: "{sign}S"
    part: {{code: "{sign}A1", label: '{sign}B, "C"', quantity: 12500.5, unit: l}}
  - {{id: hose, part: {{code: H, label: Hose, quantity: length}}}}
"""
    )
    assert rows(configurator.load(tmp_path).judge())[1:] == [
        [f"'{sign}1", f"'{sign}Demo.", "1", "", ""],
        [f"'{sign}A1", f'\'{sign}B, "C"', "12500.5", "l", f"'{sign}S"],
        ["H", "Hose", "", "", ""],
    ]
