"""What SITI's families share."""

from tests.properties.bench import band, shipped

FACTORS = shipped("common/siti-service-factors.csv")
MACHINES = {
    "Bottling machines": "uniform",
    "Conveyors: belt, varying load": "moderate",
    "Hammers": "heavy",
    "Cranes, hoists and goods lifts": "moderate",
}
HOISTS = ("Cranes, hoists and goods lifts",)
# Made up: how a worm's torque falls with its input speed.
TORQUE_BY_SPEED = {500: 1.3, 900: 1.15, 1400: 1, 2800: 0.75}
SPEEDS = (1400, 1400, 1400, 900, 1380, 1450, 2800)


def table_factor(load_class, hours, starts, duty):
    """A brake motor's factor is left out, since it also goes on top of a typed one."""
    if load_class == "uniform" and starts >= 10:
        load_class = "moderate"  # The table has no other row for these.
    rows = {row["starts"]: row for row in FACTORS if row["load_class"] == load_class}
    return float(rows[band(list(rows), starts)][band(["2", "8", "16", "24"], hours)])


def performance(torque, ratio, efficiency, radial, input_radial):
    """For each input speed: n1, torque, power, efficiency, radial load and input radial load."""
    for n1, share in TORQUE_BY_SPEED.items():
        power = torque * share * n1 / ratio / 9550 / efficiency
        yield f"{n1},{torque * share:g},{power:.4g},{efficiency},{radial},{input_radial}"
