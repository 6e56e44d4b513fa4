import math
from xml.etree import ElementTree

import pytest

import configurator
from configurator.orders.justification.assembly import assemble
from configurator.orders.justification.plots import ticks

SVG = "{http://www.w3.org/2000/svg}"
PLOTS = """
    choices: {size: {values: [S]}}
    inputs: {rise: {}}
    plots:
      - {id: warm_up, x: t, y: T, limit: 95, curve: {from: 0, to: 4, formula: rise * (1 - exp(-x))}}
      - {id: cycle, when: rise > 50, x: t, y: n, points: [[0, 0], [2, rise]]}
"""


def plotted(svg):
    """The curve in the units of its axes, read against the grid and its labels."""
    root = ElementTree.fromstring(svg)
    labels = [text for text in root.findall(f"{SVG}text") if text.text.isdigit()]
    xs = [(float(text.get("x")), int(text.text)) for text in labels if text.get("text-anchor") == "middle"]
    ys = [(float(text.get("y")) - 4, int(text.text)) for text in labels if text.get("text-anchor") == "end"]

    def read(at, axis):
        (start, low), (end, high) = axis[0], axis[-1]
        return low + (float(at) - start) / (end - start) * (high - low)

    points = (point.split(",") for point in root.find(f"{SVG}polyline").get("points").split())
    return [(read(x, xs), read(y, ys)) for x, y in points]


def test_a_curve_follows_its_formula(family):
    warm_up, cycle = assemble(family(PLOTS).judge(rise=60)).plots
    points = plotted(warm_up.svg)
    assert [y for _, y in points] == pytest.approx([60 * (1 - math.exp(-x)) for x, _ in points], abs=0.1)
    assert points[-1][0] == pytest.approx(4)
    assert "limit 95" in warm_up.svg
    assert cycle.caption == "Through (0; 0), (2; 60)."


def test_a_plot_needs_its_condition_and_its_figures(family):
    loaded = family(PLOTS)
    assert [plot.label for plot in assemble(loaded.judge(rise=0)).plots] == ["Warm up"]
    assert assemble(loaded.judge()).plots == []


@pytest.mark.parametrize(("low", "high"), [(0, 0), (5, 5), (-45, 45), (0, 1e-7), (0, 3275), (-9e20, -1e20)])
def test_ticks_span_the_range(low, high):
    found = ticks(low, high)
    assert found[0] <= low and high <= found[-1] * (1 + math.copysign(1e-9, found[-1]))
    assert 2 <= len(found) <= 9


def test_a_servo_order_has_its_cycle_and_its_temperature(page, shown):
    result = configurator.load("tramec-rep").judge(
        size="075", stages=2, ratio=20, n1=3000, n2=150, torque=20, peak_torque=45,
        acceleration_time=0.2, run_time=1, deceleration_time=0.2, pause_time=2,
    )  # fmt: skip
    assert page(result).tags.count("svg") == 3
    assert configurator.report(result, "md").count(b"data:image/svg+xml") == 3
    assert "(0.2; 150), (1.2; 150), (1.4; 0), (3.4; 0)" in shown(result)
    assert "limit 95" in shown(result, "pdf")
