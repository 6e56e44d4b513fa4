import pytest

from tests.cli.conftest import cli
from tests.web.conftest import app, client

__all__ = ["app", "cli", "client"]


@pytest.fixture
def winch(make_family):
    """Size 10 is rated 100 Nm and size 20 is rated 200 Nm. Size 30 has no rating, and no flange."""
    return make_family(
        """
        tables:
          ratings: {file: ratings.csv, keys: {size: exact}}
        choices:
          size: {values: [10, 20, 30]}
          shaft: {values: {S: Solid shaft, F: Flange}}
          paint: {values: [grey, red], default: grey, detail: true}
        inputs:
          torque: {label: Output torque, unit: Nm, above: 0, max: 50000}
          hours: {label: Hours a day, unit: h, above: 0, help: "Not needed with a `factor`."}
          factor: {label: Service factor, above: 0, detail: true, formula: "1.5 if hours > 8 else 1"}
          ambient: {unit: °C, default: 20}
          rated: {label: Rated torque, unit: Nm, above: 0, per: [size], formula: "ratings(size=size).torque"}
        constraints:
          - {id: no-flange, when: size == "30", require: shaft == "S", because: Size 30 has no flange.}
        checks:
          - {id: torque, demand: torque * factor, capacity: rated, unit: Nm}
          - {id: start, demand: 2 * torque, capacity: 1.6 * rated, unit: Nm}
          - {id: heat, demand: ambient, capacity: 40, unit: °C}
        unit: {choices: [size], name: "W {{ size }}", rating: rated, check: torque}
        rank: [rated]
        designation: "W {{ size }} {{ shaft }}"
        """,
        ratings="size,torque\n10,100\n20,200\n",
    )
